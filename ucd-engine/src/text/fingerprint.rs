//! Searches for a position where the bytes at a few fixed offsets fit one of several needles.
//!
//! `(?i)holmes` has 96 spellings, which is too many to search for, but in all of them the byte at 2
//! is `l` or `L` and the byte at 3 is `m` or `M`. Testing a few such bytes takes the same time however
//! many spellings there are. A plain literal and a list of words are found this way too.
//!
//! The scan has two stages. The [`Quick`] tests run on every block of the text. Leaving the loop for
//! a false positive costs as much as reading a kilobyte, so where a position passes them, all the
//! [`Probe`]s run as well, still on whole registers. The last few positions of a text, which a
//! register would read past the end for, are tested one at a time.

use ucd_tables::internal::{Kernel, Lane, Vector};

use super::probe::{Byte, COLUMNS, Mask, Probe, Test};
use super::runner::{Runner, Widest};

/// The positions that the first stage rejects with one branch.
pub(super) const BLOCK: usize = 64;

/// The tests of the first stage.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Quick {
    Bytes1([Byte; 1]),
    Bytes2([Byte; 2]),
    Bytes3([Byte; 3]),
    Masks2([Mask; 2]),
    Masks3([Mask; 3]),
    /// This many of the first probes, from two to four.
    Probes(usize),
}

impl Quick {
    /// Returns the quickest form of one to three masks.
    pub(crate) fn of_masks(masks: &[Mask]) -> Self {
        let bytes = masks.iter().map(Mask::as_byte).collect::<Option<Vec<_>>>().unwrap_or_default();
        match (&bytes[..], masks) {
            (&[first], _) => Self::Bytes1([first]),
            (&[first, second], _) => Self::Bytes2([first, second]),
            (&[first, second, third], _) => Self::Bytes3([first, second, third]),
            (_, &[first, second, third]) => Self::Masks3([first, second, third]),
            _ => Self::Masks2([masks[0], masks[masks.len() - 1]]),
        }
    }

