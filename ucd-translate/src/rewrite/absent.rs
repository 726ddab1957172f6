//! Rewrites the constructs that narrow the text: Oniguruma's absent functions, and PCRE2's `(*scs:…)`.
//!
//! The tree stores these decomposed, as a lookahead with a directive inside. No engine can express
//! those pieces, so their shapes are recognized and written whole again. `(?~…)` needs none of
//! this, since it is a plain loop with a lookahead.

use ucd_syntax::Level;
use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::{Directive, Expr, ExprKind};

use super::place::Frame;
use super::rewriter::{Rewriter, cluster_level};
use super::source::Stopper;
use crate::pattern::{Effect, Group, Term};
use crate::targets::Feature;
use crate::util::{Result, Span};

impl<'t> Rewriter<'t> {
    /// Rewrites `(*scs:(groups)body)` or `(?~|absent|body)`, after which the range is restored.
    #[inline]
    pub(super) fn range(&mut self, enclosed: &'t Expr, span: &Span) -> Result<Term> {
        if let ExprKind::Around(_, scan) = &enclosed.kind
            && let [enter, body] = scan.parts()
            && let ExprKind::Directive(Directive::EnterCapture(groups)) = &enter.kind
        {
            self.need(Feature::Scan, span, "`(*scs:…)`", "match the group with a second pattern")?;
            let body = self.within(Frame::Detached, body)?;
            return Ok(Term::GroupList(groups.to_vec())
                .then(body)
                .inside(Group::Assertion("(*scs:")));
        }
        if let [stopper, body] = enclosed.parts()
            && let Some(stopper) = Stopper::of(stopper)
        {
            let absent = self.absent(stopper, span)?;
            return Ok(absent_expression(absent, self.within(Frame::Detached, body)?));
        }
        if let Some(absent) = ruby_absent(enclosed) {
            self.need(
                Feature::RubyAbsent,
                span,
                "an absent operator of varying length",
                "use lookahead",
            )?;
            return Ok(self.within(Frame::Detached, absent)?.inside(Group::Mode("(?~")));
        }
        let what = "an atomic part that the end of a lookbehind can cut short";
        Err(self.unsupported(span, what, "use a plain group or quantifier"))
    }

    #[inline]
    pub(super) fn stopper(&mut self, stopper: Stopper<'t>, span: &Span) -> Result<Term> {
        out_of_line(move || {
            let absent = self.absent(stopper, span)?;
            // An empty `(?~|)` would clear the range instead.
            let absent = if absent.is_empty() { Term::EMPTY_GROUP } else { absent };
            Ok(Term::Choice(vec![absent]).inside(Group::Assertion("(?~|")))
        })
    }

    /// Lets a lookaround that emulates an assertion see past the range, as the assertion does.
    #[inline]
    pub(super) fn past_range(&self, assertion: Term) -> Term {
        out_of_line(move || {
            if !self.plan.has_stopper || !assertion.any(&Term::is_lookaround) {
                return assertion;
            }
            // `(?~||…)` serves only to restore the range afterwards.
            absent_expression(Term::EMPTY, Term::Effect(Effect::ClearRange).then(assertion))
        })
    }

    #[inline]
    fn absent(&mut self, Stopper { absent, level }: Stopper<'t>, span: &Span) -> Result<Term> {
        self.need_absent(span)?;
        if level == Level::Cluster {
            return Err(cluster_level(span));
        }
        self.skippable(Some(Frame::Detached), absent)
    }

    #[inline]
    pub(super) fn need_absent(&self, span: &Span) -> Result<()> {
        self.need(Feature::Absent, span, "this absent function", "use `(?~…)` or lookahead")
    }
}

/// Returns `(?~|absent|body)`.
#[inline]
fn absent_expression(absent: Term, body: Term) -> Term {
    Term::Choice(vec![absent, body]).inside(Group::Mode("(?~|"))
}

/// Recognizes the inside of Ruby's `(?~absent)`, which the tree stores as `(?:(?=absent…)?+\O)*`.
#[inline]
fn ruby_absent(enclosed: &Expr) -> Option<&Expr> {
    let ExprKind::Repeat(run) = &enclosed.kind else { return None };
    let ExprKind::Repeat(narrow) = &run.body.parts().first()?.kind else { return None };
    let ExprKind::Around(_, ahead) = &narrow.body.kind else { return None };
    ahead.parts().first()
}
