//! Finds the few characters of a text that a conversion must look at, and skips the rest.
//!
//! A *sieve* is a generated set, such as the characters that NFC may change. A *hit* is an
//! occurrence of one of its members in the text.
//!
//! Most sieves have no member below some lead byte. A whole block of smaller bytes, such as ASCII
//! or for some forms all of Latin-1, is skipped with one comparison. The other blocks go to the
//! kernel in batches, so that the processor can work on several windows at once.

#![allow(dead_code, unused_imports, unused_macros, reason = "each feature uses its own part")]

use core::marker::PhantomData;

use super::kernel::{self, Known, Sorted, Test};
use crate::layout::code_point::CodePoint;
use crate::layout::entries::Leads;
use crate::layout::trie::{FlatBits, Trie};
use crate::text::encoding::Encoded;
use crate::text::vector::{Baseline, Best, Instructions};
use crate::text::window::{Masks, Position, WIDTH, Window, below};

/// Fewer bytes than this, as a word has, are quicker to test in turn than to pad to a window.
const WORTH_A_WINDOW: usize = 32;
/// A loose sieve reports the undecided characters of a window as hits, if they are fewer than this.
const WORTH_TESTING: u32 = 4;

/// The starts of the hits in several consecutive windows.
pub(super) type Batch = [u64; 4];

/// A sieve as generated: a bit table, its ASCII bits, and its full and empty lead bytes.
pub(crate) type Parts = (&'static [u8], [u64; 2], [u64; 2]);

/// A generated set. It is a type rather than a value, so that the kernel is specialized to it.
pub(crate) trait Sieve: Sized {
    const PARTS: Parts;
    /// Whether the last few characters of a window are let through untested.
    const IS_LOOSE: bool = false;

    /// The starts of the members in `window` that the kernel finds without looking up single
    /// characters. Other members may be left out, and places past the end may be marked.
    #[inline(always)]
    fn evident_members<T: Encoded + ?Sized>(masks: impl Masks, window: &Window<'_, T>) -> u64 {
        kernel::in_bulk(masks, &Derived::<Self>::BITS, &Derived::<Self>::KNOWN, window).members
    }

    #[inline(always)]
    fn hits(text: &str) -> Hits<'_, Self> {
        let is_settled = Derived::<Self>::LEAST_LEAD.is_some() && is_short_ascii(text.as_bytes());
        let window_end = if is_settled { text.len() } else { 0 };
        Hits {
            text,
            window_end,
            batch_end: window_end,
            pending: Batch::default(),
            sieve: PhantomData,
        }
    }
}

/// Defines a type that stands for a generated sieve.
macro_rules! sieve {
    ($name:ident = $module:ident::$parts:ident) => {
        pub(crate) enum $name {}

        impl crate::text::scan::sieve::Sieve for $name {
            const PARTS: crate::text::scan::sieve::Parts = ucd_generated::$module::$parts;
        }
    };
}

pub(crate) use sieve;

/// The members of `S` that are not ASCII.
pub(crate) struct BeyondAscii<S>(PhantomData<S>);

impl<S: Sieve> Sieve for BeyondAscii<S> {
    const PARTS: Parts = (S::PARTS.0, [0, 0], S::PARTS.2);
}

/// A sieve that finds the members of `S` and a few other characters. It is faster when most
/// undecided characters are members, since the caller looks up every hit anyway.
pub(crate) struct Loose<S>(PhantomData<S>);

impl<S: Sieve> Sieve for Loose<S> {
    const PARTS: Parts = S::PARTS;
    const IS_LOOSE: bool = true;
}

pub(super) struct Derived<S>(PhantomData<S>);

impl<S: Sieve> Derived<S> {
    const BITS: FlatBits<'static> =
        Trie::read(S::PARTS.0).flat_bits().expect("a sieve is a table of bits");
    const KNOWN: Known =
        Known { ascii: S::PARTS.1, leads: Leads { full: S::PARTS.2[0], empty: S::PARTS.2[1] } };
    /// The smallest byte that starts a member, or `None` if some members are ASCII. The bytes C0
    /// and C1 never start a character.
    const LEAST_LEAD: Option<u8> = match Self::KNOWN.ascii {
        [0, 0] => Some(0xC0 + (Self::KNOWN.leads.empty | 0b11).trailing_ones() as u8),
        _ => None,
    };

    #[inline(always)]
    pub(super) fn holds(character: char) -> bool {
        match Self::KNOWN.ascii.get(character as usize / 64) {
            Some(word) => word >> (character as u32 % 64) & 1 != 0,
            None => Self::BITS.holds(CodePoint::of(character)),
        }
    }

    /// Returns the first batch from `start` on that has hits, and its offset. At the end of the
    /// text the batch is empty.
    #[inline(always)]
    fn next_batch(text: &str, start: usize) -> (usize, Batch) {
        if text.len() - start < WORTH_A_WINDOW
            && let Some(rest) = text.get(start..)
        {
            let bit = |(place, character)| u64::from(Self::holds(character)) << place;
            return (start, [rest.char_indices().map(bit).sum(), 0, 0, 0]);
        }
        let mut batch = Batch::default();
        let start = match Best::detect() {
            Some(best) => Self::fill_batch(best, text, start, &mut batch),
            None => Self::fill_batch(Baseline::default(), text, start, &mut batch),
        };
        (start, batch)
    }

