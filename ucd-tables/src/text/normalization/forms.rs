//! The five public functions of each normalization form.

#[cfg(feature = "alloc")]
use alloc::borrow::Cow;

use super::check::{self, QuickCheck};
use super::tables::{Canonical, Casefold, Compatible};
use super::to_composed::is_composed;
use super::{composed, decomposed};
#[cfg(feature = "alloc")]
use super::{to_composed::to_composed, to_decomposed::to_decomposed};

/// Returns an iterator over the NFD form of `text`.
///
/// ```
/// assert!(ucd_tables::normalization::nfd("각").eq("\u{1100}\u{1161}\u{11A8}".chars()));
/// ```
#[inline]
pub fn nfd(text: &str) -> impl Iterator<Item = char> + Clone {
    nfd_chars(text.chars())
}

/// Returns an iterator over the NFD form of any sequence of characters.
///
/// The input iterator is cloned in order to reread a run of combining marks.
///
/// ```
/// assert!(ucd_tables::normalization::nfd_chars("각".chars()).eq("\u{1100}\u{1161}\u{11A8}".chars()));
/// ```
#[inline]
pub fn nfd_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone
where
    I: IntoIterator<Item = char, IntoIter: Clone>,
{
    decomposed::<Canonical, _>(characters.into_iter())
}

/// Converts `text` to NFD (canonical decomposition), borrowing it if it is already in that form.
///
/// ```
/// assert_eq!(ucd_tables::normalization::to_nfd("각"), "\u{1100}\u{1161}\u{11A8}");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_nfd(text: &str) -> Cow<'_, str> {
    to_decomposed::<Canonical>(text)
}

/// Runs the quick check for NFD on `text`. The answer is never `Maybe`.
///
/// ```
/// use ucd_tables::normalization::{QuickCheck, quick_check_nfd};
/// assert_eq!(quick_check_nfd("\u{1100}\u{1161}\u{11A8}"), QuickCheck::Yes);
/// ```
#[inline]
pub fn quick_check_nfd(text: &str) -> QuickCheck {
    check::decomposed::<Canonical>(text)
}

/// Returns whether `text` is in NFD.
///
/// ```
/// use ucd_tables::normalization::is_nfd;
/// assert!(is_nfd("\u{1100}\u{1161}\u{11A8}") && !is_nfd("각"));
/// ```
#[inline]
pub fn is_nfd(text: &str) -> bool {
    quick_check_nfd(text) == QuickCheck::Yes
}

/// Returns an iterator over the NFC form of `text`.
///
/// ```
/// assert!(ucd_tables::normalization::nfc("e\u{302}\u{323}").eq("ệ".chars()));
/// ```
#[inline]
pub fn nfc(text: &str) -> impl Iterator<Item = char> + Clone {
    nfc_chars(text.chars())
}

/// Returns an iterator over the NFC form of any sequence of characters.
///
/// The input iterator is cloned in order to reread a run of combining marks.
///
/// ```
/// assert!(ucd_tables::normalization::nfc_chars("e\u{302}\u{323}".chars()).eq("ệ".chars()));
/// ```
#[inline]
pub fn nfc_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone
where
    I: IntoIterator<Item = char, IntoIter: Clone>,
{
    composed::<Canonical, _>(characters.into_iter())
}

/// Converts `text` to NFC (canonical composition), borrowing it if it is already in that form.
///
/// ```
/// assert_eq!(ucd_tables::normalization::to_nfc("e\u{302}\u{323}"), "ệ");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_nfc(text: &str) -> Cow<'_, str> {
    to_composed::<Canonical>(text)
}

/// Runs the quick check for NFC on `text`, which may answer `Maybe`.
///
/// ```
/// use ucd_tables::normalization::{QuickCheck, quick_check_nfc};
/// assert_eq!(quick_check_nfc("ệ"), QuickCheck::Yes);
/// ```
#[inline]
pub fn quick_check_nfc(text: &str) -> QuickCheck {
    check::composed::<Canonical>(text)
}

/// Returns whether `text` is in NFC.
///
/// ```
/// use ucd_tables::normalization::is_nfc;
/// assert!(is_nfc("ệ") && !is_nfc("e\u{302}\u{323}"));
/// ```
#[inline]
pub fn is_nfc(text: &str) -> bool {
    is_composed::<Canonical>(text)
}

/// Returns an iterator over the NFKD form of `text`.
///
/// ```
/// assert!(ucd_tables::normalization::nfkd("ﬁancé²").eq("fiance\u{301}2".chars()));
/// ```
#[inline]
pub fn nfkd(text: &str) -> impl Iterator<Item = char> + Clone {
    nfkd_chars(text.chars())
}

/// Returns an iterator over the NFKD form of any sequence of characters.
///
/// The input iterator is cloned in order to reread a run of combining marks.
///
/// ```
/// assert!(ucd_tables::normalization::nfkd_chars("ﬁancé²".chars()).eq("fiance\u{301}2".chars()));
/// ```
#[inline]
pub fn nfkd_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone
where
    I: IntoIterator<Item = char, IntoIter: Clone>,
{
    decomposed::<Compatible, _>(characters.into_iter())
}

