//! Finds the few characters of a text that a conversion must look at, and skips the rest.

use super::kernel::{self, Known, Test};
use crate::layout::code_point::CodePoint;
use crate::layout::entries::Leads;
use crate::layout::trie::{FlatBits, Trie};
use crate::text::vector::{Baseline, Best, Instructions};
use crate::text::window::{Masks, Position, WIDTH, Window, below};

/// Fewer bytes than this, as a word has, are quicker to test in turn than to pad to a window.
const WORTH_A_WINDOW: usize = 32;

/// A generated set, with what its first bytes give away worked out beforehand.
#[derive(Clone, Copy)]
pub(crate) struct Sieve {
    bits: FlatBits<'static>,
    known: Known,
}

impl Sieve {
    pub(crate) const fn read(
        (table, ascii, [full, empty]): (&'static [u8], [u64; 2], [u64; 2]),
    ) -> Self {
        let bits = Trie::read(table).flat_bits().expect("a sieve is a table of bits");
        Self { bits, known: Known { ascii, leads: Leads { full, empty } } }
    }

    #[cfg(all(feature = "case", feature = "alloc"))]
    pub(crate) const fn without_ascii(self) -> Self {
        Self { known: Known { ascii: [0, 0], ..self.known }, ..self }
    }

    #[inline(always)]
    pub(crate) fn hits<'a>(&'a self, text: &'a str) -> Hits<'a> {
        Hits { sieve: self, text, window_end: 0, pending: 0 }
    }

    #[inline(always)]
    pub(super) fn holds(&self, character: char) -> bool {
        let code_point = CodePoint::of(character);
        match self.known.ascii.get(character as usize / 64) {
            Some(word) => word >> (code_point.get() % 64) & 1 != 0,
            None => self.bits.holds(code_point),
        }
    }

    /// The start and the hits of the first window from `start` on that has any.
    #[inline]
    fn next_window(&self, text: &str, start: usize) -> (usize, u64) {
        match text.get(start..) {
            Some(rest) if rest.len() < WORTH_A_WINDOW => {
                let bit = |(place, character)| u64::from(self.holds(character)) << place;
                (start, rest.char_indices().map(bit).sum())
            }
            _ => match Best::detect() {
                Some(best) => self.next_window_on(best, text, start),
                None => self.next_window_on(Baseline::default(), text, start),
            },
        }
    }

    #[inline(never)]
    pub(super) fn next_window_on(
        &self,
        masks: impl Masks,
        text: &str,
        start: usize,
    ) -> (usize, u64) {
        masks.enabled(
            #[inline(always)]
            move || {
                let mut position = Position::at(start);
                while position.start < text.len() {
                    let mut spare = None;
                    let window = Window::next(masks, text, &mut position, &mut spare);
                    let hits = kernel::members(masks, &self.bits, &self.known, &window);
                    if hits & window.present != 0 {
                        return (window.start, hits & window.present);
                    }
                    if window.high == 0 && self.known.ascii == [0, 0] {
                        position = Position::at(after_ascii(masks, text, position.start));
                    }
                }
                (position.start, 0)
            },
        )
    }
}

/// Skips whole blocks of ASCII from `start`.
#[inline(always)]
fn after_ascii(masks: impl Masks, text: &str, start: usize) -> usize {
    let blocks = text.as_bytes().get(start..).unwrap_or_default().as_chunks::<WIDTH>().0;
    let mut skipped = 0;
    while let Some(several) = blocks[skipped..].first_chunk::<4>()
        && masks.is_ascii(several)
    {
        skipped += several.len();
    }
    while let Some(one) = blocks[skipped..].first_chunk::<1>()
        && masks.is_ascii(one)
    {
        skipped += 1;
    }
    start + skipped * WIDTH
}

/// A character that a sieve holds.
#[derive(Clone, Copy)]
pub(crate) struct Hit {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) character: char,
}

#[derive(Clone)]
pub(crate) struct Hits<'a> {
    sieve: &'a Sieve,
    text: &'a str,
    /// Where the window of `pending` ends.
    window_end: usize,
    /// The starts of the hits in that window that are yet to come.
    pending: u64,
}

#[allow(dead_code, reason = "each feature uses its own part")]
impl Hits<'_> {
    /// Whether the next hit may start at `at`. It is cheap, and sure only when it says no.
    #[inline(always)]
    pub(crate) fn may_start_at(&self, at: usize) -> bool {
        at + WIDTH >= self.window_end + self.pending.trailing_zeros() as usize
    }

    /// Drops the hits before `at`.
    #[inline(always)]
    pub(crate) fn skip_to(&mut self, at: usize) {
        self.pending &= !below((at + WIDTH).saturating_sub(self.window_end));
        self.window_end = self.window_end.max(at);
    }
}

impl Iterator for Hits<'_> {
    type Item = Hit;

    #[inline(always)]
    fn next(&mut self) -> Option<Hit> {
        if self.pending == 0 {
            if self.window_end >= self.text.len() {
                return None;
            }
            let (start, hits) = self.sieve.next_window(self.text, self.window_end);
            (self.window_end, self.pending) = (start + WIDTH, hits);
            if hits == 0 {
                return None;
            }
        }
        let start = self.window_end - WIDTH + self.pending.trailing_zeros() as usize;
        self.pending &= self.pending - 1;
        let mut rest = self.text[start..].chars();
        let character = rest.next()?;
        Some(Hit { start, end: self.text.len() - rest.as_str().len(), character })
    }
}
