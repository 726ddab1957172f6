//! Compiles each kind of node.

use std::ops::Range;
use std::sync::Arc;

use ucd_syntax::Greed;
use ucd_syntax::tree::{
    Backreference, ClassId, Direction, Expr, ExprKind, GroupUses, Look, Repeat,
};

use super::emit::{Compiler, HOLE, Open, Result, WHOLE};
use crate::program::{Control, Instruction, Loop, Over, Slot, StepBack};

/// The size charged for each count that a loop of a linear pattern can reach, since the Pike VM may
/// need a thread for each.
const THREAD_BYTES: usize = 16;

impl<'a> Compiler<'a> {
    pub(super) fn expr(&mut self, expr: &'a Expr) -> Result {
        // A part that emits nothing still takes time when it is repeated.
        self.budget.spend(1, self.blame)?;
        let backwards = self.reading == Direction::Backward;
        let last = match &expr.kind {
            ExprKind::Concat(parts) if backwards => {
                return parts.iter().rev().try_for_each(|part| self.expr(part));
            }
            ExprKind::Concat(parts) => return parts.iter().try_for_each(|part| self.expr(part)),
            ExprKind::Alternation(branches) => return self.alternation(branches, &Self::expr),
            ExprKind::Repeat(repeat) => return self.repeat(repeat, &expr.span),
            ExprKind::Around(lookaround, body) => return self.lookaround(*lookaround, body),
            ExprKind::Conditional(conditional) => return self.conditional(conditional),
            ExprKind::Capture(number, body) => return self.capture(*number, body),
            ExprKind::Atomic(body) => {
                let atomic = self.enter_atomic()?;
                self.scope = WHOLE;
                self.expr(body)?;
                return self.cut(atomic);
            }
            ExprKind::ScriptRun(level, body) => {
                let register = self.mark()?;
                self.expr(body)?;
                Instruction::ScriptRun(register, *level)
            }
            &ExprKind::Char(c) if backwards => Instruction::CharBefore(c),
            &ExprKind::Char(c) => Instruction::Char(c),
            &ExprKind::Class(class) if backwards => Instruction::ClassBefore(class),
            &ExprKind::Class(class) => Instruction::Class(class),
            &ExprKind::Look(look) => return self.look(look),
            ExprKind::Backreference(reference) => self.backreference(reference),
            ExprKind::Directive(directive) => return self.directive(directive, expr.span.start),
            ExprKind::Enclosed(enclosure, body) => return self.enclosed(enclosure, body),
            &ExprKind::Call(number) => Instruction::Call(number),
            ExprKind::ResetStart => Instruction::ResetStart,
        };
        self.emit(last)?;
        // In a pattern with ranges, whatever consumes must be checked against the end of the range.
        if self.uses.ranges
            && !backwards
            && expr.shape.longest > 0
            && !matches!(expr.kind, ExprKind::Call(_) | ExprKind::ScriptRun(..))
        {
            self.control(Control::StayInRange)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn look(&mut self, look: Look) -> Result {
        match self.uses.scans_captures {
            true => self.control(Control::LookInRange(look)).map(drop),
            false => self.emit(Instruction::Look(look)).map(drop),
        }
    }

    #[inline(never)]
    fn backreference(&self, reference: &Arc<Backreference>) -> Instruction {
        let reference = Arc::clone(reference);
        match (reference.recursion_level, self.reading) {
            (Some(level), _) => Instruction::Control(Box::new(Control::AtLevel(reference, level))),
            (None, Direction::Forward) => Instruction::Backreference(reference),
            (None, Direction::Backward) => Instruction::BackreferenceBefore(reference),
        }
    }

    /// Emits a choice among `branches`, each of which is compiled by `compile`.
    pub(super) fn alternation(
        &mut self,
        branches: &'a [Expr],
        compile: &dyn Fn(&mut Self, &'a Expr) -> Result,
    ) -> Result {
        if let [only] = branches {
            return compile(self, only);
        }
        let first = self.program.branches.len();
        self.choice(&vec![HOLE; branches.len()])?;
        let mut exits = Vec::new();
        for (index, branch) in branches.iter().enumerate() {
            if index > 0 {
                exits.push(self.emit(Instruction::Jump(HOLE))?);
            }
            self.program.branches[first + index].target = self.here();
            match self.uses.then {
                true => self.catching_then(branch, compile)?,
                false => compile(self, branch)?,
            }
        }
        self.fill_all(&exits);
        Ok(())
    }

    pub(super) fn capture(&mut self, number: usize, body: &'a Expr) -> Result {
        let (start, GroupUses { is_read, outlives_calls, .. }) =
            (number as Slot * 2, self.groups[number]);
        if outlives_calls && is_read {
            self.emit(Instruction::Unset(start + 1))?;
        }
        if self.uses.levels && self.groups[number].is_called {
            return self.called_level(number, body);
        }
        // While the group is open again, a reference or a callout must still see its last capture, and
        // a call may make another.
        if is_read
            || outlives_calls
            || self.program.registers.is_some()
            || self.reading == Direction::Backward
        {
            let register = self.mark()?;
            return self.within(Open::Group { number, register }, body);
        }
        self.emit(Instruction::Save(start))?;
        self.expr(body)?;
        self.emit(Instruction::Save(start + 1)).map(drop)
    }

    fn repeat(&mut self, repeat: &'a Repeat, span: &'a Range<usize>) -> Result {
        let outer = self.blame;
        if outer == self.whole && repeat.max.unwrap_or(repeat.min) > 1 {
            self.blame = span;
        }
        // A repeated class is one instruction, unless something must happen between its characters.
        let needs_each_step = self.uses.ranges
            || self.in_empty_cycle && repeat.max.is_none()
            || self.reading == Direction::Backward && self.order_is_observable;
        if let (&ExprKind::Class(class), false) = (&repeat.body.kind, needs_each_step) {
            self.repeat_class(class, repeat)?;
        } else if repeat.greed == Greed::Possessive {
            let atomic = self.enter_atomic()?;
            self.scope = WHOLE;
            self.unroll(repeat)?;
            self.cut(atomic)?;
        } else {
            self.unroll(repeat)?;
        }
        self.blame = outer;
        Ok(())
    }

    #[inline(never)]
    fn repeat_class(&mut self, class: ClassId, repeat: &Repeat) -> Result {
        let Repeat { min, max, greed, never_yields, .. } = *repeat;
        if self.reading == Direction::Backward {
            // Such a lookbehind sets no group, so the order in which lengths are tried does not
            // matter.
            return self.step_back(StepBack {
                over: Over::Class(class),
                min,
                max,
                furthest_first: false,
            });
        }
        let mut repeat = Loop::new(class, min, max, greed);
        repeat.never_yields |= never_yields;
        let counts = repeat.max.unwrap_or(repeat.min) as usize;
        let threads = if self.is_linear { counts.saturating_mul(THREAD_BYTES) } else { 0 };
        self.budget.spend(threads.saturating_add(size_of::<Loop>()), self.blame)?;
        self.program.states = self.program.states.saturating_add(counts);
        self.emit(Instruction::Loop(Box::new(repeat))).map(drop)
    }

    pub(super) fn step_back(&mut self, step_back: StepBack) -> Result {
        self.budget.spend(size_of::<StepBack>(), self.blame)?;
        self.emit(Instruction::StepBack(Box::new(step_back))).map(drop)
    }
}
