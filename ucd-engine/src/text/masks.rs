//! Sets of bytes in the forms that take the fewest vector instructions to test.

/// The table of a [`ByteSet`](super::ByteSet), and the offset of the byte that must be in that set.
pub(super) type Check = ([u8; 32], u8);

/// A set that is one byte but for some bits, as the two cases of most letters are.
#[derive(Clone, Copy)]
pub(super) struct Mask {
    pub(super) ignored: u8,
    /// Any member, with the ignored bits set.
    pub(super) value: u8,
}

impl Mask {
    /// The smallest that holds all of `bytes`, unless there are none.
    pub(super) fn covering(mut bytes: impl Iterator<Item = u8>) -> Option<Self> {
        let first = bytes.next()?;
        let ignored = bytes.fold(0, |ignored, byte| ignored | byte ^ first);
        Some(Self { ignored, value: first | ignored })
    }

    /// The one that holds `bytes`, which are all different, and no other.
    pub(super) fn exactly(bytes: &[u8]) -> Option<Self> {
        let mask = Self::covering(bytes.iter().copied())?;
        (bytes.len() == 1 << mask.ignored.count_ones()).then_some(mask)
    }
}

/// A [`Mask`] for each value of a byte's low four bits. It takes half the vector instructions of a
/// [`ByteSet`](super::ByteSet), at the price of a few more members where two that share those bits differ in several others.
#[derive(Clone, Copy)]
pub(super) struct MaskTable {
    pub(super) ignored: [u8; 16],
    pub(super) values: [u8; 16],
}

impl MaskTable {
    pub(super) fn covering(bytes: &[u8]) -> Self {
        let masks: [Mask; 16] = std::array::from_fn(|low| {
            let members = bytes.iter().copied().filter(|byte| usize::from(byte & 15) == low);
            // No byte that is sent to this entry has those low bits.
            Mask::covering(members).unwrap_or(Mask { ignored: 0, value: !(low as u8) })
        });
        Self { ignored: masks.map(|it| it.ignored), values: masks.map(|it| it.value) }
    }

    #[inline(always)]
    pub(super) fn contains(&self, byte: u8) -> bool {
        let low = usize::from(byte & 15);
        byte | self.ignored[low] == self.values[low]
    }
}
