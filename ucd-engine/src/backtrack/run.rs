//! The main loop of the backtracker.

use ucd_syntax::tree::Step;

use super::budget::{Halt, INTERVAL, MANY_BACKTRACKS, Memoize, SLOW};
use super::memo_table::Place;
use super::quick::{Exit, enter_choice, take_branch};
use super::state::{Backtracker, Frame};
use crate::SearchError;
use crate::error::Cause;
use crate::groups::UNSET;
use crate::prefilter::Window;
use crate::program::{Instruction, Pc};
use crate::request::Request;

/// How many slots are cleared in the time of one step.
const SLOTS_PER_STEP: usize = 16;
/// One attempt is blamed for exceeding the step limit if it took more than the steps divided by this.
const ATTEMPT_SHARE: u64 = 32;

impl Backtracker<'_, '_> {
    /// Makes an attempt at each possible start. Returns the end of the first match, and leaves its
    /// start and its groups in the slots.
    #[inline(always)]
    pub(crate) fn search(
        &mut self,
        request: Request,
        window: &mut Window,
    ) -> Result<Option<usize>, SearchError> {
        self.start = request.start;
        self.may_skip_starts = !request.anchored;
        self.memory.begin_search(self.program);
        loop {
            // A failed attempt has popped all its frames, which restored every slot that had one.
            // The slot after the groups is the latest call.
            if std::mem::take(&mut self.memory.has_stale_groups) {
                self.memory.slots[..=self.program.capture_slots].fill(UNSET);
            }
            self.memory.slots[0] = self.start;
            self.resume = self.start + 1;
            (self.work_before_attempt, self.backtracks) = (self.haystack.work, 0);
            let outcome = self.attempt();
            // Any other outcome leaves frames that will never be popped.
            self.memory.has_stale_groups |= !matches!(outcome, Ok(None));
            match outcome {
                Ok(None) if !request.anchored => {}
                Ok(end) => return Ok(end),
                Err(Halt::CannotMatch) => return Ok(None),
                Err(Halt::Spent(cause)) => return Err(SearchError::new(cause, self.start)),
            }
            self.haystack.spend(self.program.capture_slots / SLOTS_PER_STEP);
            self.memory.named_skips.reset();
            match self.starts.next(self.program, self.haystack, window, self.resume) {
                Some(start) => self.start = start,
                None => return Ok(None),
            }
        }
    }

    /// Runs the program from `self.start`. Returns the end of the match, or `None` if every path
    /// fails.
    #[inline(always)]
    fn attempt(&mut self) -> Result<Option<usize>, Halt> {
        let (mut pc, mut at) = (0, self.start);
        loop {
            // The memo must see every choice, so the quick loop is of no use with it.
            let mut exit = Exit::Unusual;
            if !self.is_memoizing {
                (exit, pc, at) = self.run_quickly(pc, at);
            }
            self.haystack.spend(1);
            if self.haystack.work >= self.checkpoint {
                self.check_budget(at)?;
            }
            let instruction = &self.program.instructions[pc as usize];
            let outcome = match exit {
                Exit::Failed => None,
                _ if matches!(instruction, Instruction::Match) && at >= self.haystack.least_end => {
                    return Ok(Some(at));
                }
                Exit::Unusual => self.execute(instruction, pc, at)?,
            };
            (pc, at) = match outcome {
                Some(place) => place,
                None if self.memory.stack.is_empty() => return Ok(None),
                None => match self.backtrack()? {
                    Some(place) => place,
                    None => return Ok(None),
                },
            };
        }
    }

