//! Compiles lookarounds and conditionals, which test the text without consuming it.

use ucd_syntax::tree::{
    Condition, Conditional, Direction, Expr, ExprKind, Look, Lookaround, Shape,
};
use ucd_syntax::{Greed, Level};

use super::emit::{Atomic, Compiler, HOLE, Result, WHOLE};
use crate::program::{Catch, Control, Instruction, Over, Scope, StepBack};

impl<'a> Compiler<'a> {
    /// Emits a lookaround. The two main forms are:
    ///
    /// ```text
    /// (?=x)   EnterAtomic  x  Cut  Rewind
    /// (?!x)   EnterAtomic  Choice(next, end)  x  Cut  Fail  end:
    /// ```
    pub(super) fn lookaround(&mut self, lookaround: Lookaround, body: &'a Expr) -> Result {
        let Lookaround { side, negated, .. } = lookaround;
        if let (&ExprKind::Class(class), false) = (&body.kind, self.uses.ranges) {
            return self.emit(Instruction::Look(Look::Neighbor { class, side, negated })).map(drop);
        }
        let atomic = self.enter_atomic()?;
        let otherwise = negated.then(|| self.split(self.here() + 1, Greed::Greedy)).transpose()?;
        self.catch(if negated { Catch::Assertion } else { Catch::Then })?;
        let outer = self.begin_accepting();
        self.lookaround_body(lookaround, body)?;
        let mut exit = None;
        if !lookaround.atomic {
            // Only an `(*ACCEPT)` reaches the cut.
            self.control(Control::GoBack(atomic.register + 1))?;
            exit = Some(self.emit(Instruction::Jump(HOLE))?);
        }
        self.accept_here(outer);
        self.cut(atomic)?;
        self.emit(if negated { Instruction::Fail } else { Instruction::Rewind(atomic.register) })?;
        self.fill_all(otherwise.as_slice());
        self.fill_all(exit.as_slice());
        let (Atomic { register, entry, .. }, past) = (atomic, self.here());
        let ahead = if negated || side == Direction::Backward { past } else { entry + 1 };
        self.program.instructions[entry as usize] =
            Instruction::EnterAtomic { register, ahead, past };
        Ok(())
    }

    fn lookaround_body(&mut self, lookaround: Lookaround, body: &'a Expr) -> Result {
        let outer = (self.reading, self.order_is_observable);
        (self.reading, self.order_is_observable) = (lookaround.reading, body.shape.directional);
        self.scope = WHOLE;
        // A lookbehind that is read forwards steps back to each possible start of each branch, and
        // must then end exactly where it began.
        if lookaround.side == lookaround.reading {
            self.expr(body)?;
        } else {
            let end = self.mark()?;
            self.enter_scope(Scope::Lookbehind(end));
            self.alternation(body.branches(), &|this, branch| {
                this.step_back_to_start_of(branch.shape, lookaround)?;
                this.expr(branch)
            })?;
            self.emit(Instruction::AtMark(end))?;
        }
        (self.reading, self.order_is_observable) = outer;
        Ok(())
    }

    /// Emits a step back to each boundary from which a branch of this shape could end here.
    #[inline(never)]
    fn step_back_to_start_of(&mut self, shape: Shape, lookaround: Lookaround) -> Result {
        let (level, steps_per_character) = match shape {
            Shape { takes_bytes: true, .. } if self.program.splits_scalars => {
                (Level::Byte, char::MAX.len_utf8())
            }
            Shape { takes_scalars: true, .. } => (Level::Scalar, 1),
            _ => (Level::Cluster, 1),
        };
        let (over, longest) =
            (Over::Any(level), shape.longest.saturating_mul(steps_per_character as u32));
        let max = Some(longest).filter(|&it| it < Shape::UNBOUNDED && !shape.mixes_levels());
        let furthest_first = lookaround.longest_first;
        self.step_back(StepBack { over, min: shape.shortest, max, furthest_first })?;
        if lookaround.level == Level::Cluster && shape.mixes_levels() {
            self.emit(Instruction::Look(Look::NotInsideCluster))?;
        }
        Ok(())
    }

    pub(super) fn conditional(
        &mut self,
        Conditional { condition, yes, no }: &'a Conditional,
    ) -> Result {
        let otherwise = match condition {
            Condition::State(test) => {
                self.emit(Instruction::Unless(Box::new(test.clone()), HOLE))?
            }
            Condition::Matches(test) => {
                let atomic = self.enter_atomic()?;
                let split = self.split(self.here() + 1, Greed::Greedy)?;
                self.scope = WHOLE;
                self.catch(Catch::Assertion)?;
                let outer = self.begin_accepting();
                self.expr(test)?;
                self.accept_here(outer);
                self.cut(atomic)?;
                self.emit(Instruction::Rewind(atomic.register))?;
                split
            }
        };
        self.expr(yes)?;
        let exit = self.emit(Instruction::Jump(HOLE))?;
        self.fill(otherwise);
        self.expr(no)?;
        self.fill(exit);
        Ok(())
    }
}
