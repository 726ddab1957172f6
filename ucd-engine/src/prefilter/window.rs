//! Finds the next needle, and the window of possible starts that ends there.

use std::ops::Range;

use ucd_syntax::Level;
use ucd_syntax::tree::Shape;

use super::literals::{LiteralSearcher, first_bytes};
use crate::collections::insertion_sort;
use crate::passes::{Needles, Required, Stretch};
use crate::program::Program;
use crate::text::utf8::is_continuation;
use crate::text::{ByteSet, Fingerprint, Haystack};

/// About how many bytes a matcher reads in the time that it takes to stop for a needle.
const BYTES_PER_STOP: isize = 10;
/// What a search may lose on needles before it has gained anything, and the most gain that counts.
const OVERDRAFT: isize = 128;
const MOST_CREDIT: isize = 2048;
/// How many bytes go unfiltered when the account is overdrawn.
const PAUSE: usize = 8192;

pub(crate) struct Prefilter {
    finder: NeedleFinder,
    before: Vec<Stretch>,
    level: Level,
}

enum NeedleFinder {
    Literals(LiteralSearcher),
    /// The literals are the whole pattern.
    Whole(LiteralSearcher),
    /// A literal of this length, which ends where a match starts.
    Behind(LiteralSearcher, usize),
    Bytes(ByteSet),
    Fingerprint(Fingerprint),
}

/// What a prefilter searches for, as a plan reports it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum NeedleKind {
    /// Literals that are the whole pattern.
    Whole,
    Literals,
    Bytes,
    Fingerprint,
}

/// What the prefilter has learnt of one text.
#[derive(Default)]
pub(crate) struct Window {
    /// The places of asking for which this is the answer. The last of them is the needle.
    pub(crate) asked: Range<usize>,
    /// No match starts among them before this.
    first_start: usize,
    /// The bytes gained so far.
    credit: isize,
}

/// How far a prefilter has taken a search.
pub(crate) enum Advance {
    NoMatch,
    Match(Range<usize>),
    /// No match starts before this place.
    To(usize),
}

impl Prefilter {
    pub(crate) fn new(required: Required, program: &Program, level: Level) -> Option<Self> {
        let searcher = LiteralSearcher::new;
        let finder = match required.needles {
            Needles::Whole(literals) => NeedleFinder::Whole(searcher(&literals)?),
            Needles::Behind(text) => {
                NeedleFinder::Behind(searcher(std::slice::from_ref(&text))?, text.len())
            }
            Needles::Literals(mut literals) => {
                // Only where one starts matters, so a literal adds nothing to its own prefix.
                insertion_sort(&mut literals, String::lt);
                literals.dedup_by(|longer, shorter| longer.starts_with(shorter.as_str()));
                if literals.len() > 1 && literals.iter().all(|literal| literal.len() == 1) {
                    NeedleFinder::Bytes(ByteSet::of(&first_bytes(&literals)))
                } else {
                    NeedleFinder::Literals(searcher(&literals)?)
                }
            }
            Needles::Fingerprint { probes, checks } => {
                NeedleFinder::Fingerprint(Fingerprint::new(&probes, &checks)?)
            }
            Needles::FirstOf(steps) => NeedleFinder::Bytes(program.first_bytes_of_any(&steps)),
        };
        Some(Self { finder, before: required.before, level })
    }

    pub(crate) fn kind(&self) -> NeedleKind {
        match self.finder {
            NeedleFinder::Whole(_) => NeedleKind::Whole,
            NeedleFinder::Literals(_) | NeedleFinder::Behind(..) => NeedleKind::Literals,
            NeedleFinder::Bytes(_) => NeedleKind::Bytes,
            NeedleFinder::Fingerprint(_) => NeedleKind::Fingerprint,
        }
    }

    /// As [`next`](Self::next), but a pattern that is nothing but literals needs no matcher: what is
    /// found is the match, provided that it splits no character.
    #[inline(always)]
    pub(crate) fn advance(
        &self,
        program: &Program,
        haystack: &mut Haystack<'_>,
        window: &mut Window,
        mut from: usize,
    ) -> Advance {
        if let NeedleFinder::Whole(literals) = &self.finder {
            let bytes = haystack.text;
            let Some(found) = literals.find(bytes, from) else {
                return Advance::NoMatch;
            };
            if self.level != Level::Cluster
                || haystack.between_clusters(found.start) && haystack.between_clusters(found.end)
            {
                return Advance::Match(found);
            }
            from = boundary_from(haystack, self.level, found.start).unwrap_or(bytes.len());
        }
        self.next(program, haystack, window, from).map_or(Advance::NoMatch, Advance::To)
    }

