//! Whole-window operations on eight bytes at a time, for any processor.

use super::{Bytes, Letters, Masks, WIDTH};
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

/// Sets the top bit of the bytes from `least` up, which must be past ASCII.
#[inline(always)]
fn at_least(bytes: u64, least: u8) -> u64 {
    bytes & ((bytes & LOW_BITS) + ONES * u64::from(least.wrapping_neg()))
}

impl Masks for Portable {
    #[inline(always)]
    fn at_least(self, bytes: &Bytes, least: u8) -> u64 {
        mask(bytes, |bytes| at_least(bytes, least))
    }

    #[inline(always)]
    fn equal_to(self, bytes: &Bytes, byte: u8) -> u64 {
        mask(bytes, |bytes| {
            let difference = bytes ^ (ONES * u64::from(byte));
            !(((difference & LOW_BITS) + LOW_BITS) | difference)
        })
    }

    #[inline(always)]
    fn between(self, bytes: &Bytes, first: u8, last: u8) -> u64 {
        // With its top bit flipped, ASCII is in the range that `at_least` can test.
        let from = |bytes: u64, least: u8| at_least(bytes ^ !LOW_BITS, least + 0x80);
        mask(bytes, |bytes| from(bytes, first) ^ from(bytes, last + 1))
    }

    #[inline(always)]
    fn all_below<const COUNT: usize>(self, blocks: &[[u8; WIDTH]; COUNT], limit: u8) -> bool {
        let words = blocks.as_flattened().as_chunks().0.iter();
        words.fold(0, |all, &bytes| all | at_least(u64::from_le_bytes(bytes), limit)) & !LOW_BITS
            == 0
    }

    #[inline(always)]
    fn has_any(self, block: &[u8; WIDTH], letters: Letters) -> bool {
        block.as_chunks().0.iter().any(|&word| letters.flip_case(word) != word)
    }

    #[inline(always)]
    fn flip_case(self, block: &[u8; WIDTH], letters: Letters) -> [u8; WIDTH] {
        let mut block = *block;
        block.as_chunks_mut().0.iter_mut().for_each(|word| *word = letters.flip_case(*word));
        block
    }
}
