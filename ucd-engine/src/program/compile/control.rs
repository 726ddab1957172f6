//! Compiles verbs, callouts, ranges, balancing groups and recursion levels.
//!
//! A called group is compiled again as a subroutine, so where an `(*ACCEPT)` leads is known here: it
//! closes what is [`Open`] and jumps to the end of its lookaround, subroutine or pattern.

use ucd_syntax::tree::{Directive, Enclosure, Expr};

use super::emit::{Accepting, Compiler, HOLE, Open, Result};
use crate::program::{Catch, Control, Instruction, Pc, Registers, Slot};

impl<'a> Compiler<'a> {
    pub(super) fn control(&mut self, control: Control) -> Result<Pc> {
        self.budget.spend(size_of::<Control>(), self.blame)?;
        self.emit(Instruction::Control(Box::new(control)))
    }

    fn control_registers(&self) -> Registers {
        self.program.registers.unwrap_or_default()
    }

    pub(super) fn catch(&mut self, catch: Catch) -> Result {
        if self.uses.retreats {
            self.control(Control::Catch(catch))?;
        }
        Ok(())
    }

    /// Compiles a branch of an alternation, where `(*THEN)` stops.
    #[inline(never)]
    pub(super) fn catching_then(
        &mut self,
        branch: &'a Expr,
        compile: &dyn Fn(&mut Self, &'a Expr) -> Result,
    ) -> Result {
        // A placeholder, until the end of the branch is known.
        let pc = self.control(Control::Catch(Catch::Then))?;
        compile(self, branch)?;
        let catch = Catch::Branch { end: self.here(), text_end: branch.span.end };
        self.program.instructions[pc as usize] =
            Instruction::Control(Box::new(Control::Catch(catch)));
        Ok(())
    }

    /// Begins a lookaround, a subroutine or the pattern. Pass the result to [`Self::accept_here`].
    pub(super) fn begin_accepting(&mut self) -> Accepting {
        std::mem::take(&mut self.accepting)
    }

    /// Points each `(*ACCEPT)` since [`Self::begin_accepting`] at the next instruction.
    pub(super) fn accept_here(&mut self, outer: Accepting) {
        let inner = std::mem::replace(&mut self.accepting, outer);
        self.fill_all(&inner.jumps);
    }

    /// Compiles `body` with `open` around it.
    pub(super) fn within(&mut self, open: Open, body: &'a Expr) -> Result {
        self.accepting.open.push(open);
        self.expr(body)?;
        self.accepting.open.pop();
        self.close(open)
    }

    #[inline(never)]
    fn close(&mut self, open: Open) -> Result {
        match open {
            Open::Group { number, register } => {
                self.emit(Instruction::Close { register, start: number as Slot * 2 })?;
                if self.groups[number].keeps_history {
                    self.control(Control::Record(number))?;
                }
            }
            Open::Range(from) => {
                self.control(Control::Copy { from, to: self.control_registers().range_end })?;
            }
            Open::Level => _ = self.control(Control::Nest(-1))?,
        }
        Ok(())
    }

    /// Compiles a group that is called, in a pattern with recursion levels. As in Oniguruma, it is a
    /// level deeper and captures, both where it is written and where it is called.
    #[inline(never)]
    pub(super) fn called_level(&mut self, number: usize, body: &'a Expr) -> Result {
        self.control(Control::Nest(1))?;
        self.accepting.open.push(Open::Level);
        if number == 0 {
            self.expr(body)?;
        } else {
            let register = self.mark()?;
            self.within(Open::Group { number, register }, body)?;
        }
        self.accepting.open.pop();
        self.close(Open::Level)
    }

    #[inline(never)]
    pub(super) fn directive(&mut self, directive: &Directive, offset: usize) -> Result {
        let control = match directive.clone() {
            Directive::Accept => {
                for index in (0..self.accepting.open.len()).rev() {
                    self.close(self.accepting.open[index])?;
                }
                let jump = self.emit(Instruction::Jump(HOLE))?;
                self.accepting.jumps.push(jump);
                return Ok(());
            }
            Directive::Fail => return self.emit(Instruction::Fail).map(drop),
            Directive::Mark { name, is_target } => Control::Mark { name, is_target },
            Directive::Retreat(retreat) => Control::Retreat(retreat, offset),
            Directive::Callout(callout) => Control::Callout(callout),
            Directive::EndRange => Control::EndRange,
            Directive::ClearRange => Control::ClearRange,
            Directive::EnterCapture(groups) => Control::EnterCapture(groups),
        };
        self.control(control).map(drop)
    }

    #[inline(never)]
    pub(super) fn enclosed(&mut self, enclosure: &Enclosure, body: &'a Expr) -> Result {
        match enclosure {
            Enclosure::Range => {
                let to = self.registers(1);
                self.control(Control::Copy { from: self.control_registers().range_end, to })?;
                self.within(Open::Range(to), body)
            }
            Enclosure::Return(groups) => {
                self.expr(body)?;
                self.control(Control::Returned(groups.clone())).map(drop)
            }
            Enclosure::Balance { popped, capture } => {
                let register = self.mark()?;
                self.expr(body)?;
                self.control(Control::Balance {
                    register,
                    popped: popped.clone(),
                    capture: *capture,
                })
                .map(drop)
            }
        }
    }
}
