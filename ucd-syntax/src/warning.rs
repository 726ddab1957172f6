//! Advice about a pattern that is valid.

use std::fmt;
use std::ops::Range;

/// A warning about valid syntax that may not mean what its author thinks. It displays as one line, with the
/// position and some advice.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::Pattern;
///
/// let pattern = Pattern::parse("[a-z-[aeiou]]")?;
/// assert!(pattern.warnings()[0].to_string().starts_with("at byte 4 of the pattern: `-` before"));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub(crate) span: Range<usize>,
    pub(crate) kind: WarningKind,
}

/// The category of a [`Warning`], for a caller that silences or rewords some.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{Pattern, WarningKind};
///
/// assert_eq!(Pattern::parse(r"\i")?.warnings()[0].kind(), WarningKind::UnknownEscape);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// `[a-z-[aeiou]]` subtracts, as in .NET. Most engines read a hyphen there.
    ClassSubtraction,
    /// `[\uD83D\uDE00]` holds two surrogates, and not the scalar that they encode.
    SurrogatePair,
    /// The condition of `(?(name)…)` is a pattern, and not a group.
    PatternCondition,
    /// `\<` and `\>` are the characters, and not the ends of a word.
    WordEdgeEscape,
    /// A backslash stands before a letter that it gives no meaning, as in `\i`.
    UnknownEscape,
    /// A call can come back to itself with nothing consumed, as in `(a|(?1)b)`. References are
    /// resolved when a `Regex` is built, so only a `Regex` reports this.
    EmptyRecursion,
    /// `(?x)` ignores white space and `#` comments in brackets too, so `(?x)[ \t]` holds only the tab.
    /// In PCRE2, Python, Oniguruma and .NET those are members. `(?xx)` and a multi-line literal ask for
    /// this, and get no warning.
    IgnoredInBrackets,
}

impl Warning {
    /// Returns the category of the warning.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// use ucd_regex::syntax::{Pattern, WarningKind};
    ///
    /// assert_eq!(Pattern::parse(r"\<cat")?.warnings()[0].kind(), WarningKind::WordEdgeEscape);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// Returns the advice without the position, for a caller that underlines the [`span`](Self::span).
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// let pattern = ucd_regex::syntax::Pattern::parse("[a-z-[aeiou]]")?;
    /// assert!(pattern.warnings()[0].message().contains("write `--`"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn message(&self) -> &str {
        match self.kind {
            WarningKind::ClassSubtraction => {
                r"`-` before a class subtracts it, as in .NET; write `--`, or `\-` for a hyphen"
            }
            WarningKind::SurrogatePair => {
                r"these are two surrogates, which no UTF-8 text holds; write the scalar that the pair encodes, as in `\u{1F600}`"
            }
            WarningKind::PatternCondition => {
                "this condition is a pattern, not the name of a group; write `(?(<name>)…)` to test a group"
            }
            WarningKind::WordEdgeEscape => {
                r"`\<` and `\>` match `<` and `>`; write `\b{start}` and `\b{end}` for the ends of a word, or drop the backslash"
            }
            WarningKind::UnknownEscape => {
                r"this escape has no meaning, so it matches the letter; drop the backslash, or write `\\` to match one"
            }
            WarningKind::IgnoredInBrackets => {
                r"`(?x)` ignores white space and `#` comments in brackets too; write `\x20` or `\#` for a member, or `(?xx)` if this is only layout"
            }
            WarningKind::EmptyRecursion => {
                "this call can come back to itself with nothing consumed, and go round until the budget is spent; match something before it"
            }
        }
    }

    /// Returns the byte range of the pattern that the warning is about.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// let pattern = ucd_regex::syntax::Pattern::parse("[a-z-[aeiou]]")?;
    /// assert_eq!(pattern.warnings()[0].span(), 4..5);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::error::write_placed(f, &self.span, self.message())
    }
}
