//! Java's rules for repetition, which depend on what is repeated.
//!
//! A group that has a choice in it gets a general loop, which ends at the first empty iteration. Anything
//! else is matched one iteration at a time with no way back into one, and an empty iteration of such a
//! group leaves no capture.

use crate::build::lines::Newline;
use crate::error::Result;
use crate::foreign::parser::Parser;
use crate::tree::{EmptyIteration, Expr, ExprKind, Repeat};
use crate::{Greed, Level};

/// Applies Java's rules to `repeat`, whose operand starts at `start`.
#[inline]
pub(super) fn with_rules(
    parser: &mut Parser<'_>,
    mut repeat: Repeat,
    start: usize,
) -> Result<Repeat> {
    let (text, span) = (parser.text, repeat.body.span.clone());
    let is_line_break = |expr: &Expr| &text[expr.span.clone()] == r"\R";
    let is_operand = span.start == start;
    if is_operand && is_line_break(&repeat.body) {
        repeat.body = parser.builder.line_break(Newline::Any, &span)?;
        return Ok(repeat);
    }
    let is_atomic = match repeat.greed {
        Greed::Possessive => repeat.min > 1 && repeat.body.as_step().is_none(),
        _ if (repeat.min, repeat.max) == (0, Some(1)) => false,
        _ if has_choice(&repeat.body, &is_line_break) => {
            repeat.empty_iteration = EmptyIteration::EndsAnyLoop;
            false
        }
        greed => {
            if greed == Greed::Lazy
                || is_operand && matches!(repeat.body.kind, ExprKind::Capture(..))
            {
                repeat.empty_iteration = EmptyIteration::Fails;
            }
            repeat.body.descendants().any(is_line_break)
        }
    };
    if is_atomic {
        repeat.body = Expr::atomic(repeat.body, &span);
    }
    Ok(repeat)
}

/// Whether Java sees more than one way to match `expr`. It looks into no lookaround, and no `\R`.
#[inline]
fn has_choice(expr: &Expr, is_line_break: &dyn Fn(&Expr) -> bool) -> bool {
    match &expr.kind {
        ExprKind::Alternation(_) => !is_line_break(expr),
        ExprKind::Class(class) => class.level() == Level::Cluster,
        ExprKind::Concat(parts) => parts.iter().any(|part| has_choice(part, is_line_break)),
        ExprKind::Repeat(repeat) => {
            repeat.max != Some(repeat.min) || has_choice(&repeat.body, is_line_break)
        }
        ExprKind::Capture(_, body) | ExprKind::Atomic(body) => has_choice(body, is_line_break),
        _ => false,
    }
}
