//! Packs a table into data alone, for one fixed reader that serves every table.
//!
//! # The cost model
//! A layout costs bytes, as the reader's [`Format`] counts them, and operations: four for a stage,
//! and a few more for a scaled block offset, a truncated top stage or a width that is not whole
//! bytes. Every layout is tried, and each method of [`Format`] picks one by its own goal.

mod cost;
mod runs;
mod tries;

pub use runs::Runs;
pub use tries::Trie;

pub use crate::trie::Stage;

/// The storage format of a reader: the size of each part of a trie. Its methods choose a trie for
/// that format.
///
/// The length of a table must be a multiple of 65,536.
///
/// ```
/// let format = ucd_pack::stored::Format {
///     trie_header: 2,
///     stage_header: 2,
///     column_bytes: |length, width| (length * usize::from(width)).div_ceil(8),
///     max_width: 32,
/// };
/// let mut values = vec![0; 0x1_0000];
/// values[0x41..=0x5A].fill(9);
/// assert!(format.fastest(&values, usize::MAX).middle.is_none());
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Format {
    /// The bytes before a trie.
    pub trie_header: usize,
    /// The bytes before each stage below the top.
    pub stage_header: usize,
    /// The bytes of a column, given its length and its width in bits.
    pub column_bytes: fn(usize, u8) -> usize,
    /// The widest column that the reader takes.
    pub max_width: u8,
}

impl Format {
    fn bytes_of(&self, column: &crate::Column) -> usize {
        (self.column_bytes)(column.len(), column.width())
    }
}
