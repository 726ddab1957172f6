//! The three decompositions, each of which makes a decomposed form and a composed one.

use ucd_generated::normalization::{
    NFC_SIEVE, NFD_SIEVE, NFKC_CASEFOLD_SIEVE, NFKC_SIEVE, NFKD_SIEVE,
};

use crate::text::rewrite::{Replacements, replacements};
use crate::text::scan::sieve::Sieve;

replacements!(Canonical = normalization::{CANONICAL_OFFSETS, CANONICAL_RECORDS});
replacements!(Compatible = normalization::{COMPATIBLE_OFFSETS, COMPATIBLE_RECORDS});
replacements! {
    /// The NFD form of the NFKC_Casefold of each character.
    Casefold = normalization::{CASEFOLD_OFFSETS, CASEFOLD_RECORDS}
}

/// Replacements that are followed by canonical ordering.
pub(crate) trait Decomposing: Replacements {
    /// The characters that are replaced, and the marks.
    const SIEVE: &'static Sieve;
}

/// Replacements that are followed by canonical ordering and composition.
pub(super) trait Composing: Replacements {
    /// The characters whose quick check is not Yes, and the marks.
    const SIEVE: &'static Sieve;
}

impl Decomposing for Canonical {
    const SIEVE: &'static Sieve = &Sieve::read(NFD_SIEVE);
}

impl Decomposing for Compatible {
    const SIEVE: &'static Sieve = &Sieve::read(NFKD_SIEVE);
}

impl Composing for Canonical {
    const SIEVE: &'static Sieve = &Sieve::read(NFC_SIEVE);
}

impl Composing for Compatible {
    const SIEVE: &'static Sieve = &Sieve::read(NFKC_SIEVE);
}

impl Composing for Casefold {
    const SIEVE: &'static Sieve = &Sieve::read(NFKC_CASEFOLD_SIEVE);
}
