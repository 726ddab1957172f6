//! Unrolls a repetition, under its syntax's rule for an iteration that consumes nothing.

use ucd_syntax::tree::{EmptyIteration, Expr, ExprKind, Repeat};

use super::emit::{Compiler, HOLE, Result};
use crate::program::{Instruction, Pc, Scope, Slot};

/// What happens after an iteration that consumed nothing.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum IfEmpty {
    GoOn,
    LeaveLoop,
    Fail,
}

impl<'a> Compiler<'a> {
    /// Emits the required copies of the body, then the optional copies or, if there is no upper
    /// bound, a loop.
    pub(super) fn unroll(&mut self, repeat: &'a Repeat) -> Result {
        use IfEmpty::*;
        let Repeat { min, max, greed, .. } = *repeat;
        // A called group may end early, at an `(*ACCEPT)`, whatever its shape says.
        let may_be_empty = repeat.body.shape.shortest == 0 || self.program.registers.is_some();
        // The rule for a required copy, for an optional copy, and for the body of the loop.
        let (required, counted, looping) = match repeat.empty_iteration {
            _ if !may_be_empty => (GoOn, GoOn, GoOn),
            EmptyIteration::EndsLoop => (GoOn, GoOn, LeaveLoop),
            EmptyIteration::EndsAnyLoop => (LeaveLoop, LeaveLoop, LeaveLoop),
            EmptyIteration::EndsSatisfiedLoop | EmptyIteration::EndsIfOptional => {
                (GoOn, LeaveLoop, LeaveLoop)
            }
            EmptyIteration::Fails => (GoOn, Fail, Fail),
            EmptyIteration::Pruned => (GoOn, GoOn, GoOn),
        };
        self.program.is_irreversible |= required == LeaveLoop && min > 1;
        let was_in_cycle = self.in_empty_cycle;
        self.in_empty_cycle |= may_be_empty && max.is_none() && looping == GoOn;
        self.program.has_empty_cycle |= self.in_empty_cycle;

        let last_required = match repeat.empty_iteration {
            EmptyIteration::EndsLoop if max.is_none() => looping,
            EmptyIteration::EndsSatisfiedLoop if max != Some(min) => counted,
            _ => required,
        };
        // In `x+` the loop's body doubles as the last required copy, unless their rules differ.
        let loop_is_required = max.is_none() && min > 0 && last_required == looping;
        let mut exits = Vec::new();
        for copy in 1..=min - u32::from(loop_is_required) {
            exits.extend(
                self.iteration(repeat, if copy == min { last_required } else { required })?,
            );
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
            // In an empty cycle, the preferred match depends on which NFA states are shared. The
            // regex crate compiles `a*` with a single choice, so this must too.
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

    /// Emits one copy of the body. Returns the instruction that leaves the loop, if there is one to
    /// fill.
    fn iteration(&mut self, repeat: &'a Repeat, if_empty: IfEmpty) -> Result<Option<Pc>> {
        if repeat.clears_groups {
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

    /// Emits `body`, and applies `if_empty` if it consumes nothing. Returns the instruction that
    /// leaves the loop, if there is one to fill.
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
        // An empty iteration exits to a `Fail`, and any other jumps over it.
        self.emit(Instruction::Jump(check + 3))?;
        self.fill(check);
        self.emit(Instruction::Fail).map(|_| None)
    }
}
