//! Sets in the forms that the inner loops test.

use std::ops::Range;

use ucd_tables::{CharSet, FrozenSet};

use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::text::char_at;

/// How many bytes are skipped one character at a time before the vector code pays.
const SHORT_SKIP: usize = 48;

/// A set of scalars.
#[derive(Debug)]
pub(super) struct Lookup {
    ascii: [bool; 128],
    store: Store,
}

#[derive(Debug)]
enum Store {
    Ranges(CharSet),
    Table(FrozenSet),
}

impl Lookup {
    pub(super) fn new(
        set: CharSet,
        budget: &mut SizeBudget,
        span: &Range<usize>,
    ) -> Result<Self, Error> {
        let mut ascii = [false; 128];
        for code_point in set.ranges().flatten().take_while(|&code_point| code_point < 0x80) {
            ascii[code_point as usize] = true;
        }
        budget.spend_on_set(&set, span)?;
        let store = if budget.grant(table_bytes(&set)) {
            Store::Table(set.freeze())
        } else {
            Store::Ranges(set)
        };
        Ok(Self { ascii, store })
    }

    #[inline(always)]
    pub(super) fn table(&self) -> Option<&FrozenSet> {
        match &self.store {
            Store::Ranges(_) => None,
            Store::Table(table) => Some(table),
        }
    }

    pub(super) fn set(&self) -> &CharSet {
        match &self.store {
            Store::Ranges(set) => set,
            Store::Table(table) => table.as_set(),
        }
    }

    #[inline(always)]
    pub(super) fn contains(&self, c: char) -> bool {
        match (self.ascii.get(c as usize), &self.store) {
            (Some(&member), _) => member,
            (None, Store::Ranges(set)) => set.contains(c),
            (None, Store::Table(table)) => table.contains(c),
        }
    }

    /// The end of the members that start at `at`.
    #[inline(always)]
    pub(super) fn skip_members(&self, text: &str, at: usize) -> usize {
        self.skip::<true>(text, at)
    }

    /// The first member at or after `at`, or else the end of the text.
    #[inline(always)]
    pub(super) fn skip_others(&self, text: &str, at: usize) -> usize {
        self.skip::<false>(text, at)
    }

    #[inline(always)]
    fn skip<const MEMBERS: bool>(&self, text: &str, mut at: usize) -> usize {
        let near = &text.as_bytes()[..text.len().min(at + SHORT_SKIP)];
        while let Some(&byte) = near.get(at) {
            if let Some(&member) = self.ascii.get(usize::from(byte)) {
                if member != MEMBERS {
                    return at;
                }
                at += 1;
            } else {
                match char_at(text, at) {
                    Some(c) if self.contains(c) == MEMBERS => at += c.len_utf8(),
                    _ => return at,
                }
            }
        }
        at + self.skip_far::<MEMBERS>(&text[at..])
    }

    #[inline(never)]
    fn skip_far<const MEMBERS: bool>(&self, rest: &str) -> usize {
        match &self.store {
            Store::Table(table) if MEMBERS => table.span(rest),
            Store::Table(table) => table.find(rest).map_or(rest.len(), |run| run.start),
            Store::Ranges(set) => rest.find(|c| set.contains(c) != MEMBERS).unwrap_or(rest.len()),
        }
    }
}

/// An estimate, since the layout of a frozen set is private.
fn table_bytes(set: &CharSet) -> usize {
    let last = set.ranges().next_back().map_or(0, |range| *range.start() as usize);
    256 + last / 256 + set.ranges().len().min(last / 512 + 1) * 64
}

/// The bytes that may come next, where the end of the text counts as the byte FF.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ByteSet([u64; 4]);

impl ByteSet {
    pub(super) const ALL: Self = Self([u64::MAX; 4]);

    pub(super) fn first_bytes(
        ranges: impl Iterator<Item = std::ops::RangeInclusive<char>>,
    ) -> Self {
        let first_byte = |c: &char| c.encode_utf8(&mut [0; 4]).as_bytes()[0];
        let mut set = Self::default();
        for byte in ranges.flat_map(|range| first_byte(range.start())..=first_byte(range.end())) {
            set.0[usize::from(byte / 64)] |= 1 << (byte % 64);
        }
        set
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    #[inline(always)]
    pub(super) fn allows(&self, byte: Option<u8>) -> bool {
        let byte = byte.unwrap_or(0xFF);
        self.0[usize::from(byte / 64)] >> (byte % 64) & 1 != 0
    }
}
