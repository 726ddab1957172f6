//! The Pike VM: follows every choice at once, so it reads the text once whatever the pattern.
//!
//! A thread that has taken a cluster sleeps, in its place in the order of preference, until the
//! others reach the end of that cluster.

use std::ops::Range;

use super::haystack::Haystack;
use super::program::{Instruction, Pc, Program, UNSET};
use super::starts::Starts;
use super::{Goal, Request};

/// The most slots that all threads hold together. Captures steer nothing here, so a pattern with
/// more is run several times, each time for some of them.
const MOST_SLOTS: usize = 1 << 21;

#[derive(Debug, Default)]
pub(super) struct Memory {
    current: Threads,
    next: Threads,
    /// The round in which each instruction was last reached, for each number of empty turns.
    reached: Vec<usize>,
    /// The round in which a thread was last put to sleep at each instruction.
    queued: Vec<usize>,
    round: usize,
    stack: Vec<Task>,
    slots: Vec<usize>,
}

/// In order of preference.
#[derive(Debug, Default)]
struct Threads {
    /// The instruction that each has passed, and the position after it.
    places: Vec<(Pc, usize)>,
    slots: Vec<usize>,
}

#[derive(Debug)]
enum Task {
    /// An instruction, and how many of the enclosing turns have consumed nothing.
    Follow(Pc, usize),
    Restore(usize, usize),
}

struct Vm<'a, 't> {
    program: &'a Program,
    haystack: &'a mut Haystack<'t>,
    memory: &'a mut Memory,
    goal: Goal,
    /// The slots that this pass records.
    tracked: Range<usize>,
}

/// The slot for where an attempt began. Unlike slot 0, `\K` leaves it alone.
fn attempt_slot(program: &Program) -> usize {
    program.capture_slots
}

/// How many slots one pass records.
fn slots_per_pass(program: &Program) -> usize {
    (MOST_SLOTS / program.instructions.len()).max(2)
}

/// What running `program` here adds to its size. Each instruction has a mark for each number of
/// empty turns. Further passes take no memory, but are charged so that the size limit also bounds
/// the time for each byte of text.
pub(super) fn cost(program: &Program) -> usize {
    let further_passes = program.capture_slots.div_ceil(slots_per_pass(program)) - 1;
    let marks = program.instructions.len().saturating_mul(program.empty_loop_depth + 1);
    (marks - program.instructions.len())
        .saturating_mul(size_of::<usize>())
        .saturating_add(marks.saturating_mul(further_passes))
}

/// Gives the end of the match, and leaves its other positions in `slots`.
pub(super) fn search(
    program: &Program,
    starts: &Starts,
    haystack: &mut Haystack<'_>,
    memory: &mut Memory,
    mut request: Request,
    slots: &mut [usize],
) -> Option<usize> {
    let length = program.instructions.len();
    memory.reached.resize(length * (program.empty_loop_depth + 1), 0);
    memory.queued.resize(length, 0);
    let wanted = if request.goal.wants_captures() { program.capture_slots } else { 1 };
    // Every start has threads of its own, so it is cheaper to find the right one without groups.
    if wanted > 2 && !request.anchored {
        let (tracked, mut start) = (attempt_slot(program)..attempt_slot(program) + 1, [UNSET]);
        Vm { program, haystack, memory, goal: Goal::Span, tracked }
            .run(starts, request, &mut start)?;
        request = Request { start: start[0], anchored: true, ..request };
    }
    let (width, mut end) = (slots_per_pass(program), None);
    for (pass, found) in slots[..wanted].chunks_mut(width).enumerate() {
        let tracked = pass * width..pass * width + found.len();
        end = Some(
            Vm { program, haystack, memory, goal: request.goal, tracked }
                .run(starts, request, found)?,
        );
    }
    end
}

