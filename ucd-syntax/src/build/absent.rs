//! Builds Oniguruma's absent functions.
//!
//! Each is built on one scan, `(?:(?!absent)\X)*`, which runs up to the first place where `absent` matches.
//! The absent repeater is that scan. The absent stopper runs it in a lookahead, and ends the *range* there:
//! the part of the text that may be consumed. The absent expression is a stopper whose range is restored
//! after its second part.

use std::ops::Range;

use crate::Greed;
use crate::tree::{Direction, Directive, Enclosure, Expr, Lookaround, Repeat};

/// The operands of a scan: the pattern that must not match, and a node that takes any one character.
pub(crate) struct Scan {
    pub(crate) absent: Expr,
    pub(crate) any: Expr,
}

impl Scan {
    /// Builds `(?~absent)`.
    pub(crate) fn repeater(self, span: &Range<usize>) -> Expr {
        self.repeated(Greed::Greedy, span)
    }

    /// Builds `(?~|absent)`.
    pub(crate) fn stopper(self, span: &Range<usize>) -> Expr {
        let parts = vec![
            self.repeated(Greed::Possessive, span),
            Expr::directive(Directive::EndRange, span),
        ];
        Expr::around(Lookaround::new(Direction::Forward), Expr::concat(parts, span), span)
    }

    /// Builds `(?~|absent|within)`.
    pub(crate) fn expression(self, within: Expr, span: &Range<usize>) -> Expr {
        Expr::enclosed(Enclosure::Range, Expr::concat(vec![self.stopper(span), within], span), span)
    }

    fn repeated(self, greed: Greed, span: &Range<usize>) -> Expr {
        let not_here = Lookaround { negated: true, ..Lookaround::new(Direction::Forward) };
        let step = Expr::concat(vec![Expr::around(not_here, self.absent, span), self.any], span);
        Repeat::new(step, 0, None, greed).into_expr(span)
    }
}
