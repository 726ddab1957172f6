//! A pattern in the target's own constructs, before its groups are numbered and it is printed.

use std::rc::Rc;

use super::sets::Step;
use ucd_syntax::Greed;
use ucd_syntax::tree::Direction;

/// Names a capturing group until it has a number. The source's groups keep theirs as a name, and
/// those that a rewrite adds come after them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Slot(pub(super) usize);

#[derive(Clone, Debug)]
pub(super) enum Node {
    Step(Rc<Step>),
    /// Consumes nothing.
    Assertion(&'static str, InsidePair),
    /// Consumes nothing, but has an effect: `\K`, or a verb.
    Directive(String),
    /// `\X`
    Cluster,
    Sequence(Vec<Node>),
    Choice(Vec<Node>),
    Repeat(Box<Node>, Quantifier),
    Group(Group, Box<Node>),
    Reference(Slot),
    ReferenceAtLevel(AtLevel),
    /// A call, and the groups that it returns.
    Call(Slot, Vec<Slot>),
    /// The `(1,2)` of `(*scs:(1,2)…)`.
    GroupList(Vec<Slot>),
    /// A test and its two branches.
    Conditional(Test, Box<[Node; 2]>),
}

/// What a group captured at a depth of calls, as in `\k<x+1>`.
#[derive(Clone, Copy, Debug)]
pub(super) struct AtLevel {
    pub(super) group: Slot,
    /// Whether the other groups of its name are meant too.
    pub(super) with_namesakes: bool,
    pub(super) level: i64,
}

/// Whether an assertion holds between the halves of a surrogate pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum InsidePair {
    Holds,
    Fails,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Quantifier {
    pub(super) min: u32,
    pub(super) max: Option<u32>,
    pub(super) greed: Greed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Group {
    Capture(Slot),
    Atomic,
    Around {
        side: Direction,
        negated: bool,
    },
    /// Its branches number their groups alike.
    BranchReset,
    /// One that changes how its body matches, by the text that opens it: `(?i:`.
    Mode(&'static str),
    /// One that consumes nothing and is no plain lookaround, by the text that opens it: `(?*`.
    Assertion(&'static str),
    /// `(?<capture-popped>…)`
    Balance {
        capture: Option<Slot>,
        popped: Slot,
    },
}

#[derive(Clone, Debug)]
pub(super) enum Test {
    Captured(Slot),
    CapturedAtLevel(AtLevel),
    InCallTo(Slot),
    InAnyCall,
    /// `(?(DEFINE)…)`
    Never,
    Lookaround(Box<Node>),
}

impl Quantifier {
    pub(super) const OPTIONAL: Self = Self::greedy(0, Some(1));
    pub(super) const ANY_NUMBER: Self = Self::greedy(0, None);
    pub(super) const ONE_OR_MORE: Self = Self::greedy(1, None);

    pub(super) const fn greedy(min: u32, max: Option<u32>) -> Self {
        Self { min, max, greed: Greed::Greedy }
    }

    pub(super) const fn exactly(count: u32) -> Self {
        Self::greedy(count, Some(count))
    }

    pub(super) fn is_exact(self) -> bool {
        self.max == Some(self.min)
    }
}

impl Node {
    pub(super) const EMPTY: Self = Self::Sequence(Vec::new());
    /// Matches as [`Self::EMPTY`] does, but takes a place in the pattern.
    pub(super) const EMPTY_GROUP: Self = Self::Assertion("(?:)", InsidePair::Holds);

    /// The end of the text in JavaScript, whatever the flags.
    pub(super) const NOTHING_AHEAD: Self = Self::Assertion("(?![^])", InsidePair::Holds);

    /// Groups that take their numbers, and never capture.
    pub(super) fn unset_groups(slots: impl IntoIterator<Item = Slot>) -> Self {
        let groups = slots.into_iter().map(|slot| Self::EMPTY.captured(slot));
        Self::sequence(groups).repeated(Quantifier::exactly(0))
    }

    /// Moves the node out, and leaves an empty one.
    pub(super) fn take(&mut self) -> Self {
        std::mem::replace(self, Self::EMPTY)
    }

    pub(super) fn is_empty(&self) -> bool {
        matches!(self, Self::Sequence(parts) if parts.is_empty())
    }

    /// Whether it is a step that no character passes.
    pub(super) fn is_nothing(&self) -> bool {
        matches!(self, Self::Step(step) if step.set.is_empty())
    }

    pub(super) fn sequence(parts: impl IntoIterator<Item = Self>) -> Self {
        let flat = parts.into_iter().flat_map(Self::into_parts);
        <[_; 1]>::try_from(Vec::from_iter(flat)).map_or_else(Self::Sequence, |[only]| only)
    }

    /// There must be a branch.
    pub(super) fn choice(branches: impl IntoIterator<Item = Self>) -> Self {
        let flat = branches.into_iter().flat_map(Self::into_branches);
        <[_; 1]>::try_from(Vec::from_iter(flat)).map_or_else(Self::Choice, |[only]| only)
    }

    pub(super) fn into_parts(self) -> Vec<Self> {
        match self {
            Self::Sequence(parts) => parts,
            only => vec![only],
        }
    }

    pub(super) fn into_branches(self) -> Vec<Self> {
        match self {
            Self::Choice(branches) => branches,
            only => vec![only],
        }
    }

    pub(super) fn repeated(self, quantifier: Quantifier) -> Self {
        match quantifier {
            _ if self.is_empty() => self,
            Quantifier { min: 1, max: Some(1), .. } => self,
            Quantifier { max: Some(0), .. } if !self.has_captures() => Self::EMPTY,
            // To Ruby, `{2}?` is an optional pair.
            _ if quantifier.is_exact() => {
                Self::Repeat(Box::new(self), Quantifier::exactly(quantifier.min))
            }
            _ => Self::Repeat(Box::new(self), quantifier),
        }
    }

    pub(super) fn inside(self, group: Group) -> Self {
        Self::Group(group, Box::new(self))
    }

    pub(super) fn captured(self, slot: Slot) -> Self {
        self.inside(Group::Capture(slot))
    }

    pub(super) fn ahead(self) -> Self {
        self.inside(Group::Around { side: Direction::Forward, negated: false })
    }

    pub(super) fn not_ahead(self) -> Self {
        match self {
            Self::Group(Group::Around { side, negated: false }, body) => {
                body.inside(Group::Around { side, negated: true })
            }
            node => node.inside(Group::Around { side: Direction::Forward, negated: true }),
        }
    }

    /// This node and all below it, in the order in which they are written.
    pub(super) fn descendants(&self) -> impl Iterator<Item = &Self> {
        let mut unvisited = vec![self];
        std::iter::from_fn(move || {
            let node = unvisited.pop()?;
            match node {
                Self::Sequence(nodes) | Self::Choice(nodes) => unvisited.extend(nodes.iter().rev()),
                Self::Repeat(body, _) | Self::Group(_, body) => unvisited.push(body),
                Self::Conditional(test, branches) => {
                    unvisited.extend(branches.iter().rev());
                    if let Test::Lookaround(test) = test {
                        unvisited.push(test);
                    }
                }
                _ => {}
            }
            Some(node)
        })
    }

    pub(super) fn children_mut(&mut self) -> Vec<&mut Self> {
        match self {
            Self::Sequence(nodes) | Self::Choice(nodes) => nodes.iter_mut().collect(),
            Self::Repeat(body, _) | Self::Group(_, body) => vec![body],
            Self::Conditional(Test::Lookaround(test), branches) => {
                [&mut **test].into_iter().chain(&mut **branches).collect()
            }
            Self::Conditional(_, branches) => branches.iter_mut().collect(),
            _ => Vec::new(),
        }
    }

    pub(super) fn captures(&self) -> impl Iterator<Item = Slot> {
        self.descendants().filter_map(|node| match node {
            Self::Group(Group::Capture(slot), _) => Some(*slot),
            Self::Group(Group::Balance { capture, .. }, _) => *capture,
            _ => None,
        })
    }

    pub(super) fn has_captures(&self) -> bool {
        self.captures().next().is_some()
    }

    /// The fewest characters that it consumes, and the most if there is a bound.
    pub(super) fn lengths(&self) -> (u32, Option<u32>) {
        let either = |nodes: &[Self]| {
            let widen = |(a, b): (u32, Option<u32>), (c, d): (u32, Option<u32>)| {
                (a.min(c), b.zip(d).map(|(b, d)| b.max(d)))
            };
            nodes.iter().map(Self::lengths).reduce(widen).unwrap_or((0, Some(0)))
        };
        match self {
            Self::Step(_) => (1, Some(1)),
            Self::Assertion(..)
            | Self::Directive(_)
            | Self::GroupList(_)
            | Self::Group(Group::Around { .. } | Group::Assertion(_), _) => (0, Some(0)),
            Self::Cluster => (1, None),
            Self::Reference(_) | Self::ReferenceAtLevel(_) | Self::Call(..) => (0, None),
            Self::Group(_, body) => body.lengths(),
            Self::Choice(branches) => either(branches),
            Self::Conditional(_, branches) => either(&**branches),
            Self::Sequence(parts) => {
                parts.iter().map(Self::lengths).fold((0, Some(0)), |sum, part| {
                    let longest = sum.1.zip(part.1).and_then(|(a, b)| a.checked_add(b));
                    (sum.0.saturating_add(part.0), longest)
                })
            }
            Self::Repeat(body, Quantifier { min, max, .. }) => {
                let (shortest, longest) = body.lengths();
                let longest = longest.zip(*max).and_then(|(a, b)| a.checked_mul(b));
                (shortest.saturating_mul(*min), longest)
            }
        }
    }

    pub(super) fn fixed_length(&self) -> Option<u32> {
        let (shortest, longest) = self.lengths();
        longest.filter(|&longest| longest == shortest)
    }

    /// Whether it may match between the halves of a surrogate pair, where no step does.
    pub(super) fn may_match_inside_pair(&self) -> bool {
        match self {
            Self::Step(_) | Self::Cluster => false,
            Self::Assertion(_, inside_pair) => *inside_pair == InsidePair::Holds,
            Self::Sequence(parts) => parts.iter().all(Self::may_match_inside_pair),
            Self::Choice(branches) => branches.iter().any(Self::may_match_inside_pair),
            Self::Repeat(body, quantifier) => quantifier.min == 0 || body.may_match_inside_pair(),
            Self::Group(Group::Around { negated: true, .. }, body) => !body.always_matches(),
            Self::Group(_, body) => body.may_match_inside_pair(),
            _ => true,
        }
    }

    /// Whether it can match the empty text at any position of any text, whatever else it could take.
    pub(super) fn can_always_be_empty(&self) -> bool {
        let commits = |node: &Self| {
            matches!(
                node,
                Self::Group(Group::Atomic, _)
                    | Self::Repeat(_, Quantifier { greed: Greed::Possessive, .. })
            )
        };
        self.always_matches() && !self.descendants().any(commits)
    }

    /// Whether it is sure to match at any position of any text.
    pub(super) fn always_matches(&self) -> bool {
        match self {
            Self::Sequence(parts) => parts.iter().all(Self::always_matches),
            Self::Choice(branches) => branches.iter().any(Self::always_matches),
            Self::Repeat(body, quantifier) => quantifier.min == 0 || body.always_matches(),
            Self::Group(Group::Around { negated: true, .. } | Group::Balance { .. }, _) => false,
            Self::Group(_, body) => body.always_matches(),
            _ => false,
        }
    }
}
