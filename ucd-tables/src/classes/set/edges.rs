//! An inversion list: a set stored as the sorted code points ("edges") at which membership changes.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::layout::code_point::CodePoint;
use crate::support::out_of_line;

/// A half-open range: the first code point, and one past the last.
pub(super) type Span = [u32; 2];

/// Converts `range` to a span, or returns `None` if it contains no code point.
#[inline]
pub(super) fn span(range: RangeInclusive<u32>) -> Option<Span> {
    let (start, end) = (*range.start(), (*range.end()).min(CodePoint::LAST) + 1);
    (start < end && !range.is_empty()).then_some([start, end])
}

/// The start and then the end of each span. The edges are strictly increasing and even in number.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Edges(Vec<u32>);

impl Edges {
    pub(super) const EMPTY: Self = Self(Vec::new());

    /// Builds a set from spans that are sorted, and neither overlap nor touch.
    #[inline]
    pub(super) fn from_sorted(spans: Vec<Span>) -> Self {
        Self(spans.into_flattened())
    }

    #[inline]
    fn from_any(mut spans: Vec<Span>) -> Self {
        spans.sort_unstable_by_key(|span| span[0]);
        spans.dedup_by(|next, kept| {
            let touches = next[0] <= kept[1];
            if touches {
                kept[1] = kept[1].max(next[1]);
            }
            touches
        });
        Self(spans.into_flattened())
    }

    /// Returns the union of this set and `spans`, which may be in any order.
    #[inline]
    pub(super) fn with_spans(&self, spans: Vec<Span>) -> Self {
        out_of_line(|| {
            let added = Self::from_any(spans);
            if self.0.is_empty() { added } else { self.combine(&added, |left, right| left | right) }
        })
    }

    #[inline]
    pub(super) fn spans(&self) -> &[Span] {
        self.0.as_chunks().0
    }

    #[inline]
    pub(super) fn contains(&self, code_point: u32) -> bool {
        self.0.partition_point(|&edge| edge <= code_point) % 2 == 1
    }

    #[inline]
    pub(super) fn insert(&mut self, [start, end]: Span) {
        let before = self.0.partition_point(|&edge| edge < start);
        let through = self.0.partition_point(|&edge| edge <= end);
        // An end that falls inside a span, or touches one, is no edge.
        let ends =
            [(start, before), (end, through)].into_iter().filter(|(_, passed)| passed % 2 == 0);
        self.0.splice(before..through, ends.map(|(edge, _)| edge));
    }

    /// Merges two sets, keeping each code point for which `keeps(in self, in other)` is true.
    /// `keeps(false, false)` must be false.
    // Inlined, so that the loop is specialised for each `keeps`.
    #[inline(always)]
    pub(super) fn combine(&self, other: &Self, keeps: impl Fn(bool, bool) -> bool) -> Self {
        let (mut left, mut right) = (self.0.as_slice(), other.0.as_slice());
        let mut edges = Vec::with_capacity(left.len() + right.len());
        loop {
            // With an odd number of edges to come, we are inside a span.
            let (in_left, in_right) = (left.len() % 2 == 1, right.len() % 2 == 1);
            let now = keeps(in_left, in_right);
            let next = |side: &[u32]| side.first().copied().unwrap_or(u32::MAX);
            let (next_left, next_right) = (next(left), next(right));
            // Up to the next edge of one side, the other side's edges are either all edges of the
            // result or none are, so they are copied or skipped in bulk.
            let (passed, counts);
            if next_left < next_right {
                (passed, left) = left.split_at(gallop(left, |&edge| edge < next_right));
                counts = keeps(!in_left, in_right) != now;
            } else if next_right < next_left {
                (passed, right) = right.split_at(gallop(right, |&edge| edge < next_left));
                counts = keeps(in_left, !in_right) != now;
            } else if left.is_empty() {
                return Self(edges);
            } else {
                ((passed, left), right) = (left.split_at(1), &right[1..]);
                counts = keeps(!in_left, !in_right) != now;
            }
            if counts {
                edges.extend_from_slice(passed);
            }
        }
    }
}

/// Finds the partition point by exponential search, in time logarithmic in the answer.
#[inline]
pub(super) fn gallop<T>(items: &[T], is_before: impl Fn(&T) -> bool) -> usize {
    let (mut known, mut step) = (0, 1);
    while items.get(known + step - 1).is_some_and(&is_before) {
        known += step;
        step *= 2;
    }
    known + items[known..items.len().min(known + step - 1)].partition_point(is_before)
}
