//! Rewrites the assertions about lines: multi-line `^` and `$`, `\Z`, and the CR LF rule of `\R`.
//!
//! Java's `$` does not match between a final CR and LF, and seeing that CR takes lookbehind. For a
//! target without lookbehind, a *probe* looks ahead from wherever the CR can be consumed, and
//! captures the LF. The `$` then fails if the rest of the text is what a probe captured:
//!
//! ```text
//! \r$  becomes  (?=(?:\r(\n)$)?)\r(?=…$)(?!(?!$)\1$)
//! ```

use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::Direction::{self, Backward, Forward};
use ucd_syntax::tree::{Expr, ExprKind, LineEnds};

use super::place::Neighbors;
use super::rewriter::Rewriter;
use super::source::{members, scalars};
use crate::pattern::{GroupId, Term};
use crate::targets::{Assertion, Crlf, Feature, KnownSet, Lookbehind};
use crate::util::{Result, Span, chars_set, is_subset};
use crate::{Difference, Extent, texts};

#[inline]
fn crlf_of(ends: LineEnds) -> Crlf {
    if ends.joins_crlf { Crlf::Joined } else { Crlf::Split }
}

impl<'t> Rewriter<'t> {
    /// Rewrites a multi-line `^`, for which `side` is `Backward`, or a multi-line `$`.
    #[inline]
    pub(super) fn line_edge(
        &mut self,
        ends: LineEnds,
        side: Direction,
        span: &Span,
    ) -> Result<Term> {
        let (assertion, anchor, half) = match side {
            Backward => (Assertion::LineStart(crlf_of(ends)), "^", '\r'),
            Forward => (Assertion::LineEnd(crlf_of(ends)), "$", '\n'),
        };
        // The assertion is redundant beside a line terminator that cannot be half of a CR LF.
        let (tree, beside) = (self.tree, self.place.neighbors(side));
        let ends_line = |expr: &&Expr| {
            let Some(set) = members(tree, expr) else { return false };
            is_subset(&set, scalars(tree, ends.scalars)) && !(ends.joins_crlf && set.contains(half))
        };
        if beside.are_known() && beside.sets.iter().all(ends_line) {
            return Ok(Term::EMPTY);
        }
        if self.plan.multi_line {
            return Ok(Term::Look(assertion, anchor));
        }
        if let Some(term) = self.built_in(assertion, ends.scalars) {
            return Ok(term);
        }
        // Before a character, it makes no difference whether a line starts at the very end.
        if side == Backward
            && !ends.joins_crlf
            && self.place.neighbors(Forward).are_characters()
            && let Some(term) = self.built_in(Assertion::InnerLineStart, ends.scalars)
        {
            return Ok(term);
        }
        let edge = if side == Backward {
            self.text_start().or(self.neighbor(ends.scalars, Backward, false, span)?)
        } else {
            self.need_lookahead(span)?;
            self.class(ends.scalars, span)?.or(self.text_end()).ahead()
        };
        Ok(if ends.joins_crlf { edge.then(self.not_inside_crlf(span)?) } else { edge })
    }

    /// Returns the target's own spelling of `expr`, if that is a `^` which does not hold at the very end.
    #[inline]
    pub(super) fn inner_line_start(&mut self, expr: &Expr) -> Option<Term> {
        out_of_line(move || {
            let ends = texts::inner_line_start(expr).filter(|ends| !ends.joins_crlf)?;
            self.built_in(Assertion::InnerLineStart, ends.scalars)
        })
    }

    /// Rewrites `\Z`, which matches at the end of the text and before a final line terminator.
    #[inline]
    pub(super) fn last_line_end(&mut self, ends: LineEnds, span: &Span) -> Result<Term> {
        if self.place.neighbors(Forward).are_text_edge() {
            return Ok(Term::EMPTY);
        }
        if let Some(term) = self.built_in(Assertion::LastLineEnd(crlf_of(ends)), ends.scalars) {
            return Ok(term);
        }
        self.need_lookahead(span)?;
        let single = self.class(ends.scalars, span)?;
        let (terminator, guard) = match self.target.lookbehind {
            _ if !ends.joins_crlf => (single, Term::EMPTY),
            Lookbehind::None => (self.sets.crlf().or(single), self.not_inside_final_crlf(span)?),
            _ => (self.sets.crlf().or(single), self.not_inside_crlf(span)?),
        };
        Ok(terminator.optional().then(self.text_end()).ahead().then(guard))
    }

