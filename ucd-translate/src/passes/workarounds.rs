//! Avoids the [known bugs](Fault) of the target engine, and warns of those that it cannot avoid.
//!
//! Many of the bugs are in an optimization that the engine applies to a simple shape of pattern.
//! Adding a branch that never matches hides that shape, and changes no match.

use ucd_syntax::Greed;
use ucd_syntax::tree::{Direction, Tree, is_ascii};

use crate::pattern::{Effect, Group, GroupId, Quantifier, Term, Test};
use crate::report::Report;
use crate::targets::{Assertion, Fault, Flavor, Form};
use crate::util::{IndexSet, Span, ends_by};

pub(crate) struct Workarounds<'a> {
    pub(crate) tree: &'a Tree,
    pub(crate) target: &'a Flavor,
    /// The span of each group of the source, by number.
    pub(crate) group_spans: &'a [&'a Span],
    pub(crate) report: &'a mut Report,
}

/// What encloses a term.
#[derive(Clone, Copy, Default)]
struct Enclosure {
    /// A lookaround or an atomic group.
    atomic: bool,
    /// A part that a match can skip.
    optional: bool,
}

impl Workarounds<'_> {
    /// Avoids the bugs that can affect any match.
    #[inline]
    pub(crate) fn fix_matching(&mut self, root: &mut Term) {
        let mut referenced = IndexSet::default();
        root.visit(&mut |term| {
            if let Term::Reference(id)
            | Term::Call(id, _)
            | Term::Conditional(Test::Captured(id) | Test::InCallTo(id), _) = term
            {
                referenced.insert(*id);
            }
        });
        self.fix(root, Enclosure::default(), &referenced);
        let has_both = root.any(&|it| matches!(it, Term::Group(Group::BranchReset, _)))
            && root.any(&|it| {
                matches!(it, Term::Conditional(Test::Captured(_), _) | Term::Reference(_))
            });
        let found = [
            (Fault::AtomicInLookbehind, root.any(&commits_behind)),
            (Fault::NumberAfterBranchReset, has_both),
        ];
        for (fault, is_found) in found {
            if is_found && self.target.has_fault(fault) {
                self.report.warn_of_fault(fault, &self.tree.span);
            }
        }
    }

    /// Avoids the bugs in how an engine chooses the start positions of a search.
    #[inline]
    pub(crate) fn fix_searching(&self, root: &mut Term, is_multi_line: bool) {
        let varies_in_units = |term: &Term| matches!(term, Term::Set(it) if it.members.count() > 1 && !ends_by(&it.members, 0xFFFF));
        if self.target.has_fault(Fault::EndAnchorAfterAstralClass)
            && !is_multi_line
            && root.lengths().1.is_some()
            && root.any(&varies_in_units)
        {
            end_with_lookahead(root);
        }
        if self.target.has_fault(Fault::LookbehindInLoop) && root.any(&loops_over_lookbehind) {
            // V8 looks no further than this for the characters that can start a match.
            *root = Term::Look(Assertion::Always, "(?=)").then(root.take());
        }
        if self.target.has_fault(Fault::CountAfterBranches) && root.any(&forks) {
            split_optional_counts(root);
        }
        if self.target.has_fault(Fault::CaselessLookahead) && root.lengths().0 == 0 {
            hide_caseless_lookaheads(root);
        }
        if self.target.has_fault(Fault::LeadingLazyCount) && starts_with_lazy_count(root) {
            // Boost then takes this count for the leading one.
            *root = Term::Look(Assertion::Always, "a{0}").then(root.take());
        }
    }

    #[inline]
    fn fix(&mut self, term: &mut Term, outside: Enclosure, referenced: &IndexSet) {
        let (target, mut inside) = (self.target, outside);
        match term {
            Term::Group(Group::Around { negated: true, .. }, body)
                if target.has_fault(Fault::CaptureInNegativeLookaround) =>
            {
                // Nothing outside can see these groups, so each only needs to keep its number.
                let mut dropped = Vec::new();
                self.drop_captures(body, referenced, &mut dropped);
                *term = Term::unset_groups(&dropped).then(term.take());
            }
            Term::Group(Group::Around { .. } | Group::Atomic, _) => inside.atomic = true,
            Term::Repeat(body, Quantifier { max: Some(0), .. }) => {
                let branches =
                    |term: &Term| matches!(term, Term::Choice(_) | Term::Conditional(..));
                if target.has_fault(Fault::BranchesUnderZeroCount) && body.any(&branches) {
                    // This forces one more group, so that what PCRE2 skips has a single branch.
                    **body = body.take().then(Term::EMPTY_GROUP);
                }
                return;
            }
            Term::Choice(_) | Term::Conditional(..) => inside.optional = true,
            Term::Repeat(_, count) => inside.optional |= count.min == 0,
            // A group that no match can skip is safe: the path that succeeds sets it last.
            Term::Group(Group::Capture(id), _)
                if outside.atomic
                    && outside.optional
                    && target.has_fault(Fault::CaptureInAtomicGroup) =>
            {
                self.warn_of_group(Fault::CaptureInAtomicGroup, *id);
            }
            _ => {}
        }
        for child in term.children_mut() {
            self.fix(child, inside, referenced);
        }
        if self.has_faulty_shape(term, outside) {
            add_dead_branch(&mut term.children_mut()[0]);
        }
        if target.has_fault(Fault::RepeatedScriptRun)
            && let Term::Repeat(body, Quantifier { max: None, .. }) = term
            && matches!(**body, Term::Group(Group::Mode("(*sr:"), _))
            && body.lengths().0 == 0
        {
            // The JIT does test a plain group for an empty iteration.
            **body = body.take().inside(Group::Mode("(?:"));
        }
        if target.has_fault(Fault::NonAsciiRun) {
            unroll_non_ascii_run(term);
        }
    }

    /// Returns whether `term` is a repetition or a lookahead whose body needs a dead branch.
    #[inline]
    fn has_faulty_shape(&self, term: &Term, outside: Enclosure) -> bool {
        let has = |fault| self.target.has_fault(fault);
        let is_count = |term: &Term| matches!(term, Term::Repeat(_, count) if count.min > 1);
        let resets = |term: &Term| matches!(term, Term::Effect(Effect::ResetStart));
        // Inside an atomic part the group has a warning, and a lookbehind must keep its length.
        let may_be_undone = outside.optional && !outside.atomic;
        match term {
            Term::Repeat(body, count) => {
                has(Fault::ResetStartInLoop) && body.any(&resets)
                    || has(Fault::NestedCounts) && count.min > 0 && body.any(&is_count)
                    || has(Fault::CaptureInExactCount) && may_be_undone && counts_fixed_group(term)
                    || has(Fault::RepeatedAtomicRun) && may_merge_into_atomic_run(body)
                    || has(Fault::MergedCounts) && count.max != Some(1) && is_range_from_two(body)
            }
            Term::Group(Group::Around { side: Direction::Forward, negated: false }, body) => {
                has(Fault::OptionalLookahead) && matches!(body.lengths(), (0, None | Some(1..)))
            }
            _ => false,
        }
    }

    /// Removes the capturing groups of `term` that no backreference reads, and lists them.
    #[inline]
    fn drop_captures(
        &mut self,
        term: &mut Term,
        referenced: &IndexSet,
        dropped: &mut Vec<GroupId>,
    ) {
        while let Term::Group(Group::Capture(id), body) = term {
            if referenced.contains(*id) {
                self.warn_of_group(Fault::CaptureInNegativeLookaround, *id);
                break;
            }
            dropped.push(*id);
            *term = body.take();
        }
        for child in term.children_mut() {
            self.drop_captures(child, referenced, dropped);
        }
    }

    #[inline]
    fn warn_of_group(&mut self, fault: Fault, id: GroupId) {
        self.report.warn_of_fault(fault, self.group_spans.get(id).unwrap_or(&&self.tree.span));
    }

    /// Returns whether a search for `root` needs PCRE2's `(*NO_START_OPT)`.
    #[inline]
    pub(crate) fn breaks_start_optimization(&self, root: &Term) -> bool {
        let counts_wide_class = |term: &Term| {
            let Some((set, count)) = term.as_run() else { return false };
            count.min > 1 && set.members.count() > 1 && !is_ascii(&set.members)
        };
        self.target.has_fault(Fault::CountAfterBranches)
            && root.any(&forks)
            && root.any(&counts_wide_class)
    }

    /// Returns whether `root` needs PCRE2's `(*NO_AUTO_POSSESS)`.
    #[inline]
    pub(crate) fn breaks_auto_possession(&self, root: &Term) -> bool {
        let is_optional_atomic_group = |term: &Term| match term {
            Term::Group(Group::Atomic, body) => body.lengths().0 == 0,
            Term::Repeat(_, count) => count.greed == Greed::Possessive && term.as_run().is_none(),
            _ => false,
        };
        self.target.has_fault(Fault::RunBeforeOptionalAtomicGroup)
            && root.any(&is_optional_atomic_group)
    }

    /// Warns of what PCRE2 gets wrong in the `body` of a variable-length lookbehind.
    #[inline]
    pub(crate) fn check_varying_lookbehind(&mut self, body: &Term, span: &Span) {
        use Assertion::{Always, SearchStart, TextStart};
        let looks_ahead = |term: &Term| match term {
            Term::Group(group, _) => !matches!(group, Group::Capture(_) | Group::BranchReset),
            Term::Repeat(_, count) => count.greed == Greed::Possessive,
            Term::Look(assertion, _) => !matches!(assertion, TextStart | Always | SearchStart),
            term => matches!(term, Term::Call(..) | Term::Conditional(..)),
        };
        let is_verb = |term: &Term| matches!(term, Term::Effect(it) if !matches!(it, Effect::Fail));
        let fault = match body.any(&is_verb) {
            true => Fault::VerbInVaryingLookbehind,
            false if body.any(&looks_ahead) => Fault::LookaheadInVaryingLookbehind,
            false => return,
        };
        if self.target.has_fault(fault) {
            self.report.warn_of_fault(fault, span);
        }
    }
}

