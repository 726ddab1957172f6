//! The epsilon closure: follows a thread through the instructions that consume nothing.

use ucd_syntax::Greed;
use ucd_syntax::tree::{Look, Step};

use crate::program::{Instruction, Loop, Pc, Program};

/// A state of the NFA.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Thread {
    pc: Pc,
    /// How many characters the `Loop` at `pc` has taken, or 0 at any other instruction. In a loop
    /// with no upper bound it saturates at the lower bound, or at 1, since higher counts behave
    /// alike.
    count: u32,
}

impl Thread {
    pub(crate) const START: Self = Self { pc: 0, count: 0 };
}

/// The matcher on whose behalf a closure is followed, at one position in the text.
pub(crate) trait Follower {
    /// Returns the first byte of the next character.
    fn byte(&self) -> Option<u8>;
    /// Returns whether the assertion at `pc` holds.
    fn holds(&mut self, look: Look, pc: Pc) -> bool;
    /// Returns the end of the next character, if `step` matches it.
    fn step(&mut self, step: Step) -> Option<usize>;
    /// Adds a thread to the next list, to continue from `end`.
    fn advance(&mut self, thread: Thread, end: usize);
    /// Reports that a thread has reached the `Match` at `pc`. Returns whether to drop all threads
    /// of lower priority.
    fn matched(&mut self, pc: Pc) -> bool;
    /// Stores the position in a slot. Returns the old value, or `None` if the slot is not tracked.
    fn save(&mut self, _slot: usize) -> Option<usize> {
        None
    }
    /// Clears a slot. Returns the old value, or `None` if the slot is not tracked.
    fn unset(&mut self, _slot: usize) -> Option<usize> {
        None
    }
    /// Undoes a [`save`](Self::save) or an [`unset`](Self::unset).
    fn restore(&mut self, _slot: usize, _old: usize) {}
}

/// The memory of the closure. A *round* is the work at one position in the text. Visited sets store
/// the number of the round, so that they never need clearing.
#[derive(Default)]
pub(crate) struct Closure {
    round: u32,
    /// The round in which each instruction was last reached, for each number of empty iterations.
    reached: Vec<u32>,
    /// The round in which a thread was last queued at each instruction: before it, after the first
    /// character of its loop, and at the highest count. Every other count has only one way in.
    queued: Vec<[u32; 3]>,
    stack: Vec<Task>,
}

/// An entry on the stack of the closure's depth-first search.
enum Task {
    /// Follow an instruction, with this many enclosing iterations still empty. That number decides
    /// what happens at their ends, so it is part of the key of the visited set.
    Follow(Pc, usize),
    /// Let a lazy loop take a character, now that leaving it has been followed.
    Take(Thread),
    /// Put an old value back in a slot.
    Restore(usize, usize),
}

impl Closure {
    pub(crate) fn begin_round(&mut self, program: &Program) {
        if self.round == u32::MAX {
            *self = Self::default();
        }
        self.round += 1;
        let length = program.instructions.len();
        self.reached.resize(length * (program.empty_loop_depth + 1), 0);
        self.queued.resize(length, [0; 3]);
    }

    /// Marks `thread` as being in the next list. Returns `false` if it already was.
    pub(crate) fn claim(&mut self, program: &Program, thread: Thread) -> bool {
        let kind = match (thread.count, &program.instructions[thread.pc as usize]) {
            (count @ (0 | 1), _) => count as usize,
            (count, Instruction::Loop(repeat)) if repeat.max.is_none() && count == repeat.min => 2,
            _ => return true,
        };
        std::mem::replace(&mut self.queued[thread.pc as usize][kind], self.round) != self.round
    }

    /// Follows every path from `thread` up to its next character. Returns whether a match cut that
    /// short.
    pub(crate) fn follow(
        &mut self,
        program: &Program,
        thread: Thread,
        follower: &mut impl Follower,
    ) -> bool {
        self.stack.clear();
        // A thread with a count is inside a loop. It may stay, and it may go on to the next
        // instruction.
        if thread.count == 0 || self.repeat_loop(program, thread, follower) {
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

    /// Follows one path until it consumes, fails, matches or forks. Returns whether a match cuts
    /// off the remaining paths.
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
                    if !self.repeat_loop(program, Thread { pc, count: 0 }, follower) {
                        return false;
                    }
                }
                Instruction::Look(look) => {
                    if !follower.holds(look, pc) {
                        return false;
                    }
                }
                Instruction::Choice(choice) => {
                    // Pushed in reverse, so that the preferred branch is popped first.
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

    /// Lets a thread in a loop take another character: now if the loop is greedy, and after it has
    /// tried to leave if it is lazy. Returns whether the thread may leave the loop.
    fn repeat_loop(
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

    /// Queues the thread one character further into its loop. Returns whether the loop accepts that
    /// character.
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
