//! A map from code points to integers, in whichever layout the packer chose.

use super::code_point::CodePoint;
use super::runs::Runs;
use super::trie::{self, Trie};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Table<'a> {
    Trie(Trie<'a>),
    Runs(&'a [u8]),
}

impl<'a> Table<'a> {
    pub(crate) const fn read(bytes: &'a [u8]) -> Self {
        if bytes[0] == trie::TAG { Self::Trie(Trie::read(bytes)) } else { Self::Runs(bytes) }
    }

    /// Returns the value of `code_point`. Call it on a constant, so that the compiler removes the
    /// match on the layout.
    #[inline(always)]
    pub(crate) const fn get(self, code_point: CodePoint) -> u32 {
        match self {
            Self::Trie(trie) => trie.get(code_point),
            Self::Runs(bytes) => search(bytes, code_point),
        }
    }
}

/// Looks up `code_point` in a run-length table. It is never inlined, so all such tables share one
/// copy of the search.
#[inline(never)]
pub(crate) const fn search(runs: &[u8], code_point: CodePoint) -> u32 {
    Runs::read(runs).get(code_point)
}
