//! Compiles a semantic tree to a [`Program`].
//!
//! It is Thompson's construction: each node emits its instructions in place, and a jump forwards is
//! emitted with a hole that is filled once its target is known. Atomic groups, lookarounds and
//! conditions are all made of three instructions: `EnterAtomic`, `Cut` and, for those that consume
//! nothing, `Rewind`.
//!
//! A *mirror* is the same pattern with each sequence reversed. The DFA runs it from the end of a match
//! to find the start.

mod control;
mod iteration;
mod lookaround;

use std::ops::Range;
use std::sync::Arc;

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{
    Backreference, ClassId, Direction, EmptyMatch, Expr, ExprKind, Group, Look, Repeat, Tree,
};
use ucd_syntax::{Error, Greed, Level};

use self::control::{Accepting, Open, Uses};
use self::iteration::IfEmpty;
use super::{
    Branch, Catch, Choice, ClassTest, Control, Instruction, Loop, Over, Pc, Program, Registers,
    Scope, Slot, StepBack,
};
use crate::text::ByteSet;

type Result<T = ()> = std::result::Result<T, Error>;

/// A target that is filled in later.
const HOLE: Pc = Pc::MAX;
/// The index of [`Scope::Whole`].
const WHOLE: u32 = 0;
/// The charge for each count that a loop of a linear pattern can reach: the Pike VM may need a thread
/// for each.
const THREAD_BYTES: usize = 16;

/// Takes the classes out of `tree`, and leaves the rest.
pub(crate) fn compile(tree: &mut Tree, budget: &mut SizeBudget) -> Result<Program> {
    let splits_scalars = tree.classes.iter().any(|class| class.level() == Level::Byte);
    let classes = std::mem::take(&mut tree.classes).into_iter();
    let classes = classes.map(|class| ClassTest::new(class, budget, &tree.span));
    let capture_slots = tree.groups.len() * 2;
    let program = Program {
        classes: classes.collect::<Result<_>>()?,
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
        for (number, body) in tree.group_bodies().into_iter().enumerate() {
            compiler.program.subroutines.push(compiler.here());
            if tree.groups[number].is_called {
                compiler.subroutine(number, body)?;
            }
        }
    }
    let mut program = compiler.program;
    // Either would skip a path, which a verb or a callout on it could tell.
    if !runs_as_written {
        program.add_guards(budget);
        program.mark_opening_loop(tree.start_level);
    }
    Ok(program)
}

/// The mirror of `forward`, which was compiled from `root` and is one that the DFA can run. It has no
/// groups, and is little larger than what the size limit has already let through.
pub(crate) fn compile_mirror(root: &Expr, forward: &Program) -> Option<Program> {
    let classes = Arc::clone(&forward.classes);
    let program = Program { classes, is_mirrored: true, ..Program::default() };
    let budget = &mut SizeBudget::new(usize::MAX);
    let mut compiler = Compiler::new(program, root, &[], &root.span, budget);
    compiler.expr(root).and_then(|()| compiler.emit(Instruction::Match)).ok()?;
    let mut program = compiler.program;
    program.add_guards(&mut SizeBudget::new(0));
    Some(program)
}

struct Compiler<'a> {
    program: Program,
    groups: &'a [Group],
    is_linear: bool,
    budget: &'a mut SizeBudget,
    /// All of the pattern.
    whole: &'a Range<usize>,
    /// The outermost counted repetition in hand, which is what makes a program too large.
    blame: &'a Range<usize>,
    /// The way that the lookaround in hand is read.
    reading: Direction,
    /// Whether it shows which of its matches that lookaround finds first.
    order_shows: bool,
    /// Whether an enclosing loop can go round without consuming anything.
    in_empty_cycle: bool,
    uses: Uses,
    accepting: Accepting,
    scope: u32,
    empty_loop_depth: usize,
}

