//! Lays out integers as bytes. It knows nothing of Unicode but how many indices there are.
//!
//! # The cost model
//! A layout costs bytes and operations. Every layout is tried, and the goal picks one:
//! - [`smallest_runs`]: the list of runs with the fewest bytes. A table that must also be listed
//!   needs this anyway, so for a cold one it is the lookup too.
//! - [`smallest`]: the fewest bytes of all, tries included.
//! - [`fastest`]: the branch-free trie with the fewest operations within a budget of bytes, and of
//!   those the smallest. If none fits, the smallest trie.
//!
//! A stage of a trie counts 4 operations. Scaling a block number adds 1, clamping a short top
//! stage 2, and picking a value out of its bytes up to 4. Identical blocks are stored once, and
//! the end of one block is reused as the start of the next.

mod perfect_hash;
mod phrases;
mod runs;
mod trie;

pub(crate) use perfect_hash::perfect_hash;
pub(crate) use phrases::phrases;
pub(crate) use runs::{runs_of, smallest_runs};
pub(crate) use trie::fastest;

use crate::layout::column::Column;
use crate::layout::range_lists;

/// A table, and how it is laid out in words.
#[derive(Clone, Debug)]
pub(crate) struct Packed {
    pub(crate) bytes: Vec<u8>,
    pub(crate) layout: String,
}

pub(crate) fn smallest(values: &[u32]) -> Packed {
    let (runs, trie) = (smallest_runs(values), fastest(values, 0));
    if runs.bytes.len() <= trie.bytes.len() { runs } else { trie }
}

pub(crate) fn column(values: &[u32]) -> Packed {
    let mut bytes = Vec::new();
    Column::write_narrow(values, &mut bytes);
    Packed {
        bytes,
        layout: format!("{} values of {} bits", values.len(), Column::width_of(values)),
    }
}

/// Lists that would not fit are left empty, which sends their readers to the runs.
pub(crate) fn range_lists(lists: &[Vec<(u32, u32)>]) -> Packed {
    let count: usize = lists.iter().map(Vec::len).sum();
    let fits = count + lists.len() < usize::from(u16::MAX);
    let kept: Vec<_> = lists.iter().map(|list| if fits { &list[..] } else { &[] }).collect();
    let mut bytes = Vec::new();
    range_lists::write(&kept, &mut bytes);
    Packed { bytes, layout: format!("{} ranges in {} lists", kept.concat().len(), lists.len()) }
}

/// Where each of some adjacent items starts, and then where the last one ends.
pub(crate) fn offsets(lengths: impl IntoIterator<Item = usize>) -> Vec<u32> {
    let ends = lengths.into_iter().scan(0, |end, length| {
        *end += length as u32;
        Some(*end)
    });
    [0].into_iter().chain(ends).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::code_point::CodePoint;
    use crate::layout::runs::Runs;
    use crate::layout::table::Table;

    /// Runs of random lengths up to some point, and then one value to the end.
    fn random_values(seed: u64, below: u32) -> Vec<u32> {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut values = Vec::new();
        for _ in 0..random.usize(0..600) {
            let length =
                if random.u8(..20) == 0 { random.usize(1..60_000) } else { random.usize(1..9) };
            values.extend(std::iter::repeat_n(random.u32(..below), length));
        }
        values.resize(CodePoint::COUNT as usize, random.u32(..below));
        values
    }

    #[test]
    fn every_layout_gives_back_every_value() {
        for (seed, below) in [1, 2, 2, 5, 256, 300, 1 << 21, 1 << 25].into_iter().enumerate() {
            let values = random_values(seed as u64, below);
            let runs = smallest_runs(&values);
            assert!(Runs::read(&runs.bytes).iter().eq(runs_of(&values)), "{}", runs.layout);
            for packed in
                [runs, smallest(&values), fastest(&values, 20_000), fastest(&values, usize::MAX)]
            {
                let table = Table::read(&packed.bytes);
                let read =
                    (0..CodePoint::COUNT).map(|index| table.get(CodePoint::saturating(index)));
                assert!(read.eq(values.iter().copied()), "seed {seed}: {}", packed.layout);
            }
        }
    }

    #[test]
    fn a_budget_is_kept_when_some_trie_fits() {
        let values = random_values(4, 256);
        let least = fastest(&values, 0).bytes.len();
        assert!(fastest(&values, usize::MAX).bytes.len() > least * 3 / 2);
        assert!(fastest(&values, least * 3 / 2).bytes.len() <= least * 3 / 2);
    }
}
