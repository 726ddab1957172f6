//! Looks at UTF-8 text 64 bytes at a time, with a bit for each byte.
//!
//! The length of the next character is too irregular to predict, so the loops that matter walk the
//! bits of a mask and decode without branching.

use crate::shared::code_point::CodePoint;

pub(crate) const WIDTH: usize = 64;
/// A character that starts in the window may end past it.
pub(crate) const REACH: usize = WIDTH + 4;

pub(crate) type Window = [u8; REACH];

/// Calls `look` with the window at `start`, filled with zeros past the end of `text`, and with the
/// mask of the bytes that are text.
#[inline(always)]
pub(crate) fn with_window<T>(text: &str, start: usize, look: impl FnOnce(&Window, u64) -> T) -> T {
    let rest = &text.as_bytes()[start..];
    let padded;
    let (window, valid) = match rest.first_chunk() {
        Some(window) => (window, !0),
        None => {
            padded = pad(rest);
            (&padded, 1u64.checked_shl(rest.len() as u32).unwrap_or(0).wrapping_sub(1))
        }
    };
    look(window, valid)
}

#[inline(never)]
fn pad(tail: &[u8]) -> Window {
    let mut window = [0; REACH];
    window[..tail.len()].copy_from_slice(tail);
    window
}

/// The places of the set bits of `mask`, from the lowest.
#[inline(always)]
pub(crate) fn places(mut mask: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let place = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(place)
    })
}

/// The character that starts at `place`.
#[inline(always)]
pub(crate) fn decode(window: &Window, place: usize) -> CodePoint {
    /// By the high half of the first byte: the bits that carry the value, and how many are spare.
    const SHAPES: [(u32, u32); 16] = {
        let mut shapes = [(0x7F00_0000, 18); 16];
        (shapes[0xC], shapes[0xD]) = ((0x1F3F_0000, 12), (0x1F3F_0000, 12));
        (shapes[0xE], shapes[0xF]) = ((0x0F3F_3F00, 6), (0x073F_3F3F, 0));
        shapes
    };
    let bytes = &window[place % WIDTH..][..4];
    let (payload, spare) = SHAPES[usize::from(bytes[0] >> 4)];
    let bits = u32::from_be_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]) & payload;
    let halves = (bits & 0x00FF_00FF) | (bits & 0xFF00_FF00) >> 2;
    CodePoint::saturating(((halves & 0xFFFF) | (halves >> 16) << 12) >> spare)
}

/// The bytes that are not ASCII, and those of them that continue a character.
#[inline(always)]
pub(crate) fn classify(window: &Window) -> (u64, u64) {
    let high = high_bits(window, |bytes| bytes);
    (high, high & !high_bits(window, |bytes| bytes << 1))
}

/// The bytes that equal `byte`, which must be ASCII.
#[cfg(feature = "segmentation")]
#[inline(always)]
pub(crate) fn equal_to(window: &Window, byte: u8) -> u64 {
    const ONES: u64 = u64::MAX / 0xFF;
    let differs =
        |bytes: u64| (((bytes ^ (ONES * u64::from(byte))) & (ONES * 0x7F)) + ONES * 0x7F) | bytes;
    !high_bits(window, differs)
}

/// The top bit of each byte, after `change` has had them in groups of eight.
#[inline(always)]
fn high_bits(window: &Window, change: impl Fn(u64) -> u64) -> u64 {
    let groups = window.as_chunks().0;
    let group = |index: usize| change(u64::from_le_bytes(groups[index]));
    (0..4).fold(0, |mask, pair| mask | gather(group(2 * pair), group(2 * pair + 1)) << (16 * pair))
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
#[allow(unsafe_code)]
fn gather(low: u64, high: u64) -> u64 {
    use core::arch::x86_64::{_mm_movemask_epi8, _mm_set_epi64x};
    // SAFETY: this is compiled only where SSE2 is on.
    unsafe { _mm_movemask_epi8(_mm_set_epi64x(high as i64, low as i64)) as u64 }
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use portable_gather as gather;

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
#[inline(always)]
fn portable_gather(low: u64, high: u64) -> u64 {
    let eight =
        |bytes: u64| (bytes & 0x8080_8080_8080_8080).wrapping_mul(0x0002_0408_1020_4081) >> 56;
    eight(low) | eight(high) << 8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_decodes_whatever_follows_it() {
        for character in '\0'..=char::MAX {
            let mut window = [0xBF; REACH];
            character.encode_utf8(&mut window[WIDTH - 1..]);
            assert_eq!(decode(&window, WIDTH - 1), CodePoint::of(character));
        }
    }

    #[test]
    fn both_ways_of_gathering_take_the_top_bit_of_each_byte() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..1000 {
            let bytes = random.u128(..);
            let expected =
                (0..16).fold(0, |mask, byte| mask | ((bytes >> (8 * byte + 7)) as u64 & 1) << byte);
            let (low, high) = (bytes as u64, (bytes >> 64) as u64);
            assert_eq!((gather(low, high), portable_gather(low, high)), (expected, expected));
        }
    }
}