#[inline]
fn add_dead_branch(body: &mut Term) {
    // .NET would optimize `(?!)` away.
    *body = body.take().or(Term::Look(Assertion::Never, r"\b\B"));
}

/// Adds a dead branch to each lookahead that needs text, and has a set that could be the cases of a letter.
#[inline]
fn hide_caseless_lookaheads(term: &mut Term) {
    let may_be_cases =
        |term: &Term| matches!(term, Term::Set(it) if (2..=4).contains(&it.members.count()));
    term.children_mut().iter_mut().for_each(hide_caseless_lookaheads);
    if let Term::Group(Group::Around { side: Direction::Forward, negated: false }, body) = term
        && body.lengths().0 > 0
        && body.any(&may_be_cases)
    {
        add_dead_branch(body);
    }
}

/// Writes JavaScript's `$` as a lookahead, except inside lookaround, which V8 does not optimize.
#[inline]
fn end_with_lookahead(term: &mut Term) {
    if let Term::Look(Assertion::TextEnd, _) = term {
        *term = Term::NOTHING_AHEAD;
    } else if !term.is_lookaround() {
        term.children_mut().iter_mut().for_each(end_with_lookahead);
    }
}

/// Returns whether `term` is a lookbehind with an atomic part.
#[inline]
fn commits_behind(term: &Term) -> bool {
    let is_atomic = |term: &Term| match term {
        Term::Repeat(_, count) => count.greed == Greed::Possessive,
        term => matches!(term, Term::Group(Group::Atomic, _)),
    };
    matches!(term, Term::Group(Group::Around { side: Direction::Backward, .. }, body) if body.any(&is_atomic))
}

