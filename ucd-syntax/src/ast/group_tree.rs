//! The parts of the syntax tree that are written with parentheses, and references to groups.

use super::Node;

/// A group and its body.
///
/// ```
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
    /// What it does with its body.
    pub kind: GroupKind,
    /// What stands inside it.
    pub body: Node,
}

/// What a [`Group`], whose example shows one, does with its body.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GroupKind {
    /// `(…)` or `(?<name>…)`
    #[non_exhaustive]
    Capture {
        /// Its number, from 1.
        number: usize,
        /// Its name, if it has one.
        name: Option<String>,
    },
    /// `(?:…)`, and `(…)` under `(?n)`.
    NonCapturing,
    /// `(?i:…)`
    Options(OptionChange),
    /// `(?|…)`
    BranchReset,
    /// `(?>…)`
    Atomic,
    /// `(?=…)`
    Lookahead,
    /// `(?!…)`
    NegativeLookahead,
    /// `(?<=…)`
    Lookbehind,
    /// `(?<!…)`
    NegativeLookbehind,
    /// `(?*…)`
    NonAtomicLookahead,
    /// `(?<*…)`
    NonAtomicLookbehind,
    /// `(*sr:…)`
    ScriptRun,
    /// `(*asr:…)`
    AtomicScriptRun,
    /// `(?<name-prior>…)`
    #[non_exhaustive]
    Balancing {
        /// The number of the group that captures, if there is a `name`.
        number: Option<usize>,
        /// The name of this group, if it captures.
        name: Option<String>,
        /// The group whose last capture is dropped.
        prior: String,
    },
    /// `(?~…)`
    AbsentRepeater,
    /// `(?~|…)`: an absent expression if the body has two branches, a clearer if it is empty, and
    /// else a stopper.
    AbsentRange,
}

/// A change of options: `^`, then the flags before any `-`, then those after it.
///
/// ```
/// use ucd_regex::syntax::{Flag, NodeKind, Pattern};
///
/// let pattern = Pattern::parse("(?i-w)")?;
/// let NodeKind::Options(change) = &pattern.root().kind else { unreachable!() };
/// assert_eq!(change.enable, [Flag::CaseInsensitive]);
/// assert_eq!(change.disable, [Flag::DefaultWordBoundaries]);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OptionChange {
    /// Whether every option but the level first returns to its default.
    pub reset: bool,
    /// The flags to turn on.
    pub enable: Vec<Flag>,
    /// The flags to turn off.
    pub disable: Vec<Flag>,
}

/// One option of an [`OptionChange`], whose example shows two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Flag {
    /// `i`
    CaseInsensitive,
    /// `J`
    DuplicateNames,
    /// `m`
    MultiLine,
    /// `n`
    NamedCapturesOnly,
    /// `s`
    DotMatchesNewLine,
    /// `U`
    SwapGreed,
    /// `x` or `xx`
    IgnoreWhitespace,
    /// `w`
    DefaultWordBoundaries,
    /// `D`
    AsciiDigit,
    /// `S`
    AsciiSpace,
    /// `W`
    AsciiWord,
    /// `P`
    AsciiPosix,
    /// `y{g}`
    ClusterSegments,
    /// `y{w}`
    WordSegments,
    /// `X`
    ClusterLevel,
    /// `u`
    ScalarLevel,
    /// `b`
    ByteLevel,
}

/// A mention of a group.
///
/// ```
/// use ucd_regex::syntax::{NodeKind, Pattern, Target};
///
/// let pattern = Pattern::parse(r"\k<x+1>")?;
/// let NodeKind::Backreference(reference) = &pattern.root().kind else { unreachable!() };
/// assert_eq!(reference.target, Target::Name("x".into()));
/// assert_eq!(reference.recursion_level, Some(1));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reference {
    /// Which group.
    pub target: Target,
    /// Oniguruma's recursion level.
    pub recursion_level: Option<i64>,
}

/// The group of a [`Reference`], whose example shows one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// A number. Group 0 is the whole pattern.
    Number(usize),
    /// An offset, as in `\g{-1}`.
    #[non_exhaustive]
    Relative {
        /// As written: -1 is the group opened last, and +1 the next.
        offset: i64,
        /// The number that it comes to.
        number: usize,
    },
    /// A name.
    Name(String),
}

/// `(?(condition)yes|no)`.
///
/// ```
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
    /// What decides.
    pub condition: Condition,
    /// The branch for when it holds.
    pub yes: Node,
    /// The branch for when it does not.
    pub no: Option<Node>,
}

/// What decides a [`Conditional`], whose example shows one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Condition {
    /// `(1)` or `(<name>)`: the group has captured.
    Captured(Reference),
    /// `(R)`: some call is under way.
    InAnyCall,
    /// `(R1)` or `(R&name)`: the latest call is to this group.
    InCall(Reference),
    /// `(DEFINE)`: never.
    Define,
    /// `(VERSION=10.42)` or `(VERSION>=10.4)`, about the release of PCRE2.
    #[non_exhaustive]
    Version {
        /// The number before the point.
        major: u32,
        /// The number after it, in hundredths: 40 for `10.4`.
        minor: u32,
        /// Whether the test is `>=`.
        or_later: bool,
    },
    /// A group, which is tried here without consuming anything.
    Matches(Node),
}
