//! Compiles a tree pattern to instructions.

use std::ops::Range;
use std::sync::Arc;

use super::element::Element;
use super::lookup::ByteSet;
use super::program::{Instruction, Pc, Program, Run, Slot};
use ucd_syntax::Greed;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::Look;
use ucd_syntax::tree::{Condition, Direction, Expr, ExprKind, Lookaround, Repeat, Tree};
use ucd_syntax::{Error, Level};

type Result<T = ()> = std::result::Result<T, Error>;

/// A target that is filled in later.
const HOLE: Pc = Pc::MAX;

pub(super) fn compile(tree: &Tree, budget: &mut SizeBudget) -> Result<Program> {
    let capture_slots = tree.groups.len() * 2;
    let classes = tree
        .classes
        .iter()
        .map(|class| Element::new(class, budget, &tree.span).map(Arc::new))
        .collect::<Result<_>>()?;
    let mut compiler = Compiler {
        tree,
        budget,
        program: Program {
            instructions: Vec::new(),
            classes,
            capture_slots,
            slots: capture_slots + 1,
            subroutines: Vec::new(),
            empty_loop_depth: 0,
        },
        direction: Direction::Forward,
        empty_loop_depth: 0,
        blame: &tree.span,
    };
    compiler.expr(&tree.root)?;
    compiler.emit(Instruction::Match)?;
    let bodies = tree.group_bodies();
    for (number, _) in tree.groups.iter().enumerate().filter(|(_, group)| group.is_called) {
        let entry = compiler.here();
        compiler.program.subroutines.resize(number + 1, entry);
        compiler.expr(bodies[number])?;
        compiler.emit(Instruction::Return)?;
    }
    let mut program = compiler.program;
    if !tree.root.shape.backtracks {
        budget.spend(super::pike::cost(&program), &tree.span)?;
    }
    super::first::add_guards(&mut program, budget, &tree.span)?;
    super::first::mark_leading_run(&mut program, tree.start_level);
    Ok(program)
}

struct Compiler<'a> {
    tree: &'a Tree,
    budget: &'a mut SizeBudget,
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
        // No budget covers more instructions than a `Pc` can count.
        let bytes = if self.here() < HOLE / 4 { size_of::<Instruction>() } else { usize::MAX };
        self.budget.spend(bytes, self.blame)?;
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
        self.budget.spend(1, self.blame)?;
        let last = match &expr.kind {
            ExprKind::Concat(parts) => return self.concat(parts),
            ExprKind::Alternation(branches) => return self.alternation(branches, Self::expr),
            ExprKind::Repeat(repeat) => return self.repeat(repeat, &expr.span),
            ExprKind::Around(lookaround, body) => return self.lookaround(*lookaround, body),
            ExprKind::Conditional(parts) => {
                return self.conditional(&parts.condition, &parts.yes, &parts.no);
            }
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
            ExprKind::Class(element) if self.direction == Direction::Backward => {
                Instruction::ElementBefore(Arc::clone(&self.program.classes[element.index()]))
            }
            ExprKind::Class(element) => {
                Instruction::Element(Arc::clone(&self.program.classes[element.index()]))
            }
            ExprKind::Look(look) => Instruction::Look(*look),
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
        if self.tree.groups[number].is_read {
            let register = self.mark()?;
            self.expr(body)?;
            return self.emit(Instruction::Close { register, start }).map(drop);
        }
        self.emit(Instruction::Save(start))?;
        self.expr(body)?;
        self.emit(Instruction::Save(start + 1)).map(drop)
    }

    fn repeat(&mut self, repeat: &'a Repeat, span: &'a Range<usize>) -> Result {
        let outer = self.blame;
        if *outer == self.tree.span && repeat.max.unwrap_or(repeat.min) > 1 {
            self.blame = span;
        }
        if let (ExprKind::Class(element), Direction::Forward) = (&repeat.body.kind, self.direction)
        {
            self.budget.spend(size_of::<Run>(), self.blame)?;
            let Repeat { min, max, greed, .. } = *repeat;
            let run = Run {
                element: Arc::clone(&self.program.classes[element.index()]),
                min,
                max,
                greed,
                next: HOLE,
                guard: ByteSet::ALL,
                leads: false,
            };
            let run = self.emit(Instruction::Run(Box::new(run)))?;
            if !self.tree.root.shape.backtracks {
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
        Lookaround { side: direction, reading, negated, level }: Lookaround,
        body: &'a Expr,
    ) -> Result {
        if let ExprKind::Class(element) = &body.kind {
            return self
                .emit(Instruction::Peek {
                    element: Arc::clone(&self.program.classes[element.index()]),
                    direction,
                    negated,
                })
                .map(drop);
        }
        let (fence, register) = (self.here(), self.fence()?);
        let otherwise =
            if negated { Some(self.choice(self.here() + 1, Greed::Greedy)?) } else { None };
        let outer = std::mem::replace(&mut self.direction, direction);
        // Matching backwards is the quick way, but it would set captures unlike PCRE.
        if direction == Direction::Backward && reading == Direction::Forward {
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
