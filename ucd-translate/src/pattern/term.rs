//! A pattern in the target's own constructs, before its groups are numbered and it is printed.

use std::rc::Rc;

use ucd_syntax::Greed;
use ucd_syntax::tree::Direction;

use super::WrittenSet;
use crate::targets::Assertion;

/// Identifies a capturing group until the printer numbers it. A group of the source has its number
/// there as its id. The groups that the translator adds have higher ids.
pub(crate) type GroupId = usize;

#[derive(Clone)]
pub(crate) enum Term {
    /// One character of a set.
    Set(Rc<WrittenSet>),
    /// An assertion and its text.
    Look(Assertion, &'static str),
    Effect(Effect),
    /// `\X`
    Cluster,
    Sequence(Vec<Term>),
    Choice(Vec<Term>),
    Repeat(Box<Term>, Quantifier),
    Group(Group, Box<Term>),
    Reference(GroupId),
    ReferenceAtLevel(AtLevel),
    /// A subroutine call, and the groups that it returns.
    Call(GroupId, Vec<GroupId>),
    /// The `(1,2)` of `(*scs:(1,2)…)`.
    GroupList(Vec<GroupId>),
    /// A test and its two branches. For [`Test::Lookaround`], the lookaround comes before them.
    Conditional(Test, Vec<Term>),
}

/// An item that consumes nothing, but acts on the matcher.
#[derive(Clone)]
pub(crate) enum Effect {
    /// `(*F)`
    Fail,
    /// `\K`
    ResetStart,
    /// `(?~|)`
    ClearRange,
    /// Any other verb or a callout, in full.
    Verb(String),
}

/// A group's capture at a recursion level, as in `\k<x+1>`.
#[derive(Clone, Copy)]
pub(crate) struct AtLevel {
    pub(crate) group: GroupId,
    /// Whether the other groups of the same name are meant too.
    pub(crate) by_name: bool,
    pub(crate) level: i64,
}

#[derive(Clone, Copy)]
pub(crate) struct Quantifier {
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
    pub(crate) greed: Greed,
}

#[derive(Clone, Copy)]
pub(crate) enum Group {
    Capture(GroupId),
    Atomic,
    Around {
        side: Direction,
        negated: bool,
    },
    BranchReset,
    /// A group that changes how its body matches, with its opening, such as `(?i:`.
    Mode(&'static str),
    /// A zero-width group other than plain lookaround, with its opening, such as `(?*`.
    Assertion(&'static str),
    /// `(?<capture-popped>…)`
    Balance {
        capture: Option<GroupId>,
        popped: GroupId,
    },
}

/// The condition of a conditional group.
#[derive(Clone, Copy)]
pub(crate) enum Test {
    Captured(GroupId),
    CapturedAtLevel(AtLevel),
    InCallTo(GroupId),
    InAnyCall,
    /// `(?(DEFINE)…)`
    Never,
    Lookaround,
}

impl Quantifier {
    pub(crate) const fn greedy(min: u32, max: Option<u32>) -> Self {
        Self { min, max, greed: Greed::Greedy }
    }

    pub(crate) fn is_exact(self) -> bool {
        self.max == Some(self.min)
    }
}

/// Constructors. They flatten nested sequences and choices, and drop what has no effect.
impl Term {
    pub(crate) const EMPTY: Self = Self::Sequence(Vec::new());
    /// Matches the empty string, but is printed, unlike [`Self::EMPTY`].
    pub(crate) const EMPTY_GROUP: Self = Self::Look(Assertion::Always, "(?:)");
    /// The end of the text in JavaScript, whatever the flags.
    pub(crate) const NOTHING_AHEAD: Self = Self::Look(Assertion::NothingAhead, "(?![^])");

    pub(crate) fn set(set: WrittenSet) -> Self {
        Self::Set(Rc::new(set))
    }

    /// Returns `(){0}` for `groups`, which takes up their numbers and never captures.
    pub(crate) fn unset_groups(groups: &[GroupId]) -> Self {
        groups.iter().fold(Self::EMPTY, |all, &id| all.then(Self::EMPTY.captured(id))).times(0)
    }

    pub(crate) fn then(self, next: Self) -> Self {
        let mut parts = self.into_parts();
        parts.append(&mut next.into_parts());
        if parts.len() == 1 { parts.remove(0) } else { Self::Sequence(parts) }
    }

    pub(crate) fn or(self, other: Self) -> Self {
        let mut branches = self.into_branches();
        branches.append(&mut other.into_branches());
        Self::Choice(branches)
    }

    pub(crate) fn sequence(parts: Vec<Self>) -> Self {
        parts.into_iter().fold(Self::EMPTY, Self::then)
    }

    pub(crate) fn choice(branches: Vec<Self>) -> Self {
        branches.into_iter().reduce(Self::or).expect("a choice has a branch")
    }

    pub(crate) fn into_parts(self) -> Vec<Self> {
        if let Self::Sequence(parts) = self { parts } else { vec![self] }
    }

    pub(crate) fn into_branches(self) -> Vec<Self> {
        if let Self::Choice(branches) = self { branches } else { vec![self] }
    }

    pub(crate) fn repeated(self, count: Quantifier) -> Self {
        // An exact count is always written greedy: to Ruby, `{2}?` is an optional pair.
        let greed = if count.is_exact() { Greed::Greedy } else { count.greed };
        match count {
            _ if self.is_empty() => self,
            Quantifier { min: 1, max: Some(1), .. } => self,
            Quantifier { max: Some(0), .. } if !self.has_captures() => Self::EMPTY,
            _ => Self::Repeat(Box::new(self), Quantifier { greed, ..count }),
        }
    }

    /// Repeats this term greedily.
    pub(crate) fn between(self, min: u32, max: Option<u32>) -> Self {
        self.repeated(Quantifier::greedy(min, max))
    }

    pub(crate) fn times(self, count: u32) -> Self {
        self.between(count, Some(count))
    }

    pub(crate) fn optional(self) -> Self {
        self.between(0, Some(1))
    }

    pub(crate) fn inside(self, group: Group) -> Self {
        Self::Group(group, Box::new(self))
    }

    pub(crate) fn captured(self, id: GroupId) -> Self {
        self.inside(Group::Capture(id))
    }

    pub(crate) fn ahead(self) -> Self {
        self.inside(Group::Around { side: Direction::Forward, negated: false })
    }

    pub(crate) fn behind(self) -> Self {
        self.inside(Group::Around { side: Direction::Backward, negated: false })
    }

    /// Returns `(?!self)`. If this term is a positive lookaround, it is negated instead.
    pub(crate) fn not_ahead(self) -> Self {
        match self {
            Self::Group(Group::Around { side, negated: false }, body) => {
                Self::Group(Group::Around { side, negated: true }, body)
            }
            term => term.inside(Group::Around { side: Direction::Forward, negated: true }),
        }
    }

    /// Replaces each capturing group by its body.
    pub(crate) fn drop_captures(&mut self) {
        while let Self::Group(Group::Capture(_), body) = self {
            *self = body.take();
        }
        self.children_mut().iter_mut().for_each(Self::drop_captures);
    }

    /// Moves the term out, and leaves an empty one.
    pub(crate) fn take(&mut self) -> Self {
        std::mem::replace(self, Self::EMPTY)
    }
}

/// Queries.
impl Term {
    pub(crate) fn is_empty(&self) -> bool {
        matches!(self, Self::Sequence(parts) if parts.is_empty())
    }

    /// Returns whether this is the empty set, which never matches.
    pub(crate) fn is_nothing(&self) -> bool {
        matches!(self, Self::Set(set) if set.members.is_empty())
    }

    pub(crate) fn is_lookaround(&self) -> bool {
        matches!(self, Self::Group(Group::Around { .. }, _))
    }

    /// Returns the set and the quantifier of a *run*: a repetition of one set, such as `[a-z]+`.
    pub(crate) fn as_run(&self) -> Option<(&Rc<WrittenSet>, Quantifier)> {
        let Self::Repeat(body, count) = self else { return None };
        if let Self::Set(set) = &**body { Some((set, *count)) } else { None }
    }

    /// Returns whether this term itself is an alternation, or a repetition whose count can vary.
    pub(crate) fn branches(&self) -> bool {
        matches!(self, Self::Choice(_)) || matches!(self, Self::Repeat(_, it) if !it.is_exact())
    }

    pub(crate) fn children(&self) -> &[Self] {
        match self {
            Self::Sequence(terms) | Self::Choice(terms) | Self::Conditional(_, terms) => terms,
            Self::Repeat(body, _) | Self::Group(_, body) => std::slice::from_ref(body),
            _ => &[],
        }
    }

    pub(crate) fn children_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Sequence(terms) | Self::Choice(terms) | Self::Conditional(_, terms) => terms,
            Self::Repeat(body, _) | Self::Group(_, body) => std::slice::from_mut(body),
            _ => &mut [],
        }
    }

