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
        // Summed in 32 bits, this stays one register that the load can index by.
        ((block << self.scale) + (index as u32 & ((1 << self.bits) - 1))) as usize
    }

    /// In a stage of single bits, those of the aligned 64 indices around `index`. The packer
    /// starts such blocks on whole bytes and makes them at least 64 long.
    ///
    /// # Safety
    /// `block` must come from the stage above.
    #[inline(always)]
    #[allow(unsafe_code)]
    const unsafe fn word(self, block: u32, index: usize) -> u64 {
        let word = index as u32 >> 6 & ((1 << (self.bits - 6)) - 1);
        let byte = ((block << (self.scale - 3)) + word * 8) as usize;
        // SAFETY: `write` checked that the block lies inside the stage.
        u64::from_le_bytes(unsafe {
            self.entries.bytes().as_ptr().add(byte).cast::<[u8; 8]>().read()
        })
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
        assert!(
            stages.last().is_some_and(|last| last.width != 1 || last.bits >= 6 && last.scale >= 3)
        );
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

    /// The block of leaves in which the value of `code_point` lies.
    #[inline(always)]
    #[allow(unsafe_code)]
    const fn block(self, code_point: CodePoint) -> u32 {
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
        block
    }

    /// Call this on a constant, so that the layout folds away.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const fn get(self, code_point: CodePoint) -> u32 {
        let (leaves, block, index) =
            (self.leaves, self.block(code_point), code_point.get() as usize);
        // SAFETY: `write` checked that every block lies inside its stage.
        unsafe {
            match leaves.entries.width() {
                1 => (leaves.word(block, index) >> (index % 64)) as u32 & 1,
                _ => leaves.entries.get_unchecked(leaves.position(block, index)),
            }
        }
    }

    /// The stages of a table of single bits, if it has the simplest layout.
    pub(crate) const fn flat_bits(self) -> Option<FlatBits<'a>> {
        let is_whole = self.top.len() == CodePoint::COUNT >> self.leaves.bits;
        let is_flat = self.middle.is_none() && is_whole && self.top.width() == 8;
        if !is_flat || self.leaves.entries.width() != 1 {
            return None;
        }
        Some(FlatBits { top: self.top.bytes(), leaves: self.leaves })
    }
}

/// A two-stage table of single bits, for code that learns of the table at run time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FlatBits<'a> {
    top: &'a [u8],
    leaves: Stage<'a>,
}

impl FlatBits<'_> {
    /// The bits of the aligned 64 code points around `code_point`.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) fn word(self, code_point: CodePoint) -> u64 {
        let index = code_point.get() as usize;
        // SAFETY: `flat_bits` checked that the top stage has a byte for every block.
        unsafe {
            self.leaves.word((*self.top.get_unchecked(index >> self.leaves.bits)).into(), index)
        }
    }
}
