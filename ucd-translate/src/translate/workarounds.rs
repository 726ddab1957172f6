//! Writes round the [faults](Fault) of a target's engine, and warns of those that remain.
//!
//! Most of this is one pass over the finished nodes, since a fault depends on what the engine is given,
//! and not on the source. Many faults lie in a shortcut that the engine takes for a simple shape. A
//! branch that never matches hides that shape, and changes no match.

use std::collections::HashSet;

use super::Extent;
use super::fault::Fault;
use super::node::{Group, InsidePair, Node, Quantifier, Slot};
use super::rewrite::{Rewriter, Span};
use super::sets::Step;
use ucd_syntax::Greed;
use ucd_syntax::tree::{Direction, Directive, EmptyMatch, Expr, ExprKind, Retreat, is_ascii};

/// What encloses a node.
#[derive(Clone, Copy, Default)]
struct Around {
    /// A lookaround or an atomic group.
    atomic: bool,
    /// A part that a match can go round.
    optional: bool,
}

impl Rewriter<'_> {
    pub(super) fn work_round_faults(&mut self, root: &mut Node) {
        if self.target.faults.is_empty() {
            return;
        }
        let reference =
            |node: &Node| if let Node::Reference(slot) = node { Some(*slot) } else { None };
        let read_groups: HashSet<Slot> = root.descendants().filter_map(reference).collect();
        self.work_round(root, Around::default(), &read_groups);
        self.check_verbs();
        if self.extent == Extent::Whole {
            return;
        }
        let varies_in_units = |node: &Node| match node {
            Node::Step(step) => {
                step.set.count() > 1 && step.set.ranges().any(|it| *it.end() > 0xFFFF)
            }
            _ => false,
        };
        if self.target.suffers(Fault::EndAnchorAfterAstralClass)
            && !self.flags.multi_line
            && root.lengths().1.is_some()
            && root.descendants().any(varies_in_units)
        {
            end_with_lookahead(root);
        }
        if self.target.suffers(Fault::CountAfterBranches) && root.descendants().any(forks) {
            split_optional_counts(root);
        }
        if self.target.suffers(Fault::LeadingLazyCount) && starts_with_lazy_count(root) {
            // Boost takes this count for the leading one.
            let first = Node::Assertion("a{0}", InsidePair::Holds);
            *root = Node::sequence([first, root.take()]);
        }
    }

    fn work_round(&mut self, node: &mut Node, around: Around, read_groups: &HashSet<Slot>) {
        let target = self.target;
        let mut inside = around;
        match node {
            Node::Group(Group::Around { negated: true, .. }, body)
                if target.suffers(Fault::CaptureInNegativeLookaround) =>
            {
                // Nothing outside can see these groups, so each only needs to keep its number.
                let mut slots = Vec::new();
                self.drop_captures(body, read_groups, &mut slots);
                if !slots.is_empty() {
                    let unset = Node::unset_groups(slots);
                    *node = Node::sequence([unset, node.take()]);
                }
            }
            Node::Group(Group::Around { .. } | Group::Atomic, _) => inside.atomic = true,
            Node::Repeat(_, Quantifier { max: Some(0), .. }) => {
                return self.hide_dead_branches(node);
            }
            Node::Choice(_)
            | Node::Conditional(..)
            | Node::Repeat(_, Quantifier { min: 0, .. }) => {
                inside.optional = true;
            }
            // A group that every match sets is set last by the path that succeeds.
            Node::Group(Group::Capture(slot), _)
                if around.atomic
                    && around.optional
                    && target.suffers(Fault::CaptureInAtomicGroup) =>
            {
                self.warn_of_group(Fault::CaptureInAtomicGroup, *slot);
            }
            _ => {}
        }
        for child in node.children_mut() {
            self.work_round(child, inside, read_groups);
        }
        self.hide_simple_shape(node);
        if target.suffers(Fault::Latin1Run) {
            unroll_latin1_run(node);
        }
    }

    /// The leading options of PCRE2 that turn off a shortcut which is faulty on `root`.
    pub(super) fn options_against_faults(&self, root: &Node) -> impl Iterator<Item = &'static str> {
        let counts_wide_class = |node: &Node| match node {
            Node::Repeat(body, Quantifier { min: 2.., .. }) => {
                matches!(&**body, Node::Step(step) if step.set.count() > 1 && !is_ascii(&step.set))
            }
            _ => false,
        };
        let is_optional_atomic_group = |node: &Node| match node {
            Node::Group(Group::Atomic, body) => body.lengths().0 == 0,
            Node::Repeat(body, count) => {
                count.greed == Greed::Possessive && !matches!(**body, Node::Step(_))
            }
            _ => false,
        };
        let miscounts = self.target.suffers(Fault::CountAfterBranches)
            && self.extent == Extent::Search
            && root.descendants().any(forks)
            && root.descendants().any(counts_wide_class);
        let possesses = self.target.suffers(Fault::RunBeforeOptionalAtomicGroup)
            && root.descendants().any(is_optional_atomic_group);
        [miscounts.then_some("(*NO_START_OPT)"), possesses.then_some("(*NO_AUTO_POSSESS)")]
            .into_iter()
            .flatten()
    }

    /// Gives the body of a repetition or a lookahead a dead branch, if its shape meets a fault.
    fn hide_simple_shape(&self, node: &mut Node) {
        let suffers = |fault| self.target.suffers(fault);
        let is_count = |node: &Node| matches!(node, Node::Repeat(_, count) if count.min > 1);
        let (body, meets_fault) = match node {
            Node::Repeat(body, count) => {
                let resets =
                    suffers(Fault::ResetStartInLoop) && body.descendants().any(is_reset_start);
                let nests = suffers(Fault::NestedCounts)
                    && count.min > 0
                    && body.descendants().any(is_count);
                let is_atomic_run = matches!(**body, Node::Group(Group::Atomic, _));
                (body, resets || nests || is_atomic_run && suffers(Fault::RepeatedAtomicRun))
            }
            Node::Group(Group::Around { side: Direction::Forward, negated: false }, body) => {
                let is_optional = matches!(body.lengths(), (0, longest) if longest != Some(0));
                (body, suffers(Fault::OptionalLookahead) && is_optional)
            }
            _ => return,
        };
        if meets_fault {
            // .NET would see through `(?!)`.
            let dead = Node::Assertion(r"\b\B", InsidePair::Fails);
            **body = Node::choice([body.take(), dead]);
        }
    }

    /// Puts one more group round a part under `{0}`, so that what PCRE2 skips has a single branch.
    fn hide_dead_branches(&self, dead: &mut Node) {
        let Node::Repeat(body, _) = dead else { return };
        let has_branches =
            body.descendants().any(|node| matches!(node, Node::Choice(_) | Node::Conditional(..)));
        if has_branches && self.target.suffers(Fault::BranchesUnderZeroCount) {
            **body = Node::sequence([body.take(), Node::EMPTY_GROUP]);
        }
    }

    /// Makes the groups in `node` capture nothing, and lists them. One that is read must stay.
    fn drop_captures(
        &mut self,
        node: &mut Node,
        read_groups: &HashSet<Slot>,
        dropped: &mut Vec<Slot>,
    ) {
        while let Node::Group(Group::Capture(slot), body) = node {
            if read_groups.contains(slot) {
                self.warn_of_group(Fault::CaptureInNegativeLookaround, *slot);
                break;
            }
            dropped.push(*slot);
            *node = body.take();
        }
        for child in node.children_mut() {
            self.drop_captures(child, read_groups, dropped);
        }
    }

    fn warn_of_group(&mut self, fault: Fault, Slot(group): Slot) {
        let span = self.captures.span_of(group).unwrap_or(self.tree.span.clone());
        self.warn_of_fault(fault, &span);
    }

    /// Warns of what PCRE2 gets wrong in the `body` of a lookbehind that has a branch of varying length.
    pub(super) fn check_varying_lookbehind(&mut self, body: &Node, span: &Span) {
        let looks_ahead = |node: &Node| match node {
            Node::Group(group, _) => !matches!(group, Group::Capture(_) | Group::BranchReset),
            Node::Repeat(_, count) => count.greed == Greed::Possessive,
            Node::Assertion(text, _) => !matches!(*text, "^" | "(?:)" | r"\G"),
            node => matches!(node, Node::Call(..) | Node::Conditional(..)),
        };
        let is_verb = |node: &Node| matches!(node, Node::Directive(text) if text != "(*F)");
        if self.target.suffers(Fault::VerbInVaryingLookbehind) && body.descendants().any(is_verb) {
            self.warn_of_fault(Fault::VerbInVaryingLookbehind, span);
        } else if self.target.suffers(Fault::LookaheadInVaryingLookbehind)
            && body.descendants().any(looks_ahead)
        {
            self.warn_of_fault(Fault::LookaheadInVaryingLookbehind, span);
        }
    }

    /// Warns of the verbs that PCRE2 does not run as its manual says.
    fn check_verbs(&mut self) {
        let root = &self.tree.root;
        let all = || root.descendants();
        let is_non_atomic =
            |expr: &Expr| matches!(expr.kind, ExprKind::Around(around, _) if !around.atomic);
        let is_then = |expr: &&Expr| {
            matches!(expr.kind, ExprKind::Directive(Directive::Retreat(Retreat::Then)))
        };
        if self.target.suffers(Fault::ThenAfterNonAtomicAssertion)
            && let Some(verb) = all().find(is_then).filter(|_| all().any(is_non_atomic))
        {
            self.warn_of_fault(Fault::ThenAfterNonAtomicAssertion, &verb.span);
        }
        let is_accept = |expr: &&Expr| matches!(expr.kind, ExprKind::Directive(Directive::Accept));
        if self.target.suffers(Fault::CaptureOfRefusedAccept)
            && self.tree.settings.empty_match != EmptyMatch::Allowed
            && self.tree.groups.len() > 1
            && let Some(verb) = all().find(is_accept)
        {
            self.warn_of_fault(Fault::CaptureOfRefusedAccept, &verb.span);
        }
    }
}

