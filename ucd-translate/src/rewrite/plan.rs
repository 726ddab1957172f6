//! The decisions about a whole pattern that are made before the walk.

use ucd_syntax::Level;
use ucd_syntax::tree::{Expr, ExprKind, Look, Tree};
use ucd_tables::CharSet;

use super::captures::{Captures, Sharing};
use super::source::{Stopper, any, any_class, contains, scalars};
use crate::targets::{Answer, CaseRule, Feature, Flavor, KnownSet};
use crate::texts::Texts;
use crate::util::{chars_set, is_subset};
use crate::{Extent, Names, Request, Sets};

#[derive(Clone, Copy)]
pub(super) struct Plan {
    pub(super) extent: Extent,
    pub(super) sets: Sets,
    pub(super) names: Names,
    pub(super) calls: Calls,
    pub(super) sharing: Sharing,
    /// The rule of JavaScript's `i` flag, if a backreference needs that flag.
    pub(super) ignore_case: Option<CaseRule>,
    /// Whether the pattern runs under JavaScript's `m` flag.
    pub(super) multi_line: bool,
    /// Whether an absent stopper can narrow the text.
    pub(super) has_stopper: bool,
    /// Whether the result depends on the order in which alternatives are tried. It does not if the
    /// only question is whether the whole text matches.
    pub(super) order_matters: bool,
}

/// What becomes of subroutine calls.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Calls {
    /// They stay calls to the same groups.
    Kept,
    /// Each becomes a copy of its group.
    Inlined,
    /// They call copies of their groups that are defined at the end, and capture nothing.
    ToDefinitions,
}

/// One way to translate calls and shared groups. Whether it works is found by trying it.
#[derive(Clone, Copy)]
pub(crate) struct Approach(Calls, Sharing);

impl Approach {
    /// Returns the most exact approach, and the others in the order in which to try them.
    #[inline]
    pub(crate) fn candidates(tree: &Tree, target: &Flavor) -> (Self, Vec<Self>) {
        let (restores, captures) = (target.has(Feature::Call), target.has(Feature::CapturingCall));
        let calls: &[_] = match tree.groups[0].outlives_calls {
            false if restores => &[Calls::Kept],
            true if captures => &[Calls::Kept],
            true if restores => &[Calls::Inlined, Calls::Kept],
            false if captures && tree.groups.iter().any(|it| it.is_called) => {
                &[Calls::Inlined, Calls::ToDefinitions]
            }
            _ => &[Calls::Inlined],
        };
        let sharing: &[_] = match target.has(Feature::BranchReset) {
            _ if target.has(Feature::SharedNumbers) => &[Sharing::Numbers],
            true if Captures::new(tree).shares_numbers => &[Sharing::Numbers, Sharing::Copies],
            _ => &[Sharing::Copies],
        };
        let mut all = Vec::new();
        calls.iter().for_each(|&calls| all.extend(sharing.iter().map(|&it| Self(calls, it))));
        (all.remove(0), all)
    }
}

impl Plan {
    #[inline]
    pub(super) fn new(
        tree: &Tree,
        target: &Flavor,
        request: &Request,
        texts: &Texts,
        Approach(calls, sharing): Approach,
    ) -> Self {
        let (root, extent) = (&tree.root, effective_extent(tree, request.extent));
        let is_search = extent == Extent::Search;
        let reports_more = tree.groups.len() > 1
            || root.shape.runs_as_written
            || contains!(root, ExprKind::ResetStart);
        Self {
            extent,
            sets: request.sets,
            names: request.names,
            calls,
            sharing,
            ignore_case: target.caseless_flag.filter(|&rule| needs_i_flag(tree, rule)),
            multi_line: is_search
                && target.has(Feature::MultiLineFlag)
                && suits_m_flag(tree, texts),
            has_stopper: target.has(Feature::Absent) && any(root, &|it| Stopper::of(it).is_some()),
            order_matters: is_search || target.answer == Answer::FirstMatch && reports_more,
        }
    }
}

/// Returns [`Extent::Whole`] for a pattern that is anchored at both ends, and otherwise `asked`.
#[inline]
pub(crate) fn effective_extent(tree: &Tree, asked: Extent) -> Extent {
    let is_whole = !tree.groups[0].is_called
        && !tree.root.shape.runs_as_written
        && is_anchored(&tree.root, Look::TextStart)
        && is_anchored(&tree.root, Look::TextEnd);
    if is_whole { Extent::Whole } else { asked }
}

/// Returns whether every match of `expr` has `anchor` at the corresponding end.
#[inline]
fn is_anchored(expr: &Expr, anchor: Look) -> bool {
    match &expr.kind {
        ExprKind::Look(look) => *look == anchor,
        ExprKind::Concat(parts) => {
            let outermost = if anchor == Look::TextStart { parts.first() } else { parts.last() };
            outermost.is_some_and(|part| is_anchored(part, anchor))
        }
        ExprKind::Alternation(branches) => branches.iter().all(|it| is_anchored(it, anchor)),
        ExprKind::Capture(_, body) => is_anchored(body, anchor),
        _ => false,
    }
}

/// Returns whether the pattern has line anchors, and JavaScript's `m` gives them all their meaning.
#[inline]
fn suits_m_flag(tree: &Tree, texts: &Texts) -> bool {
    let js_line_ends = KnownSet::JsLineEnd.set().intersection(&texts.universe);
    let conflicts = |expr: &Expr| match expr.kind {
        ExprKind::Look(Look::LineStart(ends) | Look::LineEnd(ends)) => {
            ends.joins_crlf || *scalars(tree, ends.scalars) != js_line_ends
        }
        _ => matches!(expr.kind, ExprKind::Look(Look::TextStart)),
    };
    contains!(&tree.root, ExprKind::Look(Look::LineStart(_) | Look::LineEnd(_)))
        && !any(&tree.root, &conflicts)
}

/// Returns whether the pattern should run under JavaScript's `i` flag, whose rule is `rule`.
///
/// The flag is the only way to ignore case in a backreference, but it applies to the whole pattern.
/// So some backreference must need it, and it must change no other backreference, literal or class.
#[inline]
fn needs_i_flag(tree: &Tree, rule: CaseRule) -> bool {
    let (captures, flag) = (Captures::new(tree), rule.js_flag());
    let is_needed = contains!(&tree.root, ExprKind::Backreference(it)
        if !captures.agrees(it, CaseRule::Sensitive));
    let conflicts = |expr: &Expr| match &expr.kind {
        ExprKind::Char(c) => flag.equivalents(*c).count() > 1,
        // The sets that `\X` is built from lack some cases of their members.
        ExprKind::Class(class) => class.level() == Level::Cluster,
        ExprKind::Backreference(it) => {
            CaseRule::of(it) == CaseRule::Sensitive && !captures.agrees(it, rule)
        }
        _ => false,
    };
    // The flag may add the long s and the Kelvin sign to an ASCII class, which gets a warning.
    let tolerated = chars_set(&['\u{17F}', '\u{212A}']);
    let grows = |set: &CharSet| !is_subset(&flag.closure(set).difference(set), &tolerated);
    is_needed
        && !any(&tree.root, &conflicts)
        && !any_class(tree, &|set| grows(set) && grows(&set.complement()))
}
