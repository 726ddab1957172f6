//! The targets of a translation or an export, and their names.

use std::fmt;
use std::str::FromStr;

/// A regex engine that a pattern or a class can be written for, or a language for a table of ranges.
///
/// ```
/// # use ucd_translate::{Dialect, ParseDialectError};
/// let dialect: Dialect = "js-es5".parse()?;
/// assert_eq!(dialect, Dialect::JsEs5);
/// assert_eq!(dialect.to_string(), "js-es5");
/// # Ok::<(), ParseDialectError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// JavaScript with the `u` flag.
    Js,
    /// JavaScript without the `u` flag. A character above U+FFFF is matched as a surrogate pair,
    /// and its high half never matches alone. ES5 has no lookbehind, so if a set has low
    /// surrogates, a search that starts inside a pair can match its low half.
    JsEs5,
    /// `java.util.regex`.
    Java,
    /// PCRE2 with `PCRE2_UTF`.
    Pcre2,
    /// Python's `re`, on `str`.
    Python,
    /// The `regex` crate.
    Rust,
    /// The subset of syntax that nearly every engine shares. It has no hexadecimal escapes, so
    /// characters are written as themselves, and its only groups are plain parentheses.
    Portable,
    /// Rust source for a table of ranges, with `contains(char)` and `contains_u32(u32)`.
    RustTable,
    /// C99 source for a table of ranges, with `class_contains(uint32_t)`.
    CTable,
    /// The syntax of `ucd-regex`, matching scalar values as under `(?u)`.
    Native,
    /// Perl, on a string of characters.
    Perl,
    /// Ruby, on UTF-8.
    Ruby,
    /// .NET's `System.Text.RegularExpressions`, which matches UTF-16 code units.
    Dotnet,
    /// `std::wregex` and `boost::wregex`, in their ECMAScript grammar, where `wchar_t` holds a code
    /// point. They share no escape for a character above U+00FF, so it is written as itself.
    Cpp,
    /// POSIX `regcomp` with `REG_EXTENDED`, in a UTF-8 locale, as `grep -E` reads it.
    Posix,
    /// The `pattern` facet of XML Schema.
    Xsd,
    /// Go's `regexp`, and RE2.
    Go,
}

impl Dialect {
    /// All the dialects.
    ///
    /// ```
    /// # use ucd_translate::Dialect;
    /// assert!(Dialect::ALL.contains(&Dialect::Pcre2));
    /// ```
    pub const ALL: &'static [Self] = &[
        Self::Js,
        Self::JsEs5,
        Self::Java,
        Self::Pcre2,
        Self::Python,
        Self::Rust,
        Self::Portable,
        Self::RustTable,
        Self::CTable,
        Self::Native,
        Self::Perl,
        Self::Ruby,
        Self::Dotnet,
        Self::Cpp,
        Self::Posix,
        Self::Xsd,
        Self::Go,
    ];

    /// Returns the name of the dialect, which `Display` prints and `FromStr` parses.
    ///
    /// ```
    /// # use ucd_translate::Dialect;
    /// assert_eq!(Dialect::CTable.name(), "c-table");
    /// ```
    pub const fn name(self) -> &'static str {
        match self {
            Self::Js => "js",
            Self::JsEs5 => "js-es5",
            Self::Java => "java",
            Self::Pcre2 => "pcre2",
            Self::Python => "python",
            Self::Rust => "rust",
            Self::Portable => "portable",
            Self::RustTable => "rust-table",
            Self::CTable => "c-table",
            Self::Native => "native",
            Self::Perl => "perl",
            Self::Ruby => "ruby",
            Self::Dotnet => "dotnet",
            Self::Cpp => "cpp",
            Self::Posix => "posix",
            Self::Xsd => "xsd",
            Self::Go => "go",
        }
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Dialect {
    type Err = ParseDialectError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let found = Self::ALL.iter().find(|dialect| dialect.name().eq_ignore_ascii_case(name));
        found.copied().ok_or(ParseDialectError(()))
    }
}

/// The error returned when a string is not the name of a [`Dialect`].
///
/// ```
/// # use ucd_translate::Dialect;
/// let error = "pearl".parse::<Dialect>().unwrap_err();
/// assert!(error.to_string().starts_with("unknown dialect; the dialects are js, js-es5, "));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseDialectError(());

impl fmt::Display for ParseDialectError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "unknown dialect; the dialects are {}", Dialect::ALL[0])?;
        Dialect::ALL[1..].iter().try_for_each(|dialect| write!(formatter, ", {dialect}"))
    }
}

impl std::error::Error for ParseDialectError {}
