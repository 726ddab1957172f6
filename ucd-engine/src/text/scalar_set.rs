//! A set of scalars, in the forms that the inner loops test.

use std::sync::OnceLock;

use ucd_tables::{CharSet, FrozenSet};

use super::utf8::{char_at, ill_formed_length, unit_length};

/// How many bytes are skipped one character at a time before the vector code pays.
const SHORT_SKIP: usize = 48;

/// How a [`ScalarSet`] finds a scalar that is not ASCII.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Lookup {
    /// By a binary search of the ranges, when the size limit has no room for a table.
    Search,
    Table,
}

pub(crate) struct ScalarSet {
    ascii: [bool; 128],
    ranges: CharSet,
    /// A table for lookups in constant time. It is built on first use, since the DFA seldom tests a
    /// scalar twice and much text is all ASCII.
    table: Option<OnceLock<Box<FrozenSet>>>,
}

impl ScalarSet {
    pub(crate) fn new(ranges: CharSet, lookup: Lookup) -> Self {
        let mut ascii = [false; 128];
        for range in ranges.ranges().take_while(|range| *range.start() < 0x80) {
            ascii[*range.start() as usize..=0x7F.min(*range.end() as usize)].fill(true);
        }
        Self { ascii, ranges, table: (lookup == Lookup::Table).then(OnceLock::new) }
    }

    /// Estimates the size of the table for `set`. The real layout is private to ucd-tables.
    pub(crate) fn table_bytes(set: &CharSet) -> usize {
        let last = set.ranges().next_back().map_or(0, |range| *range.start() as usize);
        256 + last / 256 + set.ranges().len().min(last / 512 + 1) * 64 + set.ranges().len() * 8
    }

    pub(crate) fn lookup(&self) -> Lookup {
        if self.table.is_some() { Lookup::Table } else { Lookup::Search }
    }

    pub(crate) fn ranges(&self) -> &CharSet {
        &self.ranges
    }

    #[inline(always)]
    fn table(&self) -> Option<&FrozenSet> {
        Some(self.table.as_ref()?.get_or_init(|| Box::new(self.ranges.clone().freeze())))
    }

    #[inline(always)]
    pub(crate) fn contains(&self, c: char) -> bool {
        match self.ascii.get(c as usize) {
            Some(&member) => member,
            None => self.table().map_or_else(|| self.ranges.contains(c), |table| table.contains(c)),
        }
    }

    /// Returns the end of the consecutive members that start at `at`.
    #[inline(always)]
    pub(crate) fn skip_members(&self, text: &[u8], at: usize) -> usize {
        self.skip::<true>(text, at)
    }

    /// Returns the position of the first member at or after `at`, or the end of the text.
    #[inline(always)]
    pub(crate) fn skip_others(&self, text: &[u8], at: usize) -> usize {
        self.skip::<false>(text, at)
    }

    #[inline(always)]
    fn skip<const MEMBERS: bool>(&self, text: &[u8], mut at: usize) -> usize {
        let near = &text[..text.len().min(at + SHORT_SKIP)];
        while let Some(&byte) = near.get(at) {
            if let Some(&member) = self.ascii.get(usize::from(byte)) {
                if member != MEMBERS {
                    return at;
                }
                at += 1;
            } else {
                match char_at(text, at) {
                    Some(c) if self.contains(c) == MEMBERS => at += c.len_utf8(),
                    None if !MEMBERS => at += ill_formed_length(text, at),
                    _ => return at,
                }
            }
        }
        if at == text.len() { at } else { at + self.skip_far::<MEMBERS>(&text[at..]) }
    }

    #[inline(never)]
    fn skip_far<const MEMBERS: bool>(&self, rest: &[u8]) -> usize {
        match self.table() {
            Some(table) if MEMBERS => table.span_bytes(rest),
            Some(table) => table.find_bytes(rest).map_or(rest.len(), |run| run.start),
            None => {
                let is_member = |at| char_at(rest, at).is_some_and(|c| self.ranges.contains(c));
                let units = std::iter::successors(Some(0), |&at| Some(at + unit_length(rest, at)));
                let mut units = units.take_while(|&at| at < rest.len());
                units.find(|&at| is_member(at) != MEMBERS).unwrap_or(rest.len())
            }
        }
    }
}