    /// The first place at or after `from` where a match may start. Both lie between characters.
    #[inline(always)]
    pub(crate) fn next(
        &self,
        program: &Program,
        haystack: &mut Haystack<'_>,
        window: &mut Window,
        from: usize,
    ) -> Option<usize> {
        if !window.asked.contains(&from) {
            self.move_window(program, haystack, window, from)?;
        }
        Some(from.max(window.first_start))
    }

    #[inline]
    fn move_window(
        &self,
        program: &Program,
        haystack: &mut Haystack<'_>,
        window: &mut Window,
        from: usize,
    ) -> Option<()> {
        if window.credit < -OVERDRAFT {
            *window = Window { asked: from..from + PAUSE, first_start: from, credit: 0 };
            return Some(());
        }
        let needle = self.find(haystack.text, from)?;
        self.open_window(program, haystack, window, from..needle);
        Some(())
    }

    /// `skipped` runs from the place of asking to the needle.
    #[inline(never)]
    fn open_window(
        &self,
        program: &Program,
        haystack: &mut Haystack<'_>,
        window: &mut Window,
        skipped: Range<usize>,
    ) {
        let Range { start: from, end: needle } = skipped;
        let mut start = needle;
        if !haystack.is_between(self.level, start) {
            start = haystack.previous(self.level, start, from);
        }
        if !self.before.is_empty() {
            start = self.walk_back(program, haystack, from..start);
        }
        debug_assert!((from..=needle).contains(&start));
        let gain = (start - from) as isize - (needle - start) as isize - BYTES_PER_STOP;
        let credit = window.credit.saturating_add(gain).min(MOST_CREDIT);
        *window = Window { asked: from..needle + 1, first_start: start, credit };
    }

    #[inline(always)]
    fn find(&self, bytes: &[u8], mut from: usize) -> Option<usize> {
        match &self.finder {
            NeedleFinder::Literals(searcher) | NeedleFinder::Whole(searcher) => {
                Some(searcher.find(bytes, from)?.start)
            }
            NeedleFinder::Behind(searcher, length) => {
                Some(searcher.find(bytes, from.saturating_sub(*length))?.end)
            }
            NeedleFinder::Bytes(set) => Some(set.find(bytes, from)).filter(|&at| at < bytes.len()),
            NeedleFinder::Fingerprint(fingerprint) => loop {
                // The bytes that it tests may all lie after the first.
                let at = fingerprint.find(bytes, from);
                if !is_continuation(*bytes.get(at)?) {
                    return Some(at);
                }
                from = at + 1;
            },
        }
    }

    /// The earliest place in `span` from which the stretches can reach its end.
    fn walk_back(
        &self,
        program: &Program,
        haystack: &mut Haystack<'_>,
        span: Range<usize>,
    ) -> usize {
        let Range { start: floor, end: mut at } = span;
        for Stretch { steps, longest } in &self.before {
            let most = match (steps, *longest) {
                (None, Shape::UNBOUNDED) => return floor,
                (_, Shape::UNBOUNDED) => usize::MAX,
                (_, longest) => longest as usize,
            };
            for _ in 0..most {
                if at <= floor {
                    return floor;
                }
                let before = match steps {
                    Some(steps) => steps.iter().find_map(|&it| program.step_back(it, haystack, at)),
                    None => Some(haystack.previous(self.level, at, floor)),
                };
                let Some(before) = before else { break };
                at = before;
            }
        }
        at.max(floor)
    }
}

/// The first boundary of `level` at or after byte `at`, unless that is past the end.
#[inline(always)]
pub(crate) fn boundary_from(haystack: &mut Haystack<'_>, level: Level, at: usize) -> Option<usize> {
    if at == 0 { Some(0) } else { boundary_inside(haystack, level, at) }
}

#[inline]
fn boundary_inside(haystack: &mut Haystack<'_>, level: Level, at: usize) -> Option<usize> {
    let at = haystack.round_up(level, at)?;
    let is_boundary = level != Level::Cluster || haystack.between_clusters(at);
    Some(if is_boundary { at } else { haystack.finish_cluster(at) })
}
