//! Sixty-four bytes in vector registers.

#![allow(dead_code, reason = "some targets have no vectors")]

use core::ops::{BitAnd, BitOr, BitXor};

use super::{Vector, WIDTH};

#[derive(Clone, Copy)]
pub(crate) struct Block<V: Vector> {
    vector: V,
    registers: V::Registers,
}

/// Applies an instruction to each register of a block, and to the matching register of an optional
/// second block. It is a macro because a closure that is not inlined loses the target features.
macro_rules! each {
    ($block:ident.$instruction:ident$(::<$bits:ident>)?($($other:expr)?)) => {{
        let mut result = $block;
        let mut index = 0;
        while index < $block.registers.as_ref().len() {
            result.registers.as_mut()[index] = $block.vector.$instruction$(::<$bits>)?(
                $block.registers.as_ref()[index]
                $(, $other.registers.as_ref()[index])?
            );
            index += 1;
        }
        result
    }};
}

impl<V: Vector> Block<V> {
    /// The first 64 of `bytes`.
    #[inline(always)]
    pub(crate) fn load(vector: V, bytes: &[u8]) -> Self {
        // SAFETY: the slice has the 64 bytes, and `Vector` promises that they make registers.
        let registers = unsafe { bytes[..WIDTH].as_ptr().cast::<V::Registers>().read_unaligned() };
        Self { vector, registers }
    }

    #[inline(always)]
    pub(crate) fn splat(vector: V, byte: u8) -> Self {
        Self { vector, registers: vector.splat(byte) }
    }

    #[inline(always)]
    pub(crate) fn to_bytes(self) -> [u8; WIDTH] {
        // SAFETY: `Vector` promises that registers are 64 bytes.
        unsafe { core::mem::transmute_copy(&self.registers) }
    }

    /// Keeps these bits of each byte.
    #[inline(always)]
    pub(crate) fn keep(self, bits: u8) -> Self {
        self & Self::splat(self.vector, bits)
    }

    #[inline(always)]
    pub(crate) fn equal(self, other: Self) -> Self {
        each!(self.equal(other))
    }

    #[inline(always)]
    pub(crate) fn max(self, other: Self) -> Self {
        each!(self.max(other))
    }

    #[inline(always)]
    pub(crate) fn is(self, byte: u8) -> Self {
        self.equal(Self::splat(self.vector, byte))
    }

    /// Tests for the bytes from 0x80 up to, but not including, `limit`.
    #[inline(always)]
    pub(crate) fn high_and_below(self, limit: u8) -> Self {
        let limit = Self::splat(self.vector, limit);
        each!(limit.greater_signed(self))
    }

    /// Tests for the bytes from `first` to `last`, which must lie inside printable ASCII.
    #[inline(always)]
    pub(crate) fn between(self, first: u8, last: u8) -> Self {
        let (before, after) = (Self::splat(self.vector, first - 1), Self::splat(self.vector, last));
        each!(self.greater_signed(before)) ^ each!(self.greater_signed(after))
    }

    /// Sets the top bit of the bytes from `least` up, which must be past ASCII. The other bits may
    /// be anything.
    #[inline(always)]
    pub(crate) fn at_least(self, least: u8) -> Self {
        let excess = Self::splat(self.vector, least - 0x80);
        each!(self.saturating_sub(excess))
    }

    #[inline(always)]
    pub(crate) fn shift_left<const BITS: i32>(self) -> Self {
        each!(self.shift_left::<BITS>()).keep(0xFF << BITS)
    }

    #[inline(always)]
    pub(crate) fn shift_right<const BITS: i32>(self) -> Self {
        each!(self.shift_right::<BITS>()).keep(0xFF >> BITS)
    }

    /// Treats `self` as the result of a test, and takes `yes` where it held and `no` elsewhere.
    #[inline(always)]
    pub(crate) fn select(self, yes: Self, no: Self) -> Self {
        no ^ self & (yes ^ no)
    }

    /// Looks up each byte, which must be below 16, in `table`. Returns `None` without a shuffle
    /// instruction.
    #[inline(always)]
    pub(crate) fn look_up(mut self, table: [u64; 2]) -> Option<Self> {
        for register in self.registers.as_mut() {
            *register = self.vector.shuffle(table, *register)?;
        }
        Some(self)
    }

    #[inline(always)]
    pub(crate) fn top_bits(self) -> u64 {
        self.vector.top_bits(self.registers)
    }

    #[inline(always)]
    pub(crate) fn has_top_bit(self) -> bool {
        let registers = self.registers.as_ref();
        let mut all = registers[0];
        for &register in &registers[1..] {
            all = self.vector.or(all, register);
        }
        self.vector.has_top_bit(all)
    }

    /// Combines these low bytes with the `high` bytes into 16-bit numbers.
    #[inline(always)]
    pub(crate) fn widen(self, high: Self) -> [u16; WIDTH] {
        let mut wide = [0u16; WIDTH];
        let pairs = wide.as_mut_ptr().cast::<[V::Register; 2]>();
        for (index, &low) in self.registers.as_ref().iter().enumerate() {
            let pair = self.vector.interleave(low, high.registers.as_ref()[index]);
            // SAFETY: `wide` is as large as two blocks. Every target with vectors is little-endian.
            unsafe { pairs.add(index).write_unaligned(pair) };
        }
        wide
    }
}

macro_rules! operators {
    ($($operator:ident::$method:ident => $instruction:ident;)*) => {$(
        impl<V: Vector> $operator for Block<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                each!(self.$instruction(other))
            }
        }
    )*};
}

operators! {
    BitAnd::bitand => and;
    BitOr::bitor => or;
    BitXor::bitxor => xor;
}
