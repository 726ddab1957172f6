//! The nodes of the syntax tree.

use std::ops::Range;

use super::{Bracket, ClassRange, Conditional, Directive, Group, Literal, OptionChange, Property};
use super::{Greed, Reference, Shorthand, Wildcard};

/// One construct and its place in the pattern. Equality ignores the place, and `Display` gives the
/// canonical spelling.
///
/// ```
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
    /// The bytes of the pattern that it was parsed from.
    pub span: Range<usize>,
    /// What it is.
    pub kind: NodeKind,
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

impl Eq for Node {}

impl Node {
    /// The parts of a concatenation, or else this node alone.
    pub(crate) fn items(&self) -> &[Node] {
        match &self.kind {
            NodeKind::Concatenation(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// The branches of an alternation, or else this node alone.
    pub(crate) fn branches(&self) -> &[Node] {
        match &self.kind {
            NodeKind::Alternation(branches) => branches,
            _ => std::slice::from_ref(self),
        }
    }
}

/// The constructs of the grammar.
///
/// ```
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
    /// A quantifier and its operand as written. Fusing literals into clusters comes later.
    Repetition(Box<Repetition>),
    /// A group and its body.
    Group(Box<Group>),
    /// An isolated option group, such as `(?i)`, which lasts to the end of the enclosing group.
    Options(Box<OptionChange>),
    /// `(?(condition)yes|no)`.
    Conditional(Box<Conditional>),
    /// Text that stands for itself.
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
    /// A test of the position.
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
    /// What is repeated.
    pub operand: Node,
    /// The fewest repeats.
    pub min: u32,
    /// The most repeats, if there is a bound.
    pub max: Option<u32>,
    /// The suffix, as written.
    pub greed: Greed,
}

/// A test of the position, which consumes nothing.
///
/// ```
/// use ucd_regex::syntax::{Anchor, NodeKind, Pattern};
///
/// assert_eq!(Pattern::parse(r"\b{s}")?.root().kind, NodeKind::Anchor(Anchor::Sentence));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Anchor {
    /// `^`
    Caret,
    /// `$`
    Dollar,
    /// `\A`
    TextStart,
    /// `\z`
    TextEnd,
    /// `\Z`
    TextEndOrFinalNewline,
    /// `\G`
    SearchStart,
    /// `\b`
    Word,
    /// `\B`
    NotWord,
    /// `\y`
    Segment,
    /// `\Y`
    NotSegment,
    /// `\b{g}`
    Cluster,
    /// `\B{g}`
    NotCluster,
    /// `\b{w}`
    DefaultWord,
    /// `\B{w}`
    NotDefaultWord,
    /// `\b{s}`
    Sentence,
    /// `\B{s}`
    NotSentence,
    /// `\b{start}`
    WordStart,
    /// `\b{end}`
    WordEnd,
    /// `\b{lb}`
    LineBreak,
    /// `\B{lb}`
    NotLineBreak,
}
