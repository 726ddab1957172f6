//! Rewrites subroutine calls, in the way that the [plan](super::plan::Calls) has chosen.
//!
//! Engines have one of two rules. In Perl and PCRE2 a call undoes its captures when it returns. In
//! Oniguruma and Ruby they stay, and the called group captures too. A call that does not recurse can be
//! written out under either rule: without its groups, or with further copies of them.

use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::{Expr, ExprKind};

use super::place::Frame;
use super::plan::Calls;
use super::rewriter::Rewriter;
use super::source::contains;
use crate::Difference;
use crate::pattern::{Term, Test};
use crate::targets::Feature;
use crate::util::{Result, Span};

/// A call is inlined only this near the root, which bounds the recursion here.
const DEEPEST_INLINED_CALL: usize = 100;

impl<'t> Rewriter<'t> {
    /// Rewrites `call`, which is to the group `number`.
    #[inline]
    pub(super) fn call(&mut self, number: usize, call: &Expr) -> Result<Term> {
        out_of_line(move || {
            let (span, captures) = (&call.span, self.tree.groups[number].outlives_calls);
            self.report.spend(1, span)?;
            if self.plan.calls == Calls::Kept {
                if captures && self.target.has(Feature::Call) && self.tree.groups.len() > 1 {
                    self.report.warn(Difference::GroupInCall, span);
                }
                return Ok(Term::Call(number, Vec::new()));
            }
            let body = self.captures.bodies[number][0];
            // The groups that such a reference reads would be left out of the copy.
            if !captures && contains!(body, ExprKind::Backreference(_) | ExprKind::Conditional(_)) {
                let what = "this kind of call to a group that refers to other groups";
                return Err(self.unsupported(span, what, "write the group out"));
            }
            if self.plan.calls == Calls::ToDefinitions {
                let known = self.needs.definitions.iter().find(|it| it.0 == number).map(|it| it.1);
                let id = known.unwrap_or_else(|| self.captures.add_group());
                self.needs.definitions.extend(known.is_none().then_some((number, id)));
                return Ok(Term::Call(id, Vec::new()));
            }
            if self.place.inlined.contains(&number)
                || self.place.frames.len() + self.place.inlined.len() > DEEPEST_INLINED_CALL
            {
                return Err(self.unsupported(
                    span,
                    "recursion",
                    "write it out to the depth that is needed",
                ));
            }
            self.place.inlined.push(number);
            let term = if captures && number > 0 {
                self.capture(number, body, call)
            } else {
                self.term(body)
            };
            self.place.inlined.pop();
            term
        })
    }

    /// Returns the groups that are written only to be called, in a form that matches nothing itself.
    #[inline]
    pub(super) fn definitions(&mut self) -> Result<Term> {
        if let Some(span) =
            self.needs.definitions.first().and_then(|_| self.tree.endless_recursion())
        {
            let fix = "consume a character before the call, and give the group a branch without it";
            return Err(self.unsupported(&span, "a recursion that cannot end", fix));
        }
        let (mut all, mut index) = (Term::EMPTY, 0);
        // One definition can call another, and so add to the list.
        while let Some(&(number, id)) = self.needs.definitions.get(index) {
            self.place.inlined.push(number);
            let body = self.within(Frame::Detached, self.captures.bodies[number][0])?;
            self.place.inlined.pop();
            (all, index) = (all.then(body.captured(id).times(0)), index + 1);
        }
        let subroutines = Term::sequence(std::mem::take(&mut self.needs.subroutines));
        if !subroutines.is_empty() {
            all = all.then(Term::Conditional(Test::Never, vec![subroutines, Term::EMPTY]));
        }
        Ok(all)
    }

    /// Rewrites a `call` after which `groups` keep what they captured in it.
    #[inline]
    pub(super) fn call_returning(
        &mut self,
        groups: &[usize],
        call: &Expr,
        span: &Span,
    ) -> Result<Term> {
        match call.kind {
            ExprKind::Call(number)
                if self.target.has(Feature::ReturningCall) && !self.has_copies(groups) =>
            {
                self.report.spend(groups.len(), span).map(|()| Term::Call(number, groups.to_vec()))
            }
            _ => Err(self.unsupported(span, "a call that returns groups", "write the group out")),
        }
    }
}
