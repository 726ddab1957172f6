//! Tracks the source's capturing groups: what each can contain, and which have captured so far.

use std::cell::{OnceCell, RefCell};

use ucd_syntax::tree::{Backreference, Enclosure, Expr, ExprKind, Repeat, Tree};
use ucd_tables::CharSet;

use super::source::{any, find, members, visit};
use crate::pattern::{Group, GroupId, Term};
use crate::targets::CaseRule;
use crate::util::{IndexSet, Ranges, Span, overlaps, ranges_of, set_of};

pub(super) struct Captures<'t> {
    tree: &'t Tree,
    /// The bodies of each group, from group 0. A group has several after a branch reset, or in .NET.
    pub(super) bodies: Vec<Vec<&'t Expr>>,
    /// The span of the first group of each number, with its parentheses.
    pub(super) spans: Vec<&'t Span>,
    pub(super) shares_numbers: bool,
    /// The groups that have been written for each of the source, in the order in which they close.
    pub(super) copies: Vec<Vec<GroupCopy<'t>>>,
    pub(super) has_calls: bool,
    /// Whether the translation has calls that can run a group from another place.
    pub(super) keeps_calls: bool,
    /// Whether a balancing group or a recursion level reads earlier captures.
    pub(super) has_history: bool,
    /// The groups that have captured on every path to the current node, as a stack and by number.
    certain: Vec<usize>,
    is_certain: Vec<bool>,
    /// The groups whose end the walk has passed.
    closed: IndexSet,
    /// The id of the next group that the translator adds.
    pub(super) next_id: GroupId,
    alphabets: Vec<OnceCell<CharSet>>,
    disagreements: RefCell<Vec<([CaseRule; 2], CharSet)>>,
}

/// What becomes of a group that captures in several places.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sharing {
    /// The places keep one number.
    Numbers,
    /// Each place gets a group of its own.
    Copies,
}

/// One group of the target that stands for a group of the source.
#[derive(Clone, Copy)]
pub(super) struct GroupCopy<'t> {
    pub(super) id: GroupId,
    /// The innermost repetition around it.
    pub(super) repetition: Option<&'t Repeat>,
}

impl<'t> Captures<'t> {
    #[inline]
    pub(super) fn new(tree: &'t Tree) -> Self {
        let count = tree.groups.len();
        let (mut bodies, mut spans) = (vec![Vec::new(); count], vec![&tree.span; count]);
        bodies[0].push(&tree.root);
        let (mut numbered, mut shares_numbers) = (IndexSet::default(), false);
        visit(&tree.root, &mut |expr| match &expr.kind {
            ExprKind::Capture(number, body) => {
                if bodies[*number].is_empty() {
                    spans[*number] = &expr.span;
                }
                bodies[*number].push(&**body);
                shares_numbers |= !numbered.insert(*number);
            }
            // A balancing group takes a number if it is the first of its name, but never takes one again.
            ExprKind::Enclosed(enclosure, _) => {
                if let Enclosure::Balance { capture: Some(number), .. } = **enclosure {
                    numbered.insert(number);
                }
            }
            _ => {}
        });
        Self {
            tree,
            shares_numbers,
            copies: vec![Vec::new(); count],
            keeps_calls: false,
            bodies,
            spans,
            has_calls: tree.groups.iter().any(|group| group.is_called),
            has_history: tree.groups.iter().any(|group| group.keeps_history),
            certain: Vec::new(),
            is_certain: vec![false; count],
            closed: IndexSet::default(),
            next_id: count,
            alphabets: vec![OnceCell::new(); count],
            disagreements: RefCell::default(),
        }
    }

    /// Allocates a group that is not in the source.
    #[inline]
    pub(super) fn add_group(&mut self) -> GroupId {
        self.next_id += 1;
        self.next_id - 1
    }

    /// Records that the source's `group` has captured inside `repetition`, and returns the id to write.
    #[inline]
    pub(super) fn close(
        &mut self,
        group: usize,
        sharing: Sharing,
        repetition: Option<&'t Repeat>,
    ) -> GroupId {
        let is_first = self.closed.insert(group);
        let id = if is_first || sharing == Sharing::Numbers { group } else { self.add_group() };
        if is_first || sharing == Sharing::Copies {
            self.copies[group].push(GroupCopy { id, repetition });
        }
        self.is_certain.resize(self.next_id, false);
        if !std::mem::replace(&mut self.is_certain[id], true) {
            self.certain.push(id);
        }
        id
    }

