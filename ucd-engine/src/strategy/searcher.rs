//! Runs an engine's plan on one text: the prefilter, then the DFA, then a matcher for the groups.
//!
//! A *trial* is a run of the backtracker on a search that another matcher could do in linear time.
//! The backtracker is usually faster, so it goes first, with a small allowance of steps that grows
//! with each byte that it reads. If it exceeds that, the other matcher takes over.

use std::fmt;
use std::mem::ManuallyDrop;
use std::ops::Range;

use regex_automata::util::pool::{Pool, PoolGuard};

use super::Engine;
use super::plan::Matcher;
use super::scratch::{Pooled, Scratch};
use crate::backtrack::{Backtracker, Budget, Memoize};
use crate::dfa::{self, Batches, Dfa, Outcome, Scan};
use crate::prefilter::{Advance, Window, boundary_from};
use crate::request::{Goal, Request};
use crate::text::Haystack;
use crate::threads::pike::PikeVm;
use crate::{Groups, SearchError, Text, groups};

/// The steps that a trial may take before it has read any text.
const HEAD_START: u64 = 2048;
/// The steps that a trial earns for each byte and NFA state: about what the Pike VM would take.
const STEPS_PER_STATE: u64 = 2;
/// When the DFA would take over, the steps that a trial may take at once, and those for each byte.
const HEAD_START_BEFORE_DFA: u64 = 128;
const STEPS_BEFORE_DFA: u64 = 4;
/// The steps that a search is charged for each byte of its text, to decide whether the text is too
/// long to wait for the DFA.
const EXPECTED_PER_BYTE: u64 = 4;
/// The bytes of stack that a trial may use.
const TRIAL_MEMORY: usize = 4 << 20;

pub(super) type Found = Result<Option<Range<usize>>, SearchError>;

/// The scratch memory, taken from the pool only when a matcher first needs it. On most lines of a
/// file the prefilter finds nothing, and the pool is never touched.
struct Loan<'r>(ManuallyDrop<Option<Borrowed<'r>>>);

type Borrowed<'r> = PoolGuard<'r, Pooled, fn() -> Pooled>;

impl<'r> Loan<'r> {
    #[inline(always)]
    fn get(&mut self, engine: &'r Engine) -> &mut Scratch {
        if self.0.is_none() {
            self.borrow(engine);
        }
        &mut self.0.as_mut().expect("it has just been borrowed").0
    }

    #[inline(never)]
    fn borrow(&mut self, engine: &'r Engine) {
        // There is nothing to drop.
        self.0 = ManuallyDrop::new(Some(
            engine.scratch.get_or_init(|| Pool::new(Pooled::default)).get(),
        ));
    }

    #[inline(never)]
    fn give_back(&mut self) {
        if let Some(mut scratch) = self.0.take() {
            scratch.0.backtrack.finish_text();
        }
    }
}

impl Drop for Loan<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        if self.0.is_some() {
            self.give_back();
        }
    }
}

/// Searches one text with one engine, any number of times, under one step budget.
pub struct Searcher<'r, 't> {
    pub(super) engine: &'r Engine,
    pub(super) haystack: Haystack<'t>,
    window: Window,
    batches: Batches,
    scratch: Loan<'r>,
    /// The step budget. The steps taken so far are counted in `haystack.work`.
    steps: u64,
    /// No attempt before this succeeded in the last run of the backtracker or the Pike VM.
    last_attempt: usize,
}

impl<'r, 't> Searcher<'r, 't> {
    /// Prepares to search `text`, with a full step budget.
    #[inline]
    pub fn new(engine: &'r Engine, text: impl Into<Text<'t>>) -> Self {
        let text = text.into();
        Self::with_steps(engine, text, engine.limits.steps_for(text.as_bytes()))
    }

    #[inline]
    pub(super) fn with_steps(engine: &'r Engine, text: Text<'t>, steps: u64) -> Self {
        let haystack = Haystack::new(text, engine.splits_clusters);
        Self {
            engine,
            haystack,
            window: Window::default(),
            batches: Batches::default(),
            scratch: Loan(ManuallyDrop::new(None)),
            steps,
            last_attempt: 0,
        }
    }

    pub(super) fn steps_left(&self) -> u64 {
        self.steps.saturating_sub(self.haystack.work)
    }

