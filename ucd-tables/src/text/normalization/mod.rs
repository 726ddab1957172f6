//! Canonical equivalence (UAX #15): NFD, NFC, and comparison without either.
//!
//! Nothing here has a buffer, so only `to_nfd` and `to_nfc` allocate. A run of marks that is out of
//! order is read once for each combining class in it, which keeps even the longest linear.
//!
//! ```
//! use ucd_tables::normalization::{canonical_eq, to_nfc};
//!
//! assert!(canonical_eq("é", "e\u{301}"));
//! assert_eq!(to_nfc("e\u{301}"), "é");
//! ```

mod compare;
mod compose;
mod decompose;
mod reorder;

#[cfg(feature = "alloc")]
use alloc::borrow::Cow;

pub use compare::canonical_eq;
#[cfg(feature = "case")]
pub use compare::{canonical_caseless_eq, canonical_full_caseless_eq, caseless_nfd};

use crate::layout::entries::Canonical;
use compose::Composed;
use decompose::{Decomposed, canonical};
use reorder::Ordered;

fn ordered<I: Iterator<Item = char> + Clone>(characters: I) -> Ordered<Decomposed<I>> {
    Ordered::new(Decomposed::new(characters))
}

/// The characters of the NFD form of `text`.
///
/// ```
/// assert!(ucd_tables::normalization::nfd("각").eq(['\u{1100}', '\u{1161}', '\u{11A8}']));
/// ```
#[inline]
pub fn nfd(text: &str) -> impl Iterator<Item = char> + Clone {
    ordered(text.chars()).map(|part| part.character)
}

/// The characters of the NFC form of `text`.
///
/// ```
/// assert!(ucd_tables::normalization::nfc("e\u{302}\u{323}").eq(['ệ']));
/// ```
#[inline]
pub fn nfc(text: &str) -> impl Iterator<Item = char> + Clone {
    Composed::new(ordered(text.chars()))
}

/// The NFD form of `text`, borrowed if it is in that form already.
///
/// ```
/// assert_eq!(ucd_tables::normalization::to_nfd("é"), "e\u{301}");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_nfd(text: &str) -> Cow<'_, str> {
    if is_nfd(text) { Cow::Borrowed(text) } else { nfd(text).collect() }
}

/// The NFC form of `text`, borrowed if it is in that form already.
///
/// ```
/// assert_eq!(ucd_tables::normalization::to_nfc("\u{212B}"), "\u{C5}");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_nfc(text: &str) -> Cow<'_, str> {
    if is_nfc(text) { Cow::Borrowed(text) } else { nfc(text).collect() }
}

/// The answer of a quick check.
///
/// ```
/// use ucd_tables::normalization::{QuickCheck, quick_check_nfc};
/// assert_eq!(quick_check_nfc("q\u{301}"), QuickCheck::Maybe);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum QuickCheck {
    /// The text is in the form.
    Yes,
    /// It is not.
    No,
    /// Only normalising it would tell.
    Maybe,
}

#[inline]
fn quick_check(text: &str, verdict: impl Fn(Canonical) -> QuickCheck) -> QuickCheck {
    let (mut answer, mut last_class) = (QuickCheck::Yes, 0);
    for entry in text.chars().map(canonical) {
        let class = entry.combining_class();
        match verdict(entry) {
            _ if class != 0 && class < last_class => return QuickCheck::No,
            QuickCheck::No => return QuickCheck::No,
            QuickCheck::Maybe => answer = QuickCheck::Maybe,
            QuickCheck::Yes => {}
        }
        last_class = class;
    }
    answer
}

/// Checks for NFC in one pass, by NFC_Quick_Check and the order of the marks.
///
/// ```
/// use ucd_tables::normalization::{QuickCheck, quick_check_nfc};
/// assert_eq!(quick_check_nfc("été"), QuickCheck::Yes);
/// ```
#[inline]
pub fn quick_check_nfc(text: &str) -> QuickCheck {
    quick_check(text, |entry| match entry {
        _ if entry.has(Canonical::NEVER_NFC) => QuickCheck::No,
        _ if entry.has(Canonical::MAYBE_NFC) => QuickCheck::Maybe,
        _ => QuickCheck::Yes,
    })
}

/// Checks for NFD in one pass. The answer is never `Maybe`.
///
/// ```
/// use ucd_tables::normalization::{QuickCheck, quick_check_nfd};
/// assert_eq!(quick_check_nfd("été"), QuickCheck::No);
/// ```
#[inline]
pub fn quick_check_nfd(text: &str) -> QuickCheck {
    quick_check(
        text,
        |entry| if entry.decomposition() == 0 { QuickCheck::Yes } else { QuickCheck::No },
    )
}

/// Whether `text` is in NFC.
///
/// ```
/// use ucd_tables::normalization::is_nfc;
/// assert!(is_nfc("q\u{301}") && !is_nfc("e\u{301}"));
/// ```
#[inline]
pub fn is_nfc(text: &str) -> bool {
    match quick_check_nfc(text) {
        QuickCheck::Maybe => nfc(text).eq(text.chars()),
        certain => certain == QuickCheck::Yes,
    }
}

/// Whether `text` is in NFD.
///
/// ```
/// assert!(ucd_tables::normalization::is_nfd("e\u{301}"));
/// ```
#[inline]
pub fn is_nfd(text: &str) -> bool {
    quick_check_nfd(text) == QuickCheck::Yes
}

/// The first character of the NFC form, and whether more follow.
#[inline]
pub(crate) fn first_composed(text: &str) -> Option<(char, bool)> {
    let first = text.chars().next()?;
    if first.len_utf8() == text.len() && !canonical(first).has(Canonical::NEVER_NFC) {
        return Some((first, false));
    }
    let mut composed = nfc(text);
    Some((composed.next()?, composed.next().is_some()))
}
