//! Whole-window operations in SSE2, which every x86-64 processor has.

#![allow(unsafe_code)]

use core::arch::x86_64::*;

use super::{WIDTH, Window};

/// The 16 bytes from `start`.
#[inline(always)]
fn load(window: &Window, start: usize) -> __m128i {
    // SAFETY: the slice has the 16 bytes, and this load needs no alignment.
    unsafe { _mm_loadu_si128(window[start..][..16].as_ptr().cast()) }
}

#[inline(always)]
fn mask(window: &Window, test: impl Fn(__m128i) -> __m128i) -> u64 {
    // SAFETY: this module is compiled only where SSE2 is on.
    let part = |start| unsafe { _mm_movemask_epi8(test(load(window, start))) as u64 } << start;
    part(0) | part(16) | part(32) | part(48)
}

/// The bytes from `least` up, which must be past ASCII.
#[inline(always)]
pub(crate) fn at_least(window: &Window, least: u8) -> u64 {
    // SAFETY: as in `mask`.
    mask(window, |bytes| unsafe { _mm_subs_epu8(bytes, _mm_set1_epi8((least - 0x80) as i8)) })
}

/// The bytes that equal `byte`.
#[cfg(any(test, feature = "segmentation"))]
#[inline(always)]
pub(crate) fn equal_to(window: &Window, byte: u8) -> u64 {
    // SAFETY: as in `mask`.
    mask(window, |bytes| unsafe { _mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte as i8)) })
}

/// Decodes at every place as if a character of up to three bytes started there.
#[inline(always)]
pub(super) fn decode_all(window: &Window) -> Option<[u16; WIDTH]> {
    let mut all = [0u16; WIDTH];
    for (start, output) in (0..WIDTH).step_by(16).zip(all.as_chunks_mut::<16>().0) {
        let (first, second, third) =
            (load(window, start), load(window, start + 1), load(window, start + 2));
        // SAFETY: as in `mask`; and `output` has the 32 bytes, which need no alignment.
        unsafe {
            let keep = |bytes, bits: u8| _mm_and_si128(bytes, _mm_set1_epi8(bits as i8));
            let choose =
                |test, yes, no| _mm_or_si128(_mm_and_si128(test, yes), _mm_andnot_si128(test, no));
            let is_wide = _mm_cmplt_epi8(first, _mm_setzero_si128());
            let has_three = _mm_cmpgt_epi8(first, _mm_set1_epi8(0xDF_u8 as i8));
            let (middle, last) =
                (choose(has_three, second, first), choose(has_three, third, second));
            let top = _mm_and_si128(has_three, keep(_mm_slli_epi16::<4>(first), 0xF0));
            let high =
                _mm_and_si128(is_wide, _mm_or_si128(top, keep(_mm_srli_epi16::<2>(middle), 0x0F)));
            let low = choose(
                is_wide,
                _mm_or_si128(keep(_mm_slli_epi16::<6>(middle), 0xC0), keep(last, 0x3F)),
                first,
            );
            let output = output.as_mut_ptr().cast::<__m128i>();
            _mm_storeu_si128(output, _mm_unpacklo_epi8(low, high));
            _mm_storeu_si128(output.add(1), _mm_unpackhi_epi8(low, high));
        }
    }
    Some(all)
}
