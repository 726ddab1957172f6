//! The state of the compiler, and the methods that append instructions and patch jumps.

use std::ops::Range;

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Direction, Expr, GroupUses};
use ucd_syntax::{Error, Greed};

use super::uses::Uses;
use crate::program::{Branch, Choice, Instruction, Pc, Program, Scope, Slot};
use crate::text::ByteSet;

pub(super) type Result<T = ()> = std::result::Result<T, Error>;

/// The target of a jump that is filled in later.
pub(super) const HOLE: Pc = Pc::MAX;
/// The index of [`Scope::Whole`].
pub(super) const WHOLE: u32 = 0;
/// A construct that must be closed, both at its end and at any `(*ACCEPT)` inside it.
#[derive(Clone, Copy)]
pub(super) enum Open {
    /// A group that began at the position in `register`.
    Group { number: usize, register: Slot },
    /// A range, with the end of the one outside it in this register.
    Range(Slot),
    /// A recursion level.
    Level,
}

/// The state for compiling `(*ACCEPT)` in the current lookaround, subroutine or pattern.
#[derive(Default)]
pub(super) struct Accepting {
    /// What an `(*ACCEPT)` here would have to close, outermost first.
    pub(super) open: Vec<Open>,
    /// The unfilled jumps of the `(*ACCEPT)` verbs so far.
    pub(super) jumps: Vec<Pc>,
}

/// An `EnterAtomic` that awaits its `Cut`.
#[derive(Clone, Copy)]
pub(super) struct Atomic {
    pub(super) register: Slot,
    pub(super) entry: Pc,
    pub(super) outer_scope: u32,
}

pub(super) struct Compiler<'a> {
    pub(super) program: Program,
    pub(super) groups: &'a [GroupUses],
    pub(super) is_linear: bool,
    pub(super) budget: &'a mut SizeBudget,
    /// The span of the whole pattern.
    pub(super) whole: &'a Range<usize>,
    /// The span to report if the program is too large: the outermost enclosing counted repetition.
    pub(super) blame: &'a Range<usize>,
    /// The direction in which the enclosing lookaround is read.
    pub(super) reading: Direction,
    /// Whether it matters which match of the enclosing lookaround is found first.
    pub(super) order_is_observable: bool,
    /// Whether an enclosing loop can repeat without consuming anything.
    pub(super) in_empty_cycle: bool,
    pub(super) uses: Uses,
    pub(super) accepting: Accepting,
    pub(super) scope: u32,
    pub(super) empty_loop_depth: usize,
}

impl<'a> Compiler<'a> {
    pub(super) fn new(
        program: Program,
        root: &Expr,
        groups: &'a [GroupUses],
        whole: &'a Range<usize>,
        budget: &'a mut SizeBudget,
    ) -> Self {
        Self {
            program,
            groups,
            is_linear: !root.shape.backtracks,
            budget,
            whole,
            blame: whole,
            reading: Direction::Forward,
            order_is_observable: false,
            in_empty_cycle: false,
            uses: Uses::default(),
            accepting: Accepting::default(),
            scope: WHOLE,
            empty_loop_depth: 0,
        }
    }

    pub(super) fn here(&self) -> Pc {
        self.program.instructions.len() as Pc
    }

    pub(super) fn emit(&mut self, instruction: Instruction) -> Result<Pc> {
        // No budget covers more instructions than a `Pc` can count.
        let bytes = if self.here() < HOLE / 4 { size_of::<Instruction>() } else { usize::MAX };
        self.budget.spend(bytes, self.blame)?;
        self.program.instructions.push(instruction);
        self.program.states = self.program.states.saturating_add(1);
        if !self.is_linear {
            self.program.scope_of.push(self.scope);
        }
        Ok(self.here() - 1)
    }

    /// Points the first hole in the instruction at `pc` to the next instruction.
    pub(super) fn fill(&mut self, pc: Pc) {
        let here = self.here();
        match &mut self.program.instructions[pc as usize] {
            Instruction::Choice(choice) => {
                let branches = &mut self.program.branches[choice.range()];
                let hole = branches.iter_mut().find(|branch| branch.target == HOLE);
                hole.into_iter().for_each(|branch| branch.target = here);
            }
            Instruction::Jump(hole)
            | Instruction::EndIteration { exit: hole, .. }
            | Instruction::Unless(_, hole) => *hole = here,
            _ => {}
        }
    }

    pub(super) fn fill_all(&mut self, holes: &[Pc]) {
        for &pc in holes {
            self.fill(pc);
        }
    }

    pub(super) fn choice(&mut self, targets: &[Pc]) -> Result<Pc> {
        self.budget.spend(targets.len() * size_of::<ByteSet>(), self.blame)?;
        let branches = &mut self.program.branches;
        let first = branches.len() as u32;
        branches.extend(targets.iter().map(|&target| Branch::unguarded(target)));
        let end = branches.len() as u32;
        self.emit(Instruction::Choice(Choice { first, end, dispatch: None }))
    }

    /// Emits a choice between `target` and a hole. A lazy choice prefers the hole.
    pub(super) fn split(&mut self, target: Pc, greed: Greed) -> Result<Pc> {
        self.choice(&if greed == Greed::Lazy { [HOLE, target] } else { [target, HOLE] })
    }

    /// Allocates `count` registers, and returns the first.
    pub(super) fn registers(&mut self, count: usize) -> Slot {
        self.program.slots += count;
        (self.program.slots - count) as Slot
    }

    /// Emits an instruction that stores the position in a new register, and returns the register.
    pub(super) fn mark(&mut self) -> Result<Slot> {
        let register = self.registers(1);
        self.emit(Instruction::Mark(register))?;
        Ok(register)
    }

    /// Makes `scope` the scope of the following instructions. Returns the index of the previous
    /// scope.
    pub(super) fn enter_scope(&mut self, scope: Scope) -> u32 {
        self.program.scopes.push(scope);
        std::mem::replace(&mut self.scope, self.program.scopes.len() as u32 - 1)
    }

    pub(super) fn enter_atomic(&mut self) -> Result<Atomic> {
        let (register, outer_scope) = (self.registers(2), self.scope);
        let next = self.here() + 1;
        let entry = self.emit(Instruction::EnterAtomic { register, ahead: next, past: next })?;
        Ok(Atomic { register, entry, outer_scope })
    }

    pub(super) fn cut(&mut self, Atomic { register, entry, outer_scope }: Atomic) -> Result {
        self.scope = outer_scope;
        self.emit(Instruction::Cut { register, entry }).map(drop)
    }
}
