//! Searches one text, any number of times, under one budget.

use std::ops::Range;

use regex_automata::util::pool::PoolGuard;
use regex_automata::util::primitives::NonMaxUsize;
use regex_automata::{Input, meta};

use super::backtrack::{self, Backtracker, Budget};
use super::haystack::Haystack;
use super::program::UNSET;
use super::{Engine, Goal, Request, pike, runs};
use crate::SearchError;
use ucd_syntax::Level;

/// What the backtracker may spend on a linear pattern before it has read anything.
const HEAD_START: u64 = 2048;
/// The stack that it may use on a linear pattern.
const LINEAR_MEMORY: usize = 4 << 20;

/// The memory that searches reuse.
#[derive(Debug, Default)]
pub(super) struct Scratch {
    backtrack: backtrack::Memory,
    pike: pike::Memory,
    runs: runs::Runs,
    cache: Option<meta::Cache>,
    delegate_slots: Vec<Option<NonMaxUsize>>,
}

/// The searches of one text.
#[derive(Debug)]
pub struct Searcher<'r, 't> {
    engine: &'r Engine,
    haystack: Haystack<'t>,
    scratch: PoolGuard<'r, Scratch, fn() -> Scratch>,
    steps: u64,
}

impl<'r, 't> Searcher<'r, 't> {
    /// Starts with a full budget.
    #[inline]
    pub fn new(engine: &'r Engine, text: &'t str) -> Self {
        Self::with_steps(engine, text, engine.limits.steps_for(text))
    }

    #[inline]
    pub(crate) fn with_steps(engine: &'r Engine, text: &'t str, steps: u64) -> Self {
        let mut scratch = engine.scratch.get();
        scratch.backtrack.slots.resize(engine.program.slots, UNSET);
        scratch.runs.clear();
        Self { engine, haystack: Haystack::new(text, engine.splits_clusters), scratch, steps }
    }

    /// The text under search.
    #[inline]
    pub fn text(&self) -> &'t str {
        self.haystack.text
    }

    pub(crate) fn steps_left(&self) -> u64 {
        self.steps.saturating_sub(self.haystack.work)
    }

    /// The first match from the first place at or after byte `start` that is inside no character.
    #[inline]
    pub fn search_at(
        &mut self,
        start: usize,
        goal: Goal,
    ) -> Result<Option<Range<usize>>, SearchError> {
        let Some(mut start) = ucd_syntax::text::round_up(self.text(), start) else {
            return Ok(None);
        };
        if self.engine.starts.level == Level::Cluster && !self.haystack.between_clusters(start) {
            start = self.haystack.finish_cluster(start);
        }
        self.search(start, start, goal)
    }

    /// The first match that starts at or after byte `from`, with `\G` at `origin`. Each search of a
    /// series starts at or after the end of the last match.
    #[inline(always)]
    pub fn search(
        &mut self,
        from: usize,
        origin: usize,
        goal: Goal,
    ) -> Result<Option<Range<usize>>, SearchError> {
        match (&self.engine.delegate, &self.engine.repeated_class) {
            (Some(delegate), _) if goal != Goal::WholeText => {
                Ok(self.search_delegate(delegate, from, goal))
            }
            (_, Some(class)) if !matches!(goal, Goal::WholeText | Goal::Existence) => {
                Ok(self.scratch.runs.search(class, &mut self.haystack, from))
            }
            _ => self.search_program(from, origin, goal),
        }
    }

    /// The groups from 1 of the last match, if its goal wanted them.
    pub fn groups(&self) -> impl Iterator<Item = Option<Range<usize>>> {
        let slots = &self.scratch.backtrack.slots[2..self.engine.program.capture_slots];
        slots.chunks_exact(2).map(|ends| (ends[1] != UNSET).then(|| ends[0]..ends[1]))
    }

    #[inline(always)]
    fn search_delegate(
        &mut self,
        delegate: &meta::Regex,
        from: usize,
        goal: Goal,
    ) -> Option<Range<usize>> {
        let text = self.haystack.text;
        let input = Input::new(text).range(ucd_syntax::text::round_up(text, from)?..);
        let Scratch { cache, delegate_slots, backtrack, .. } = &mut *self.scratch;
        let cache = cache.get_or_insert_with(|| delegate.create_cache());
        match goal {
            Goal::Existence => {
                delegate.search_half_with(cache, &input.earliest(true)).map(|_| 0..0)
            }
            Goal::End => {
                delegate.search_half_with(cache, &input).map(|end| end.offset()..end.offset())
            }
            Goal::Span => delegate.search_with(cache, &input).map(|found| found.range()),
            Goal::Captures | Goal::WholeText => {
                delegate_slots.clear();
                delegate_slots.resize(delegate.group_info().slot_len(), None);
                delegate.search_slots_with(cache, &input, delegate_slots)?;
                // It knows nothing of a last group that is repeated zero times.
                let found = delegate_slots
                    .iter()
                    .map(|slot| slot.map_or(UNSET, |at| at.get()))
                    .chain(std::iter::repeat(UNSET));
                backtrack.slots.iter_mut().zip(found).for_each(|(slot, at)| *slot = at);
                Some(backtrack.slots[0]..backtrack.slots[1])
            }
        }
    }

    fn search_program(
        &mut self,
        from: usize,
        origin: usize,
        goal: Goal,
    ) -> Result<Option<Range<usize>>, SearchError> {
        let Engine { program, starts, limits, is_linear, .. } = self.engine;
        let (haystack, memory) = (&mut self.haystack, &mut self.scratch.backtrack);
        haystack.origin = origin;
        let start = if goal == Goal::WholeText { Some(0) } else { starts.next(haystack, from) };
        let Some(start) = start else { return Ok(None) };
        let request = Request { start, anchored: starts.anchored || goal == Goal::WholeText, goal };
        let budget = if *is_linear {
            let per_byte = 2 * program.instructions.len() as u64;
            Budget {
                work: haystack.work + HEAD_START + per_byte,
                per_byte,
                from: start,
                memory: LINEAR_MEMORY,
            }
        } else {
            Budget { work: self.steps, per_byte: 0, from: start, memory: limits.memory }
        };
        match Backtracker::new(program, haystack, memory, goal, budget).search(starts, request) {
            Ok(end) => Ok(end.map(|end| memory.slots[0]..end)),
            Err(unfinished) if *is_linear => {
                Ok(self.search_pike(Request { start: unfinished.offset(), ..request }))
            }
            Err(error) => Err(error),
        }
    }

    #[cold]
    pub(super) fn search_pike(&mut self, request: Request) -> Option<Range<usize>> {
        let Scratch { pike, backtrack, .. } = &mut *self.scratch;
        let Engine { program, starts, .. } = self.engine;
        let end =
            pike::search(program, starts, &mut self.haystack, pike, request, &mut backtrack.slots)?;
        Some(backtrack.slots[0]..end)
    }
}

impl Drop for Searcher<'_, '_> {
    #[inline]
    fn drop(&mut self) {
        self.scratch.backtrack.trim();
    }
}
