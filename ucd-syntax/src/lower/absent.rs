//! Lowers Oniguruma's absent functions.
//!
//! Each is built on one scan, `(?:(?!absent)\X)*`, which runs up to the first place where `absent` matches.
//! The absent repeater is that scan. The absent stopper runs it in a lookahead, and ends the *range* there:
//! the part of the text that may be consumed. The absent expression is a stopper whose range is restored
//! after its second part.

use std::ops::Range;

use super::Lowering;
use crate::Greed;
use crate::ast::{Node, NodeKind};
use crate::error::Result;
use crate::tree::{Direction, Directive, Enclosure, Expr, Lookaround, Repeat};

impl Lowering<'_> {
    /// Lowers `(?~absent)`.
    #[inline(never)]
    pub(super) fn absent_repeater(&mut self, absent: &Node, span: &Range<usize>) -> Result<Expr> {
        self.scan(absent, Greed::Greedy, span)
    }

    /// Lowers `(?~|absent|expr)`, `(?~|absent)` and `(?~|)`.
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
        let any = Expr::class(self.builtin(ucd_tables::Class::ANY, span)?, span);
        self.builder.groups.lookaround_depth += 1;
        let absent = self.node(absent)?;
        self.builder.groups.lookaround_depth -= 1;
        let not_here = Lookaround { negated: true, ..Lookaround::new(Direction::Forward) };
        let step = Expr::concat(vec![Expr::around(not_here, absent, span), any], span);
        Ok(Repeat::new(step, 0, None, greed).into_expr(span))
    }
}
