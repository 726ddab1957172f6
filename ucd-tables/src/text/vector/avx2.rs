//! AVX2, with the bit instructions that came with it.

use core::arch::x86_64::*;
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use super::{Instructions, Vector};

/// Proof that the processor has what the kernels need.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Avx2(());

macro_rules! has_features {
    ($($feature:tt),*) => {{
        #[cfg(feature = "std")]
        let has = $(std::is_x86_feature_detected!($feature))&&*;
        #[cfg(not(feature = "std"))]
        let has = cfg!(all($(target_feature = $feature),*));
        has
    }};
}

pub(super) use has_features;

/// What is known of AVX2. A short scan would notice the four tests that this saves.
static SUPPORT: AtomicU8 = AtomicU8::new(UNTESTED);
const UNTESTED: u8 = 0;
const ABSENT: u8 = 1;
const PRESENT: u8 = 2;

#[cold]
fn test_support() -> bool {
    let is_present = has_features!("avx2", "bmi1", "bmi2", "popcnt");
    SUPPORT.store(if is_present { PRESENT } else { ABSENT }, Relaxed);
    is_present
}

pub(super) fn hidden_during<R>(work: impl FnOnce() -> R) -> R {
    SUPPORT.store(ABSENT, Relaxed);
    let result = work();
    SUPPORT.store(UNTESTED, Relaxed);
    result
}

impl Instructions for Avx2 {
    #[inline(always)]
    fn detect() -> Option<Self> {
        let support = SUPPORT.load(Relaxed);
        (support == PRESENT || support == UNTESTED && test_support()).then_some(Self(()))
    }

    #[inline(always)]
    fn enabled<R>(self, work: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn with_features<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: only `detect` makes an `Avx2`, and it checked these features.
        unsafe { with_features(work) }
    }
}

// SAFETY: the registers are 64 plain bytes.
unsafe impl Vector for Avx2 {
    type Register = __m256i;
    type Registers = [__m256i; 2];

    #[inline(always)]
    fn splat(self, byte: u8) -> Self::Registers {
        // SAFETY: `self` is proof of AVX2.
        unsafe { [_mm256_set1_epi8(byte as i8); 2] }
    }

    #[inline(always)]
    fn and(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_and_si256(left, right) }
    }

    #[inline(always)]
    fn or(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_or_si256(left, right) }
    }

    #[inline(always)]
    fn xor(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_xor_si256(left, right) }
    }

    #[inline(always)]
    fn equal(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_cmpeq_epi8(left, right) }
    }

    #[inline(always)]
    fn greater_signed(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_cmpgt_epi8(left, right) }
    }

    #[inline(always)]
    fn saturating_sub(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_subs_epu8(left, right) }
    }

    #[inline(always)]
    fn max(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_max_epu8(left, right) }
    }

    #[inline(always)]
    fn shift_left<const BITS: i32>(self, bytes: __m256i) -> __m256i {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_slli_epi16::<BITS>(bytes) }
    }

    #[inline(always)]
    fn shift_right<const BITS: i32>(self, bytes: __m256i) -> __m256i {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_srli_epi16::<BITS>(bytes) }
    }

    #[inline(always)]
    fn interleave(self, even: __m256i, odd: __m256i) -> [__m256i; 2] {
        // SAFETY: `self` is proof of AVX2.
        unsafe {
            // Unpacking works inside each half of a register, so the halves are then put in order.
            let (low, high) = (_mm256_unpacklo_epi8(even, odd), _mm256_unpackhi_epi8(even, odd));
            [
                _mm256_permute2x128_si256::<0x20>(low, high),
                _mm256_permute2x128_si256::<0x31>(low, high),
            ]
        }
    }

    #[inline(always)]
    fn shuffle(self, table: [u64; 2], indices: __m256i) -> Option<__m256i> {
        // SAFETY: `self` is proof of AVX2.
        unsafe {
            let table =
                _mm256_broadcastsi128_si256(_mm_set_epi64x(table[1] as i64, table[0] as i64));
            Some(_mm256_shuffle_epi8(table, indices))
        }
    }

    #[inline(always)]
    fn top_bits(self, registers: Self::Registers) -> u64 {
        // SAFETY: `self` is proof of AVX2.
        unsafe {
            u64::from(_mm256_movemask_epi8(registers[0]) as u32)
                | u64::from(_mm256_movemask_epi8(registers[1]) as u32) << 32
        }
    }

    #[inline(always)]
    fn register_top_bits(self, bytes: __m256i) -> u32 {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_movemask_epi8(bytes) as u32 }
    }

    #[inline(always)]
    fn has_top_bit(self, bytes: __m256i) -> bool {
        // SAFETY: `self` is proof of AVX2.
        unsafe { _mm256_movemask_epi8(bytes) != 0 }
    }
}