/// Converts `text` to NFKD (compatibility decomposition), borrowing it if it is already in that form.
///
/// ```
/// assert_eq!(ucd_tables::normalization::to_nfkd("ﬁancé²"), "fiance\u{301}2");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_nfkd(text: &str) -> Cow<'_, str> {
    to_decomposed::<Compatible>(text)
}

/// Runs the quick check for NFKD on `text`. The answer is never `Maybe`.
///
/// ```
/// use ucd_tables::normalization::{QuickCheck, quick_check_nfkd};
/// assert_eq!(quick_check_nfkd("fiance\u{301}2"), QuickCheck::Yes);
/// ```
#[inline]
pub fn quick_check_nfkd(text: &str) -> QuickCheck {
    check::decomposed::<Compatible>(text)
}

/// Returns whether `text` is in NFKD.
///
/// ```
/// use ucd_tables::normalization::is_nfkd;
/// assert!(is_nfkd("fiance\u{301}2") && !is_nfkd("ﬁancé²"));
/// ```
#[inline]
pub fn is_nfkd(text: &str) -> bool {
    quick_check_nfkd(text) == QuickCheck::Yes
}

/// Returns an iterator over the NFKC form of `text`.
///
/// ```
/// assert!(ucd_tables::normalization::nfkc("ﬁance\u{301}²").eq("fiancé2".chars()));
/// ```
#[inline]
pub fn nfkc(text: &str) -> impl Iterator<Item = char> + Clone {
    nfkc_chars(text.chars())
}

/// Returns an iterator over the NFKC form of any sequence of characters.
///
/// The input iterator is cloned in order to reread a run of combining marks.
///
/// ```
/// assert!(ucd_tables::normalization::nfkc_chars("ﬁance\u{301}²".chars()).eq("fiancé2".chars()));
/// ```
#[inline]
pub fn nfkc_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone
where
    I: IntoIterator<Item = char, IntoIter: Clone>,
{
    composed::<Compatible, _>(characters.into_iter())
}

/// Converts `text` to NFKC (compatibility composition), borrowing it if it is already in that form.
///
/// ```
/// assert_eq!(ucd_tables::normalization::to_nfkc("ﬁance\u{301}²"), "fiancé2");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_nfkc(text: &str) -> Cow<'_, str> {
    to_composed::<Compatible>(text)
}

/// Runs the quick check for NFKC on `text`, which may answer `Maybe`.
///
/// ```
/// use ucd_tables::normalization::{QuickCheck, quick_check_nfkc};
/// assert_eq!(quick_check_nfkc("fiancé2"), QuickCheck::Yes);
/// ```
#[inline]
pub fn quick_check_nfkc(text: &str) -> QuickCheck {
    check::composed::<Compatible>(text)
}

/// Returns whether `text` is in NFKC.
///
/// ```
/// use ucd_tables::normalization::is_nfkc;
/// assert!(is_nfkc("fiancé2") && !is_nfkc("ﬁance\u{301}²"));
/// ```
#[inline]
pub fn is_nfkc(text: &str) -> bool {
    is_composed::<Compatible>(text)
}

/// Returns an iterator over the NFKC_Casefold form of `text`.
///
/// That is the NFC form of the NFKC_Casefold mapping of each character: NFKC with full case
/// folding, without the default ignorable characters. To compare identifiers, use
/// [`identifier_caseless_eq`](super::identifier_caseless_eq).
///
/// ```
/// assert!(ucd_tables::normalization::nfkc_casefold("Ｍａ\u{AD}ße").eq("masse".chars()));
/// ```
#[inline]
pub fn nfkc_casefold(text: &str) -> impl Iterator<Item = char> + Clone {
    nfkc_casefold_chars(text.chars())
}

/// Returns an iterator over the NFKC_Casefold form of any sequence of characters.
///
/// The input iterator is cloned in order to reread a run of combining marks.
///
/// ```
/// assert!(ucd_tables::normalization::nfkc_casefold_chars("Ｍａ\u{AD}ße".chars()).eq("masse".chars()));
/// ```
#[inline]
pub fn nfkc_casefold_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone
where
    I: IntoIterator<Item = char, IntoIter: Clone>,
{
    composed::<Casefold, _>(characters.into_iter())
}

/// Converts `text` to NFKC_Casefold, borrowing it if it is already in that form.
///
/// ```
/// assert_eq!(ucd_tables::normalization::to_nfkc_casefold("Ｍａ\u{AD}ße"), "masse");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_nfkc_casefold(text: &str) -> Cow<'_, str> {
    to_composed::<Casefold>(text)
}

/// Runs the quick check for NFKC_Casefold on `text`, which may answer `Maybe`.
///
/// ```
/// use ucd_tables::normalization::{QuickCheck, quick_check_nfkc_casefold};
/// assert_eq!(quick_check_nfkc_casefold("masse"), QuickCheck::Yes);
/// ```
#[inline]
pub fn quick_check_nfkc_casefold(text: &str) -> QuickCheck {
    check::composed::<Casefold>(text)
}

/// Returns whether `text` is in NFKC_Casefold.
///
/// ```
/// use ucd_tables::normalization::is_nfkc_casefold;
/// assert!(is_nfkc_casefold("masse") && !is_nfkc_casefold("Ｍａ\u{AD}ße"));
/// ```
#[inline]
pub fn is_nfkc_casefold(text: &str) -> bool {
    is_composed::<Casefold>(text)
}
