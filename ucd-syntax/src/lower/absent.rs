//! Lowers Oniguruma's absent functions.
//!
//! Each stands on one scan, `(?:(?!absent)\X)*`, which runs up to the first place where `absent`
//! matches. The repeater is that scan. The stopper runs it in a lookahead, and ends the *range* there:
//! the part of the text that may be consumed. The expression is a stopper whose range is put back
//! after its second part.

use std::ops::Range;

use super::{Lowering, Result};
use crate::Greed;
use crate::ast::{Node, NodeKind};
use crate::tree::{Direction, Directive, Enclosure, Expr, ExprKind, Lookaround, Repeat};

impl Lowering<'_, '_> {
    /// `(?~absent)`
    #[inline(never)]
    pub(super) fn absent_repeater(&mut self, absent: &Node, span: &Range<usize>) -> Result<Expr> {
        self.scan(absent, Greed::Greedy, span)
    }

    /// `(?~|absent|expr)`, `(?~|absent)` and `(?~|)`.
    #[inline(never)]
    pub(super) fn absent_range(&mut self, body: &Node, span: &Range<usize>) -> Result<Expr> {
        let (absent, within) = match &body.kind {
            NodeKind::Alternation(parts) => (&parts[0], parts.get(1)),
            _ if body.items().is_empty() => {
                return Ok(Expr::directive(Directive::ClearRange, span));
            }
            _ => (body, None),
        };
        let scan = self.scan(absent, Greed::Possessive, span)?;
        let scan = Expr::concat(vec![scan, Expr::directive(Directive::EndRange, span)], span);
        let stopper = Expr::around(Lookaround::new(Direction::Forward), scan, span);
        let Some(within) = within else { return Ok(stopper) };
        let body = Expr::concat(vec![stopper, self.node(within)?], span);
        Ok(Expr::enclosed(Enclosure::Range, body, span))
    }

    fn scan(&mut self, absent: &Node, greed: Greed, span: &Range<usize>) -> Result<Expr> {
        let any = Expr::new(ExprKind::Class(self.builtin(ucd_tables::Class::ANY, span)?), span);
        self.lookaround_depth += 1;
        let absent = self.node(absent)?;
        self.lookaround_depth -= 1;
        let not_here = Lookaround { negated: true, ..Lookaround::new(Direction::Forward) };
        let step = Expr::concat(vec![Expr::around(not_here, absent, span), any], span);
        Ok(Repeat::new(step, 0, None, greed).into_expr(span))
    }
}
