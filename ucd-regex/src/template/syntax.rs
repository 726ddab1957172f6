//! Names the engines whose replacements a template can follow.

use std::fmt;
use std::str::FromStr;

use ucd_engine::AfterEmpty;

/// An engine whose language for replacements a [`Template`](super::Template) follows.
///
/// In all four an empty match may directly follow a longer one. A group that took no part is empty text,
/// except in PCRE2.
///
/// ```
/// use ucd_regex::template::TemplateSyntax;
///
/// assert_eq!("js".parse(), Ok(TemplateSyntax::JavaScript));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TemplateSyntax {
    /// `String.prototype.replaceAll`: `$1`, `$<name>`, `$&`, `` $` ``, `$'` and `$$`. Anything else is text.
    JavaScript,
    /// `Matcher.replaceAll`: `$1` and `${name}`. A backslash makes the next character text.
    Java,
    /// `re.sub`: `\1`, `\g<1>`, `\g<name>`, and escapes such as `\t`.
    Python,
    /// `pcre2_substitute` with `PCRE2_SUBSTITUTE_EXTENDED`: `$1`, `${name}`, `${1:-default}`,
    /// `${1:+set:unset}`, `\U…\E`, `\u`, and escapes such as `\x{0}`.
    ///
    /// Inserting a group that took no part is [an error](super::ReplaceError::UnsetGroup).
    Pcre2,
}

impl TemplateSyntax {
    /// Every syntax of templates.
    ///
    /// ```
    /// use ucd_regex::template::TemplateSyntax;
    ///
    /// assert!(TemplateSyntax::ALL.contains(&TemplateSyntax::Java));
    /// ```
    pub const ALL: &[Self] = &[Self::JavaScript, Self::Java, Self::Python, Self::Pcre2];

    /// Returns the name that `ucd replace --template` takes.
    ///
    /// ```
    /// assert_eq!(ucd_regex::template::TemplateSyntax::Pcre2.name(), "pcre2");
    /// ```
    #[inline]
    pub const fn name(self) -> &'static str {
        match self {
            Self::JavaScript => "js",
            Self::Java => "java",
            Self::Python => "python",
            Self::Pcre2 => "pcre2",
        }
    }

    #[inline]
    pub(super) fn after_empty(self) -> AfterEmpty {
        match self {
            Self::JavaScript => AfterEmpty::Restart,
            Self::Java => AfterEmpty::Step,
            Self::Python | Self::Pcre2 => AfterEmpty::Lengthen,
        }
    }
}

impl fmt::Display for TemplateSyntax {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for TemplateSyntax {
    type Err = ParseTemplateSyntaxError;

    #[inline]
    fn from_str(name: &str) -> Result<Self, ParseTemplateSyntaxError> {
        let found = Self::ALL.iter().find(|syntax| syntax.name() == name);
        found.copied().ok_or_else(|| ParseTemplateSyntaxError(name.into()))
    }
}

/// The error for a name that no [`TemplateSyntax`] has.
///
/// ```
/// let error = "sed".parse::<ucd_regex::template::TemplateSyntax>().unwrap_err();
/// assert!(error.to_string().ends_with("js, java, python, pcre2"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseTemplateSyntaxError(String);

impl fmt::Display for ParseTemplateSyntaxError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = Vec::from_iter(TemplateSyntax::ALL.iter().map(|it| it.name())).join(", ");
        write!(f, "unknown template syntax `{}`; the syntaxes are {names}", self.0.escape_debug())
    }
}

impl std::error::Error for ParseTemplateSyntaxError {}
