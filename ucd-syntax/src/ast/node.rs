//! The nodes of the syntax tree, and every construct that holds further nodes.

use std::ops::Range;

use super::{Anchor, ClassRange, Directive, GroupKind, Literal, OptionChange, Property};
use super::{Reference, Shorthand, Wildcard};
use crate::{Greed, SetOperator};

/// One construct of a pattern, with its span. Equality ignores the span, and `Display` gives the canonical
/// spelling.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{NodeKind, Pattern};
///
/// let pattern = Pattern::parse(r"ab|\x63+")?;
/// let NodeKind::Alternation(branches) = &pattern.root().kind else { unreachable!() };
/// assert_eq!(branches[1].span, 3..8);
/// assert_eq!(branches[1].to_string(), r"\u{63}+");
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Node {
    /// The byte range of the pattern that the node was parsed from.
    pub span: Range<usize>,
    /// The construct, with any nodes inside it.
    pub kind: NodeKind,
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

impl Eq for Node {}

impl Node {
    /// Returns the items of a concatenation. Any other node is its own only item.
    pub(crate) fn items(&self) -> &[Node] {
        match &self.kind {
            NodeKind::Concatenation(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// Returns the branches of an alternation. Any other node is its own only branch.
    pub(crate) fn branches(&self) -> &[Node] {
        match &self.kind {
            NodeKind::Alternation(branches) => branches,
            _ => std::slice::from_ref(self),
        }
    }
}

/// The construct that a [`Node`] holds.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{NodeKind, Pattern};
///
/// assert_eq!(Pattern::parse(r"\X")?.root().kind, NodeKind::AnyCluster);
/// assert_eq!(Pattern::parse("")?.root().kind, NodeKind::Concatenation(vec![]));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NodeKind {
    /// Two or more branches: `a|b`.
    Alternation(Vec<Node>),
    /// Parts in sequence: none, or two or more.
    Concatenation(Vec<Node>),
    /// A quantifier and its operand, as written. Literals are not yet joined into clusters.
    Repetition(Box<Repetition>),
    /// A group and its body.
    Group(Box<Group>),
    /// An isolated option group, such as `(?i)`, which lasts to the end of the enclosing group.
    Options(Box<OptionChange>),
    /// A conditional group: `(?(condition)yes|no)`.
    Conditional(Box<Conditional>),
    /// Literal text.
    Literal(Literal),
    /// `[…]`.
    Bracket(Box<Bracket>),
    /// `a-z`, only in brackets.
    Range(Box<ClassRange>),
    /// `\q{a|bc}`, only in brackets.
    Strings(Vec<String>),
    /// `\p{…}`, `\P{…}` or `[:…:]`.
    Property(Box<Property>),
    /// `\p{name=/…/}`.
    Wildcard(Box<Wildcard>),
    /// `\d`, `\W` and the like.
    Shorthand(Shorthand),
    /// `.`
    Dot,
    /// `\N`
    NotNewline,
    /// `\R`
    Newline,
    /// `\X`
    AnyCluster,
    /// `\O`
    AnyScalar,
    /// `\C`
    CodeUnit,
    /// A zero-width assertion, such as `^` or `\b`.
    Anchor(Anchor),
    /// `\K`
    ResetStart,
    /// `\1`, `\k<name>` and the like.
    Backreference(Box<Reference>),
    /// `\g<1>`, `(?R)` and the like.
    Call(Box<Reference>),
    /// `(*PRUNE)`, `(?C1)`, `(*UTF)` and the like.
    Directive(Box<Directive>),
}

/// A quantified operand.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{Greed, NodeKind, Pattern};
///
/// let pattern = Pattern::parse("a{,3}?")?;
/// let NodeKind::Repetition(repetition) = &pattern.root().kind else { unreachable!() };
/// assert_eq!((repetition.min, repetition.max, repetition.greed), (0, Some(3), Greed::Lazy));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repetition {
    /// The node that is repeated.
    pub operand: Node,
    /// The minimum number of iterations.
    pub min: u32,
    /// The maximum number of iterations, or `None` if there is no bound.
    pub max: Option<u32>,
    /// Whether the quantifier is written as greedy, lazy or possessive. `(?U)` is not applied.
    pub greed: Greed,
}

/// A group and its body.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{GroupKind, NodeKind, Pattern};
///
/// let pattern = Pattern::parse("(*atomic:a)")?;
/// let NodeKind::Group(group) = &pattern.root().kind else { unreachable!() };
/// assert_eq!(group.kind, GroupKind::Atomic);
/// assert_eq!(group.body.span, 9..10);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Group {
    /// The kind of group, such as capturing or atomic.
    pub kind: GroupKind,
    /// The pattern between the parentheses.
    pub body: Node,
}

/// A conditional group, which matches one of two branches: `(?(condition)yes|no)`.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{Condition, NodeKind, Pattern};
///
/// let pattern = Pattern::parse("(?(DEFINE)(?<digit>[0-9]))")?;
/// let NodeKind::Conditional(conditional) = &pattern.root().kind else { unreachable!() };
/// assert_eq!(conditional.condition, Condition::Define);
/// assert!(conditional.no.is_none());
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conditional {
    /// The condition that chooses the branch.
    pub condition: Condition,
    /// The branch that is taken if the condition holds.
    pub yes: Node,
    /// The branch that is taken otherwise, if there is one.
    pub no: Option<Node>,
}

/// The condition of a [`Conditional`]. See that type for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Condition {
    /// `(1)` or `(<name>)`: the group has captured.
    Captured(Reference),
    /// `(R)`: the matcher is inside a subroutine call.
    InAnyCall,
    /// `(R1)` or `(R&name)`: the latest call is to this group.
    InCall(Reference),
    /// `(DEFINE)`: never true. Its branch only defines groups for subroutine calls.
    Define,
    /// `(VERSION=10.42)` or `(VERSION>=10.4)`, about the release of PCRE2.
    #[non_exhaustive]
    Version {
        /// The major version: 10 for `10.4`.
        major: u32,
        /// The minor version, in hundredths: 40 for `10.4`.
        minor: u32,
        /// Whether the test is `>=`.
        or_later: bool,
    },
    /// A group, such as a lookahead, that must match here. It consumes nothing.
    Matches(Node),
}

