//! The three decomposition tables, and the sieve of each normalization form.

use crate::text::rewrite::{Replacements, replacements};
use crate::text::scan::sieve::{Sieve, sieve};

replacements!(Canonical = normalization::{CANONICAL_OFFSETS, CANONICAL_RECORDS});
replacements!(Compatible = normalization::{COMPATIBLE_OFFSETS, COMPATIBLE_RECORDS});
replacements! {
    /// The NFD form of the NFKC_Casefold of each character.
    Casefold = normalization::{CASEFOLD_OFFSETS, CASEFOLD_RECORDS}
}

sieve!(NfdSieve = normalization::NFD_SIEVE);
sieve!(NfkdSieve = normalization::NFKD_SIEVE);
sieve!(NfcSieve = normalization::NFC_SIEVE);
sieve!(NfkcSieve = normalization::NFKC_SIEVE);
sieve!(NfkcCasefoldSieve = normalization::NFKC_CASEFOLD_SIEVE);

/// Replacements that are followed by canonical ordering.
pub(crate) trait Decomposing: Replacements {
    /// The set of characters that are replaced or are marks.
    type Sieve: Sieve;
}

/// Replacements that are followed by canonical ordering and composition.
pub(super) trait Composing: Replacements {
    /// The set of characters whose quick check is not Yes, or that are marks.
    type Sieve: Sieve;
}

impl Decomposing for Canonical {
    type Sieve = NfdSieve;
}

impl Decomposing for Compatible {
    type Sieve = NfkdSieve;
}

impl Composing for Canonical {
    type Sieve = NfcSieve;
}

impl Composing for Compatible {
    type Sieve = NfkcSieve;
}

impl Composing for Casefold {
    type Sieve = NfkcCasefoldSieve;
}
