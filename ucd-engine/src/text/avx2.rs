//! Scans for bytes that are in given sets, 32 positions at a time, with AVX2.
//!
//! A shuffle looks up each byte's low four bits in a table of sixteen entries, and gives zero for a
//! byte whose top bit is set. So one shuffle reads the ASCII half of a [`ByteSet`](super::ByteSet),
//! and another, with that bit flipped, reads the other half. A third turns the next three bits into
//! the bit to test. A [`Mask`] takes only one comparison, and a [`MaskTable`] two shuffles to
//! choose the mask.
//!
//! The last bytes of a text, and all of a short one, are read with two loads that overlap, so a
//! line of a file takes no loop at all.
//!
//! This is the engine's only `unsafe` code. docs/matcher-performance.md says what it gains, and
//! `tests.rs` compares it with a plain loop at every length and offset.

#![expect(unsafe_code, reason = "calling code that needs a processor feature is unsafe")]

use std::arch::x86_64::{
    __m256i, _mm256_and_si256, _mm256_cmpeq_epi8, _mm256_loadu_si256, _mm256_loadu2_m128i,
    _mm256_movemask_epi8, _mm256_or_si256, _mm256_permute2x128_si256, _mm256_set1_epi8,
    _mm256_set1_epi64x, _mm256_shuffle_epi8, _mm256_srli_epi16, _mm256_xor_si256,
};

use super::masks::{Check, Mask, MaskTable};

const WIDTH: usize = 32;
const HALF: usize = WIDTH / 2;

#[inline]
pub(super) fn is_available() -> bool {
    is_x86_feature_detected!("avx2")
}

/// Returns the position of the first member of `set` at or after `from`, or the length of `bytes`
/// if there is none. Returns `None` if the processor lacks AVX2, or the text is too short to load
/// from.
#[inline]
pub(super) fn find_in_set(set: &[u8; 32], bytes: &[u8], from: usize) -> Option<usize> {
    // SAFETY: the processor has AVX2, as is checked first.
    can_scan(bytes).then(|| unsafe { scan_set(set, bytes, from) })
}

/// Like [`find_in_set`], but finds a position where each table contains the byte at its offset.
///
/// Except in the last 64 bytes, positions that fail one of `checks` are skipped. All offsets are
/// less than 32, and `offsets` is sorted.
#[inline]
pub(super) fn find_in_tables<const N: usize>(
    tables: &[MaskTable; N],
    offsets: [u8; N],
    checks: &[Check],
    bytes: &[u8],
    from: usize,
) -> Option<usize> {
    // SAFETY: the processor has AVX2, as is checked first.
    can_scan(bytes).then(|| unsafe { scan_tables(tables, offsets, checks, bytes, from) })
}

/// Like [`find_in_tables`], for sets that are each one mask.
#[inline]
pub(super) fn find_masked<const N: usize>(
    masks: &[Mask; N],
    offsets: [u8; N],
    checks: &[Check],
    bytes: &[u8],
    from: usize,
) -> Option<usize> {
    // SAFETY: the processor has AVX2, as is checked first.
    can_scan(bytes).then(|| unsafe { scan_masks(masks, offsets, checks, bytes, from) })
}

#[inline]
fn can_scan(bytes: &[u8]) -> bool {
    bytes.len() >= HALF && is_available()
}

#[target_feature(enable = "avx2")]
fn scan_set(set: &[u8; 32], bytes: &[u8], from: usize) -> usize {
    scan(|_, chunk| members(set, chunk), [0], &[], bytes, from)
}

#[target_feature(enable = "avx2")]
fn scan_tables<const N: usize>(
    tables: &[MaskTable; N],
    offsets: [u8; N],
    checks: &[Check],
    bytes: &[u8],
    from: usize,
) -> usize {
    let members = |probe: usize, chunk| {
        let MaskTable { ignored, values } = &tables[probe];
        // The two ends of 16 bytes are the same, so each half of a vector gets the whole table.
        let low_bits = _mm256_and_si256(chunk, _mm256_set1_epi8(15));
        let raised = _mm256_or_si256(chunk, _mm256_shuffle_epi8(load_ends(ignored), low_bits));
        _mm256_cmpeq_epi8(raised, _mm256_shuffle_epi8(load_ends(values), low_bits))
    };
    scan(members, offsets, checks, bytes, from)
}

#[target_feature(enable = "avx2")]
fn scan_masks<const N: usize>(
    masks: &[Mask; N],
    offsets: [u8; N],
    checks: &[Check],
    bytes: &[u8],
    from: usize,
) -> usize {
    let members = |probe: usize, chunk| {
        let Mask { ignored, value } = masks[probe];
        let raised = _mm256_or_si256(chunk, _mm256_set1_epi8(ignored.cast_signed()));
        _mm256_cmpeq_epi8(raised, _mm256_set1_epi8(value.cast_signed()))
    };
    scan(members, offsets, checks, bytes, from)
}

