//! Converts the case of a text, looking up only the non-ASCII characters that change. ASCII letters
//! are converted in bulk while the text between those characters is copied.

use alloc::borrow::Cow;

use super::mappings::{Conversion, Fold, Lower, Upper};
use crate::text::rewrite::{AsciiCase, Output};
use crate::text::scan::sieve::{BeyondAscii, Sieve, sieve};
use crate::text::window::Letters;

sieve!(LowerSieve = case::LOWER_SIEVE);
sieve!(UpperSieve = case::UPPER_SIEVE);
sieve!(FoldSieve = case::FOLD_SIEVE);

/// Applies the conversion `C`. `S` must be the set of characters that `C` changes.
#[inline(always)]
pub(super) fn convert<C: Conversion + AsciiCase, S: Sieve>(text: &str) -> Cow<'_, str> {
    Output::<C>::of(
        text,
        #[inline(always)]
        |output| {
            for hit in BeyondAscii::<S>::hits(text) {
                output.apply(hit.start..hit.end, C::change(text, hit.start, hit.character));
            }
        },
    )
}

impl AsciiCase for Lower {
    const CHANGES: Option<Letters> = Some(Letters::CAPITAL);
}

impl AsciiCase for Upper {
    const CHANGES: Option<Letters> = Some(Letters::SMALL);
}

impl AsciiCase for Fold {
    const CHANGES: Option<Letters> = Some(Letters::CAPITAL);
}
