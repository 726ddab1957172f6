//! SSE2, which every x86-64 processor has, and SSSE3, which adds a shuffle to it.

use core::arch::x86_64::*;

use super::avx2::has_features;
use super::{Instructions, Vector};

/// The 128-bit instructions. This module is compiled only where SSE2 is on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sse<const SSSE3: bool>(());

pub(super) type Sse2 = Sse<false>;
pub(super) type Ssse3 = Sse<true>;

impl Default for Sse2 {
    #[inline(always)]
    fn default() -> Self {
        Self(())
    }
}

impl<const SSSE3: bool> Instructions for Sse<SSSE3> {
    #[inline(always)]
    fn detect() -> Option<Self> {
        (!SSSE3 || has_features!("ssse3")).then_some(Self(()))
    }

    #[inline(always)]
    fn enabled<R>(self, work: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "ssse3")]
        fn with_ssse3<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: only `detect` makes an `Ssse3`, and it checked the feature.
        if SSSE3 { unsafe { with_ssse3(work) } } else { work() }
    }
}

// SAFETY: the registers are 64 plain bytes.
unsafe impl<const SSSE3: bool> Vector for Sse<SSSE3> {
    const SHUFFLES: bool = SSSE3;

    type Register = __m128i;
    type Registers = [__m128i; 4];

    #[inline(always)]
    fn splat(self, byte: u8) -> Self::Registers {
        // SAFETY: `self` is proof of SSE2.
        unsafe { [_mm_set1_epi8(byte as i8); 4] }
    }

    #[inline(always)]
    fn and(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_and_si128(left, right) }
    }

    #[inline(always)]
    fn or(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_or_si128(left, right) }
    }

    #[inline(always)]
    fn xor(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_xor_si128(left, right) }
    }

    #[inline(always)]
    fn equal(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_cmpeq_epi8(left, right) }
    }

    #[inline(always)]
    fn greater_signed(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_cmpgt_epi8(left, right) }
    }

    #[inline(always)]
    fn saturating_sub(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_subs_epu8(left, right) }
    }

    #[inline(always)]
    fn max(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_max_epu8(left, right) }
    }

    #[inline(always)]
    fn shift_left<const BITS: i32>(self, bytes: __m128i) -> __m128i {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_slli_epi16::<BITS>(bytes) }
    }

    #[inline(always)]
    fn shift_right<const BITS: i32>(self, bytes: __m128i) -> __m128i {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_srli_epi16::<BITS>(bytes) }
    }

    #[inline(always)]
    fn interleave(self, even: __m128i, odd: __m128i) -> [__m128i; 2] {
        // SAFETY: `self` is proof of SSE2.
        unsafe { [_mm_unpacklo_epi8(even, odd), _mm_unpackhi_epi8(even, odd)] }
    }

    #[inline(always)]
    fn shuffle(self, table: [u64; 2], indices: __m128i) -> Option<__m128i> {
        if !SSSE3 {
            return None;
        }
        // SAFETY: `self` is proof of SSSE3.
        unsafe { Some(_mm_shuffle_epi8(_mm_set_epi64x(table[1] as i64, table[0] as i64), indices)) }
    }

    #[inline(always)]
    fn top_bits(self, registers: Self::Registers) -> u64 {
        // SAFETY: `self` is proof of SSE2.
        unsafe {
            let part = |index: usize| (_mm_movemask_epi8(registers[index]) as u64) << (16 * index);
            part(0) | part(1) | part(2) | part(3)
        }
    }

    #[inline(always)]
    fn register_top_bits(self, bytes: __m128i) -> u32 {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_movemask_epi8(bytes) as u32 }
    }

    #[inline(always)]
    fn has_top_bit(self, bytes: __m128i) -> bool {
        // SAFETY: `self` is proof of SSE2.
        unsafe { _mm_movemask_epi8(bytes) != 0 }
    }
}
