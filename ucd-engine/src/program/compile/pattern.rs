//! Compiles a whole pattern: its body, its subroutines and its reverse program.

use ucd_syntax::Level;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{EmptyMatch, Expr, GroupUses, Tree};

use super::emit::{Compiler, Result};
use super::iteration::IfEmpty;
use super::uses::Uses;
use crate::program::{Catch, ClassTest, Control, Instruction, Program, Registers, Scope};

/// Compiles `tree`. This moves the classes out of it, and leaves the rest.
pub(crate) fn compile(tree: &mut Tree, budget: &mut SizeBudget) -> Result<Program> {
    let splits_scalars = tree.classes.iter().any(|class| class.level() == Level::Byte);
    let mut classes = Vec::with_capacity(tree.classes.len());
    for class in std::mem::take(&mut tree.classes) {
        classes.push(ClassTest::shared(class, budget, &tree.span)?);
    }
    // A reader may have dropped every reference to a group, as Oniguruma's does with one inside that group.
    // The Pike VM could not run the instructions that keep a group readable.
    if !tree.root.shape.backtracks {
        tree.groups.fill(GroupUses::default());
    }
    let capture_slots = tree.groups.len() * 2;
    let program = Program {
        classes,
        capture_slots,
        slots: capture_slots + 1,
        scopes: vec![Scope::Whole],
        splits_scalars,
        ..Program::default()
    };
    let mut compiler = Compiler::new(program, &tree.root, &tree.groups, &tree.span, budget);
    let runs_as_written = tree.root.shape.runs_as_written;
    if runs_as_written {
        let first = compiler.registers(Registers::FIXED + tree.groups.len());
        compiler.program.registers = Some(Registers::starting_at(first));
        compiler.uses = Uses::of(tree);
    }
    compiler.whole_pattern(&tree.root, tree.settings.empty_match)?;
    if tree.groups.iter().any(|group| group.is_called) {
        compiler.program.outlive_calls = tree.groups.iter().map(|it| it.outlives_calls).collect();
        for (number, body) in tree.group_bodies().into_iter().enumerate() {
            compiler.program.subroutines.push(compiler.here());
            if tree.groups[number].is_called {
                compiler.subroutine(number, body)?;
            }
        }
    }
    let mut program = compiler.program;
    debug_assert!(program.is_well_formed());
    // Both optimizations skip paths, which a verb or a callout on such a path would notice.
    if !runs_as_written {
        program.add_guards(budget);
        program.mark_opening_loop(tree.start_level);
    }
    program.shrink_to_fit();
    Ok(program)
}

impl<'a> Compiler<'a> {
    fn whole_pattern(&mut self, root: &'a Expr, empty_match: EmptyMatch) -> Result {
        let outer = self.begin_accepting();
        // An `(*ACCEPT)` can jump past the end of an iteration, so such a pattern tests for an
        // empty match with an instruction of its own.
        let is_checked_last = root.shape.runs_as_written;
        let must_consume = empty_match == EmptyMatch::Refused && !is_checked_last;
        self.program.is_irreversible |= must_consume;
        let if_empty = if must_consume { IfEmpty::Fail } else { IfEmpty::GoOn };
        self.checking_emptiness(if_empty, &|this| this.group_body(0, root))?;
        self.accept_here(outer);
        if empty_match != EmptyMatch::Allowed && is_checked_last {
            self.control(Control::RejectEmpty(empty_match))?;
        }
        self.emit(Instruction::Match).map(drop)
    }

    fn subroutine(&mut self, number: usize, body: &'a Expr) -> Result {
        let outer = self.begin_accepting();
        let atomic = self.uses.accept.then(|| self.enter_atomic()).transpose()?;
        self.catch(Catch::Call(number))?;
        match number > 0 && self.groups[number].outlives_calls {
            true => self.capture(number, body)?,
            false => self.group_body(number, body)?,
        }
        self.emit(Instruction::Return)?;
        // As in PCRE2, a call that an `(*ACCEPT)` ends is never backtracked into.
        self.accept_here(outer);
        if let Some(atomic) = atomic {
            self.cut(atomic)?;
            self.emit(Instruction::Return)?;
        }
        Ok(())
    }

    fn group_body(&mut self, number: usize, body: &'a Expr) -> Result {
        match self.uses.levels && self.groups[number].is_called {
            true => self.called_level(number, body),
            false => self.expr(body),
        }
    }
}
