//! Whole-window operations on eight bytes at a time, for any processor.

use super::{Bytes, Masks, WIDTH};
use crate::text::vector::Portable;

const ONES: u64 = u64::MAX / 0xFF;
const LOW_BITS: u64 = ONES * 0x7F;

/// Gathers the top bit that `test` leaves in each of the first 64 bytes.
#[inline(always)]
fn mask(bytes: &[u8], test: impl Fn(u64) -> u64) -> u64 {
    let gather = |bytes| {
        (test(u64::from_le_bytes(bytes)) & !LOW_BITS).wrapping_mul(0x0002_0408_1020_4081) >> 56
    };
    bytes[..WIDTH].as_chunks().0.iter().rev().fold(0, |mask, &bytes| mask << 8 | gather(bytes))
}

impl Masks for Portable {
    #[inline(always)]
    fn at_least(self, bytes: &Bytes, least: u8) -> u64 {
        mask(bytes, |bytes| bytes & ((bytes & LOW_BITS) + ONES * u64::from(least.wrapping_neg())))
    }

    #[inline(always)]
    fn equal_to(self, bytes: &Bytes, offset: usize, byte: u8) -> u64 {
        mask(&bytes[offset..], |bytes| {
            let difference = bytes ^ (ONES * u64::from(byte));
            !(((difference & LOW_BITS) + LOW_BITS) | difference)
        })
    }

    #[inline(always)]
    fn is_ascii<const COUNT: usize>(self, blocks: &[[u8; WIDTH]; COUNT]) -> bool {
        let words = blocks.as_flattened().as_chunks().0.iter();
        words.fold(0, |all, &bytes| all | u64::from_le_bytes(bytes)) & !LOW_BITS == 0
    }
}