#[inline]
fn loops_over_lookbehind(term: &Term) -> bool {
    let looks_behind = |term: &Term| {
        matches!(term, Term::Group(Group::Around { side: Direction::Backward, negated: false }, _))
    };
    matches!(term, Term::Repeat(body, count) if count.max != Some(1) && body.any(&looks_behind))
}

/// Returns whether there are several ways through `term` at its first character.
#[inline]
fn forks(term: &Term) -> bool {
    match term {
        Term::Repeat(_, count) => count.min == 0 && optional_class_count(term).is_none(),
        term => matches!(term, Term::Choice(_)),
    }
}

/// Returns whether `term` is an exact count of a capturing group that may have a fixed length.
#[inline]
fn counts_fixed_group(term: &Term) -> bool {
    let Term::Repeat(body, count) = term else { return false };
    count.is_exact()
        && matches!(**body, Term::Group(Group::Capture(_), _))
        && (body.fixed_length().is_some() || body.any(&|it| matches!(it, Term::Call(..))))
}

#[inline]
fn is_range_from_two(term: &Term) -> bool {
    matches!(term, Term::Repeat(_, count) if count.min > 1 && !count.is_exact())
}

/// Returns whether .NET could simplify `term` to one atomic repeat, as it does `b(?>b*)`.
#[inline]
fn may_merge_into_atomic_run(term: &Term) -> bool {
    let is_atomic = |term: &Term| matches!(term, Term::Group(Group::Atomic, _));
    let mut sets = Vec::new();
    term.visit(&mut |part| {
        if let Term::Set(set) = part {
            sets.push(set.clone());
        }
    });
    let has_one_set = sets.windows(2).all(|pair| pair[0].members == pair[1].members);
    is_atomic(term) || has_one_set && term.any(&is_atomic)
}

