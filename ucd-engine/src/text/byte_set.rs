//! A set of bytes, laid out so that a vector unit can test many at once.

use ucd_tables::CharSet;

/// The byte that represents the end of the text in a guard. UTF-8 never uses it, and in other text
/// the confusion only makes a guard allow a little more than it needs to.
const END_OF_TEXT: u8 = 0xFF;

/// A set of bytes, as two tables for a vector shuffle.
///
/// A byte's low four bits choose an entry, in the first half for ASCII and in the second for the
/// rest. Its next three bits choose a bit of that entry.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ByteSet([u8; 32]);

#[inline(always)]
fn place(byte: u8) -> (usize, u8) {
    (usize::from(byte >> 7 << 4 | byte & 15), 1 << (byte >> 4 & 7))
}

impl ByteSet {
    pub(crate) const NONE: Self = Self([0; 32]);
    pub(crate) const ALL: Self = Self([u8::MAX; 32]);

    /// The bytes from 0x80 up.
    pub(crate) const NOT_ASCII: Self = Self::past_ascii(0xFF);
    /// The bytes from 0x80 to 0xBF, which continue a scalar.
    pub(crate) const CONTINUATIONS: Self = Self::past_ascii(0x0F);

    const fn past_ascii(entry: u8) -> Self {
        let (mut entries, mut index) = ([0; 32], 16);
        while index < entries.len() {
            entries[index] = entry;
            index += 1;
        }
        Self(entries)
    }

    #[inline]
    pub(crate) fn of(bytes: &[u8]) -> Self {
        bytes.iter().copied().collect()
    }

    /// Returns the guard that allows only the end of the text.
    pub(crate) fn end_of_text() -> Self {
        Self::of(&[END_OF_TEXT])
    }

    /// Returns the first UTF-8 bytes of the members of `scalars`.
    pub(crate) fn first_bytes(scalars: &CharSet) -> Self {
        // The first byte of a surrogate is that of the scalars before it.
        let first_byte = |code_point: u32| match code_point {
            ..0x80 => code_point as u8,
            0x80..0x800 => 0xC0 | (code_point >> 6) as u8,
            0x800..0x1_0000 => 0xE0 | (code_point >> 12) as u8,
            _ => 0xF0 | (code_point >> 18) as u8,
        };
        let (mut set, mut unseen) = (Self::default(), 0);
        for range in scalars.ranges() {
            let last = first_byte(*range.end());
            if last >= unseen {
                (first_byte(*range.start()).max(unseen)..=last).for_each(|byte| set.insert(byte));
                unseen = last + 1;
            }
        }
        // A range that leaves ASCII passes over bytes that begin nothing.
        set.without(Self::CONTINUATIONS).without(Self::of(&[0xC0, 0xC1]))
    }

    #[inline]
    pub(crate) fn union(mut self, other: Self) -> Self {
        for index in 0..self.0.len() {
            self.0[index] |= other.0[index];
        }
        self
    }

    #[inline]
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.0.iter().zip(other.0).fold(0, |common, (left, right)| common | left & right) != 0
    }

    /// Returns the members that `other` lacks.
    pub(crate) fn without(mut self, other: Self) -> Self {
        for index in 0..self.0.len() {
            self.0[index] &= !other.0[index];
        }
        self
    }

    pub(crate) fn len(&self) -> usize {
        self.0
            .as_chunks()
            .0
            .iter()
            .map(|&word| u64::from_le_bytes(word).count_ones() as usize)
            .sum()
    }

    /// Calls `visit` with each member, in no useful order.
    #[inline]
    pub(crate) fn for_each(&self, mut visit: impl FnMut(u8)) {
        for (first_index, &word) in (0..).step_by(8).zip(self.0.as_chunks().0) {
            let mut bits = u64::from_le_bytes(word);
            while bits != 0 {
                let bit = bits.trailing_zeros() as u8;
                // The inverse of `place`.
                let index: u8 = first_index + bit / 8;
                visit(index >> 4 << 7 | (bit % 8) << 4 | index & 15);
                bits &= bits - 1;
            }
        }
    }

    #[inline]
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

    /// Returns the table for ASCII, and the table for the other bytes.
    #[inline(always)]
    pub(super) fn halves(&self) -> [&[u8; 16]; 2] {
        let (halves, _) = self.0.as_chunks();
        [&halves[0], &halves[1]]
    }

    /// Returns a bit for each value that the low four bits of a member have, and the same for the
    /// high four.
    pub(crate) fn nibbles(&self) -> [u16; 2] {
        let ([ascii, others], mut low, mut high) = (self.halves(), 0, 0);
        for index in 0..16 {
            let column = u16::from_le_bytes([ascii[index], others[index]]);
            (low, high) = (low | u16::from(column != 0) << index, high | column);
        }
        [low, high]
    }
}

impl FromIterator<u8> for ByteSet {
    #[inline]
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> Self {
        let mut set = Self::default();
        bytes.into_iter().for_each(|byte| set.insert(byte));
        set
    }
}
