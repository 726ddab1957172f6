//! Helpers on ranges that `Class` and `CharSet` share.

use core::ops::RangeInclusive;

/// Converts ranges of code points to ranges of `char`, dropping the surrogates.
#[inline]
pub(crate) fn of_chars(
    ranges: impl Iterator<Item = RangeInclusive<u32>> + Clone,
) -> impl Iterator<Item = RangeInclusive<char>> + Clone {
    let parts = ranges.flat_map(around_surrogates);
    parts.filter_map(|part| Some(char::from_u32(*part.start())?..=char::from_u32(*part.end())?))
}

/// The parts of `range` below and above the surrogates.
#[inline]
pub(crate) fn around_surrogates(
    range: RangeInclusive<u32>,
) -> impl Iterator<Item = RangeInclusive<u32>> + Clone {
    let (first, last) = range.into_inner();
    [first..=last.min(0xD7FF), first.max(0xE000)..=last].into_iter().filter(|part| !part.is_empty())
}

#[inline]
pub(crate) fn count(ranges: impl Iterator<Item = RangeInclusive<u32>>) -> u32 {
    ranges.map(|range| range.end() - range.start() + 1).sum()
}
