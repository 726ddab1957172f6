//! Skips text in which a word can only have its usual spelling, as fast as a plain literal is found.
//!
//! Each Korean syllable can also be written as two or three jamo, and a fingerprint for all those
//! spellings needs the slow kind of test. But every other spelling has a byte that the usual one lacks,
//! here the lead byte of the jamo, and most texts never have it. So this scan tests two bytes of the
//! usual spelling, and stops as well at the first such *sign* of another.

use ucd_tables::internal::{Kernel, Lane, Vector};

use super::Fingerprint;
use super::fingerprint::{BLOCK, skip_blocks};
use super::probe::{Byte, COLUMNS, Mask, Test};
use super::runner::{Runner, Widest};

#[derive(Debug)]
pub(crate) struct UsualSpelling {
    bytes: [Byte; 2],
    signs: Mask,
}

impl UsualSpelling {
    /// Every needle has both `bytes`, or has a byte that passes `signs` among its first [`COLUMNS`].
    pub(crate) fn new(bytes: [Byte; 2], signs: Mask) -> Self {
        Self { bytes, signs }
    }

    /// Returns a position at or after `from` such that no needle of `all` starts between the two.
    #[inline(always)]
    pub(crate) fn skip(&self, all: &Fingerprint, text: &[u8], from: usize) -> usize {
        if text.len() < from + BLOCK + COLUMNS {
            from
        } else {
            self.skip_with(Widest, all, text, from)
        }
    }

    #[inline(never)]
    pub(super) fn skip_with(
        &self,
        runner: impl Runner,
        all: &Fingerprint,
        text: &[u8],
        from: usize,
    ) -> usize {
        let stop = match self.signs.as_byte() {
            Some(sign) => runner.run(Skip { usual: self, sign, all, text, from }),
            None => runner.run(Skip { usual: self, sign: self.signs, all, text, from }),
        };
        // A needle that starts a little earlier may have its sign further on.
        stop.saturating_sub(COLUMNS).max(from)
    }
}

struct Skip<'a, T> {
    usual: &'a UsualSpelling,
    sign: T,
    all: &'a Fingerprint,
    text: &'a [u8],
    from: usize,
}

impl<T: Test> Kernel for Skip<'_, T> {
    type Output = usize;

    #[inline(always)]
    fn fills(&self, register_bytes: usize) -> bool {
        self.text.len() >= self.from + register_bytes
    }

    #[inline(always)]
    fn with_vectors<V: Vector>(self, vector: V) -> usize {
        let Self {
            usual: &UsualSpelling { bytes: [first, second], signs },
            sign,
            all,
            text,
            from: mut at,
        } = self;
        // The loop seeks the signs in the register of the first byte, and so misses any before that.
        if sign.apply(vector, Lane::load(vector, &text[at..])).has_top_bit() {
            return at;
        }
        let top = Byte::with_top_bits::<V>;
        while let Some(hit) = skip_blocks!(
            vector,
            text,
            at,
            |rest| {
                let (one, other) = (
                    Lane::load(vector, &rest[first.offset()..]),
                    Lane::load(vector, &rest[second.offset()..]),
                );
                first.apply(vector, one) & second.apply(vector, other) | sign.apply(vector, one)
            },
            top
        ) {
            if signs.passes(text[hit + first.offset()]) || all.passes(text, hit) {
                return hit;
            }
            at = hit + 1;
        }
        at
    }

    #[inline(always)]
    fn without_vectors(self) -> usize {
        self.from
    }
}
