//! The names of the syntaxes.

use std::fmt;
use std::str::FromStr;

/// The regex dialect that a pattern is written in.
///
/// In the syntax of another engine, a pattern matches what it does in that engine, with this crate's version
/// of Unicode. It works on scalars, and not on grapheme clusters.
/// `RegexBuilder::syntax` chooses one.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::Syntax;
///
/// assert_eq!("java".parse(), Ok(Syntax::Java));
/// assert_eq!(Syntax::default(), Syntax::Native);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// This crate's own syntax. Its flags are the letters of `(?…)`.
    #[default]
    Native,
    /// A native pattern between delimiters, `/…/` or `#/…/#`, with the same flags. One that starts
    /// with `#/` and a line end runs over several lines, under `(?x)`.
    Literal,
    /// PCRE2 10.47 with `PCRE2_UTF`. Its flags are `i m s x xx n J U`.
    Pcre2,
    /// `java.util.regex`. Its flags are `i d m s u x U`.
    Java,
    /// ECMAScript 2025. Its flags are `i m s u v y`, and `g` and `d`, which change nothing.
    Js,
    /// The `regex` crate. Its flags are `i m s x U R`.
    Rust,
    /// A small subset that nearly every engine can express. It matches whole texts only, and has no flags.
    Portable,
    /// Oniguruma 6.9.10 with `ONIG_OPTION_CAPTURE_GROUP`, as TextMate grammars and jq use it. Its flags
    /// are `i m x`, where `m` lets `.` match a line feed.
    Oniguruma,
    /// The `Regexp` of Ruby 4, on a UTF-8 string. Its flags are `i m x`, where `m` lets `.` match a
    /// line feed.
    Ruby,
    /// The `re` module of CPython 3.14, on `str`. Its flags are `a i m s x u`.
    Python,
    /// Go's `regexp`, whose syntax is that of RE2. Its flags are `i m s U`.
    Go,
    /// The `Regex` of .NET 10, with the invariant culture. Its flags are `i m n s x`.
    Dotnet,
}

impl Syntax {
    /// All the syntaxes.
    pub const ALL: &'static [Self] = &[
        Self::Native,
        Self::Literal,
        Self::Pcre2,
        Self::Java,
        Self::Js,
        Self::Rust,
        Self::Portable,
        Self::Oniguruma,
        Self::Ruby,
        Self::Python,
        Self::Go,
        Self::Dotnet,
    ];

    /// Returns the name that `Display` writes and `FromStr` parses.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// assert_eq!(ucd_regex::Syntax::Pcre2.name(), "pcre2");
    /// ```
    pub fn name(self) -> &'static str {
        match self {
            Self::Native => "native",
            Self::Literal => "literal",
            Self::Pcre2 => "pcre2",
            Self::Java => "java",
            Self::Js => "js",
            Self::Rust => "rust",
            Self::Portable => "portable",
            Self::Oniguruma => "oniguruma",
            Self::Ruby => "ruby",
            Self::Python => "python",
            Self::Go => "go",
            Self::Dotnet => "dotnet",
        }
    }
}

impl fmt::Display for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Syntax {
    type Err = ParseSyntaxError;

    fn from_str(name: &str) -> Result<Self, ParseSyntaxError> {
        let found = Self::ALL.iter().find(|syntax| syntax.name() == name);
        found.copied().ok_or_else(|| ParseSyntaxError(name.into()))
    }
}

/// The error for a name that is not that of a [`Syntax`].
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// let error = "perl".parse::<ucd_regex::Syntax>().unwrap_err();
/// assert!(error.to_string().contains("pcre2"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseSyntaxError(String);

impl fmt::Display for ParseSyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = Vec::from_iter(Syntax::ALL.iter().map(|syntax| syntax.name())).join(", ");
        write!(f, "unknown syntax `{}`; the syntaxes are {names}", self.0.escape_debug())
    }
}

impl std::error::Error for ParseSyntaxError {}
