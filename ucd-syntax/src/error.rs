//! The error for an invalid pattern.

use std::fmt;
use std::ops::Range;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// An error in a pattern or a class.
///
/// It displays as one line that gives the position, the cause and, where there is one, a remedy.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::{ErrorKind, syntax::Pattern};
///
/// let pattern = r"\d+\p{sc=Greak}";
/// let error = Pattern::parse(pattern).unwrap_err();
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

/// The category of an [`Error`].
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::{ErrorKind, syntax::Pattern};
///
/// assert_eq!(Pattern::parse(r"\N{NO SUCH NAME}").unwrap_err().kind(), ErrorKind::Name);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The pattern does not follow the grammar.
    Syntax,
    /// A property query names an unknown property or value, or is malformed.
    Property,
    /// No character has the name in `\N{…}`.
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
        Self::with_message(kind, span, &message)
    }

    // Not generic and never inlined, since hundreds of places create an error.
    #[cold]
    #[inline(never)]
    fn with_message(kind: ErrorKind, span: Range<usize>, message: &dyn fmt::Display) -> Self {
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

    /// Creates the error for a text that had to be exactly one class.
    pub(crate) fn not_a_class(span: Range<usize>) -> Self {
        let message =
            r"expected one class, such as `[a-z]`, `\p{Greek}` or `\w`; put several in brackets";
        Self::new(ErrorKind::NotAClass, span, message)
    }

    /// Marks this error as being about the pattern at `index` in a set.
    #[doc(hidden)]
    #[must_use]
    pub fn in_pattern(mut self, index: usize) -> Self {
        self.0.pattern_index = Some(index);
        self
    }

    /// Creates the error for the construct at `span`, which rules out a linear-time search.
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

    /// Returns the category of the error.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// # use ucd_regex::{ErrorKind, syntax::Pattern};
    /// assert_eq!(Pattern::parse("(?<x>a)(?<x>b)").unwrap_err().kind(), ErrorKind::Reference);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Returns the cause and the remedy without the position, for a caller that underlines the
    /// [`span`](Self::span). The wording may change in any release.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// # use ucd_regex::syntax::Pattern;
    /// assert!(Pattern::parse("a(b").unwrap_err().message().starts_with("this `(` is never closed"));
    /// ```
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Returns the byte range of the pattern that is at fault. Both ends lie on `char` boundaries.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// # use ucd_regex::syntax::Pattern;
    /// assert_eq!(Pattern::parse("x[z-a]").unwrap_err().span(), 2..5);
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.0.span.clone()
    }

    /// Returns the index of the invalid pattern, if the error comes from building a set.
    ///
    /// For `RegexSet::new(["a", "b("])` it is `Some(1)`.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// let error = ucd_regex::syntax::Pattern::parse("b(").unwrap_err();
    /// assert_eq!(error.pattern_index(), None);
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
