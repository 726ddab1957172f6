//! Converts offsets between the bytes of UTF-8, which Rust counts, and the UTF-16 code units of JavaScript.
//!
//! Each code unit is given one byte of its character: the first, and for the second half of a surrogate pair
//! the second. A bit marks each such byte, so the units before an offset are the marks before it. The marks
//! are kept in blocks of 32 with a running count, which makes that one `count_ones`.

const BLOCK_BYTES: usize = u32::BITS as usize;

#[derive(Clone, Copy, Debug)]
struct Block {
    units_before: u32,
    marks: u32,
}

/// An index of one text.
#[derive(Debug, Default)]
pub(crate) struct Utf16Index {
    /// There is one past the last whole block of the text. An ASCII text needs none.
    blocks: Vec<Block>,
}

impl Utf16Index {
    pub(crate) fn new(text: &str) -> Self {
        if text.is_ascii() {
            return Self::default();
        }
        let mut blocks = Vec::with_capacity(text.len() / BLOCK_BYTES + 1);
        let (mut units_before, mut previous) = (0, 0);
        let (whole, rest) = text.as_bytes().as_chunks::<BLOCK_BYTES>();
        for bytes in whole.iter().map(|bytes| &bytes[..]).chain([rest]) {
            let mut marks = 0_u32;
            for (place, &byte) in bytes.iter().enumerate() {
                let (is_first, is_second_of_four) = (byte & 0xC0 != 0x80, previous >= 0xF0);
                marks |= u32::from(is_first | is_second_of_four) << place;
                previous = byte;
            }
            blocks.push(Block { units_before, marks });
            units_before += marks.count_ones();
        }
        Self { blocks }
    }

    /// Converts the offset of a character, or of the end of the text, to code units.
    #[inline]
    pub(crate) fn to_units(&self, offset: usize) -> usize {
        let Some(block) = self.blocks.get(offset / BLOCK_BYTES) else { return offset };
        let earlier = block.marks & ((1 << (offset % BLOCK_BYTES)) - 1);
        (block.units_before + earlier.count_ones()) as usize
    }

    /// Converts an offset in code units to bytes of `text`, whose index this is. An offset inside a surrogate
    /// pair moves to the end of the pair, and one past the end of the text gives `None`.
    pub(crate) fn to_bytes(&self, text: &str, units: usize) -> Option<usize> {
        if units > self.to_units(text.len()) {
            return None;
        }
        let after = self.blocks.partition_point(|block| block.units_before as usize <= units);
        let Some(number) = after.checked_sub(1) else { return Some(units) };
        let Block { units_before, marks } = self.blocks[number];
        let later = (units_before as usize..units).fold(marks, |marks, _| marks & (marks - 1));
        let marked = number * BLOCK_BYTES + later.trailing_zeros() as usize;
        Some((marked..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len()))
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.blocks[..])
    }
}