/// Writes `é+` as `éé*`, for a character outside ASCII.
#[inline]
fn unroll_non_ascii_run(term: &mut Term) {
    if let Some((set, count @ Quantifier { min: 1, max: None, .. })) = term.as_run()
        && set.members.count() == 1
        && !ends_by(&set.members, 0x7F)
    {
        let one = Term::Set(set.clone());
        *term = one.clone().then(one.repeated(Quantifier { min: 0, ..count }));
    }
}

/// Returns the quantifier of `[class]{0,n}`, where n is more than 1.
#[inline]
fn optional_class_count(term: &Term) -> Option<Quantifier> {
    let (set, count) = term.as_run()?;
    (set.form != Form::Bare && count.min == 0 && count.max > Some(1)).then_some(count)
}

/// Writes `[class]{0,n}` as `(?:[class]{1,n})?`, which tries the same lengths in the same order.
#[inline]
fn split_optional_counts(term: &mut Term) {
    if let Some(count) = optional_class_count(term) {
        let some = term.children_mut()[0].take().repeated(Quantifier { min: 1, ..count });
        *term = some.repeated(Quantifier { max: Some(1), ..count });
    } else if !matches!(term, Term::Group(Group::Around { .. } | Group::Assertion(_), _)) {
        term.children_mut().iter_mut().for_each(split_optional_counts);
    }
}

#[inline]
fn starts_with_lazy_count(term: &Term) -> bool {
    match term {
        Term::Group(Group::Capture(_), body) => starts_with_lazy_count(body),
        Term::Sequence(parts) => {
            let first = parts.iter().find(|part| part.fixed_length() != Some(0));
            first.is_some_and(starts_with_lazy_count)
        }
        _ => term.as_run().is_some_and(|(_, it)| it.greed == Greed::Lazy && it.max.is_some()),
    }
}
