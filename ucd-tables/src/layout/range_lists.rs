//! The ranges of each value of a property, ready to be copied out.

/// The first and last code point of a range, in four little-endian bytes each. With three bytes,
/// the loops that copy ranges would not vectorize.
pub(crate) type PackedRange = [[u8; 4]; 2];

/// Writes a two-byte offset for the start of each list and the end of the last, and then the
/// ranges. Offsets count whole ranges from the start of the table. The caller ensures that they
/// fit.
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
