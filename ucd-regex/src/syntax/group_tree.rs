//! The parts of the syntax tree that are written with parentheses, and references to groups.

use super::Node;

/// What a group does with its body.
///
/// ```
/// use ucd_regex::syntax::{GroupKind, NodeKind, Pattern};
///
/// let pattern = Pattern::parse("(*atomic:a)")?;
/// let NodeKind::Group(kind, _body) = &pattern.root().kind else { unreachable!() };
/// assert_eq!(**kind, GroupKind::Atomic);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GroupKind {
    /// `(…)` or `(?<name>…)`: the group's number and name.
    Capture(usize, Option<String>),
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
    /// `(?<new-prior>…)`: the new name, if any, and the prior one.
    Balancing(Option<String>, String),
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
    DotMatchesNewline,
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
    /// A signed offset as written, and the number that it comes to.
    Relative(i64, usize),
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
    /// `(VERSION=10.42)`: the major number, and the minor in hundredths.
    VersionIs(u32, u32),
    /// `(VERSION>=10.4)`: the major number, and the minor in hundredths.
    VersionAtLeast(u32, u32),
    /// A group, which is tried here without consuming anything.
    Matches(Node),
}

/// A backtracking verb of PCRE.
///
/// ```
/// use ucd_regex::syntax::{NodeKind, Pattern, Verb};
///
/// assert_eq!(Pattern::parse("(*F)")?.root().kind, NodeKind::Verb(Verb::Fail, None));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verb {
    /// `(*ACCEPT)`
    Accept,
    /// `(*FAIL)` or `(*F)`
    Fail,
    /// `(*MARK:tag)` or `(*:tag)`
    Mark,
    /// `(*COMMIT)`
    Commit,
    /// `(*PRUNE)`
    Prune,
    /// `(*SKIP)`
    Skip,
    /// `(*THEN)`
    Then,
}

/// A call to the host program, in PCRE's or Oniguruma's syntax.
///
/// ```
/// use ucd_regex::syntax::{Callout, NodeKind, Pattern};
///
/// let pattern = Pattern::parse("(?C{log})")?;
/// assert_eq!(pattern.root().kind, NodeKind::Callout(Box::new(Callout::Text("log".into()))));
/// assert_eq!(pattern.to_string(), r#"(?C"log")"#);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Callout {
    /// `(?C1)`. A bare `(?C)` is 0.
    Number(u32),
    /// `(?C"text")`, with any of PCRE's delimiters.
    Text(String),
    /// `(*name[tag]{a,b})`
    #[non_exhaustive]
    Named {
        /// The function.
        name: String,
        /// The tag in brackets.
        tag: Option<String>,
        /// The arguments in braces.
        arguments: Vec<String>,
    },
    /// `(?{program}[tag]X)`
    #[non_exhaustive]
    Contents {
        /// The text between the braces.
        program: String,
        /// How many braces stand on each side.
        braces: usize,
        /// The tag in brackets.
        tag: Option<String>,
        /// `X`, `<` or `>`.
        direction: Option<char>,
    },
}
