//! Looks at UTF-8 text 64 bytes at a time, with a bit for each byte.
//!
//! The length of the next character is too irregular to predict, so the loops that matter walk the
//! bits of a mask and decode without branching.

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
pub(crate) use portable::*;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) use sse2::*;

use crate::layout::code_point::CodePoint;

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

/// Calls `visit` with the place and the character at each of `starts`, in order.
#[inline(always)]
pub(crate) fn for_each_character(
    window: &Window,
    starts: u64,
    mut visit: impl FnMut(usize, CodePoint),
) {
    /// Fewer characters than this are quicker to decode one by one.
    const WORTH_DECODING_ALL: usize = 6;
    let has_many = (1..WORTH_DECODING_ALL).fold(starts, |rest, _| rest & rest.wrapping_sub(1)) != 0;
    if has_many
        && at_least(window, 0xF0) == 0
        && let Some(all) = decode_all(window)
    {
        places(starts)
            .for_each(|place| visit(place, CodePoint::saturating(all[place % WIDTH].into())));
    } else {
        places(starts).for_each(|place| visit(place, decode(window, place)));
    }
}

/// The bytes that are not ASCII, and those of them that continue a character.
#[inline(always)]
pub(crate) fn classify(window: &Window) -> (u64, u64) {
    let high = at_least(window, 0x80);
    (high, high & !at_least(window, 0xC0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_decodes_whatever_follows_it() {
        for character in '\0'..=char::MAX {
            let (mut window, place) = ([0xBF; REACH], character as usize % WIDTH);
            character.encode_utf8(&mut window[place..]);
            assert_eq!(decode(&window, place), CodePoint::of(character));
            for all in [decode_all(&window), portable::decode_all(&window)].into_iter().flatten() {
                assert!(character.len_utf8() == 4 || u32::from(all[place]) == u32::from(character));
            }
        }
    }

    #[test]
    fn masks_mark_the_right_bytes_on_any_processor() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let window: Window = core::array::from_fn(|_| random.u8(..));
            let (byte, least) = (window[random.usize(..WIDTH)], random.u8(0x80..));
            let plain = |test: &dyn Fn(u8) -> bool| {
                (0..WIDTH).map(|place| u64::from(test(window[place])) << place).sum()
            };
            assert_eq!(
                [equal_to(&window, byte), portable::equal_to(&window, byte)],
                [plain(&|found| found == byte); 2]
            );
            assert_eq!(
                [at_least(&window, least), portable::at_least(&window, least)],
                [plain(&|found| found >= least); 2]
            );
        }
    }
}
