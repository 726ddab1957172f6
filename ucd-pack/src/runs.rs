//! Finds the runs of equal values in a table.

/// A run of equal values: the indices `first..=last`, which all have `value`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    /// The first index.
    pub first: u32,
    /// The last index.
    pub last: u32,
    /// The value at every index of the run.
    pub value: u32,
}

/// Splits `values` into maximal runs of equal values.
///
/// ```
/// use ucd_pack::{Run, runs_of};
///
/// assert_eq!(runs_of(&[7, 7, 7, 2])[0], Run { first: 0, last: 2, value: 7 });
/// ```
pub fn runs_of(values: &[u32]) -> Vec<Run> {
    let mut next = 0;
    let run = |same: &[u32]| {
        let first = next;
        next += same.len() as u32;
        Run { first, last: next - 1, value: same[0] }
    };
    values.chunk_by(|left, right| left == right).map(run).collect()
}