    /// Returns whether the walk has passed the end of the group.
    #[inline]
    pub(super) fn is_closed(&self, id: GroupId) -> bool {
        id >= self.bodies.len() || self.closed.contains(id)
    }

    /// Returns whether the group is sure to be set at the current node.
    #[inline]
    pub(super) fn is_set(&self, id: GroupId) -> bool {
        self.is_certain[id] && !self.keeps_calls && !self.has_history
    }

    /// Returns a mark for [`Self::forget_since`].
    #[inline]
    pub(super) fn mark(&self) -> usize {
        self.certain.len()
    }

    /// Stops assuming that the groups closed since `mark` are set, as a match can skip them.
    #[inline]
    pub(super) fn forget_since(&mut self, mark: usize) {
        self.certain[mark..].iter().for_each(|&group| self.is_certain[group] = false);
        self.certain.truncate(mark);
    }

    /// Returns whether a backreference lies inside the group that it names.
    #[inline]
    pub(super) fn has_self_reference(&self) -> bool {
        any(&self.tree.root, &|expr| {
            let ExprKind::Backreference(reference) = &expr.kind else { return false };
            let encloses = |body: &&Expr| body.span.contains(&expr.span.start);
            reference.groups.iter().any(|&group| self.bodies[group].iter().any(encloses))
        })
    }

    /// Returns whether one of `branches` opens a group whose number an earlier one has. A balancing group
    /// opens none there, since it finds the earlier group by its name.
    #[inline]
    pub(super) fn are_shared_by(&self, branches: &[Term]) -> bool {
        let mut seen = IndexSet::default();
        let repeats_one = |branch: &Term| {
            let is_shared = branch
                .any(&|it| matches!(*it, Term::Group(Group::Capture(id), _) if seen.contains(id)));
            branch.captures().iter().for_each(|&id| _ = seen.insert(id));
            is_shared
        };
        self.shares_numbers && branches.iter().any(repeats_one)
    }

    /// Returns whether the text that `reference` matches can contain one of `characters`.
    #[inline]
    pub(super) fn may_contain(&self, reference: &Backreference, characters: &CharSet) -> bool {
        let alphabet = |group: usize| self.alphabets[group].get_or_init(|| self.alphabet(group));
        reference.groups.iter().any(|&group| overlaps(alphabet(group), characters))
    }

    /// Returns whether `rule` gives the same result as the rule of `reference`, on all it can match.
    #[inline]
    pub(super) fn agrees(&self, reference: &Backreference, rule: CaseRule) -> bool {
        let (own, mut cache) = (CaseRule::of(reference), self.disagreements.borrow_mut());
        own == rule || {
            let index = cache.iter().position(|it| it.0 == [own, rule]).unwrap_or(cache.len());
            if index == cache.len() {
                cache.push(([own, rule], own.disagreements(rule)));
            }
            !self.may_contain(reference, &cache[index].1)
        }
    }

    /// Returns a superset of the characters that `group` can capture.
    #[inline]
    fn alphabet(&self, group: usize) -> CharSet {
        let (mut ranges, mut seen) = (Ranges::new(), IndexSet::default());
        let mut is_unknown = |expr: &Expr| {
            match (&expr.kind, members(self.tree, expr)) {
                (ExprKind::Class(class), Some(_)) if !seen.insert(class.index()) => {}
                (_, Some(set)) => ranges.append(&mut ranges_of(&set)),
                (ExprKind::Class(_) | ExprKind::Backreference(_) | ExprKind::Call(_), _) => {
                    return true;
                }
                _ => {}
            }
            false
        };
        // A balancing group captures text that lies outside it.
        let is_unknown = self.has_history
            || self.bodies[group].iter().any(|body| find(body, &mut is_unknown).is_some());
        if is_unknown { CharSet::new().complement() } else { set_of(&ranges) }
    }
}
