//! Finds the members of a [`ByteSet`], a vector register at a time.
//!
//! A shuffle looks up each byte's low four bits in one half of the set, which gives a bit for each
//! of eight values of its high four bits. Another shuffle turns the high four bits into the bit to
//! test, or into zero if the byte belongs to the other half.
//!
//! A text seldom ends with a whole register. So the last load overlaps the one before, and the
//! positions that it repeats are shifted out.

use std::ops::Range;

use ucd_tables::internal::{Kernel, Lane, Vector};

use super::ByteSet;

/// For each value of a byte's high four bits, its bit in the ASCII half of a set, and in the other.
const BITS: [[u8; 16]; 2] = [
    [1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 4, 8, 16, 32, 64, 128],
];

impl ByteSet {
    /// Returns the position of the first member at or after `from`, or the length of `text`.
    #[inline]
    pub(crate) fn find(&self, text: &[u8], from: usize) -> usize {
        Forward { set: self, text, from }.run()
    }

    /// Returns the first position at or after `from` where `length` members stand in a row. `length` is
    /// from 1 to 16.
    #[inline]
    pub(crate) fn find_run(&self, text: &[u8], from: usize, length: usize) -> Option<usize> {
        match length {
            1 => Some(self.find(text, from)).filter(|&at| at < text.len()),
            _ => Run { set: self, text, from, length }.run(),
        }
    }

    /// Returns the position of the last member in `span` of `text`.
    #[inline]
    pub(crate) fn find_last(&self, text: &[u8], span: Range<usize>) -> Option<usize> {
        Backward { set: self, text, span }.run()
    }

    /// Returns a bit for each of the first bytes of `text` that is a member.
    #[inline(always)]
    fn members<V: Vector>(&self, vector: V, text: &[u8]) -> u32 {
        let ([low, high], [ascii, others]) = (Lane::load(vector, text).nibbles(), self.halves());
        let bits = low.look_up(ascii) & high.look_up(&BITS[0])
            | low.look_up(others) & high.look_up(&BITS[1]);
        bits.nonzero().top_bits()
    }
}

pub(super) struct Forward<'a> {
    pub(super) set: &'a ByteSet,
    pub(super) text: &'a [u8],
    pub(super) from: usize,
}

impl Kernel for Forward<'_> {
    type Output = usize;

    #[inline(always)]
    fn fills(&self, register_bytes: usize) -> bool {
        self.text.len() >= register_bytes
    }

    #[inline(always)]
    fn with_vectors<V: Vector>(self, vector: V) -> usize {
        let Self { set, text, from: mut at } = self;
        let last = text.len() - Lane::<V>::BYTES;
        while at < last {
            let found = set.members(vector, &text[at..]);
            if found != 0 {
                return at + found.trailing_zeros() as usize;
            }
            at += Lane::<V>::BYTES;
        }
        let found = u64::from(set.members(vector, &text[last..])) >> (at - last);
        text.len().min(at + found.trailing_zeros() as usize)
    }

    #[inline(never)]
    fn without_vectors(self) -> usize {
        let Self { set, text, from } = self;
        text[from..].iter().position(|&it| set.contains(it)).map_or(text.len(), |it| from + it)
    }
}

pub(super) struct Backward<'a> {
    pub(super) set: &'a ByteSet,
    pub(super) text: &'a [u8],
    pub(super) span: Range<usize>,
}

impl Kernel for Backward<'_> {
    type Output = Option<usize>;

    #[inline(always)]
    fn fills(&self, register_bytes: usize) -> bool {
        self.text.len() >= register_bytes
    }

    #[inline(always)]
    fn with_vectors<V: Vector>(self, vector: V) -> Option<usize> {
        let Self { set, text, span: Range { start, mut end } } = self;
        while end > start {
            let first = end.saturating_sub(Lane::<V>::BYTES);
            let found = u64::from(set.members(vector, &text[first..])) & ((1 << (end - first)) - 1);
            if let Some(offset) = found.checked_ilog2() {
                return Some(first + offset as usize).filter(|&at| at >= start);
            }
            end = first;
        }
        None
    }

    #[inline(never)]
    fn without_vectors(self) -> Option<usize> {
        self.span.into_iter().rfind(|&at| self.set.contains(self.text[at]))
    }
}

pub(super) struct Run<'a> {
    pub(super) set: &'a ByteSet,
    pub(super) text: &'a [u8],
    pub(super) from: usize,
    pub(super) length: usize,
}

impl Kernel for Run<'_> {
    type Output = Option<usize>;

    #[inline(always)]
    fn fills(&self, register_bytes: usize) -> bool {
        self.text.len() >= register_bytes
    }

    #[inline(always)]
    fn with_vectors<V: Vector>(self, vector: V) -> Option<usize> {
        const BLOCK: usize = u64::BITS as usize;
        let (Self { set, text, from: mut at, length }, width) = (self, Lane::<V>::BYTES);
        let last = text.len() - width;
        // A bit that stands for a run of n comes to stand for one of up to 2n, by one shift.
        let shifts = [1, 2, 4, 8].map(|known: usize| known.min(length.saturating_sub(known)));
        while at + length <= text.len() {
            let (base, mut members, mut offset) = (at.min(last), 0, 0);
            while offset < BLOCK {
                let first = last.min(base + offset);
                members |= u64::from(set.members(vector, &text[first..])) << (first - base);
                offset += width;
            }
            let runs =
                shifts.iter().fold(members >> (at - base), |runs, shift| runs & runs >> shift);
            if runs != 0 {
                return Some(at + runs.trailing_zeros() as usize);
            }
            // A run may have begun near the end of the block.
            at = base + BLOCK - (length - 1);
        }
        None
    }

    #[inline(never)]
    fn without_vectors(self) -> Option<usize> {
        let mut start = self.from;
        for (at, &byte) in self.text.iter().enumerate().skip(self.from) {
            start = if self.set.contains(byte) { start } else { at + 1 };
            if at + 1 - start == self.length {
                return Some(start);
            }
        }
        None
    }
}
