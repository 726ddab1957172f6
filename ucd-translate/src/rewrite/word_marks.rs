//! Rewrites Java's `\b`, to which the nonspacing marks after a letter or a digit are word characters.
//!
//! Each side of the position is in a word if one of two tests holds:
//!
//! ```text
//! before:  (?<=\w)  or  (?<=BASE MARK+)
//! after:   (?=\w)   or  (?=MARK)(?<=BASE MARK*)
//! ```
//!
//! The [neighbors](super::place) often rule a test out, so that the second `\b` of `\bcafe\b` is just
//! `(?![\w\p{Mn}])`. If the target cannot express a test that remains, it gets the plain boundary
//! and a warning.

use std::sync::LazyLock;

use ucd_syntax::tree::ClassId;
use ucd_syntax::tree::Direction::{self, Backward, Forward};
use ucd_tables::{CharSet, Class};

use super::rewriter::Rewriter;
use super::source::{members, scalars};
use crate::Difference;
use crate::pattern::Term;
use crate::targets::{Feature, Lookbehind};
use crate::util::{ASTRAL, Result, Span, property, range_set};

struct MarkSets {
    marks: CharSet,
    /// The marks that Java can step back over, which are those in the BMP.
    short_marks: CharSet,
    bases: CharSet,
    /// The properties that the sets are made from.
    origin: [Class; 3],
}

static SETS: LazyLock<MarkSets> = LazyLock::new(|| {
    let origin = [property("Mn"), property("L"), property("Nd")];
    let (marks, astral) = (CharSet::from(origin[0]), range_set(ASTRAL));
    let bases = CharSet::from(origin[1]).union(&origin[2].into()).difference(&astral);
    MarkSets { short_marks: marks.difference(&astral), marks, bases, origin }
});

/// Whether one side of the position is in a word.
enum Side {
    Known(bool),
    /// The side is in a word if one of these assertions holds.
    Tests(Vec<Term>),
}

impl Side {
    /// Returns an assertion that the answer is `wanted`, or `None` if it never is.
    #[inline]
    fn is(&self, wanted: bool) -> Option<Term> {
        match self {
            Self::Known(answer) => (*answer == wanted).then_some(Term::EMPTY),
            Self::Tests(tests) if wanted => Some(Term::choice(tests.clone())),
            Self::Tests(tests) => {
                Some(tests.iter().fold(Term::EMPTY, |all, test| all.then(test.clone().not_ahead())))
            }
        }
    }

    #[inline]
    fn add(&mut self, test: Term) {
        match self {
            Self::Known(true) => {}
            Self::Known(false) => *self = Self::Tests(vec![test]),
            Self::Tests(tests) => tests.push(test),
        }
    }
}

impl Rewriter<'_> {
    #[inline]
    pub(super) fn java_boundary(
        &mut self,
        word: ClassId,
        negated: bool,
        span: &Span,
    ) -> Result<Term> {
        let (MarkSets { marks, short_marks, bases, .. }, word_set) =
            (&*SETS, scalars(self.tree, word));
        let may_follow_mark = self.is_beside(short_marks, Backward) != Some(false);
        let may_precede_mark = self.is_beside(marks, Forward) != Some(false)
            && (may_follow_mark || self.is_beside(bases, Backward) != Some(false));
        if !may_follow_mark && !may_precede_mark {
            return self.word_boundary(word, negated, span);
        }
        let follows_base = self.is_beside(bases, Backward) == Some(true);
        let can_look_back = match self.target.lookbehind {
            Lookbehind::Any(_) | Lookbehind::Bounded => true,
            Lookbehind::None => follows_base && self.is_beside(word_set, Backward).is_some(),
            _ => !may_follow_mark,
        };
        // Where the sets are spelled out, a few hundred boundaries would pass the limit on length.
        if !can_look_back
            || !self.target.has(Feature::Lookahead)
            || !self.report.has_room_to_spare()
        {
            self.report.warn(Difference::MarkAtWordBoundary, span);
            return self.word_boundary(word, negated, span);
        }

        let mut before = self.plain_side(word, Backward, span)?;
        if may_follow_mark {
            before.add(self.behind_marks(1, span)?);
        }
        let after = if may_precede_mark && follows_base {
            // Any mark here belongs to the word, so one class does for both tests.
            let either = word_set.union(marks);
            match self.is_beside(&either, Forward) {
                Some(answer) => Side::Known(answer),
                None => Side::Tests(vec![self.mark_set(&either, span)?.ahead()]),
            }
        } else if may_precede_mark {
            let base =
                if may_follow_mark { self.behind_marks(0, span) } else { self.behind_base(span) }?;
            let test = self.mark_set(marks, span)?.ahead().then(base);
            let mut after = self.plain_side(word, Forward, span)?;
            after.add(test);
            after
        } else {
            self.plain_side(word, Forward, span)?
        };
        let branch = |is_word| Some(before.is(is_word)?.then(after.is(is_word == negated)?));
        Ok(match (branch(true), branch(false)) {
            (Some(one), Some(other)) => one.or(other),
            (one, other) => one.or(other).unwrap_or_else(|| self.failure()),
        })
    }

    /// Tests for a word character on `side`, without regard to marks.
    #[inline]
    fn plain_side(&mut self, word: ClassId, side: Direction, span: &Span) -> Result<Side> {
        Ok(match self.is_beside(scalars(self.tree, word), side) {
            Some(answer) => Side::Known(answer),
            None => Side::Tests(vec![self.neighbor(word, side, false, span)?]),
        })
    }

    #[inline]
    fn mark_set(&mut self, set: &CharSet, span: &Span) -> Result<Term> {
        let written = self.sets.write(set, &SETS.origin);
        self.report.spend(written.text.len(), span).map(|()| Term::Set(written))
    }

    /// Returns `(?<=BASE)`, with only the bases that the pattern can put there.
    #[inline]
    fn behind_base(&mut self, span: &Span) -> Result<Term> {
        let before = self.place.neighbors(Backward).sets;
        let possible = before.iter().filter_map(|expr| members(self.tree, expr));
        let possible = possible.fold(CharSet::new(), |all, set| all.union(&set));
        let base = self.mark_set(&possible.intersection(&SETS.bases), span)?;
        self.lookbehind(base, false, span)
    }

    /// Returns `(?<=BASE MARK{fewest,})`.
    #[inline]
    fn behind_marks(&mut self, fewest: u32, span: &Span) -> Result<Term> {
        let (base, mark) =
            (self.mark_set(&SETS.bases, span)?, self.mark_set(&SETS.short_marks, span)?);
        // Java needs a bound, and tries every start within it. So it first looks for one mark.
        let is_java = self.target.lookbehind == Lookbehind::Bounded;
        let guard = if is_java && fewest > 0 { mark.clone().behind() } else { Term::EMPTY };
        let marks = mark.between(fewest, is_java.then_some(self.target.limits.count / 2));
        Ok(guard.then(base.then(marks).behind()))
    }
}
