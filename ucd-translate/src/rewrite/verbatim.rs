//! Keeps a lookbehind as it is written, for the two targets whose order of attempts is known exactly.
//!
//! PCRE2 and the native engine take each top-level branch in turn, and match it forwards from each
//! start that its length allows. PCRE2 begins with the furthest start. The native engine begins
//! with the nearest, except in a non-atomic lookbehind, so there `(?=(?<*…))` has PCRE2's order.
//!
//! That order affects captures, verbs, callouts, and backtracking into the lookbehind. So a body
//! with any of those is not split by length, as `lookbehind` would do, and needs no warning.

use ucd_syntax::Level;
use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::{Direction, Expr, ExprKind, Lookaround};

use super::lookbehind::SHORT;
use super::place::{FORWARD, Frame};
use super::rewriter::Rewriter;
use super::source::{contains, order_has_effects, varies_in_length};
use crate::pattern::{Group, Term};
use crate::targets::{Fault, Feature, Lookbehind};
use crate::util::{Result, Span};

impl<'t> Rewriter<'t> {
    /// Returns whether a lookaround is a lookbehind that must stay as it is, and can.
    #[inline]
    pub(super) fn keeps_lookbehind(&self, around: Lookaround, body: &Expr) -> bool {
        if !self.target.has(Feature::Pcre2Controls)
            || (around.side, around.reading) != (Direction::Backward, Direction::Forward)
            || around.level != Level::Scalar
        {
            return false;
        }
        let order_matters =
            order_has_effects(around, body) || !around.negated && self.sets_groups(body);
        if self.target.lookbehind != Lookbehind::Short {
            return order_matters && self.keeps_clusters(body);
        }
        // The tree knows how long a backreference or a call is, but a term does not.
        let refers = contains!(body, ExprKind::Backreference(_) | ExprKind::Call(_));
        let varies = body.branches().iter().any(varies_in_length);
        let longest = if varies { SHORT } else { self.target.limits.count };
        (order_matters || refers)
            && (around.longest_first || !varies || !order_matters)
            && body.shape.longest <= longest
            && !body.shape.takes_clusters
    }

    #[inline]
    pub(super) fn verbatim(&mut self, it: Lookaround, body: &'t Expr, span: &Span) -> Result<Term> {
        out_of_line(move || {
            let Lookaround { side, negated, atomic, longest_first, .. } = it;
            let is_pcre2 = self.target.lookbehind == Lookbehind::Short;
            let outer = std::mem::replace(&mut self.place.reading, FORWARD);
            let mut branches = Vec::new();
            for branch in body.branches() {
                let term = self.skippable(Some(Frame::Detached), branch)?;
                // The native engine would take the branches of a lone group for top-level branches.
                let needs_padding = !is_pcre2
                    && matches!(term, Term::Choice(_) | Term::Group(Group::BranchReset, _))
                    && varies_in_length(branch);
                branches.push(if needs_padding { term.then(Term::EMPTY_GROUP) } else { term });
            }
            self.place.reading = outer;
            let varies = body.branches().iter().any(varies_in_length);
            let body = match self.resets_branches(&branches) {
                // To PCRE2 a branch reset is a single branch, with all their lengths.
                true if is_pcre2 => return Err(self.unfit_lookbehind(span)),
                true => Term::Choice(branches).inside(Group::BranchReset),
                false => Term::Choice(branches),
            };
            if varies {
                self.workarounds().check_varying_lookbehind(&body, span);
            }
            // Backtracking into the lookbehind moves the JIT's end of the text again, for all that follows.
            if varies && !atomic && self.target.has_fault(Fault::LookaheadInVaryingLookbehind) {
                self.report.warn_of_fault(Fault::LookaheadInVaryingLookbehind, span);
            }
            if atomic && (is_pcre2 || !varies || !longest_first) {
                return Ok(body.inside(Group::Around { side, negated }));
            }
            let non_atomic = body.inside(Group::Assertion("(?<*"));
            let side = Direction::Forward;
            Ok(if atomic { non_atomic.inside(Group::Around { side, negated }) } else { non_atomic })
        })
    }
}
