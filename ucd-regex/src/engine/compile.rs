//! Compiles a lowered pattern to instructions.

use std::ops::Range;
use std::sync::Arc;

use super::look::Look;
use super::lookup::ByteSet;
use super::program::{Instruction, Pc, Program, Run, Slot};
use crate::limits::Allowance;
use crate::lower::{Condition, Direction, Expr, ExprKind, Lookaround, Lowered, Repeat};
use crate::syntax::Greed;
use crate::{Error, Level};

type Result<T = ()> = std::result::Result<T, Error>;

/// A target that is filled in later.
const HOLE: Pc = Pc::MAX;

pub(super) fn compile(lowered: &Lowered, allowance: &mut Allowance) -> Result<Program> {
    let capture_slots = lowered.groups.len() * 2;
    let mut compiler = Compiler {
        lowered,
        allowance,
        program: Program {
            instructions: Vec::new(),
            capture_slots,
            slots: capture_slots + 1,
            subroutines: Vec::new(),
            empty_loop_depth: 0,
        },
        direction: Direction::Forward,
        empty_loop_depth: 0,
        blame: &lowered.span,
    };
    compiler.expr(&lowered.root)?;
    compiler.emit(Instruction::Match)?;
    for (number, group) in lowered.groups.iter().enumerate().filter(|(_, group)| group.is_called) {
        let entry = compiler.here();
        compiler.program.subroutines.resize(number + 1, entry);
        group.body.iter().try_for_each(|body| compiler.expr(body))?;
        compiler.emit(Instruction::Return)?;
    }
    let mut program = compiler.program;
    if !lowered.root.shape.backtracks {
        allowance.spend(super::pike::cost(&program), &lowered.span)?;
    }
    super::first::add_guards(&mut program, allowance, &lowered.span)?;
    super::first::mark_leading_run(&mut program, lowered.start_level);
    Ok(program)
}

struct Compiler<'a> {
    lowered: &'a Lowered,
    allowance: &'a mut Allowance,
    program: Program,
    direction: Direction,
    empty_loop_depth: usize,
    /// The outermost counted repetition in hand, which is what makes a program too large.
    blame: &'a Range<usize>,
}

impl<'a> Compiler<'a> {
    fn here(&self) -> Pc {
        self.program.instructions.len() as Pc
    }

    fn emit(&mut self, instruction: Instruction) -> Result<Pc> {
        // No allowance covers more instructions than a `Pc` can count.
        let bytes = if self.here() < HOLE / 4 { size_of::<Instruction>() } else { usize::MAX };
        self.allowance.spend(bytes, self.blame)?;
        self.program.instructions.push(instruction);
        Ok(self.here() - 1)
    }

    /// Points the hole in the instruction at `pc` to the next instruction.
    fn fill(&mut self, pc: Pc) {
        let here = self.here();
        match &mut self.program.instructions[pc as usize] {
            Instruction::Split { first: hole @ HOLE, .. }
            | Instruction::Split { second: hole, .. }
            | Instruction::Jump(hole)
            | Instruction::EndTurn { exit: hole, .. }
            | Instruction::Fence { ahead: hole, .. }
            | Instruction::Unless(_, hole) => *hole = here,
            Instruction::Run(run) => run.next = here,
            _ => {}
        }
    }

    /// A choice between `target` and a hole, which a lazy one prefers.
    fn choice(&mut self, target: Pc, greed: Greed) -> Result<Pc> {
        let (first, second) = if greed == Greed::Lazy { (HOLE, target) } else { (target, HOLE) };
        self.emit(Instruction::Split { first, second, guards: None })
    }

    fn registers(&mut self, count: usize) -> Slot {
        self.program.slots += count;
        (self.program.slots - count) as Slot
    }

    fn fence(&mut self) -> Result<Slot> {
        let register = self.registers(2);
        self.emit(Instruction::Fence { register, ahead: self.here() + 1 })?;
        Ok(register)
    }

    fn mark(&mut self) -> Result<Slot> {
        let register = self.registers(1);
        self.emit(Instruction::Mark(register))?;
        Ok(register)
    }