fn is_reset_start(node: &Node) -> bool {
    matches!(node, Node::Directive(text) if text == r"\K")
}

/// Writes JavaScript's `$` as a lookahead, but inside lookaround, where V8 takes no shortcut.
fn end_with_lookahead(node: &mut Node) {
    match node {
        Node::Assertion("$", _) => *node = Node::NOTHING_AHEAD,
        Node::Group(Group::Around { .. }, _) => {}
        _ => node.children_mut().into_iter().for_each(end_with_lookahead),
    }
}

/// Whether a match can take several ways through `node`, at its first character.
fn forks(node: &Node) -> bool {
    match node {
        Node::Repeat(_, count) => count.min == 0 && optional_class_count(node).is_none(),
        node => matches!(node, Node::Choice(_)),
    }
}

/// Writes `é+` as `éé*`, for a character from U+0080 to U+00FF.
fn unroll_latin1_run(node: &mut Node) {
    let is_latin1 = |step: &Step| {
        step.set.count() == 1 && step.set.ranges().all(|it| (0x80..=0xFF).contains(it.start()))
    };
    if let Node::Repeat(body, count @ Quantifier { min: 1, max: None, .. }) = node
        && matches!(&**body, Node::Step(step) if is_latin1(step))
    {
        let rest = body.as_ref().clone().repeated(Quantifier { min: 0, ..*count });
        *node = Node::sequence([body.take(), rest]);
    }
}