/// Loads the first 32 of `bytes`.
#[target_feature(enable = "avx2")]
#[inline]
fn load(bytes: &[u8]) -> __m256i {
    // SAFETY: the slicing checks that the 32 bytes are there, and this load needs no alignment.
    unsafe { _mm256_loadu_si256(bytes[..WIDTH].as_ptr().cast()) }
}

/// Loads the first 16 of `bytes`, followed by the last 16.
#[target_feature(enable = "avx2")]
#[inline]
fn load_ends(bytes: &[u8]) -> __m256i {
    let (first, last) = (&bytes[..HALF], &bytes[bytes.len() - HALF..]);
    // SAFETY: each slice has the 16 bytes that are read from it, and this load needs no alignment.
    unsafe { _mm256_loadu2_m128i(last.as_ptr().cast(), first.as_ptr().cast()) }
}

/// Returns all ones in each byte of `chunk` that is in `set`.
#[target_feature(enable = "avx2")]
#[inline]
fn members(set: &[u8; 32], chunk: __m256i) -> __m256i {
    let halves = load(set);
    let flipped = _mm256_xor_si256(chunk, _mm256_set1_epi8(i8::MIN));
    let entry = _mm256_or_si256(
        _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x00>(halves, halves), chunk),
        _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x11>(halves, halves), flipped),
    );
    let bits = _mm256_set1_epi64x(i64::from_le_bytes([1, 2, 4, 8, 16, 32, 64, 128]));
    let high_bits = _mm256_and_si256(_mm256_srli_epi16::<4>(chunk), _mm256_set1_epi8(7));
    let bit = _mm256_shuffle_epi8(bits, high_bits);
    _mm256_cmpeq_epi8(_mm256_and_si256(entry, bit), bit)
}

/// Returns a bit for each byte that is all ones.
#[target_feature(enable = "avx2")]
#[inline]
fn bits_of(vector: __m256i) -> u64 {
    _mm256_movemask_epi8(vector).cast_unsigned().into()
}

/// The loop that all the scans share. `passes(index, chunk)` returns all ones in each byte of
/// `chunk` that passes the probe with that index.
#[target_feature(enable = "avx2")]
#[inline]
fn scan<const N: usize>(
    passes: impl Fn(usize, __m256i) -> __m256i,
    offsets: [u8; N],
    checks: &[Check],
    bytes: &[u8],
    from: usize,
) -> usize {
    let offsets = offsets.map(|offset| if N == 1 { 0 } else { usize::from(offset) % WIDTH });
    let mut rest = &bytes[from..];
    // A lone probe has no offset, and so needs no more than a vector.
    let span = if N == 1 { WIDTH } else { 2 * WIDTH };
    while let Some(window) = rest.get(..span) {
        let mut passed = _mm256_set1_epi8(-1);
        for (probe, offset) in offsets.into_iter().enumerate() {
            passed = _mm256_and_si256(passed, passes(probe, load(&window[offset..])));
        }
        let mut found = bits_of(passed);
        if found != 0 {
            for (set, offset) in checks {
                found &= bits_of(members(set, load(&window[usize::from(*offset) % WIDTH..])));
            }
            if found != 0 {
                return bytes.len() - rest.len() + found.trailing_zeros() as usize;
            }
        }
        rest = &rest[WIDTH..];
    }
    // Less than `span` is left. Test the last `span` bytes of the text with each probe, and shift
    // the bits by its offset, so that a probe past the end fails.
    let tail = &bytes[bytes.len().saturating_sub(span)..];
    let mut found = u64::MAX;
    for (probe, offset) in offsets.into_iter().enumerate() {
        let passed = match tail.len().checked_sub(WIDTH) {
            Some(_) if N == 1 => bits_of(passes(probe, load(tail))),
            Some(second) => {
                bits_of(passes(probe, load(tail)))
                    | bits_of(passes(probe, load(&tail[second..]))) << second
            }
            None => {
                let both = bits_of(passes(probe, load_ends(tail)));
                both & 0xFFFF | both >> HALF << (tail.len() - HALF)
            }
        };
        found &= passed >> offset;
    }
    // Drop the positions that the loop has covered, or that lie before `from`.
    let found = found.unbounded_shr((tail.len() - rest.len()) as u32);
    bytes.len().min(bytes.len() - rest.len() + found.trailing_zeros() as usize)
}
