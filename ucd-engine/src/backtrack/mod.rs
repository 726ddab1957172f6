//! The backtracker: tries one choice at a time, and keeps the others on a stack in the heap.
//!
//! It runs every instruction, so it is the matcher for backreferences, calls, conditions and general
//! lookaround. It is also the quickest way to the groups of a match whose place the DFA has found,
//! because guards leave it few real choices, and a loop over a class is one scan and one frame.
//!
//! Whatever must be undone on failure is a [`Frame`] too, so failing is popping frames until one offers
//! another way. Left at that, `(a+)*b` would take exponential time. Three things prevent it. A linear
//! pattern gets a few steps for each byte, and is then handed to the Pike VM. A pattern whose fate at
//! an instruction depends only on the position remembers where it failed ([`memo`]). Any other runs
//! until its [`Budget`] is spent, unless the text turns out to lack something that it needs.

mod budget;
mod control;
mod group;
mod history;
mod loops;
mod memo;

pub(crate) use budget::{Budget, Remember};
pub(crate) use memo::can_remember;
use ucd_syntax::tree::Step;

use self::budget::Halt;
use self::control::NamedSkips;
use self::loops::LongRuns;
use self::memo::Memo;
use crate::SearchError;
use crate::prefilter::{Starts, Window};
use crate::program::{Choice, Instruction, Pc, Program, Slot, UNSET};
use crate::request::{Goal, Request};
use crate::text::{ByteSet, Haystack};

/// The most frames that are kept from one text to the next.
const KEPT_FRAMES: usize = 1 << 16;

/// How many slots are cleared in the time of one step.
const SLOTS_PER_STEP: usize = 16;

/// What the backtracker reuses from one search to the next.
#[derive(Debug, Default)]
pub(crate) struct Memory {
    pub(crate) slots: Vec<usize>,
    stack: Vec<Frame>,
    /// A record for each call on the path: see [`group`].
    calls: Vec<usize>,
    named_skips: NamedSkips,
    memo: Memo,
    long_runs: LongRuns,
    /// See [`Starts::lacks_required`].
    sightings: Vec<usize>,
}

impl Memory {
    /// Forgets the text, and gives back what one hard search took.
    #[inline]
    pub(crate) fn finish_text(&mut self) {
        self.long_runs.clear();
        self.memo.clear();
        if self.stack.capacity() + self.calls.capacity() > KEPT_FRAMES {
            (self.stack, self.calls) = Default::default();
        }
    }
}

/// What to do on failure.
#[derive(Clone, Copy, Debug)]
enum Frame {
    /// Try the branches from the one with this index, up to `end`.
    Branches {
        index: u32,
        end: u32,
        at: usize,
    },
    /// Give back a character of the greedy loop at `pc`, which may end no earlier than `floor`.
    Shorten {
        pc: Pc,
        floor: usize,
        at: usize,
    },
    /// Take another character for the lazy loop at `pc`, which may take `spare` more.
    Lengthen {
        pc: Pc,
        at: usize,
        spare: usize,
    },
    /// Move back another character for the `StepBack` at `pc`, which may move `spare` more.
    StepBack {
        pc: Pc,
        at: usize,
        spare: usize,
    },
    Restore {
        slot: Slot,
        old: usize,
    },
    /// Forget the call or the capture whose record starts here.
    Uncall {
        record: usize,
    },
    /// Let the [`Control`](crate::program::Control) instruction at `pc` act: see [`control`].
    Control {
        pc: Pc,
        at: usize,
    },
    /// Note that every way on from `pc` at `at` has failed.
    Failed {
        pc: Pc,
        at: usize,
    },
    /// Note that the lazy loop at `pc` has failed with every end from `at` on.
    LoopFailed {
        pc: Pc,
        at: usize,
    },
}

/// An instruction, and a position in the text.
type Place = (Pc, usize);

pub(crate) struct Backtracker<'a, 't> {
    program: &'a Program,
    starts: &'a Starts,
    haystack: &'a mut Haystack<'t>,
    memory: &'a mut Memory,
    goal: Goal,
    budget: Budget,
    /// The amount of work at which the budget is next checked.
    checkpoint: u64,
    /// Whether failures are being remembered.
    remembers: bool,
    /// Whether a group has been set with no frame to undo it.
    has_stale_groups: bool,
    /// How far into the text the search is known to have read.
    furthest: usize,
    /// Where the attempt in hand began.
    start: usize,
    /// Where the next attempt may begin.
    resume: usize,
}

impl<'a, 't> Backtracker<'a, 't> {
    #[inline(always)]
    pub(crate) fn new(
        program: &'a Program,
        starts: &'a Starts,
        haystack: &'a mut Haystack<'t>,
        memory: &'a mut Memory,
        goal: Goal,
        budget: Budget,
    ) -> Self {
        Self {
            program,
            starts,
            checkpoint: budget.first_checkpoint(),
            remembers: budget.remember == Remember::Always,
            haystack,
            memory,
            goal,
            budget,
            has_stale_groups: program.capture_slots > 2 || !program.subroutines.is_empty(),
            furthest: 0,
            start: 0,
            resume: 0,
        }
    }