/// A bracketed class: unions of members, joined by operators that apply from left to right.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{NodeKind, Pattern, SetOperator};
///
/// let pattern = Pattern::parse(r"[^a-z\d--x]")?;
/// let NodeKind::Bracket(bracket) = &pattern.root().kind else { unreachable!() };
/// assert!(bracket.negated);
/// assert_eq!(bracket.members.len(), 2);
/// assert_eq!(bracket.operations[0].0, SetOperator::Difference);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bracket {
    /// Whether a leading `^` complements the result.
    pub negated: bool,
    /// The members before the first operator.
    pub members: Vec<Node>,
    /// Each operator, with the members after it.
    pub operations: Vec<(SetOperator, Vec<Node>)>,
}

impl Bracket {
    /// Returns whether the class could hold strings. Only the syntax is consulted, so that a pattern's
    /// validity does not depend on the Unicode version.
    pub(crate) fn may_hold_strings(&self) -> bool {
        let any = |members: &[Node]| members.iter().any(may_hold_strings);
        !self.negated
            && self.operations.iter().fold(any(&self.members), |left, (operator, right)| {
                match operator {
                    SetOperator::Intersection => left && any(right),
                    SetOperator::Difference => left,
                    SetOperator::SymmetricDifference => left || any(right),
                }
            })
    }
}

fn may_hold_strings(member: &Node) -> bool {
    match &member.kind {
        NodeKind::Literal(literal) => literal.code_point().is_none(),
        NodeKind::Strings(strings) => {
            strings.iter().any(|text| crate::text::only_char(text).is_none())
        }
        NodeKind::Property(property) => property.class.negated().is_none(),
        NodeKind::Bracket(bracket) => bracket.may_hold_strings(),
        _ => false,
    }
}
