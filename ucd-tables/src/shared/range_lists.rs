//! The ranges of each value of a property, ready to be copied out.

use super::column::Column;

/// A range is its two ends, in three little-endian bytes each.
pub(crate) type PackedRange = [u8; 6];

/// `ends` counts the ranges up to and including each list.
pub(crate) fn write(ends: &[u32], ranges: &[(u32, u32)], output: &mut impl Extend<u8>) {
    Column::write(ends, 16, output);
    for (first, last) in ranges {
        output.extend(first.to_le_bytes().into_iter().take(3));
        output.extend(last.to_le_bytes().into_iter().take(3));
    }
}

#[inline]
pub(crate) fn list(bytes: &[u8], list: u32) -> &[PackedRange] {
    let (ends, ranges) = Column::read(bytes);
    let start = if list == 0 { 0 } else { ends.get(list - 1) };
    &ranges.as_chunks().0[start as usize..ends.get(list) as usize]
}

#[inline(always)]
pub(crate) fn unpack(range: &PackedRange) -> (u32, u32) {
    let word = |bytes: Option<&[u8; 4]>| bytes.map_or(0, |bytes| u32::from_le_bytes(*bytes));
    (word(range.first_chunk()) & 0xFF_FFFF, word(range.last_chunk()) >> 8)
}
