//! Rewrites lookaround. Lookahead is the same in every engine, but lookbehind is not.
//!
//! JavaScript and .NET match a lookbehind from right to left, where most engines go from left to right.
//! That shows if the body refers to its own groups, has a conditional, a call or an atomic part of
//! varying length, or has a fixed length and repeats a capture. Such a body is run in a lookahead, after
//! stepping back over it. If its length varies, the captured rest of the text marks where it must end:
//!
//! ```text
//! (?<=X)  becomes  (?=([^]*))(?<=(?=X\1$)[^]{shortest,longest}?)
//! ```
//!
//! Most other engines step back by a length that they know beforehand, so a body of several lengths
//! becomes one branch for each. Java steps back by code units, and needs room for surrogate pairs.
//! `unbounded` handles a body that has no longest match.

use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::Direction::{Backward, Forward};
use ucd_syntax::tree::{Expr, ExprKind, Lookaround, Shape};
use ucd_syntax::{Error, Greed, Level};

use super::place::{FORWARD, Frame, Reading};
use super::rewriter::{Rewriter, cluster_level};
use super::source::{any, contains, order_has_effects, varies_in_length, visit};
use crate::pattern::{Group, Quantifier, Term};
use crate::targets::{Assertion, Fault, Feature, Lookbehind};
use crate::util::{ASTRAL, IndexSet, Result, Span, overlaps, range_set};
use crate::{Difference, Sets};

/// The most branches that a body is split into.
const MOST_BRANCHES: usize = 64;
/// The longest body in Perl, the longest of variable length in PCRE2, and the longest that is
/// unrolled for Java.
pub(super) const SHORT: u32 = 255;
const MATCH_IT: &str = "match that text too, and capture the rest";

impl<'t> Rewriter<'t> {
    #[inline]
    pub(super) fn lookaround(
        &mut self,
        it: Lookaround,
        body: &'t Expr,
        span: &Span,
    ) -> Result<Term> {
        out_of_line(move || {
            let Lookaround { side, negated, atomic, .. } = it;
            let (mut frame, mut reading) = (Frame::Atomic, FORWARD);
            match side {
                Forward if atomic => self.need(Feature::Lookahead, span, "lookahead", MATCH_IT)?,
                Forward => {
                    self.need(Feature::Pcre2Controls, span, "non-atomic lookahead", "use `(?=…)`")?
                }
                Backward => {
                    (frame, reading) = (Frame::Detached, self.choose_reading(it, body, span)?)
                }
            }
            let outer = std::mem::replace(&mut self.place.reading, reading);
            let term =
                if negated { self.skippable(Some(frame), body) } else { self.within(frame, body) }?;
            self.place.reading = outer;
            let group = Group::Around { side, negated };
            match (side, self.target.lookbehind, reading.target) {
                (Forward, ..) if !atomic => Ok(term.inside(Group::Assertion("(?*"))),
                (Forward, ..) => Ok(self.lookahead_body(term, span)?.inside(group)),
                (_, Lookbehind::Any(Backward), Forward) => {
                    Ok(self.run_forwards(term, body.shape, group))
                }
                _ => {
                    let is_read =
                        |&id: &usize| self.tree.groups.get(id).is_some_and(|it| it.is_read);
                    let must_commit = self.target.has_fault(Fault::NonAtomicLookbehind)
                        && !negated
                        && term.captures().iter().any(is_read);
                    let lookbehind = self.lookbehind(term, negated, span)?;
                    Ok(if must_commit { lookbehind.inside(Group::Atomic) } else { lookbehind })
                }
            }
        })
    }

    /// Returns the `body` of a lookahead in a form that the target accepts.
    #[inline]
    pub(super) fn lookahead_body(&self, body: Term, span: &Span) -> Result<Term> {
        if !self.target.has(Feature::FragileLookahead) {
            return Ok(body);
        }
        if body.has_captures() || body.any(&|it| matches!(it, Term::Look(Assertion::TextStart, _)))
        {
            return Err(self.unsupported(span, "a group or `^` in a lookahead", "move it outside"));
        }
        Ok(if body.is_empty() { Term::EMPTY_GROUP } else { body })
    }

    /// Returns whether each `\X` in the `body` of a lookbehind can stay as it is.
    #[inline]
    pub(super) fn keeps_clusters(&self, body: &Expr) -> bool {
        self.target.has(Feature::ClusterBehind) && self.plan.sets == Sets::Named
            || !body.shape.takes_clusters
            || !contains!(body, ExprKind::Class(class) if class.level() == Level::Cluster)
    }

