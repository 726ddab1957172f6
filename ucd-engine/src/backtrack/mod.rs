//! The backtracker: tries one choice at a time, and keeps the others on a stack in the heap.

mod budget;
mod group;
mod run;

pub(super) use budget::Budget;

use super::haystack::Haystack;
use super::program::{Instruction, Pc, Program, Slot, UNSET};
use super::starts::Starts;
use super::{Goal, Request};
use crate::{SearchError, SearchErrorKind};
use ucd_syntax::text::{char_at, char_before};
use ucd_syntax::tree::Direction;

#[derive(Debug, Default)]
pub(super) struct Memory {
    pub(super) slots: Vec<usize>,
    stack: Vec<Frame>,
    /// A record for each call on the path: see [`group`].
    calls: Vec<usize>,
}

impl Memory {
    fn bytes(&self) -> usize {
        size_of_val(&self.stack[..]) + size_of_val(&self.calls[..])
    }

    /// Gives back what one hard search took.
    #[inline]
    pub(super) fn trim(&mut self) {
        if self.stack.capacity() + self.calls.capacity() > 1 << 16 {
            (self.stack, self.calls) = Default::default();
        }
    }
}

/// What to do on failure.
#[derive(Clone, Copy, Debug)]
enum Frame {
    Retry {
        pc: Pc,
        at: usize,
    },
    /// Give back a character of the greedy run at `pc`.
    Shorten {
        pc: Pc,
        floor: usize,
        at: usize,
    },
    /// Take another character for the lazy run at `pc`.
    Lengthen {
        pc: Pc,
        at: usize,
        spare: usize,
    },
    /// Move back another character for the retreat at `pc`.
    Retreat {
        pc: Pc,
        at: usize,
        spare: usize,
    },
    Restore {
        slot: Slot,
        old: usize,
    },
    /// Forget the call whose record starts here.
    Uncall {
        record: usize,
    },
}

pub(super) struct Backtracker<'a, 't> {
    program: &'a Program,
    haystack: &'a mut Haystack<'t>,
    memory: &'a mut Memory,
    goal: Goal,
    budget: Budget,
    /// The amount of work at which the budget is next checked.
    checkpoint: u64,
    /// How far into the text the search is known to have read.
    furthest: usize,
    /// Where the attempt in hand began.
    start: usize,
    /// Where the next attempt may begin.
    resume: usize,
}

impl<'a, 't> Backtracker<'a, 't> {
    #[inline(always)]
    pub(super) fn new(
        program: &'a Program,
        haystack: &'a mut Haystack<'t>,
        memory: &'a mut Memory,
        goal: Goal,
        budget: Budget,
    ) -> Self {
        let checkpoint = budget.first_checkpoint(haystack.work);
        Self {
            program,
            haystack,
            memory,
            goal,
            budget,
            checkpoint,
            furthest: 0,
            start: 0,
            resume: 0,
        }
    }

    /// Gives the end of the match, and leaves its other positions in the slots.
    #[inline(always)]
    pub(super) fn search(
        &mut self,
        starts: &Starts,
        request: Request,
    ) -> Result<Option<usize>, SearchError> {
        self.memory.stack.clear();
        if self.program.capture_slots > 2 || !self.program.subroutines.is_empty() {
            self.memory.calls.clear();
            self.memory.slots[..=self.program.capture_slots].fill(UNSET);
        }
        self.start = request.start;
        loop {
            self.memory.slots[0] = self.start;
            self.resume = self.start + 1;
            let end = self.attempt().map_err(|kind| SearchError::new(kind, self.start))?;
            if end.is_some() || request.anchored {
                return Ok(end);
            }
            let Some(start) = starts.next(self.haystack, self.resume) else { return Ok(None) };
            self.start = start;
        }
    }

