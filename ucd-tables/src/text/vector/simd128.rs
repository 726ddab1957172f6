//! The 128-bit vectors of WebAssembly.

use core::arch::wasm32::*;

use super::{Instructions, Vector};

/// This module is compiled only where simd128 is on.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Simd128(());

impl Instructions for Simd128 {
    #[inline(always)]
    fn detect() -> Option<Self> {
        Some(Self(()))
    }
}

// SAFETY: the registers are 64 plain bytes.
unsafe impl Vector for Simd128 {
    type Register = v128;
    type Registers = [v128; 4];

    #[inline(always)]
    fn splat(self, byte: u8) -> Self::Registers {
        [u8x16_splat(byte); 4]
    }

    #[inline(always)]
    fn and(self, left: v128, right: v128) -> v128 {
        v128_and(left, right)
    }

    #[inline(always)]
    fn or(self, left: v128, right: v128) -> v128 {
        v128_or(left, right)
    }

    #[inline(always)]
    fn xor(self, left: v128, right: v128) -> v128 {
        v128_xor(left, right)
    }

    #[inline(always)]
    fn equal(self, left: v128, right: v128) -> v128 {
        u8x16_eq(left, right)
    }

    #[inline(always)]
    fn greater_signed(self, left: v128, right: v128) -> v128 {
        i8x16_gt(left, right)
    }

    #[inline(always)]
    fn saturating_sub(self, left: v128, right: v128) -> v128 {
        u8x16_sub_sat(left, right)
    }

    #[inline(always)]
    fn max(self, left: v128, right: v128) -> v128 {
        u8x16_max(left, right)
    }

    #[inline(always)]
    fn shift_left<const BITS: i32>(self, bytes: v128) -> v128 {
        u16x8_shl(bytes, BITS as u32)
    }

    #[inline(always)]
    fn shift_right<const BITS: i32>(self, bytes: v128) -> v128 {
        u16x8_shr(bytes, BITS as u32)
    }

    #[inline(always)]
    fn interleave(self, even: v128, odd: v128) -> [v128; 2] {
        [
            u8x16_shuffle::<0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23>(even, odd),
            u8x16_shuffle::<8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31>(
                even, odd,
            ),
        ]
    }

    #[inline(always)]
    fn shuffle(self, table: [u64; 2], indices: v128) -> Option<v128> {
        Some(u8x16_swizzle(u64x2(table[0], table[1]), indices))
    }

    #[inline(always)]
    fn top_bits(self, registers: Self::Registers) -> u64 {
        let part = |index: usize| u64::from(u8x16_bitmask(registers[index])) << (16 * index);
        part(0) | part(1) | part(2) | part(3)
    }

    #[inline(always)]
    fn register_top_bits(self, bytes: v128) -> u32 {
        u8x16_bitmask(bytes).into()
    }

    #[inline(always)]
    fn has_top_bit(self, bytes: v128) -> bool {
        u8x16_bitmask(bytes) != 0
    }
}