    /// Returns whether `body` can leave a group set: by a capture, or by a call whose captures outlive it.
    #[inline]
    pub(super) fn sets_groups(&self, body: &Expr) -> bool {
        any(body, &|expr| match expr.kind {
            ExprKind::Call(number) => self.tree.groups[number].outlives_calls,
            ref kind => matches!(kind, ExprKind::Capture(..)),
        })
    }

    /// Chooses the direction in which the target will match the `body` of a lookbehind.
    #[inline]
    fn choose_reading(&mut self, around: Lookaround, body: &Expr, span: &Span) -> Result<Reading> {
        out_of_line(move || {
            if around.level == Level::Cluster {
                return Err(cluster_level(span));
            }
            if !self.keeps_clusters(body) {
                return Err(self.unsupported(span, r"`\X` in a lookbehind", MATCH_IT));
            }
            let is_same_order =
                around.reading == Backward && self.target.lookbehind == Lookbehind::Any(Backward);
            if order_has_effects(around, body) && !is_same_order {
                let what = "a lookbehind that depends on the order of its attempts";
                let fix = "make it atomic, and move any verb or callout out of it";
                return Err(self.unsupported(span, what, fix));
            }
            let mut own = IndexSet::default();
            visit(body, &mut |expr| {
                if let ExprKind::Capture(number, _) = expr.kind {
                    own.insert(number);
                }
            });
            let reads_own_group = any(body, &|expr| match &expr.kind {
                ExprKind::Backreference(it) => it.groups.iter().any(|&group| own.contains(group)),
                kind => matches!(kind, ExprKind::Conditional(_) | ExprKind::Call(_)),
            });
            let (source, is_fixed) = (around.reading, !varies_in_length(body));
            let is_directional =
                |expr: &Expr| commits_to_length(expr) || is_fixed && loops_group(expr);
            let target = match (self.target.lookbehind, source) {
                (Lookbehind::Any(Backward), Backward) => Backward,
                (Lookbehind::Any(Backward), _)
                    if !reads_own_group && !any(body, &is_directional) =>
                {
                    Backward
                }
                (_, Backward) if reads_own_group || any(body, &commits_to_length) => {
                    let what =
                        "a lookbehind that reads its own groups, or is atomic, from right to left";
                    return Err(self.unsupported(span, what, MATCH_IT));
                }
                _ => Forward,
            };
            if self.sets_groups(body)
                && !around.negated
                && !is_fixed
                && (source, target) != (Backward, Backward)
            {
                self.report.warn(Difference::GroupInLookbehind, span);
            }
            Ok(Reading { source, target })
        })
    }

    /// Makes a right-to-left engine match `body` from left to right, as the module's docs show.
    #[inline]
    fn run_forwards(&mut self, body: Term, shape: Shape, group: Group) -> Term {
        out_of_line(move || {
            let limit = self.target.limits.count;
            let max = Some(shape.longest).filter(|&longest| longest < limit);
            let nearest_first =
                Quantifier { min: shape.shortest.min(limit), max, greed: Greed::Lazy };
            let step_back = self.sets.anything().repeated(nearest_first);
            if nearest_first.is_exact() {
                return body.ahead().then(step_back).inside(group);
            }
            let rest = self.captures.add_group();
            let mark = self.sets.anything().between(0, None).captured(rest).ahead();
            let to_mark = body.then(Term::Reference(rest)).then(self.text_end()).ahead();
            let both = mark.then(to_mark.then(step_back).inside(group));
            // An enclosing lookbehind would capture the rest of the text last, so both parts go in a
            // lookahead.
            if self.place.reading.target == Backward { both.ahead() } else { both }
        })
    }

