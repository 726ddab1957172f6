//! A naive implementation of sets of code points, as sorted ranges.

use std::ops::RangeInclusive;

use crate::reader::LAST_CODE_POINT;

pub(crate) type Ranges = Vec<RangeInclusive<u32>>;

/// Adds a code point that is above all the others.
#[inline]
pub(crate) fn push(ranges: &mut Ranges, code_point: u32) {
    match ranges.last_mut() {
        Some(last) if last.end() + 1 == code_point => *last = *last.start()..=code_point,
        _ => ranges.push(code_point..=code_point),
    }
}

pub(crate) fn matching(test: impl Fn(u32) -> bool) -> Ranges {
    let mut ranges = Ranges::new();
    for code_point in 0..LAST_CODE_POINT + 1 {
        if test(code_point) {
            push(&mut ranges, code_point);
        }
    }
    ranges
}

pub(crate) fn union(parts: impl IntoIterator<Item = RangeInclusive<u32>>) -> Ranges {
    let mut parts: Ranges = parts.into_iter().collect();
    parts.sort_by_key(|range| *range.start());
    let mut ranges = Ranges::new();
    for part in parts {
        match ranges.last_mut() {
            Some(last) if last.end() + 1 >= *part.start() => {
                *last = *last.start()..=*last.end().max(part.end());
            }
            _ => ranges.push(part),
        }
    }
    ranges
}

pub(crate) fn complement(ranges: &[RangeInclusive<u32>]) -> Ranges {
    let starts = [0].into_iter().chain(ranges.iter().map(|range| range.end() + 1));
    let ends = ranges.iter().map(|range| *range.start()).chain([LAST_CODE_POINT + 1]);
    starts
        .zip(ends)
        .filter(|(start, end)| start < end)
        .map(|(start, end)| start..=end - 1)
        .collect()
}

pub(crate) fn difference(kept: &[RangeInclusive<u32>], removed: &[RangeInclusive<u32>]) -> Ranges {
    complement(&union(complement(kept).into_iter().chain(removed.iter().cloned())))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn algebra_agrees_with_testing_each_code_point() {
        let (left, right) = (|c: u32| c % 7 < 3, |c: u32| c % 11 > 5);
        let (lefts, rights) = (matching(left), matching(right));
        assert_eq!(complement(&lefts), matching(|c| !left(c)));
        assert_eq!(difference(&lefts, &rights), matching(|c| left(c) && !right(c)));
        assert_eq!(union([lefts, rights].concat()), matching(|c| left(c) || right(c)));
    }
}
