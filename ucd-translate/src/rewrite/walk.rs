//! Dispatches on each node of the source, and rewrites sequences, alternations and characters.
//!
//! The methods that [`Rewriter::term`] calls are `#[inline(never)]`, here and in the other files,
//! so that each level of nesting puts only its own construct's frame on the stack.

use ucd_syntax::Level;
use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::{ClassId, Direction, Expr, ExprKind, Look, Members, Origin};

use super::place::Frame;
use super::rewriter::{Rewriter, cluster_level};
use super::source::Stopper;
use crate::Sets;
use crate::pattern::{Effect, Group, Term};
use crate::targets::Feature;
use crate::util::{Result, SURROGATES, Span, is_subset, range_set};

impl<'t> Rewriter<'t> {
    #[inline]
    pub(super) fn term(&mut self, expr: &'t Expr) -> Result<Term> {
        let span = &expr.span;
        match &expr.kind {
            ExprKind::Char(_) | ExprKind::Class(_) => self.character(expr),
            ExprKind::Look(look) => self.look(*look, span).map(|term| self.past_range(term)),
            ExprKind::Concat(parts) => {
                self.inner_line_start(expr).map_or_else(|| self.sequence(parts), Ok)
            }
            ExprKind::Alternation(branches) => self.alternation(branches),
            ExprKind::Repeat(repeat) => self.repeat(repeat, span),
            ExprKind::Capture(number, body) => self.capture(*number, body, expr),
            ExprKind::Atomic(body) => self.atomic_group(body, span),
            ExprKind::Around(around, body) => match Stopper::of(expr) {
                Some(stopper) => self.stopper(stopper, span),
                None if self.keeps_lookbehind(*around, body) => self.verbatim(*around, body, span),
                None => self.lookaround(*around, body, span),
            },
            ExprKind::Backreference(reference) => self.backreference(reference, span),
            ExprKind::Call(number) => self.call(*number, expr),
            ExprKind::Conditional(conditional) => self.conditional(conditional, span),
            _ => self.directive(expr),
        }
    }

    #[inline]
    pub(super) fn within(&mut self, frame: Frame<'t>, expr: &'t Expr) -> Result<Term> {
        self.place.frames.push(frame);
        let term = self.term(expr);
        self.place.frames.pop();
        term
    }

    /// Rewrites a part that a match can skip, so that its groups may be unset after it.
    #[inline]
    pub(super) fn skippable(&mut self, frame: Option<Frame<'t>>, expr: &'t Expr) -> Result<Term> {
        let mark = self.captures.mark();
        let term = if let Some(frame) = frame { self.within(frame, expr) } else { self.term(expr) };
        self.captures.forget_since(mark);
        term
    }

    /// Visits the parts in the order in which the source matches them, to know what has captured.
    #[inline]
    fn sequence(&mut self, parts: &'t [Expr]) -> Result<Term> {
        out_of_line(move || {
            let mut terms = Vec::with_capacity(parts.len());
            if self.place.reading.source == Direction::Backward {
                for (index, part) in parts.iter().enumerate().rev() {
                    terms.push(self.within(Frame::Part(parts, index), part)?);
                }
                terms.reverse();
                return Ok(Term::sequence(terms));
            }
            let is_plain = !self.tree.root.shape.runs_as_written && !self.captures.keeps_calls;
            let mut index = 0;
            while let Some(part) = parts.get(index) {
                let pair = parts.get(index + 1).and_then(|next| self.pair(part, next));
                let taken = if pair.is_some() { 2 } else { 1 };
                terms.push(pair.unwrap_or_else(|| self.within(Frame::Part(parts, index), part))?);
                index += taken;
                if is_plain && terms.last().is_some_and(Term::is_nothing) {
                    // The rest is unreachable, so the target need not be able to express it.
                    terms.retain(Term::has_captures);
                    terms.push(self.sets.nothing());
                    break;
                }
            }
            Ok(Term::sequence(terms))
        })
    }

    /// Rewrites two adjacent nodes that the target spells as one construct, such as `(*PRUNE:name)`.
    #[inline]
    fn pair(&mut self, first: &'t Expr, second: &Expr) -> Option<Result<Term>> {
        out_of_line(move || {
            match (&first.kind, &second.kind) {
                // These forms use lookahead, which cannot see past a stopper's range.
                (_, ExprKind::Look(_)) if self.plan.has_stopper => None,
                (ExprKind::Look(first), ExprKind::Look(second)) => {
                    self.word_edge(*first, *second).map(Ok)
                }
                (_, ExprKind::Look(Look::NotInsideLineEnd)) => self.whole_line_end(first),
                _ => self.named_verb(first, second),
            }
        })
    }

