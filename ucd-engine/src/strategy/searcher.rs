//! Searches one text, any number of times, under one budget.

use std::ops::Range;

use regex_automata::Span;
use regex_automata::util::pool::PoolGuard;
use ucd_syntax::Level;

use super::{Engine, Strategy};
use crate::SearchError;
use crate::backtrack::{self, Backtracker, Budget, Remember};
use crate::dfa::{self, Dfa, Outcome, Scan};
use crate::prefilter::{Prefilter, Window, boundary_from};
use crate::program::UNSET;
use crate::request::{Goal, Request};
use crate::text::Haystack;
use crate::threads::pike::{self, PikeVm};

/// What the backtracker may spend, before it has read anything, on a search that another matcher
/// could do in linear time.
const HEAD_START: u64 = 2048;
/// What each byte then earns it, for each state of the program: about what the Pike VM would take.
const STEPS_PER_STATE: u64 = 2;
/// What each byte earns it when the DFA is there to take over.
const STEPS_BEFORE_DFA: u64 = 4;
/// The stack that it may use on such a search.
const TRIAL_MEMORY: usize = 4 << 20;

type Found = Result<Option<Range<usize>>, SearchError>;

/// The memory that searches reuse. Each thread has its own.
#[derive(Debug, Default)]
pub(super) struct Scratch {
    backtrack: backtrack::Memory,
    pike: pike::Memory,
    dfa: Option<Box<dfa::Cache>>,
}

/// The searches of one text.
#[derive(Debug)]
pub struct Searcher<'r, 't> {
    engine: &'r Engine,
    haystack: Haystack<'t>,
    window: Window,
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
    pub(super) fn with_steps(engine: &'r Engine, text: &'t str, steps: u64) -> Self {
        let haystack = Haystack::new(text, engine.splits_clusters);
        Self { engine, haystack, window: Window::default(), scratch: engine.scratch.get(), steps }
    }

