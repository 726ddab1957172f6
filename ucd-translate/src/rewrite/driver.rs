//! Rewrites a whole pattern: runs the walk and the passes, and chooses the options and flags.

use std::fmt::Write;

use ucd_syntax::tree::{Directive, EmptyMatch, ExprKind, Origin, Retreat, Settings, Tree};
use ucd_syntax::{Case, Level};

use super::place::Frame;
use super::plan::Plan;
use super::rewriter::{Rewriter, cluster_level};
use super::source::{contains, find};
use crate::passes::Shortener;
use crate::pattern::Term;
use crate::targets::{Answer, Assertion, CaseOption, Fault, Feature, Flavor};
use crate::util::{IndexSet, Result};
use crate::{Difference, Extent, Sets, TranslationWarning};

const NO_START_OPT: &str = "(*NO_START_OPT)";
const NO_AUTO_POSSESS: &str = "(*NO_AUTO_POSSESS)";

pub(crate) struct Rewritten {
    /// The text that precedes the pattern, such as `(*NOTEMPTY)(?i)`.
    pub(crate) options: String,
    pub(crate) root: Term,
    /// The name to print for each group of the source, from group 0.
    pub(crate) names: Vec<Option<String>>,
    pub(crate) flags: String,
    pub(crate) warnings: Vec<TranslationWarning>,
}

pub(crate) fn rewrite(
    tree: &Tree,
    target: &'static Flavor,
    extent: Extent,
    sets: Sets,
) -> Result<Rewritten> {
    let mut rewriter = Rewriter::new(tree, target, Plan::new(tree, target, extent, sets));
    let mut root = rewriter.with_probes()?;
    if rewriter.plan.ignore_case.is_some() && !rewriter.needs.case_flag {
        // The only caseless backreference was unreachable, so translate again without the `i` flag.
        rewriter = Rewriter::new(tree, target, Plan { ignore_case: None, ..rewriter.plan });
        root = rewriter.with_probes()?;
    }
    rewriter.finish(root)
}

impl Rewriter<'_> {
    /// Rewrites the pattern, and does so again if a `$` turned out to need probes before it.
    fn with_probes(&mut self) -> Result<Term> {
        let root = self.whole_pattern()?;
        if self.needs.probes.is_empty() {
            return Ok(root);
        }
        let first = std::mem::replace(self, Rewriter::new(self.tree, self.target, self.plan));
        (self.needs, self.captures.next_id) = (first.needs, first.captures.next_id);
        self.needs.sticky_flag = false;
        self.whole_pattern()
    }

    fn whole_pattern(&mut self) -> Result<Term> {
        let (tree, target, plan) = (self.tree, self.target, self.plan);
        if tree.start_level == Level::Cluster {
            return Err(cluster_level(&tree.span));
        }
        let is_called = tree.groups[0].is_called;
        self.place.frames.extend(is_called.then_some(Frame::Detached));
        let mut root = self.term(&tree.root)?;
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
        self.workarounds().fix_matching(&mut root);
        if plan.extent == Extent::Search {
            self.workarounds().fix_searching(&mut root, plan.multi_line);
        }
        // Each group that was left out, because it could never capture, still needs its number.
        let written = IndexSet::of(&root.captures());
        let kept = if target.answer == Answer::FirstMatch { tree.groups.len() } else { 0 };
        let unwritten = Vec::from_iter((1..kept).filter(|&group| !written.contains(group)));
        let may_split_pair =
            !self.needs.sticky_flag && root.may_match_inside_pair() && !root.always_matches();
        let guard = if may_split_pair { self.outside_pair() } else { Term::EMPTY };
        Ok(guard.then(self.leading_probe()).then(root).then(Term::unset_groups(&unwritten)))
    }

    fn finish(&mut self, mut root: Term) -> Result<Rewritten> {
        let (tree, target) = (self.tree, self.target);
        let mut options = self.start_options(&root)? + target.prefix;
        // Only a balancing group or a recursion level needs names. If it never runs, as under `{0}`,
        // a target without them gets this far, and may lack names too.
        let mut names = Vec::new();
        if self.captures.has_history && target.has(Feature::History) {
            let are_ascii = tree.names.iter().all(|name| name.is_none_or(str::is_ascii));
            let mut are_shared = false;
            for name in tree.names.iter() {
                let group = name.and_then(|name| Some((name, tree.names.numbers(name)?)));
                are_shared |= group.is_some_and(|(_, numbers)| numbers.len() > 1);
                names.push(group.map(|(name, numbers)| match are_ascii {
                    true => name.to_owned(),
                    false => format!("g{}", numbers[0]),
                }));
            }
            options += if are_shared { "(?J)" } else { "" };
        }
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
        Ok(Rewritten { options, root, names, flags, warnings: self.report.warnings() })
    }

    /// Returns the `(*…)` options that the pattern must start with.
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
                Some(limit) if target.has(Feature::Verbs) => {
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
        self.need(Feature::Verbs, &tree.span, &format!("`{not_empty}`"), fix)?;
        Ok(options + not_empty)
    }

    /// Shortens caseless text, and returns the option that the whole pattern then needs, if any.
    fn shorten_cases(&self, root: &mut Term) -> Option<CaseOption> {
        let (folding, option) = self.target.case_option?;
        // A source that never ignores case is left alone, so `[A-Za-z]` stays as it is.
        let mut origins = self.tree.classes.iter().map(|class| &class.origin);
        let is_wanted = self.plan.sets == Sets::Named
            && self.plan.ignore_case.is_none()
            && origins.any(|origin| matches!(origin, Origin::Literal { case: Case::Folded, .. }));
        let shortener = Shortener { writer: &self.sets, target: self.target, folding };
        (is_wanted && shortener.shorten(root, option)).then_some(option)
    }

    /// Warns of the verbs that PCRE2 does not run as its manual says.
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
        if contains!(&tree.root, ExprKind::Around(around, _) if !around.atomic) {
            let is_then = |it: &Directive| matches!(it, Directive::Retreat(Retreat::Then));
            check(Fault::ThenAfterNonAtomicAssertion, is_then);
        }
        if tree.settings.empty_match != EmptyMatch::Allowed && tree.groups.len() > 1 {
            check(Fault::CaptureOfRejectedAccept, |it| matches!(it, Directive::Accept));
        }
    }
}

/// Returns whether the first match of `term` at a position is sure to be the longest one there.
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