    /// Returns whether `test` holds for this term or any below it.
    pub(crate) fn any(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self) || self.children().iter().any(|child| child.any(test))
    }

    /// Calls `visit` on this term and all below it, in the order in which they are printed.
    pub(crate) fn visit(&self, visit: &mut dyn FnMut(&Self)) {
        visit(self);
        self.children().iter().for_each(|child| child.visit(visit));
    }

    /// Counts this term and all below it.
    pub(crate) fn count(&self) -> usize {
        self.children().iter().fold(1, |sum, child| sum + child.count())
    }

    fn capture(&self) -> Option<GroupId> {
        match self {
            Self::Group(Group::Capture(id), _) => Some(*id),
            Self::Group(Group::Balance { capture, .. }, _) => *capture,
            _ => None,
        }
    }

    pub(crate) fn captures(&self) -> Vec<GroupId> {
        let mut groups = Vec::new();
        self.visit(&mut |term| groups.extend(term.capture()));
        groups
    }

    /// Returns whether a backreference or a condition in the term reads a group that passes `test`.
    pub(crate) fn reads(&self, test: &dyn Fn(GroupId) -> bool) -> bool {
        self.any(&|term| matches!(*term, Self::Reference(id) | Self::Conditional(Test::Captured(id), _) if test(id)))
    }

