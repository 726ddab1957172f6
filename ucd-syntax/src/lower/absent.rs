//! Lowers Oniguruma's absent functions.

use std::ops::Range;

use super::Lowering;
use crate::ast::{Node, NodeKind};
use crate::build::absent::Scan;
use crate::error::Result;
use crate::tree::{Directive, Expr};

impl Lowering<'_> {
    /// Lowers `(?~absent)`.
    #[inline(never)]
    pub(super) fn absent_repeater(&mut self, absent: &Node, span: &Range<usize>) -> Result<Expr> {
        Ok(self.scan(absent, span)?.repeater(span))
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
        let scan = self.scan(absent, span)?;
        Ok(match within {
            Some(within) => scan.expression(self.node(within)?, span),
            None => scan.stopper(span),
        })
    }

    fn scan(&mut self, absent: &Node, span: &Range<usize>) -> Result<Scan> {
        let any = Expr::class(self.builtin(ucd_tables::Class::ANY, span)?, span);
        self.builder.groups.lookaround_depth += 1;
        let absent = self.node(absent)?;
        self.builder.groups.lookaround_depth -= 1;
        Ok(Scan { absent, any })
    }
}
