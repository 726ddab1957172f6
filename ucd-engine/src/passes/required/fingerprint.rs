//! Chooses the few bytes by which some literals are most easily told from other text.
//!
//! Write all the literals under one another, and each offset is a *column* of the bytes that can stand
//! there. The rarest two or three columns are the probes. The next few are checks, which keep a search
//! quick on a text where those prove common.

use super::{Needles, Probe, cost};
use crate::collections::insertion_sort;

/// The offsets that a probe can have.
const COLUMNS: usize = 32;
/// The most checks in a fingerprint.
const CHECKS: usize = 4;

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
    /// How many of them every literal reaches.
    common: usize,
}

/// The offsets at which the next character of a path may start, a bit for each.
#[derive(Clone, Copy)]
pub(super) struct Offsets(u64);

impl Offsets {
    pub(super) const START: Self = Self(1);
}

impl Columns {
    pub(super) fn new() -> Self {
        Self { columns: [Column::default(); COLUMNS], common: COLUMNS }
    }

    /// Writes each spelling of one character at each of `offsets`, and gives those of the next.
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

    /// Notes that a path may end at `offsets`, beyond which anything can stand.
    pub(super) fn finish(&mut self, Offsets(offsets): Offsets) {
        self.common = self.common.min(offsets.trailing_zeros() as usize);
    }

    /// The offsets of the rarest columns, rarest first, each with its chance.
    pub(super) fn rarest(&self) -> Vec<(u8, f32)> {
        let columns = self.columns[..self.common].iter().map(|column| column.chance);
        let mut chances = Vec::from_iter((0..).zip(columns));
        insertion_sort(&mut chances, |(_, left), (_, right)| left < right);
        chances
    }

    /// The fingerprint whose probes are the `count` rarest columns.
    pub(super) fn fingerprint(&self, count: usize) -> Needles {
        let mut probes = Vec::new();
        for &(offset, _) in self.rarest().iter().take(count + CHECKS) {
            probes.push(self.probe(offset));
        }
        let checks = probes.split_off(count);
        insertion_sort(&mut probes, |left, right| left.offset < right.offset);
        Needles::Fingerprint { probes, checks }
    }

    fn probe(&self, offset: u8) -> Probe {
        let column = &self.columns[usize::from(offset)];
        Probe { offset, bytes: (0..=u8::MAX).filter(|&byte| column.contains(byte)).collect() }
    }
}