    /// Returns the neighbors that can consume `c`.
    #[inline]
    fn consumers(&self, beside: &Neighbors<'t>, c: char) -> Vec<&'t Expr> {
        let mut all = [&beside.sets[..], &beside.references].concat();
        all.retain(|expr| match &expr.kind {
            ExprKind::Backreference(it) => self.captures.may_contain(it, &chars_set(&[c])),
            _ => members(self.tree, expr).is_some_and(|set| set.contains(c)),
        });
        all
    }

    #[inline]
    pub(super) fn not_inside_crlf(&mut self, span: &Span) -> Result<Term> {
        for (side, half) in [(Backward, '\r'), (Forward, '\n')] {
            let beside = self.place.neighbors(side);
            if !beside.unknown && !beside.match_edge && self.consumers(&beside, half).is_empty() {
                return Ok(Term::EMPTY);
            }
        }
        self.need_lookahead(span)?;
        let cr = self.sets.literal('\r');
        Ok(self.lookbehind(cr, false, span)?.then(self.sets.literal('\n')).not_ahead())
    }

    /// Rewrites a class that may not stop between CR and LF, as in the second branch of `\R`.
    #[inline]
    pub(super) fn whole_line_end(&mut self, class: &'t Expr) -> Option<Result<Term>> {
        let set = members(self.tree, class).filter(|set| set.contains('\r'))?;
        if self.target.has(Feature::Lookahead) {
            return Some(self.term(class).map(|term| self.sets.crlf().not_ahead().then(term)));
        }
        // After a CR, the regex crate's `(?Rm:^)` fails exactly if an LF follows.
        let line_start = (Assertion::LineStart(Crlf::Joined), KnownSet::CrOrLf);
        let (.., text) = self.target.assertions.iter().find(|it| (it.0, it.1) == line_start)?;
        let cr = self.sets.literal('\r').then(Term::Look(line_start.0, text));
        Some(Ok(self.sets.one_of(&set.difference(&chars_set(&['\r']))).or(cr)))
    }

    /// Asserts, by means of probes, that the position is not between a final CR and LF.
    #[inline]
    fn not_inside_final_crlf(&mut self, span: &Span) -> Result<Term> {
        let (before, after) = (self.place.neighbors(Backward), self.place.neighbors(Forward));
        let consumers = self.consumers(&before, '\r');
        let may_consume_lf = !self.consumers(&after, '\n').is_empty();
        if after.are_characters() && !may_consume_lf {
            return Ok(Term::EMPTY);
        }
        // No probe sees a CR that lies before the match. That is harmless if a match that starts
        // before the CR would win, which it does unless something can tell the two places apart.
        let tells_apart = before.asserts
            || before.has_atomic && !consumers.is_empty()
            || after.unknown
            || after.asserts
            || after.has_atomic
            || !after.match_edge && may_consume_lf;
        if (before.match_edge || before.unknown)
            && tells_apart
            && self.plan.extent == Extent::Search
        {
            self.report.warn(Difference::StartInsideLineEnd, span);
        }
        // A new iteration would clear a probe before a class, and a call would copy it. One probe at
        // the start of the pattern then scans the whole text instead.
        let can_probe_each = self.place.loops.is_empty()
            && !self.captures.has_calls
            && consumers.iter().all(|expr| members(self.tree, expr).is_some());
        let mut probes = Vec::new();
        if before.unknown || !consumers.is_empty() && !can_probe_each {
            let id = self.needs.leading_probe.get_or_insert_with(|| self.captures.add_group());
            probes.push(Term::Reference(*id));
        } else {
            for expr in consumers {
                let id = self.needs.probes.entry(expr).or_insert(self.captures.add_group());
                probes.push(Term::Reference(*id));
            }
        }
        self.report.spend(probes.len(), span)?;
        if probes.is_empty() {
            return Ok(Term::EMPTY);
        }
        let what = "this assertion where a CR can precede it";
        self.need(Feature::Backreference, span, what, r"write `\z` for the end of the text")?;
        Ok(self.text_end().not_ahead().then(Term::choice(probes)).then(self.text_end()).not_ahead())
    }

    /// Returns a lookahead that always matches, and captures a final LF if `path` and a CR reach it.
    #[inline]
    fn probe(&mut self, path: Term, id: GroupId) -> Term {
        let crlf = self.sets.literal('\r').then(self.sets.literal('\n').captured(id));
        path.then(crlf).then(self.text_end()).optional().ahead()
    }

    #[inline]
    pub(super) fn probe_before(&mut self, expr: &Expr) -> Term {
        let id = self.needs.probes.get(&std::ptr::from_ref(expr)).copied();
        id.map_or(Term::EMPTY, |id| self.probe(Term::EMPTY, id))
    }

    #[inline]
    pub(super) fn leading_probe(&mut self) -> Term {
        let Some(id) = self.needs.leading_probe else { return Term::EMPTY };
        let any_text = self.sets.anything().between(0, None);
        self.probe(any_text, id)
    }
}
