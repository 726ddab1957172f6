//! Stores a table as its runs, in buckets.

use super::Format;
use crate::column::Column;
use crate::runs::{Run, runs_of};

/// A table as its runs. The high bits of an index select a bucket, so only the low bits of each
/// run's start are stored.
#[derive(Clone, Debug)]
pub struct Runs {
    /// For each bucket, how many runs start before it; then the number of runs.
    pub buckets: Column,
    /// The low bits of each run's first index. The column's width says how many.
    pub starts: Column,
    /// The value of each run, or just of the first where 0 and 1 take turns.
    pub values: Column,
}

impl Format {
    /// Finds the list of runs with the fewest bytes.
    pub fn smallest_runs(&self, values: &[u32]) -> Runs {
        let runs = runs_of(values);
        let of_runs = Vec::from_iter(runs.iter().map(|run| run.value));
        let alternates =
            of_runs.iter().zip(0..).all(|(&value, turn)| value == (values[0] + turn) % 2);
        let (buckets, starts) = [21]
            .into_iter()
            .chain(6..21)
            .map(|low_bits| in_buckets(&runs, low_bits))
            .min_by_key(|(buckets, starts)| self.bytes_of(buckets) + self.bytes_of(starts))
            .expect("several widths were tried");
        let values = Column::new(if alternates { &of_runs[..1] } else { &of_runs });
        Runs { buckets, starts, values }
    }
}

fn in_buckets(runs: &[Run], low_bits: u8) -> (Column, Column) {
    let last_bucket = runs.last().map_or(0, |run| run.first >> low_bits);
    let before = |bucket: u32| runs.partition_point(|run| run.first >> low_bits < bucket) as u32;
    let buckets: Vec<u32> = (0..=last_bucket + 1).map(before).collect();
    let starts: Vec<u32> = runs.iter().map(|run| run.first % (1 << low_bits)).collect();
    (Column::new(&buckets), Column::new(&starts).widened(low_bits))
}
