//! Quick forms of the operations on sets that reading a pattern needs most.

use std::ops::RangeInclusive;

use ucd_tables::CharSet;

/// Whether `set` has no code point outside ASCII, which makes many questions quick.
pub fn is_ascii(set: &CharSet) -> bool {
    set.ranges().next_back().is_none_or(|last| *last.end() < 0x80)
}

/// Returns the union of many sets, with one sort in place of a merge for each.
pub(crate) fn union_of<'a>(parts: impl IntoIterator<Item = &'a CharSet>) -> CharSet {
    let mut union = Union::default();
    parts.into_iter().for_each(|part| union.add(part));
    union.into_set()
}

/// A union that is sorted once, however many members it has.
#[derive(Default)]
pub(crate) struct Union {
    ranges: Vec<RangeInclusive<u32>>,
    strings: Vec<String>,
}

impl Union {
    pub(crate) fn add_range(&mut self, range: RangeInclusive<u32>) {
        self.ranges.push(range);
    }

    pub(crate) fn add(&mut self, set: &CharSet) {
        self.ranges.extend(set.ranges());
        self.strings.extend(set.strings().map(String::from));
    }

    pub(crate) fn add_str(&mut self, text: String) {
        self.strings.push(text);
    }

    pub(crate) fn into_set(self) -> CharSet {
        let mut set = CharSet::from_iter(self.ranges);
        self.strings.iter().for_each(|text| set.insert_str(text));
        set
    }
}