    #[inline]
    fn alternation(&mut self, branches: &'t [Expr]) -> Result<Term> {
        out_of_line(move || {
            let mut terms = Vec::with_capacity(branches.len());
            for branch in branches {
                terms.push(self.skippable(None, branch)?);
            }
            Ok(self.join_branches(terms))
        })
    }

    #[inline]
    fn join_branches(&self, mut terms: Vec<Term>) -> Term {
        out_of_line(move || {
            if self.resets_branches(&terms) {
                return Term::Choice(terms).inside(Group::BranchReset);
            }
            // Even a branch that never matches gives `(*THEN)` an alternation to act on.
            if self.may_have_verbs() {
                return Term::choice(terms);
            }
            if !terms.iter().all(Term::is_nothing) {
                terms.retain(|term| !term.is_nothing());
            }
            let only_asserts = |term: &Term| {
                term.fixed_length() == Some(0)
                    && !term.has_captures()
                    && !term.any(&|term| matches!(term, Term::Effect(_)))
            };
            if !terms.iter().any(Term::is_empty) {
                Term::choice(terms)
            } else if terms.iter().all(only_asserts) {
                // The empty branch always matches, and the others can only match the same.
                Term::EMPTY
            } else if self.target.spelling.is_minimal && !self.place.order_matters {
                terms.retain(|term| !term.is_empty());
                Term::choice(terms).optional()
            } else {
                Term::choice(terms)
            }
        })
    }

    /// Returns whether `branches` must go in a `(?|…)`, since two have a group of the same number.
    #[inline]
    pub(super) fn resets_branches(&self, branches: &[Term]) -> bool {
        self.target.has(Feature::BranchReset) && self.captures.are_shared_by(branches)
    }

    #[inline]
    fn may_have_verbs(&self) -> bool {
        self.tree.root.shape.runs_as_written && self.target.has(Feature::Verbs)
    }

    /// Returns a term that never matches. Where a verb could tell, it has no length.
    #[inline]
    pub(super) fn failure(&mut self) -> Term {
        if self.may_have_verbs() { Term::Effect(Effect::Fail) } else { self.sets.nothing() }
    }

    #[inline]
    fn character(&mut self, expr: &'t Expr) -> Result<Term> {
        out_of_line(move || {
            let span = &expr.span;
            let term = match expr.kind {
                ExprKind::Class(id) if id.level() == Level::Cluster => {
                    return self.cluster(id, span);
                }
                ExprKind::Class(id) => self.class(id, span)?,
                ExprKind::Char(c) => self.report.spend(1, span).map(|()| self.sets.literal(c))?,
                _ => Term::EMPTY,
            };
            Ok(self.probe_before(expr).then(term))
        })
    }

    #[inline]
    pub(super) fn class(&mut self, id: ClassId, span: &Span) -> Result<Term> {
        let class = &self.tree.classes[id.index()];
        let Members::Scalars(set) = &class.members else { return Err(cluster_level(span)) };
        let origin = if let Origin::Properties(named) = &class.origin { &named[..] } else { &[] };
        let written = self.sets.class(id, set, origin);
        self.report.spend(written.text.len(), span)?;
        Ok(Term::Set(written))
    }

    /// Rewrites a class of grapheme clusters, of which only `\X` can be translated.
    #[inline]
    fn cluster(&mut self, id: ClassId, span: &Span) -> Result<Term> {
        if !matches!(&self.tree.classes[id.index()].members, Members::Clusters(_, bounds)
            if is_subset(&bounds.certain.complement(), &range_set(SURROGATES)))
        {
            return Err(cluster_level(span));
        }
        if self.target.has(Feature::Cluster) && self.plan.sets == Sets::Named {
            return Ok(Term::Cluster);
        }
        if self.plan.has_stopper {
            let what = r"an expanded `\X` beside an absent function";
            return Err(self.unsupported(span, what, "do not expand it"));
        }
        let (cluster, mut bytes) = (self.sets.cluster(), 0);
        cluster
            .visit(&mut |term| bytes += if let Term::Set(set) = term { set.text.len() } else { 0 });
        self.report.spend(bytes, span)?;
        let (what, fix) = (r"`\X` before more of the pattern", "segment the text in code");
        self.atomic(cluster, span).map_err(|_| self.unsupported(span, what, fix))
    }
}
