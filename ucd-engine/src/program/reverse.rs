//! Builds the *reverse program*, which the DFA runs from the end of a match to find its start.
//!
//! It is the same NFA with every edge turned round. The instructions come in the opposite order, and
//! where several paths met there is now a choice among them. A reverse program prefers no path and
//! records nothing, so groups and the checks for an empty iteration are left out.

use ucd_syntax::Greed;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Direction, Look};

use super::{Branch, Choice, Instruction, Loop, Pc, Program};

impl Program {
    /// Returns the reverse of this program, which the DFA must be able to run.
    pub(crate) fn reversed(&self) -> Self {
        let mut sources = vec![Vec::new(); self.instructions.len()];
        for (pc, instruction) in (0..).zip(&self.instructions) {
            match *instruction {
                Instruction::Jump(target) => sources[target as usize].push(pc),
                Instruction::Choice(choice) => {
                    for branch in &self.branches[choice.range()] {
                        sources[branch.target as usize].push(pc);
                    }
                }
                _ => {}
            }
        }
        let mut reverse =
            Self { classes: self.classes.clone(), is_reversed: true, ..Self::default() };
        // For each instruction, where the reverse program goes on once it has come back to it.
        let mut places = vec![0; self.instructions.len()];
        // The branches that lead to such a place, each with the instruction that it is for.
        let mut holes = Vec::new();
        for (pc, sources) in sources.iter().enumerate().rev() {
            places[pc] = reverse.instructions.len() as Pc;
            if !sources.is_empty() {
                holes.extend((reverse.branches.len() + 1..).zip(sources));
                reverse.add_choice(sources.len() + 1);
            }
            match pc.checked_sub(1) {
                Some(before) => reverse.add_undoing(&self.instructions[before]),
                None => reverse.instructions.push(Instruction::Match),
            }
        }
        for (branch, &source) in holes {
            reverse.branches[branch].target = places[source as usize];
        }
        debug_assert!(reverse.is_well_formed());
        reverse.add_guards(&mut SizeBudget::new(0));
        reverse.shrink_to_fit();
        reverse
    }

    /// Appends a choice whose `count` branches all lead to the next instruction.
    fn add_choice(&mut self, count: usize) {
        let (first, next) = (self.branches.len(), self.instructions.len() as Pc + 1);
        self.branches.resize(first + count, Branch::unguarded(next));
        let (first, end) = (first as u32, self.branches.len() as u32);
        self.instructions.push(Instruction::Choice(Choice { first, end, dispatch: None }));
    }

    /// Appends what leads from just after `instruction` to just before it.
    fn add_undoing(&mut self, instruction: &Instruction) {
        let undoing = match *instruction {
            Instruction::Char(c) => Instruction::Char(c),
            Instruction::Class(class) => Instruction::Class(class),
            Instruction::Look(look) => Instruction::Look(look),
            Instruction::Loop(ref repeat) => {
                let Loop { class, min, max, greed, .. } = **repeat;
                let greedy =
                    |min| Instruction::Loop(Box::new(Loop::new(class, min, max, Greed::Greedy)));
                // A possessive loop either took its maximum, or no member follows it. So `x{1,3}+`
                // is `x{3}|x{1,3}(?!x)`.
                if greed == Greed::Possessive {
                    if let Some(max) = max {
                        let (here, second) =
                            (self.instructions.len() as Pc, self.branches.len() + 1);
                        self.add_choice(2);
                        self.branches[second].target = here + 3;
                        self.instructions.extend([greedy(max), Instruction::Jump(here + 5)]);
                    }
                    let no_member =
                        Look::Neighbor { class, side: Direction::Forward, negated: true };
                    self.instructions.push(Instruction::Look(no_member));
                }
                greedy(min)
            }
            // These never continue with the next instruction.
            Instruction::Jump(_)
            | Instruction::Choice(_)
            | Instruction::Fail
            | Instruction::Match => Instruction::Fail,
            _ => return,
        };
        self.instructions.push(undoing);
    }
}
