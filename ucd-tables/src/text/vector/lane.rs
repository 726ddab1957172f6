//! The bytes of one vector register.

use core::fmt;
use core::ops::{BitAnd, BitOr};

use super::Vector;

/// Sixteen or 32 bytes. A test gives 0xFF where it holds, and 0 elsewhere.
#[derive(Clone, Copy)]
pub struct Lane<V: Vector> {
    vector: V,
    register: V::Register,
}

impl<V: Vector> Lane<V> {
    /// The number of bytes.
    pub const BYTES: usize = size_of::<V::Register>();

    /// Loads the first of `bytes`, and panics if there are too few.
    #[inline(always)]
    pub fn load(vector: V, bytes: &[u8]) -> Self {
        let start = bytes[..Self::BYTES].as_ptr();
        // SAFETY: the slice has the bytes, and `Vector` promises that any bytes make a register.
        Self { vector, register: unsafe { start.cast::<V::Register>().read_unaligned() } }
    }

    /// Repeats `byte`.
    #[inline(always)]
    pub fn splat(vector: V, byte: u8) -> Self {
        Self { vector, register: vector.splat(byte).as_ref()[0] }
    }

    /// Tests which bytes are equal.
    #[inline(always)]
    #[must_use]
    pub fn equal(self, other: Self) -> Self {
        Self { register: self.vector.equal(self.register, other.register), ..self }
    }

    /// Returns the low four bits of each byte, and the high four.
    #[inline(always)]
    pub fn nibbles(self) -> [Self; 2] {
        let low_bits = Self::splat(self.vector, 0x0F);
        let shifted = Self { register: self.vector.shift_right::<4>(self.register), ..self };
        [self & low_bits, shifted & low_bits]
    }

    /// Looks up each byte, which must be below 16, in `table`.
    #[inline(always)]
    #[must_use]
    pub fn look_up(self, table: &[u8; 16]) -> Self {
        let table = u128::from_le_bytes(*table);
        let register = self.vector.shuffle([table as u64, (table >> 64) as u64], self.register);
        Self { register: register.expect("a kernel runs only where there is a shuffle"), ..self }
    }

    /// Returns the top bit of each byte, from the lowest bit up.
    #[inline(always)]
    pub fn top_bits(self) -> u32 {
        self.vector.register_top_bits(self.register)
    }

    /// Returns whether any byte has its top bit.
    #[inline(always)]
    pub fn has_top_bit(self) -> bool {
        self.vector.has_top_bit(self.register)
    }

    /// Sets the top bit of each byte that is not zero. The other bits may be anything.
    #[inline(always)]
    #[must_use]
    pub fn nonzero(self) -> Self {
        let ones = Self::splat(self.vector, 0xFF).register;
        let zeros = self.equal(Self::splat(self.vector, 0)).register;
        Self { register: self.vector.xor(zeros, ones), ..self }
    }
}

impl<V: Vector> BitAnd for Lane<V> {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self { register: self.vector.and(self.register, other.register), ..self }
    }
}

impl<V: Vector> BitOr for Lane<V> {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self { register: self.vector.or(self.register, other.register), ..self }
    }
}

impl<V: Vector> fmt::Debug for Lane<V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Lane")
    }
}
