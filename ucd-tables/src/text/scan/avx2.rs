//! The vector path.
//!
//! A byte shuffle tests 32 bytes against a table of 128 bits. That answers for ASCII at once, and
//! for all the characters that share every byte but the last, as most of an alphabet does.

#![allow(unsafe_code)]

use core::arch::x86_64::*;

use super::masks::Test;
use crate::layout::code_point::CodePoint;
use crate::text::window::{self, Window};

/// Fewer characters than this are quicker to test one by one than in a round of shuffles.
const WORTH_A_ROUND: u32 = 4;

/// Proof that the processor has what the kernel needs.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

/// The members that their first byte gives away.
#[derive(Clone, Copy)]
pub(super) struct Known {
    ascii: [u64; 2],
    /// For each byte from 0xC0, whether all that start with it are members, as ideographs may be.
    full_leads: u64,
}

impl Known {
    pub(super) fn new(test: &impl Test) -> Self {
        let word = |first: u32| {
            let bit =
                |place: u32| u64::from(test.holds(CodePoint::saturating(first + place))) << place;
            test.word(CodePoint::saturating(first)).unwrap_or_else(|| (0..64).map(bit).sum())
        };
        Self { ascii: [word(0), word(64)], full_leads: 0 }
    }

    /// This takes as long as a dozen windows do.
    #[cold]
    pub(super) fn learn_leads(&mut self, test: &impl Test) {
        for lead in 0xE1..=0xEF {
            let mut words = (0..64)
                .map(|word| test.word(CodePoint::saturating((lead - 0xE0) << 12 | word << 6)));
            self.full_leads |= u64::from(words.all(|word| word == Some(!0))) << (lead - 0xC0);
        }
    }
}

macro_rules! has_features {
    ($($feature:tt),*) => {{
        #[cfg(feature = "std")]
        let has = $(std::is_x86_feature_detected!($feature))&&*;
        #[cfg(not(feature = "std"))]
        let has = cfg!(all($(target_feature = $feature),*));
        has
    }};
}

impl Avx2 {
    #[inline]
    pub(super) fn detect() -> Option<Self> {
        has_features!("avx2", "bmi1", "bmi2", "popcnt").then_some(Self(()))
    }

    /// The first bytes of members, and the bytes that start no character.
    #[inline(always)]
    pub(super) fn starts(self, test: &impl Test, known: &Known, window: &Window) -> (u64, u64) {
        // SAFETY: only `detect` makes an `Avx2`, and it checked these features.
        unsafe { starts(test, known, window) }
    }
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn starts(test: &impl Test, known: &Known, window: &Window) -> (u64, u64) {
    let bytes = load(window, 0);
    let high = mask(bytes);
    let mut members = lookup(known.ascii, bytes) & !high;
    if high == 0 {
        return (members, 0);
    }
    let mut untested =
        high & mask([_mm256_add_epi8(bytes[0], bytes[0]), _mm256_add_epi8(bytes[1], bytes[1])]);
    let continuations = high & !untested;
    let settled = untested & lookup([0, known.full_leads], bytes);
    (members, untested) = (members | settled, untested & !settled);
    while untested.count_ones() >= WORTH_A_ROUND {
        let place = untested.trailing_zeros() as usize % window::WIDTH;
        let Some(word) = test.word(window::decode(window, place)) else { break };
        let last = 1 + usize::from(window[place] >= 0xE0) + usize::from(window[place] >= 0xF0);
        // The bytes before the last one; in a shorter character some are compared twice.
        let alike = untested & same(window, place, [0, last / 2, last - 1]);
        members |= alike & lookup([word, word], load(window, last));
        untested &= !alike;
        if alike.count_ones() < WORTH_A_ROUND {
            break;
        }
    }
    (members | test.one_by_one(window, untested), continuations)
}

/// The 64 bytes from `offset`, which is at most 3.
#[inline]
#[target_feature(enable = "avx2")]
fn load(window: &Window, offset: usize) -> [__m256i; 2] {
    let bytes = &window[offset % 4..][..window::WIDTH];
    // SAFETY: the slice has the 64 bytes, and these loads need no alignment.
    unsafe {
        [_mm256_loadu_si256(bytes.as_ptr().cast()), _mm256_loadu_si256(bytes[32..].as_ptr().cast())]
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn mask([low, high]: [__m256i; 2]) -> u64 {
    u64::from(_mm256_movemask_epi8(low) as u32) | u64::from(_mm256_movemask_epi8(high) as u32) << 32
}

/// The places that have the same bytes at `offsets` as `place` has.
#[inline]
#[target_feature(enable = "avx2")]
fn same(window: &Window, place: usize, offsets: [usize; 3]) -> u64 {
    let mut agree = [_mm256_set1_epi8(-1); 2];
    for offset in offsets {
        let wanted = _mm256_set1_epi8(window[place + offset % 4] as i8);
        for (agree, bytes) in agree.iter_mut().zip(load(window, offset)) {
            *agree = _mm256_and_si256(*agree, _mm256_cmpeq_epi8(bytes, wanted));
        }
    }
    mask(agree)
}

/// For each byte, the bit of `table` that its low seven bits number.
#[inline]
#[target_feature(enable = "avx2")]
fn lookup(table: [u64; 2], bytes: [__m256i; 2]) -> u64 {
    let table = _mm256_broadcastsi128_si256(_mm_set_epi64x(table[1] as i64, table[0] as i64));
    let powers = _mm256_set1_epi64x(i64::from_le_bytes([1, 2, 4, 8, 16, 32, 64, 128]));
    let half = |bytes| {
        let row = _mm256_and_si256(_mm256_srli_epi16::<3>(bytes), _mm256_set1_epi8(0x0F));
        let bit = _mm256_shuffle_epi8(powers, _mm256_and_si256(bytes, _mm256_set1_epi8(0x07)));
        _mm256_cmpeq_epi8(_mm256_and_si256(_mm256_shuffle_epi8(table, row), bit), bit)
    };
    mask([half(bytes[0]), half(bytes[1])])
}