    /// Returns the vector instructions that the tests take for each register.
    pub(crate) fn instructions(&self) -> usize {
        match *self {
            Self::Bytes1(_) => 2,
            Self::Bytes2(_) => 4,
            Self::Bytes3(_) | Self::Masks2(_) => 6,
            Self::Masks3(_) => 9,
            Self::Probes(count) => count * 7,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Fingerprint {
    quick: Quick,
    /// The rarest comes first.
    probes: Box<[Probe]>,
    /// The highest offset of the quick tests.
    reach: usize,
    /// The bytes of the shortest needle.
    shortest: usize,
    /// A text that is known to be a needle, and which of its bits count. Finding it spares the second stage.
    sample: Option<[u128; 2]>,
}

impl Fingerprint {
    pub(crate) fn new(quick: Quick, probes: Vec<Probe>, shortest: usize) -> Self {
        fn reach_of(tests: &[impl Test]) -> usize {
            tests.iter().map(Test::offset).max().unwrap_or(0)
        }
        let reach = match &quick {
            Quick::Bytes1(bytes) => reach_of(bytes),
            Quick::Bytes2(bytes) => reach_of(bytes),
            Quick::Bytes3(bytes) => reach_of(bytes),
            Quick::Masks2(masks) => reach_of(masks),
            Quick::Masks3(masks) => reach_of(masks),
            &Quick::Probes(count) => reach_of(&probes[..count]),
        };
        Self { quick, probes: probes.into(), reach, shortest: shortest.max(1), sample: None }
    }

    /// Records that `text`, which has up to [`COLUMNS`] bytes, is a needle.
    pub(crate) fn with_sample(self, text: &[u8]) -> Self {
        let packed = |bytes: &[u8]| bytes.iter().rfold(0, |all, &byte| all << 8 | u128::from(byte));
        Self { sample: Some([packed(text), packed(&[u8::MAX; COLUMNS][..text.len()])]), ..self }
    }

    /// Returns the first position at or after `from` where a needle may start. It may be a false
    /// positive, but no needle starts before it.
    #[inline(always)]
    pub(crate) fn find(&self, text: &[u8], from: usize) -> Option<usize> {
        (from + self.shortest <= text.len()).then(|| self.find_with(Widest, text, from))?
    }

    #[inline(always)]
    pub(super) fn find_with(&self, runner: impl Runner, text: &[u8], from: usize) -> Option<usize> {
        fn first<const N: usize>(probes: &[Probe]) -> &[Probe; N] {
            probes.first_chunk().expect("the quick probes are among the probes")
        }
        macro_rules! search {
            ($quick:expr) => {
                runner.run(Search { fingerprint: self, quick: $quick, text, from })
            };
        }
        match &self.quick {
            Quick::Bytes1(bytes) => search!(bytes),
            Quick::Bytes2(bytes) => search!(bytes),
            Quick::Bytes3(bytes) => search!(bytes),
            Quick::Masks2(masks) => search!(masks),
            Quick::Masks3(masks) => search!(masks),
            Quick::Probes(2) => search!(first::<2>(&self.probes)),
            Quick::Probes(3) => search!(first::<3>(&self.probes)),
            Quick::Probes(_) => search!(first::<4>(&self.probes)),
        }
    }

    /// Tests one position. Past the end of the text it reads zeros, which any shorter needle passes.
    #[inline(always)]
    pub(crate) fn passes(&self, text: &[u8], at: usize) -> bool {
        let mut buckets = u8::MAX;
        self.probes.iter().all(|probe| {
            buckets &= probe.buckets_of(text.get(at + probe.offset()).copied().unwrap_or(0));
            buckets != 0
        })
    }

    #[inline(never)]
    fn find_singly(&self, text: &[u8], mut at: usize) -> Option<usize> {
        while at + self.shortest <= text.len() {
            // Only a processor without vectors has a long text here. memchr reads it by the word.
            if text.len() - at > BLOCK
                && let Quick::Bytes1([byte]) | Quick::Bytes2([byte, _]) | Quick::Bytes3([byte, ..]) =
                    self.quick
            {
                at += memchr::memchr(byte.value, &text[at + byte.offset()..])?;
            }
            if self.passes(text, at) {
                return Some(at);
            }
            at += 1;
        }
        None
    }
}

/// Returns the buckets that pass all of `tests`, at each of the first positions of `text`.
#[inline(always)]
pub(super) fn passing<V: Vector, T: Test>(vector: V, tests: &[T], text: &[u8]) -> Lane<V> {
    let mut buckets = Lane::splat(vector, u8::MAX);
    for test in tests {
        buckets = buckets & test.apply(vector, Lane::load(vector, &text[test.offset()..]));
    }
    buckets
}

/// Returns a bit for each of the first [`BLOCK`] positions of `text` that passes all of `tests`. No
/// register can be loaded after the position `last`, so those that would be overlap the ones before.
#[inline(always)]
fn passing_near_end<V: Vector, T: Test, const N: usize>(
    vector: V,
    tests: &[T; N],
    text: &[u8],
    last: usize,
) -> u64 {
    let (width, last) = (Lane::<V>::BYTES, last.min(BLOCK));
    // These all have one length, which spares a test of the bounds for each load.
    let mut shifted = [text; N];
    for index in 0..N {
        shifted[index] = &text[tests[index].offset()..][..last + width];
    }
    let (mut positions, mut offset) = (0, 0);
    while offset < BLOCK {
        let (first, mut buckets) = (offset.min(last), Lane::splat(vector, u8::MAX));
        for index in 0..N {
            buckets = buckets
                & tests[index]
                    .apply(vector, Lane::load(vector, &shifted[index][first..first + width]));
        }
        positions |= u64::from(T::with_top_bits(buckets).top_bits()) << first;
        offset += width;
    }
    positions
}

/// Skips the blocks from `at` in which nothing passes `$test`, which maps a text to a [`Lane`]. Gives the
/// first position that passes, or `None` once too little is left for a block. It is a macro because a
/// closure that is not inlined loses the target features.
macro_rules! skip_blocks {
    ($vector:ident, $text:ident, $at:ident, |$rest:ident| $test:expr, $top:ident) => {
        loop {
            let Some(window) = $text[$at..].first_chunk::<{ BLOCK + COLUMNS }>() else {
                break None;
            };
            let width = Lane::<V>::BYTES;
            let mut lanes = [Lane::splat($vector, 0); BLOCK / 16];
            let (mut any, mut index) = (lanes[0], 0);
            while index < BLOCK / width {
                let $rest = &window[index * width..];
                lanes[index] = $test;
                (any, index) = (any | lanes[index], index + 1);
            }
            if $top(any).has_top_bit() {
                let mut positions = 0;
                while index > 0 {
                    index -= 1;
                    positions = positions << width | u64::from($top(lanes[index]).top_bits());
                }
                break Some($at + positions.trailing_zeros() as usize);
            }
            $at += BLOCK;
        }
    };
}

pub(super) use skip_blocks;

struct Search<'a, T, const N: usize> {
    fingerprint: &'a Fingerprint,
    quick: &'a [T; N],
    text: &'a [u8],
    from: usize,
}

impl<T: Test, const N: usize> Kernel for Search<'_, T, N> {
    type Output = Option<usize>;

    /// A short line is read with the narrowest registers whatever its length, which spares a branch
    /// that could not be predicted.
    #[inline(always)]
    fn fills(&self, register_bytes: usize) -> bool {
        let least = if register_bytes > 16 {
            BLOCK + COLUMNS
        } else {
            register_bytes + self.fingerprint.reach
        };
        self.text.len() >= least
    }

    #[inline(always)]
    fn with_vectors<V: Vector>(self, vector: V) -> Option<usize> {
        let (Self { fingerprint, quick, text, from: mut at }, width) = (self, Lane::<V>::BYTES);
        // With a copy of the tests, the compiler loads their registers once.
        let quick = &{ *quick };
        // The last position at which the quick tests can load a register.
        let last = text.len() - fingerprint.reach - width;
        let top = T::with_top_bits::<V>;
        while at < last + width {
            let hit = match skip_blocks!(vector, text, at, |rest| passing(vector, quick, rest), top)
            {
                Some(hit) => hit,
                None => {
                    let base = at.min(last);
                    let positions =
                        passing_near_end(vector, quick, &text[base..], last - base) >> (at - base);
                    if positions == 0 {
                        at = (base + BLOCK).min(last + width);
                        continue;
                    }
                    at + positions.trailing_zeros() as usize
                }
            };
            if let Some(window) = text.get(hit..hit + width + COLUMNS) {
                if let Some(([sample, bits], &head)) = fingerprint.sample.zip(window.first_chunk())
                    && u128::from_le_bytes(head) & bits == sample
                {
                    return Some(hit);
                }
                let positions = passing(vector, &fingerprint.probes, window).nonzero().top_bits();
                if positions != 0 {
                    return Some(hit + positions.trailing_zeros() as usize);
                }
                at = hit + width;
            } else if fingerprint.passes(text, hit) {
                return Some(hit);
            } else {
                at = hit + 1;
            }
        }
        // Only a needle that ends before one of the quick tests can start this late.
        (at + fingerprint.shortest <= text.len()).then(|| fingerprint.find_singly(text, at))?
    }

    #[inline(always)]
    fn without_vectors(self) -> Option<usize> {
        self.fingerprint.find_singly(self.text, self.from)
    }
}
