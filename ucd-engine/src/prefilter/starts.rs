//! Lists the positions at which a match can start.
//!
//! Most of this is worked out when a search first needs it. A member of a set or of a scanner may never
//! be searched for by itself.

use std::sync::OnceLock;

use ucd_syntax::Level;
use ucd_syntax::tree::{Look, Step};
use ucd_tables::CharSet;

use super::needles::Speller;
use super::sample::Sample;
use super::{Prefilter, Window, choose, outline};
use crate::program::{Instruction, Program};
use crate::text::{ByteSet, Haystack, Lookup, ScalarSet};

/// The bytes of a text that is worth sampling, and in which trying a prefilter costs next to nothing.
const LONG_TEXT: usize = 4096;
/// The most instructions that are visited to find the first scalars.
const FUEL: usize = 1 << 16;
/// The most parts that are examined for required bytes, and the most sets of those that are kept.
const MOST_PARTS: usize = 256;
const MOST_REQUIRED: usize = 16;

/// Which starts a search may skip.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Skipping {
    None,
    /// Those at which the first character cannot match.
    ByFirstCharacter,
    /// Those too, and those that a prefilter rules out if it costs less than this for each byte.
    ByPrefilterUnder(f32),
}

/// Everything that is known about where a match can start.
pub(crate) struct Starts {
    pub(crate) level: Level,
    /// Whether a match can start only where the search does.
    pub(crate) anchored: bool,
    /// The bytes that a match can begin with. This alone rejects most lines for an anchored pattern.
    pub(crate) opening: ByteSet,
    /// If a match can start only where a line does, the bytes that a line terminator can begin with.
    line_ends: Option<ByteSet>,
    skipping: Skipping,
    /// The prefilter for short texts, and that for long ones, which is fitted to the first of them.
    prefilters: [OnceLock<Option<Box<Prefilter>>>; 2],
    /// The scalars that a match can begin with, if they say more than `opening` does.
    first_scalars: OnceLock<Option<Box<ScalarSet>>>,
    required: OnceLock<Vec<ByteSet>>,
}

impl Starts {
    pub(crate) fn new(program: &Program, level: Level, anchored: bool, skipping: Skipping) -> Self {
        let line_ends =
            match program.instructions.iter().find(|it| !matches!(it, Instruction::Save(_))) {
                Some(Instruction::Look(Look::LineStart(ends))) if skipping != Skipping::None => {
                    Some(program.class(ends.scalars).first_bytes)
                }
                _ => None,
            };
        Self {
            line_ends,
            level,
            anchored,
            opening: if skipping == Skipping::None { ByteSet::ALL } else { program.opening() },
            skipping,
            prefilters: Default::default(),
            first_scalars: OnceLock::new(),
            required: OnceLock::new(),
        }
    }

    /// Returns the prefilter for `text`. It is the same for every search of one text.
    #[inline(always)]
    pub(crate) fn prefilter(&self, program: &Program, text: &[u8]) -> Option<&Prefilter> {
        let prefilter = &self.prefilters[usize::from(text.len() >= LONG_TEXT)];
        prefilter.get().unwrap_or_else(|| self.choose_prefilter(program, text)).as_deref()
    }

    #[cold]
    #[inline(never)]
    fn choose_prefilter(&self, program: &Program, text: &[u8]) -> &Option<Box<Prefilter>> {
        let is_long = text.len() >= LONG_TEXT;
        self.prefilters[usize::from(is_long)].get_or_init(|| match self.skipping {
            Skipping::ByPrefilterUnder(cost) if !self.anchored => {
                let sample = if is_long { Sample::of(text) } else { Sample::default() };
                choose::prefilter(program, self.level, cost, &sample).map(Box::new)
            }
            _ => None,
        })
    }

