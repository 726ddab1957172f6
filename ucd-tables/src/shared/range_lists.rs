//! The ranges of each value of a property, ready to be copied out.

use super::column::Column;

/// A range is its two ends, in four little-endian bytes each: with three, loops do not vectorise.
pub(crate) type PackedRange = [[u8; 4]; 2];

/// `ends` counts the ranges up to and including each list.
pub(crate) fn write(ends: &[u32], ranges: &[(u32, u32)], output: &mut impl Extend<u8>) {
    Column::write(ends, 16, output);
    output
        .extend(ranges.iter().flat_map(|&(first, last)| [first, last]).flat_map(u32::to_le_bytes));
}

#[inline]
pub(crate) fn list(bytes: &[u8], list: u32) -> &[PackedRange] {
    let (ends, ranges) = Column::read(bytes);
    let start = if list == 0 { 0 } else { ends.get(list - 1) };
    &ranges.as_chunks().0.as_chunks().0[start as usize..ends.get(list) as usize]
}

#[inline(always)]
pub(crate) fn unpack(&[first, last]: &PackedRange) -> (u32, u32) {
    (u32::from_le_bytes(first), u32::from_le_bytes(last))
}
