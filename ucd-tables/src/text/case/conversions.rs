//! Lowercase, uppercase and folding of a text.

#[cfg(feature = "alloc")]
use alloc::borrow::Cow;

#[cfg(feature = "alloc")]
use ucd_generated::case::{FOLD_SIEVE, LOWER_SIEVE, UPPER_SIEVE};

use super::mappings::{Conversion, Fold, Lower, Upper};
#[cfg(feature = "alloc")]
use crate::text::rewrite::{Ascii, Output};
#[cfg(feature = "alloc")]
use crate::text::scan::sieve::Sieve;

/// The characters of `text` in lower case, with Final_Sigma.
///
/// ```
/// assert!(ucd_tables::case::lowercased("ΣΟΦΟΣ İ").eq("σοφος i\u{307}".chars()));
/// ```
#[inline]
pub fn lowercased(text: &str) -> impl Iterator<Item = char> + Clone {
    characters::<Lower>(text)
}

/// `text` in lower case, with Final_Sigma. It is borrowed if that changes nothing.
///
/// ```
/// assert_eq!(ucd_tables::case::to_lowercase("ΣΟΦΟΣ İ"), "σοφος i\u{307}");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_lowercase(text: &str) -> Cow<'_, str> {
    convert::<Lower>(text, &const { Sieve::read(LOWER_SIEVE) }, Ascii::Lowered)
}

/// The characters of `text` in upper case.
///
/// ```
/// assert!(ucd_tables::case::uppercased("Maße").eq("MASSE".chars()));
/// ```
#[inline]
pub fn uppercased(text: &str) -> impl Iterator<Item = char> + Clone {
    characters::<Upper>(text)
}

/// `text` in upper case. It is borrowed if that changes nothing.
///
/// ```
/// assert_eq!(ucd_tables::case::to_uppercase("Maße"), "MASSE");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_uppercase(text: &str) -> Cow<'_, str> {
    convert::<Upper>(text, &const { Sieve::read(UPPER_SIEVE) }, Ascii::Raised)
}

/// The characters of `text` under full case folding.
///
/// ```
/// assert!(ucd_tables::case::folded("Maße").eq("masse".chars()));
/// ```
#[inline]
pub fn folded(text: &str) -> impl Iterator<Item = char> + Clone {
    characters::<Fold>(text)
}

/// `text` under full case folding. It is borrowed if that changes nothing.
///
/// ```
/// assert_eq!(ucd_tables::case::to_folded("Maße"), "masse");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_folded(text: &str) -> Cow<'_, str> {
    convert::<Fold>(text, &const { Sieve::read(FOLD_SIEVE) }, Ascii::Lowered)
}

#[inline]
fn characters<C: Conversion>(text: &str) -> impl Iterator<Item = char> + Clone {
    let converted = |(at, character)| C::change(text, at, character).characters(character);
    text.char_indices().flat_map(converted)
}

/// `changing` holds the characters that `C` changes, and `ascii` is what it does to ASCII.
#[cfg(feature = "alloc")]
#[inline(always)]
fn convert<'a, C: Conversion>(text: &'a str, changing: &Sieve, ascii: Ascii) -> Cow<'a, str> {
    let Some(first) = changing.hits(text).next() else { return Cow::Borrowed(text) };
    let (mut output, beyond_ascii) = (Output::new(text, ascii), changing.without_ascii());
    let mut hits = beyond_ascii.hits(text);
    hits.skip_to(first.start);
    for hit in hits {
        output.apply(hit.start..hit.end, C::change(text, hit.start, hit.character));
    }
    Cow::Owned(output.into_string())
}
