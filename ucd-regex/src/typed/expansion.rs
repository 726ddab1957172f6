//! Support for the code that `regex!` expands to. None of it is stable.

pub use ucd_macros::expand_regex;

use crate::Captures;

/// The text of a group that every match sets.
#[inline]
pub fn certain<'t>(captures: &Captures<'t>, number: usize) -> &'t str {
    captures.get(number).expect("the macro found that every match sets this group").as_str()
}

/// The text of the first of these groups that captured.
#[inline]
pub fn optional<'t>(captures: &Captures<'t>, numbers: &[usize]) -> Option<&'t str> {
    numbers.iter().find_map(|&number| captures.get(number)).map(|group| group.as_str())
}

/// Whether every group captured the same text in `left` as in `right`, at whatever offsets.
pub fn have_same_texts(left: &Captures<'_>, right: &Captures<'_>) -> bool {
    (0..left.len()).all(|number| optional(left, &[number]) == optional(right, &[number]))
}
