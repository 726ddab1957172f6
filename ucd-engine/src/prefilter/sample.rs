//! A few kilobytes of a long text, on which the cost model tries its tests.
//!
//! No table can know which letters of Hindi are rare, or that a text is decomposed, and the bytes of a
//! word are far from independent. In a long text it pays to look. The sample only ranks scans that all find
//! the same needles, so it never changes a result.

use crate::text::{ByteSet, COLUMNS};

/// The sample is this many pieces, spread evenly, which make a quarter of the text or [`MOST_BYTES`].
const PIECES: usize = 16;
const MOST_BYTES: usize = 4096;
/// The sample is cut short once this many of its positions have passed a first test, which bounds the work.
const MOST_SURVIVORS: usize = 256;
/// The weight of what the sample shows. The rest goes to the estimate, for what is too rare to show and for
/// later texts, which may be of another kind.
const WEIGHT: f32 = 0.8;

/// Returns, for a column and a byte, a bit for each bucket that passes.
pub(super) type ColumnTest<'a> = &'a dyn Fn(usize, u8) -> u8;

/// Parts of a text. It is empty if there is no text to go by.
#[derive(Default)]
pub(super) struct Sample(Vec<u8>);

impl Sample {
    pub(super) fn of(text: &[u8]) -> Self {
        let (stride, length) = (text.len() / PIECES, (text.len() / 4).min(MOST_BYTES) / PIECES);
        let mut bytes = Vec::new();
        (0..PIECES).for_each(|piece| bytes.extend_from_slice(&text[piece * stride..][..length]));
        Self(bytes)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.len() <= COLUMNS
    }

    /// Moves the estimated chance of each byte towards its share of the sample.
    pub(super) fn correct(&self, chances: &mut [f32; 256]) {
        if !self.is_empty() {
            chances.iter_mut().for_each(|chance| *chance *= 1.0 - WEIGHT);
            let each = WEIGHT / self.0.len() as f32;
            self.0.iter().for_each(|&byte| chances[usize::from(byte)] += each);
        }
    }

    /// Corrects the `estimate` of the chance that a scan stops for `length` of `members` in a row.
    pub(super) fn chance_of_run(&self, members: &ByteSet, length: usize, estimate: f32) -> f32 {
        if self.is_empty() {
            return estimate;
        }
        let (mut stops, mut tried) = (0, 0);
        while stops < MOST_SURVIVORS && tried < self.0.len() {
            let found = members.find_run(&self.0, tried, length);
            stops += usize::from(found.is_some());
            tried = found.map_or(self.0.len(), |at| at + length);
        }
        blend(stops, tried, estimate)
    }

    /// Returns the positions at which `column` passes `test`, or `None` if there is no sample.
    pub(super) fn survivors<'a>(
        &'a self,
        test: ColumnTest<'a>,
        column: usize,
    ) -> Option<Survivors<'a>> {
        let mut survivors = Survivors { bytes: &self.0, test, positions: Vec::new(), tried: 0 };
        while survivors.tried + COLUMNS < self.0.len() && survivors.positions.len() < MOST_SURVIVORS
        {
            let buckets = test(column, self.0[survivors.tried + column]);
            survivors.positions.extend((buckets != 0).then_some((survivors.tried, buckets)));
            survivors.tried += 1;
        }
        (survivors.tried > 0).then_some(survivors)
    }
}

fn blend(passed: usize, tried: usize, estimate: f32) -> f32 {
    WEIGHT * passed as f32 / tried as f32 + (1.0 - WEIGHT) * estimate
}

/// The positions of a sample that have passed the columns so far.
pub(super) struct Survivors<'a> {
    bytes: &'a [u8],
    test: ColumnTest<'a>,
    /// Each position, with the buckets that it still passes.
    positions: Vec<(usize, u8)>,
    tried: usize,
}

impl Survivors<'_> {
    /// Corrects the `estimate` of the chance that a position passes the columns so far, and `column` too.
    pub(super) fn chance_with(&self, column: usize, estimate: f32) -> f32 {
        let passes = |&&(at, buckets): &&(usize, u8)| {
            buckets & (self.test)(column, self.bytes[at + column]) != 0
        };
        blend(self.positions.iter().filter(passes).count(), self.tried, estimate)
    }

    /// Drops the positions that fail `column`.
    pub(super) fn narrow(&mut self, column: usize) {
        self.positions.retain_mut(|(at, buckets)| {
            *buckets &= (self.test)(column, self.bytes[*at + column]);
            *buckets != 0
        });
    }
}