    /// The text under search.
    #[inline]
    pub fn text(&self) -> &'t str {
        self.haystack.text
    }

    pub(super) fn steps_left(&self) -> u64 {
        self.steps.saturating_sub(self.haystack.work)
    }

    /// The groups from 1 of the last match, if its goal wanted them.
    #[inline]
    pub fn groups(&self) -> impl ExactSizeIterator<Item = Option<Range<usize>>> {
        let slots = self.scratch.backtrack.slots.get(2..self.engine.program.capture_slots);
        let (groups, _) = slots.unwrap_or_default().as_chunks();
        groups.iter().map(|&[start, end]| (end != UNSET).then_some(start..end))
    }

    /// The first match from the first place at or after byte `start` that is inside no character.
    #[inline]
    pub fn search_at(&mut self, start: usize, goal: Goal) -> Found {
        let start = match start {
            0 => Some(0),
            _ => boundary_from(&mut self.haystack, self.engine.starts.level, start),
        };
        start.map_or(Ok(None), |start| self.search(start, start, goal))
    }

    /// The first match that starts at or after byte `from`, with `\G` at `origin`, which is the start
    /// of a character or the end of the last match.
    #[inline]
    pub(super) fn search(&mut self, mut from: usize, origin: usize, goal: Goal) -> Found {
        let engine = self.engine;
        self.haystack.origin = origin;
        if from.saturating_add(engine.shortest) > self.text().len() {
            return Ok(None);
        }
        if goal == Goal::WholeText {
            return self.attempt_from(Request { start: 0, anchored: true, goal });
        }
        let Some(dfa) = &engine.dfa else { return self.search_without_dfa(from, goal) };
        if from != origin {
            let Some(next) = boundary_from(&mut self.haystack, engine.starts.level, from) else {
                return Ok(None);
            };
            from = next;
        }
        let wants_groups = goal == Goal::Captures && engine.program.capture_slots > 2;
        // The DFA could only tell that there is a match, which the backtracker would find again.
        if wants_groups
            && engine.starts.anchored
            && let Ok(found) =
                self.trial(Request { start: from, anchored: true, goal }, STEPS_BEFORE_DFA)
        {
            return Ok(found);
        }
        match self.locate(dfa, from, goal) {
            Outcome::NotFound => Ok(None),
            Outcome::Found(span)
                if wants_groups
                    || engine.resets_start && goal != Goal::Existence && goal != Goal::End =>
            {
                self.attempt_from(Request { start: span.start, anchored: true, goal })
            }
            Outcome::Found(span) => Ok(Some(span)),
            Outcome::GaveUp(from) => self.search_while_dfa_rests(from, goal),
        }
    }

    /// Finds where the match lies, by its literals alone if that is all that it is.
    #[inline(always)]
    fn locate(&mut self, dfa: &Dfa, mut from: usize, goal: Goal) -> Outcome {
        let (Engine { program, starts, .. }, haystack) = (self.engine, &mut self.haystack);
        if let Some(literals) = starts.prefilter.as_ref().and_then(Prefilter::whole_pattern) {
            let bytes = haystack.text.as_bytes();
            let Some(found) = literals.find(bytes, Span { start: from, end: bytes.len() }) else {
                return Outcome::NotFound;
            };
            if starts.level == Level::Scalar
                || haystack.between_clusters(found.start) && haystack.between_clusters(found.end)
            {
                return Outcome::Found(found.range());
            }
            from = boundary_from(haystack, starts.level, found.start).unwrap_or(bytes.len());
        }
        let cache = self.scratch.dfa.get_or_insert_with(|| Box::new(dfa::Cache::new(dfa)));
        if cache.rest > 0 {
            return Outcome::GaveUp(from);
        }
        Scan { dfa, program, starts, cache, haystack, window: &mut self.window }.find(from, goal)
    }

    #[cold]
    fn search_while_dfa_rests(&mut self, from: usize, goal: Goal) -> Found {
        let found = self.search_without_dfa(from, goal)?;
        let covered = found.as_ref().map_or(self.text().len(), |span| span.end) - from;
        if let Some(cache) = &mut self.scratch.dfa {
            cache.rest = cache.rest.saturating_sub(covered + 1);
        }
        Ok(found)
    }

    #[inline]
    fn search_without_dfa(&mut self, from: usize, goal: Goal) -> Found {
        let Engine { program, starts, .. } = self.engine;
        match starts.next(program, &mut self.haystack, &mut self.window, from) {
            Some(start) => self.attempt_from(Request { start, anchored: starts.anchored, goal }),
            None => Ok(None),
        }
    }

    /// Runs the backtracker, and for a linear pattern the Pike VM if that takes too long.
    #[inline]
    fn attempt_from(&mut self, request: Request) -> Found {
        let Engine { program, limits, is_linear, strategy, remember, .. } = self.engine;
        match strategy {
            Strategy::PikeVm if *is_linear => Ok(self.run_pike_vm(request)),
            _ if *is_linear && *strategy != Strategy::Plain => {
                let found =
                    self.trial(request, STEPS_PER_STATE.saturating_mul(program.states as u64));
                found.or_else(|spent| {
                    Ok(self.run_pike_vm(Request { start: spent.offset(), ..request }))
                })
            }
            _ => {
                let budget = Budget {
                    work_before: self.haystack.work,
                    work: self.steps,
                    per_byte: 0,
                    from: request.start,
                    memory: limits.memory,
                    remember: *remember,
                };
                self.backtrack(request, budget)
            }
        }
    }

    /// Runs the backtracker for as long as it takes no more than `per_byte` steps for each byte.
    #[inline]
    fn trial(&mut self, request: Request, per_byte: u64) -> Found {
        let budget = Budget {
            work_before: self.haystack.work,
            work: self.haystack.work + HEAD_START + per_byte,
            per_byte,
            from: request.start,
            memory: if self.engine.is_linear {
                TRIAL_MEMORY
            } else {
                TRIAL_MEMORY.min(self.engine.limits.memory)
            },
            remember: Remember::Never,
        };
        self.backtrack(request, budget)
    }

    #[inline(never)]
    fn backtrack(&mut self, request: Request, budget: Budget) -> Found {
        let (Engine { program, starts, .. }, memory) = (self.engine, &mut self.scratch.backtrack);
        memory.slots.resize(program.slots, UNSET);
        let end =
            Backtracker::new(program, starts, &mut self.haystack, memory, request.goal, budget)
                .search(request, &mut self.window)?;
        Ok(end.map(|end| memory.slots[0]..end))
    }

    #[cold]
    fn run_pike_vm(&mut self, request: Request) -> Option<Range<usize>> {
        let Engine { program, starts, .. } = self.engine;
        let Scratch { pike: memory, backtrack: backtrack::Memory { slots, .. }, .. } =
            &mut *self.scratch;
        slots.resize(program.slots, UNSET);
        let (haystack, window) = (&mut self.haystack, &mut self.window);
        let end = PikeVm { program, starts, haystack, window, memory }.search(request, slots)?;
        Some(slots[0]..end)
    }
}

impl Drop for Searcher<'_, '_> {
    #[inline]
    fn drop(&mut self) {
        self.scratch.backtrack.finish_text();
    }
}