    /// Gives the end of the match, and leaves its other positions in the slots.
    #[inline(always)]
    pub(crate) fn search(
        &mut self,
        request: Request,
        window: &mut Window,
    ) -> Result<Option<usize>, SearchError> {
        let Memory { stack, calls, memo, sightings, .. } = &mut *self.memory;
        stack.clear();
        memo.clear();
        sightings.clear();
        calls.clear();
        if self.program.registers.is_some() {
            self.memory.slots.fill(UNSET);
        }
        self.start = request.start;
        loop {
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
                Err(Halt::Hopeless) => return Ok(None),
                Err(Halt::Spent(kind)) => return Err(SearchError::new(kind, self.start)),
            }
            match self.starts.next(self.program, self.haystack, window, self.resume) {
                Some(start) => self.start = start,
                None => return Ok(None),
            }
        }
    }

    #[inline(always)]
    fn attempt(&mut self) -> Result<Option<usize>, Halt> {
        let program = self.program;
        let (mut pc, mut at) = (0, self.start);
        loop {
            // Most instructions that run are of these kinds. They can neither loop nor take long, so
            // they are counted in bulk.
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
            let next = pc + 1;
            let stay = Some((next, at));
            let go_to = |position| (next, position);
            let outcome = match instruction {
                &Instruction::Char(c) => program.step(Step::Char(c), self.haystack, at).map(go_to),
                &Instruction::Class(class) => {
                    program.class(class).step(self.haystack, at).map(go_to)
                }
                Instruction::Loop(_) | Instruction::Choice(_) | Instruction::StepBack(_)
                    if self.remembers && self.has_failed(pc, at) =>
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
                // The loop above has run it, if groups are wanted.
                Instruction::Save(_) => stay,
                &Instruction::Mark(slot) | &Instruction::BeginIteration(slot) => {
                    self.set(slot, at);
                    stay
                }
                &Instruction::EndIteration { register, exit } => {
                    Some((if self.get(register) == at { exit } else { next }, at))
                }
                Instruction::Match
                    if self.goal != Goal::WholeText || at == self.haystack.text.len() =>
                {
                    return Ok(Some(at));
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

    #[inline(always)]
    fn enter_choice(
        &mut self,
        Choice { first, end, dispatch }: Choice,
        at: usize,
    ) -> Option<Place> {
        let ruled_out = dispatch.map_or(0, |number| {
            let byte = ByteSet::index_of(self.haystack.byte(at));
            self.program.dispatch[number.get() as usize - 1][usize::from(byte)]
        });
        self.take_branch(first + u32::from(ruled_out), end, at)
    }

    /// Takes the first branch from `index` that the next byte allows, and remembers the next such.
    #[inline(always)]
    fn take_branch(&mut self, index: u32, end: u32, at: usize) -> Option<Place> {
        let byte = self.haystack.byte(at);
        let branches = self.program.branches[index as usize..end as usize].iter();
        let mut open = (index..).zip(branches).filter(|(_, branch)| branch.guard.allows(byte));
        let (_, taken) = open.next()?;
        if taken.has_rival
            && let Some((index, _)) = open.next()
        {
            self.memory.stack.push(Frame::Branches { index, end, at });
        }
        Some((taken.target, at))
    }

    /// Undoes everything since the latest choice that is still open, and takes it.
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
            if self.haystack.work >= self.checkpoint {
                self.check_budget(self.start)?;
            }
        }
        Ok(None)
    }

    /// Undoes the effect that `frame` stands for, or else gives it back.
    fn undo(&mut self, frame: Frame) -> Option<Frame> {
        match frame {
            Frame::Restore { slot, old } => self.memory.slots[slot as usize] = old,
            Frame::Uncall { record } => self.memory.calls.truncate(record),
            _ => return Some(frame),
        }
        None
    }

    #[inline(always)]
    fn get(&self, slot: Slot) -> usize {
        self.memory.slots[slot as usize]
    }

    /// As [`set`](Self::set), for an end of a group. With no choice open a failure ends the attempt, and
    /// then all the groups are cleared together. The memo needs the frames even so.
    #[inline(always)]
    fn save(&mut self, slot: Slot, at: usize) {
        if self.memory.stack.is_empty() && self.budget.remember == Remember::Never {
            self.memory.slots[slot as usize] = at;
            self.has_stale_groups = true;
        } else {
            self.set(slot, at);
        }
    }

    #[inline(always)]
    fn set(&mut self, slot: Slot, value: usize) {
        let old = std::mem::replace(&mut self.memory.slots[slot as usize], value);
        self.memory.stack.push(Frame::Restore { slot, old });
    }
}
