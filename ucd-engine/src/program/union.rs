//! Joins the programs of a set into one, which begins with a choice among them.

use std::ops::Range;

use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;

use super::{Branch, Choice, ClassTest, Instruction, Loop, Pc, Program};

impl Program {
    /// `members` are all such as the DFA can run. The result is for it alone, and records no group.
    pub(crate) fn union(members: &[&Self], budget: &mut SizeBudget) -> Result<Self, Error> {
        let count = members.len() as u32;
        let choice = Instruction::Choice(Choice { first: 0, end: count, dispatch: None });
        let mut union = Self { instructions: vec![choice], ..Self::default() };
        let mut next = 1;
        for member in members {
            union.members.push(next);
            union.branches.push(Branch {
                guard: member.guard_of(0),
                target: next,
                has_rival: true,
            });
            union.empty_loop_depth = union.empty_loop_depth.max(member.empty_loop_depth);
            next = next.saturating_add(member.instructions.len() as Pc);
        }
        // The closure keeps a mark for each instruction at each depth.
        let each = size_of::<Instruction>() + (union.empty_loop_depth + 1) * size_of::<u64>();
        let all: Range<usize> = 0..0;
        budget.spend(
            if next < Pc::MAX { (next as usize).saturating_mul(each) } else { usize::MAX },
            &all,
        )?;
        let mut classes = Vec::new();
        for member in members {
            budget.spend(member.classes.len() * size_of::<ClassTest>(), &all)?;
            union.append(member, classes.len() as u32);
            classes.extend_from_slice(&member.classes);
        }
        Ok(Self { classes: classes.into(), ..union })
    }

    fn append(&mut self, member: &Self, classes_before: u32) {
        let (start, first_branch) = (self.instructions.len() as Pc, self.branches.len() as u32);
        let moved = |branch: &Branch| Branch { target: start + branch.target, ..*branch };
        self.branches.extend(member.branches.iter().map(moved));
        self.instructions.extend(member.instructions.iter().map(
            |instruction| match *instruction {
                Instruction::Char(c) => Instruction::Char(c),
                Instruction::Class(class) => Instruction::Class(class.shifted(classes_before)),
                Instruction::Loop(ref repeat) => Instruction::Loop(Box::new(Loop {
                    class: repeat.class.shifted(classes_before),
                    ..**repeat
                })),
                Instruction::Look(mut look) => {
                    look.class_mut().into_iter().for_each(|it| *it = it.shifted(classes_before));
                    Instruction::Look(look)
                }
                Instruction::Choice(Choice { first, end, .. }) => {
                    let (first, end) = (first_branch + first, first_branch + end);
                    Instruction::Choice(Choice { first, end, dispatch: None })
                }
                Instruction::Jump(target) => Instruction::Jump(start + target),
                Instruction::Save(slot) => Instruction::Save(slot),
                Instruction::Unset(slot) => Instruction::Unset(slot),
                Instruction::ResetStart => Instruction::ResetStart,
                Instruction::BeginIteration(register) => Instruction::BeginIteration(register),
                Instruction::EndIteration { register, exit } => {
                    Instruction::EndIteration { register, exit: start + exit }
                }
                Instruction::Fail => Instruction::Fail,
                Instruction::Match => Instruction::Match,
                ref other => unreachable!("{other:?} is only for the backtracker"),
            },
        ));
    }

    /// The index of the member of a union that has the instruction at `pc`.
    pub(crate) fn member_at(&self, pc: Pc) -> u32 {
        self.members.partition_point(|&start| start <= pc) as u32 - 1
    }
}
