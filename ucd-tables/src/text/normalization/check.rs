//! The quick checks of UAX #15. They look only at the characters that the form's sieve finds.

use super::tables::{Composing, Decomposing};
use crate::layout::entries::RecordHead;
use crate::text::rewrite::Replacements;
use crate::text::scan::sieve::Sieve;

/// The result of a quick check for a normalization form, such as
/// [`quick_check_nfc`](super::quick_check_nfc).
///
/// ```
/// use ucd_tables::normalization::{QuickCheck, quick_check_nfc};
/// assert_eq!(quick_check_nfc("q\u{301}"), QuickCheck::Maybe);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum QuickCheck {
    /// The text is in the form.
    Yes,
    /// The text is not in the form.
    No,
    /// The text may be in the form. A full test, such as [`is_nfc`](super::is_nfc), decides.
    Maybe,
}

#[inline]
pub(super) fn decomposed<R: Decomposing>(text: &str) -> QuickCheck {
    check::<R, R::Sieve>(text, RecordHead::REPLACED | RecordHead::SYLLABLE, 0)
}

#[inline]
pub(super) fn composed<R: Composing>(text: &str) -> QuickCheck {
    check::<R, R::Sieve>(text, RecordHead::NEVER_COMPOSED, RecordHead::MAYBE_COMPOSED)
}

/// Runs a quick check. `no` and `maybe` are the record flags that give those answers.
#[inline(always)]
fn check<R: Replacements, S: Sieve>(text: &str, no: u8, maybe: u8) -> QuickCheck {
    let (mut answer, mut last_end, mut last_class) = (QuickCheck::Yes, 0, 0);
    for hit in S::hits(text) {
        let head = R::record(hit.character).head;
        let class = head.first_class;
        if head.has(no) || hit.start == last_end && class != 0 && class < last_class {
            return QuickCheck::No;
        }
        if head.has(maybe) {
            answer = QuickCheck::Maybe;
        }
        (last_end, last_class) = (hit.end, class);
    }
    answer
}
