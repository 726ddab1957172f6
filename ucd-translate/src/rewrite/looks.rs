//! Rewrites anchors and word boundaries.
//!
//! An assertion is dropped if its [neighbors](super::place) decide it. Otherwise it is written as
//! the target's own if that uses the same characters, and is built from lookaround if not.

use ucd_syntax::Level;
use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::Direction::{self, Backward, Forward};
use ucd_syntax::tree::{ClassId, Look};
use ucd_tables::CharSet;

use super::rewriter::{Rewriter, cluster_level};
use super::source::{members, scalars};
use crate::Extent;
use crate::pattern::{Group, Term};
use crate::targets::{ASCII_ASSERTIONS, Answer, Assertion, Fault, Feature};
use crate::util::{Result, Span, is_subset, overlaps};

impl Rewriter<'_> {
    #[inline]
    pub(super) fn look(&mut self, look: Look, span: &Span) -> Result<Term> {
        out_of_line(move || match look {
            Look::TextStart => self.text_edge(Backward, span),
            Look::TextEnd => self.text_edge(Forward, span),
            Look::SearchStart => self.search_start(span),
            Look::LineStart(ends) => self.line_edge(ends, Backward, span),
            Look::LineEnd(ends) => self.line_edge(ends, Forward, span),
            Look::LastLineEnd(ends) => self.last_line_end(ends, span),
            Look::NotInsideLineEnd => self.not_inside_crlf(span),
            Look::SimpleWord { word, negated } if word.level() == Level::Scalar => {
                self.word_boundary(word, negated, span)
            }
            Look::WordWithMarks { word, negated } => self.java_boundary(word, negated, span),
            Look::Neighbor { class, side, negated } if class.level() == Level::Scalar => {
                match self.is_beside(scalars(self.tree, class), side) {
                    Some(is_there) => Ok(self.decided(is_there != negated)),
                    None => self.neighbor(class, side, negated, span),
                }
            }
            _ => Err(cluster_level(span)),
        })
    }

    #[inline]
    pub(super) fn text_start(&self) -> Term {
        Term::Look(Assertion::TextStart, self.target.text_start)
    }

    #[inline]
    pub(super) fn text_end(&self) -> Term {
        let anchor = Term::Look(Assertion::TextEnd, self.target.text_end);
        if self.plan.multi_line { Term::NOTHING_AHEAD } else { anchor }
    }

    /// Returns the assertion that fails inside a surrogate pair, if the target has one.
    #[inline]
    pub(super) fn outside_pair(&self) -> Term {
        let needed = self.target.outside_pair.filter(|_| self.sets.texts.have_surrogates());
        needed.map_or(Term::EMPTY, |text| Term::Look(Assertion::OutsidePair, text))
    }

    #[inline]
    fn decided(&mut self, holds: bool) -> Term {
        if holds { Term::EMPTY } else { self.failure() }
    }

    #[inline]
    fn text_edge(&mut self, side: Direction, span: &Span) -> Result<Term> {
        let beyond = self.place.neighbors(side);
        // A target with lookahead spells the end of the text that way, which works anywhere.
        let is_misplaced = self.target.has(Feature::AnchorsOnlyAtEnds)
            && !(side == Forward && self.target.has(Feature::Lookahead))
            && !beyond.are_outside_match();
        if beyond.are_text_edge() {
            Ok(Term::EMPTY)
        } else if !is_misplaced && self.target.answer != Answer::WholeText {
            Ok(if side == Backward { self.text_start() } else { self.text_end() })
        } else if beyond.are_characters() {
            Ok(self.sets.nothing())
        } else {
            Err(self.unsupported(span, "an anchor inside a pattern", "move it to the start or end"))
        }
    }

    #[inline]
    fn search_start(&mut self, span: &Span) -> Result<Term> {
        if self.plan.extent == Extent::Whole {
            return self.text_edge(Backward, span);
        }
        let is_leading = self.tree.root.is_anchored_at_start()
            && self.place.neighbors(Backward).are_outside_match();
        if self.target.has(Feature::SearchStart) {
            if !is_leading && self.target.has_fault(Fault::InnerSearchStart) {
                self.report.warn_of_fault(Fault::InnerSearchStart, span);
            }
            return Ok(Term::Look(Assertion::SearchStart, r"\G"));
        }
        self.need(Feature::StickyFlag, span, r"`\G` or `y`", r"write `\A`, and slice the text")?;
        if is_leading {
            self.needs.sticky_flag = true;
            return Ok(Term::EMPTY);
        }
        Err(self.unsupported(span, r"`\G` here", "put it first, outside any alternation"))
    }

    /// Returns the target's own spelling of `assertion` about the characters of `class`, if any.
    #[inline]
    pub(super) fn built_in(&mut self, assertion: Assertion, class: ClassId) -> Option<Term> {
        let on_ascii = if self.sets.has_ascii_escapes() { ASCII_ASSERTIONS } else { &[] };
        let (set, mut all) =
            (scalars(self.tree, class), on_ascii.iter().chain(self.target.assertions));
        let (.., text) =
            all.find(|(it, known, _)| *it == assertion && self.sets.is(set, *known))?;
        Some(Term::Look(assertion, text))
    }

    /// Returns whether the character on `side` is in `class`, if the pattern decides that.
    #[inline]
    pub(super) fn is_beside(&mut self, class: &CharSet, side: Direction) -> Option<bool> {
        let beside = self.place.neighbors(side);
        if !beside.are_known() {
            return None;
        }
        let (mut may_be_in, mut may_be_out) = (false, beside.text_edge);
        for set in beside.sets.iter().filter_map(|expr| members(self.tree, expr)) {
            may_be_in = may_be_in || overlaps(&set, class);
            may_be_out = may_be_out || !is_subset(&set, class);
        }
        if may_be_in && may_be_out { None } else { Some(may_be_in) }
    }

    #[inline]
    pub(super) fn need_lookahead(&self, span: &Span) -> Result<()> {
        let fix = r"match the character beside it, or write `\z` for the end of the text";
        self.need(Feature::Lookahead, span, "lookaround, which this assertion needs", fix)
    }

    /// Asserts that the character on `side` is in `class` or, if `negated`, that it is not.
    #[inline]
    pub(super) fn neighbor(
        &mut self,
        class: ClassId,
        side: Direction,
        negated: bool,
        span: &Span,
    ) -> Result<Term> {
        if negated && let Some(term) = self.built_in(Assertion::NoWord(side), class) {
            return Ok(term);
        }
        self.need_lookahead(span)?;
        let set = self.class(class, span)?;
        match side {
            Forward => Ok(set.inside(Group::Around { side, negated })),
            Backward => self.lookbehind(set, negated, span),
        }
    }

    #[inline]
    pub(super) fn word_boundary(
        &mut self,
        word: ClassId,
        negated: bool,
        span: &Span,
    ) -> Result<Term> {
        let assertion = if negated { Assertion::NotWordBoundary } else { Assertion::WordBoundary };
        if let Some(term) = self.built_in(assertion, word) {
            return Ok(term);
        }
        // At a boundary, one side is not a word character exactly if the other side is one.
        let members = scalars(self.tree, word);
        match (self.is_beside(members, Backward), self.is_beside(members, Forward)) {
            (Some(before), Some(after)) => Ok(self.decided((before != after) != negated)),
            (Some(before), None) => self.neighbor(word, Forward, before != negated, span),
            (None, Some(after)) => self.neighbor(word, Backward, after != negated, span),
            (None, None) => {
                let mut branch = |before: bool| -> Result<Term> {
                    let behind = self.neighbor(word, Backward, !before, span)?;
                    Ok(behind.then(self.neighbor(word, Forward, before != negated, span)?))
                };
                Ok(branch(true)?.or(branch(false)?))
            }
        }
    }

    /// Recognizes `\<` or `\>`, which the tree stores as two assertions, and writes it with the
    /// target's own `\b`, which needs no lookbehind.
    #[inline]
    pub(super) fn word_edge(&mut self, first: Look, second: Look) -> Option<Term> {
        let edge = |one, other| {
            let Look::Neighbor { class, side, negated: false } = one else { return None };
            let outside = if side == Forward { Backward } else { Forward };
            let completes = other == Look::SimpleWord { word: class, negated: false }
                || other == Look::Neighbor { class, side: outside, negated: true };
            (completes && class.level() == Level::Scalar).then_some((class, outside))
        };
        let (word, outside) = edge(first, second).or(edge(second, first))?;
        let boundary = self.built_in(Assertion::WordBoundary, word)?;
        Some(boundary.then(match self.target.has(Feature::Lookahead) {
            true => self.neighbor(word, Forward, outside == Forward, &self.tree.span).ok()?,
            false => self.built_in(Assertion::NoWord(outside), word)?,
        }))
    }
}