    pub(crate) fn has_captures(&self) -> bool {
        self.any(&|term| term.capture().is_some())
    }

    /// Returns the fewest characters that the term consumes, and the most if there is a bound.
    pub(crate) fn lengths(&self) -> (u32, Option<u32>) {
        let either = |branches: &[Self]| {
            branches.iter().map(Self::lengths).fold((u32::MAX, Some(0)), |all, one| {
                (all.0.min(one.0), all.1.zip(one.1).map(|(a, b)| a.max(b)))
            })
        };
        match self {
            Self::Set(_) => (1, Some(1)),
            Self::Look(..) | Self::Effect(_) | Self::GroupList(_) => (0, Some(0)),
            Self::Group(Group::Around { .. } | Group::Assertion(_), _) => (0, Some(0)),
            Self::Cluster => (1, None),
            Self::Reference(_) | Self::ReferenceAtLevel(_) | Self::Call(..) => (0, None),
            Self::Group(_, body) => body.lengths(),
            Self::Choice(branches) => either(branches),
            Self::Conditional(_, terms) => either(&terms[terms.len() - 2..]),
            Self::Sequence(parts) => parts.iter().map(Self::lengths).fold((0, Some(0)), |a, b| {
                (a.0.saturating_add(b.0), a.1.zip(b.1).and_then(|(a, b)| a.checked_add(b)))
            }),
            Self::Repeat(body, Quantifier { min, max, .. }) => {
                let (shortest, longest) = body.lengths();
                let longest = longest.zip(*max).and_then(|(a, b)| a.checked_mul(b));
                (shortest.saturating_mul(*min), longest)
            }
        }
    }

    pub(crate) fn fixed_length(&self) -> Option<u32> {
        let (shortest, longest) = self.lengths();
        longest.filter(|&longest| longest == shortest)
    }

    /// Returns whether the term may match between the halves of a surrogate pair. No set does.
    pub(crate) fn may_match_inside_pair(&self) -> bool {
        use Assertion::{Always, NoWord, NotWordBoundary, NothingAhead};
        match self {
            Self::Set(_) | Self::Cluster => false,
            Self::Look(it, _) => matches!(it, Always | NothingAhead | NotWordBoundary | NoWord(_)),
            Self::Sequence(parts) => parts.iter().all(Self::may_match_inside_pair),
            Self::Choice(branches) => branches.iter().any(Self::may_match_inside_pair),
            Self::Repeat(body, count) => count.min == 0 || body.may_match_inside_pair(),
            Self::Group(Group::Around { negated: true, .. }, body) => !body.always_matches(),
            Self::Group(_, body) => body.may_match_inside_pair(),
            _ => true,
        }
    }

    /// Returns whether the term can match the empty string anywhere, if need be by backtracking.
    pub(crate) fn can_always_be_empty(&self) -> bool {
        let is_atomic = |term: &Self| match term {
            Self::Repeat(_, count) => count.greed == Greed::Possessive,
            _ => matches!(term, Self::Group(Group::Atomic, _)),
        };
        self.always_matches() && !self.any(&is_atomic)
    }

    /// Returns whether the term is sure to match at every position of every text.
    pub(crate) fn always_matches(&self) -> bool {
        match self {
            Self::Sequence(parts) => parts.iter().all(Self::always_matches),
            Self::Choice(branches) => branches.iter().any(Self::always_matches),
            Self::Repeat(body, count) => count.min == 0 || body.always_matches(),
            Self::Group(Group::Around { negated: true, .. } | Group::Balance { .. }, _) => false,
            Self::Group(_, body) => body.always_matches(),
            _ => false,
        }
    }
}
