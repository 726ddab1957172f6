//! The kinds of group, the options that a group can change, and references to groups.

/// The kind of a [`Group`](super::Group), such as capturing or atomic. See that type for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GroupKind {
    /// `(…)` or `(?<name>…)`
    #[non_exhaustive]
    Capture {
        /// The group's number, counting from 1.
        number: usize,
        /// The group's name, if it has one.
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
    /// `(?~|…)`: Oniguruma's absent expression if the body has two branches, its range clear if the body is
    /// empty, and otherwise its absent stopper.
    AbsentRange,
}

/// The inline flags of a group such as `(?i-w)` or `(?^x:…)`.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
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
    /// Whether the flags start with `^`, which first resets every option but the level to its default.
    pub reset: bool,
    /// The flags to turn on.
    pub enable: Vec<Flag>,
    /// The flags to turn off.
    pub disable: Vec<Flag>,
}

/// One inline flag, such as the `i` of `(?i)`. See [`OptionChange`] for an example.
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

/// The group that a backreference, a subroutine call or a condition refers to.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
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
    /// The group's name or number.
    pub target: Target,
    /// Oniguruma's recursion level, which is the `+1` of `\k<x+1>`.
    pub recursion_level: Option<i64>,
}

/// The way in which a [`Reference`] names its group. See that type for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// A group number. Group 0 is the whole pattern.
    Number(usize),
    /// An offset, as in `\g{-1}`.
    #[non_exhaustive]
    Relative {
        /// The offset as written: -1 is the group opened last, and +1 the next.
        offset: i64,
        /// The number of the group that the offset resolves to.
        number: usize,
    },
    /// A group name.
    Name(String),
}
