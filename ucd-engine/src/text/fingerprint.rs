//! Searches for a position where two or three bytes, at fixed offsets from it, are each in a set.
//!
//! `(?i)holmes` has 96 spellings, which is too many to search for, but in all of them the byte at 2
//! is `l` or `L` and the byte at 3 is `m` or `M`. Testing a few such bytes, the *probes*, takes the
//! same time however many spellings there are.
//!
//! Leaving the vector loop for a false positive costs as much as reading a kilobyte. So where a
//! position passes the probes, the loop tests a few more bytes, the *checks*, before it stops.

use super::ByteSet;
#[cfg(target_arch = "x86_64")]
use super::avx2;
use super::masks::{Check, Mask, MaskTable};
use crate::passes::Probe;

pub(crate) enum Fingerprint {
    Two(Probes<2>),
    Three(Probes<3>),
}

#[cfg_attr(
    not(target_arch = "x86_64"),
    expect(dead_code, reason = "only vector code has quicker forms")
)]
pub(crate) struct Probes<const N: usize> {
    tables: [MaskTable; N],
    offsets: [u8; N],
    /// The sets of `tables` in a faster form, if each of them is exactly one mask.
    masks: Option<[Mask; N]>,
    checks: Box<[Check]>,
}

impl<const N: usize> Probes<N> {
    fn new(probes: &[Probe], checks: Box<[Check]>) -> Self {
        let (mut tables, mut offsets) = ([MaskTable::default(); N], [0; N]);
        let (mut masks, mut are_exact) = ([Mask::default(); N], true);
        for (index, Probe { offset, bytes }) in probes.iter().enumerate() {
            (tables[index], offsets[index]) = (MaskTable::covering(bytes), *offset);
            match Mask::exactly(bytes) {
                Some(mask) => masks[index] = mask,
                None => are_exact = false,
            }
        }
        debug_assert!(offsets.is_sorted() && offsets[N - 1] < 32, "the vector scan relies on it");
        Self { tables, offsets, masks: are_exact.then_some(masks), checks }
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
    /// Returns whether this processor has the vector scan. Without it, other needles are faster.
    pub(crate) fn is_fast() -> bool {
        #[cfg(target_arch = "x86_64")]
        return avx2::is_available();
        #[cfg(not(target_arch = "x86_64"))]
        false
    }

    /// Returns `None` unless there are two or three probes.
    pub(crate) fn new(probes: &[Probe], checks: &[Probe]) -> Option<Self> {
        let check = |probe: &Probe| (*ByteSet::of(&probe.bytes).as_table(), probe.offset);
        let checks = checks.iter().map(check).collect();
        match probes.len() {
            2 => Some(Self::Two(Probes::new(probes, checks))),
            3 => Some(Self::Three(Probes::new(probes, checks))),
            _ => None,
        }
    }

    /// Returns the first position at or after `from` that passes every probe and check, or the
    /// length of `bytes`. It may return an earlier false positive, but never skips a true one.
    #[inline]
    pub(crate) fn find(&self, bytes: &[u8], from: usize) -> usize {
        match self {
            Self::Two(probes) => probes.find(bytes, from),
            Self::Three(probes) => probes.find(bytes, from),
        }
    }
}