    /// Fills the empty `batch` as `next_batch` describes, and returns its offset.
    #[inline(never)]
    pub(super) fn fill_batch(
        masks: impl Masks,
        text: &str,
        mut start: usize,
        batch: &mut Batch,
    ) -> usize {
        masks.enabled(
            #[inline(always)]
            move || {
                loop {
                    if let Some(least) = Self::LEAST_LEAD {
                        start = after_bytes_below(masks, least, text.as_bytes(), start);
                    }
                    let (mut position, mut any) = (Position::at(start), 0);
                    for hits in batch.iter_mut() {
                        if position.start >= text.len() {
                            return start;
                        }
                        *hits = Self::next_hits(masks, text, &mut position);
                        any |= *hits;
                    }
                    if any != 0 {
                        return start;
                    }
                    start = position.start;
                }
            },
        )
    }

    #[inline(always)]
    fn next_hits(masks: impl Masks, text: &str, position: &mut Position) -> u64 {
        let mut spare = None;
        let window = Window::next(masks, text, position, &mut spare);
        if Self::LEAST_LEAD.is_some_and(|least| masks.at_least(window.bytes, least) == 0) {
            return 0;
        }
        let Sorted { members, untested } =
            kernel::in_bulk(masks, &Self::BITS, &Self::KNOWN, &window);
        let others = match untested.count_ones() {
            0 => 0,
            ..WORTH_TESTING if S::IS_LOOSE => untested,
            _ => kernel::one_by_one(masks, &Self::BITS, &window, untested),
        };
        (members | others) & window.present
    }
}

/// Returns whether `bytes` are ASCII and too few to be worth calling the kernel. The last piece
/// overlaps the one before it, which avoids a loop over single bytes.
#[inline(always)]
fn is_short_ascii(bytes: &[u8]) -> bool {
    const SHORT: usize = 8 * WIDTH;
    #[inline(always)]
    fn pieces<const LEN: usize>(
        bytes: &[u8],
        is_ascii: impl Fn(&[u8; LEN]) -> bool,
    ) -> Option<bool> {
        Some(is_ascii(bytes.last_chunk()?) && bytes.as_chunks().0.iter().all(is_ascii))
    }
    bytes.len() <= SHORT
        && pieces(bytes, |block| Baseline::default().all_below(core::array::from_ref(block), 0x80))
            .or_else(|| {
                pieces(bytes, |&word| u64::from_ne_bytes(word) & 0x8080_8080_8080_8080 == 0)
            })
            .unwrap_or_else(|| bytes.iter().all(u8::is_ascii))
}

/// Skips the whole blocks from `start` whose bytes are all below `least`.
#[inline(always)]
fn after_bytes_below(masks: impl Masks, least: u8, bytes: &[u8], start: usize) -> usize {
    /// Where this many blocks in a row were skipped, it pays to try as many at once.
    const SEVERAL: usize = 4;
    let mut rest = bytes.get(start..).unwrap_or_default();
    let mut in_a_row = 0;
    while let Some((block, after)) = rest.split_first_chunk() {
        if !masks.all_below(core::array::from_ref(block), least) {
            return bytes.len() - rest.len();
        }
        (rest, in_a_row) = (after, in_a_row + 1);
        if in_a_row == SEVERAL {
            while let Some(several) = rest.as_chunks().0.first_chunk::<SEVERAL>()
                && masks.all_below(several, least)
            {
                rest = &rest[SEVERAL * WIDTH..];
            }
        }
    }
    // The last block overlaps the one before it, which is quicker than to pad it.
    match bytes.last_chunk() {
        Some(last) if masks.all_below(core::array::from_ref(last), least) => bytes.len(),
        _ => bytes.len() - rest.len(),
    }
}

/// A character that a sieve found.
#[derive(Clone, Copy)]
pub(crate) struct Hit {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) character: char,
}

pub(crate) struct Hits<'a, S> {
    text: &'a str,
    /// The hits that are yet to come, in the current window and in the rest of its batch.
    pending: Batch,
    window_end: usize,
    batch_end: usize,
    sieve: PhantomData<S>,
}

#[allow(dead_code, reason = "each feature uses its own part")]
impl<S> Hits<'_, S> {
    /// Returns whether the next hit may start at `at`. The test is cheap, and only `false` is
    /// certain.
    #[inline(always)]
    pub(crate) fn may_start_at(&self, at: usize) -> bool {
        at + WIDTH >= self.window_end + self.pending[0].trailing_zeros() as usize
    }

    /// Drops the hits before `at`.
    #[inline(always)]
    pub(crate) fn skip_to(&mut self, at: usize) {
        while self.window_end < at.min(self.batch_end) {
            self.next_window();
        }
        self.pending[0] &= !below((at + WIDTH).saturating_sub(self.window_end));
        if at > self.batch_end {
            (self.window_end, self.batch_end) = (at, at);
        }
    }

    #[inline(always)]
    fn next_window(&mut self) {
        let [_, second, third, fourth] = self.pending;
        self.pending = [second, third, fourth, 0];
        self.window_end += WIDTH;
    }
}

impl<S: Sieve> Iterator for Hits<'_, S> {
    type Item = Hit;

    #[inline(always)]
    #[allow(unsafe_code)]
    fn next(&mut self) -> Option<Hit> {
        while self.pending[0] == 0 {
            if self.window_end >= self.text.len() {
                return None;
            } else if self.window_end < self.batch_end {
                self.next_window();
            } else {
                let start;
                (start, self.pending) = Derived::<S>::next_batch(self.text, self.batch_end);
                (self.window_end, self.batch_end) =
                    (start + WIDTH, start + self.pending.len() * WIDTH);
            }
        }
        let start = self.window_end - WIDTH + self.pending[0].trailing_zeros() as usize;
        self.pending[0] &= self.pending[0] - 1;
        debug_assert!(self.text.is_char_boundary(start));
        // SAFETY: the kernel marks only the first bytes of characters.
        let mut rest = unsafe { self.text.get_unchecked(start..) }.chars();
        let character = rest.next()?;
        Some(Hit { start, end: self.text.len() - rest.as_str().len(), character })
    }
}
