//! Lists the ways to lay a table out as a trie of two or three stages.
//!
//! The values are split into blocks, and the distinct blocks are laid out in one array, the leaves.
//! The offsets of the blocks, in order, form a shorter table. That table is either the top stage,
//! or is split again into a middle stage and a top. With leaves of 16 values and middle blocks of
//! 64, the value at `i` is `leaves[middle[top[i >> 10] + (i >> 4) % 64] + i % 16]`.
//!
//! Every size and alignment of block is tried. Choosing among the results is left to a cost model.

use std::borrow::Cow;
use std::ops::Range;

use crate::blocks::Blocks;
use crate::column::Column;

/// A stage of a trie below the top.
#[derive(Clone, Debug)]
pub struct Stage {
    /// The base-2 logarithm of the number of entries in a block.
    pub bits: u8,
    /// The shift applied to block offsets: the stage above stores `offset >> scale`.
    pub scale: u8,
    /// The blocks, which may overlap.
    pub entries: Column,
}

/// A candidate trie, with each column at its smallest width.
pub(crate) struct Shape<'a> {
    pub(crate) top: &'a Column,
    pub(crate) middle: Option<&'a Stage>,
    pub(crate) leaves: &'a Stage,
}

/// The trie shapes to search. Block sizes are base-2 logarithms.
pub(crate) struct Search {
    pub(crate) leaf_bits: Range<u8>,
    /// Leaves start at multiples of `1 << finest_scale`, or coarser.
    pub(crate) finest_scale: u8,
    /// Smaller leaves than this are tried only under a middle stage.
    pub(crate) least_bits_below_a_top: u8,
    /// The sizes of middle blocks. An empty range searches two-stage tries only.
    pub(crate) middle_bits: Range<u8>,
}

impl Search {
    pub(crate) fn for_each(&self, values: &[u32], mut visit: impl FnMut(Shape<'_>)) {
        for leaf_bits in self.leaf_bits.clone() {
            let values = in_whole_blocks(values, leaf_bits);
            let leaf_blocks = Blocks::cut(&values, leaf_bits);
            // Which leaves are equal does not depend on their offsets. So each middle stage is laid
            // out once, over the leaves' indices, which are replaced by offsets for each scale.
            let middles = self.middles(&leaf_blocks.sequence);
            for scale in self.leaf_scales(leaf_bits) {
                let placement = leaf_blocks.place(scale);
                let entries = Column::new(&placement.entries);
                let leaves = &Stage { bits: leaf_bits, scale, entries };
                if leaf_bits >= self.least_bits_below_a_top {
                    let top = &Column::new(&placement.locate(&leaf_blocks.sequence));
                    visit(Shape { top, middle: None, leaves });
                }
                for (top, numbered) in &middles {
                    let entries = Column::new(&placement.locate(numbered.entries.values()));
                    visit(Shape { top, middle: Some(&Stage { entries, ..*numbered }), leaves });
                }
            }
        }
    }

    /// Returns each candidate middle stage for a sequence of leaves, with its top stage.
    fn middles(&self, leaves: &[u32]) -> Vec<(Column, Stage)> {
        let mut middles = Vec::new();
        for bits in self.middle_bits.clone() {
            let leaves = in_whole_blocks(leaves, bits);
            let blocks = Blocks::cut(&leaves, bits);
            for scale in [0, bits - 2, bits] {
                let placement = blocks.place(scale);
                let top = Column::new(&placement.locate(&blocks.sequence));
                middles
                    .push((top, Stage { bits, scale, entries: Column::new(&placement.entries) }));
            }
        }
        middles
    }

    /// Returns the scales to try. A coarse scale needs fewer bits for an offset, and the finest
    /// lets blocks overlap most.
    fn leaf_scales(&self, bits: u8) -> impl Iterator<Item = u8> {
        (bits.saturating_sub(2).max(self.finest_scale + 1)..=bits).rev().chain([self.finest_scale])
    }
}

/// Pads `values` to a multiple of `1 << bits` by repeating the last value.
pub(crate) fn in_whole_blocks(values: &[u32], bits: u8) -> Cow<'_, [u32]> {
    let (mut whole, length) = (Cow::Borrowed(values), values.len().next_multiple_of(1 << bits));
    if length > values.len() {
        whole.to_mut().resize(length, values[values.len() - 1]);
    }
    whole
}
