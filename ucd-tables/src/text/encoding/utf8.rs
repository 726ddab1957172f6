//! Decodes bytes that may be ill-formed UTF-8, by table 3-7 of the Unicode Standard.

use super::{CodeUnit, CodeUnits};
use crate::layout::code_point::CodePoint;

impl CodeUnit for u8 {
    #[inline(always)]
    fn wrap(bytes: &[u8]) -> CodeUnits<'_> {
        CodeUnits::Bytes(bytes)
    }

    #[inline(always)]
    fn decode(bytes: &[u8]) -> (Option<CodePoint>, usize) {
        let lead = bytes[0];
        // The narrower ranges of a second byte rule out overlong forms, surrogates and numbers
        // past U+10FFFF.
        let (len, mut allowed) = match lead {
            0x00..=0x7F => return (Some(CodePoint::of(lead.into())), 1),
            0xC2..=0xDF => (2, (0x80, 0xBF)),
            0xE0 => (3, (0xA0, 0xBF)),
            0xED => (3, (0x80, 0x9F)),
            0xE1..=0xEF => (3, (0x80, 0xBF)),
            0xF0 => (4, (0x90, 0xBF)),
            0xF1..=0xF3 => (4, (0x80, 0xBF)),
            0xF4 => (4, (0x80, 0x8F)),
            _ => return (None, 1),
        };
        let mut value = u32::from(lead & 0x7F >> len);
        for read in 1..len {
            match bytes.get(read) {
                Some(&byte) if (allowed.0..=allowed.1).contains(&byte) => {
                    value = value << 6 | u32::from(byte & 0x3F);
                }
                _ => return (None, read),
            }
            allowed = (0x80, 0xBF);
        }
        (Some(CodePoint::saturating(value)), len)
    }

    #[inline(always)]
    fn start_of_character(bytes: &[u8], at: usize) -> usize {
        let is_continuation = |place: usize| bytes[place] & 0xC0 == 0x80;
        if !is_continuation(at) {
            return at;
        }
        // A continuation byte that the nearest lead does not reach is a character of its own.
        let lead = (at.saturating_sub(3)..at).rev().find(|&place| !is_continuation(place));
        lead.filter(|&lead| lead + Self::decode(&bytes[lead..]).1 > at).unwrap_or(at)
    }
}