    fn expr(&mut self, expr: &'a Expr) -> Result {
        // A part that emits nothing still takes time when it is repeated.
        self.allowance.spend(1, self.blame)?;
        let last = match &expr.kind {
            ExprKind::Concat(parts) => return self.concat(parts),
            ExprKind::Alternation(branches) => return self.alternation(branches, Self::expr),
            ExprKind::Repeat(repeat) => return self.repeat(repeat),
            ExprKind::Around(lookaround, body) => return self.lookaround(*lookaround, body),
            ExprKind::Conditional(parts) => return self.conditional(&parts.0, &parts.1, &parts.2),
            ExprKind::Capture(number, body) => return self.capture(*number, body),
            ExprKind::Atomic(body) => {
                let register = self.fence()?;
                self.expr(body)?;
                Instruction::Cut(register)
            }
            ExprKind::ScriptRun(level, body) => {
                let register = self.mark()?;
                self.expr(body)?;
                Instruction::ScriptRun(register, *level)
            }
            ExprKind::Char(c) if self.direction == Direction::Backward => {
                Instruction::CharBefore(*c)
            }
            ExprKind::Char(c) => Instruction::Char(*c),
            ExprKind::Element(element) if self.direction == Direction::Backward => {
                Instruction::ElementBefore(Arc::clone(element))
            }
            ExprKind::Element(element) => Instruction::Element(Arc::clone(element)),
            ExprKind::Look(look) => Instruction::Look(look.clone()),
            ExprKind::Backreference(reference) => Instruction::Backreference(Arc::clone(reference)),
            ExprKind::Call(number) => Instruction::Call(*number),
            ExprKind::ResetStart => Instruction::ResetStart,
        };
        self.emit(last).map(drop)
    }

    fn concat(&mut self, parts: &'a [Expr]) -> Result {
        for index in 0..parts.len() {
            self.expr(
                &parts[if self.direction == Direction::Forward {
                    index
                } else {
                    parts.len() - 1 - index
                }],
            )?;
        }
        Ok(())
    }

