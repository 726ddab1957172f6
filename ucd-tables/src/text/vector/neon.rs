//! NEON, on little-endian aarch64.

use core::arch::aarch64::*;

use super::{Instructions, Vector};

/// This module is compiled only where NEON is on.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Neon(());

impl Instructions for Neon {
    #[inline(always)]
    fn detect() -> Option<Self> {
        Some(Self(()))
    }
}

// SAFETY: the registers are 64 plain bytes.
unsafe impl Vector for Neon {
    type Register = uint8x16_t;
    type Registers = [uint8x16_t; 4];

    #[inline(always)]
    fn splat(self, byte: u8) -> Self::Registers {
        // SAFETY: `self` is proof of NEON.
        unsafe { [vdupq_n_u8(byte); 4] }
    }

    #[inline(always)]
    fn and(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` is proof of NEON.
        unsafe { vandq_u8(left, right) }
    }

    #[inline(always)]
    fn or(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` is proof of NEON.
        unsafe { vorrq_u8(left, right) }
    }

    #[inline(always)]
    fn xor(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` is proof of NEON.
        unsafe { veorq_u8(left, right) }
    }

    #[inline(always)]
    fn equal(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` is proof of NEON.
        unsafe { vceqq_u8(left, right) }
    }

    #[inline(always)]
    fn greater_signed(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` is proof of NEON.
        unsafe { vcgtq_s8(vreinterpretq_s8_u8(left), vreinterpretq_s8_u8(right)) }
    }

    #[inline(always)]
    fn saturating_sub(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` is proof of NEON.
        unsafe { vqsubq_u8(left, right) }
    }

    #[inline(always)]
    fn max(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` is proof of NEON.
        unsafe { vmaxq_u8(left, right) }
    }

    #[inline(always)]
    fn shift_left<const BITS: i32>(self, bytes: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` is proof of NEON.
        unsafe { vshlq_n_u8::<BITS>(bytes) }
    }

    #[inline(always)]
    fn shift_right<const BITS: i32>(self, bytes: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` is proof of NEON.
        unsafe { vshrq_n_u8::<BITS>(bytes) }
    }

    #[inline(always)]
    fn interleave(self, even: uint8x16_t, odd: uint8x16_t) -> [uint8x16_t; 2] {
        // SAFETY: `self` is proof of NEON.
        unsafe { [vzip1q_u8(even, odd), vzip2q_u8(even, odd)] }
    }

    #[inline(always)]
    fn shuffle(self, table: [u64; 2], indices: uint8x16_t) -> Option<uint8x16_t> {
        // SAFETY: `self` is proof of NEON.
        unsafe {
            Some(vqtbl1q_u8(vcombine_u8(vcreate_u8(table[0]), vcreate_u8(table[1])), indices))
        }
    }

    #[inline(always)]
    fn top_bits(self, registers: Self::Registers) -> u64 {
        // SAFETY: `self` is proof of NEON.
        unsafe {
            // No instruction gathers bits. Each byte takes its weight among eight neighbours, and three
            // rounds of adding pairs sum the weights.
            let weights = vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201));
            let weighed =
                |index: usize| vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(registers[index])), weights);
            let fours =
                vpaddq_u8(vpaddq_u8(weighed(0), weighed(1)), vpaddq_u8(weighed(2), weighed(3)));
            vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpaddq_u8(fours, fours)))
        }
    }

    #[inline(always)]
    fn register_top_bits(self, bytes: uint8x16_t) -> u32 {
        // SAFETY: `self` is proof of NEON.
        unsafe {
            // Each byte takes its weight among eight neighbours, and each half is summed.
            let weights = vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201));
            let weighed = vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(bytes)), weights);
            u32::from(vaddv_u8(vget_low_u8(weighed)))
                | u32::from(vaddv_u8(vget_high_u8(weighed))) << 8
        }
    }

    #[inline(always)]
    fn has_top_bit(self, bytes: uint8x16_t) -> bool {
        // SAFETY: `self` is proof of NEON.
        unsafe { vmaxvq_u8(bytes) >= 0x80 }
    }
}
