//! Confusable detection (UTS #39, section 4).

#![allow(dead_code, unreachable_pub, reason = "tables without confusables.txt give none of it out")]

use crate::normalization::tables::Decomposing;
use crate::normalization::{decomposed, nfd};
use crate::text::rewrite::replacements;
use crate::text::scan::sieve::sieve;

replacements! {
    /// The NFD form of each character's prototype, or nothing for a default ignorable. The input
    /// must be in NFD.
    Prototypes = security::{PROTOTYPE_OFFSETS, PROTOTYPE_RECORDS}
}

sieve!(PrototypeSieve = security::PROTOTYPE_SIEVE);

impl Decomposing for Prototypes {
    type Sieve = PrototypeSieve;
}

/// Returns an iterator over the skeleton of `text`, a string that lookalike texts have in common.
///
/// This is the `internalSkeleton` of UTS #39: apply NFD, remove default ignorable characters,
/// replace each character by its prototype in confusables.txt, and apply NFD again. It does no bidi
/// reordering, so it misses texts that look alike only after bidirectional layout.
///
/// A skeleton is for comparison, not for display, and changes between Unicode versions.
///
/// ```
/// assert!(ucd_tables::security::skeleton("\u{440}aypa1").eq("paypal".chars()));
/// ```
#[inline]
pub fn skeleton(text: &str) -> impl Iterator<Item = char> + Clone {
    decomposed::<Prototypes, _>(nfd(text))
}

/// Returns the [`skeleton`] of `text` as a string, borrowing the text if no step changes it.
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

/// Returns whether two texts look alike, that is, have the same [`skeleton`].
///
/// Every text is confusable with itself.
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