    fn alternation(
        &mut self,
        branches: &'a [Expr],
        compile: fn(&mut Self, &'a Expr) -> Result,
    ) -> Result {
        let Some((last, others)) = branches.split_last() else { return Ok(()) };
        let mut exits = Vec::new();
        for branch in others {
            let split = self.choice(self.here() + 1, Greed::Greedy)?;
            compile(self, branch)?;
            exits.push(self.emit(Instruction::Jump(HOLE))?);
            self.fill(split);
        }
        compile(self, last)?;
        exits.into_iter().for_each(|exit| self.fill(exit));
        Ok(())
    }

    fn capture(&mut self, number: usize, body: &'a Expr) -> Result {
        let start = number as Slot * 2;
        // While the group is open again, a reference must still see its last capture.
        if self.lowered.groups[number].is_read {
            let register = self.mark()?;
            self.expr(body)?;
            return self.emit(Instruction::Close { register, start }).map(drop);
        }
        self.emit(Instruction::Save(start))?;
        self.expr(body)?;
        self.emit(Instruction::Save(start + 1)).map(drop)
    }

    fn repeat(&mut self, repeat: &'a Repeat) -> Result {
        let outer = self.blame;
        if *outer == self.lowered.span && repeat.max.unwrap_or(repeat.min) > 1 {
            self.blame = &repeat.span;
        }
        if let (ExprKind::Element(element), Direction::Forward) =
            (&repeat.body.kind, self.direction)
        {
            self.allowance.spend(size_of::<Run>(), self.blame)?;
            let Repeat { min, max, greed, .. } = *repeat;
            let run = Run {
                element: Arc::clone(element),
                min,
                max,
                greed,
                next: HOLE,
                guard: ByteSet::ALL,
                leads: false,
            };
            let run = self.emit(Instruction::Run(Box::new(run)))?;
            if !self.lowered.root.shape.backtracks {
                self.unroll(repeat)?;
            }
            self.fill(run);
        } else if repeat.greed == Greed::Possessive {
            let register = self.fence()?;
            self.unroll(repeat)?;
            self.emit(Instruction::Cut(register))?;
        } else {
            self.unroll(repeat)?;
        }
        self.blame = outer;
        Ok(())
    }

    fn unroll(&mut self, repeat: &'a Repeat) -> Result {
        let Repeat { ref body, min, max, greed, .. } = *repeat;
        // The loop of an unbounded repetition is its last required turn.
        for _ in 0..min.saturating_sub(max.is_none().into()) {
            self.expr(body)?;
        }
        let mut exits = Vec::new();
        for _ in min..max.unwrap_or(1) {
            exits.push(self.choice(self.here() + 1, greed)?);
            if max.is_some() {
                self.expr(body)?;
            }
        }
        if max.is_none() {
            let top = self.here();
            if body.shape.shortest == 0 {
                let register = self.registers(1);
                self.emit(Instruction::BeginTurn(register))?;
                self.empty_loop_depth += 1;
                self.program.empty_loop_depth =
                    self.program.empty_loop_depth.max(self.empty_loop_depth);
                self.expr(body)?;
                self.empty_loop_depth -= 1;
                exits.push(self.emit(Instruction::EndTurn { register, exit: HOLE })?);
            } else {
                self.expr(body)?;
            }
            exits.push(self.choice(top, greed)?);
        }
        exits.into_iter().for_each(|exit| self.fill(exit));
        Ok(())
    }

    fn lookaround(
        &mut self,
        Lookaround { direction, negated, level }: Lookaround,
        body: &'a Expr,
    ) -> Result {
        if let ExprKind::Element(element) = &body.kind {
            return self
                .emit(Instruction::Peek { element: Arc::clone(element), direction, negated })
                .map(drop);
        }
        let (fence, register) = (self.here(), self.fence()?);
        let otherwise =
            if negated { Some(self.choice(self.here() + 1, Greed::Greedy)?) } else { None };
        let outer = std::mem::replace(&mut self.direction, direction);
        // Matching backwards is the quick way, but it would set captures unlike PCRE.
        if direction == Direction::Backward && (body.shape.directional || body.shape.mixes_levels())
        {
            self.direction = Direction::Forward;
            let end = self.mark()?;
            let branches = if let ExprKind::Alternation(branches) = &body.kind {
                branches
            } else {
                std::slice::from_ref(body)
            };
            self.alternation(
                branches,
                if level == Level::Cluster {
                    Self::retreat_among_clusters
                } else {
                    Self::retreat_among_scalars
                },
            )?;
            self.emit(Instruction::AtMark(end))?;
        } else {
            self.expr(body)?;
        }
        self.direction = outer;
        self.emit(Instruction::Cut(register))?;
        self.emit(if negated { Instruction::Fail } else { Instruction::Rewind(register) })?;
        otherwise.into_iter().for_each(|split| self.fill(split));
        if negated || direction == Direction::Backward {
            self.fill(fence);
        }
        Ok(())
    }

    fn retreat_among_clusters(&mut self, branch: &'a Expr) -> Result {
        self.retreat(branch)?;
        if branch.shape.mixes_levels() {
            self.emit(Instruction::Look(Look::NotInsideCluster))?;
        }
        self.expr(branch)
    }

    fn retreat_among_scalars(&mut self, branch: &'a Expr) -> Result {
        self.retreat(branch)?;
        self.expr(branch)
    }

    /// Moves back to each place from which `branch` could end here.
    fn retreat(&mut self, branch: &Expr) -> Result<Pc> {
        let shape = branch.shape;
        let level = if shape.takes_scalars { Level::Scalar } else { Level::Cluster };
        self.emit(Instruction::Retreat {
            level,
            min: shape.shortest,
            max: if shape.mixes_levels() { u32::MAX } else { shape.longest },
        })
    }

    fn conditional(&mut self, condition: &'a Condition, yes: &'a Expr, no: &'a Expr) -> Result {
        let otherwise = match condition {
            Condition::State(state) => {
                self.emit(Instruction::Unless(Box::new(state.clone()), HOLE))?
            }
            Condition::Matches(test) => {
                let register = self.fence()?;
                let split = self.choice(self.here() + 1, Greed::Greedy)?;
                self.expr(test)?;
                self.emit(Instruction::Cut(register))?;
                self.emit(Instruction::Rewind(register))?;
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