    /// Puts `body` in a lookbehind, in a form that the target accepts.
    #[inline]
    pub(super) fn lookbehind(&mut self, body: Term, negated: bool, span: &Span) -> Result<Term> {
        out_of_line(move || {
            let (kind, group) = (self.target.lookbehind, Group::Around { side: Backward, negated });
            let mut branches = match kind {
                Lookbehind::None => {
                    let fix = "match the text before it too, and capture the rest";
                    return Err(self.unsupported(span, "lookbehind, which this needs", fix));
                }
                Lookbehind::Any(_) => return Ok(body.inside(group)),
                _ => body.into_branches(),
            };
            branches.iter_mut().for_each(trim_start);
            let mut body = Term::choice(branches);
            let is_read =
                |&id: &usize| self.tree.groups.get(id).is_none_or(|it| it.is_read || it.is_called);
            // Groups here would keep the body from being taken apart, and Ruby allows none. One that nothing
            // reads is never set anyway.
            let is_awkward = kind == Lookbehind::FixedBranches || body.fixed_length().is_none();
            if negated && is_awkward && !body.captures().iter().any(is_read) {
                body.drop_captures();
            }
            if kind == Lookbehind::Fixed && self.reads_open_group(&body) {
                let what = "a lookbehind that refers to a group which does not close before it";
                return Err(self.unsupported(span, what, MATCH_IT));
            }
            if kind == Lookbehind::Bounded {
                self.bound_runs(&mut body, span);
            }
            let Some(longest) = body.lengths().1 else {
                if !self.target.has(Feature::Call) {
                    return Err(self.unfit_lookbehind(span));
                }
                let test = self.walk_back(body, span)?;
                return Ok(if negated { test.not_ahead() } else { test });
            };
            if kind == Lookbehind::Bounded {
                return Ok(self.java_lookbehind(body, longest, span)?.inside(group));
            }
            // A group cannot be in two branches.
            let branches =
                split(&body).map(Term::Choice).filter(|it| it.captures() == body.captures());
            let Some(mut branches) = branches.map(Term::into_branches) else {
                let is_plain = !body.any(&|it| {
                    !matches!(
                        it,
                        Term::Set(_) | Term::Sequence(_) | Term::Choice(_) | Term::Repeat(..)
                    )
                });
                if !(kind == Lookbehind::Short || kind == Lookbehind::ShortFixed && is_plain)
                    || longest > SHORT
                {
                    return Err(self.unfit_lookbehind(span));
                }
                self.workarounds().check_varying_lookbehind(&body, span);
                return Ok(body.inside(group));
            };
            self.report.spend((branches.len() - 1) * body.count() / 2, span)?;
            match kind {
                Lookbehind::ShortFixed if longest > SHORT => Err(self.unfit_lookbehind(span)),
                // These engines need a separate lookbehind for each length.
                Lookbehind::Fixed | Lookbehind::ShortFixed => {
                    branches.iter_mut().for_each(|branch| *branch = branch.take().inside(group));
                    Ok(if negated { Term::sequence(branches) } else { Term::choice(branches) })
                }
                Lookbehind::FixedBranches
                    if !branches.iter().any(|it| it.any(&|it| ruby_forbids(it, group))) =>
                {
                    Ok(Term::choice(branches).inside(group))
                }
                Lookbehind::Short if longest <= self.target.limits.count => {
                    Ok(Term::choice(branches).inside(group))
                }
                _ => Err(self.unfit_lookbehind(span)),
            }
        })
    }

    /// Returns whether `body` refers to one of its own groups, or to one that has not closed.
    #[inline]
    fn reads_open_group(&self, body: &Term) -> bool {
        let own = IndexSet::of(&body.captures());
        body.reads(&|id| own.contains(id) || !self.captures.is_closed(id))
    }

    #[inline]
    pub(super) fn unfit_lookbehind(&self, span: &Span) -> Error {
        let fix = "make it short plain text of a fixed length, or match it and capture the rest";
        self.unsupported(span, "this lookbehind", fix)
    }

    /// Returns the body of a lookbehind for Java, which steps back only one code unit for each character
    /// of an escape or a class. So a body that can match an astral character gets an empty class
    /// repeated up to its length. That consumes nothing, but doubles how far Java steps back.
    #[inline]
    fn java_lookbehind(&mut self, body: Term, longest: u32, span: &Span) -> Result<Term> {
        let may_match = |range| {
            let wanted = range_set(range);
            body.any(&|term| matches!(term, Term::Set(set) if overlaps(&set.members, &wanted)))
        };
        let (matches_pairs, matches_low_halves) = (may_match(ASTRAL), may_match(0xDC00..=0xDFFF));
        let body = unrolled(body).filter(|_| longest <= self.target.limits.count / 2);
        let mut body = body.ok_or_else(|| self.unfit_lookbehind(span))?;
        self.report.spend(body.count() / 2, span)?;
        if matches_low_halves || body.lengths().0 == 0 && longest > 0 {
            body = self.outside_pair().then(body);
        }
        Ok(if matches_pairs {
            body.then(self.sets.nothing().between(0, Some(longest)))
        } else {
            body
        })
    }
}

