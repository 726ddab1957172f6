//! The main loop of the backtracker.

use ucd_syntax::tree::Step;

use super::budget::{Halt, INTERVAL, Memoize, SLOW};
use super::memo_table::Place;
use super::state::{Backtracker, Frame, Memory};
use crate::groups::UNSET;
use crate::prefilter::Window;
use crate::program::{Choice, Instruction};
use crate::request::Request;
use crate::text::ByteSet;
use crate::{SearchError, SearchErrorKind};

/// How many slots are cleared in the time of one step.
const SLOTS_PER_STEP: usize = 16;

impl Backtracker<'_, '_> {
    /// Makes an attempt at each possible start. Returns the end of the first match, and leaves its
    /// start and its groups in the slots.
    #[inline(always)]
    pub(crate) fn search(
        &mut self,
        request: Request,
        window: &mut Window,
    ) -> Result<Option<usize>, SearchError> {
        let Memory { slots, stack, calls, memo, required_at, .. } = &mut *self.memory;
        debug_assert_eq!(slots.len(), self.program.slots);
        stack.clear();
        memo.clear();
        required_at.clear();
        calls.clear();
        // Control instructions read their registers before they write them. Other registers are
        // always written first, and may keep stale values.
        if self.program.registers.is_some() {
            self.memory.slots.fill(UNSET);
        }
        self.start = request.start;
        loop {
            // A failed attempt has popped all its frames, which restored every slot that had one.
            // The slot after the groups is the latest call.
            if std::mem::take(&mut self.has_stale_groups) {
                self.memory.slots[..=self.program.capture_slots].fill(UNSET);
                self.haystack.spend(self.program.capture_slots / SLOTS_PER_STEP);
            }
            self.memory.slots[0] = self.start;
            self.memory.named_skips.reset();
            self.resume = self.start + 1;
            match self.attempt() {
                Ok(None) if !request.anchored => {}
                Ok(end) => return Ok(end),
                Err(Halt::CannotMatch) => return Ok(None),
                Err(Halt::Spent(kind)) => return Err(SearchError::new(kind, self.start)),
            }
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
        let program = self.program;
        let (mut pc, mut at) = (0, self.start);
        loop {
            // The fast path runs the commonest instructions, while they succeed on a single byte.
            // They cannot jump or take long, so their steps are counted in bulk. Anything else,
            // including a failure of one of them, is left to the full `match` below.
            let mut steps = 1;
            let instruction = loop {
                match program.instructions[pc as usize] {
                    Instruction::Char(c)
                        if c.is_ascii() && self.haystack.byte(at) == Some(c as u8) =>
                    {
                        at += 1
                    }
                    Instruction::Save(slot) if self.goal.wants_captures() => self.save(slot, at),
                    Instruction::Class(class)
                        if program.class(class).takes_byte(self.haystack, at) =>
                    {
                        at += 1
                    }
                    ref other => break other,
                }
                (pc, steps) = (pc + 1, steps + 1);
            };
            self.haystack.spend(steps);
            if self.haystack.work >= self.checkpoint {
                self.check_budget(at)?;
            }
            // Each arm gives the next instruction and position, or `None` to backtrack. `stay` is
            // success without consuming, and `go_to` is success at a new position.
            let next = pc + 1;
            let stay = Some((next, at));
            let go_to = |position| (next, position);
            let outcome = match instruction {
                &Instruction::Char(c) => program.step(Step::Char(c), self.haystack, at).map(go_to),
                &Instruction::Class(class) => {
                    program.class(class).step(self.haystack, at).map(go_to)
                }
                // Only the instructions that branch are memoized. That is enough to bound the work.
                Instruction::Loop(_) | Instruction::Choice(_) | Instruction::StepBack(_)
                    if self.is_memoizing && self.has_failed(pc, at) =>
                {
                    None
                }
                Instruction::Loop(repeat) => self.enter_loop(pc, repeat, at).map(go_to),
                &Instruction::Choice(choice) => self.enter_choice(choice, at),
                &Instruction::Look(look) => stay.filter(|_| program.holds(look, self.haystack, at)),
                &Instruction::Jump(target) => Some((target, at)),
                &Instruction::Unset(slot) => {
                    self.set(slot, UNSET);
                    stay
                }
                // The fast path has handled `Save` if the groups are wanted.
                Instruction::Save(_) => stay,
                &Instruction::Mark(slot) | &Instruction::BeginIteration(slot) => {
                    self.set(slot, at);
                    stay
                }
                // An iteration that consumed nothing must not be repeated, or it would never end.
                &Instruction::EndIteration { register, exit } => {
                    Some((if self.get(register) == at { exit } else { next }, at))
                }
                Instruction::Match if at >= self.haystack.least_end => return Ok(Some(at)),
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
                Instruction::StepBack(step_back) => {
                    self.enter_step_back(pc, step_back, at).map(go_to)
                }
                &Instruction::AtMark(register) => stay.filter(|_| self.get(register) == at),
                &Instruction::Close { register, start } => {
                    // In a lookbehind that is read backwards, a group begins at its end.
                    let began = self.get(register);
                    self.set(start, began.min(at));
                    self.set(start + 1, began.max(at));
                    stay
                }
                &Instruction::EnterAtomic { register, .. } => {
                    Some(self.enter_atomic(pc, register, at))
                }
                &Instruction::Cut { register, entry } => {
                    self.cut(register, entry, (next, at));
                    stay
                }
                &Instruction::Rewind(register) => Some((next, self.get(register + 1))),
                Instruction::Backreference(reference) => {
                    self.backreference(reference, at).map(go_to)
                }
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
            };
            (pc, at) = match outcome {
                Some(place) => place,
                None => match self.backtrack()? {
                    Some(place) => place,
                    None => return Ok(None),
                },
            };
        }
    }

    /// Takes the first branch of a choice that the next byte allows.
    #[inline(always)]
    fn enter_choice(
        &mut self,
        Choice { first, end, dispatch }: Choice,
        at: usize,
    ) -> Option<Place> {
        // A large choice has a table of how many leading branches each byte rules out.
        let ruled_out = dispatch.map_or(0, |number| {
            let byte = ByteSet::index_of(self.haystack.byte(at));
            self.program.dispatch[number.get() as usize - 1][usize::from(byte)]
        });
        self.take_branch(first + u32::from(ruled_out), end, at)
    }

    /// Takes the first branch in `index..end` whose guard allows the next byte. Pushes a frame only
    /// if a later branch allows that byte too.
    #[inline(always)]
    fn take_branch(&mut self, index: u32, end: u32, at: usize) -> Option<Place> {
        let byte = self.haystack.byte(at);
        let branches = self.program.branches[index as usize..end as usize].iter();
        let mut open = (index..).zip(branches).filter(|(_, branch)| branch.guard.allows(byte));
        let (_, taken) = open.next()?;
        if taken.overlaps_later
            && let Some((index, _)) = open.next()
        {
            self.memory.stack.push(Frame::Branches { index, end, at });
        }
        Some((taken.target, at))
    }

    /// Pops frames until one offers another path, and returns that. Returns `None` if none does.
    #[inline(always)]
    fn backtrack(&mut self) -> Result<Option<Place>, Halt> {
        while let Some(frame) = self.memory.stack.pop() {
            let place = match frame {
                Frame::Branches { index, end, at } => self.take_branch(index, end, at),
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
                    self.note_loop_failure(pc, at);
                    continue;
                }
                Frame::Failed { pc, at } => {
                    self.note_failure(pc, at);
                    continue;
                }
            };
            if place.is_some() {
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
        let (budget, work, memory) = (self.budget, self.haystack.work, &mut *self.memory);
        let held = size_of_val(&memory.stack[..]) + size_of_val(&memory.calls[..]);
        if held > budget.memory {
            return Err(Halt::Spent(SearchErrorKind::MemoryLimit));
        }
        // The memo only saves time, so it is dropped rather than cause an error.
        if held + memory.memo.bytes() > budget.memory {
            memory.memo.clear();
        }
        if self.starts.lacks_required(self.haystack.text, self.start, &mut memory.required_at) {
            return Err(Halt::CannotMatch);
        }
        // The allowance grows with the furthest position reached, so rereading earns nothing.
        self.furthest = self.furthest.max(at);
        let read = self.furthest.saturating_sub(budget.from) as u64;
        let allowed = budget.work.saturating_add(read.saturating_mul(budget.per_byte));
        if work > allowed {
            return Err(Halt::Spent(SearchErrorKind::StepLimit));
        }
        self.is_memoizing |=
            budget.memoize == Memoize::OnceSlow && work - budget.work_before > read * SLOW;
        self.checkpoint = allowed.min(work + INTERVAL);
        Ok(())
    }
}
