//! Runs `Loop` and `StepBack`, which keep all their untried lengths in one frame.
//!
//! A greedy loop scans to the end of its *run*, the consecutive members of its class, and then
//! gives characters back. It stops only where its guard says that the next instruction can succeed,
//! so `.*=` tries the `=` signs and not every position. A lazy loop does the same from the other
//! end.
//!
//! Methods named `take_…` only scan. Methods named `offer_…` pick the next end to try, and push the
//! frame for the remaining ones.

use std::ops::Range;

use ucd_syntax::tree::ClassId;
use ucd_syntax::{Greed, Level};

use super::memo_table::{BLOCK, Place};
use super::state::{Backtracker, Frame};
use crate::program::{Instruction, Loop, Over, Pc, StepBack};
use crate::text::ByteSet;

/// A run of at least this many bytes is cached.
const LONG_RUN: usize = 32;

impl<'a> Backtracker<'a, '_> {
    /// Runs the loop at `pc` from `start`, and returns the first end to try.
    #[inline(always)]
    pub(super) fn enter_loop(&mut self, pc: Pc, repeat: &Loop, start: usize) -> Option<usize> {
        // The number of optional characters.
        let spare = repeat.max.map_or(usize::MAX, |max| (max - repeat.min) as usize);
        if repeat.greed == Greed::Lazy {
            let at = self.take_exactly(repeat, start, repeat.min)?;
            return self.offer_lazily(pc, repeat, at, spare);
        }
        // The last required character is scanned together with the optional ones, so that no
        // cluster is segmented unless it is given back. `floor` is then one byte past `from`: not a
        // character boundary, but a lower bound on every valid end.
        let required = usize::from(repeat.min > 0);
        let from = self.take_exactly(repeat, start, repeat.min.saturating_sub(1))?;
        let end = match repeat.max {
            Some(_) => self.take_up_to(repeat, from, spare + required),
            None if self.is_memoizing && !repeat.never_yields => {
                self.take_untried(pc, repeat, from)
            }
            None => self.take_run(repeat.class, from),
        };
        self.furthest = self.furthest.max(end);
        if repeat.max.is_none() {
            self.cover_starts(repeat, start..end);
        }
        let floor = from + required;
        if end < floor {
            None
        } else if repeat.never_yields {
            Some(end)
        } else {
            self.offer_greedily(pc, repeat, floor, end)
        }
    }

    /// Returns the end of `count` members from `start`, or `None` if there are fewer.
    #[inline(always)]
    fn take_exactly(&mut self, repeat: &Loop, start: usize, count: u32) -> Option<usize> {
        let mut at = start;
        for _ in 0..count {
            let Some(next) = self.program.class(repeat.class).step(self.haystack, at) else {
                self.cover_starts(repeat, start..at);
                return None;
            };
            at = next;
            self.haystack.spend(1);
        }
        Some(at)
    }

    /// Skips the later attempts that would start inside `run`, if this attempt began with that run.
    /// See [`Loop::covers_starts`].
    #[inline(always)]
    fn cover_starts(&mut self, repeat: &Loop, run: Range<usize>) {
        if repeat.covers_starts && run.start == self.start {
            self.resume = self.resume.max(run.end);
        }
    }

    /// Returns the end of at most `count` members from `from`.
    #[inline]
    fn take_up_to(&mut self, repeat: &Loop, from: usize, count: usize) -> usize {
        let (class, mut at) = (self.program.class(repeat.class), from);
        for _ in 0..count {
            let Some(next) = class.step(self.haystack, at) else { break };
            at = next;
        }
        self.haystack.spend(at - from);
        at
    }

    /// Returns the end of the run that starts at `from`, using the cache of long runs.
    #[inline(always)]
    fn take_run(&mut self, class: ClassId, from: usize) -> usize {
        // The cache applies only at character boundaries: the tail of a member may not be a member.
        let is_aligned = |this: &mut Self| this.haystack.stands_between(class.level(), from);
        if let Some(end) = self.memory.long_runs.end_of(class, from).filter(|_| is_aligned(self)) {
            return end;
        }
        let end = self.program.class(class).run(self.haystack, from);
        if end - from >= LONG_RUN && is_aligned(self) {
            self.furthest = self.furthest.max(end);
            self.memory.long_runs.add(class, from..end);
        }
        end
    }

    /// Returns the end of the run, stopping short of the first end that is memoized as failing.
    #[inline(never)]
    fn take_untried(&mut self, pc: Pc, repeat: &Loop, from: usize) -> usize {
        let (class, mut at) = (self.program.class(repeat.class), from);
        // The memo is read once for each block of positions.
        let (mut block, mut failures) = (usize::MAX, 0);
        while let Some(next) = class.step(self.haystack, at) {
            if next / BLOCK != block {
                (block, failures) = (next / BLOCK, self.loop_failures_around(pc, next));
            }
            if failures >> (next % BLOCK) & 1 != 0 {
                break;
            }
            at = next;
        }
        self.haystack.spend(at - from);
        at
    }

    /// Returns the last end in `floor..=at` that the guard allows, and pushes a frame for the rest.
    #[inline(always)]
    fn offer_greedily(&mut self, pc: Pc, repeat: &Loop, floor: usize, at: usize) -> Option<usize> {
        let is_allowed = repeat.guard.allows(self.haystack.byte(at));
        let at = if is_allowed { at } else { self.give_back(pc, repeat, floor, at)? };
        self.offer_shorter(pc, floor, at);
        Some(at)
    }

    #[inline(always)]
    fn offer_shorter(&mut self, pc: Pc, floor: usize, at: usize) {
        // When memoizing, even the shortest end needs a frame, to record its failure.
        if at > floor || self.is_memoizing {
            self.memory.stack.push(Frame::Shorten { pc, floor, at });
        }
    }

    /// Returns the last end before `failed` that the guard allows, given that `failed` and all later
    /// ends have failed.
    #[inline(always)]
    fn give_back(&mut self, pc: Pc, repeat: &Loop, floor: usize, failed: usize) -> Option<usize> {
        let (text, mut at) = (self.haystack.text, failed);
        let shorter = loop {
            let found = match at.checked_sub(1).filter(|&before| before >= floor) {
                Some(before) if !repeat.guard.contains(text[before]) => {
                    repeat.guard.find_last(text, floor..before)
                }
                before => before,
            };
            self.haystack.spend(1);
            self.haystack.spend_on_scan(at - found.unwrap_or(floor));
            let Some(found) = found else { break None };
            at = found;
            // A loop that may be empty can return to its start, even if that is inside a cluster.
            if at == floor && repeat.min == 0 || self.haystack.is_between(repeat.class.level(), at)
            {
                break Some(at);
            }
        };
        if self.is_memoizing && repeat.max.is_none() {
            let start = floor - usize::from(repeat.min > 0);
            self.note_loop_failures(pc, shorter.unwrap_or(start) + 1..failed + 1);
        }
        shorter
    }

    /// Returns the bytes at which the instruction after the loop at `pc` can succeed now. For a
    /// backreference, that depends on what its group holds.
    #[inline(always)]
    fn guard_after(&mut self, pc: Pc, repeat: &Loop) -> ByteSet {
        if let Instruction::Backreference(reference) = &self.program.instructions[pc as usize + 1]
            && let Some(captured) = self.first_capture(&reference.groups)
            && let Some(first) = self.haystack.text[captured].first().filter(|it| it.is_ascii())
        {
            let cases = [first.to_ascii_lowercase(), first.to_ascii_uppercase()];
            return ByteSet::of(&cases).union(ByteSet::NOT_ASCII);
        }
        repeat.guard
    }

    /// Returns the first end from `from` that the guard allows, taking at most `spare` more
    /// characters, and pushes a frame for the rest.
    fn offer_lazily(
        &mut self,
        pc: Pc,
        repeat: &Loop,
        from: usize,
        mut spare: usize,
    ) -> Option<usize> {
        let (class, mut at) = (self.program.class(repeat.class), from);
        let guard = self.guard_after(pc, repeat);
        let class_or_guard = class.run_ends.union(guard);
        let may_scan = repeat.max.is_none() && !self.is_memoizing;
        let mut scanned = 0;
        let is_open = loop {
            if guard.allows(self.haystack.byte(at)) {
                break true;
            }
            // The last one-byte member is left to `step`, since a mark may follow it.
            if may_scan && class.is_member_at(self.haystack.text, at) == Some(true) {
                let last = class_or_guard.find(self.haystack.text, at + 1) - 1;
                (at, scanned) = (last, scanned + last - at);
            }
            match class.step(self.haystack, at).filter(|_| spare > 0) {
                Some(next) if self.may_succeed(pc, repeat, next) => (at, spare) = (next, spare - 1),
                _ => break false,
            }
        };
        self.haystack.spend(at - from - scanned);
        self.haystack.spend_on_scan(scanned);
        self.furthest = self.furthest.max(at);
        if is_open && spare > 0 {
            self.memory.stack.push(Frame::Lengthen { pc, at, spare });
        }
        is_open.then_some(at)
    }

    /// Returns `false` if a lazy loop is memoized as failing from `at` on. Otherwise, when
    /// memoizing, pushes a frame that will record such a failure.
    #[inline(always)]
    fn may_succeed(&mut self, pc: Pc, repeat: &Loop, at: usize) -> bool {
        if !self.is_memoizing || repeat.max.is_some() {
            return true;
        }
        let may_succeed = self.loop_failures_around(pc, at) >> (at % BLOCK) & 1 == 0;
        self.memory.stack.extend(may_succeed.then_some(Frame::LoopFailed { pc, at }));
        may_succeed
    }

    #[inline(always)]
    fn loop_at(&self, pc: Pc) -> &'a Loop {
        match &self.program.instructions[pc as usize] {
            Instruction::Loop(repeat) => repeat,
            _ => unreachable!("the frame of a loop points at another instruction"),
        }
    }

    /// Resumes a [`Frame::Shorten`].
    #[inline]
    pub(super) fn shorten(&mut self, pc: Pc, floor: usize, at: usize) -> Option<Place> {
        let at = self.give_back(pc, self.loop_at(pc), floor, at)?;
        self.offer_shorter(pc, floor, at);
        Some((pc + 1, at))
    }

    /// Resumes a [`Frame::Lengthen`].
    pub(super) fn lengthen(&mut self, pc: Pc, at: usize, spare: usize) -> Option<Place> {
        let repeat = self.loop_at(pc);
        let at = self.take_exactly(repeat, at, 1).filter(|&at| self.may_succeed(pc, repeat, at))?;
        Some((pc + 1, self.offer_lazily(pc, repeat, at, spare - 1)?))
    }

    /// Runs the `StepBack` at `pc`, and returns the first position to try.
    pub(super) fn enter_step_back(
        &mut self,
        pc: Pc,
        step: &StepBack,
        mut at: usize,
    ) -> Option<usize> {
        for _ in 0..step.min {
            at = self.back_over(step.over, at)?;
        }
        let mut spare = step.max.map_or(usize::MAX, |max| (max - step.min) as usize);
        // Go back as far as allowed. `spare` then counts the steps that can be retraced.
        if step.furthest_first {
            let most = std::mem::take(&mut spare);
            while let Some(before) = (spare < most).then(|| self.back_over(step.over, at)).flatten()
            {
                (at, spare) = (before, spare + 1);
            }
        }
        self.offer_step_back(pc, at, spare);
        Some(at)
    }

    fn back_over(&mut self, over: Over, at: usize) -> Option<usize> {
        self.haystack.spend(1);
        match over {
            Over::Any(level) => (at > 0).then(|| self.haystack.previous(level, at, 0)),
            Over::Class(class) => self.program.class(class).step_back(self.haystack, at),
        }
    }

    fn offer_step_back(&mut self, pc: Pc, at: usize, spare: usize) {
        if spare > 0 {
            self.memory.stack.push(Frame::StepBack { pc, at, spare });
        }
    }

    /// Resumes a [`Frame::StepBack`]: one more character back, or forward if it began furthest
    /// back.
    pub(super) fn step_further_back(&mut self, pc: Pc, at: usize, spare: usize) -> Option<Place> {
        let Instruction::StepBack(step) = &self.program.instructions[pc as usize] else {
            unreachable!("the frame of a step back points at another instruction")
        };
        let at = match step.over {
            over if !step.furthest_first => self.back_over(over, at)?,
            Over::Any(Level::Cluster) => self.haystack.cluster_end(at),
            Over::Any(level) => self.haystack.round_up(level, at + 1)?,
            Over::Class(class) => self.haystack.round_up(class.level(), at + 1)?,
        };
        self.offer_step_back(pc, at, spare - 1);
        Some((pc + 1, at))
    }
}
