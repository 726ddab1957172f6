//! Computes which bytes must come next for an instruction to succeed.
//!
//! Each branch of a choice, and the exit of each loop, gets such a set as its *guard*. A matcher
//! looks at one byte and skips the branches that it rules out. Where only one branch is left, as in
//! most patterns that parse a line, the backtracker pushes no frame and runs straight on.
//!
//! A guard may allow too much, but never too little, so [`ByteSet::ALL`] is always safe.

use std::num::NonZeroU32;

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Direction, Look, Step};
use ucd_syntax::{Greed, Level};

use super::{Choice, Instruction, Pc, Program};
use crate::text::ByteSet;

/// How many instructions are visited for one guard.
const REACH: usize = 128;
/// Joining the guards of this many branches takes as long as one visit.
const BRANCHES_PER_VISIT: usize = 4;
/// A choice with this many branches gets a table of the first that each byte allows.
const MANY_BRANCHES: usize = 8;

impl Program {
    /// Sets every guard. This goes from the last instruction to the first, so that most choices
    /// that a walk meets have their guards already.
    pub(super) fn add_guards(&mut self, budget: &mut SizeBudget) {
        let mut unvisited = Vec::new();
        for pc in (0..self.instructions.len() as Pc).rev() {
            match self.instructions[pc as usize] {
                Instruction::Choice(choice) => {
                    let mut later = ByteSet::default();
                    for index in choice.range().rev() {
                        let target = self.branches[index].target;
                        let guard = self.walk(target, pc + 1, REACH, &mut unvisited);
                        let branch = &mut self.branches[index];
                        (branch.guard, branch.overlaps_later) = (guard, guard.overlaps(&later));
                        later = later.union(guard);
                    }
                    let dispatch = self.add_dispatch(choice, budget);
                    self.instructions[pc as usize] =
                        Instruction::Choice(Choice { dispatch, ..choice });
                }
                Instruction::Loop(_) => {
                    let guard = self.walk(pc + 1, pc + 1, REACH, &mut unvisited);
                    if let Instruction::Loop(repeat) = &mut self.instructions[pc as usize] {
                        repeat.guard = guard;
                    }
                }
                _ => {}
            }
        }
    }

    fn add_dispatch(&mut self, choice: Choice, budget: &mut SizeBudget) -> Option<NonZeroU32> {
        let branches = &self.branches[choice.range()];
        let count =
            u16::try_from(branches.len()).ok().filter(|_| branches.len() >= MANY_BRANCHES)?;
        if !budget.grant(size_of::<[u16; 256]>()) {
            return None;
        }
        let mut table = [count; 256];
        let mut claimed = ByteSet::default();
        for (index, branch) in (0..).zip(branches) {
            branch.guard.without(claimed).for_each(|byte| table[usize::from(byte)] = index);
            claimed = claimed.union(branch.guard);
        }
        self.dispatch.push(table);
        NonZeroU32::new(self.dispatch.len() as u32)
    }

    /// Returns the bytes at which `pc` can succeed, in a program that has its guards.
    pub(crate) fn guard_of(&self, pc: Pc) -> ByteSet {
        self.walk(pc, 0, REACH, &mut Vec::new())
    }

    /// Returns the bytes at which an attempt can succeed. It is asked once, so it looks further.
    pub(crate) fn opening(&self) -> ByteSet {
        self.walk(0, 0, REACH + self.branches.len(), &mut Vec::new())
    }

    /// Returns the bytes at which `start` can succeed, by following every path to the first
    /// instruction that consumes. The choices from `guarded` on have their guards.
    fn walk(&self, start: Pc, guarded: Pc, mut reach: usize, unvisited: &mut Vec<Pc>) -> ByteSet {
        let mut bytes = ByteSet::default();
        unvisited.clear();
        unvisited.push(start);
        while let Some(pc) = unvisited.pop() {
            let instruction = &self.instructions[pc as usize];
            let cost = match instruction {
                Instruction::Choice(choice) => choice.range().len().div_ceil(BRANCHES_PER_VISIT),
                _ => 1,
            };
            let Some(left) = reach.checked_sub(cost) else { return ByteSet::ALL };
            reach = left;
            let mut add = |more| bytes = bytes.union(more);
            match instruction {
                &Instruction::Char(c) => add(self.first_bytes(Step::Char(c))),
                &Instruction::Class(class) => add(self.class(class).first_bytes),
                Instruction::Loop(repeat) => {
                    add(self.class(repeat.class).first_bytes);
                    unvisited.extend((repeat.min == 0).then_some(pc + 1));
                }
                // In a reverse program these look away from the character that is read next.
                Instruction::Look(Look::TextEnd) if !self.is_reversed => {
                    add(ByteSet::end_of_text())
                }
                Instruction::Look(Look::LineEnd(ends) | Look::LastLineEnd(ends))
                    if !self.is_reversed =>
                {
                    add(ByteSet::end_of_text().union(self.class(ends.scalars).first_bytes));
                }
                &Instruction::Look(Look::Neighbor {
                    class,
                    side: Direction::Forward,
                    negated: false,
                }) if !self.is_reversed => {
                    add(self.class(class).first_bytes);
                }
                Instruction::Choice(choice) => {
                    let branches = self.branches[choice.range()].iter();
                    if pc >= guarded {
                        branches.for_each(|branch| add(branch.guard));
                    } else {
                        unvisited.extend(branches.map(|branch| branch.target));
                    }
                }
                &Instruction::Jump(next) | &Instruction::EnterAtomic { ahead: next, .. } => {
                    unvisited.push(next);
                }
                &Instruction::EndIteration { exit: other, .. } | &Instruction::Unless(_, other) => {
                    unvisited.extend([pc + 1, other]);
                }
                Instruction::Look(_)
                | Instruction::Save(_)
                | Instruction::Unset(_)
                | Instruction::ResetStart
                | Instruction::BeginIteration(_)
                | Instruction::Mark(_)
                | Instruction::Close { .. }
                | Instruction::ScriptRun(..) => unvisited.push(pc + 1),
                Instruction::Fail => {}
                // Anything else must be tried. A cut, for one, affects what a later failure does.
                _ => return ByteSet::ALL,
            }
        }
        bytes
    }

    /// Sets `covers_starts` on a loop that opens the pattern, as in `\w+@`.
    ///
    /// From a later start inside the text that the loop took, the rest of the pattern would be
    /// tried at the same positions or fewer. Only saves and assertions may precede the loop, since
    /// they cannot make the rest behave differently.
    pub(super) fn mark_opening_loop(&mut self, start_level: Level) {
        let mut rest = self.instructions.iter_mut();
        if let Some(Instruction::Loop(repeat)) =
            rest.find(|it| !matches!(it, Instruction::Save(_) | Instruction::Look(_)))
        {
            let may_start_inside = matches!(
                (start_level, repeat.class.level()),
                (Level::Scalar | Level::Byte, Level::Cluster) | (Level::Byte, Level::Scalar)
            );
            repeat.covers_starts = repeat.greed != Greed::Lazy && !may_start_inside;
        }
    }
}
