//! What can go wrong with a pattern.

use std::fmt;
use std::ops::Range;

/// Why a pattern or a class was refused, and where.
///
/// It displays as one line that gives the place, the cause and, where there is one, a remedy.
///
/// ```
/// use ucd_regex::{ErrorKind, Regex};
///
/// let pattern = r"\d+\p{sc=Greak}";
/// let error = Regex::new(pattern).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Property);
/// assert_eq!(&pattern[error.span()], "Greak");
/// assert!(error.to_string().starts_with("at byte 9 of the pattern: unknown value"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

// Boxed, so that the results in the frames of the recursive parser stay small.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    span: Range<usize>,
    message: String,
    pattern_index: Option<usize>,
}

/// The broad cause of an [`Error`].
///
/// ```
/// use ucd_regex::{ErrorKind, Regex};
///
/// assert_eq!(Regex::new("a(?b)b").unwrap_err().kind(), ErrorKind::Unsupported);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text breaks the grammar.
    Syntax,
    /// A property query does not resolve.
    Property,
    /// A character name does not resolve.
    Name,
    /// A reference names no group, or the names of two groups clash.
    Reference,
    /// The construct is valid syntax, but this engine does not run it.
    Unsupported,
    /// `CharClass::new` was given something other than one class.
    NotAClass,
    /// The pattern is too long, too deeply nested or too costly to compile.
    Limit,
    /// A flag or an option given beside the pattern is not one of its syntax. The span is empty.
    Flag,
}

impl Error {
    /// Creates an error of `kind` about the bytes at `span`.
    #[doc(hidden)]
    pub fn new(kind: ErrorKind, span: Range<usize>, message: impl fmt::Display) -> Self {
        // Messages quote the pattern, which must not be able to break the line.
        let mut line = String::new();
        for c in message.to_string().chars() {
            if c.is_control() || matches!(c, '\u{2028}' | '\u{2029}') {
                line.extend(c.escape_default());
            } else {
                line.push(c);
            }
        }
        Self(Box::new(Details { kind, span, message: line, pattern_index: None }))
    }

    pub(crate) fn syntax(span: Range<usize>, message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Syntax, span, message)
    }

    pub(crate) fn unsupported(span: Range<usize>, construct: &str, remedy: &str) -> Self {
        Self::new(
            ErrorKind::Unsupported,
            span,
            format_args!("{construct} is not supported; {remedy}"),
        )
    }

    pub(crate) fn splits_scalar(span: &Range<usize>, construct: &str, instead: &str) -> Self {
        let message = format!(
            "{construct} could split a scalar of a `str`; search with `ucd_regex::bytes`, or write {instead}"
        );
        Self::new(ErrorKind::Unsupported, span.clone(), message)
    }

    /// The same, about the pattern at `index` in a set.
    #[doc(hidden)]
    #[must_use]
    pub fn in_pattern(mut self, index: usize) -> Self {
        self.0.pattern_index = Some(index);
        self
    }

    /// That the construct at `span` keeps a pattern from being linear.
    #[doc(hidden)]
    pub fn not_linear(span: Range<usize>) -> Self {
        let message = "this needs backtracking, so a search could exceed its budget; remove it, or use `Regex` or `RegexSet`, whose searches give a `Result`";
        Self::new(ErrorKind::Unsupported, span, message)
    }

    /// Moves an error about a piece of the pattern to where that piece starts.
    pub(crate) fn shifted(mut self, offset: usize) -> Self {
        self.0.span = self.0.span.start + offset..self.0.span.end + offset;
        self
    }

    /// The broad cause.
    ///
    /// ```
    /// # use ucd_regex::{ErrorKind, Regex};
    /// assert_eq!(Regex::new(r"(a)\2").unwrap_err().kind(), ErrorKind::Reference);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause and the remedy without the place, for a caller that draws the [`span`](Self::span).
    /// Its wording may change in any release.
    ///
    /// ```
    /// # use ucd_regex::Regex;
    /// assert!(Regex::new("a(b").unwrap_err().message().starts_with("this `(` is never closed"));
    /// ```
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The bytes of the pattern that are at fault. Both ends lie on `char` boundaries.
    ///
    /// ```
    /// # use ucd_regex::Regex;
    /// assert_eq!(Regex::new("x[z-a]").unwrap_err().span(), 2..5);
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.0.span.clone()
    }

    /// Which pattern is at fault, counting from 0, if it is one of a set.
    ///
    /// ```
    /// let error = ucd_regex::RegexSet::new(["a", "b("]).unwrap_err();
    /// assert_eq!((error.pattern_index(), error.span()), (Some(1), 1..2));
    /// ```
    pub fn pattern_index(&self) -> Option<usize> {
        self.0.pattern_index
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { kind, span, message, pattern_index } = &*self.0;
        match (kind, pattern_index) {
            (ErrorKind::Flag, _) => f.write_str(message),
            (_, Some(index)) => {
                write!(f, "at byte {} of the pattern at index {index}: {message}", span.start)
            }
            _ => write_placed(f, span, message),
        }
    }
}

/// Writes `message` after the place in the pattern that it is about, as every error and warning does.
pub fn write_placed(f: &mut fmt::Formatter<'_>, span: &Range<usize>, message: &str) -> fmt::Result {
    write!(f, "at byte {} of the pattern: {message}", span.start)
}

impl std::error::Error for Error {}
