//! Chooses the few bytes that best distinguish some literals from other text.
//!
//! Write all the literals under one another. Each offset is then a *column* of the bytes that can
//! occur there. The two or three rarest columns become the probes. The next few become checks,
//! which keep a search fast on a text where the probes turn out to be common.

use ucd_syntax::sort::sort_by;

use super::{Needles, Probe, cost};

/// The number of offsets that a probe can have.
const COLUMNS: usize = 32;
/// The most checks in a fingerprint.
const CHECKS: usize = 4;

/// The set of bytes at one offset, and the sum of their frequencies.
#[derive(Clone, Copy, Default)]
struct Column {
    members: [u64; 4],
    chance: f32,
}

impl Column {
    fn contains(&self, byte: u8) -> bool {
        self.members[usize::from(byte / 64)] >> (byte % 64) & 1 != 0
    }
}

pub(super) struct Columns {
    columns: [Column; COLUMNS],
    /// The number of columns that every literal reaches. Only those can be probes.
    common: usize,
}

/// A bit for each offset at which the next character of a path may start. There can be several,
/// because the spellings of a character can differ in length.
#[derive(Clone, Copy)]
pub(super) struct Offsets(u64);

impl Offsets {
    pub(super) const START: Self = Self(1);
}

impl Columns {
    pub(super) fn new() -> Self {
        Self { columns: [Column::default(); COLUMNS], common: COLUMNS }
    }

    /// Adds each spelling of one character at each of `offsets`. Returns the offsets of the next
    /// character.
    pub(super) fn write(&mut self, Offsets(offsets): Offsets, spellings: &[String]) -> Offsets {
        let mut next = 0;
        for spelling in spellings {
            let mut remaining = offsets;
            while remaining != 0 {
                let from = (remaining.trailing_zeros() as usize).min(COLUMNS);
                for (column, (byte, chance)) in
                    self.columns[from..].iter_mut().zip(cost::bytes_of(spelling))
                {
                    if !column.contains(byte) {
                        column.members[usize::from(byte / 64)] |= 1 << (byte % 64);
                        column.chance += chance;
                    }
                }
                remaining &= remaining - 1;
            }
            next |= offsets.unbounded_shl(spelling.len() as u32);
        }
        Offsets(next)
    }

    /// Records that a path may end at `offsets`, after which any byte can follow.
    pub(super) fn finish(&mut self, Offsets(offsets): Offsets) {
        self.common = self.common.min(offsets.trailing_zeros() as usize);
    }

    /// Returns the offset and the chance of each usable column, rarest first.
    pub(super) fn rarest(&self) -> Vec<(u8, f32)> {
        let columns = self.columns[..self.common].iter().map(|column| column.chance);
        let mut chances = Vec::from_iter((0..).zip(columns));
        sort_by(&mut chances, |(_, left), (_, right)| left.total_cmp(right));
        chances
    }

    /// Returns the fingerprint whose probes are the `count` rarest columns.
    pub(super) fn fingerprint(&self, count: usize) -> Needles {
        let mut probes = Vec::new();
        for &(offset, _) in self.rarest().iter().take(count + CHECKS) {
            probes.push(self.probe(offset));
        }
        let checks = probes.split_off(count);
        sort_by(&mut probes, |left, right| left.offset.cmp(&right.offset));
        Needles::Fingerprint { probes, checks }
    }

    fn probe(&self, offset: u8) -> Probe {
        let column = &self.columns[usize::from(offset)];
        Probe { offset, bytes: (0..=u8::MAX).filter(|&byte| column.contains(byte)).collect() }
    }
}
