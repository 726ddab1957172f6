//! Titlecase of a text.

#[cfg(feature = "alloc")]
use alloc::borrow::Cow;
use core::ops::Range;

use super::mappings::{Change, Conversion, Lower, Title};
use crate::binary::CASED;
use crate::word;

/// Returns an iterator over the titlecase of `text`.
///
/// In each [`word`], the first cased character is titlecased and the characters after it are
/// lowercased.
///
/// This function needs the `segmentation` feature as well as `case`.
///
/// ```
/// assert!(ucd_tables::case::titlecased("'ǆungla's ﬁRST").eq("'ǅungla's First".chars()));
/// ```
#[inline]
pub fn titlecased(text: &str) -> impl Iterator<Item = char> + Clone {
    let words = word::segments(text).scan(0, |end, word| {
        let start = core::mem::replace(end, *end + word.len());
        Some(start..*end)
    });
    let changes = words.flat_map(|word| changes(text, word));
    changes.flat_map(|(_, character, change)| change.characters(character))
}

/// Converts `text` to titlecase as [`titlecased`] does, borrowing it if nothing changes.
///
/// ```
/// assert_eq!(ucd_tables::case::to_titlecase("ΟΔΟΣ one-way"), "Οδος One-Way");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_titlecase(text: &str) -> Cow<'_, str> {
    use crate::text::rewrite::{Kept, Output};
    use crate::text::scan::sieve::{Sieve, sieve};

    sieve!(MayChange = case::TITLE_SIEVE);
    let (mut output, mut words) = (Output::<Kept>::new(text), word::cursor(text));
    let mut hits = MayChange::hits(text);
    while let Some(hit) = hits.next() {
        let start = words.previous_boundary(hit.end).unwrap_or(0);
        let end = words.next_boundary(hit.start).unwrap_or(text.len());
        for (at, character, change) in changes(text, start..end) {
            output.apply(at..at + character.len_utf8(), change);
        }
        hits.skip_to(end);
    }
    output.finish()
}

/// Returns each character of one word, with its offset in `text` and its change.
#[inline]
fn changes(text: &str, word: Range<usize>) -> impl Iterator<Item = (usize, char, Change)> + Clone {
    let start = word.start;
    text[word].char_indices().scan(false, move |has_begun, (offset, character)| {
        let at = start + offset;
        let change = if *has_begun {
            Lower::change(text, at, character)
        } else if CASED.contains(character) {
            *has_begun = true;
            Title::change(text, at, character)
        } else {
            Change::Nothing
        };
        Some((at, character, change))
    })
}
