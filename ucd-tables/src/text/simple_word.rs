//! Simple word boundaries (UTS #18 RL1.4): between `\w` and `\W`, or `\w` and an end of the text.
//!
//! Marks are `\w`, so they stay with the letter that they follow. Offsets are in bytes; one that is
//! inside a character, or past the end, is no boundary.
//!
//! ```
//! assert!(ucd_tables::simple_word::segments("can't stop").eq(["can", "'", "t", " ", "stop"]));
//! ```

use core::iter::FusedIterator;

use crate::BuiltinClass;

#[inline]
fn is_word(character: char) -> bool {
    BuiltinClass::Word.contains(character)
}

/// Whether just one of the characters beside `at` is `\w`.
///
/// ```
/// use ucd_tables::simple_word::is_boundary;
/// assert!(is_boundary("a b", 0) && is_boundary("a b", 1) && !is_boundary(" b", 0));
/// ```
#[inline]
pub fn is_boundary(text: &str, at: usize) -> bool {
    text.split_at_checked(at)
        .is_some_and(|(before, after)| before.ends_with(is_word) != after.starts_with(is_word))
}

/// The first boundary after `at`.
///
/// ```
/// use ucd_tables::simple_word::next_boundary;
/// assert_eq!((next_boundary("ab ", 0), next_boundary("ab ", 2)), (Some(2), None));
/// ```
#[inline]
pub fn next_boundary(text: &str, at: usize) -> Option<usize> {
    let start = (0..=at).rev().take(4).find(|&start| text.is_char_boundary(start))?;
    let end = start + first(&text[start..])?.len();
    is_boundary(text, end).then_some(end)
}

/// The last boundary before `at`.
///
/// ```
/// use ucd_tables::simple_word::previous_boundary;
/// assert_eq!((previous_boundary(" ab", 3), previous_boundary(" ab", 1)), (Some(1), None));
/// ```
#[inline]
pub fn previous_boundary(text: &str, at: usize) -> Option<usize> {
    if at > text.len() && is_boundary(text, text.len()) {
        return Some(text.len());
    }
    let end = (at.min(text.len())..).find(|&end| text.is_char_boundary(end))?;
    let start = end - last(&text[..end])?.len();
    is_boundary(text, start).then_some(start)
}

/// The first of the [`segments`].
///
/// ```
/// assert_eq!(ucd_tables::simple_word::first("... and"), Some("... "));
/// ```
#[inline]
pub fn first(text: &str) -> Option<&str> {
    let starts_with_word = is_word(text.chars().next()?);
    text.split(|character| is_word(character) != starts_with_word).next()
}

#[inline]
fn last(text: &str) -> Option<&str> {
    let ends_with_word = is_word(text.chars().next_back()?);
    text.rsplit(|character| is_word(character) != ends_with_word).next()
}

/// Cuts `text` at every boundary, into runs of `\w` and runs of `\W`.
///
/// ```
/// assert_eq!(ucd_tables::simple_word::segments("one, two").next_back(), Some("two"));
/// ```
#[inline]
pub fn segments(text: &str) -> Segments<'_> {
    Segments(text)
}

/// What [`segments`] returns.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Segments<'a>(&'a str);

impl<'a> Iterator for Segments<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        first(self.0).inspect(|segment| self.0 = &self.0[segment.len()..])
    }
}

impl DoubleEndedIterator for Segments<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        last(self.0).inspect(|segment| self.0 = &self.0[..self.0.len() - segment.len()])
    }
}

impl FusedIterator for Segments<'_> {}
