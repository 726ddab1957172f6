//! Small non-generic helpers. Each stands for an iterator chain, a sort or a hash set that would
//! otherwise be compiled again for every caller.

use std::collections::BinaryHeap;
use std::ops::{Range, RangeInclusive};

use ucd_tables::{CharSet, Class};

pub(crate) type Result<T> = std::result::Result<T, ucd_syntax::Error>;
/// A range of bytes in the source pattern.
pub(crate) type Span = Range<usize>;
/// Ranges of code points, or of UTF-16 code units.
pub(crate) type Ranges = Vec<RangeInclusive<u32>>;

pub(crate) const SURROGATES: RangeInclusive<u32> = 0xD800..=0xDFFF;
pub(crate) const ASTRAL: RangeInclusive<u32> = 0x10000..=0x10FFFF;

pub(crate) fn set_of(ranges: &[RangeInclusive<u32>]) -> CharSet {
    ranges.iter().cloned().collect()
}

pub(crate) fn range_set(range: RangeInclusive<u32>) -> CharSet {
    set_of(&[range])
}

pub(crate) fn chars_set(chars: &[char]) -> CharSet {
    set_of(&Ranges::from_iter(chars.iter().map(|&c| c as u32..=c as u32)))
}

pub(crate) fn ranges_of(set: &CharSet) -> Ranges {
    set.ranges().collect()
}

pub(crate) fn overlaps(left: &CharSet, right: &CharSet) -> bool {
    !left.intersection(right).is_empty()
}

pub(crate) fn is_subset(part: &CharSet, whole: &CharSet) -> bool {
    part.difference(whole).is_empty()
}

/// Returns whether no member of `set` is above `limit`.
pub(crate) fn ends_by(set: &CharSet, limit: u32) -> bool {
    set.ranges().next_back().is_none_or(|last| *last.end() <= limit)
}

/// Looks up a property that this crate names itself, such as `GCB=Extend`.
pub(crate) fn property(query: &str) -> Class {
    Class::resolve(query).expect("the tables have every property that translation names")
}

/// Returns the indexes below `len`, sorted stably by `key`.
pub(crate) fn sorted_indexes(len: usize, key: &dyn Fn(usize) -> [usize; 3]) -> Vec<usize> {
    // Heapsort compiles to a fraction of the code of `sort`.
    let keyed = BinaryHeap::from_iter((0..len).map(|index| (key(index), index)));
    keyed.into_sorted_vec().iter().map(|entry| entry.1).collect()
}

/// A set of small numbers, such as those of groups.
#[derive(Default)]
pub(crate) struct IndexSet(Vec<bool>);

impl IndexSet {
    pub(crate) fn of(indexes: &[usize]) -> Self {
        let mut set = Self::default();
        indexes.iter().for_each(|&index| _ = set.insert(index));
        set
    }

    /// Adds `index`, and returns whether it is new.
    pub(crate) fn insert(&mut self, index: usize) -> bool {
        self.0.resize(self.0.len().max(index + 1), false);
        !std::mem::replace(&mut self.0[index], true)
    }

    pub(crate) fn contains(&self, index: usize) -> bool {
        self.0.get(index) == Some(&true)
    }
}
