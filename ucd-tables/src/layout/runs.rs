//! A table kept as its runs of equal values: small, searchable, and quick to list.
//!
//! Only the low bits of each start are stored. The high bits select a bucket, which says where
//! its runs begin, so a lookup searches just a few of them.

use super::code_point::CodePoint;
use super::column::Column;

pub(crate) const TAG: u8 = b'R';

/// The code points `first..=last`, which share `value`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Run {
    pub(crate) first: u32,
    pub(crate) last: u32,
    pub(crate) value: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Runs<'a> {
    /// For each bucket, how many runs start before it; then the number of runs.
    buckets: Column<'a>,
    starts: Column<'a>,
    /// One for each run, or just the first where 0 and 1 take turns.
    values: Column<'a>,
}

impl<'a> Runs<'a> {
    pub(crate) fn write(
        buckets: &[u32],
        low_bits: u8,
        starts: &[u32],
        values: &[u32],
        output: &mut impl Extend<u8>,
    ) {
        output.extend([TAG]);
        Column::write_narrow(buckets, output);
        Column::write(starts, low_bits, output);
        Column::write_narrow(values, output);
    }

    #[inline]
    pub(crate) const fn read(bytes: &'a [u8]) -> Self {
        let (buckets, rest) = Column::read(bytes.split_at(1).1);
        let (starts, rest) = Column::read(rest);
        Self { buckets, starts, values: Column::read(rest).0 }
    }

    #[inline]
    const fn value(&self, run: u32) -> u32 {
        if self.values.len() == self.starts.len() {
            self.values.get(run)
        } else {
            (self.values.get(0) + run) % 2
        }
    }

    pub(crate) const fn get(&self, code_point: CodePoint) -> u32 {
        let low_bits = self.starts.width();
        let bucket = code_point.get() >> low_bits;
        if bucket + 1 >= self.buckets.len() {
            return self.value(self.starts.len() - 1);
        }
        let low = code_point.get() & ((1 << low_bits) - 1);
        let (first, end) = (self.buckets.get(bucket), self.buckets.get(bucket + 1));
        self.value(self.starts.first_above(low, first, end) - 1)
    }

    pub(crate) fn iter(self) -> RunIter<'a> {
        RunIter { runs: self, run: 0, start: 0, bucket: 0, bucket_end: self.buckets.get(1) }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct RunIter<'a> {
    runs: Runs<'a>,
    run: u32,
    start: u32,
    bucket: u32,
    bucket_end: u32,
}

impl Iterator for RunIter<'_> {
    type Item = Run;

    #[inline]
    fn next(&mut self) -> Option<Run> {
        let Runs { buckets, starts, .. } = self.runs;
        if self.run == starts.len() {
            return None;
        }
        let (first, value) = (self.start, self.runs.value(self.run));
        self.run += 1;
        self.start = if self.run == starts.len() {
            CodePoint::COUNT
        } else {
            while self.bucket_end <= self.run {
                self.bucket += 1;
                self.bucket_end = buckets.get(self.bucket + 1);
            }
            self.bucket << starts.width() | starts.get(self.run)
        };
        Some(Run { first, last: self.start - 1, value })
    }
}
