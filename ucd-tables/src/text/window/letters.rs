//! The ASCII letters of one case.

#![allow(dead_code, reason = "only case conversion uses them")]

#[derive(Clone, Copy)]
pub(crate) struct Letters {
    pub(super) first: u8,
    pub(super) last: u8,
}

impl Letters {
    pub(crate) const CAPITAL: Self = Self { first: b'A', last: b'Z' };
    pub(crate) const SMALL: Self = Self { first: b'a', last: b'z' };
    /// The bit in which the two cases differ.
    pub(super) const CASE_BIT: u8 = 0x20;

    #[inline(always)]
    pub(crate) fn contains(self, byte: u8) -> bool {
        (self.first..=self.last).contains(&byte)
    }

    /// Gives these letters the other case, in eight bytes at once.
    #[inline(always)]
    pub(crate) fn flip_case(self, word: [u8; 8]) -> [u8; 8] {
        const ONES: u64 = u64::MAX / 0xFF;
        let bytes = u64::from_ne_bytes(word);
        // The sum carries into the top bit of each byte from `least` up.
        let at_least = |least: u8| (bytes & (ONES * 0x7F)) + ONES * u64::from(0x80 - least);
        let is_letter = (at_least(self.first) ^ at_least(self.last + 1)) & !bytes;
        (bytes ^ is_letter >> 2 & (ONES * u64::from(Self::CASE_BIT))).to_ne_bytes()
    }
}
