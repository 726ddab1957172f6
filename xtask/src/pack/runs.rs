//! Packs a table as its runs.

use super::Packed;
use crate::layout::runs::{Run, Runs};

pub(crate) fn runs_of(values: &[u32]) -> Vec<Run> {
    let mut next = 0;
    let run = |same: &[u32]| {
        let first = next;
        next += same.len() as u32;
        Run { first, last: next - 1, value: same[0] }
    };
    values.chunk_by(|left, right| left == right).map(run).collect()
}

pub(crate) fn smallest_runs(values: &[u32]) -> Packed {
    let runs = runs_of(values);
    let smaller =
        |best: Packed, next: Packed| if next.bytes.len() < best.bytes.len() { next } else { best };
    (6..21).map(|low_bits| pack(&runs, low_bits)).fold(pack(&runs, 21), smaller)
}

fn pack(runs: &[Run], low_bits: u8) -> Packed {
    let last_bucket = runs.last().map_or(0, |run| run.first >> low_bits);
    let before = |bucket: u32| runs.partition_point(|run| run.first >> low_bits < bucket) as u32;
    let buckets: Vec<u32> = (0..=last_bucket + 1).map(before).collect();
    let starts: Vec<u32> = runs.iter().map(|run| run.first % (1 << low_bits)).collect();
    let values: Vec<u32> = runs.iter().map(|run| run.value).collect();
    let mut bytes = Vec::new();
    Runs::write(&buckets, low_bits, &starts, &values, &mut bytes);
    Packed { bytes, layout: format!("{} runs, {low_bits}-bit starts", runs.len()) }
}
