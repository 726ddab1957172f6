//! Rewrites a whole pattern: runs the walk and the passes, and chooses the options and flags.

use std::fmt::Write;

use ucd_syntax::tree::{
    ClassDef, Directive, EmptyMatch, ExprKind, Origin, Retreat, Settings, Tree,
};
use ucd_syntax::{Case, Folding, Level};

use super::captures::GroupCopy;
use super::place::Frame;
use super::plan::{Approach, Plan};
use super::rewriter::{Rewriter, cluster_level};
use super::source::{contains, find};
use crate::passes::{GroupNames, Shortener};
use crate::pattern::{GroupId, Term};
use crate::targets::{Answer, Assertion, CaseOption, Fault, Feature, Flavor};
use crate::texts::Texts;
use crate::util::{IndexSet, Result};
use crate::{Difference, Extent, Request, Sets, TranslationWarning};

const NO_START_OPT: &str = "(*NO_START_OPT)";
const NO_AUTO_POSSESS: &str = "(*NO_AUTO_POSSESS)";

pub(crate) struct Rewritten {
    /// The text that precedes the pattern, such as `(*NOTEMPTY)(?i)`.
    pub(crate) options: String,
    pub(crate) root: Term,
    pub(crate) names: GroupNames,
    /// For each group of the source, from group 0, its copies if it has several, the latest first.
    pub(crate) copies: Vec<Vec<GroupId>>,
    pub(crate) flags: String,
    pub(crate) warnings: Vec<TranslationWarning>,
}

#[inline]
pub(crate) fn rewrite(
    tree: &Tree,
    target: &'static Flavor,
    request: &Request,
    texts: &Texts,
    approach: Approach,
) -> Result<Rewritten> {
    let plan = Plan::new(tree, target, request, texts, approach);
    let mut rewriter = Rewriter::new(tree, target, plan, texts.clone());
    let mut root = rewriter.with_probes()?;
    if rewriter.plan.ignore_case.is_some() && !rewriter.needs.case_flag {
        // The only caseless backreference was unreachable, so translate again without the `i` flag.
        rewriter = Rewriter::new(tree, target, Plan { ignore_case: None, ..plan }, texts.clone());
        root = rewriter.with_probes()?;
    }
    rewriter.finish(root)
}

