//! Reads a table of single bits 64 at a time, for code that learns of the table at run time.
//!
//! The layout of a table that is not a constant cannot fold away, and a scan that is ready for
//! every layout runs a fifth slower on Japanese than one that knows of just one. So the packer
//! gives all its fastest tables of bits the same layout, and only `compact` is ready for others.

#![allow(unexpected_cfgs, reason = "the generator has no `compact` feature")]
#![allow(unsafe_code)]

use super::{CodePoint, Stage, Trie};

#[cfg(not(feature = "compact"))]
pub(crate) type FlatBits<'a> = TwoStageBits<'a>;
#[cfg(feature = "compact")]
pub(crate) type FlatBits<'a> = AnyBits<'a>;

/// A table that is just its leaves, and a byte for every block.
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

    /// The bits of the aligned 64 code points around `code_point`.
    #[inline(always)]
    pub(crate) fn word(self, code_point: CodePoint) -> u64 {
        let index = code_point.get() as usize;
        // SAFETY: `new` checked that the top stage has a byte for every block.
        unsafe {
            self.leaves.word((*self.top.get_unchecked(index >> self.leaves.bits)).into(), index)
        }
    }
}

/// A table of any layout.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AnyBits<'a>(Trie<'a>);

impl<'a> AnyBits<'a> {
    #[inline]
    pub(crate) const fn new(trie: Trie<'a>) -> Option<Self> {
        if trie.leaves.entries.width() == 1 { Some(Self(trie)) } else { None }
    }

    /// The bits of the aligned 64 code points around `code_point`.
    #[inline(always)]
    pub(crate) fn word(self, code_point: CodePoint) -> u64 {
        // SAFETY: `new` checked that the leaves are one bit wide.
        unsafe { self.0.word(code_point) }
    }
}
