//! The epsilon closure: follows a thread through the instructions that consume nothing.

use ucd_syntax::Greed;
use ucd_syntax::tree::{Look, Step};

use crate::program::{Instruction, Loop, Pc, Program};

/// A state of the NFA.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Thread {
    pc: Pc,
    /// How many characters the `Loop` at `pc` has taken, or 0 at any other instruction. In a loop with
    /// no upper bound it stops at the lower one, or at 1, since no more is worth knowing.
    count: u32,
}

impl Thread {
    pub(crate) const START: Self = Self { pc: 0, count: 0 };
}

/// The matcher for which a closure is followed, at one place in the text.
pub(crate) trait Follower {
    /// The first byte of the character to be read.
    fn byte(&self) -> Option<u8>;
    /// Whether the assertion at `pc` holds.
    fn holds(&mut self, look: Look, pc: Pc) -> bool;
    /// Where the character to be read ends, if `step` takes it.
    fn step(&mut self, step: Step) -> Option<usize>;
    /// Adds a thread to the next list, to go on from `end`.
    fn advance(&mut self, thread: Thread, end: usize);
    /// A thread has reached the `Match` at `pc`. Gives whether that ends the threads that are preferred less.
    fn matched(&mut self, pc: Pc) -> bool;
    /// Puts the position in a slot, and gives what was there, unless the slot is of no interest.
    fn save(&mut self, _slot: usize) -> Option<usize> {
        None
    }
    /// Empties a slot in the same way.
    fn unset(&mut self, _slot: usize) -> Option<usize> {
        None
    }
    /// Undoes a [`save`](Self::save) or an [`unset`](Self::unset).
    fn restore(&mut self, _slot: usize, _old: usize) {}
}

/// The memory of the closure. A *round* is the work at one place in the text.
#[derive(Default)]
pub(crate) struct Closure {
    round: u64,
    /// The round in which each instruction was last reached, for each number of empty iterations.
    reached: Vec<u64>,
    /// The round in which a thread was last queued at each instruction: before it, after the first
    /// character of its loop, and at the highest count. Every other count has only one way in.
    queued: Vec<[u64; 3]>,
    stack: Vec<Task>,
}

enum Task {
    /// An instruction, and how many of the iterations that enclose it have consumed nothing. That
    /// decides what happens at their ends, so it is a part of what has been reached.
    Follow(Pc, usize),
    /// The second choice of a lazy loop.
    Take(Thread),
    Restore(usize, usize),
}

impl Closure {
    pub(crate) fn begin_round(&mut self, program: &Program) {
        self.round += 1;
        let length = program.instructions.len();
        self.reached.resize(length * (program.empty_loop_depth + 1), 0);
        self.queued.resize(length, [0; 3]);
    }

    /// Tells whether `thread` is not yet in the next list, and notes that it now is.
    pub(crate) fn claim(&mut self, program: &Program, thread: Thread) -> bool {
        let kind = match (thread.count, &program.instructions[thread.pc as usize]) {
            (count @ (0 | 1), _) => count as usize,
            (count, Instruction::Loop(repeat)) if repeat.max.is_none() && count == repeat.min => 2,
            _ => return true,
        };
        std::mem::replace(&mut self.queued[thread.pc as usize][kind], self.round) != self.round
    }

    /// Follows every path from `thread` up to its next character. Gives whether a match cut that short.
    pub(crate) fn follow(
        &mut self,
        program: &Program,
        thread: Thread,
        follower: &mut impl Follower,
    ) -> bool {
        self.stack.clear();
        if thread.count == 0 || self.go_round(program, thread, follower) {
            self.stack.push(Task::Follow(thread.pc + Pc::from(thread.count > 0), 0));
        }
        while let Some(task) = self.stack.pop() {
            match task {
                Task::Restore(slot, old) => follower.restore(slot, old),
                Task::Take(thread) => _ = self.take(program, thread, follower),
                Task::Follow(pc, empty) if self.follow_one(program, pc, empty, follower) => {
                    return true;
                }
                Task::Follow(..) => {}
            }
        }
        false
    }