    /// Returns the capture groups of the last match, if its goal asked for them.
    #[inline]
    pub fn groups(&self) -> Groups {
        Groups::from_slots(self.group_slots())
    }

    /// Returns the spans of [`groups`](Self::groups) one at a time, without allocating.
    #[inline]
    pub fn group_spans(&self) -> impl Iterator<Item = Option<Range<usize>>> {
        self.group_slots().as_chunks().0.iter().map(groups::span)
    }

    #[inline(always)]
    fn group_slots(&self) -> &[usize] {
        let range = 2..self.engine.program.capture_slots;
        (*self.scratch.0)
            .as_ref()
            .and_then(|it| it.0.backtrack.slots.get(range))
            .unwrap_or_default()
    }

    /// Returns the name of the last `(*MARK)` on the path of the last match.
    #[inline]
    pub fn mark(&self) -> Option<&'r std::sync::Arc<str>> {
        self.engine.program.mark_in(&self.scratch.0.as_ref()?.0.backtrack.slots)
    }

    /// Returns the first match at or after byte `start`, which is rounded up to a character
    /// boundary.
    #[inline]
    pub fn search_at(&mut self, start: usize, goal: Goal) -> Found {
        match boundary_from(&mut self.haystack, self.engine.starts.level, start) {
            Some(start) => self.search(start, start, goal),
            None => Ok(None),
        }
    }

    /// Returns the end of a match at or after byte `start`, as soon as one is known.
    ///
    /// The backtracker would read on to the end of a greedy match. So the DFA runs from the first search,
    /// and the result does not depend on how much the engine has searched before.
    #[inline]
    pub fn earliest_end(&mut self, start: usize) -> Result<Option<usize>, SearchError> {
        let Engine { program, dfa, .. } = self.engine;
        if let Some(dfa) = dfa {
            self.scratch.get(self.engine).dfa.get_or_insert_with(|| dfa::Cache::new(dfa, program));
        }
        Ok(self.search_at(start, Goal::Existence)?.map(|span| span.end))
    }

    /// Returns the first match that starts at or after byte `from`.
    ///
    /// `\G` matches at `origin`, which is a character boundary, the end of the previous match, or
    /// past the end of the text.
    #[inline(always)]
    pub(super) fn search(&mut self, mut from: usize, origin: usize, goal: Goal) -> Found {
        let (Engine { program, starts, dfa, shortest, .. }, haystack) =
            (self.engine, &mut self.haystack);
        haystack.origin = origin;
        if from.saturating_add(*shortest) > haystack.text.len() {
            return Ok(None);
        }
        if goal == Goal::WholeText {
            let least_end = haystack.text.len();
            return self.attempt_reaching(0, least_end);
        }
        let Some(dfa) = dfa else { return self.search_without_dfa(from, goal) };
        // After an empty match, the caller has moved on by one byte, perhaps into a character.
        if from != origin {
            let Some(next) = boundary_from(haystack, starts.level, from) else { return Ok(None) };
            from = next;
        }
        if let Some(prefilter) = starts.prefilter(program, haystack.text) {
            match prefilter.advance(program, haystack, &mut self.window, from) {
                Advance::NoMatch => return Ok(None),
                Advance::Match(span) => return self.complete(span, goal),
                Advance::To(start) => from = start,
            }
        } else if starts.anchored && !starts.opening.allows(haystack.byte(from)) {
            return Ok(None);
        }
        self.search_with_dfa(dfa, from, goal)
    }

    /// Returns the first match that starts at `start` and ends no sooner than `least_end`, with its
    /// groups.
    #[inline]
    pub(super) fn attempt_reaching(&mut self, start: usize, least_end: usize) -> Found {
        self.haystack.least_end = least_end;
        let found = self.attempt_from(Request { start, anchored: true, goal: Goal::Captures });
        self.haystack.least_end = 0;
        found
    }

    /// Returns where the attempt began that found `span`, which is before its start if `\K` moved
    /// that. After a run of the Pike VM it is only a lower bound.
    #[inline]
    pub(super) fn attempt_of(&self, span: &Range<usize>) -> usize {
        if self.engine.resets_start { self.last_attempt } else { span.start }
    }

    /// Returns the match after the one that ended at `from`, if a batch has it. It is never empty.
    #[inline(always)]
    pub(super) fn next_of_batch(&mut self, from: usize, goal: Goal) -> Option<Found> {
        if !self.batches.has_ready() {
            self.batches.are_due().then(|| self.fill_batch(from))?;
        }
        let span = self.batches.next(self.scratch.get(self.engine).dfa.as_deref()?)?;
        Some(self.complete(span, goal))
    }

    #[inline(never)]
    fn fill_batch(&mut self, from: usize) {
        let Engine { program, starts, dfa, .. } = self.engine;
        let (haystack, window) = (&mut self.haystack, &mut self.window);
        if let (Some(dfa), Some(cache)) = (dfa, &mut self.scratch.get(self.engine).dfa) {
            Scan { dfa, program, starts, cache, haystack, window }.fill(&mut self.batches, from);
        }
    }

    #[inline(always)]
    fn wants_groups(&self, goal: Goal) -> bool {
        goal == Goal::Captures && self.engine.program.capture_slots > 2
    }

    /// Finishes a match that the prefilter or the DFA has found. If `goal` needs the groups, or a
    /// start that `\K` has moved, a matcher runs again from the start of `span`.
    #[inline(always)]
    fn complete(&mut self, span: Range<usize>, goal: Goal) -> Found {
        let wants_start = matches!(goal, Goal::Span | Goal::Captures);
        if self.wants_groups(goal) || self.engine.resets_start && wants_start {
            let found = self.attempt_from(Request { start: span.start, anchored: true, goal });
            debug_assert!(
                found.is_err() || matches!(&found, Ok(Some(again)) if again.end == span.end),
                "the matchers disagree on {span:?}"
            );
            return found;
        }
        Ok(Some(span))
    }

    #[inline]
    fn search_with_dfa(&mut self, dfa: &Dfa, mut from: usize, goal: Goal) -> Found {
        let Engine { program, starts, adapts, .. } = self.engine;
        // The DFA is quicker to reject a start, but the backtracker must repeat a match to find its
        // groups. So the backtracker tries the first start, unless that failed last time.
        if self.wants_groups(goal)
            && (*adapts || starts.anchored)
            && !program.has_empty_cycle
            && !self.scratch.get(self.engine).expects_failure
        {
            let request = Request { start: from, anchored: true, goal };
            let found = self.trial(request, HEAD_START_BEFORE_DFA, STEPS_BEFORE_DFA);
            if matches!(found, Ok(Some(_))) {
                return found;
            }
            self.scratch.get(self.engine).expects_failure =
                *adapts && !(starts.anchored && from > 0);
            if starts.anchored && found.is_ok() {
                return found;
            }
        }
        let Scratch { dfa: Some(cache), expects_failure, .. } = self.scratch.get(self.engine)
        else {
            return self.search_before_dfa(dfa, from, goal);
        };
        if cache.cooldown > 0 {
            return self.search_during_cooldown(from, goal);
        }
        let (haystack, window) = (&mut self.haystack, &mut self.window);
        match (Scan { dfa, program, starts, cache, haystack, window }).find(from, goal) {
            Outcome::NotFound => return Ok(None),
            Outcome::Found(span) => {
                *expects_failure = span.start > from;
                // A batch would keep the backtracker from going first.
                if !starts.anchored && (span.start > from || !self.wants_groups(goal)) {
                    self.batches.note_single(span.end.saturating_sub(self.haystack.origin));
                }
                return self.complete(span, goal);
            }
            Outcome::GaveUp(start) => from = start,
        }
        self.search_during_cooldown(from, goal)
    }

    /// Searches when the DFA has no cache yet. The backtracker does the work, until it has taken as
    /// long as filling the cache would have.
    #[cold]
    #[inline(never)]
    fn search_before_dfa(&mut self, dfa: &Dfa, mut from: usize, goal: Goal) -> Found {
        let Engine { program, starts, warm_up, .. } = self.engine;
        let left = warm_up.saturating_sub(self.scratch.get(self.engine).warm_up);
        let rest = (self.haystack.text.len() - from) as u64;
        if rest.saturating_mul(EXPECTED_PER_BYTE) < left {
            let Some(start) = starts.next(program, &mut self.haystack, &mut self.window, from)
            else {
                return Ok(None);
            };
            let work = self.haystack.work;
            let found = self.trial(Request { start, anchored: starts.anchored, goal }, left, 0);
            self.scratch.get(self.engine).warm_up += self.haystack.work - work;
            match found {
                Ok(found) => return Ok(found),
                // The attempts before the one that was cut short have failed.
                Err(spent) => from = spent.offset(),
            }
        }
        self.scratch.get(self.engine).dfa = Some(dfa::Cache::new(dfa, program));
        self.search_with_dfa(dfa, from, goal)
    }

    /// Searches without the DFA, which has given up, and counts the bytes towards its next try.
    #[cold]
    fn search_during_cooldown(&mut self, from: usize, goal: Goal) -> Found {
        let found = self.search_without_dfa(from, goal)?;
        let covered = found.as_ref().map_or(self.haystack.text.len(), |span| span.end) - from;
        if let Some(cache) = &mut self.scratch.get(self.engine).dfa {
            cache.cooldown = cache.cooldown.saturating_sub(covered + 1);
        }
        Ok(found)
    }

    #[inline(never)]
    pub(super) fn search_without_dfa(&mut self, from: usize, goal: Goal) -> Found {
        let Engine { program, starts, .. } = self.engine;
        match starts.next(program, &mut self.haystack, &mut self.window, from) {
            Some(start) => self.attempt_from(Request { start, anchored: starts.anchored, goal }),
            None => Ok(None),
        }
    }

    /// Runs the plan's [`Matcher`].
    #[inline(never)]
    fn attempt_from(&mut self, request: Request) -> Found {
        let Engine { program, limits, matcher, .. } = self.engine;
        match *matcher {
            Matcher::PikeVm => Ok(self.run_pike_vm(request)),
            Matcher::BacktrackerOrPikeVm => {
                let per_byte = STEPS_PER_STATE.saturating_mul(program.states as u64);
                let found = self.trial(request, HEAD_START, per_byte);
                // The attempts before the one that was cut short have failed, and are not repeated.
                found.or_else(|spent| {
                    Ok(self.run_pike_vm(Request { start: spent.offset(), ..request }))
                })
            }
            Matcher::Backtracker(memoize) => {
                let budget = Budget {
                    work_before: self.haystack.work,
                    work: self.steps.min(self.engine.step_limit),
                    per_attempt: limits.steps_of_attempt_for(self.haystack.text),
                    per_byte: 0,
                    from: request.start,
                    memory: limits.memory,
                    memoize,
                };
                self.backtrack(request, &budget)
            }
        }
    }

    /// Runs the backtracker, and returns an error if it takes more than `at_once` steps, and `per_byte`
    /// more for each byte that it reads.
    #[inline]
    fn trial(&mut self, request: Request, at_once: u64, per_byte: u64) -> Found {
        let budget = Budget {
            work_before: self.haystack.work,
            work: self.haystack.work + at_once + per_byte,
            per_attempt: u64::MAX,
            per_byte,
            from: request.start,
            memory: if self.engine.is_linear {
                TRIAL_MEMORY
            } else {
                TRIAL_MEMORY.min(self.engine.limits.memory)
            },
            memoize: Memoize::Never,
        };
        self.backtrack(request, &budget)
    }

    #[inline(never)]
    fn backtrack(&mut self, request: Request, budget: &Budget) -> Found {
        let (Engine { program, starts, .. }, memory) =
            (self.engine, &mut self.scratch.get(self.engine).backtrack);
        let mut backtracker =
            Backtracker::new(program, starts, &mut self.haystack, memory, request.goal, budget);
        let end = backtracker.search(request, &mut self.window)?;
        self.last_attempt = backtracker.start;
        Ok(end.map(|end| memory.slots[0]..end))
    }

    #[cold]
    fn run_pike_vm(&mut self, request: Request) -> Option<Range<usize>> {
        debug_assert!(self.engine.is_linear);
        self.last_attempt = request.start;
        let Engine { program, starts, .. } = self.engine;
        let Scratch { pike, backtrack, .. } = self.scratch.get(self.engine);
        let slots = backtrack.lend_slots(program);
        let (haystack, window) = (&mut self.haystack, &mut self.window);
        let memory = pike.get_or_insert_default();
        let end = PikeVm { program, starts, haystack, window, memory }.search(request, slots);
        pike.take_if(|memory| memory.is_large());
        Some(slots[0]..end?)
    }
}

impl fmt::Debug for Searcher<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Searcher").field("engine", self.engine).finish_non_exhaustive()
    }
}
