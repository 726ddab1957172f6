//! Decodes UTF-16, in which a lone surrogate is that code point.

use super::{CodeUnit, CodeUnits};
use crate::layout::code_point::CodePoint;

#[inline(always)]
fn is_pair(high: u16, low: u16) -> bool {
    (high & 0xFC00 == 0xD800) & (low & 0xFC00 == 0xDC00)
}

impl CodeUnit for u16 {
    #[inline(always)]
    fn wrap(units: &[u16]) -> CodeUnits<'_> {
        CodeUnits::Utf16(units)
    }

    #[inline(always)]
    fn decode(units: &[u16]) -> (Option<CodePoint>, usize) {
        let (value, len) = match *units {
            [high, low, ..] if is_pair(high, low) => {
                (0x1_0000 + (u32::from(high & 0x3FF) << 10 | u32::from(low & 0x3FF)), 2)
            }
            _ => (units[0].into(), 1),
        };
        (Some(CodePoint::saturating(value)), len)
    }

    #[inline(always)]
    fn start_of_character(units: &[u16], at: usize) -> usize {
        at - usize::from(at > 0 && is_pair(units[at - 1], units[at]))
    }
}