/// The quantifier of `[class]{0,n}`, where n is more than 1.
fn optional_class_count(node: &Node) -> Option<Quantifier> {
    let Node::Repeat(body, count @ Quantifier { min: 0, max: Some(2..), .. }) = node else {
        return None;
    };
    matches!(&**body, Node::Step(step) if step.text.starts_with('[')).then_some(*count)
}

/// Writes `[class]{0,n}` as `(?:[class]{1,n})?`, which tries the same lengths in the same order.
fn split_optional_counts(node: &mut Node) {
    if let (Some(count), Node::Repeat(step, _)) = (optional_class_count(node), &mut *node) {
        let some = step.take().repeated(Quantifier { min: 1, ..count });
        *node = some.repeated(Quantifier { max: Some(1), ..count });
    } else if !matches!(node, Node::Group(Group::Around { .. } | Group::Assertion(_), _)) {
        node.children_mut().into_iter().for_each(split_optional_counts);
    }
}

fn starts_with_lazy_count(node: &Node) -> bool {
    match node {
        Node::Repeat(body, count) => {
            count.greed == Greed::Lazy && count.max.is_some() && matches!(**body, Node::Step(_))
        }
        Node::Group(Group::Capture(_), body) => starts_with_lazy_count(body),
        Node::Sequence(parts) => parts
            .iter()
            .find(|part| part.fixed_length() != Some(0))
            .is_some_and(starts_with_lazy_count),
        _ => false,
    }
}
