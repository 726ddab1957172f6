//! Whole-window operations on eight bytes at a time, for any processor.

use super::{WIDTH, Window};

const ONES: u64 = u64::MAX / 0xFF;
const LOW_BITS: u64 = ONES * 0x7F;

/// Gathers the top bit that `test` leaves in each byte.
#[inline(always)]
fn mask(window: &Window, test: impl Fn(u64) -> u64) -> u64 {
    let gather = |bytes| {
        (test(u64::from_le_bytes(bytes)) & !LOW_BITS).wrapping_mul(0x0002_0408_1020_4081) >> 56
    };
    window.as_chunks().0.iter().rev().fold(0, |mask, &bytes| mask << 8 | gather(bytes))
}

/// The bytes from `least` up, which must be past ASCII.
#[inline(always)]
pub(crate) fn at_least(window: &Window, least: u8) -> u64 {
    mask(window, |bytes| bytes & ((bytes & LOW_BITS) + ONES * u64::from(least.wrapping_neg())))
}

/// The bytes that equal `byte`.
#[cfg(any(test, feature = "segmentation"))]
#[inline(always)]
pub(crate) fn equal_to(window: &Window, byte: u8) -> u64 {
    mask(window, |bytes| {
        let difference = bytes ^ (ONES * u64::from(byte));
        !(((difference & LOW_BITS) + LOW_BITS) | difference)
    })
}

/// Without vectors, it is no quicker to decode every place at once.
#[inline(always)]
pub(super) fn decode_all(_: &Window) -> Option<[u16; WIDTH]> {
    None
}