impl Rewriter<'_> {
    /// Rewrites the pattern, and does so again if a `$` turned out to need probes before it.
    #[inline]
    fn with_probes(&mut self) -> Result<Term> {
        let root = self.whole_pattern()?;
        if self.needs.probes.is_empty() {
            return Ok(root);
        }
        let first = std::mem::replace(
            self,
            Rewriter::new(self.tree, self.target, self.plan, self.sets.texts.clone()),
        );
        (self.needs, self.captures.next_id) = (first.needs, first.captures.next_id);
        self.needs.sticky_flag = false;
        self.needs.subroutines.clear();
        self.whole_pattern()
    }

    #[inline]
    fn whole_pattern(&mut self) -> Result<Term> {
        let (tree, target, plan) = (self.tree, self.target, self.plan);
        if tree.start_level == Level::Cluster {
            return Err(cluster_level(&tree.span));
        }
        let is_called = tree.groups[0].is_called && self.captures.keeps_calls;
        self.place.frames.extend(is_called.then_some(Frame::Detached));
        let mut root = self.term(&tree.root)?;
        let definitions = self.definitions()?;
        if target.has_fault(Fault::CountBesideGroup) {
            self.workarounds().make_loops_safe(&mut root)?;
        }
        if plan.extent == Extent::Whole {
            if is_called {
                // A call to the whole pattern must run it without the anchors.
                root = root.captured(0);
            }
            if target.answer != Answer::WholeText {
                root = self.text_start().then(root).then(self.text_end());
            }
        } else if target.answer == Answer::LongestMatch && !prefers_longest(&root) {
            let what = "this order of preference, since it finds the longest match";
            let fix = "put longer alternatives first, and let only the last part vary in length";
            return Err(self.unsupported(&tree.span, what, fix));
        }
        root = root.then(definitions);
        self.workarounds().fix_matching(&mut root);
        if plan.extent == Extent::Search {
            self.workarounds().fix_searching(&mut root, plan.multi_line);
        }
        // Each group that was left out, because it could never capture, still needs its number.
        let written = IndexSet::of(&root.captures());
        let kept = if target.answer == Answer::FirstMatch { tree.groups.len() } else { 0 };
        let mut unwritten = Vec::from_iter(1..kept);
        self.captures
            .copies
            .iter()
            .for_each(|all| unwritten.extend(all.iter().skip(1).map(|it| it.id)));
        unwritten.retain(|&id| !written.contains(id));
        let may_split_pair =
            !self.needs.sticky_flag && root.may_match_inside_pair() && !root.always_matches();
        let guard = if may_split_pair { self.outside_pair() } else { Term::EMPTY };
        Ok(guard.then(self.leading_probe()).then(root).then(Term::unset_groups(&unwritten)))
    }

    #[inline]
    fn finish(&mut self, mut root: Term) -> Result<Rewritten> {
        let (tree, target) = (self.tree, self.target);
        let mut options = self.start_options(&root)? + target.prefix;
        let (names, option_for_names) = self.names(&mut root)?;
        options += option_for_names;
        self.check_duplicates(&names);
        let case_option = self.shorten_cases(&mut root);
        if let Some(CaseOption::Inline { leading, .. }) = case_option {
            options += leading;
        }
        let ignores_case = self.plan.ignore_case.is_some() || case_option == Some(CaseOption::Flag);
        let mut flags = String::from(if ignores_case { "i" } else { "" });
        flags += if self.plan.multi_line { "m" } else { "" };
        flags += target.flags;
        flags += if self.needs.sticky_flag { "y" } else { "" };
        self.check_verbs();
        for span in &tree.astral_departures {
            self.report.warn(Difference::AstralCharacter, span);
        }
        let latest_first = |all: &Vec<GroupCopy<'_>>| {
            all.iter().rev().filter(|_| all.len() > 1).map(|it| it.id).collect()
        };
        let copies = self.captures.copies.iter().map(latest_first).collect();
        Ok(Rewritten { options, root, names, copies, flags, warnings: self.report.warnings() })
    }

    /// Returns the `(*…)` options that the pattern must start with.
    #[inline]
    fn start_options(&mut self, root: &Term) -> Result<String> {
        let (tree, target) = (self.tree, self.target);
        let has_verbs =
            contains!(&tree.root, ExprKind::Directive(it) if !matches!(it, Directive::Fail));
        let mut options = String::new();
        if target.has(Feature::StartOptimizations) && has_verbs {
            // In the source, verbs and callouts see every attempt.
            options = options + NO_START_OPT + NO_AUTO_POSSESS;
            if contains!(&tree.root, ExprKind::Directive(Directive::Callout(_))) {
                options += "(*NO_DOTSTAR_ANCHOR)";
            }
        } else if target.has(Feature::StartOptimizations) {
            if self.workarounds().breaks_auto_possession(root) {
                options += NO_AUTO_POSSESS;
            }
            // PCRE2 overestimates the minimum length of a group that refers to itself.
            if self.captures.has_self_reference()
                || self.plan.extent == Extent::Search
                    && self.workarounds().breaks_start_optimization(root)
            {
                options += NO_START_OPT;
            }
        }
        let Settings { step_limit, heap_limit, depth_limit, empty_match, .. } = tree.settings;
        for (name, limit) in [("MATCH", step_limit), ("HEAP", heap_limit), ("DEPTH", depth_limit)] {
            match limit {
                Some(limit) if target.has(Feature::Pcre2Controls) => {
                    _ = write!(options, "(*LIMIT_{name}={limit})")
                }
                Some(_) => self.report.warn(Difference::SearchLimit, &tree.span),
                None => {}
            }
        }
        let may_be_empty = tree.root.shape.shortest == 0
            || has_verbs
            || contains!(&tree.root, ExprKind::ResetStart);
        let not_empty = match empty_match {
            EmptyMatch::Refused if may_be_empty => "(*NOTEMPTY)",
            EmptyMatch::RefusedAtStart if may_be_empty => "(*NOTEMPTY_ATSTART)",
            _ => return Ok(options),
        };
        let fix = "make the pattern match at least one character";
        self.need(Feature::Pcre2Controls, &tree.span, &format!("`{not_empty}`"), fix)?;
        Ok(options + not_empty)
    }

    /// Shortens caseless text, and returns the option that the whole pattern then needs, if any.
    #[inline]
    fn shorten_cases(&self, root: &mut Term) -> Option<CaseOption> {
        let is_literal =
            |class: &&ClassDef| matches!(class.origin, Origin::Literal { case: Case::Folded, .. });
        // A source that never ignores case is left alone, so `[A-Za-z]` stays as it is.
        let is_wanted = self.plan.sets == Sets::Named
            && self.plan.ignore_case.is_none()
            && self.tree.classes.iter().any(|class| is_literal(&class));
        // The first option under which each letter has no more cases than in the source, or else the last.
        let fits = |&&(folding, _): &&(Folding, CaseOption)| {
            let mut letters = self
                .tree
                .classes
                .iter()
                .map(ClassDef::first_scalars)
                .filter(|set| (2..=4).contains(&set.count()));
            is_wanted && letters.all(|set| self.sets.texts.are_closed(set, folding))
        };
        let options = self.target.case_options;
        let &(folding, option) = options.iter().rev().skip(1).rfind(fits).or(options.last())?;
        let shortener = Shortener { writer: &self.sets, target: self.target, folding };
        (is_wanted && shortener.shorten(root, option)).then_some(option)
    }

    /// Warns of the verbs that the target does not run as PCRE2's manual says.
    #[inline]
    fn check_verbs(&mut self) {
        let (tree, target) = (self.tree, self.target);
        let mut check = |fault, is_verb: fn(&Directive) -> bool| {
            let verb = find(
                &tree.root,
                &mut |it| matches!(&it.kind, ExprKind::Directive(it) if is_verb(it)),
            );
            if let Some(verb) = verb.filter(|_| target.has_fault(fault)) {
                self.report.warn_of_fault(fault, &verb.span);
            }
        };
        check(Fault::PerlVerb, |it| matches!(it, Directive::Retreat(_) | Directive::Accept));
        if contains!(&tree.root, ExprKind::Around(around, body) if !around.atomic || body.branches().len() > 1)
        {
            let is_then = |it: &Directive| matches!(it, Directive::Retreat(Retreat::Then));
            check(Fault::ThenAfterNonAtomicAssertion, is_then);
        }
        if tree.settings.empty_match != EmptyMatch::Allowed && tree.groups.len() > 1 {
            check(Fault::CaptureOfRejectedAccept, |it| matches!(it, Directive::Accept));
        }
    }
}

/// Returns whether the first match of `term` at a position is sure to be the longest one there.
#[inline]
fn prefers_longest(term: &Term) -> bool {
    let is_fixed = |term: &Term| term.fixed_length().is_some();
    match term {
        _ if is_fixed(term) => true,
        Term::Sequence(parts) => parts.split_last().is_none_or(|(last, others)| {
            matches!(last, Term::Look(Assertion::TextEnd, _))
                || others.iter().all(is_fixed) && prefers_longest(last)
        }),
        Term::Repeat(body, _) => is_fixed(body),
        Term::Choice(branches) => {
            let shrinks =
                |it: &[Term]| it[1].lengths().1.is_some_and(|max| max <= it[0].lengths().0);
            branches.iter().all(prefers_longest) && branches.windows(2).all(shrinks)
        }
        _ => false,
    }
}
