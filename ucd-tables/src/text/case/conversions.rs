//! Lowercase, uppercase and folding of a text.

#[cfg(feature = "alloc")]
use alloc::borrow::Cow;

use super::mappings::{Conversion, Fold, Lower, Upper};
#[cfg(feature = "alloc")]
use super::to_case::{FoldSieve, LowerSieve, UpperSieve, convert};

/// Returns an iterator over the lowercase of `text`. A `Σ` that ends a word becomes `ς`.
///
/// ```
/// assert!(ucd_tables::case::lowercased("ΣΟΦΟΣ İ").eq("σοφος i\u{307}".chars()));
/// ```
#[inline]
pub fn lowercased(text: &str) -> impl Iterator<Item = char> + Clone {
    characters::<Lower>(text)
}

/// Converts `text` to lowercase, borrowing it if nothing changes. A `Σ` that ends a word becomes
/// `ς`.
///
/// ```
/// assert_eq!(ucd_tables::case::to_lowercase("ΣΟΦΟΣ İ"), "σοφος i\u{307}");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_lowercase(text: &str) -> Cow<'_, str> {
    convert::<Lower, LowerSieve>(text)
}

/// Returns an iterator over the uppercase of `text`.
///
/// ```
/// assert!(ucd_tables::case::uppercased("Maße").eq("MASSE".chars()));
/// ```
#[inline]
pub fn uppercased(text: &str) -> impl Iterator<Item = char> + Clone {
    characters::<Upper>(text)
}

/// Converts `text` to uppercase, borrowing it if nothing changes.
///
/// ```
/// assert_eq!(ucd_tables::case::to_uppercase("Maße"), "MASSE");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_uppercase(text: &str) -> Cow<'_, str> {
    convert::<Upper, UpperSieve>(text)
}

/// Returns an iterator over the full case folding of `text`, for case-insensitive comparison.
///
/// ```
/// assert!(ucd_tables::case::folded("Maße").eq("masse".chars()));
/// ```
#[inline]
pub fn folded(text: &str) -> impl Iterator<Item = char> + Clone {
    characters::<Fold>(text)
}

/// Applies full case folding to `text`, borrowing it if nothing changes.
///
/// ```
/// assert_eq!(ucd_tables::case::to_folded("Maße"), "masse");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_folded(text: &str) -> Cow<'_, str> {
    convert::<Fold, FoldSieve>(text)
}

#[inline]
fn characters<C: Conversion>(text: &str) -> impl Iterator<Item = char> + Clone {
    let converted = |(at, character)| C::change(text, at, character).characters(character);
    text.char_indices().flat_map(converted)
}
