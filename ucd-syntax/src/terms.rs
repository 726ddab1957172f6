//! The terms that the syntax tree and the semantic tree share.

use std::fmt;

use ucd_tables::normalization;

use crate::Folding;

/// The unit of text that `.` and a class match: a grapheme cluster, a scalar value or a byte.
///
/// In the text `e\u{301}`, `.` matches both scalars at cluster level, and only the `e` at scalar level.
/// `RegexBuilder::level` chooses the level at which a pattern starts.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// assert_eq!(ucd_regex::Level::default(), ucd_regex::Level::Cluster);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Level {
    /// An extended grapheme cluster, compared under canonical equivalence: `(?X)`.
    #[default]
    Cluster,
    /// A Unicode scalar value, compared as stored: `(?u)`.
    Scalar,
    /// A byte: `(?b)`. Only the regexes of `ucd_regex::bytes` accept this level.
    Byte,
}

/// Whether a comparison folds case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Case {
    /// Case matters.
    Sensitive,
    /// Both sides are put in their simple case fold.
    Folded,
}

impl Case {
    /// Returns [`Folded`](Self::Folded) if there is a rule for folding.
    pub(crate) fn under(folding: Option<Folding>) -> Self {
        if folding.is_some() { Self::Folded } else { Self::Sensitive }
    }

    /// Returns a normal form of `text`. Two texts are equal at cluster level if their keys are.
    pub fn key(self, text: &str) -> String {
        match self {
            Self::Sensitive => normalization::nfd(text).collect(),
            Self::Folded => normalization::caseless_nfd(text).collect(),
        }
    }
}

/// Whether a quantifier is greedy, lazy or possessive. `(?U)` swaps the meanings of the first two. See
/// [`Repetition`](crate::ast::Repetition) for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Greed {
    /// No suffix: as many iterations as possible.
    Greedy,
    /// `?`: as few iterations as possible.
    Lazy,
    /// `+`: as many iterations as possible, with no backtracking into them.
    Possessive,
}

/// A set operator in a class. See [`Bracket`](crate::ast::Bracket) for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SetOperator {
    /// `&&`
    Intersection,
    /// `--`, or `-` before a nested class.
    Difference,
    /// `~~`
    SymmetricDifference,
}

/// A backtracking verb of PCRE2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    /// `(*ACCEPT)`: end the match here.
    Accept,
    /// `(*FAIL)`: backtrack.
    Fail,
    /// `(*MARK:name)`: record a name, and the position.
    Mark,
    /// `(*COMMIT)`: on backtracking, end the search.
    Commit,
    /// `(*PRUNE)`: on backtracking, try the next start.
    Prune,
    /// `(*SKIP)`: on backtracking, start again from here.
    Skip,
    /// `(*THEN)`: on backtracking, try the next alternative.
    Then,
}

impl Verb {
    /// The spellings of each verb, the canonical one first.
    pub(crate) const NAMES: &[(&str, Self)] = &[
        ("ACCEPT", Self::Accept),
        ("FAIL", Self::Fail),
        ("F", Self::Fail),
        ("MARK", Self::Mark),
        ("", Self::Mark),
        ("COMMIT", Self::Commit),
        ("PRUNE", Self::Prune),
        ("SKIP", Self::Skip),
        ("THEN", Self::Then),
    ];
}

/// The leading `(*…)` options that both PCRE2 and the native syntax have. Names that begin with `LIMIT_`
/// take a number.
pub(crate) const LEADING_OPTIONS: &[&str] = &[
    "LIMIT_DEPTH",
    "LIMIT_HEAP",
    "LIMIT_MATCH",
    "CRLF",
    "CR",
    "ANYCRLF",
    "ANY",
    "LF",
    "NUL",
    "BSR_ANYCRLF",
    "BSR_UNICODE",
    "NOTEMPTY_ATSTART",
    "NOTEMPTY",
    "NO_AUTO_POSSESS",
    "NO_DOTSTAR_ANCHOR",
    "NO_JIT",
    "NO_START_OPT",
    "UTF",
    "UCP",
];

/// The data of a callout, which the matcher passes to the caller's hook.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Callout {
    /// `(?C1)`. A bare `(?C)` is 0.
    Number(u32),
    /// `(?C"text")`, with any of PCRE's delimiters.
    Text(String),
    /// `(*name[tag]{a,b})`
    Named {
        /// The name after the `*`.
        name: String,
        /// The text in brackets.
        tag: Option<String>,
        /// The text in braces, split at commas.
        arguments: Vec<String>,
    },
    /// `(?{program}[tag]X)`
    Contents {
        /// The text in braces.
        program: String,
        /// The number of braces on each side.
        braces: usize,
        /// The text in the brackets after the braces.
        tag: Option<String>,
        /// When the hook is called: `>` on the way forward, `<` on backtracking, and `X` on both.
        direction: Option<char>,
    },
}

impl Callout {
    pub(crate) fn needs_hook(&self) -> bool {
        matches!(self, Self::Named { .. } | Self::Contents { .. })
    }

    /// Returns whether the hook is called when the matcher reaches this callout.
    pub fn is_made_forwards(&self) -> bool {
        !matches!(self, Self::Contents { direction: Some('<'), .. })
    }

    /// Returns whether the hook is called when the matcher backtracks over this callout.
    pub fn is_made_backwards(&self) -> bool {
        matches!(self, Self::Contents { direction: Some('<' | 'X'), .. })
    }
}

/// Writes the callout in the native syntax, parentheses included.
impl fmt::Display for Callout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bracketed =
            |tag: &Option<String>| tag.as_ref().map(|tag| format!("[{tag}]")).unwrap_or_default();
        match self {
            Self::Number(number) => write!(f, "(?C{number})"),
            Self::Text(text) => write!(f, "(?C\"{}\")", text.replace('"', "\"\"")),
            Self::Named { name, tag, arguments } if arguments.is_empty() => {
                write!(f, "(*{name}{})", bracketed(tag))
            }
            Self::Named { name, tag, arguments } => {
                write!(f, "(*{name}{}{{{}}})", bracketed(tag), arguments.join(","))
            }
            Self::Contents { program, braces, tag, direction } => {
                let (open, close) = ("{".repeat(*braces), "}".repeat(*braces));
                let direction = String::from_iter(*direction);
                write!(f, "(?{open}{program}{close}{}{direction})", bracketed(tag))
            }
        }
    }
}