/// Returns whether Ruby refuses `term` itself inside the `lookbehind`.
#[inline]
fn ruby_forbids(term: &Term, lookbehind: Group) -> bool {
    match term {
        Term::Set(_) | Term::Sequence(_) | Term::Choice(_) => false,
        Term::Repeat(_, count) => !count.is_exact(),
        Term::Look(assertion, _) => {
            matches!(assertion, Assertion::TextEnd | Assertion::LastLineEnd(_))
        }
        Term::Group(Group::Around { side, .. }, _) => *side == Forward,
        Term::Group(Group::Capture(_), _) => {
            matches!(lookbehind, Group::Around { negated: true, .. })
        }
        _ => true,
    }
}

#[inline]
fn loops_group(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Repeat(repeat)
        if repeat.max != Some(1) && contains!(&repeat.body, ExprKind::Capture(..)))
}

/// Returns whether `expr` is atomic, varies in length, and is more than a run of one class.
#[inline]
fn commits_to_length(expr: &Expr) -> bool {
    varies_in_length(expr)
        && match &expr.kind {
            ExprKind::Repeat(it) => it.greed == Greed::Possessive && it.body.as_step().is_none(),
            kind => matches!(kind, ExprKind::Atomic(_)),
        }
}

/// Drops the optional iterations at the start of a lookbehind: `(?<=a+b)` equals `(?<=ab)`.
#[inline]
fn trim_start(term: &mut Term) {
    match term {
        Term::Repeat(body, count) if count.greed != Greed::Possessive && !body.has_captures() => {
            *term = body.take().times(count.min);
        }
        Term::Sequence(parts) => {
            for part in parts.iter_mut() {
                trim_start(part);
                if !part.is_empty() {
                    break;
                }
            }
            *term = Term::sequence(std::mem::take(parts));
        }
        _ => {}
    }
}

/// Splits `term` into alternatives of fixed length. Returns `None` if there would be too many, or if a
/// part of varying length cannot be split, as a capture cannot.
#[inline]
fn split(term: &Term) -> Option<Vec<Term>> {
    let mut all = Vec::new();
    match term {
        _ if term.fixed_length().is_some() => all.push(term.clone()),
        Term::Choice(branches) => {
            for branch in branches {
                all.append(&mut split(branch)?);
            }
        }
        Term::Sequence(parts) => {
            all = parts.iter().try_fold(vec![Term::EMPTY], |all, it| product(&all, &split(it)?))?;
        }
        Term::Repeat(body, Quantifier { min, max: Some(max), greed })
            if *greed != Greed::Possessive && ((max - min) as usize) < MOST_BRANCHES =>
        {
            let ways = split(body)?;
            for count in *min..=*max {
                all.append(&mut match &ways[..] {
                    [only] => vec![only.clone().times(count)],
                    _ => (0..count).try_fold(vec![Term::EMPTY], |all, _| product(&all, &ways))?,
                });
            }
            return (all.len() <= MOST_BRANCHES).then_some(all);
        }
        _ => return None,
    }
    Some(all)
}

/// Returns each head followed by each tail, unless those are too many.
#[inline]
fn product(heads: &[Term], tails: &[Term]) -> Option<Vec<Term>> {
    let count = heads.len() * tails.len();
    let join = |at: usize| heads[at / tails.len()].clone().then(tails[at % tails.len()].clone());
    (count <= MOST_BRANCHES).then(|| (0..count).map(join).collect())
}

/// Unrolls each repetition that has alternatives inside, since Java finds no maximum length for one.
#[inline]
fn unrolled(mut term: Term) -> Option<Term> {
    if term.is_lookaround() || matches!(term, Term::Conditional(..)) {
        return Some(term);
    }
    let must_unroll = matches!(&term, Term::Repeat(body, Quantifier { max: Some(max), .. })
        if *max != 1 && body.any(&Term::branches));
    if must_unroll && (term.children()[0].lengths().1 <= Some(0) || term.lengths().1 > Some(SHORT))
    {
        return None;
    }
    for child in term.children_mut() {
        *child = unrolled(child.take())?;
    }
    match term {
        Term::Sequence(parts) => Some(Term::sequence(parts)),
        Term::Choice(branches) => Some(Term::choice(branches)),
        Term::Repeat(body, _) if must_unroll && body.has_captures() => None,
        Term::Repeat(body, Quantifier { min, max: Some(max), greed }) if must_unroll => {
            let optional = body.clone().repeated(Quantifier { min: 0, max: Some(1), greed });
            let copy = |index| if index < min { (*body).clone() } else { optional.clone() };
            Some((0..max).fold(Term::EMPTY, |all, index| all.then(copy(index))))
        }
        Term::Repeat(body, count) => Some(body.repeated(count)),
        term => Some(term),
    }
}
