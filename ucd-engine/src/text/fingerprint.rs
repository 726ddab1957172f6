//! Looks for a place where two or three bytes, at fixed offsets from it, are each in a set.
//!
//! `(?i)holmes` has 96 spellings, which is too many to look for, but in all of them the byte at 2 is
//! `l` or `L` and that at 3 is `m` or `M`. Testing a few such bytes takes the same time however many
//! spellings they stand for.

use ucd_syntax::passes::Probe;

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
    sets: [ByteSet; N],
    offsets: [u8; N],
    /// The same sets, if each of them has a mask.
    masks: Option<[Mask; N]>,
    is_ascii: bool,
}

/// A set that is one byte but for some bits, as the two cases of most letters are.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(target_arch = "x86_64"), expect(dead_code, reason = "only vector code reads it"))]
pub(super) struct Mask {
    pub(super) ignored: u8,
    /// Any member, with the ignored bits set.
    pub(super) value: u8,
}

impl Mask {
    /// `bytes` are all different.
    fn of(bytes: &[u8]) -> Option<Self> {
        let first = *bytes.first()?;
        let ignored = bytes.iter().fold(0, |ignored, byte| ignored | byte ^ first);
        (bytes.len() == 1 << ignored.count_ones())
            .then_some(Self { ignored, value: first | ignored })
    }
}

impl<const N: usize> Probes<N> {
    fn new(probes: &[Probe]) -> Option<Self> {
        let probes = <&[Probe; N]>::try_from(probes).ok()?.each_ref();
        let masks: Option<Vec<_>> = probes.iter().map(|probe| Mask::of(&probe.bytes)).collect();
        Some(Self {
            sets: probes.map(|probe| probe.bytes.iter().copied().collect()),
            offsets: probes.map(|probe| probe.offset),
            masks: masks.and_then(|masks| masks.try_into().ok()),
            is_ascii: probes.iter().all(|probe| probe.bytes.is_ascii()),
        })
    }

    #[inline]
    fn find(&self, bytes: &[u8], from: usize) -> usize {
        #[cfg(target_arch = "x86_64")]
        if let Some(found) = match &self.masks {
            Some(masks) => avx2::find_masked(masks, self.offsets, bytes, from),
            None if self.is_ascii => {
                avx2::find_in_sets::<N, true>(&self.sets, self.offsets, bytes, from)
            }
            None => avx2::find_in_sets::<N, false>(&self.sets, self.offsets, bytes, from),
        } {
            return found;
        }
        let passes = |at: usize| {
            let byte = |offset: u8| bytes.get(at + usize::from(offset));
            self.sets
                .iter()
                .zip(self.offsets)
                .all(|(set, offset)| byte(offset).is_some_and(|&it| set.contains(it)))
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
    pub(crate) fn new(probes: &[Probe]) -> Option<Self> {
        Probes::new(probes).map(Self::Two).or_else(|| Probes::new(probes).map(Self::Three))
    }

    /// The first such place at or after `from`, or else the length of `bytes`.
    #[inline]
    pub(crate) fn find(&self, bytes: &[u8], from: usize) -> usize {
        match self {
            Self::Two(probes) => probes.find(bytes, from),
            Self::Three(probes) => probes.find(bytes, from),
        }
    }
}
