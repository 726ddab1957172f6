//! Stores a table as the lengths of its runs, in chunks.

use crate::column::Column;
use crate::runs::runs_of;

/// The most runs in a chunk, which bounds the scan of a lookup. A chunk costs as much as six lengths.
const LONGEST_CHUNK: usize = 32;
/// The number of chunks for each entry of the index, which has at most [`LONGEST_INDEX`] entries.
const CHUNKS_PER_ENTRY: usize = 2;
const LONGEST_INDEX: usize = 32;

/// A run-length encoding with one-byte lengths. Runs are grouped in chunks, and only a chunk stores
/// its start.
///
/// ```
/// let mut values = vec![0; 0x1_0000];
/// values[65..=90].fill(9);
/// values[5000..5004].fill(7);
/// let runs = ucd_pack::stored::Runs::of(&values, 9);
/// assert_eq!(runs.chunks, [(0, 0), (5000, 3)]);
/// assert_eq!(runs.lengths, [65, 26, 0, 4, 0]);
/// assert_eq!(runs.values.values(), [0, 9, 0, 7, 0]);
/// ```
#[derive(Clone, Debug)]
pub struct Runs {
    /// For each of the first buckets of the table, the chunk in which it starts.
    pub index: Vec<u8>,
    /// For each chunk, its first position in the table, and the number of its first run.
    pub chunks: Vec<(u32, usize)>,
    /// The length of each run. The last run of a chunk has the length 0, and extends to the next
    /// chunk.
    pub lengths: Vec<u8>,
    /// The value of each run, or only of the first if the runs alternate between 0 and 1.
    pub values: Column,
}

impl Runs {
    /// Encodes `values`, with an index whose buckets each cover `1 << bucket_bits` values.
    pub fn of(values: &[u32], bucket_bits: u32) -> Self {
        let runs = runs_of(values);
        let (mut chunks, mut lengths) = (Vec::<(u32, usize)>::new(), Vec::new());
        for (number, run) in runs.iter().enumerate() {
            if lengths.last().is_none_or(|&length| length == 0) {
                chunks.push((run.first, number));
            }
            let ends_chunk = number + 1 == runs.len()
                || number + 1 - chunks[chunks.len() - 1].1 == LONGEST_CHUNK;
            let length = u8::try_from(run.last - run.first + 1).ok().filter(|_| !ends_chunk);
            lengths.push(length.unwrap_or(0));
        }
        let chunk_at = |bucket: usize| {
            chunks.partition_point(|chunk| chunk.0 as usize <= bucket << bucket_bits) - 1
        };
        let buckets = 0..(chunks.len() / CHUNKS_PER_ENTRY).min(LONGEST_INDEX);
        let index = buckets.map_while(|bucket| u8::try_from(chunk_at(bucket)).ok()).collect();
        let of_runs = Vec::from_iter(runs.iter().map(|run| run.value));
        let alternates =
            of_runs.iter().zip(0..).all(|(&value, turn)| value == (values[0] + turn) % 2);
        let values = Column::new(if alternates { &of_runs[..1] } else { &of_runs });
        Self { index, chunks, lengths, values }
    }
}
