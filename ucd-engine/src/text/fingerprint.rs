//! Looks for a place where two or three bytes, at fixed offsets from it, are each in a set.
//!
//! `(?i)holmes` has 96 spellings, which is too many to look for, but in all of them the byte at 2 is
//! `l` or `L` and that at 3 is `m` or `M`. Testing a few such bytes takes the same time however many
//! spellings they stand for.
//!
//! Leaving the vector loop for a place that is no match costs as much as reading a kilobyte. So where
//! some place passes those probes, the loop tries a few more, the *checks*, before it stops.

use crate::passes::Probe;

use super::ByteSet;
#[cfg(target_arch = "x86_64")]
use super::avx2;

#[derive(Debug)]
pub(crate) enum Fingerprint {
    Two(Probes<2>),
    Three(Probes<3>),
}

#[derive(Debug)]
#[cfg_attr(
    not(target_arch = "x86_64"),
    expect(dead_code, reason = "only vector code has quicker forms")
)]
pub(crate) struct Probes<const N: usize> {
    tables: [MaskTable; N],
    offsets: [u8; N],
    /// The same sets, if each of them is one mask.
    masks: Option<[Mask; N]>,
    checks: Box<[Check]>,
}

/// A set, and the offset of the byte that must be in it.
pub(super) type Check = (ByteSet, u8);

/// A set that is one byte but for some bits, as the two cases of most letters are.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mask {
    pub(super) ignored: u8,
    /// Any member, with the ignored bits set.
    pub(super) value: u8,
}

impl Mask {
    /// The smallest that holds all of `bytes`, unless there are none.
    fn covering(mut bytes: impl Iterator<Item = u8>) -> Option<Self> {
        let first = bytes.next()?;
        let ignored = bytes.fold(0, |ignored, byte| ignored | byte ^ first);
        Some(Self { ignored, value: first | ignored })
    }

    /// The one that holds `bytes`, which are all different, and no other.
    fn exactly(bytes: &[u8]) -> Option<Self> {
        let mask = Self::covering(bytes.iter().copied())?;
        (bytes.len() == 1 << mask.ignored.count_ones()).then_some(mask)
    }
}

/// A [`Mask`] for each value of a byte's low four bits. It takes half the vector instructions of a
/// [`ByteSet`], at the price of a few more members where two that share those bits differ in several others.
#[derive(Clone, Copy, Debug)]
pub(super) struct MaskTable {
    pub(super) ignored: [u8; 16],
    pub(super) values: [u8; 16],
}

impl MaskTable {
    fn covering(bytes: &[u8]) -> Self {
        let masks: [Mask; 16] = std::array::from_fn(|low| {
            let members = bytes.iter().copied().filter(|byte| usize::from(byte & 15) == low);
            // No byte that is sent to this entry has those low bits.
            Mask::covering(members).unwrap_or(Mask { ignored: 0, value: !(low as u8) })
        });
        Self { ignored: masks.map(|it| it.ignored), values: masks.map(|it| it.value) }
    }

    #[inline(always)]
    fn contains(&self, byte: u8) -> bool {
        let low = usize::from(byte & 15);
        byte | self.ignored[low] == self.values[low]
    }
}

impl<const N: usize> Probes<N> {
    fn new(probes: &[Probe], checks: &[Probe]) -> Option<Self> {
        let probes = <&[Probe; N]>::try_from(probes).ok()?.each_ref();
        let masks: Option<Vec<_>> = probes.iter().map(|it| Mask::exactly(&it.bytes)).collect();
        let check = |it: &Probe| (it.bytes.iter().copied().collect(), it.offset);
        Some(Self {
            tables: probes.map(|probe| MaskTable::covering(&probe.bytes)),
            offsets: probes.map(|probe| probe.offset),
            masks: masks.and_then(|masks| masks.try_into().ok()),
            checks: checks.iter().map(check).collect(),
        })
    }

    #[inline]
    fn find(&self, bytes: &[u8], from: usize) -> usize {
        #[cfg(target_arch = "x86_64")]
        if let Some(found) = match &self.masks {
            Some(masks) => avx2::find_masked(masks, self.offsets, &self.checks, bytes, from),
            None => avx2::find_in_tables(&self.tables, self.offsets, &self.checks, bytes, from),
        } {
            return found;
        }
        let passes = |at: usize| {
            let byte = |offset: u8| bytes.get(at + usize::from(offset));
            let mut probes = self.tables.iter().zip(self.offsets);
            probes.all(|(table, offset)| byte(offset).is_some_and(|&it| table.contains(it)))
        };
        (from..bytes.len()).find(|&at| passes(at)).unwrap_or(bytes.len())
    }
}

impl Fingerprint {
    /// Whether this processor tests many places at once. If not, other searches are faster.
    pub(crate) fn is_fast() -> bool {
        #[cfg(target_arch = "x86_64")]
        return avx2::is_available();
        #[cfg(not(target_arch = "x86_64"))]
        false
    }

    /// `None` unless there are two or three probes.
    pub(crate) fn new(probes: &[Probe], checks: &[Probe]) -> Option<Self> {
        let two = Probes::new(probes, checks).map(Self::Two);
        two.or_else(|| Probes::new(probes, checks).map(Self::Three))
    }

    /// The first place at or after `from` that passes every probe and check, or else the length of
    /// `bytes`. It may stop short of that, at a place that nearly passes.
    #[inline]
    pub(crate) fn find(&self, bytes: &[u8], from: usize) -> usize {
        match self {
            Self::Two(probes) => probes.find(bytes, from),
            Self::Three(probes) => probes.find(bytes, from),
        }
    }
}
