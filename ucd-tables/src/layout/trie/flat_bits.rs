//! Reads a one-bit table 64 entries at a time, when the table is only known at run time.

#![allow(unsafe_code)]

use super::{CodePoint, Trie};

/// A bit table of any layout.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FlatBits<'a>(Trie<'a>);

impl<'a> FlatBits<'a> {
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
