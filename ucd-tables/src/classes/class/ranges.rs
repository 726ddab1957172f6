//! Iterates over the ranges of a class.

use core::ops::RangeInclusive;

use ucd_generated::schema::ValueList;

use super::{Class, Source};
use crate::layout::code_point::CodePoint;
use crate::layout::range_lists::{self, PackedRange};
use crate::layout::runs::{Run, RunIter, Runs};
use crate::mapping::table::{self as mapping, Sources};
use crate::properties::stored::Stored;

/// The ranges of a class, either copied from a stored list or computed. Only one field is in use.
#[derive(Clone)]
pub(crate) struct Ranges {
    /// The ranges that the generator stored for this class.
    listed: core::slice::Iter<'static, PackedRange>,
    computed: Option<Computed>,
}

impl Ranges {
    #[inline(always)]
    pub(crate) fn new(class: Class) -> Self {
        match listed(class) {
            Some(list) if !class.is_negated && !class.is_restricted => {
                Self { listed: list.iter(), computed: None }
            }
            _ => Self { listed: [].iter(), computed: Some(Computed::new(class)) },
        }
    }

    /// Collects the ranges. Unlike `collect`, this copies a stored list in one tight loop.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn into_vec<T>(
        self,
        convert: impl Fn(RangeInclusive<u32>) -> T,
    ) -> alloc::vec::Vec<T> {
        match self.computed {
            None => self.listed.map(unpack).map(convert).collect(),
            Some(computed) => computed.map(convert).collect(),
        }
    }
}

#[inline(always)]
fn unpack(range: &PackedRange) -> RangeInclusive<u32> {
    let (first, last) = range_lists::unpack(range);
    first..=last
}

#[inline]
fn listed(class: Class) -> Option<&'static [PackedRange]> {
    let Source::Value(stored, value) = class.source else { return None };
    let ValueList { ranges, .. } = stored.values.list?;
    // The generator stores an empty list where the real one was too long to be worth its bytes.
    Some(range_lists::list((*ranges)?, value.into())).filter(|list| !list.is_empty())
}

impl Iterator for Ranges {
    type Item = RangeInclusive<u32>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.listed.next().map(unpack).or_else(|| self.computed.as_mut()?.next())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.listed.len(), self.computed.is_none().then_some(self.listed.len()))
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, start: B, step: F) -> B {
        match &mut self.computed {
            None => self.listed.map(unpack).fold(start, step),
            Some(computed) => computed.fold(start, step),
        }
    }
}

/// The sorted ranges of a class's source, before adjacent ones are merged.
#[derive(Clone)]
enum Pieces {
    Listed(core::slice::Iter<'static, PackedRange>),
    Value(RunIter<'static>, Stored, u16),
    Mapping(Sources<'static>),
    #[cfg(feature = "names")]
    One(Option<u32>),
}

impl Pieces {
    fn next(&mut self) -> Option<(u32, u32)> {
        match self {
            Self::Listed(list) => list.next().map(range_lists::unpack),
            Self::Value(runs, stored, value) => {
                let Run { first, last, .. } = runs.find(|run| stored.holds(*value, run.value))?;
                Some((first, last))
            }
            Self::Mapping(sources) => sources.next(),
            #[cfg(feature = "names")]
            Self::One(only) => only.take().map(|only| (only, only)),
        }
    }
}

/// Merges adjacent pieces, and then applies the class's restriction and negation.
#[derive(Clone)]
struct Computed {
    pieces: Pieces,
    /// The next piece, which was read ahead and did not touch the last range.
    pending: Option<(u32, u32)>,
    /// The highest code point that can be a member: U+007F in a restricted class.
    limit: u32,
    /// In a negated class, where the next gap may start.
    gap_start: Option<u32>,
}

impl Computed {
    fn new(class: Class) -> Self {
        let mut pieces = match (listed(class), class.source) {
            (Some(list), _) => Pieces::Listed(list.iter()),
            (_, Source::Value(stored, value)) => {
                Pieces::Value(Runs::read(stored.values.runs).iter(), stored, value)
            }
            (_, Source::Mapping(mappings, first)) => {
                Pieces::Mapping(Sources::new(mappings, mapping::get(mappings, first)))
            }
            #[cfg(feature = "names")]
            (_, Source::Name { code_point, .. }) => Pieces::One(Some(code_point.get())),
        };
        let limit = if class.is_restricted { 0x7F } else { CodePoint::LAST };
        Self { pending: pieces.next(), pieces, limit, gap_start: class.is_negated.then_some(0) }
    }

    fn next_positive(&mut self) -> Option<(u32, u32)> {
        let (first, mut last) = self.pending.filter(|&(first, _)| first <= self.limit)?;
        loop {
            self.pending = self.pieces.next();
            match self.pending {
                Some((next, further)) if next == last + 1 => last = further,
                _ => return Some((first, last.min(self.limit))),
            }
        }
    }
}

impl Iterator for Computed {
    type Item = RangeInclusive<u32>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let positive = self.next_positive();
            let Some(start) = self.gap_start else {
                return positive.map(|(first, last)| first..=last);
            };
            if start > CodePoint::LAST {
                return None;
            }
            let (first, last) = positive.unwrap_or((CodePoint::COUNT, CodePoint::COUNT));
            self.gap_start = Some(last + 1);
            if start < first {
                return Some(start..=first - 1);
            }
        }
    }
}
