//! The targets of an export, and their names.

use std::fmt;
use std::str::FromStr;

use super::ParseDialectError;
use super::spelling::Syntax;

/// A regex engine or a programming language that a set or a pattern can be written for.
///
/// ```
/// use ucd_regex::export::Dialect;
///
/// let dialect: Dialect = "js-es5".parse()?;
/// assert_eq!(dialect, Dialect::JsEs5);
/// assert_eq!(dialect.to_string(), "js-es5");
/// # Ok::<(), ucd_regex::export::ParseDialectError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// JavaScript with the `u` flag.
    Js,
    /// JavaScript without the `u` flag, by surrogate pairs. The high half of a pair never matches
    /// alone. ES5 has no lookbehind, so if the set holds low surrogates, a search that starts
    /// inside a pair can match its low half.
    JsEs5,
    /// `java.util.regex`.
    Java,
    /// PCRE2 with `PCRE2_UTF`.
    Pcre2,
    /// Python's `re`, on `str`.
    Python,
    /// The `regex` crate.
    Rust,
    /// What nearly every engine shares. It has no escapes for code points, so characters stand
    /// as themselves, and its groups are plain parentheses.
    Portable,
    /// Rust source for a table of ranges, with `contains(char)` and `contains_u32(u32)`.
    RustTable,
    /// C99 source for a table of ranges, with `class_contains(uint32_t)`.
    CTable,
    /// The syntax of this crate, at scalar level.
    Native,
    /// Perl, on a string of characters.
    Perl,
    /// Ruby, on UTF-8.
    Ruby,
    /// .NET's `System.Text.RegularExpressions`, by surrogate pairs.
    Dotnet,
    /// `std::wregex` and `boost::wregex`, in their ECMAScript grammar, where `wchar_t` holds a code
    /// point. They share no escape for one past U+00FF, so those stand as themselves.
    Cpp,
    /// POSIX `regcomp` with `REG_EXTENDED`, in a UTF-8 locale, as `grep -E` reads it.
    Posix,
    /// The `pattern` facet of XML Schema.
    Xsd,
}

impl Dialect {
    /// Every dialect.
    ///
    /// ```
    /// # use ucd_regex::export::Dialect;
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
    ];

    /// The name that the dialect prints as and parses from.
    ///
    /// ```
    /// # use ucd_regex::export::Dialect;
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
        }
    }

    /// `None` for a table.
    pub(super) fn syntax(self) -> Option<Syntax> {
        Some(match self {
            Self::Js => Syntax::Js,
            Self::JsEs5 => Syntax::JsEs5,
            Self::Java => Syntax::Java,
            Self::Pcre2 => Syntax::Pcre2,
            Self::Python => Syntax::Python,
            Self::Rust => Syntax::Rust,
            Self::Portable => Syntax::Portable,
            Self::Native => Syntax::Native,
            Self::Perl => Syntax::Perl,
            Self::Ruby => Syntax::Ruby,
            Self::Dotnet => Syntax::Dotnet,
            Self::Cpp => Syntax::Cpp,
            Self::Posix => Syntax::Posix,
            Self::Xsd => Syntax::Xsd,
            Self::RustTable | Self::CTable => return None,
        })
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
