//! Rewrites capturing groups, and the backreferences and conditionals that refer to them.

use ucd_syntax::Level;
use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::{
    Backreference, Condition, Conditional, Direction, Expr, Repeat, StateTest, UnsetGroup,
};

use super::captures::GroupCopy;
use super::captures::Sharing;
use super::place::Frame;
use super::plan::Calls;
use super::rewriter::{Rewriter, cluster_level};
use super::source::any_class;
use crate::Difference;
use crate::pattern::{AtLevel, Group, GroupId, Term, Test};
use crate::targets::{Answer, CaseRule, Fault, Feature, LoopedGroups};
use crate::util::{ASTRAL, IndexSet, Result, SURROGATES, Span, is_subset, range_set};

impl<'t> Rewriter<'t> {
    #[inline]
    pub(super) fn capture(&mut self, number: usize, body: &'t Expr, whole: &Expr) -> Result<Term> {
        out_of_line(move || {
            let is_called = self.tree.groups[number].is_called && self.captures.keeps_calls;
            self.place.open.push(number);
            let body = if is_called { self.within(Frame::Detached, body) } else { self.term(body) };
            self.place.open.pop();
            self.close_group(number, body?, whole)
        })
    }

    #[inline]
    fn close_group(&mut self, number: usize, body: Term, whole: &Expr) -> Result<Term> {
        out_of_line(move || {
            let is_forgotten =
                !self.place.inlined.is_empty() && !self.tree.groups[number].outlives_calls;
            if self.target.answer != Answer::FirstMatch || is_forgotten {
                return Ok(body);
            }
            let id =
                self.captures.close(number, self.plan.sharing, self.place.loops.last().copied());
            if id != number {
                self.report.warn(Difference::SharedGroup, &whole.span);
                // Which of the copies captured last cannot be told if a loop can come back to an earlier one.
                if self.captures.copies[number]
                    .iter()
                    .rev()
                    .take(2)
                    .any(|it| it.repetition.is_some())
                {
                    self.report.warn(Difference::GroupInRepetition, &whole.span);
                }
            }
            let (place, rule) = (&self.place, self.target.looped_groups);
            let follows_rule = |repeat: &&Repeat| {
                rule == if repeat.clears_groups { LoopedGroups::Reset } else { LoopedGroups::Kept }
            };
            // A group that is the whole body of its loop ends up with the last iteration in every
            // engine. Only a backreference inside it could see a capture that leaked.
            let reads_itself = |term: &Term| matches!(term, Term::Reference(read) if *read == id);
            let is_whole_loop = matches!(*place.loops, [only] if std::ptr::eq(&only.body, whole))
                && (rule != LoopedGroups::Leaky || !body.any(&reads_itself));
            let is_same = (is_whole_loop || place.loops.iter().all(follows_rule))
                && (place.loops.is_empty() || place.reading.source == place.reading.target);
            if !is_same {
                self.report.warn(Difference::GroupInRepetition, &whole.span);
            }
            self.report.spend(2, &whole.span)?;
            Ok(body.captured(id))
        })
    }

    /// Returns whether a part that never runs must still be written, for the groups in it.
    #[inline]
    pub(super) fn keeps_dead_parts(&self) -> bool {
        self.captures.keeps_calls
            || self.captures.has_history
                && self.target.has(Feature::RecursionLevel)
                && self.target.has(Feature::Call)
    }