    #[inline(always)]
    fn attempt(&mut self) -> Result<Option<usize>, SearchErrorKind> {
        let (instructions, text) = (&self.program.instructions[..], self.haystack.text);
        let (mut pc, mut at) = (0, self.start);
        loop {
            self.haystack.spend(1);
            if self.haystack.work >= self.checkpoint {
                self.check_budget(at)?;
            }
            let next = pc + 1;
            let stay = (next, at);
            let outcome = match &instructions[pc as usize] {
                Instruction::Char(c) => {
                    (char_at(text, at) == Some(*c)).then(|| (next, at + c.len_utf8()))
                }
                Instruction::CharBefore(c) => {
                    (char_before(text, at) == Some(*c)).then(|| (next, at - c.len_utf8()))
                }
                Instruction::Element(element) => {
                    element.step(self.haystack, at).map(|end| (next, end))
                }
                Instruction::ElementBefore(element) => {
                    element.step_back(self.haystack, at).map(|start| (next, start))
                }
                Instruction::Run(run) => self.enter_run(pc, run, at).map(|end| (run.next, end)),
                Instruction::Look(look) => {
                    crate::look::holds(*look, &self.program.classes, self.haystack, at)
                        .then_some(stay)
                }
                Instruction::Peek { element, direction, negated } => {
                    let found = match direction {
                        Direction::Forward => element.step(self.haystack, at),
                        Direction::Backward => element.step_back(self.haystack, at),
                    };
                    (found.is_some() != *negated).then_some(stay)
                }
                Instruction::Split { first, second, guards } => {
                    let byte = self.haystack.byte(at);
                    match guards.as_deref().map_or((true, true), |[first, second]| {
                        (first.allows(byte), second.allows(byte))
                    }) {
                        (true, true) => {
                            self.memory.stack.push(Frame::Retry { pc: *second, at });
                            Some((*first, at))
                        }
                        (true, false) => Some((*first, at)),
                        (false, viable) => viable.then_some((*second, at)),
                    }
                }
                Instruction::Jump(target) => Some((*target, at)),
                Instruction::Save(_) if !self.goal.wants_captures() => Some(stay),
                Instruction::Save(slot)
                | Instruction::Mark(slot)
                | Instruction::BeginTurn(slot) => {
                    self.set(*slot, at);
                    Some(stay)
                }
                Instruction::ResetStart => {
                    self.set(0, at);
                    Some(stay)
                }
                Instruction::EndTurn { register, exit } => {
                    Some((if self.get(*register) == at { *exit } else { next }, at))
                }
                Instruction::AtMark(register) => (self.get(*register) == at).then_some(stay),
                Instruction::Close { register, start } => {
                    self.set(*start, self.get(*register));
                    self.set(start + 1, at);
                    Some(stay)
                }
                Instruction::Fence { register, .. } => {
                    self.fence(*register, at);
                    Some(stay)
                }
                Instruction::Cut(register) => {
                    self.cut(self.get(*register));
                    Some(stay)
                }
                Instruction::Rewind(register) => Some((next, self.get(register + 1))),
                Instruction::Retreat { level, min, max } => {
                    self.enter_retreat(pc, *level, *min, *max, at).map(|start| (next, start))
                }
                Instruction::Backreference(reference) => {
                    self.backreference(reference, at).map(|end| (next, end))
                }
                Instruction::Unless(state, target) => {
                    Some((if self.holds(state) { next } else { *target }, at))
                }
                Instruction::Call(number) => Some((self.call(*number, next), at)),
                Instruction::Return => Some((self.finish_call(), at)),
                Instruction::ScriptRun(register, level) => {
                    self.is_script_run(self.get(*register)..at, *level).then_some(stay)
                }
                Instruction::Match if self.goal != Goal::WholeText || at == text.len() => {
                    return Ok(Some(at));
                }
                Instruction::Match | Instruction::Fail => None,
            };
            (pc, at) = match outcome {
                Some(place) => place,
                None => match self.backtrack() {
                    Some(place) => place,
                    None => return Ok(None),
                },
            };
        }
    }

    /// Undoes everything since the latest choice that is still open, and takes it.
    #[inline(always)]
    fn backtrack(&mut self) -> Option<(Pc, usize)> {
        loop {
            let place = match self.memory.stack.pop()? {
                Frame::Retry { pc, at } => Some((pc, at)),
                Frame::Shorten { pc, floor, at } => self.shorten(pc, floor, at),
                Frame::Lengthen { pc, at, spare } => self.lengthen(pc, at, spare),
                Frame::Retreat { pc, at, spare } => self.retreat(pc, at, spare),
                Frame::Restore { slot, old } => {
                    self.memory.slots[slot as usize] = old;
                    None
                }
                Frame::Uncall { record } => {
                    self.memory.calls.truncate(record);
                    None
                }
            };
            if place.is_some() {
                return place;
            }
            // Any instruction will do: the budget is checked before it runs.
            if self.haystack.work >= self.checkpoint && self.check_budget(0).is_err() {
                return Some((0, 0));
            }
        }
    }

    #[inline(always)]
    fn get(&self, slot: Slot) -> usize {
        self.memory.slots[slot as usize]
    }

    #[inline(always)]
    fn set(&mut self, slot: Slot, value: usize) {
        let old = std::mem::replace(&mut self.memory.slots[slot as usize], value);
        self.memory.stack.push(Frame::Restore { slot, old });
    }
}
