//! Writes out a repetition, under its syntax's rule for an iteration that consumes nothing.

use ucd_syntax::tree::{EmptyIteration, Expr, ExprKind, Repeat};

use super::emit::{Compiler, HOLE, Result};
use crate::program::{Instruction, Pc, Scope, Slot};

/// What follows if one iteration turns out to be empty.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum IfEmpty {
    GoOn,
    LeaveLoop,
    Fail,
}

impl<'a> Compiler<'a> {
    pub(super) fn unroll(&mut self, repeat: &'a Repeat) -> Result {
        use IfEmpty::*;
        let Repeat { min, max, greed, .. } = *repeat;
        // A called group may end early, at an `(*ACCEPT)`, whatever its shape says.
        let may_be_empty = repeat.body.shape.shortest == 0 || self.program.registers.is_some();
        // For a required iteration, for an optional one that is counted, and for that of the loop.
        let (required, counted, looping) = match repeat.empty_iteration {
            _ if !may_be_empty => (GoOn, GoOn, GoOn),
            // The rules differ in which match they prefer, which a mirror is not asked.
            _ if self.program.is_reversed => (GoOn, GoOn, LeaveLoop),
            EmptyIteration::EndsLoop => (GoOn, GoOn, LeaveLoop),
            EmptyIteration::EndsAnyLoop => (LeaveLoop, LeaveLoop, LeaveLoop),
            EmptyIteration::Fails => (GoOn, Fail, Fail),
            EmptyIteration::Pruned => (GoOn, GoOn, GoOn),
        };
        self.program.is_irreversible |= required == LeaveLoop && min > 1;
        let was_in_cycle = self.in_empty_cycle;
        self.in_empty_cycle |= may_be_empty && max.is_none() && looping == GoOn;
        self.program.has_empty_cycle |= self.in_empty_cycle;

        // The loop of a repetition without a bound is also its last required iteration, if it may be.
        let loop_is_required = max.is_none() && min > 0 && looping != Fail;
        let mut exits = Vec::new();
        for _ in 0..min - u32::from(loop_is_required) {
            exits.extend(self.iteration(repeat, required)?);
        }
        for _ in min..max.unwrap_or(min) {
            exits.push(self.split(self.here() + 1, greed)?);
            exits.extend(self.iteration(repeat, counted)?);
        }
        if max.is_none() {
            let entry = self.here();
            if !loop_is_required {
                exits.push(self.split(entry + 1, greed)?);
            }
            let top = self.here();
            exits.extend(self.iteration(repeat, looping)?);
            // In a cycle it shows which places are one: the regex crate's `a*` has a single choice.
            if self.in_empty_cycle && !may_be_empty && !loop_is_required {
                self.emit(Instruction::Jump(entry))?;
            } else {
                exits.push(self.split(top, greed)?);
            }
        }
        self.in_empty_cycle = was_in_cycle;
        self.fill_all(&exits);
        Ok(())
    }

    /// Gives the instruction that leaves the loop, with a hole, if there is one.
    fn iteration(&mut self, repeat: &'a Repeat, if_empty: IfEmpty) -> Result<Option<Pc>> {
        if repeat.clears_groups && !self.program.is_reversed {
            self.clear_groups(&repeat.body)?;
        }
        self.checking_emptiness(if_empty, &|this| this.expr(&repeat.body))
    }

    #[inline(never)]
    fn clear_groups(&mut self, body: &Expr) -> Result {
        for expr in body.descendants() {
            self.budget.spend(1, self.blame)?;
            if let ExprKind::Capture(number, _) = expr.kind {
                // A group is unset when its end is.
                self.emit(Instruction::Unset(number as Slot * 2 + 1))?;
            }
        }
        Ok(())
    }

    /// Gives the instruction that leaves the loop, with a hole, if there is one.
    pub(super) fn checking_emptiness(
        &mut self,
        if_empty: IfEmpty,
        body: &dyn Fn(&mut Self) -> Result,
    ) -> Result<Option<Pc>> {
        if if_empty == IfEmpty::GoOn {
            return body(self).map(|()| None);
        }
        let register = self.registers(1);
        self.emit(Instruction::BeginIteration(register))?;
        let outer = self.enter_scope(Scope::Iteration { register, outer: self.scope });
        self.empty_loop_depth += 1;
        self.program.empty_loop_depth = self.program.empty_loop_depth.max(self.empty_loop_depth);
        body(self)?;
        self.empty_loop_depth -= 1;
        self.scope = outer;
        let check = self.emit(Instruction::EndIteration { register, exit: HOLE })?;
        if if_empty == IfEmpty::LeaveLoop {
            return Ok(Some(check));
        }
        self.emit(Instruction::Jump(check + 3))?;
        self.fill(check);
        self.emit(Instruction::Fail).map(|_| None)
    }
}
