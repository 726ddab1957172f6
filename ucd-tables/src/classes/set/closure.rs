//! Closes a set under simple case folding.

use alloc::string::String;
use alloc::vec::Vec;

use super::CharSet;
use super::edges::{Span, gallop};
use super::strings::Strings;
use crate::properties::case;
use crate::support::out_of_line;

impl CharSet {
    /// Returns the case closure of the set: everything that it matches under `(?i)`.
    ///
    /// The result has every character with the same [simple folding](case::simple_fold) as a
    /// member. Strings are replaced by their simple folding, so fold any text that you compare with
    /// them.
    ///
    /// The cost depends on the few hundred ranges that have case, not on the number of members.
    ///
    /// ```
    /// let closed = ucd_tables::CharSet::from_iter(['a'..='z']).case_closed();
    /// assert!(closed.contains('K') && closed.contains('\u{212A}') && !closed.contains('İ'));
    /// ```
    #[must_use]
    #[inline]
    pub fn case_closed(&self) -> Self {
        out_of_line(|| {
            let spans = self.edges.spans();
            let mut partners = Vec::new();
            for layer in case::layers() {
                for_each_overlap(layer, spans, |first, shift, [start, end]| {
                    // A shift of 0 marks a range of alternating pairs, as in `ĀāĂă`: widen to whole
                    // pairs.
                    let partner = if shift == 0 {
                        [start - (start - first) % 2, end + (end - first) % 2]
                    } else {
                        [start, end].map(|edge| edge.wrapping_add_signed(shift))
                    };
                    if partner != [start, end] && !covers(spans, partner) {
                        partners.push(partner);
                    }
                });
            }
            let mut closed =
                Self { edges: self.edges.with_spans(partners), strings: Strings::EMPTY };
            for text in self.strings() {
                closed.strings.insert(&String::from_iter(text.chars().map(case::simple_fold)));
            }
            closed
        })
    }
}

#[inline]
fn covers(spans: &[Span], [start, end]: Span) -> bool {
    spans.get(spans.partition_point(|span| span[1] < end)).is_some_and(|span| span[0] <= start)
}

/// Calls `visit` for each overlap of a range of `layer` with `spans`, passing the range's start and
/// shift, and the overlap.
#[inline]
fn for_each_overlap(
    mut layer: &[(u32, u32, i32)],
    mut spans: &[Span],
    mut visit: impl FnMut(u32, i32, Span),
) {
    while let (Some(&(first, last, shift)), Some(&[start, end])) = (layer.first(), spans.first()) {
        if last < start {
            layer = &layer[gallop(layer, |range| range.1 < start)..];
        } else if end <= first {
            spans = &spans[gallop(spans, |span| span[1] <= first)..];
        } else {
            visit(first, shift, [start.max(first), end.min(last + 1)]);
            if last < end { layer = &layer[1..] } else { spans = &spans[1..] }
        }
    }
}
