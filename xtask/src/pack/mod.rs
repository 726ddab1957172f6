//! Writes integers as the bytes that `ucd-tables` reads.
//!
//! The `ucd-pack` crate chooses the layout of each table of code points, and [`tables`] serializes
//! it. The other layouts here are fixed.

mod perfect_hash;
mod phrases;
mod tables;

pub(crate) use perfect_hash::perfect_hash;
pub(crate) use phrases::phrases;
pub(crate) use tables::{fastest, fastest_on_average, small, smallest_runs};
pub(crate) use ucd_pack::runs_of;

use crate::layout::column::Column;
use crate::layout::range_lists;

/// A serialized table, with a description of its layout.
#[derive(Clone, Debug)]
pub(crate) struct Packed {
    pub(crate) bytes: Vec<u8>,
    pub(crate) layout: String,
}

pub(crate) fn column(values: &[u32]) -> Packed {
    let mut bytes = Vec::new();
    Column::write_narrow(values, &mut bytes);
    Packed {
        bytes,
        layout: format!("{} values of {} bits", values.len(), Column::width_of(values)),
    }
}

/// Serializes the ranges of each value. Lists that would not fit are left empty, and the reader
/// then falls back to the runs.
pub(crate) fn range_lists(lists: &[Vec<(u32, u32)>]) -> Packed {
    let count: usize = lists.iter().map(Vec::len).sum();
    let fits = count + lists.len() < usize::from(u16::MAX);
    let kept: Vec<_> = lists.iter().map(|list| if fits { &list[..] } else { &[] }).collect();
    let mut bytes = Vec::new();
    range_lists::write(&kept, &mut bytes);
    Packed { bytes, layout: format!("{} ranges in {} lists", kept.concat().len(), lists.len()) }
}

/// Returns the start offset of each of some adjacent items, and then the end of the last.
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
    use crate::layout::trie::Trie;
    use crate::layout::trie::flat_bits::FlatBits;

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

    fn assert_holds(packed: &Packed, values: &[u32]) {
        let table = Table::read(&packed.bytes);
        let read = (0..CodePoint::COUNT).map(|index| table.get(CodePoint::saturating(index)));
        assert!(read.eq(values.iter().copied()), "{}", packed.layout);
    }

    #[test]
    fn every_layout_gives_back_every_value() {
        for (seed, below) in [1, 2, 2, 5, 256, 300, 1 << 21, 1 << 25].into_iter().enumerate() {
            let values = random_values(seed as u64, below);
            let runs = smallest_runs(&values);
            let listed = Runs::read(&runs.bytes).iter().map(|run| (run.first, run.last, run.value));
            let expected = runs_of(&values).into_iter().map(|run| (run.first, run.last, run.value));
            assert!(listed.eq(expected), "{}", runs.layout);
            let tries = [0, 20_000, usize::MAX].map(|budget| fastest(&values, budget));
            let with_heads = [small(&values, usize::MAX), fastest_on_average(&values, usize::MAX)];
            for packed in [runs].into_iter().chain(tries).chain(with_heads) {
                assert_holds(&packed, &values);
            }
        }
    }

    fn assert_words(word: impl Fn(CodePoint) -> u64, values: &[u32]) {
        for (bits, number) in values.chunks(64).zip(0..) {
            let expected = bits.iter().rfold(0, |all, &bit| all << 1 | u64::from(bit));
            assert_eq!(word(CodePoint::saturating(number * 64 + number % 64)), expected);
        }
    }

    #[test]
    fn every_table_of_bits_gives_back_every_word() {
        let mut layouts = String::new();
        for seed in 0..4 {
            let values = random_values(seed, 2);
            let fast = fastest(&values, 0);
            let simple = FlatBits::new(Trie::read(&fast.bytes)).unwrap();
            assert_words(|inside| simple.word(inside), &values);
            for budget in [0, usize::MAX] {
                let packed = fastest_on_average(&values, budget);
                let bits = FlatBits::new(Trie::read(&packed.bytes)).unwrap();
                assert_words(|inside| bits.word(inside), &values);
                layouts += &packed.layout;
            }
        }
        for kind in ["2-stage", "3-stage", "head"] {
            assert!(layouts.contains(kind), "no table was a {kind}");
        }
    }

    #[test]
    fn a_head_may_hold_all_the_wide_values() {
        let mut values = random_values(1, 2);
        values[100] = 300;
        let packed = fastest_on_average(&values, usize::MAX);
        assert!(packed.layout.contains("head"), "{}", packed.layout);
        assert_holds(&packed, &values);
    }

    #[test]
    fn a_budget_is_kept_when_some_trie_fits() {
        let values = random_values(4, 256);
        let least = fastest(&values, 0).bytes.len();
        assert!(fastest(&values, usize::MAX).bytes.len() > least * 3 / 2);
        assert!(fastest(&values, least * 3 / 2).bytes.len() <= least * 3 / 2);
    }
}
