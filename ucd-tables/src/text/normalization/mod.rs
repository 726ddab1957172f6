//! Unicode normalization (UAX #15), and comparison of texts without normalizing them first.
//!
//! ```
//! use ucd_tables::normalization::{canonical_eq, to_nfc, to_nfkc};
//!
//! assert!(canonical_eq("é", "e\u{301}"));
//! assert_eq!(to_nfc("e\u{301}"), "é");
//! assert_eq!(to_nfkc("ﬁ²"), "fi2");
//! ```
//!
//! NFD, NFC, NFKD, NFKC and NFKC_Casefold each have the same five functions:
//!
//! | Function for NFC | Returns |
//! |---|---|
//! | [`to_nfc`] | the normalized text, borrowed if nothing changes. This is the fastest |
//! | [`nfc`] | an iterator over the normalized text |
//! | [`nfc_chars`] | such an iterator from any iterator of `char`, such as a UTF-16 decoder |
//! | [`is_nfc`] | whether the text is normalized |
//! | [`quick_check_nfc`] | Yes, No or Maybe, without normalizing anything |
//!
//! Only the functions that return a `Cow` allocate. The iterators have no buffer: they read a run
//! of marks that is out of order once for each combining class in it, so the time stays linear in
//! the length of the text.

mod check;
mod compare;
mod compose;
mod decompose;
mod forms;
mod pairs;
mod reorder;
pub(super) mod tables;
mod to_composed;
#[cfg(feature = "alloc")]
pub(super) mod to_decomposed;

pub use check::QuickCheck;
#[cfg(feature = "case")]
pub use compare::{canonical_caseless_eq, canonical_full_caseless_eq, caseless_nfd};
pub use compare::{canonical_eq, identifier_caseless_eq};
pub use forms::{
    is_nfc, is_nfd, is_nfkc, is_nfkc_casefold, is_nfkd, nfc, nfc_chars, nfd, nfd_chars, nfkc,
    nfkc_casefold, nfkc_casefold_chars, nfkc_chars, nfkd, nfkd_chars, quick_check_nfc,
    quick_check_nfd, quick_check_nfkc, quick_check_nfkc_casefold, quick_check_nfkd,
};
#[cfg(feature = "alloc")]
pub use forms::{to_nfc, to_nfd, to_nfkc, to_nfkc_casefold, to_nfkd};
pub use pairs::{compose_pair, decompose_pair};

use super::rewrite::Replacements;
use crate::layout::entries::RecordHead;
use compose::Composed;
use decompose::Decomposed;
use reorder::Ordered;

#[inline]
fn ordered<R, I>(characters: I) -> Ordered<Decomposed<R, I>>
where
    R: Replacements,
    I: Iterator<Item = char> + Clone,
{
    Ordered::new(Decomposed::new(characters))
}

/// Decomposes `characters` by the table `R`, and puts the marks in canonical order.
#[inline]
pub(super) fn decomposed<R, I>(characters: I) -> impl Iterator<Item = char> + Clone
where
    R: Replacements,
    I: Iterator<Item = char> + Clone,
{
    ordered::<R, I>(characters).map(|part| part.character)
}

/// Decomposes `characters` by the table `R`, orders the marks, and composes the result.
#[inline]
fn composed<R, I>(characters: I) -> impl Iterator<Item = char> + Clone
where
    R: Replacements,
    I: Iterator<Item = char> + Clone,
{
    Composed::new(ordered::<R, I>(characters))
}

/// Returns the first character of the NFC form of `text`, and whether more follow.
#[inline]
pub(crate) fn first_composed(text: &str) -> Option<(char, bool)> {
    let first = text.chars().next()?;
    let changes = tables::Canonical::record(first).head.has(RecordHead::NEVER_COMPOSED);
    if first.len_utf8() == text.len() && !changes {
        return Some((first, false));
    }
    let mut composed = nfc(text);
    Some((composed.next()?, composed.next().is_some()))
}
