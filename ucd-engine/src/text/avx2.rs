//! Finds a member of a [`ByteSet`](super::ByteSet), 32 bytes at a time.
//!
//! A shuffle looks each byte's low four bits up in a table of sixteen entries, and gives zero for a
//! byte whose top bit is set. So one shuffle reads the set's half for ASCII, and one, with that bit
//! flipped, reads the other half. A third turns the next three bits into the bit to test.
//!
//! This is the engine's only `unsafe` code. docs/matcher-performance.md says what it buys, and the test
//! in `byte_set.rs` holds it to a plain loop at every length and offset.

#![expect(unsafe_code, reason = "calling code that needs a processor feature is unsafe")]

use std::arch::x86_64::{
    __m256i, _mm256_and_si256, _mm256_cmpeq_epi8, _mm256_loadu_si256, _mm256_movemask_epi8,
    _mm256_or_si256, _mm256_permute2x128_si256, _mm256_set1_epi8, _mm256_set1_epi64x,
    _mm256_shuffle_epi8, _mm256_srli_epi16, _mm256_xor_si256,
};

const WIDTH: usize = 32;

/// `None` if the processor lacks AVX2, or the text is shorter than a vector.
#[inline]
pub(super) fn find(set: &[u8; 32], bytes: &[u8], from: usize) -> Option<usize> {
    let last = bytes.last_chunk().filter(|_| is_x86_feature_detected!("avx2"))?;
    // SAFETY: the processor has AVX2, as was just checked.
    Some(unsafe { scan(set, bytes, last, from) })
}

#[target_feature(enable = "avx2")]
fn load(bytes: &[u8; WIDTH]) -> __m256i {
    // SAFETY: the reference covers the 32 bytes that are read, and this load needs no alignment.
    unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) }
}

/// `last` is the end of `bytes`.
#[target_feature(enable = "avx2")]
fn scan(set: &[u8; 32], bytes: &[u8], last: &[u8; WIDTH], from: usize) -> usize {
    let halves = load(set);
    let ascii_half = _mm256_permute2x128_si256::<0x00>(halves, halves);
    let other_half = _mm256_permute2x128_si256::<0x11>(halves, halves);
    let bits = _mm256_set1_epi64x(i64::from_le_bytes([1, 2, 4, 8, 16, 32, 64, 128]));
    let members = |chunk: &[u8; WIDTH]| {
        let chunk = load(chunk);
        let flipped = _mm256_xor_si256(chunk, _mm256_set1_epi8(i8::MIN));
        let entry = _mm256_or_si256(
            _mm256_shuffle_epi8(ascii_half, chunk),
            _mm256_shuffle_epi8(other_half, flipped),
        );
        let high_bits = _mm256_and_si256(_mm256_srli_epi16::<4>(chunk), _mm256_set1_epi8(7));
        let bit = _mm256_shuffle_epi8(bits, high_bits);
        _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_and_si256(entry, bit), bit)) as u32
    };
    let (chunks, tail) = bytes[from..].as_chunks();
    for (index, chunk) in chunks.iter().enumerate() {
        let found = members(chunk);
        if found != 0 {
            return from + index * WIDTH + found.trailing_zeros() as usize;
        }
    }
    // The last vector overlaps what has been read, and the bit past its end stands for "none".
    let found = (u64::from(members(last)) | 1 << WIDTH) >> (WIDTH - tail.len());
    bytes.len() - tail.len() + found.trailing_zeros() as usize
}
