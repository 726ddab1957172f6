//! Lists the ways to lay a table out as a trie of two or three stages.
//!
//! The values are cut into blocks, and the distinct blocks are laid out in one array, the leaves.
//! The place of each block in turn makes a shorter table. That is either the top stage, or is cut
//! up once more into a middle stage and a top. With blocks of 64 and then 16, the value at `i` is
//! `leaves[middle[top[i >> 10] + (i >> 4) % 64] + i % 16]`.
//!
//! Every size and alignment of block is tried. Choosing among the results is left to a cost model.

use std::borrow::Cow;
use std::ops::Range;

use crate::blocks::Blocks;
use crate::column::Column;

/// A stage of a trie below the top.
#[derive(Clone, Debug)]
pub struct Stage {
    /// A block holds `1 << bits` entries.
    pub bits: u8,
    /// The stage above names a block by its offset, shifted right this far.
    pub scale: u8,
    /// The blocks, which may overlap.
    pub entries: Column,
}

/// One trie, with each column at its least width.
pub(crate) struct Shape<'a> {
    pub(crate) top: &'a Column,
    pub(crate) middle: Option<&'a Stage>,
    pub(crate) leaves: &'a Stage,
}

/// Which tries to list. A size of block is given as its logarithm.
pub(crate) struct Search {
    pub(crate) leaf_bits: Range<u8>,
    /// Leaves start at multiples of `1 << finest_scale`, or coarser.
    pub(crate) finest_scale: u8,
    /// Smaller leaves than this are tried only under a middle stage.
    pub(crate) least_bits_below_a_top: u8,
    /// Empty for tries of two stages only.
    pub(crate) middle_bits: Range<u8>,
}

impl Search {
    pub(crate) fn for_each(&self, values: &[u32], mut visit: impl FnMut(Shape<'_>)) {
        for leaf_bits in self.leaf_bits.clone() {
            let values = in_whole_blocks(values, leaf_bits);
            let leaf_blocks = Blocks::cut(&values, leaf_bits);
            // Which leaves are alike does not depend on where they lie, so each middle stage is
            // laid out once, with the numbers of the leaves in place of their offsets.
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

    /// Each middle stage over a sequence of leaves, with its top.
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

    /// Coarse scales make block numbers narrow, and the finest lets blocks overlap most.
    fn leaf_scales(&self, bits: u8) -> impl Iterator<Item = u8> {
        (bits.saturating_sub(2).max(self.finest_scale + 1)..=bits).rev().chain([self.finest_scale])
    }
}

/// Repeats the last of `values` until they fill a block of `1 << bits`.
pub(crate) fn in_whole_blocks(values: &[u32], bits: u8) -> Cow<'_, [u32]> {
    let (mut whole, length) = (Cow::Borrowed(values), values.len().next_multiple_of(1 << bits));
    if length > values.len() {
        whole.to_mut().resize(length, values[values.len() - 1]);
    }
    whole
}
