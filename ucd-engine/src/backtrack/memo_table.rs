//! The tables in which [`memo`](super::memo) stores failures and successes.

use foldhash::HashMap;

use crate::program::{Pc, Slot};

/// The positions that share one entry of the memo.
pub(super) const BLOCK: usize = u64::BITS as usize;

/// An instruction, and a position in the text.
pub(super) type Place = (Pc, usize);

/// The memoized results of one search. Most searches have none, and allocate nothing.
#[derive(Default)]
pub(super) struct Memo(pub(super) Option<Box<Tables>>);

#[derive(Default)]
pub(super) struct Tables {
    /// For each key, a bit for each of the positions in its block.
    pub(super) failures: HashMap<Key, u64>,
    /// The successes of atomic groups, by the place of their `EnterAtomic`.
    pub(super) successes: HashMap<Place, Success>,
    /// The total length of the `captures` of all successes.
    pub(super) captures_held: usize,
}

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub(super) pc: Pc,
    pub(super) point: Point,
    /// Where the enclosing lookbehind must end.
    pub(super) lookbehind_end: Option<usize>,
    /// The position, divided by [`BLOCK`].
    pub(super) block: usize,
}

/// The point within an instruction at which a failure is recorded.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Point {
    /// The start of the instruction, with this many enclosing iterations still empty.
    Entry(u32),
    /// A loop with no upper bound has reached the position, and may end there or further on.
    InLoop,
}

pub(super) struct Success {
    pub(super) after_cut: Place,
    pub(super) captures: Box<[(Slot, usize)]>,
}

impl Memo {
    #[inline(always)]
    pub(super) fn clear(&mut self) {
        // Most searches memoize nothing, and this test spares them a call to the destructor.
        if self.0.is_some() {
            self.0 = None;
        }
    }

    /// Returns an estimate of the memory in use, which takes each hash table to be half full.
    pub(super) fn bytes(&self) -> usize {
        self.0.as_ref().map_or(0, |tables| {
            2 * tables.failures.len() * size_of::<(Key, u64)>()
                + 2 * tables.successes.len() * size_of::<(Place, Success)>()
                + tables.captures_held * size_of::<(Slot, usize)>()
        })
    }

    /// Returns a bit for each position in the block of `key` at which it is known to fail.
    pub(super) fn bits(&self, key: &Key) -> u64 {
        self.0.as_ref().and_then(|tables| tables.failures.get(key).copied()).unwrap_or(0)
    }

    pub(super) fn add(&mut self, key: Key, bits: u64) {
        *self.0.get_or_insert_default().failures.entry(key).or_default() |= bits;
    }
}
