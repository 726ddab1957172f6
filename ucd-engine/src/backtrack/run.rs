//! The choices that move a character at a time, each kept in one frame: runs and retreats.

use super::{Backtracker, Frame};
use crate::program::{Instruction, Pc, Run};
use ucd_syntax::Greed;
use ucd_syntax::Level;

impl<'a> Backtracker<'a, '_> {
    /// Gives the first end of the run to try.
    #[inline(always)]
    pub(super) fn enter_run(&mut self, pc: Pc, run: &Run, start: usize) -> Option<usize> {
        let spare = run.max.map_or(usize::MAX, |max| (max - run.min) as usize);
        if run.greed == Greed::Lazy {
            let at = self.take_exactly(run, start, run.min)?;
            return self.offer_lazily(pc, run, at, spare);
        }
        // The last required character is taken with the optional ones, so that no cluster is
        // measured unless it is given back. Every end lies at or beyond `floor`.
        let required = usize::from(run.min > 0);
        let from = self.take_exactly(run, start, run.min.saturating_sub(1))?;
        let end = if run.max.is_none() {
            run.element.run(self.haystack, from)
        } else {
            self.take_up_to(run, from, spare + required)
        };
        self.haystack.spend(end - from);
        self.furthest = self.furthest.max(end);
        if run.leads && start == self.start {
            self.resume = self.resume.max(end);
        }
        let floor = from + required;
        match run.greed {
            _ if end < floor => None,
            Greed::Possessive => Some(end),
            _ => self.offer_greedily(pc, run, floor, end),
        }
    }

    #[inline(always)]
    fn take_exactly(&mut self, run: &Run, mut at: usize, count: u32) -> Option<usize> {
        for _ in 0..count {
            at = run.element.step(self.haystack, at)?;
            self.haystack.spend(1);
        }
        Some(at)
    }

    fn take_up_to(&mut self, run: &Run, mut at: usize, count: usize) -> usize {
        for _ in 0..count {
            let Some(next) = run.element.step(self.haystack, at) else { break };
            at = next;
        }
        at
    }

    /// Gives the last end at or before `at` from which the rest can succeed.
    #[inline(always)]
    fn offer_greedily(&mut self, pc: Pc, run: &Run, floor: usize, mut at: usize) -> Option<usize> {
        while !run.guard.allows(self.haystack.byte(at)) {
            at = self.give_back(run, floor, at)?;
        }
        if at > floor {
            self.memory.stack.push(Frame::Shorten { pc, floor, at });
        }
        Some(at)
    }

    #[inline(always)]
    fn give_back(&mut self, run: &Run, floor: usize, at: usize) -> Option<usize> {
        // A run that may be empty can return to its start, even if that is inside a cluster.
        let shorter =
            self.haystack.previous(run.element.level(), at, floor - usize::from(run.min > 0));
        (floor..at).contains(&shorter).then_some(shorter)
    }

    /// Gives the first end at or after `at` from which the rest can succeed.
    fn offer_lazily(
        &mut self,
        pc: Pc,
        run: &Run,
        mut at: usize,
        mut spare: usize,
    ) -> Option<usize> {
        while !run.guard.allows(self.haystack.byte(at)) {
            spare = spare.checked_sub(1)?;
            at = self.take_exactly(run, at, 1)?;
            self.furthest = self.furthest.max(at);
        }
        if spare > 0 {
            self.memory.stack.push(Frame::Lengthen { pc, at, spare });
        }
        Some(at)
    }

    #[inline(always)]
    fn run_at(&self, pc: Pc) -> &'a Run {
        match &self.program.instructions[pc as usize] {
            Instruction::Run(run) => run,
            other => unreachable!("the frame of a run points at {other:?}"),
        }
    }

    #[inline]
    pub(super) fn shorten(&mut self, pc: Pc, floor: usize, at: usize) -> Option<(Pc, usize)> {
        let run = self.run_at(pc);
        let at = self.give_back(run, floor, at)?;
        Some((run.next, self.offer_greedily(pc, run, floor, at)?))
    }

    pub(super) fn lengthen(&mut self, pc: Pc, at: usize, spare: usize) -> Option<(Pc, usize)> {
        let run = self.run_at(pc);
        let at = run.element.step(self.haystack, at)?;
        Some((run.next, self.offer_lazily(pc, run, at, spare - 1)?))
    }

    pub(super) fn enter_retreat(
        &mut self,
        pc: Pc,
        level: Level,
        min: u32,
        max: u32,
        mut at: usize,
    ) -> Option<usize> {
        for _ in 0..min {
            at = (at > 0).then(|| self.haystack.previous(level, at, 0))?;
        }
        self.offer_retreat(pc, at, if max == u32::MAX { usize::MAX } else { (max - min) as usize });
        Some(at)
    }

    fn offer_retreat(&mut self, pc: Pc, at: usize, spare: usize) {
        if spare > 0 && at > 0 {
            self.memory.stack.push(Frame::Retreat { pc, at, spare });
        }
    }

    pub(super) fn retreat(&mut self, pc: Pc, at: usize, spare: usize) -> Option<(Pc, usize)> {
        let Instruction::Retreat { level, .. } = self.program.instructions[pc as usize] else {
            return None;
        };
        let at = self.haystack.previous(level, at, 0);
        self.offer_retreat(pc, at, spare - 1);
        Some((pc + 1, at))
    }
}
