//! A set of bytes, laid out so that a vector unit can test many at once.

use std::ops::RangeInclusive;

/// The byte that represents the end of the text in a guard. UTF-8 never uses it, and in other text
/// the confusion only makes a guard allow a little more than it needs to.
const END_OF_TEXT: u8 = 0xFF;

/// A set of bytes, as two tables for a vector shuffle.
///
/// A byte's low four bits choose an entry, in the first half for ASCII and in the second for the
/// rest. Its next three bits choose a bit of that entry.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct ByteSet([u8; 32]);

#[inline(always)]
fn place(byte: u8) -> (usize, u8) {
    (usize::from(byte >> 7 << 4 | byte & 15), 1 << (byte >> 4 & 7))
}

impl ByteSet {
    pub(crate) const ALL: Self = Self([u8::MAX; 32]);

    pub(crate) fn of(bytes: &[u8]) -> Self {
        let mut set = Self::default();
        for &byte in bytes {
            set.insert(byte);
        }
        set
    }

    /// Returns the guard that allows only the end of the text.
    pub(crate) fn end_of_text() -> Self {
        Self::of(&[END_OF_TEXT])
    }

    /// Returns the first UTF-8 bytes of the scalars in `ranges`, which are sorted.
    pub(crate) fn first_bytes(ranges: impl Iterator<Item = RangeInclusive<char>>) -> Self {
        let first_byte = |c: &char| c.encode_utf8(&mut [0; 4]).as_bytes()[0];
        let (mut set, mut unseen) = (Self::default(), 0);
        for range in ranges {
            let (first, last) = (first_byte(range.start()).max(unseen), first_byte(range.end()));
            // A range that leaves ASCII passes over the continuation bytes, which begin nothing.
            for byte in first..last + 1 {
                if !(0x80..0xC2).contains(&byte) {
                    set.insert(byte);
                }
            }
            unseen = last + 1;
        }
        set
    }

    pub(crate) fn union(mut self, other: Self) -> Self {
        for index in 0..self.0.len() {
            self.0[index] |= other.0[index];
        }
        self
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.0.iter().zip(other.0).fold(0, |common, (left, right)| common | left & right) != 0
    }

    /// Removes the members of `other`, and calls `taken` with each that was here.
    pub(crate) fn take(&mut self, other: &Self, mut taken: impl FnMut(u8)) {
        for index in 0..32u8 {
            let mut common = self.0[usize::from(index)] & other.0[usize::from(index)];
            self.0[usize::from(index)] ^= common;
            while common != 0 {
                // The inverse of `place`.
                taken(index >> 4 << 7 | (common.trailing_zeros() as u8) << 4 | index & 15);
                common &= common - 1;
            }
        }
    }

    pub(crate) fn insert(&mut self, byte: u8) {
        let (index, bit) = place(byte);
        self.0[index] |= bit;
    }

    pub(crate) fn remove(&mut self, byte: u8) {
        let (index, bit) = place(byte);
        self.0[index] &= !bit;
    }

    #[inline(always)]
    pub(crate) fn contains(&self, byte: u8) -> bool {
        let (index, bit) = place(byte);
        self.0[index] & bit != 0
    }

    /// Returns whether this guard allows the next byte, or the end of the text if that is `None`.
    #[inline(always)]
    pub(crate) fn allows(&self, next: Option<u8>) -> bool {
        self.contains(Self::index_of(next))
    }

    /// Returns the next byte, or [`END_OF_TEXT`].
    #[inline(always)]
    pub(crate) fn index_of(next: Option<u8>) -> u8 {
        next.unwrap_or(END_OF_TEXT)
    }

    /// Returns the position of the first member at or after `from`, or the length of `bytes`.
    #[inline]
    pub(crate) fn find(&self, bytes: &[u8], from: usize) -> usize {
        #[cfg(target_arch = "x86_64")]
        if let Some(found) = super::avx2::find_in_set(self.as_table(), bytes, from) {
            return found;
        }
        let found = bytes[from..].iter().position(|&byte| self.contains(byte));
        found.map_or(bytes.len(), |offset| from + offset)
    }

    #[inline(always)]
    pub(super) fn as_table(&self) -> &[u8; 32] {
        &self.0
    }
}
