//! Sets of bytes in the forms that take the fewest vector instructions to test.

/// The table of a [`ByteSet`](super::ByteSet), and the offset of the byte that must be in that set.
pub(super) type Check = ([u8; 32], u8);

/// The set of bytes that equal one value except in some bits, such as the two cases of an ASCII
/// letter.
#[derive(Clone, Copy, Default)]
pub(super) struct Mask {
    pub(super) ignored: u8,
    /// Any member, with the ignored bits set.
    pub(super) value: u8,
}

impl Mask {
    /// Returns the smallest mask that holds the members of this one, and `byte`.
    fn with(self, byte: u8) -> Self {
        let ignored = self.ignored | byte ^ self.value;
        Self { ignored, value: byte | ignored }
    }

    /// Returns the mask whose members are exactly `bytes`, which has no duplicates, if there is
    /// one.
    pub(super) fn exactly(bytes: &[u8]) -> Option<Self> {
        let first = Self { ignored: 0, value: *bytes.first()? };
        let mask = bytes.iter().fold(first, |mask, &byte| mask.with(byte));
        (bytes.len() == 1 << mask.ignored.count_ones()).then_some(mask)
    }
}

/// A [`Mask`] for each value of a byte's low four bits. It takes half the vector instructions of a
/// [`ByteSet`](super::ByteSet), at the price of a few more members where two that share those bits differ in several others.
#[derive(Clone, Copy, Default)]
pub(super) struct MaskTable {
    pub(super) ignored: [u8; 16],
    pub(super) values: [u8; 16],
}

impl MaskTable {
    pub(super) fn covering(bytes: &[u8]) -> Self {
        let mut table = Self::default();
        // An entry starts empty: no byte that is looked up in it has the low bits of its value.
        for low in 0..16u8 {
            table.values[usize::from(low)] = !low;
        }
        for &byte in bytes {
            let low = usize::from(byte & 15);
            let is_empty = table.values[low] & 15 != byte & 15;
            let value = if is_empty { byte } else { table.values[low] };
            let mask = Mask { ignored: table.ignored[low], value }.with(byte);
            (table.ignored[low], table.values[low]) = (mask.ignored, mask.value);
        }
        table
    }

    #[inline(always)]
    pub(super) fn contains(&self, byte: u8) -> bool {
        let low = usize::from(byte & 15);
        byte | self.ignored[low] == self.values[low]
    }
}