impl Vm<'_, '_> {
    fn run(&mut self, starts: &Starts, request: Request, found: &mut [usize]) -> Option<usize> {
        let width = self.tracked.len();
        let (mut at, mut start, mut end) = (request.start, Some(request.start), None);
        let mut current = std::mem::take(&mut self.memory.current);
        current.places.clear();
        loop {
            self.memory.round += 1;
            self.memory.next.places.clear();
            self.memory.next.slots.clear();
            let mut matched = false;
            for (&(pc, wake), slots) in current.places.iter().zip(current.slots.chunks(width)) {
                slots.clone_into(&mut self.memory.slots);
                if wake > at {
                    self.sleep(pc, wake);
                } else if self.follow(pc + 1, at) {
                    matched = true;
                    break;
                }
            }
            if !matched && start == Some(at) {
                self.memory.slots.clear();
                let starts_here = [0, attempt_slot(self.program)];
                let first_value = |slot| if starts_here.contains(&slot) { at } else { UNSET };
                self.memory.slots.extend(self.tracked.clone().map(first_value));
                matched = self.follow(0, at);
                start = if request.anchored || matched {
                    None
                } else {
                    starts.next(self.haystack, at + 1)
                };
            }
            if matched {
                found.copy_from_slice(&self.memory.slots);
                (start, end) = (None, Some(at));
            }
            std::mem::swap(&mut current, &mut self.memory.next);
            match current.places.iter().map(|&(_, wake)| wake).chain(start).min() {
                Some(next) if !(matched && self.goal == Goal::Existence) => at = next,
                _ => break,
            }
        }
        self.memory.current = current;
        end
    }

    /// All the threads that sleep at one instruction wake together, so the first stands for them.
    fn sleep(&mut self, pc: Pc, wake: usize) {
        let Memory { queued, round, next, slots, .. } = &mut *self.memory;
        if std::mem::replace(&mut queued[pc as usize], *round) != *round {
            next.places.push((pc, wake));
            next.slots.extend_from_slice(slots);
        }
    }

    fn save(&mut self, slot: usize, at: usize) {
        if self.tracked.contains(&slot) {
            let index = slot - self.tracked.start;
            let old = std::mem::replace(&mut self.memory.slots[index], at);
            self.memory.stack.push(Task::Restore(index, old));
        }
    }

    /// Follows every path from `pc` up to its next character, and tells whether one matched.
    fn follow(&mut self, pc: Pc, at: usize) -> bool {
        self.memory.stack.clear();
        self.memory.stack.push(Task::Follow(pc, 0));
        while let Some(task) = self.memory.stack.pop() {
            match task {
                Task::Restore(index, old) => self.memory.slots[index] = old,
                Task::Follow(pc, empty_turns) if self.follow_one(pc, empty_turns, at) => {
                    return true;
                }
                Task::Follow(..) => {}
            }
        }
        false
    }

    fn follow_one(&mut self, mut pc: Pc, mut empty_turns: usize, at: usize) -> bool {
        let (instructions, round) = (&self.program.instructions, self.memory.round);
        loop {
            let instruction = &instructions[pc as usize];
            if matches!(instruction, Instruction::Char(_) | Instruction::Element(_)) {
                empty_turns = 0;
            }
            if std::mem::replace(
                &mut self.memory.reached[empty_turns * instructions.len() + pc as usize],
                round,
            ) == round
            {
                return false;
            }
            let mut next = pc + 1;
            match instruction {
                Instruction::Char(c) => {
                    if ucd_syntax::text::char_at(self.haystack.text, at) == Some(*c) {
                        self.sleep(pc, at + c.len_utf8());
                    }
                    return false;
                }
                Instruction::Element(element) => {
                    if let Some(wake) = element.step(self.haystack, at) {
                        self.sleep(pc, wake);
                    }
                    return false;
                }
                Instruction::Look(look)
                    if !crate::look::holds(*look, &self.program.classes, self.haystack, at) =>
                {
                    return false;
                }
                Instruction::Look(_) | Instruction::Run(_) => {}
                Instruction::Split { first, second, .. } => {
                    self.memory.stack.push(Task::Follow(*second, empty_turns));
                    next = *first;
                }
                Instruction::Jump(target) => next = *target,
                Instruction::Save(slot) => self.save(*slot as usize, at),
                Instruction::ResetStart => self.save(0, at),
                Instruction::BeginTurn(_) => empty_turns += 1,
                Instruction::EndTurn { exit, .. } if empty_turns > 0 => {
                    (next, empty_turns) = (*exit, empty_turns - 1)
                }
                Instruction::EndTurn { .. } => {}
                Instruction::Match => {
                    return self.goal != Goal::WholeText || at == self.haystack.text.len();
                }
                other => unreachable!("{other:?} is in a pattern that needs no backtracking"),
            }
            pc = next;
        }
    }
}