    /// Returns the groups of the target that can hold what the source's `groups` have captured by now. The
    /// first of them that is set is the one to read.
    #[inline]
    fn holders(&self, groups: &[usize], span: &Span) -> Result<Vec<GroupId>> {
        let Self { captures, place, .. } = self;
        // A group that closes later can be set only by an earlier iteration or a call.
        let can_come_back = captures.keeps_calls
            || captures.has_history
            || place.loops.iter().any(|repeat| !repeat.clears_groups);
        let mut holders = Vec::new();
        for &group in groups {
            let outlives_calls = self.tree.groups[group].outlives_calls;
            let may_be_set = can_come_back || captures.is_closed(group);
            if may_be_set
                && place.open.contains(&group)
                && outlives_calls != self.target.has(Feature::UnsetWhileOpen)
            {
                return Err(self.unsupported(
                    span,
                    "this reference inside its own group",
                    "move it after the group",
                ));
            }
            let is_copied =
                captures.bodies[group].len() > 1 || outlives_calls && !captures.keeps_calls;
            if self.plan.sharing == Sharing::Numbers || !is_copied {
                holders.extend(may_be_set.then_some(group));
                continue;
            }
            let (copies, innermost) = (&captures.copies[group][..], place.loops.last().copied());
            let is_here = |it: &GroupCopy<'_>| {
                it.repetition.map(std::ptr::from_ref) == innermost.map(std::ptr::from_ref)
            };
            match copies {
                [.., latest] if captures.is_set(latest.id) && is_here(latest) => {
                    holders.push(latest.id)
                }
                _ if !can_come_back && (copies.len() <= 1 || copies.iter().all(is_here)) => {
                    holders.extend(copies.iter().rev().map(|it| it.id));
                }
                _ => {
                    let what =
                        "a reference to a group that captures in several places of a repetition";
                    return Err(self.unsupported(span, what, "give each place its own group"));
                }
            }
        }
        Ok(holders)
    }

    #[inline]
    pub(super) fn backreference(&mut self, reference: &Backreference, span: &Span) -> Result<Term> {
        out_of_line(move || {
            if reference.level == Level::Cluster {
                return Err(cluster_level(span));
            }
            if let Some(level) = reference.recursion_level {
                let term = Term::ReferenceAtLevel(self.at_level(&reference.groups, level, span)?);
                return Ok(self.with_case_rule(term, reference, span));
            }
            let fix = "compare the two texts in code";
            self.need(Feature::Backreference, span, "a backreference", fix)?;
            self.report.spend(2 * reference.groups.len(), span)?;
            let groups = self.holders(&reference.groups, span)?;
            if !groups.iter().all(|&id| self.captures.is_closed(id)) {
                let what = "a backreference to a group that closes later";
                self.need(Feature::ForwardReference, span, what, "move the group before it")?;
            }
            self.check_empty_reference(reference, span);
            let term = self.first_set_group(&groups, reference.unset, span);
            if groups.is_empty() {
                return Ok(term);
            }
            let term = self.with_case_rule(term, reference, span);
            Ok(self.without_half_pairs(term, reference, span))
        })
    }

    /// Returns a term that matches the text of the first of `groups` that is set.
    #[inline]
    fn first_set_group(&mut self, groups: &[usize], unset: UnsetGroup, span: &Span) -> Term {
        let ours_is_empty = unset == UnsetGroup::MatchesEmpty;
        let theirs_is_empty = self.target.has(Feature::UnsetGroupIsEmpty);
        match *groups {
            [] if ours_is_empty => Term::EMPTY,
            [] => self.sets.nothing(),
            [first, ..] if self.captures.is_set(first) => Term::Reference(first),
            [only] if ours_is_empty == theirs_is_empty => Term::Reference(only),
            [ref others @ .., last] if self.target.has(Feature::GroupConditional) => {
                // `(?(1)\1|(?(2)\2|…))`
                let if_set = |otherwise, &id: &usize| {
                    Term::Conditional(Test::Captured(id), vec![Term::Reference(id), otherwise])
                };
                let last =
                    if ours_is_empty { if_set(Term::EMPTY, &last) } else { Term::Reference(last) };
                others.iter().rev().fold(last, if_set)
            }
            _ => {
                self.report.warn(Difference::UnsetGroup, span);
                let all = groups.iter().map(|&id| Term::Reference(id)).collect();
                if theirs_is_empty { Term::sequence(all) } else { Term::choice(all) }
            }
        }
    }

    /// Makes `term` compare case as `reference` does, or warns that the target cannot.
    #[inline]
    fn with_case_rule(&mut self, term: Term, reference: &Backreference, span: &Span) -> Term {
        self.needs.case_flag = true;
        let Self { tree, target, plan, captures, sets, report, .. } = self;
        if captures.agrees(reference, plan.ignore_case.unwrap_or(CaseRule::Sensitive)) {
            // The `i` flag is right for this reference, but it may widen a class.
            let flag = plan.ignore_case.map(CaseRule::js_flag);
            if flag.is_some_and(|flag| {
                any_class(tree, &|set| {
                    !is_subset(&flag.closure(set).intersection(&sets.texts.universe), set)
                })
            }) {
                report.warn(Difference::CaseRule, span);
            }
            return term;
        }
        let exact = target.caseless_groups.iter().find(|it| captures.agrees(reference, it.0));
        if exact.is_none() {
            report.warn(Difference::CaseRule, span);
        }
        let fault = Fault::CaselessReferenceToAstral;
        if target.has_fault(fault) && captures.may_contain(reference, &range_set(ASTRAL)) {
            report.warn_of_fault(fault, span);
        }
        match exact.or(target.caseless_groups.last()) {
            Some((_, opening)) => term.inside(Group::Mode(opening)),
            None => term,
        }
    }

    /// Keeps a lone surrogate at the edge of a group from matching half of a pair.
    #[inline]
    fn without_half_pairs(&mut self, term: Term, reference: &Backreference, span: &Span) -> Term {
        let fault = Fault::ReferenceToLoneSurrogate;
        if !self.target.has_fault(fault)
            || !self.captures.may_contain(reference, &range_set(SURROGATES))
        {
            return term;
        }
        if self.target.outside_pair.is_none() {
            self.report.warn_of_fault(fault, span);
        }
        match self.place.reading.target {
            Direction::Forward => term.then(self.outside_pair()),
            Direction::Backward => self.outside_pair().then(term),
        }
    }

    /// Refers to a recursion level of `groups`: one group, or all the groups of one name.
    #[inline]
    fn at_level(&self, groups: &[usize], level: i64, span: &Span) -> Result<AtLevel> {
        let (what, fix) = ("this recursion level", "compare the texts in code");
        self.need(Feature::RecursionLevel, span, what, fix)?;
        // Ruby counts levels only in the calls of its own kind, and needs a name for several groups.
        let is_foreign = self.target.has(Feature::CapturingCall)
            && (groups.len() > 1 || self.plan.calls != Calls::Kept);
        if is_foreign
            || self.captures.has_calls && !self.captures.keeps_calls
            || self.has_copies(groups)
        {
            return Err(self.unsupported(span, what, fix));
        }
        Ok(AtLevel { group: groups[0], by_name: groups.len() > 1, level })
    }

    /// Returns whether any of `groups` is written as several.
    #[inline]
    pub(super) fn has_copies(&self, groups: &[usize]) -> bool {
        self.plan.sharing == Sharing::Copies
            && groups.iter().any(|&it| self.captures.bodies[it].len() > 1)
    }

    /// Warns if the target gets an assertion wrong after an empty `reference`, and the pattern has one.
    #[inline]
    fn check_empty_reference(&mut self, reference: &Backreference, span: &Span) {
        let fault = Fault::AssertionAfterEmptyReference;
        let can_be_empty =
            |&group: &usize| self.captures.bodies[group].iter().any(|it| it.shape.shortest == 0);
        if self.target.has_fault(fault)
            && reference.groups.iter().any(can_be_empty)
            && self.place.neighbors(Direction::Forward).may_assert()
        {
            self.report.warn_of_fault(fault, span);
        }
    }

    #[inline]
    pub(super) fn conditional(&mut self, expr: &'t Conditional, span: &Span) -> Result<Term> {
        out_of_line(move || {
            let Conditional { condition, yes, no } = expr;
            let (test, mut terms) = match condition {
                Condition::State(StateTest::Constant(true)) => return self.constant(yes, no),
                Condition::State(StateTest::Constant(false)) => return self.constant(no, yes),
                // A target that only tells whether there is a match is written without groups.
                Condition::State(StateTest::AnyCaptured(groups))
                    if self.target.answer == Answer::FirstMatch =>
                {
                    match &self.holders(groups, span)?[..] {
                        [] => return self.constant(no, yes),
                        holders => {
                            self.state_test(&StateTest::AnyCaptured(holders.into()), span)?
                        }
                    }
                }
                Condition::State(test) => self.state_test(test, span)?,
                Condition::Matches(test) => {
                    self.need(Feature::Lookahead, span, "a conditional", "use an alternation")?;
                    let mut test = self.skippable(Some(Frame::Atomic), test)?;
                    if !test.is_lookaround() {
                        test = self.lookahead_body(test, span)?.ahead();
                    }
                    (Test::Lookaround, vec![test])
                }
            };
            terms.push(self.skippable(None, yes)?);
            terms.push(self.skippable(None, no)?);
            if !matches!(test, Test::Lookaround) || self.target.has(Feature::LookaroundConditional)
            {
                return Ok(Term::Conditional(test, terms));
            }
            // `(?(?=a)b|c)` becomes `(?=a)b|(?!a)c`, where the second `a` has no groups.
            let (test, own) = (terms[0].clone(), IndexSet::of(&terms[0].captures()));
            if test.reads(&|id| own.contains(id))
                || test.any(&|it| matches!(it, Term::Group(Group::Balance { .. }, _)))
            {
                let what = "a condition that reads its own groups, or is atomic";
                return Err(self.unsupported(span, what, "move that part out of the condition"));
            }
            self.report.spend(test.count(), span)?;
            terms[0].drop_captures();
            // The test comes first in the direction of reading.
            let guarded = |test: Term, branch: Term| match self.place.reading.target {
                Direction::Forward => test.then(branch),
                Direction::Backward => branch.then(test),
            };
            Ok(guarded(test, terms[1].take())
                .or(guarded(terms[0].take().not_ahead(), terms[2].take())))
        })
    }

    /// Rewrites a conditional that always takes one branch. The other can define called groups.
    #[inline]
    fn constant(&mut self, taken: &'t Expr, other: &'t Expr) -> Result<Term> {
        if !self.keeps_dead_parts() {
            return self.term(taken);
        }
        let other = self.skippable(Some(Frame::Detached), other)?;
        let dead = match self.target.has(Feature::Call) {
            true => Term::Conditional(Test::Never, vec![other, Term::EMPTY]),
            false => other.times(0),
        };
        Ok(dead.then(self.term(taken)?))
    }

    /// Returns the target's test for `test`, along with its lookaround if it needs one.
    #[inline]
    fn state_test(&mut self, test: &StateTest, span: &Span) -> Result<(Test, Vec<Term>)> {
        let (feature, groups, test_for): (_, &[usize], fn(usize) -> Test) = match test {
            StateTest::AnyCaptured(groups) => (Feature::GroupConditional, groups, Test::Captured),
            StateTest::InCallTo(groups) => (Feature::Call, groups, Test::InCallTo),
            StateTest::InAnyCall => (Feature::Call, &[0], |_| Test::InAnyCall),
            StateTest::Constant(_) => (Feature::Call, &[0], |_| Test::Never),
            StateTest::CapturedAtLevel(groups, level) => {
                return Ok((
                    Test::CapturedAtLevel(self.at_level(groups, *level, span)?),
                    Vec::new(),
                ));
            }
        };
        self.need(feature, span, "this conditional", "write each case as an alternative")?;
        if let [only] = *groups {
            return Ok((test_for(only), Vec::new()));
        }
        // A test names one group, so several take a lookahead with a branch for each.
        self.report.spend(groups.len(), span)?;
        let branches = vec![Term::EMPTY, self.sets.nothing()];
        let each = groups.iter().map(|&group| Term::Conditional(test_for(group), branches.clone()));
        Ok((Test::Lookaround, vec![Term::choice(each.collect()).ahead()]))
    }
}