    fn follow_one(
        &mut self,
        program: &Program,
        mut pc: Pc,
        mut empty_iterations: usize,
        follower: &mut impl Follower,
    ) -> bool {
        loop {
            debug_assert!(empty_iterations <= program.empty_loop_depth);
            let mark =
                &mut self.reached[empty_iterations * program.instructions.len() + pc as usize];
            if std::mem::replace(mark, self.round) == self.round {
                return false;
            }
            let mut next = pc + 1;
            let mut consume = |step| {
                let thread = Thread { pc: pc + 1, count: 0 };
                if let Some(end) = follower.step(step).filter(|_| self.claim(program, thread)) {
                    follower.advance(thread, end);
                }
                false
            };
            match program.instructions[pc as usize] {
                Instruction::Char(c) => return consume(Step::Char(c)),
                Instruction::Class(class) => return consume(Step::Class(class)),
                Instruction::Loop(_) => {
                    if !self.go_round(program, Thread { pc, count: 0 }, follower) {
                        return false;
                    }
                }
                Instruction::Look(look) => {
                    if !follower.holds(look, pc) {
                        return false;
                    }
                }
                Instruction::Choice(choice) => {
                    let byte = follower.byte();
                    let branches = program.branches[choice.range()].iter().rev();
                    let open = branches.filter(|branch| branch.guard.allows(byte));
                    self.stack.extend(open.map(|it| Task::Follow(it.target, empty_iterations)));
                    return false;
                }
                Instruction::Jump(target) => next = target,
                Instruction::Save(slot) => self.save(slot as usize, follower),
                Instruction::Unset(slot) => {
                    let slot = slot as usize;
                    self.stack.extend(follower.unset(slot).map(|old| Task::Restore(slot, old)));
                }
                Instruction::Fail => return false,
                Instruction::ResetStart => self.save(0, follower),
                Instruction::BeginIteration(_) => empty_iterations += 1,
                Instruction::EndIteration { exit, .. } if empty_iterations > 0 => {
                    (next, empty_iterations) = (exit, empty_iterations - 1);
                }
                Instruction::EndIteration { .. } => {}
                Instruction::Match => return follower.matched(pc),
                _ => unreachable!("only the backtracker runs this instruction"),
            }
            pc = next;
        }
    }

    fn save(&mut self, slot: usize, follower: &mut impl Follower) {
        self.stack.extend(follower.save(slot).map(|old| Task::Restore(slot, old)));
    }

    /// Lets a thread in a loop take another character, now or after it has tried to leave, as its
    /// greed says. Gives whether it may leave.
    fn go_round(
        &mut self,
        program: &Program,
        thread: Thread,
        follower: &mut impl Follower,
    ) -> bool {
        let repeat = loop_at(program, thread.pc);
        let may_leave = thread.count >= repeat.min;
        if repeat.greed == Greed::Lazy && may_leave {
            self.stack.push(Task::Take(thread));
            return true;
        }
        let took = self.take(program, thread, follower);
        may_leave && !(took && repeat.greed == Greed::Possessive)
    }

    /// Gives whether the loop could take the character.
    fn take(&mut self, program: &Program, thread: Thread, follower: &mut impl Follower) -> bool {
        let repeat = loop_at(program, thread.pc);
        let count = match repeat.max {
            Some(max) if thread.count == max => return false,
            Some(_) => thread.count + 1,
            None => thread.count.saturating_add(1).min(repeat.min.max(1)),
        };
        let Some(end) = follower.step(Step::Class(repeat.class)) else { return false };
        let thread = Thread { count, ..thread };
        if self.claim(program, thread) {
            follower.advance(thread, end);
        }
        true
    }
}

fn loop_at(program: &Program, pc: Pc) -> &Loop {
    match &program.instructions[pc as usize] {
        Instruction::Loop(repeat) => repeat,
        _ => unreachable!("only a thread in a loop has a count"),
    }
}
