//! The untyped tree behind a `Pattern`.
//!
//! Subtrees are shared, so reusing a part costs nothing. Constructors cannot return errors, so a mistake
//! becomes a [`Fault`](Operation::Fault) node, which `build` reports. A node that would be too deep or too
//! large is replaced by a fault as it is made, which makes recursion over the tree, including `Drop`, safe.

use std::sync::Arc;

use ucd_tables::{AsciiOnly, BuiltinClass};

use super::source::Transform;
use super::{Anchor, Greed, Reference};
use crate::syntax::{Flag, SetOperator};
use crate::{ErrorKind, Level, Regex};

/// The maximum depth of a tree: 250 nested groups, each of which holds a sequence.
const DEEPEST: usize = 500;
/// The maximum [`PartNode::size`], which equals the parser's limit on the length of a pattern.
pub(super) const LARGEST: usize = 1 << 20;
pub(super) const TOO_LONG: &str =
    "the pattern that starts with this part would be longer than 1 MiB; split it up";

#[derive(Clone, Debug)]
pub(super) enum PartNode {
    Literal(Arc<str>),
    Anchor(Anchor),
    Member(Member),
    Backreference(Reference),
    Existing(Regex, OwnGroups),
    Compound(Arc<Compound>),
}

/// Whether the groups of an embedded regex are exposed as a capture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum OwnGroups {
    Hidden,
    Captured,
}

/// A leaf of a character class.
#[derive(Clone, Debug)]
pub(super) enum Member {
    Any,
    AnyCluster,
    AnyScalar,
    Newline,
    HexDigit,
    Builtin(BuiltinClass),
    Property(ucd_tables::Class),
    Scalar(char),
    Range(char, char),
    /// One cluster of several scalars.
    Cluster(Arc<str>),
}

#[derive(Clone, Debug)]
pub(super) struct Compound {
    pub(super) operation: Operation,
    pub(super) children: Vec<PartNode>,
    depth: usize,
    size: usize,
}

#[derive(Clone, Debug)]
pub(super) enum Operation {
    Sequence,
    /// An alternation from `or`, whose branches keep separate captures.
    Either,
    /// An alternation from `choice`, whose branches all fill the same `captures` captures.
    Choice {
        captures: usize,
    },
    Repeat(Repetition),
    Atomic,
    Lookaround(Lookaround),
    Capture(Option<Reference>),
    Transform(Transform),
    /// Collects the captures of the child into one `Vec`.
    Gather,
    /// Drops the child's captures from the values. Its groups remain.
    Discard,
    Set(Setting),
    Union,
    Combine(SetOperator),
    Complement,
    /// A mistake and its error message. The child is the part to quote.
    Fault(ErrorKind, &'static str),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Repetition {
    pub(super) min: u32,
    pub(super) max: Option<u32>,
    /// `None` means the `default_greed` that applies.
    pub(super) greed: Option<Greed>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Lookaround {
    Ahead,
    Behind,
    NotAhead,
    NotBehind,
}

/// A change of one option.
#[derive(Clone, Copy, Debug)]
pub(super) enum Setting {
    Flag(Flag, bool),
    AsciiOnly(AsciiOnly, bool),
    Level(Level),
    DefaultGreed(Greed),
}

impl PartNode {
    /// Applies `operation` to `children`. A chain such as `a.then(b).then(c)` is flattened into one node.
    pub(super) fn new(operation: Operation, children: impl IntoIterator<Item = Self>) -> Self {
        Self::from_children(operation, &mut children.into_iter())
    }

    /// The body of [`new`](Self::new), compiled once rather than for every size of tuple.
    fn from_children(operation: Operation, children: &mut dyn Iterator<Item = Self>) -> Self {
        let mut compound = Compound { operation, children: Vec::new(), depth: 1, size: 1 };
        for child in children {
            match child {
                Self::Compound(first)
                    if compound.children.is_empty()
                        && compound.operation.extends(&first.operation) =>
                {
                    compound = Arc::unwrap_or_clone(first);
                }
                child => compound.push(child),
            }
            if let Some(message) = compound.excess() {
                return compound.first_leaf().fault(ErrorKind::Limit, message);
            }
        }
        Self::Compound(Arc::new(compound))
    }

    pub(super) fn wrapped(self, operation: Operation) -> Self {
        Self::new(operation, [self])
    }

    pub(super) fn fault(self, kind: ErrorKind, message: &'static str) -> Self {
        let (depth, size) = (self.depth() + 1, 1);
        if depth > DEEPEST + 1 {
            return self;
        }
        let operation = Operation::Fault(kind, message);
        Self::Compound(Arc::new(Compound { operation, children: vec![self], depth, size }))
    }

    /// Sets the greed of a repetition. Any other node becomes a fault.
    pub(super) fn with_greed(self, greed: Greed) -> Self {
        match self {
            Self::Compound(mut compound) if matches!(compound.operation, Operation::Repeat(_)) => {
                if let Operation::Repeat(repetition) = &mut Arc::make_mut(&mut compound).operation {
                    repetition.greed = Some(greed);
                }
                Self::Compound(compound)
            }
            other => other.fault(
                ErrorKind::Syntax,
                "only a repetition can be greedy, lazy or possessive; call that method straight after one such as `one_or_more`, or use `default_greed`",
            ),
        }
    }

    fn depth(&self) -> usize {
        if let Self::Compound(compound) = self { compound.depth } else { 0 }
    }

    /// Estimates the length of the pattern text, counting a shared subtree once for each use.
    fn size(&self) -> usize {
        match self {
            Self::Literal(text) | Self::Member(Member::Cluster(text)) => text.len().max(1),
            Self::Existing(regex, _) => regex.as_str().len().max(1),
            Self::Compound(compound) => compound.size,
            _ => 1,
        }
    }
}

impl Compound {
    fn push(&mut self, child: PartNode) {
        self.depth = self.depth.max(child.depth() + 1);
        self.size = self.size.saturating_add(child.size());
        self.children.push(child);
    }

    fn excess(&self) -> Option<&'static str> {
        if self.depth > DEEPEST {
            Some(
                "the parts around this one nest too deeply; list them in one `sequence` or `choice`",
            )
        } else if self.size > LARGEST {
            Some(TOO_LONG)
        } else {
            None
        }
    }

    fn first_leaf(&self) -> PartNode {
        match self.children.first() {
            Some(PartNode::Compound(first)) => first.first_leaf(),
            first => first.cloned().unwrap_or(PartNode::Literal(Arc::default())),
        }
    }
}

impl Operation {
    /// Whether a first operand made by `first` can be flattened into this operation.
    fn extends(&self, first: &Self) -> bool {
        match (self, first) {
            (Self::Sequence, Self::Sequence)
            | (Self::Either, Self::Either)
            | (Self::Union, Self::Union) => true,
            (Self::Choice { captures }, Self::Choice { captures: others }) => captures == others,
            (Self::Combine(operator), Self::Combine(other)) => operator == other,
            _ => false,
        }
    }
}
