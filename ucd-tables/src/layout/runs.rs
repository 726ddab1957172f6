//! A run-length encoded table: small, searchable, and quick to iterate over.
//!
//! Each run of equal values is stored as its length, in one byte. Runs are grouped in chunks, and
//! only a chunk stores its first code point. The last run of a chunk has length 0, which means "up
//! to the next chunk", so a run that is too long for a byte just starts a new chunk. Runs that
//! start at 0, 65, 91, 5000 and 5004 become the chunks `0, 5000` and the lengths `65, 26, 0, 4, 0`.
//!
//! A lookup finds its chunk by a binary search, which an index narrows for the low code points, and then
//! subtracts lengths until it is inside a run.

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

/// A code point, or a count of runs, in three little-endian bytes.
type Number = [u8; 3];

const fn value_of([low, middle, high]: Number) -> u32 {
    u32::from_le_bytes([low, middle, high, 0])
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Runs<'a> {
    /// For each of the first buckets of code points, the chunk in which it starts.
    index: &'a [u8],
    /// For each chunk, its first code point and the number of its first run.
    chunks: &'a [[Number; 2]],
    lengths: &'a [u8],
    /// The value of each run. If the values alternate between 0 and 1, only the first is stored.
    values: Column<'a>,
}

impl<'a> Runs<'a> {
    /// A bucket of the index holds `1 << BUCKET_BITS` code points.
    pub(crate) const BUCKET_BITS: u32 = 9;
    /// The tag, the length of the index, and the numbers of chunks and of runs.
    const HEADER: usize = 2 + 2 * size_of::<Number>();

    /// Writes the table. Each of `chunks` is a first code point and the index of a first run.
    pub(crate) fn write(
        index: &[u8],
        chunks: &[(u32, usize)],
        lengths: &[u8],
        values: &[u32],
        output: &mut impl Extend<u8>,
    ) {
        output.extend([TAG, u8::try_from(index.len()).expect("the index is short")]);
        let number = |value: usize| value.to_le_bytes().into_iter().take(size_of::<Number>());
        output.extend([chunks.len(), lengths.len()].into_iter().flat_map(number));
        output.extend(index.iter().copied());
        output
            .extend(chunks.iter().flat_map(|&(first, run)| [first as usize, run]).flat_map(number));
        output.extend(lengths.iter().copied());
        Column::write_narrow(values, output);
    }

    #[inline]
    pub(crate) const fn read(bytes: &'a [u8]) -> Self {
        let (header, rest) = bytes.split_at(Self::HEADER);
        let (index, rest) = rest.split_at(header[1] as usize);
        let chunk_count = value_of([header[2], header[3], header[4]]) as usize;
        let (chunks, rest) = rest.split_at(chunk_count * size_of::<[Number; 2]>());
        let (lengths, rest) = rest.split_at(value_of([header[5], header[6], header[7]]) as usize);
        let chunks = chunks.as_chunks().0.as_chunks().0;
        Self { index, chunks, lengths, values: Column::read(rest).0 }
    }

    #[inline]
    const fn value(&self, run: usize) -> u32 {
        if self.values.len() as usize == self.lengths.len() {
            self.values.get(run as u32)
        } else {
            (self.values.get(0) + run as u32) % 2
        }
    }

    #[inline]
    const fn start_of(&self, chunk: usize) -> u32 {
        value_of(self.chunks[chunk][0])
    }

    #[inline]
    pub(crate) const fn get(&self, code_point: CodePoint) -> u32 {
        let bucket = (code_point.get() >> Self::BUCKET_BITS) as usize;
        // The chunk that contains the code point is in `low..=high`.
        let (mut low, mut high) = match self.index.last() {
            Some(_) if bucket + 1 < self.index.len() => {
                (self.index[bucket] as usize, self.index[bucket + 1] as usize)
            }
            Some(&last) => (last as usize, self.chunks.len() - 1),
            None => (0, self.chunks.len() - 1),
        };
        while low < high {
            let middle = (low + high).div_ceil(2);
            if self.start_of(middle) <= code_point.get() {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        let mut run = value_of(self.chunks[low][1]) as usize;
        let mut rest = code_point.get() - self.start_of(low);
        // A length of 0 wraps round, and so ends the scan.
        while (self.lengths[run] as u32).wrapping_sub(1) < rest {
            rest -= self.lengths[run] as u32;
            run += 1;
        }
        self.value(run)
    }

    pub(crate) fn iter(self) -> RunIter<'a> {
        RunIter { runs: self, run: 0, start: 0, chunk: 0 }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct RunIter<'a> {
    runs: Runs<'a>,
    run: usize,
    start: u32,
    chunk: usize,
}

impl Iterator for RunIter<'_> {
    type Item = Run;

    #[inline]
    fn next(&mut self) -> Option<Run> {
        let length = *self.runs.lengths.get(self.run)?;
        let (first, value) = (self.start, self.runs.value(self.run));
        self.run += 1;
        self.start = if length > 0 {
            first + u32::from(length)
        } else if self.run < self.runs.lengths.len() {
            self.chunk += 1;
            self.runs.start_of(self.chunk)
        } else {
            CodePoint::COUNT
        };
        Some(Run { first, last: self.start - 1, value })
    }
}
