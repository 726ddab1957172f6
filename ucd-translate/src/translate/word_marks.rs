//! Rewrites Java's `\b`, to which the nonspacing marks after a letter or a digit are word characters.
//!
//! Each side of the position is a word side if one of two tests holds:
//!
//! ```text
//! before:  (?<=\w)  or  (?<=BASE MARK+)
//! after:   (?=\w)   or  (?=MARK)(?<=BASE MARK*)
//! ```
//!
//! The [neighbors](super::neighbors) often rule a test out, so that the second `\b` of `\bcafe\b` is just
//! `(?![\w\p{Mn}])`. Where a test remains that the target cannot write, the plain boundary is written, with
//! a warning.

use ucd_tables::CharSet;

use super::known::MarkSets;
use super::node::{Group, Node, Quantifier};
use super::rewrite::{Result, Rewriter, Span, members, scalars};
use super::target::{Feature, Lookbehind};
use super::translation::Difference;
use ucd_syntax::tree::ClassId;
use ucd_syntax::tree::Direction::{self, Backward, Forward};

const BEHIND: Group = Group::Around { side: Backward, negated: false };

/// Whether a word lies on one side of the position.
enum Side {
    Known(bool),
    /// It does if one of these assertions holds.
    Tests(Vec<Node>),
}

impl Side {
    /// Asserts that the answer is `wanted`. It gives `None` if it never is.
    fn is(&self, wanted: bool) -> Option<Node> {
        match self {
            Self::Known(answer) => (*answer == wanted).then_some(Node::EMPTY),
            Self::Tests(tests) if wanted => Some(Node::choice(tests.iter().cloned())),
            Self::Tests(tests) => Some(Node::sequence(tests.iter().cloned().map(Node::not_ahead))),
        }
    }
}

impl Rewriter<'_> {
    pub(super) fn word_boundary_with_marks(
        &mut self,
        word: ClassId,
        negated: bool,
        span: &Span,
    ) -> Result<Node> {
        let sets = self.mark_sets.take().unwrap_or_else(MarkSets::new);
        let node = self.boundary_among(&sets, word, negated, span);
        self.mark_sets = Some(sets);
        node
    }

    fn boundary_among(
        &mut self,
        sets: &MarkSets,
        word: ClassId,
        negated: bool,
        span: &Span,
    ) -> Result<Node> {
        let may_follow_mark = self.is_beside(&sets.short_marks, Backward) != Some(false);
        let may_precede_mark = self.is_beside(&sets.marks, Forward) != Some(false)
            && (may_follow_mark || self.is_beside(&sets.bases, Backward) != Some(false));
        if !may_follow_mark && !may_precede_mark {
            return self.word_boundary(word, negated, span);
        }
        let after_base = self.is_beside(&sets.bases, Backward) == Some(true);
        let can_look_back = match self.target.lookbehind {
            Lookbehind::Any(_) | Lookbehind::Bounded => true,
            Lookbehind::None => {
                after_base && self.is_beside(scalars(self.tree, word), Backward).is_some()
            }
            _ => !may_follow_mark,
        };
        // Where the sets are spelt out, some hundreds of them would pass the limit on length.
        if !can_look_back || !self.target.has(Feature::Lookahead) || !self.has_room_to_spare() {
            self.warn(Difference::MarkAtWordBoundary, span);
            return self.word_boundary(word, negated, span);
        }

        let mut before = self.plain_side(word, Backward, span)?;
        if may_follow_mark {
            let test = self.behind_marks(sets, 1, span)?;
            before = or_else(before, test);
        }
        let after = if may_precede_mark && after_base {
            let either = scalars(self.tree, word).union(&sets.marks);
            match self.is_beside(&either, Forward) {
                Some(answer) => Side::Known(answer),
                None => Side::Tests(vec![self.mark_step(&either, sets, span)?.ahead()]),
            }
        } else if may_precede_mark {
            let base = match may_follow_mark {
                true => self.behind_marks(sets, 0, span)?,
                false => self.behind_base(sets, span)?,
            };
            let test = Node::sequence([self.mark_step(&sets.marks, sets, span)?.ahead(), base]);
            or_else(self.plain_side(word, Forward, span)?, test)
        } else {
            self.plain_side(word, Forward, span)?
        };
        let branch = |is_word_before: bool| {
            Some(Node::sequence([before.is(is_word_before)?, after.is(is_word_before == negated)?]))
        };
        let branches = Vec::from_iter([true, false].into_iter().filter_map(branch));
        Ok(if branches.is_empty() { self.failure() } else { Node::choice(branches) })
    }

    /// Whether a word character stands on that side, marks apart.
    fn plain_side(&mut self, word: ClassId, side: Direction, span: &Span) -> Result<Side> {
        Ok(match self.is_beside(scalars(self.tree, word), side) {
            Some(answer) => Side::Known(answer),
            None => Side::Tests(vec![self.neighbor(word, side, false, span)?]),
        })
    }

    fn mark_step(&mut self, set: &CharSet, sets: &MarkSets, span: &Span) -> Result<Node> {
        let step = self.writer.step(set, &sets.origin);
        self.spend(step.text.len(), span)?;
        Ok(Node::Step(step.into()))
    }

    /// `(?<=BASE)`, listing only the bases that the pattern can put there.
    fn behind_base(&mut self, sets: &MarkSets, span: &Span) -> Result<Node> {
        let steps = self.context.neighbors(Backward).steps;
        let possible = steps.iter().filter_map(|step| members(self.tree, step));
        let possible = possible.fold(CharSet::new(), |all, set| all.union(&set));
        let base = self.mark_step(&possible.intersection(&sets.bases), sets, span)?;
        self.lookbehind(base, BEHIND, span)
    }

    /// `(?<=BASE MARK{fewest,})`
    fn behind_marks(&mut self, sets: &MarkSets, fewest: u32, span: &Span) -> Result<Node> {
        let (base, mark) = (
            self.mark_step(&sets.bases, sets, span)?,
            self.mark_step(&sets.short_marks, sets, span)?,
        );
        if self.target.lookbehind != Lookbehind::Bounded {
            let marks = mark.repeated(Quantifier::greedy(fewest, None));
            return Ok(Node::sequence([base, marks]).inside(BEHIND));
        }
        // Java needs a bound, and tries every start within it. So it first looks for one mark.
        let guard = if fewest > 0 { mark.clone().inside(BEHIND) } else { Node::EMPTY };
        let marks = mark.repeated(Quantifier::greedy(fewest, Some(self.target.limits.count / 2)));
        Ok(Node::sequence([guard, Node::sequence([base, marks]).inside(BEHIND)]))
    }
}

fn or_else(side: Side, test: Node) -> Side {
    match side {
        Side::Known(true) => side,
        Side::Known(false) => Side::Tests(vec![test]),
        Side::Tests(tests) => Side::Tests(tests.into_iter().chain([test]).collect()),
    }
}
