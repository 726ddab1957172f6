//! Computes the characters that an expression can begin with: its FIRST set, in a parser's terms.

use ucd_syntax::tree::{Direction, Expr, ExprKind, Look, Step};

/// The deepest nesting that is analyzed.
const DEEPEST: usize = 32;

/// The FIRST set of some expressions.
#[derive(Default)]
pub(super) struct Firsts {
    /// One of these matches the next character, unless the expressions can be empty or the text
    /// ends.
    pub(super) steps: Vec<Step>,
    /// How many more nodes may be visited.
    fuel: usize,
}

/// Whether an expression constrains the next character.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Width {
    /// The expression consumes that character, or asserts something about it.
    Consumes,
    /// The expression can succeed on any character, so what follows it counts too.
    MayBeEmpty,
}

impl Firsts {
    pub(super) fn with_fuel(fuel: usize) -> Self {
        Self { fuel, ..Self::default() }
    }

    /// Adds the FIRST set of the sequence `parts`. Returns `None` if that is unknown.
    pub(super) fn add(&mut self, parts: &[Expr]) -> Option<Width> {
        self.sequence(parts, DEEPEST)
    }

    fn sequence(&mut self, parts: &[Expr], depth: usize) -> Option<Width> {
        for part in parts {
            if self.one(part, depth.checked_sub(1)?)? == Width::Consumes {
                return Some(Width::Consumes);
            }
        }
        Some(Width::MayBeEmpty)
    }

    fn one(&mut self, expr: &Expr, depth: usize) -> Option<Width> {
        self.fuel = self.fuel.checked_sub(1)?;
        let step = match &expr.kind {
            &ExprKind::Char(c) => Step::Char(c),
            &ExprKind::Class(class)
            | &ExprKind::Look(Look::Neighbor { class, side: Direction::Forward, negated: false }) => {
                Step::Class(class)
            }
            ExprKind::Look(Look::TextEnd) => return Some(Width::Consumes),
            ExprKind::Look(Look::LineEnd(ends) | Look::LastLineEnd(ends)) => {
                Step::Class(ends.scalars)
            }
            ExprKind::Around(around, body)
                if around.side == Direction::Forward && !around.negated =>
            {
                // If a lookahead does not constrain the next character, ignore it and use what
                // follows.
                let known = self.steps.len();
                let width = self.sequence(body.parts(), depth).filter(|&it| it == Width::Consumes);
                if width.is_none() {
                    self.steps.truncate(known);
                }
                return width.or(Some(Width::MayBeEmpty));
            }
            ExprKind::Look(_) | ExprKind::Around(..) | ExprKind::ResetStart => {
                return Some(Width::MayBeEmpty);
            }
            ExprKind::Concat(parts) => return self.sequence(parts, depth),
            ExprKind::Capture(_, body) | ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) => {
                return self.sequence(body.parts(), depth);
            }
            ExprKind::Repeat(repeat) => {
                let width = self.sequence(repeat.body.parts(), depth)?;
                return Some(if repeat.min == 0 { Width::MayBeEmpty } else { width });
            }
            ExprKind::Alternation(branches) => {
                return branches.iter().try_fold(Width::Consumes, |all, branch| {
                    let width = self.sequence(branch.parts(), depth)?;
                    Some(if width == Width::Consumes { all } else { width })
                });
            }
            ExprKind::Backreference(_)
            | ExprKind::Call(_)
            | ExprKind::Conditional(_)
            | ExprKind::Directive(_)
            | ExprKind::Enclosed(..) => {
                return None;
            }
        };
        self.steps.push(step);
        Some(Width::Consumes)
    }
}
