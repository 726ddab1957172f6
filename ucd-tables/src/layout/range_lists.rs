//! The ranges of each value of a property, ready to be copied out.

/// A range is its two ends, in four little-endian bytes each: with three, loops do not vectorise.
pub(crate) type PackedRange = [[u8; 4]; 2];

/// Writes where each list starts and where the last ends, in two bytes each, and then the ranges.
/// Places count from the start of the table, in units of a range, and the caller sees that they fit.
pub(crate) fn write(lists: &[&[(u32, u32)]], output: &mut impl Extend<u8>) {
    let places = (lists.len() + 1).next_multiple_of(size_of::<PackedRange>() / 2);
    let mut place = places * 2 / size_of::<PackedRange>();
    for index in 0..places {
        output.extend((place as u16).to_le_bytes());
        place += lists.get(index).map_or(0, |list| list.len());
    }
    let ends = lists.iter().copied().flatten().flat_map(|&(first, last)| [first, last]);
    output.extend(ends.flat_map(u32::to_le_bytes));
}

#[inline]
pub(crate) fn list(bytes: &[u8], list: usize) -> &[PackedRange] {
    let place = |index: usize| usize::from(u16::from_le_bytes(bytes.as_chunks().0[index]));
    &bytes.as_chunks().0.as_chunks().0[place(list)..place(list + 1)]
}

#[inline(always)]
pub(crate) fn unpack(&[first, last]: &PackedRange) -> (u32, u32) {
    (u32::from_le_bytes(first), u32::from_le_bytes(last))
}
