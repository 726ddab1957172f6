//! Confusable detection (UTS #39, section 4).

#![allow(dead_code, unreachable_pub, reason = "tables without confusables.txt give none of it out")]

use crate::normalization::tables::Decomposing;
use crate::normalization::{decomposed, nfd};
use crate::text::rewrite::replacements;
use crate::text::scan::sieve::sieve;

replacements! {
    /// For text in NFD: the NFD form of each prototype, and nothing for what is default ignorable.
    Prototypes = security::{PROTOTYPE_OFFSETS, PROTOTYPE_RECORDS}
}

sieve!(PrototypeSieve = security::PROTOTYPE_SIEVE);

impl Decomposing for Prototypes {
    type Sieve = PrototypeSieve;
}

/// The characters of the skeleton of `text`, which texts that look alike have in common.
///
/// This is the `internalSkeleton` of UTS #39: NFD, less the default ignorable characters, with each
/// character replaced by its prototype, and NFD again. It does no bidi reordering, so it misses texts
/// that look alike only once they are laid out in both directions.
///
/// A skeleton is for comparing, not for showing, and changes from one Unicode version to the next.
///
/// ```
/// assert!(ucd_tables::security::skeleton("\u{440}aypa1").eq("paypal".chars()));
/// ```
#[inline]
pub fn skeleton(text: &str) -> impl Iterator<Item = char> + Clone {
    decomposed::<Prototypes, _>(nfd(text))
}

/// The [`skeleton`] of `text`, borrowed if no step changes the text.
///
/// ```
/// assert_eq!(ucd_tables::security::to_skeleton("modern"), "rnodern");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn to_skeleton(text: &str) -> alloc::borrow::Cow<'_, str> {
    use alloc::borrow::Cow::{Borrowed, Owned};

    use crate::normalization::to_decomposed::to_decomposed;

    let decomposed = crate::normalization::to_nfd(text);
    match to_decomposed::<Prototypes>(&decomposed) {
        Borrowed(_) => decomposed,
        Owned(skeleton) => Owned(skeleton),
    }
}

/// Whether the two texts have the same [`skeleton`]. Any text is confusable with itself.
///
/// ```
/// use ucd_tables::security::are_confusable;
/// assert!(are_confusable("scope", "\u{455}\u{441}\u{43E}\u{440}\u{435}"));
/// assert!(!are_confusable("scope", "slope"));
/// ```
#[inline]
pub fn are_confusable(left: &str, right: &str) -> bool {
    skeleton(left).eq(skeleton(right))
}
