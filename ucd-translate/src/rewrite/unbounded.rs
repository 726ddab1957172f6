//! Rewrites a lookbehind of unbounded length for an engine that has only bounded ones.
//!
//! An engine with calls can walk backwards by recursion. The body is taken apart from left to right, and
//! each part gets a test that must hold at its start: that the parts before it end there. A loop becomes a
//! group that steps back over one iteration and calls itself:
//!
//! ```text
//! (?<=no\s*)  becomes  (?=(?1))  with  (?(DEFINE)((?<=no)|(?<=(?=(?1))\s)))
//! ```
//!
//! That tells only whether the body matches, so it must have no groups and nothing atomic. Java has no
//! calls, but takes a very large bound.

use ucd_syntax::Greed;

use super::lookbehind::SHORT;
use super::rewriter::Rewriter;
use crate::pattern::{Group, Quantifier, Term};
use crate::targets::Fault;
use crate::util::{Result, Span};

/// The longest run of one class in a lookbehind for Java, as the warning of [`Fault::UnboundedLookbehind`] says.
const LONGEST_RUN: u32 = 1_000_000;
/// The most parts that a body may have once its counts are written out. Each nests the test once more.
const MOST_PARTS: usize = 100;
/// A test of up to this many terms is copied where it is needed twice, and a larger one is called.
const COPIED: usize = 8;

impl Rewriter<'_> {
    /// Returns a term that consumes nothing, and holds where a match of `body` ends.
    #[inline]
    pub(super) fn walk_back(&mut self, body: Term, span: &Span) -> Result<Term> {
        let is_plain = |term: &Term| match term {
            Term::Repeat(_, count) => count.greed != Greed::Possessive,
            Term::Group(group, _) => matches!(group, Group::Around { .. }),
            term => {
                matches!(term, Term::Set(_) | Term::Look(..) | Term::Sequence(_) | Term::Choice(_))
            }
        };
        if body.any(&|term| !is_plain(term)) {
            return Err(self.unfit_lookbehind(span));
        }
        let test = self
            .after(Term::EMPTY, &body, &mut { MOST_PARTS })
            .ok_or_else(|| self.unfit_lookbehind(span))?;
        self.report.spend(test.count(), span).map(|()| test)
    }

    /// Returns a test that holds after `part`, if `test` holds before it.
    #[inline]
    fn after(&mut self, test: Term, part: &Term, parts_left: &mut usize) -> Option<Term> {
        *parts_left = parts_left.checked_sub(1)?;
        match (part, part.fixed_length()) {
            (_, Some(0)) => Some(test.then(part.clone())),
            (_, Some(length)) => (length <= SHORT).then(|| test.then(part.clone()).behind()),
            (Term::Sequence(parts), _) => {
                let are_fixed =
                    |a: &Term, b: &Term| a.fixed_length().and(b.fixed_length()).is_some();
                let mut chunks = parts.chunk_by(are_fixed).map(|it| Term::sequence(it.to_vec()));
                chunks.try_fold(test, |test, chunk| self.after(test, &chunk, parts_left))
            }
            (Term::Choice(branches), _) => {
                let test = self.shared(test);
                let each = branches.iter().map(|it| self.after(test.clone(), it, parts_left));
                each.collect::<Option<_>>().map(Term::choice)
            }
            (Term::Repeat(body, Quantifier { min, max, .. }), _) => {
                let mut test =
                    (0..*min).try_fold(test, |test, _| self.after(test, body, parts_left))?;
                if let Some(max) = max {
                    for _ in *min..*max {
                        test = self.shared(test);
                        test = test.clone().or(self.after(test, body, parts_left)?);
                    }
                    return Some(test);
                }
                // An iteration that can be empty would recurse without end.
                let id = (body.lengths().0 > 0).then(|| self.captures.add_group())?;
                let call = Term::Call(id, Vec::new()).ahead();
                let again = self.after(call.clone(), body, parts_left)?;
                self.needs.subroutines.push(test.or(again).captured(id));
                Some(call)
            }
            _ => None,
        }
    }

    /// Returns `test`, or a call to it, in a form that is cheap to write twice.
    #[inline]
    fn shared(&mut self, test: Term) -> Term {
        if test.count() <= COPIED {
            return test;
        }
        let id = self.captures.add_group();
        self.needs.subroutines.push(test.captured(id));
        Term::Call(id, Vec::new()).ahead()
    }

    /// Gives each unbounded run of a class in `body` a very large bound, and warns of that.
    #[inline]
    pub(super) fn bound_runs(&mut self, body: &mut Term, span: &Span) {
        let is_run = body.as_run().is_some();
        match body {
            Term::Repeat(_, count) if is_run && count.max.is_none() => {
                count.max = Some(LONGEST_RUN.max(count.min));
                self.report.warn_of_fault(Fault::UnboundedLookbehind, span);
            }
            _ if body.is_lookaround() => {}
            _ => body.children_mut().iter_mut().for_each(|child| self.bound_runs(child, span)),
        }
    }
}