impl<'a> Compiler<'a> {
    fn new(
        program: Program,
        root: &Expr,
        groups: &'a [Group],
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
            order_shows: false,
            in_empty_cycle: false,
            uses: Uses::default(),
            accepting: Accepting::default(),
            scope: WHOLE,
            empty_loop_depth: 0,
        }
    }

    fn here(&self) -> Pc {
        self.program.instructions.len() as Pc
    }

    fn emit(&mut self, instruction: Instruction) -> Result<Pc> {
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
    fn fill(&mut self, pc: Pc) {
        let here = self.here();
        match &mut self.program.instructions[pc as usize] {
            Instruction::Choice(choice) => {
                let branches = &mut self.program.branches[choice.range()];
                let hole = branches.iter_mut().find(|branch| branch.target == HOLE);
                hole.into_iter().for_each(|branch| branch.target = here);
            }
            Instruction::Jump(hole)
            | Instruction::EndIteration { exit: hole, .. }
            | Instruction::EnterAtomic { ahead: hole, .. }
            | Instruction::Unless(_, hole) => *hole = here,
            _ => {}
        }
    }

    fn choice(&mut self, targets: impl ExactSizeIterator<Item = Pc>) -> Result<Pc> {
        self.budget.spend(targets.len() * size_of::<ByteSet>(), self.blame)?;
        let branches = &mut self.program.branches;
        let first = branches.len() as u32;
        branches.extend(targets.map(|target| Branch {
            guard: ByteSet::ALL,
            target,
            has_rival: true,
        }));
        let end = branches.len() as u32;
        self.emit(Instruction::Choice(Choice { first, end, dispatch: None }))
    }

    /// A choice between `target` and a hole, which a lazy one prefers.
    fn split(&mut self, target: Pc, greed: Greed) -> Result<Pc> {
        self.choice(if greed == Greed::Lazy { [HOLE, target] } else { [target, HOLE] }.into_iter())
    }

    fn registers(&mut self, count: usize) -> Slot {
        self.program.slots += count;
        (self.program.slots - count) as Slot
    }

    fn mark(&mut self) -> Result<Slot> {
        let register = self.registers(1);
        self.emit(Instruction::Mark(register))?;
        Ok(register)
    }

    /// Makes `scope` that of the instructions to come, and gives the one that it replaces.
    fn enter_scope(&mut self, scope: Scope) -> u32 {
        self.program.scopes.push(scope);
        std::mem::replace(&mut self.scope, self.program.scopes.len() as u32 - 1)
    }

    fn enter_atomic(&mut self) -> Result<Atomic> {
        let (register, outer_scope) = (self.registers(2), self.scope);
        let entry = self.emit(Instruction::EnterAtomic { register, ahead: self.here() + 1 })?;
        Ok(Atomic { register, entry, outer_scope })
    }

    fn cut(&mut self, Atomic { register, entry, outer_scope }: Atomic) -> Result {
        self.scope = outer_scope;
        self.emit(Instruction::Cut { register, entry }).map(drop)
    }

    fn whole_pattern(&mut self, root: &'a Expr, empty_match: EmptyMatch) -> Result {
        let outer = self.begin_accepting();
        let is_checked_last = root.shape.runs_as_written;
        let must_consume = empty_match == EmptyMatch::Refused && !is_checked_last;
        self.program.lacks_mirror |= must_consume;
        let if_empty = if must_consume { IfEmpty::Fail } else { IfEmpty::GoOn };
        self.checking_emptiness(if_empty, |this| this.group_body(0, root))?;
        self.accept_here(outer);
        if empty_match != EmptyMatch::Allowed && is_checked_last {
            self.control(Control::RefuseEmpty(empty_match))?;
        }
        self.emit(Instruction::Match).map(drop)
    }

    fn subroutine(&mut self, number: usize, body: &'a Expr) -> Result {
        let outer = self.begin_accepting();
        let atomic = self.uses.accept.then(|| self.enter_atomic()).transpose()?;
        self.catch(Catch::Call(number))?;
        self.group_body(number, body)?;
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

    fn expr(&mut self, expr: &'a Expr) -> Result {
        // A part that emits nothing still takes time when it is repeated.
        self.budget.spend(1, self.blame)?;
        let backwards = self.reading == Direction::Backward;
        let last = match &expr.kind {
            ExprKind::Concat(parts) if backwards || self.program.is_mirrored => {
                return parts.iter().rev().try_for_each(|part| self.expr(part));
            }
            ExprKind::Concat(parts) => return parts.iter().try_for_each(|part| self.expr(part)),
            ExprKind::Alternation(branches) => return self.alternation(branches, Self::expr),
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

    fn alternation(
        &mut self,
        branches: &'a [Expr],
        mut compile: impl FnMut(&mut Self, &'a Expr) -> Result,
    ) -> Result {
        if let [only] = branches {
            return compile(self, only);
        }
        let first = self.program.branches.len();
        self.choice(branches.iter().map(|_| HOLE))?;
        let mut exits = Vec::new();
        for (index, branch) in branches.iter().enumerate() {
            if index > 0 {
                exits.push(self.emit(Instruction::Jump(HOLE))?);
            }
            self.program.branches[first + index].target = self.here();
            match self.uses.then {
                true => self.catching_then(branch, &mut compile)?,
                false => compile(self, branch)?,
            }
        }
        exits.into_iter().for_each(|exit| self.fill(exit));
        Ok(())
    }

    fn capture(&mut self, number: usize, body: &'a Expr) -> Result {
        if self.program.is_mirrored {
            return self.expr(body);
        }
        if self.uses.levels && self.groups[number].is_called {
            return self.called_level(number, body);
        }
        let start = number as Slot * 2;
        // While the group is open again, a reference or a callout must still see its last capture.
        if self.groups[number].is_read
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
        let needs_each_step = self.uses.ranges
            || self.in_empty_cycle && repeat.max.is_none()
            || self.reading == Direction::Backward && self.order_shows;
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
            // Such a lookbehind sets no group, so the order in which lengths are tried cannot show.
            return self.step_back(StepBack {
                over: Over::Class(class),
                min,
                max,
                furthest_first: false,
            });
        }
        let never_yields = never_yields || greed == Greed::Possessive;
        let repeat = Loop {
            class,
            min,
            max,
            greed,
            never_yields,
            guard: ByteSet::ALL,
            covers_starts: false,
        };
        if greed != Greed::Possessive || !self.program.is_mirrored {
            return self.emit_loop(repeat);
        }
        // A possessive loop ends where it has taken all that it may, or where no member follows.
        let repeat = Loop { greed: Greed::Greedy, ..repeat };
        let mut exit = None;
        if let Some(max) = max {
            let split = self.split(self.here() + 1, Greed::Greedy)?;
            self.emit_loop(Loop { min: max, ..repeat.clone() })?;
            exit = Some(self.emit(Instruction::Jump(HOLE))?);
            self.fill(split);
        }
        let side = Direction::Forward;
        self.emit(Instruction::Look(Look::Neighbor { class, side, negated: true }))?;
        self.emit_loop(repeat)?;
        exit.into_iter().for_each(|exit| self.fill(exit));
        Ok(())
    }

    fn emit_loop(&mut self, repeat: Loop) -> Result {
        let counts = repeat.max.unwrap_or(repeat.min) as usize;
        let threads = if self.is_linear { counts.saturating_mul(THREAD_BYTES) } else { 0 };
        self.budget.spend(threads.saturating_add(size_of::<Loop>()), self.blame)?;
        self.program.states = self.program.states.saturating_add(counts);
        self.emit(Instruction::Loop(Box::new(repeat))).map(drop)
    }

    fn step_back(&mut self, step_back: StepBack) -> Result {
        self.budget.spend(size_of::<StepBack>(), self.blame)?;
        self.emit(Instruction::StepBack(Box::new(step_back))).map(drop)
    }
}

/// An `EnterAtomic` that awaits its `Cut`.
#[derive(Clone, Copy)]
struct Atomic {
    register: Slot,
    entry: Pc,
    outer_scope: u32,
}
