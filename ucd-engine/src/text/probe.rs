//! Tests of the byte at a fixed offset from a position, in the forms that take the fewest vector
//! instructions. Each may let more bytes pass than it was made from.

use ucd_tables::internal::{Lane, Vector};

use super::ByteSet;

/// The number of offsets that a test can have.
pub(crate) const COLUMNS: usize = 16;
/// The number of needles that a [`Probe`] tells apart: one for each bit of a byte.
pub(crate) const BUCKETS: usize = 8;

/// A test that runs at every position of a text.
pub(super) trait Test: Copy {
    /// Sets the top bit of each byte of `buckets` that has any bit.
    fn with_top_bits<V: Vector>(buckets: Lane<V>) -> Lane<V>;

    fn offset(&self) -> usize;

    /// Returns, for each of `bytes`, a bit for each bucket that it passes.
    fn apply<V: Vector>(&self, vector: V, bytes: Lane<V>) -> Lane<V>;
}

/// Passes one byte. It takes one instruction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Byte {
    offset: u8,
    pub(super) value: u8,
}

impl Test for Byte {
    #[inline(always)]
    fn with_top_bits<V: Vector>(buckets: Lane<V>) -> Lane<V> {
        buckets
    }

    #[inline(always)]
    fn offset(&self) -> usize {
        usize::from(self.offset) % COLUMNS
    }

    #[inline(always)]
    fn apply<V: Vector>(&self, vector: V, bytes: Lane<V>) -> Lane<V> {
        bytes.equal(Lane::splat(vector, self.value))
    }
}

/// Passes the bytes that equal one value except in some bits, such as the two cases of an ASCII
/// letter. It takes two instructions.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Mask {
    offset: u8,
    ignored: u8,
    /// Any byte that passes, with the ignored bits set.
    value: u8,
}

impl Mask {
    /// Returns the narrowest mask that passes all of `bytes`.
    pub(crate) fn covering(offset: usize, bytes: &ByteSet) -> Self {
        // The bits that are set in some of the nibbles, and those that are set in all.
        let [(some_low, all_low), (some_high, all_high)] = bytes.nibbles().map(|present| {
            let nibbles = (0..16u8).filter(|nibble| present >> nibble & 1 != 0);
            nibbles.fold((0, 15), |(some, all), nibble| (some | nibble, all & nibble))
        });
        let (in_some, in_all) = (some_high << 4 | some_low, all_high << 4 | all_low);
        Self { offset: offset as u8, ignored: in_some & !in_all, value: in_some }
    }

    /// Calls `visit` with each byte that passes.
    #[inline]
    pub(crate) fn for_each_passing(&self, mut visit: impl FnMut(u8)) {
        let mut cleared = self.ignored;
        while cleared != 0 {
            visit(self.value ^ cleared);
            cleared = (cleared - 1) & self.ignored;
        }
        visit(self.value);
    }

    /// Returns whether so few bytes pass that the mask can be of use.
    pub(crate) fn is_narrow(&self) -> bool {
        self.ignored.count_ones() <= 5
    }

    #[inline(always)]
    pub(crate) fn passes(&self, byte: u8) -> bool {
        byte | self.ignored == self.value
    }

    /// Returns the same test in its quicker form, if just one byte passes.
    pub(crate) fn as_byte(&self) -> Option<Byte> {
        (self.ignored == 0).then_some(Byte { offset: self.offset, value: self.value })
    }
}

impl Test for Mask {
    #[inline(always)]
    fn with_top_bits<V: Vector>(buckets: Lane<V>) -> Lane<V> {
        buckets
    }

    #[inline(always)]
    fn offset(&self) -> usize {
        usize::from(self.offset) % COLUMNS
    }

    #[inline(always)]
    fn apply<V: Vector>(&self, vector: V, bytes: Lane<V>) -> Lane<V> {
        (bytes | Lane::splat(vector, self.ignored)).equal(Lane::splat(vector, self.value))
    }
}

/// Passes a byte for each bucket that has members with its low four bits and with its high four. It
/// takes six instructions. This is the test of the Teddy algorithm.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Probe {
    offset: u8,
    /// For each value of the low four bits, a bit for each bucket.
    low: [u8; 16],
    high: [u8; 16],
}

impl Probe {
    /// Creates a probe from the bytes of each bucket, of which there are at most [`BUCKETS`].
    pub(crate) fn new(offset: usize, buckets: &[ByteSet]) -> Self {
        let mut probe = Self { offset: offset as u8, ..Self::default() };
        for (bucket, bytes) in buckets.iter().enumerate() {
            let [low, high] = bytes.nibbles();
            for nibble in 0..16 {
                probe.low[nibble] |= ((low >> nibble & 1) as u8) << bucket;
                probe.high[nibble] |= ((high >> nibble & 1) as u8) << bucket;
            }
        }
        probe
    }

    /// Calls `visit` with each byte that passes for a bucket of `bytes`.
    #[inline]
    pub(crate) fn for_each_passing(bytes: &ByteSet, mut visit: impl FnMut(u8)) {
        let [all_low, mut high] = bytes.nibbles();
        while high != 0 {
            let mut low = all_low;
            while low != 0 {
                visit((high.trailing_zeros() << 4 | low.trailing_zeros()) as u8);
                low &= low - 1;
            }
            high &= high - 1;
        }
    }

    /// Returns a bit for each bucket that `byte` passes.
    #[inline(always)]
    pub(crate) fn buckets_of(&self, byte: u8) -> u8 {
        self.low[usize::from(byte & 15)] & self.high[usize::from(byte >> 4)]
    }
}

impl Test for Probe {
    #[inline(always)]
    fn with_top_bits<V: Vector>(buckets: Lane<V>) -> Lane<V> {
        buckets.nonzero()
    }

    #[inline(always)]
    fn offset(&self) -> usize {
        usize::from(self.offset) % COLUMNS
    }

    #[inline(always)]
    fn apply<V: Vector>(&self, _: V, bytes: Lane<V>) -> Lane<V> {
        let [low, high] = bytes.nibbles();
        low.look_up(&self.low) & high.look_up(&self.high)
    }
}
