//! Finds the next needle, and the window of possible starts that ends there.

use std::ops::Range;

use ucd_syntax::Level;
use ucd_syntax::tree::Shape;

use super::cost::Scanner;
use super::literals::Literals;
use super::outline::Stretch;
use crate::program::Program;
use crate::text::Haystack;

/// About how many bytes a matcher reads in the time that it takes to stop for a needle.
const BYTES_PER_STOP: isize = 14;
/// The prefilter pauses when its credit falls this far below zero.
const OVERDRAFT: isize = 128;
/// The cap on the credit, so that one long skip cannot pay for a long run of useless needles.
const MOST_CREDIT: isize = 2048;
/// The bytes that go unfiltered in a pause.
const PAUSE: usize = 8192;

/// A searcher for a pattern's needles, and where they stand in a match.
pub(crate) struct Prefilter {
    scanner: Scanner,
    role: Role,
    level: Level,
}

/// Where a needle stands in a match.
pub(super) enum Role {
    /// At the start of one of these literals, which are the whole pattern.
    Whole(Literals),
    /// After these stretches, nearest first.
    Inside(Vec<Stretch>),
    /// This many bytes before the match, as for `(?<=id: )\d+`.
    Behind(usize),
}

/// What a prefilter searches for, as a plan reports it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum NeedleKind {
    /// Literals that are the whole pattern.
    Whole,
    Bytes,
    Fingerprint,
}

/// The prefilter's latest result for one text.
#[derive(Default)]
pub(crate) struct Window {
    /// The positions for which this result is valid. The last of them is the needle.
    pub(crate) asked: Range<usize>,
    /// No match starts in `asked` before this position.
    first_start: usize,
    /// The bytes skipped so far, less the bytes walked back over and a charge for each needle.
    credit: isize,
}

/// The result of [`Prefilter::advance`].
pub(crate) enum Advance {
    NoMatch,
    Match(Range<usize>),
    /// No match starts before this place.
    To(usize),
}

impl Prefilter {
    pub(super) fn new(scanner: Scanner, role: Role, level: Level) -> Self {
        Self { scanner, role, level }
    }

    pub(crate) fn kind(&self) -> NeedleKind {
        match (&self.role, &self.scanner) {
            (Role::Whole(_), _) => NeedleKind::Whole,
            (_, Scanner::Run(..)) => NeedleKind::Bytes,
            (_, Scanner::Fingerprint(..)) => NeedleKind::Fingerprint,
        }
    }

    /// Skips to the next possible start, like [`next`](Self::next), or finds the match outright. A
    /// pattern that is only literals needs no matcher.
    #[inline(always)]
    pub(crate) fn advance(
        &self,
        program: &Program,
        haystack: &mut Haystack<'_>,
        window: &mut Window,
        mut from: usize,
    ) -> Advance {
        if let Role::Whole(literals) = &self.role {
            let bytes = haystack.text;
            let mut is_boundary =
                |at| self.level != Level::Cluster || haystack.between_clusters(at);
            while let Some(at) = self.scanner.find(bytes, from) {
                match literals.match_at(bytes, at, &mut is_boundary) {
                    Some(found) if is_boundary(at) => return Advance::Match(found),
                    _ => from = at + 1,
                }
            }
            return Advance::NoMatch;
        }
        self.next(program, haystack, window, from).map_or(Advance::NoMatch, Advance::To)
    }

    /// Returns the first position at or after `from` where a match may start. Both are character
    /// boundaries.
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

    #[inline(always)]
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
        let text = haystack.text;
        let length = if let Role::Behind(length) = self.role { length } else { 0 };
        let needle = self.scanner.find(text, from.saturating_sub(length))? + length;
        if needle > text.len() {
            return None;
        }
        self.open_window(program, haystack, window, from..needle);
        Some(())
    }

    /// Walks back from a needle, and updates the credit. `skipped` runs from the position that was
    /// asked about to the needle.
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
        if let Role::Inside(before) = &self.role {
            start = self.walk_back(before, program, haystack, from..start);
        }
        debug_assert!((from..=needle).contains(&start));
        let gain = (start - from) as isize - (needle - start) as isize - BYTES_PER_STOP;
        let credit = window.credit.saturating_add(gain).min(MOST_CREDIT);
        *window = Window { asked: from..needle + 1, first_start: start, credit };
    }

    /// Returns the earliest position in `span` from which the stretches `before` can reach its end.
    fn walk_back(
        &self,
        before: &[Stretch],
        program: &Program,
        haystack: &mut Haystack<'_>,
        span: Range<usize>,
    ) -> usize {
        let Range { start: floor, end: mut at } = span;
        for Stretch { steps, longest } in before {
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

/// Returns the first boundary of `level` at or after byte `at`, or `None` if `at` is past the end.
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
