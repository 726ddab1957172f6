//! Caches segment boundaries, so that testing positions in any order takes linear time in total.

use ucd_tables::{grapheme, sentence, word};

/// The most bytes that are segmented before they are asked about.
const READ_AHEAD: usize = 1024;

/// The kinds of segment in UAX #29. Segmenting can restart at any boundary of each.
#[derive(Clone, Copy)]
pub(super) enum Segments {
    Clusters,
    Words,
    Sentences,
}

fn previous_boundary(kind: Segments, text: &[u8], at: usize) -> Option<usize> {
    match kind {
        Segments::Clusters => grapheme::bytes::previous_boundary(text, at),
        Segments::Words => word::bytes::previous_boundary(text, at),
        Segments::Sentences => sentence::bytes::previous_boundary(text, at),
    }
}

/// The boundaries in one contiguous range of the text.
pub(super) struct BoundaryCache {
    /// Both ends are boundaries.
    start: usize,
    end: usize,
    /// One bit for each byte from `start`.
    bits: Vec<u64>,
    /// How far before a tested position the range restarts. It grows quickly whenever that proves
    /// too little, so the text is read again only a few times.
    margin: usize,
}

impl Default for BoundaryCache {
    fn default() -> Self {
        Self { start: 0, end: 0, bits: Vec::new(), margin: 1 }
    }
}

impl BoundaryCache {
    /// Returns whether `at`, which is strictly inside `text`, is a boundary.
    #[inline]
    pub(super) fn is_boundary(&mut self, text: &[u8], kind: Segments, at: usize) -> bool {
        debug_assert!(0 < at && at < text.len());
        if at < self.start || at > self.end {
            self.cover(text, kind, at);
        }
        let offset = at - self.start;
        offset == 0 || self.bits.get(offset / 64).is_some_and(|bits| bits >> (offset % 64) & 1 != 0)
    }

    /// Moves or extends the range to include `at`.
    fn cover(&mut self, text: &[u8], kind: Segments, at: usize) {
        if at < self.start {
            self.margin = self.margin.saturating_mul(32);
            self.restart(text, kind, 0, at);
        } else if at - self.end > self.margin.saturating_add(48) {
            self.restart(text, kind, self.end, at);
        }
        // A range that has grown long will probably keep growing, so read ahead to restart less
        // often.
        let (rest, until) = (&text[self.end..], at + (self.end - self.start).min(READ_AHEAD));
        match kind {
            Segments::Clusters => self.extend(grapheme::bytes::segments(rest), until),
            Segments::Words => self.extend(word::bytes::segments(rest), until),
            Segments::Sentences => self.extend(sentence::bytes::segments(rest), until),
        }
    }

    /// Empties the range, and moves it to a boundary a little before `at`, but not before the
    /// boundary at `floor`.
    fn restart(&mut self, text: &[u8], kind: Segments, floor: usize, at: usize) {
        let rest = &text[floor..];
        let from = super::utf8::round_down(rest, (at - floor + 1).saturating_sub(self.margin));
        self.start = floor + previous_boundary(kind, rest, from).unwrap_or(0);
        self.end = self.start;
        self.bits.clear();
    }

    fn extend<'t>(&mut self, mut segments: impl Iterator<Item = &'t [u8]>, until: usize) {
        while self.end < until
            && let Some(segment) = segments.next()
        {
            self.end += segment.len();
            let offset = self.end - self.start;
            if self.bits.len() <= offset / 64 {
                self.bits.resize(offset / 64 + 1, 0);
            }
            self.bits[offset / 64] |= 1 << (offset % 64);
        }
    }
}
