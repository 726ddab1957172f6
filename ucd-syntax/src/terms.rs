//! The terms that the syntax tree and the semantic tree share.

use std::fmt;

use ucd_tables::normalization;

/// What counts as one character.
///
/// ```
/// use ucd_regex::{Level, RegexBuilder};
///
/// let first = |level| RegexBuilder::new(".").level(level).build().unwrap().find("e\u{301}");
/// assert_eq!(first(Level::Cluster)?.unwrap().as_str(), "e\u{301}");
/// assert_eq!(first(Level::Scalar)?.unwrap().as_str(), "e");
/// # Ok::<(), ucd_regex::SearchError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Level {
    /// An extended grapheme cluster, compared under canonical equivalence: `(?X)`.
    #[default]
    Cluster,
    /// A Unicode scalar value, compared as stored: `(?u)`.
    Scalar,
    /// A byte: `(?b)`. Only `ucd_regex::bytes` takes it.
    Byte,
}

/// Whether a comparison folds case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Case {
    /// Case counts.
    Sensitive,
    /// Both sides are put in their simple case fold.
    Folded,
}

impl Case {
    /// What texts have in common when they are equal at cluster level.
    pub fn key(self, text: &str) -> String {
        match self {
            Self::Sensitive => normalization::nfd(text).collect(),
            Self::Folded => normalization::caseless_nfd(text).collect(),
        }
    }
}

/// The suffix of a quantifier. `(?U)` swaps the meanings of the first two. The example on
/// [`Repetition`](crate::ast::Repetition) shows one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Greed {
    /// None: as many as possible.
    Greedy,
    /// `?`: as few as possible.
    Lazy,
    /// `+`: as many as possible, giving none back.
    Possessive,
}

/// An operator between the unions of a [`Bracket`](crate::ast::Bracket), whose example shows one.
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
    /// The spellings of each, the canonical one first.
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

/// What a callout carries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Callout {
    /// `(?C1)`. A bare `(?C)` is 0.
    Number(u32),
    /// `(?C"text")`, with any of PCRE's delimiters.
    Text(String),
    /// `(*name[tag]{a,b})`
    Named {
        /// What follows the `*`.
        name: String,
        /// What stands in brackets.
        tag: Option<String>,
        /// What stands in braces, split at commas.
        arguments: Vec<String>,
    },
    /// `(?{program}[tag]X)`
    Contents {
        /// What stands in braces.
        program: String,
        /// How many stand on each side.
        braces: usize,
        /// What stands in brackets.
        tag: Option<String>,
        /// When it is made: `>` on the way forward, `<` on backtracking, and `X` on both.
        direction: Option<char>,
    },
}

impl Callout {
    /// The opening and closing delimiters of a [`Text`](Self::Text).
    pub(crate) const DELIMITERS: &[(&str, &str)] = &[
        ("`", "`"),
        ("'", "'"),
        ("\"", "\""),
        ("^", "^"),
        ("%", "%"),
        ("#", "#"),
        ("$", "$"),
        ("{", "}"),
    ];

    pub(crate) fn needs_hook(&self) -> bool {
        matches!(self, Self::Named { .. } | Self::Contents { .. })
    }

    /// Whether it is made when the matcher reaches it.
    pub fn is_made_forwards(&self) -> bool {
        !matches!(self, Self::Contents { direction: Some('<'), .. })
    }

    /// Whether it is made when the matcher backtracks over it.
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
