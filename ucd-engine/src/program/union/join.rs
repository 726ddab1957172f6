//! Lays the members of a set end to end in one program.

use std::ops::Range;
use std::sync::Arc;

use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::ClassId;

use super::prefixes;
use crate::collections::NumberMap;
use crate::program::{Branch, Choice, Instruction, Loop, Pc, Program};

/// No one pattern is to blame for the size of a union.
const NO_SPAN: &Range<usize> = &(0..0);

/// A program that members are being added to. The result is only for the DFA and the NFA simulation,
/// and records no group.
pub(crate) struct Union {
    program: Program,
    /// The index of each class so far, by its address. Equal classes are shared, and so have one.
    class_indexes: NumberMap,
}

impl Union {
    pub(crate) fn new() -> Self {
        // The first instruction is replaced once there is a choice for it to jump to.
        let program = Program { instructions: vec![Instruction::Fail], ..Program::default() };
        Self { program, class_indexes: NumberMap::default() }
    }

    /// Adds a copy of `member`, which the DFA must be able to run.
    pub(crate) fn add(&mut self, member: &Program, budget: &mut SizeBudget) -> Result<(), Error> {
        let (Self { program, class_indexes }, mut indexes) = (self, Vec::new());
        for class in &member.classes {
            let address = Arc::as_ptr(class).addr() as u64;
            if class_indexes.get(address).is_none() {
                budget.spend(class.bytes(), NO_SPAN)?;
                class_indexes.insert(address, program.classes.len());
                program.classes.push(Arc::clone(class));
            }
            indexes.extend(class_indexes.get(address).map(|index| index as u32));
        }
        program.empty_loop_depth = program.empty_loop_depth.max(member.empty_loop_depth);
        budget.spend(program.cost_of_more(member.instructions.len()), NO_SPAN)?;
        budget.spend(member.own_bytes() - size_of_val(&member.instructions[..]), NO_SPAN)?;
        program.append(member, |class| class.with_index(indexes[class.index()]));
        Ok(())
    }

    /// Puts the choice among the members in front of them.
    pub(crate) fn finish(self, budget: &mut SizeBudget) -> Result<Program, Error> {
        let mut union = self.program;
        let prefixes = prefixes::factor(&union);
        budget.spend(union.cost_of_more(prefixes.instructions.len()), NO_SPAN)?;
        budget.spend(size_of_val(&prefixes.branches[..]), NO_SPAN)?;
        prefixes.put_in(&mut union);
        debug_assert!(union.is_well_formed());
        union.shrink_to_fit();
        Ok(union)
    }
}

impl Program {
    /// Returns the size of `count` more instructions, with their entries in the closure's visited
    /// set.
    fn cost_of_more(&self, count: usize) -> usize {
        let each = size_of::<Instruction>() + (self.empty_loop_depth + 4) * size_of::<u32>();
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
