//! The choices that move a character at a time, each kept in one frame: `Loop` and `StepBack`.
//!
//! A greedy loop scans to the end of its *run*, the members of its class that follow one another, and
//! then gives characters back. It stops only at those where its guard lets the next instruction
//! succeed, so `.*=` tries the `=` signs and not every position.

use std::ops::Range;

use ucd_syntax::tree::ClassId;
use ucd_syntax::{Greed, Level};

use super::memo_table::Place;
use super::state::{Backtracker, Frame};
use crate::program::{Instruction, Loop, Over, Pc, StepBack};

/// A run of this many bytes is worth remembering.
const LONG_RUN: usize = 32;

impl<'a> Backtracker<'a, '_> {
    /// Gives the first end of the loop to try.
    #[inline(always)]
    pub(super) fn enter_loop(&mut self, pc: Pc, repeat: &Loop, start: usize) -> Option<usize> {
        // The commonest kind by far, as in `\w+=` and `[^,]*,`.
        if repeat.never_yields && repeat.max.is_none() && repeat.min <= 1 && !repeat.covers_starts {
            let end = self.take_run(repeat.class, start);
            return (end - start >= repeat.min as usize).then_some(end);
        }
        self.enter_any_loop(pc, repeat, start)
    }

    #[inline(always)]
    fn enter_any_loop(&mut self, pc: Pc, repeat: &Loop, start: usize) -> Option<usize> {
        let spare = repeat.max.map_or(usize::MAX, |max| (max - repeat.min) as usize);
        if repeat.greed == Greed::Lazy {
            let at = self.take_exactly(repeat, start, repeat.min)?;
            return self.offer_lazily(pc, repeat, at, spare);
        }
        // The last required character is taken with the optional ones, so that no cluster is
        // measured unless it is given back. Every end lies at or beyond `floor`.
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

    /// Spares the attempts that would start inside `run`, if this one did so with this loop.
    #[inline(always)]
    fn cover_starts(&mut self, repeat: &Loop, run: Range<usize>) {
        if repeat.covers_starts && run.start == self.start {
            self.resume = self.resume.max(run.end);
        }
    }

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

    #[inline(always)]
    fn take_run(&mut self, class: ClassId, from: usize) -> usize {
        // From inside a cluster, what is left of it may not be a member.
        let is_aligned = |this: &mut Self| this.haystack.stands_between(class.level(), from);
        if let Some(end) = self.memory.long_runs.end_of(class, from).filter(|_| is_aligned(self)) {
            return end;
        }
        let end = self.program.class(class).run(self.haystack, from);
        self.haystack.spend(end - from);
        if end - from >= LONG_RUN && is_aligned(self) {
            self.furthest = self.furthest.max(end);
            self.memory.long_runs.add(class, from..end);
        }
        end
    }

    /// The end of the run, or of the part of it where the loop has not yet failed.
    #[inline(never)]
    fn take_untried(&mut self, pc: Pc, repeat: &Loop, mut at: usize) -> usize {
        let class = self.program.class(repeat.class);
        while let Some(next) =
            class.step(self.haystack, at).filter(|&it| !self.loop_has_failed(pc, it))
        {
            self.haystack.spend(1);
            at = next;
        }
        at
    }

    /// Gives the last end at or before `at` from which the rest can succeed.
    #[inline(always)]
    fn offer_greedily(
        &mut self,
        pc: Pc,
        repeat: &Loop,
        floor: usize,
        mut at: usize,
    ) -> Option<usize> {
        while !repeat.guard.allows(self.haystack.byte(at)) {
            at = self.give_back(pc, repeat, floor, at)?;
        }
        if at > floor || self.is_memoizing {
            self.memory.stack.push(Frame::Shorten { pc, floor, at });
        }
        Some(at)
    }

    /// Gives the end before `at`, now that the loop has failed with that end and with all after it.
    #[inline(always)]
    fn give_back(&mut self, pc: Pc, repeat: &Loop, floor: usize, at: usize) -> Option<usize> {
        // A loop that may be empty can return to its start, even if that is inside a cluster.
        let before_floor = floor - usize::from(repeat.min > 0);
        if self.is_memoizing && repeat.max.is_none() && at > before_floor {
            self.note_loop_failure(pc, at);
        }
        let shorter = self.haystack.previous(repeat.class.level(), at, before_floor);
        (floor..at).contains(&shorter).then_some(shorter)
    }

    /// Gives the first end at or after `at` from which the rest can succeed.
    fn offer_lazily(
        &mut self,
        pc: Pc,
        repeat: &Loop,
        from: usize,
        mut spare: usize,
    ) -> Option<usize> {
        let (class, mut at) = (self.program.class(repeat.class), from);
        let is_open = loop {
            if repeat.guard.allows(self.haystack.byte(at)) {
                break true;
            }
            match class.step(self.haystack, at).filter(|_| spare > 0) {
                Some(next) if self.may_succeed(pc, repeat, next) => (at, spare) = (next, spare - 1),
                _ => break false,
            }
        };
        self.haystack.spend(at - from);
        self.furthest = self.furthest.max(at);
        if is_open && spare > 0 {
            self.memory.stack.push(Frame::Lengthen { pc, at, spare });
        }
        is_open.then_some(at)
    }

    /// Whether a lazy loop that has reached `at` is not known to fail from there on. If so, a frame
    /// is pushed that will note when it has.
    #[inline(always)]
    fn may_succeed(&mut self, pc: Pc, repeat: &Loop, at: usize) -> bool {
        if !self.is_memoizing || repeat.max.is_some() {
            return true;
        }
        let may_succeed = !self.loop_has_failed(pc, at);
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

    #[inline]
    pub(super) fn shorten(&mut self, pc: Pc, floor: usize, at: usize) -> Option<Place> {
        let repeat = self.loop_at(pc);
        let at = self.give_back(pc, repeat, floor, at)?;
        Some((pc + 1, self.offer_greedily(pc, repeat, floor, at)?))
    }

    pub(super) fn lengthen(&mut self, pc: Pc, at: usize, spare: usize) -> Option<Place> {
        let repeat = self.loop_at(pc);
        let at = self.take_exactly(repeat, at, 1).filter(|&at| self.may_succeed(pc, repeat, at))?;
        Some((pc + 1, self.offer_lazily(pc, repeat, at, spare - 1)?))
    }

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
