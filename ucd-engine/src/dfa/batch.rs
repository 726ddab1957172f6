//! Finds many matches in one run of the DFA, when they are short and close together.
//!
//! A tokenizer's matches are a few characters long, so stopping and restarting cost more than
//! reading does. But a search that dies just after its match is followed by a search that starts on
//! the same character, and the table stores that transition too ([`Flags::RESUMES`]). So this loop
//! runs straight from one match into the next, and records each without a branch.
//!
//! The loop stops at anything unusual, and leaves the unfinished match to an ordinary search.

use std::ops::Range;

use ucd_syntax::Level;

use super::cache::{Cache, LONGEST_BATCH};
use super::decoder::ROOT;
use super::flags::Flags;
use super::scan::Scan;
use super::state::Phase;
use super::table::look_up;
use crate::text::utf8;

/// Matches are dense if one ends within this many bytes of the last.
const DENSE: usize = 64;
/// After batches that find nothing, at most this many matches are found singly before the next try.
const LONGEST_WAIT: usize = 64;
/// The bytes that the decoder may read for each character of a batch.
const BYTES_PER_CHARACTER: usize = 8;

const STOPS: Flags = Flags::UNKNOWN.with(Flags::DEFERRED).with(Flags::FINAL);

/// The state of batching in one text, which decides when the next batch is worth trying.
#[derive(Default)]
pub(crate) struct Batches {
    /// The indexes in `Cache::spans` of the matches that have not been returned yet.
    ready: Range<u16>,
    /// How many dense matches in a row ordinary searches have found since the last batch.
    streak: u16,
    /// A batch is tried when `streak` exceeds this. It doubles after each batch that finds little.
    wait: u16,
    /// The characters that the last batch could read. It starts small and doubles, so that a caller
    /// who wants only a few matches wastes little.
    length: u16,
}

impl Batches {
    #[inline(always)]
    pub(crate) fn has_ready(&self) -> bool {
        self.ready.start < self.ready.end
    }

    #[inline(always)]
    pub(crate) fn next(&mut self, cache: &Cache) -> Option<Range<usize>> {
        let [start, end] = cache.spans.as_ref()?[usize::from(self.ready.next()?) % LONGEST_BATCH];
        Some(start..end)
    }

    /// Records that an ordinary search read `distance` bytes to reach the end of its match.
    #[inline(always)]
    pub(crate) fn note_single(&mut self, distance: usize) {
        self.streak = if distance <= DENSE { self.streak.saturating_add(1) } else { 0 };
    }

    #[inline(always)]
    pub(crate) fn are_due(&self) -> bool {
        self.streak > self.wait
    }
}

impl Scan<'_, '_> {
    /// Reads one batch, starting at `from`, where the last match ended.
    #[inline(never)]
    pub(crate) fn fill(&mut self, batches: &mut Batches, from: usize) {
        let length = (usize::from(batches.length) * 2).clamp(LONGEST_BATCH / 8, LONGEST_BATCH);
        let (found, was_stopped) = match self.dfa.level {
            Level::Cluster
                if from < self.haystack.marked_until && self.cache.can_decode(self.dfa) =>
            {
                self.read_marked_batch(from, length)
            }
            Level::Cluster => self.read_batch::<true>(from, length),
            _ => self.read_batch::<false>(from, length),
        };
        (batches.ready, batches.length) = (0..found as u16, length as u16);
        batches.wait = if found > 1 { 0 } else { (batches.wait * 2 + 1).min(LONGEST_WAIT as u16) };
        // Whatever stopped this batch would stop the next at once, so an ordinary search goes
        // first.
        batches.streak = u16::from(!was_stopped);
    }

    /// Reads up to `length` characters. Returns the number of matches, and whether it stopped
    /// early.
    #[inline(always)]
    fn read_batch<const CLUSTERS: bool>(&mut self, from: usize, length: usize) -> (usize, bool) {
        let mut row = self.first_row::<CLUSTERS>(from, Phase::Seeking);
        let (text, cache) = (self.haystack.text, &mut *self.cache);
        let (alphabet, transitions) = (&cache.alphabet, &cache.forward.transitions[..]);
        let spans = &mut **cache.spans.get_or_insert_with(|| Box::new([[0; 2]; LONGEST_BATCH]));
        let (mut at, mut start, mut found, mut left) = (from, from, 0, length);
        let mut unit = alphabet.read(text, at);
        while left > 0 {
            let ((symbol, width), following) = alphabet.read_on::<CLUSTERS>(text, at, unit);
            let Some(transition) = look_up(transitions, row, symbol) else { break };
            if transition.flags.has_any(STOPS) {
                break;
            }
            // Always write the span, but keep it only if a match ends here. That avoids a branch.
            spans[found % LONGEST_BATCH] = [start, at];
            found += usize::from(transition.flags.has_any(Flags::RESUMES));
            let is_fresh = transition.flags.has_any(Flags::FRESH.with(Flags::RESUMES));
            start = std::hint::select_unpredictable(is_fresh, at, start);
            (row, at, left) = (transition.next, at + width, left - 1);
            unit = following;
        }
        debug_assert!(found <= LONGEST_BATCH, "a span has been overwritten");
        cache.bytes_read += at - from;
        (found, left > 0)
    }

    /// Reads a batch of about `length` characters with the [decoder](super::marked).
    #[inline(never)]
    fn read_marked_batch(&mut self, from: usize, length: usize) -> (usize, bool) {
        let mut row = self.first_row::<true>(from, Phase::Seeking);
        let (whole, cache) = (self.haystack.text, &mut *self.cache);
        let text = &whole[..whole.len().min(from + length * BYTES_PER_CHARACTER)];
        let (mut at, mut start, mut found, mut node) = (from, from, 0, ROOT);
        while let Some(decoder) = &cache.decoder {
            let transitions = &cache.forward.transitions[..];
            let spans = &mut **cache.spans.get_or_insert_with(|| Box::new([[0; 2]; LONGEST_BATCH]));
            while let Some(&byte) = text.get(at)
                && let edge = decoder.edges.get(node, byte)
                && let Some(transition) = look_up(transitions, row, edge.symbol.into())
            {
                // A match has many bytes here, so a branch costs less than a write for each.
                if transition.flags.has_any(STOPS.with(Flags::RESUMES)) {
                    if transition.flags.has_any(STOPS) || found == LONGEST_BATCH {
                        break;
                    }
                    (spans[found], found, start) = ([start, at], found + 1, at);
                }
                let is_fresh = transition.flags.has_any(Flags::FRESH);
                start = std::hint::select_unpredictable(is_fresh, at, start);
                (row, at, node) = (transition.next, at + 1, edge.next);
            }
            let Some(&byte) = text.get(at) else { break };
            let Some(same_row) = cache.learn_edge(self.program, node, byte, row) else { break };
            row = same_row;
        }
        // The decoder gives a symbol at the last byte of a scalar.
        let spans = cache.spans.iter_mut().flat_map(|spans| spans[..found].as_flattened_mut());
        spans.for_each(|position| *position = utf8::round_down(whole, *position));
        cache.bytes_read += at - from;
        (found, at < text.len())
    }
}
