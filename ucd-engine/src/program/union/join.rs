//! Lays the members of a set end to end in one program.

use std::ops::Range;

use foldhash::HashMap;
use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::ClassId;

use super::prefixes;
use crate::program::{Branch, Choice, ClassTest, Instruction, Loop, Pc, Program};

/// No one pattern is to blame for the size of a union.
const NO_SPAN: &Range<usize> = &(0..0);

impl Program {
    /// Joins `members`, all of which the DFA can run. The result is only for the DFA, and records
    /// no group.
    pub(crate) fn union(members: &[&Self], budget: &mut SizeBudget) -> Result<Self, Error> {
        let empty_loop_depth = members.iter().map(|it| it.empty_loop_depth).max().unwrap_or(0);
        // The first instruction is replaced once there is a choice for it to jump to.
        let instructions = vec![Instruction::Fail];
        let mut union = Self { instructions, empty_loop_depth, ..Self::default() };
        let (mut classes, mut class_indexes) = (Vec::new(), HashMap::default());
        for member in members {
            let known = classes.len();
            let indexes = Vec::from_iter(member.classes.iter().map(|class| {
                *class_indexes.entry(class.identity()).or_insert_with(|| {
                    classes.push(class.clone());
                    classes.len() as u32 - 1
                })
            }));
            budget.spend((classes.len() - known) * size_of::<ClassTest>(), NO_SPAN)?;
            budget.spend(union.cost_of_more(member.instructions.len()), NO_SPAN)?;
            union.append(member, |class| class.with_index(indexes[class.index()]));
        }
        union.classes = classes.into();
        let prefixes = prefixes::factor(&union);
        budget.spend(union.cost_of_more(prefixes.instructions.len()), NO_SPAN)?;
        budget.spend(size_of_val(&prefixes.branches[..]), NO_SPAN)?;
        prefixes.put_in(&mut union);
        debug_assert!(union.is_well_formed());
        Ok(union)
    }

    /// Returns the size of `count` more instructions, with their entries in the closure's visited
    /// set.
    fn cost_of_more(&self, count: usize) -> usize {
        let each = size_of::<Instruction>() + (self.empty_loop_depth + 1) * size_of::<u64>();
        let can_be_counted = self.instructions.len() + count < Pc::MAX as usize / 4;
        if can_be_counted { count.saturating_mul(each) } else { usize::MAX }
    }

    /// Appends the instructions of `member`, relocating its jumps and renumbering its classes.
    fn append(&mut self, member: &Self, renamed: impl Fn(ClassId) -> ClassId) {
        let (start, first_branch) = (self.instructions.len() as Pc, self.branches.len() as u32);
        self.members.push(start);
        let moved = |branch: &Branch| Branch { target: start + branch.target, ..*branch };
        self.branches.extend(member.branches.iter().map(moved));
        self.instructions.extend(member.instructions.iter().map(
            |instruction| match *instruction {
                Instruction::Char(c) => Instruction::Char(c),
                Instruction::Class(class) => Instruction::Class(renamed(class)),
                Instruction::Loop(ref repeat) => {
                    Instruction::Loop(Box::new(Loop { class: renamed(repeat.class), ..**repeat }))
                }
                Instruction::Look(mut look) => {
                    look.class_mut().into_iter().for_each(|it| *it = renamed(*it));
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
                _ => unreachable!("only the backtracker runs this instruction"),
            },
        ));
    }

    /// Returns the index of the member of a union that has the `Match` at `pc`.
    pub(crate) fn member_at(&self, pc: Pc) -> u32 {
        self.members.partition_point(|&start| start <= pc) as u32 - 1
    }
}
