//! Reads a one-bit table 64 entries at a time, when the table is only known at run time.
//!
//! The compiler cannot specialize a lookup to a table that is not a constant, and a scan that
//! handles every layout is a fifth slower on Japanese than one that handles only one. So the packer
//! gives all its fastest bit tables the same two-stage layout, and only `compact` handles others.

#![allow(unexpected_cfgs, reason = "the generator has no `compact` feature")]
#![allow(unsafe_code)]

use super::{CodePoint, Stage, Trie};

#[cfg(not(feature = "compact"))]
pub(crate) type FlatBits<'a> = TwoStageBits<'a>;
#[cfg(feature = "compact")]
pub(crate) type FlatBits<'a> = AnyBits<'a>;

/// A bit table of two stages: one byte for every block of code points, and the leaves.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TwoStageBits<'a> {
    top: &'a [u8],
    leaves: Stage<'a>,
}

impl<'a> TwoStageBits<'a> {
    #[inline]
    pub(crate) const fn new(Trie { head, top, middle, leaves }: Trie<'a>) -> Option<Self> {
        let is_whole = top.len() == CodePoint::COUNT >> leaves.bits && top.width() == 8;
        if is_whole && head.len() == 0 && middle.is_none() && leaves.entries.width() == 1 {
            Some(Self { top: top.bytes(), leaves })
        } else {
            None
        }
    }

    /// Returns the bits of the 64 aligned code points that include `code_point`.
    #[inline(always)]
    pub(crate) fn word(self, code_point: CodePoint) -> u64 {
        let index = code_point.get() as usize;
        // SAFETY: `new` checked that the top stage has a byte for every block.
        unsafe {
            self.leaves.word((*self.top.get_unchecked(index >> self.leaves.bits)).into(), index)
        }
    }
}

/// A bit table of any layout.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AnyBits<'a>(Trie<'a>);

impl<'a> AnyBits<'a> {
    #[inline]
    pub(crate) const fn new(trie: Trie<'a>) -> Option<Self> {
        if trie.leaves.entries.width() == 1 { Some(Self(trie)) } else { None }
    }

    /// Returns the bits of the 64 aligned code points that include `code_point`.
    #[inline(always)]
    pub(crate) fn word(self, code_point: CodePoint) -> u64 {
        // SAFETY: `new` checked that the leaves are one bit wide.
        unsafe { self.0.word(code_point) }
    }
}
