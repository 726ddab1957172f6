//! A constant-time, branch-free table of two or three stages.
//!
//! Each stage takes some bits of the code point and adds them to the block that the stage before
//! it named. Blocks are shared, and may overlap.

use super::code_point::CodePoint;
use super::column::Column;

pub(crate) const TAG: u8 = b'T';

/// A stage below the first.
#[derive(Clone, Copy, Debug)]
struct Stage<'a> {
    /// A block holds `1 << bits` entries.
    bits: u8,
    /// The stage above names a block by its offset shifted right this far.
    scale: u8,
    entries: Column<'a>,
}

impl<'a> Stage<'a> {
    const fn read(bytes: &'a [u8]) -> (Self, &'a [u8]) {
        let (entries, rest) = Column::read(bytes.split_at(2).1);
        (Self { bits: bytes[0], scale: bytes[1], entries }, rest)
    }

    #[inline(always)]
    const fn position(self, block: u32, index: usize) -> usize {
        ((block as usize) << self.scale) + (index & ((1 << self.bits) - 1))
    }
}

/// A stage as the packer hands it over.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StagePlan<'a> {
    pub(crate) bits: u8,
    pub(crate) scale: u8,
    pub(crate) width: u8,
    pub(crate) entries: &'a [u32],
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Trie<'a> {
    /// May stop short, and then its last entry stands for all that would follow.
    top: Column<'a>,
    middle: Option<Stage<'a>>,
    leaves: Stage<'a>,
}

impl<'a> Trie<'a> {
    /// `stages` are those below the top one, leaves last.
    ///
    /// This refuses a block that reaches outside its stage, which is what makes reads sound.
    pub(crate) fn write(
        top: &[u32],
        top_width: u8,
        stages: &[StagePlan<'_>],
        output: &mut impl Extend<u8>,
    ) {
        assert!(!top.is_empty() && matches!(stages.len(), 1 | 2));
        output.extend([TAG, stages.len() as u8]);
        Column::write(top, top_width, output);
        let mut above = top;
        for stage in stages {
            let end = |&block: &u32| ((block as usize) << stage.scale) + (1 << stage.bits);
            assert!(above.iter().all(|block| end(block) <= stage.entries.len()));
            output.extend([stage.bits, stage.scale]);
            Column::write(stage.entries, stage.width, output);
            above = stage.entries;
        }
    }

    /// `bytes` must come from [`Trie::write`].
    pub(crate) const fn read(bytes: &'a [u8]) -> Self {
        assert!(bytes[0] == TAG);
        let (top, rest) = Column::read(bytes.split_at(2).1);
        let (second, rest) = Stage::read(rest);
        if bytes[1] == 1 {
            Self { top, middle: None, leaves: second }
        } else {
            Self { top, middle: Some(second), leaves: Stage::read(rest).0 }
        }
    }

    /// Where the value of `code_point` lies among the leaves.
    #[inline(always)]
    #[allow(unsafe_code)]
    const fn position(self, code_point: CodePoint) -> usize {
        let index = code_point.get() as usize;
        let middle_bits = if let Some(middle) = self.middle { middle.bits } else { 0 };
        let shift = self.leaves.bits + middle_bits;
        let last = self.top.len() as usize - 1;
        let stops_short = last < (CodePoint::LAST >> shift) as usize;
        let slot = if stops_short && index >> shift > last { last } else { index >> shift };
        // SAFETY: the top stage covers every code point, or `slot` was clamped to it.
        let mut block = unsafe { self.top.get_unchecked(slot) };
        if let Some(middle) = self.middle {
            let position = middle.position(block, index >> self.leaves.bits);
            // SAFETY: `write` checked that every block lies inside its stage.
            block = unsafe { middle.entries.get_unchecked(position) };
        }
        self.leaves.position(block, index)
    }

    /// Call this on a constant, so that the layout folds away.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const fn get(self, code_point: CodePoint) -> u32 {
        // SAFETY: `write` checked that every block lies inside its stage.
        unsafe { self.leaves.entries.get_unchecked(self.position(code_point)) }
    }

    /// The stages of a table of single bits, if it has the simplest layout.
    pub(crate) const fn flat_bits(self) -> Option<FlatBits<'a>> {
        let Stage { bits, scale, entries } = self.leaves;
        let is_whole = self.top.len() == CodePoint::COUNT >> bits;
        if self.middle.is_some() || !is_whole || self.top.width() != 8 || entries.width() != 1 {
            return None;
        }
        Some(FlatBits { top: self.top.bytes(), leaves: entries.bytes(), bits, scale: scale - 3 })
    }
}

/// A two-stage table of single bits, for code that learns of the table at run time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FlatBits<'a> {
    top: &'a [u8],
    leaves: &'a [u8],
    bits: u8,
    /// To a byte rather than to an entry.
    scale: u8,
}

impl FlatBits<'_> {
    /// The bits of the aligned 64 code points around `code_point`. The packer starts the blocks
    /// of such a table on whole bytes and makes them at least 64 long.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) fn word(self, code_point: CodePoint) -> u64 {
        let index = code_point.get() as usize;
        // SAFETY: `flat_bits` checked that the top stage has a byte for every block.
        let block = usize::from(unsafe { *self.top.get_unchecked(index >> self.bits) });
        let byte = (block << self.scale) + (index & ((1 << self.bits) - 1)) / 64 * 8;
        // SAFETY: `write` checked that the block lies inside its stage, which eight bytes pad.
        u64::from_le_bytes(unsafe { self.leaves.as_ptr().add(byte).cast::<[u8; 8]>().read() })
    }
}