    #[inline(never)]
    fn first_scalars(&self, program: &Program) -> Option<&ScalarSet> {
        let find = || {
            // A class of bytes can match inside a scalar, so a set of scalars would miss starts.
            if self.skipping == Skipping::None || program.splits_scalars {
                return None;
            }
            let mut steps = Speller::new(program, FUEL).first_steps()?;
            ucd_syntax::sort::sort_by(&mut steps, Ord::cmp);
            steps.dedup();
            let mut ranges = Vec::new();
            for step in steps {
                match step {
                    Step::Char(c) => ranges.push(c.into()..=c.into()),
                    Step::Class(class) => {
                        ranges.extend(program.class(class).possible.ranges().ranges())
                    }
                }
            }
            Some(Box::new(ScalarSet::new(CharSet::from_iter(ranges), Lookup::Table)))
        };
        self.first_scalars.get_or_init(find).as_deref()
    }

    /// Returns sets of bytes such that the text has a member of each, from the start of any match on.
    ///
    /// If it lacks one, a search can fail at once, even where backtracking would take exponential time.
    #[inline]
    pub(crate) fn required(&self, program: &Program) -> &[ByteSet] {
        self.required.get().unwrap_or_else(|| self.find_required(program))
    }

    #[cold]
    #[inline(never)]
    fn find_required(&self, program: &Program) -> &Vec<ByteSet> {
        self.required.get_or_init(|| {
            let mut sets = Vec::<ByteSet>::new();
            let most = if self.skipping == Skipping::None { 0 } else { MOST_PARTS };
            for part in outline::parts(program, outline::whole(program)).take(most) {
                // A set adds nothing if the text must have a member of one of its subsets.
                let guard = program.guard_of(part.start);
                let implies = |one: &ByteSet, other: &ByteSet| one.without(*other) == ByteSet::NONE;
                if !guard.allows(None) && !sets.iter().any(|set| implies(set, &guard)) {
                    sets.retain(|set| !implies(&guard, set));
                    sets.push(guard);
                }
            }
            // Later parts are the most useful, since the first part is tested at each start anyway.
            sets.split_off(sets.len().saturating_sub(MOST_REQUIRED))
        })
    }

    /// Returns whether the text from `start` lacks a [required](Self::required) byte.
    ///
    /// `required_at` caches where each set next occurs, so that no text is scanned twice for one
    /// set.
    pub(crate) fn lacks_required(
        &self,
        program: &Program,
        bytes: &[u8],
        start: usize,
        required_at: &mut Vec<usize>,
    ) -> bool {
        for (index, set) in self.required(program).iter().enumerate() {
            match required_at.get_mut(index) {
                Some(at) if *at >= start => {}
                Some(at) => *at = set.find(bytes, start),
                None => required_at.push(set.find(bytes, start)),
            }
        }
        required_at.contains(&bytes.len())
    }

    /// Returns the first possible start at or after byte `from`.
    #[inline(always)]
    pub(crate) fn next(
        &self,
        program: &Program,
        haystack: &mut Haystack<'_>,
        window: &mut Window,
        mut from: usize,
    ) -> Option<usize> {
        let (text, prefilter) = (haystack.text, self.prefilter(program, haystack.text));
        loop {
            let mut at = haystack.round_up(self.level, from)?;
            if let Some(prefilter) = prefilter {
                at = prefilter.next(program, haystack, window, at)?;
            }
            let next = haystack.byte(at);
            if let Some(ends) = &self.line_ends
                && haystack
                    .byte(at.wrapping_sub(1))
                    .is_some_and(|it| it.is_ascii() && !ends.contains(it))
            {
                from = ends.find(text, at) + 1;
            } else if !self.opening.allows(next) {
                (next.is_some() && !self.anchored).then_some(())?;
                from = self.opening.find(text, at + 1);
            } else if next.is_some_and(|byte| !byte.is_ascii())
                && !self.anchored
                && let Some(set) = self.first_scalars(program)
                && let skipped = set.skip_others(text, at)
                && skipped > at
            {
                from = skipped;
            } else if haystack.is_between(self.level, at) {
                return Some(at);
            } else {
                from = at + 1;
            }
        }
    }
}
