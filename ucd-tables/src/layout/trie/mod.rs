//! A multi-stage lookup table (a trie) of two or three stages, with an optional head.
//!
//! Each stage takes some bits of the code point, and adds them to the block offset that the
//! previous stage returned. Blocks are shared, and may overlap. With blocks of 64 and then 16
//! entries, the value of U+1F600 is
//! `leaves[middle[top[0x1F600 >> 10] + (0x1F600 >> 4) % 64] + 0x1F600 % 16]`, which takes no
//! branch.
//!
//! A head is a plain array of the first few thousand values, where most alphabets are. It costs a
//! branch, and in return lets the stages be small and slow without slowing most text.

pub(crate) mod flat_bits;

pub(crate) use flat_bits::FlatBits;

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
        let (entries, rest) = Column::read(bytes.split_at(Trie::STAGE_HEADER).1);
        (Self { bits: bytes[0], scale: bytes[1], entries }, rest)
    }

    #[inline(always)]
    const fn position(self, block: u32, index: usize) -> usize {
        // Summed in 32 bits, this stays one register that the load can index by.
        ((block << self.scale) + (index as u32 & ((1 << self.bits) - 1))) as usize
    }

    /// Returns the bits of the 64 aligned indices that include `index`, in a one-bit stage. The
    /// packer starts such blocks on whole bytes and makes them at least 64 entries long.
    ///
    /// # Safety
    /// `block` must come from the stage above.
    #[inline(always)]
    #[allow(unsafe_code)]
    const unsafe fn word(self, block: u32, index: usize) -> u64 {
        let word = index as u32 >> 6 & ((1 << (self.bits - 6)) - 1);
        let byte = ((block << (self.scale - 3)) + word * 8) as usize;
        // SAFETY: `write` checked that the block lies inside the stage.
        unsafe { self.entries.word_unchecked(byte) }
    }
}

/// The values and width of a column, as the packer produces them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ColumnPlan<'a> {
    pub(crate) width: u8,
    pub(crate) values: &'a [u32],
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct StagePlan<'a> {
    pub(crate) bits: u8,
    pub(crate) scale: u8,
    pub(crate) entries: ColumnPlan<'a>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct TriePlan<'a> {
    pub(crate) head: ColumnPlan<'a>,
    pub(crate) top: ColumnPlan<'a>,
    pub(crate) middle: Option<StagePlan<'a>>,
    pub(crate) leaves: StagePlan<'a>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Trie<'a> {
    /// The values of the first code points, which the stages then do not store. It may be empty.
    head: Column<'a>,
    /// The first stage. It may be truncated, and then its last entry applies to all later blocks.
    top: Column<'a>,
    middle: Option<Stage<'a>>,
    /// The last stage. If its values are one bit wide then so are the head's, and both are read 64
    /// at a time.
    leaves: Stage<'a>,
}

impl<'a> Trie<'a> {
    /// The bytes before the head: the tag, and whether there is a middle stage.
    pub(crate) const HEADER: usize = 2;
    /// The bytes before the entries of a stage: its bits and its scale.
    pub(crate) const STAGE_HEADER: usize = 2;

    /// Writes a trie. It panics on a block that reaches outside its stage, and the unchecked reads
    /// rely on that.
    pub(crate) fn write(plan: TriePlan<'_>, output: &mut impl Extend<u8>) {
        let TriePlan { head, top, middle, leaves } = plan;
        assert!(!top.values.is_empty());
        if leaves.entries.width == 1 {
            assert!(leaves.bits >= 6 && leaves.scale >= 3);
            assert!(head.values.is_empty() || head.width == 1 && head.values.len() % 64 == 0);
        }
        output.extend([TAG, middle.is_some().into()]);
        Column::write(head.values, head.width, output);
        Column::write(top.values, top.width, output);
        let mut above = top.values;
        for StagePlan { bits, scale, entries } in middle.into_iter().chain([leaves]) {
            let end = |&block: &u32| ((block as usize) << scale) + (1 << bits);
            assert!(above.iter().all(|block| end(block) <= entries.values.len()));
            output.extend([bits, scale]);
            Column::write(entries.values, entries.width, output);
            above = entries.values;
        }
    }

    /// Reads a trie. `bytes` must come from [`Trie::write`].
    #[inline]
    pub(crate) const fn read(bytes: &'a [u8]) -> Self {
        assert!(bytes[0] == TAG);
        let (head, rest) = Column::read(bytes.split_at(Self::HEADER).1);
        let (top, rest) = Column::read(rest);
        let (second, rest) = Stage::read(rest);
        if bytes[1] == 0 {
            Self { head, top, middle: None, leaves: second }
        } else {
            Self { head, top, middle: Some(second), leaves: Stage::read(rest).0 }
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

    /// Returns the bits of the 64 aligned code points that include `code_point`.
    ///
    /// # Safety
    /// The leaves must be one bit wide.
    #[inline(always)]
    #[allow(unsafe_code)]
    const unsafe fn word(self, code_point: CodePoint) -> u64 {
        let index = code_point.get() as usize;
        if code_point.get() < self.head.len() {
            // SAFETY: `write` checked that the head of a table of bits is made of whole words.
            return unsafe { self.head.word_unchecked(index / 64 * 8) };
        }
        // SAFETY: the block comes from the stage above.
        unsafe { self.leaves.word(self.block(code_point), index) }
    }

    /// Returns the value of `code_point`. Call it on a constant, so that the compiler specializes
    /// the lookup to the layout.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const fn get(self, code_point: CodePoint) -> u32 {
        let (leaves, index) = (self.leaves, code_point.get() as usize);
        if leaves.entries.width() == 1 {
            // SAFETY: just checked.
            (unsafe { self.word(code_point) } >> (index % 64)) as u32 & 1
        } else if code_point.get() < self.head.len() {
            self.head.get(code_point.get())
        } else {
            // SAFETY: `write` checked that every block lies inside its stage.
            unsafe { leaves.entries.get_unchecked(leaves.position(self.block(code_point), index)) }
        }
    }

    /// The table as words of 64 bits, if its values are single bits and this build can read it so.
    #[inline]
    pub(crate) const fn flat_bits(self) -> Option<FlatBits<'a>> {
        FlatBits::new(self)
    }
}