    /// Runs any one instruction. Returns the next instruction and position, or `None` to backtrack.
    #[inline(never)]
    fn execute(
        &mut self,
        instruction: &Instruction,
        pc: Pc,
        at: usize,
    ) -> Result<Option<Place>, Halt> {
        // `stay` is success without consuming, and `go_to` is success at a new position.
        let (program, next) = (self.program, pc + 1);
        let stay = Some((next, at));
        let go_to = |position| (next, position);
        Ok(match instruction {
            &Instruction::Char(c) => program.step(Step::Char(c), self.haystack, at).map(go_to),
            &Instruction::Class(class) => program.class(class).step(self.haystack, at).map(go_to),
            // Only the instructions that branch are memoized. That is enough to bound the work.
            Instruction::Loop(_) | Instruction::Choice(_) | Instruction::StepBack(_)
                if self.is_memoizing && self.has_failed(pc, at) =>
            {
                None
            }
            Instruction::Loop(repeat) => self.enter_loop(pc, repeat, at).map(go_to),
            &Instruction::Choice(choice) => {
                enter_choice(program, &mut self.memory.stack, choice, at, self.haystack.byte(at))
            }
            &Instruction::Look(look) => stay.filter(|_| program.holds(look, self.haystack, at)),
            &Instruction::Jump(target) => Some((target, at)),
            &Instruction::Unset(slot) => {
                self.set(slot, UNSET);
                stay
            }
            &Instruction::Save(slot) => {
                if self.goal.wants_captures() {
                    self.set(slot, at);
                }
                stay
            }
            &Instruction::Mark(slot) | &Instruction::BeginIteration(slot) => {
                self.set(slot, at);
                stay
            }
            // An iteration that consumed nothing must not be repeated, or it would never end.
            &Instruction::EndIteration { register, exit } => {
                Some((if self.get(register) == at { exit } else { next }, at))
            }
            Instruction::Match | Instruction::Fail => None,
            Instruction::ResetStart => {
                self.set(0, at);
                stay
            }
            &Instruction::CharBefore(c) => {
                program.step_back(Step::Char(c), self.haystack, at).map(go_to)
            }
            &Instruction::ClassBefore(class) => {
                program.class(class).step_back(self.haystack, at).map(go_to)
            }
            Instruction::StepBack(step_back) => self.enter_step_back(pc, step_back, at).map(go_to),
            &Instruction::AtMark(register) => stay.filter(|_| self.get(register) == at),
            &Instruction::Close { register, start } => {
                // In a lookbehind that is read backwards, a group begins at its end.
                let began = self.get(register);
                self.set(start, began.min(at));
                self.set(start + 1, began.max(at));
                stay
            }
            &Instruction::EnterAtomic { register, .. } => Some(self.enter_atomic(pc, register, at)),
            &Instruction::Cut { register, entry } => {
                self.cut(register, entry, (next, at));
                stay
            }
            &Instruction::Rewind(register) => Some((next, self.get(register + 1))),
            Instruction::Backreference(reference) => self.backreference(reference, at).map(go_to),
            Instruction::BackreferenceBefore(reference) => {
                self.backreference_before(reference, at).map(go_to)
            }
            Instruction::Control(control) => self.control(pc, control, at)?.map(go_to),
            Instruction::Unless(test, target) => {
                Some((if self.holds(test) { next } else { *target }, at))
            }
            &Instruction::Call(number) => Some((self.call(number, next), at)),
            Instruction::Return => Some((self.finish_call(), at)),
            &Instruction::ScriptRun(register, level) => {
                stay.filter(|_| self.is_script_run(self.get(register)..at, level))
            }
        })
    }

    /// Pops frames until one offers another path, and returns that. Returns `None` if none does.
    #[inline(never)]
    fn backtrack(&mut self) -> Result<Option<Place>, Halt> {
        while let Some(frame) = self.memory.stack.pop() {
            let place = match frame {
                Frame::Branches { index, end, at } => take_branch(
                    self.program,
                    &mut self.memory.stack,
                    index..end,
                    at,
                    self.haystack.byte(at),
                ),
                Frame::Shorten { pc, floor, at } => self.shorten(pc, floor, at),
                Frame::Lengthen { pc, at, spare } => self.lengthen(pc, at, spare),
                Frame::StepBack { pc, at, spare } => self.step_further_back(pc, at, spare),
                Frame::Restore { slot, old } => {
                    self.memory.slots[slot as usize] = old;
                    continue;
                }
                Frame::Uncall { record } => {
                    self.memory.calls.truncate(record);
                    continue;
                }
                Frame::Control { pc, at } => self.undo_control(pc, at)?,
                Frame::LoopFailed { pc, at } => {
                    self.note_loop_failures(pc, at..at + 1);
                    continue;
                }
                Frame::Failed { pc, at } => {
                    self.note_failure(pc, at);
                    continue;
                }
            };
            if place.is_some() {
                self.backtracks += 1;
                return Ok(place);
            }
            // A loop can scan far and still offer no path, so the budget is checked here too.
            if self.haystack.work >= self.checkpoint {
                self.check_budget(self.start)?;
            }
        }
        Ok(None)
    }

    /// Runs a checkpoint: ends the search if it is over a limit or cannot match, starts memoizing
    /// if it is slow, and schedules the next checkpoint.
    #[cold]
    fn check_budget(&mut self, at: usize) -> Result<(), Halt> {
        let (budget, work, memory) = (*self.budget, self.haystack.work, &mut *self.memory);
        let held = size_of_val(&memory.stack[..]) + size_of_val(&memory.calls[..]);
        if held > budget.memory {
            let is_in_call = memory.slots[self.program.capture_slots] != UNSET
                && !self.program.subroutines.is_empty();
            return Err(Halt::Spent(if is_in_call {
                Cause::Recursion
            } else {
                Cause::OpenChoices
            }));
        }
        // The memo only saves time, so it is dropped rather than cause an error.
        if held + memory.memo.bytes() > budget.memory {
            memory.memo.clear();
        }
        if self.starts.lacks_required(
            self.program,
            self.haystack.text,
            self.start,
            &mut memory.required_at,
        ) {
            return Err(Halt::CannotMatch);
        }
        // The allowance grows with the furthest position reached, so rereading earns nothing.
        self.furthest = self.furthest.max(at);
        let read = self.furthest.saturating_sub(budget.from) as u64;
        let allowed = budget.work.saturating_add(read.saturating_mul(budget.per_byte));
        let in_attempt = work - self.work_before_attempt;
        if work > allowed || in_attempt > budget.per_attempt && self.backtracks > MANY_BACKTRACKS {
            let is_one_attempt = in_attempt > work / ATTEMPT_SHARE;
            return Err(Halt::Spent(if is_one_attempt {
                Cause::OneAttempt
            } else {
                Cause::ManyAttempts
            }));
        }
        self.is_memoizing |=
            budget.memoize == Memoize::OnceSlow && work - budget.work_before > read * SLOW;
        self.checkpoint = allowed.min(work + INTERVAL);
        Ok(())
    }
}
