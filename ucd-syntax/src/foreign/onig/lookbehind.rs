//! What Oniguruma and Ruby allow in a lookbehind, and how they match one.
//!
//! Both step back and then match forwards. If each top-level branch has a fixed length, the branches are
//! tried in turn. Ruby allows nothing else. Oniguruma then tries all the branches from the nearest start
//! before it goes on to the next, and lets none consume anything past the position.

use std::ops::Range;

use super::Onig;
use crate::error::Result;
use crate::foreign::parser::Parser;
use crate::tree::{Direction, Directive, Enclosure, Expr, ExprKind, Lookaround, Shape};
use crate::{Error, Greed};

/// The most characters that Oniguruma steps back, unless there is no bound at all.
const LONGEST: u32 = 65_535;
const CAPTURE_IN_NEGATIVE: &str = "capturing group in a negative lookbehind";

impl Onig {
    #[inline]
    pub(super) fn build_lookbehind(
        self,
        parser: &mut Parser<'_>,
        around: Lookaround,
        body: Expr,
        span: &Range<usize>,
    ) -> Result<Expr> {
        // These two are built from lookaheads, which could see past the end of the lookbehind.
        let is_built = |it: &&Expr| {
            matches!(it.kind, ExprKind::Around(Lookaround { side: Direction::Forward, .. }, _))
                && !["(?=", "(?!"]
                    .iter()
                    .any(|opening| parser.text[it.span.clone()].starts_with(opening))
        };
        if let Some(built) = body.descendants().find(is_built).filter(|_| self == Self::Oniguruma) {
            let construct = "an absent function, or a pattern as a condition, in a lookbehind";
            return Err(Error::unsupported(
                built.span.clone(),
                construct,
                "move it out of the lookbehind",
            ));
        }
        if let Some((what, place)) = body
            .descendants()
            .find_map(|it| Some((self.forbidden(it, around, parser.text)?, &it.span)))
        {
            let message = format!(
                "{} allows no {what}; move it out of the lookbehind",
                parser.grammar.name()
            );
            let error = Error::syntax(place.clone(), message);
            // In Ruby, a name further on can yet show that a plain group captures nothing.
            if what != CAPTURE_IN_NEGATIVE {
                return Err(error);
            }
            parser.builder.groups.tentative_error.get_or_insert(error);
        }
        let Shape { shortest, longest, takes_clusters, .. } = body.shape;
        let varies = takes_clusters
            || body.branches().iter().any(|it| it.shape.shortest != it.shape.longest);
        let complaint = match self {
            Self::Ruby => varies.then_some("Ruby needs each top-level branch of a lookbehind to have a fixed length; write a branch for each length"),
            Self::Oniguruma => (shortest > LONGEST || longest > LONGEST && longest != Shape::UNBOUNDED)
                .then_some("Oniguruma looks behind 65535 characters at most; use a smaller count, or none"),
        };
        if let Some(complaint) = complaint {
            // The lookbehind may call a group whose length only a later pass knows.
            parser
                .builder
                .groups
                .tentative_error
                .get_or_insert_with(|| Error::syntax(span.clone(), complaint));
        }
        let could_overshoot = varies && could_overshoot(&body, 0);
        let body = if varies { body.into_one_branch() } else { body };
        let lookbehind = Expr::around(around.as_if_read_forwards(body.shape), body, span);
        if !could_overshoot {
            return Ok(lookbehind);
        }
        let limited =
            Expr::concat(vec![Expr::directive(Directive::EndRange, span), lookbehind], span);
        Ok(Expr::enclosed(Enclosure::Range, limited, span))
    }

    /// Names the construct `expr`, if the engine does not allow it inside the lookbehind `outer`.
    #[inline]
    fn forbidden(self, expr: &Expr, outer: Lookaround, pattern: &str) -> Option<&'static str> {
        Some(match &expr.kind {
            ExprKind::Around(Lookaround { side: Direction::Forward, .. }, _) => {
                "lookahead or absent function in a lookbehind"
            }
            ExprKind::Look(_) if matches!(&pattern[expr.span.clone()], r"\z" | r"\Z") => {
                r"`\z` or `\Z` in a lookbehind"
            }
            ExprKind::Capture(..) if outer.negated => CAPTURE_IN_NEGATIVE,
            ExprKind::Around(inner, _)
                if self == Self::Oniguruma && inner.negated && !outer.negated =>
            {
                "negative lookbehind in a positive one"
            }
            _ if self == Self::Oniguruma => return None,
            ExprKind::Backreference(_) | ExprKind::Conditional(_) => {
                "backreference or conditional in a lookbehind"
            }
            _ if never_gives_back(expr) => "atomic group or possessive quantifier in a lookbehind",
            ExprKind::Repeat(it) if it.max != Some(it.min) && expr.shape.longest == 0 => {
                "range of counts in a lookbehind"
            }
            _ => return None,
        })
    }
}

#[inline]
fn never_gives_back(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Repeat(repeat) => repeat.greed == Greed::Possessive,
        kind => matches!(kind, ExprKind::Atomic(_)),
    }
}

/// Returns whether it matters that an atomic part of `expr` could run past the end of the lookbehind, if at
/// least `required_after` characters must follow `expr` there. A run of one class that gets so far fails
/// either way if more must follow it.
#[inline]
fn could_overshoot(expr: &Expr, required_after: u32) -> bool {
    match &expr.kind {
        ExprKind::Repeat(run) if run.body.as_step().is_some() => {
            never_gives_back(expr) && required_after == 0
        }
        _ if never_gives_back(expr) => expr.shape.shortest != expr.shape.longest,
        ExprKind::Concat(parts) => {
            let mut required = required_after;
            parts.iter().rev().any(|part| {
                let after = required;
                required = required.saturating_add(part.shape.shortest);
                could_overshoot(part, after)
            })
        }
        ExprKind::Alternation(branches) => {
            branches.iter().any(|it| could_overshoot(it, required_after))
        }
        ExprKind::Repeat(repeat) => could_overshoot(&repeat.body, required_after),
        ExprKind::Capture(_, body) => could_overshoot(body, required_after),
        ExprKind::Around(..) => false,
        _ => expr.descendants().any(never_gives_back),
    }
}
