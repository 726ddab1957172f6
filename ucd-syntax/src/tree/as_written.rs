//! Facts about a pattern as it was written, which must be read before any pass rewrites it.

use std::ops::Range;

use super::{Condition, Expr, ExprKind, StateTest, Tree};

impl Tree {
    /// Returns the span of the first construct that is outside the linear-time guarantee, if there is one.
    pub fn backtracks_at(&self) -> Option<Range<usize>> {
        let is_to_blame = |expr: &&Expr| {
            let mut inner = expr.descendants().skip(1);
            expr.shape.backtracks && !inner.any(|it| it.shape.backtracks)
        };
        let root = Some(&self.root).filter(|root| root.shape.backtracks)?;
        Some(root.descendants().find(is_to_blame).unwrap_or(root).span.clone())
    }

    /// Returns how many groups other than group 0 take part in a match, if that is the same for every match.
    pub fn groups_in_every_match(&self) -> Option<usize> {
        match self.groups.len() {
            1 => Some(0),
            // A verb can end a match early, and a balancing group can undo a capture.
            _ if self.root.shape.runs_as_written => None,
            _ if self.groups.iter().any(|group| group.outlives_calls) => None,
            _ => Some(taking_part(&self.root)?.count),
        }
    }
}

/// The groups that take part whenever an expression matches.
#[derive(Clone, Copy, Default)]
struct TakingPart {
    count: usize,
    /// Whether different branches capture different groups.
    differ: bool,
}

fn taking_part(expr: &Expr) -> Option<TakingPart> {
    match &expr.kind {
        ExprKind::Capture(_, body) => {
            taking_part(body).map(|it| TakingPart { count: it.count + 1, ..it })
        }
        ExprKind::Concat(parts) => parts.iter().try_fold(TakingPart::default(), |sum, part| {
            let TakingPart { count, differ } = taking_part(part)?;
            Some(TakingPart { count: sum.count + count, differ: sum.differ || differ })
        }),
        ExprKind::Alternation(branches) => in_any_of(branches),
        ExprKind::Repeat(repeat) if repeat.max != Some(0) => {
            taking_part(&repeat.body).filter(|it| {
                // Iterations that take different branches leave the groups of both.
                let adds_up = it.differ && repeat.max != Some(1) && !repeat.clears_groups;
                it.count == 0 || repeat.min > 0 && !adds_up
            })
        }
        ExprKind::Around(around, body) if !around.negated => taking_part(body),
        ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) => taking_part(body),
        ExprKind::Conditional(conditional) => match &conditional.condition {
            Condition::State(StateTest::Constant(false)) => taking_part(&conditional.no),
            Condition::Matches(test) if taking_part(test)?.count > 0 => None,
            _ => in_any_of([&conditional.yes, &conditional.no]),
        },
        _ => Some(TakingPart::default()),
    }
}

fn in_any_of<'a>(branches: impl IntoIterator<Item = &'a Expr>) -> Option<TakingPart> {
    let mut counts = branches.into_iter().map(|branch| Some(taking_part(branch)?.count));
    let count = counts.next()??;
    counts.all(|other| other == Some(count)).then_some(TakingPart { count, differ: count > 0 })
}
