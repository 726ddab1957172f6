//! Errors and warnings, with their places in the input.

use std::collections::HashSet;
use std::fmt::Display;
use std::ops::Range;

use ucd_regex::syntax::Warning;
use ucd_regex::{SearchError, SearchErrorKind};

/// Why a question has no answer.
#[derive(Debug)]
pub struct Failure {
    message: String,
    cause: Cause,
    input: Option<String>,
    span: Option<Range<usize>>,
}

/// The kind of a [`Failure`]. The remedy for a limit is an option, which each caller names in its own way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The question is malformed.
    BadInput,
    /// The question is sound, but nothing has that name.
    NothingFound,
    /// A search took too many steps. The message ends by advising a higher limit.
    StepLimit,
    /// A search took too much memory. The message ends by advising a higher limit.
    MemoryLimit,
    /// The result would be too large to hold.
    ResultLimit,
}

impl Failure {
    /// Creates a failure for bad input.
    pub fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), cause: Cause::BadInput, input: None, span: None }
    }

    /// Names the query that failed.
    pub fn of(self, input: &str) -> Self {
        Self { input: Some(input.to_owned()), ..self }
    }

    /// Names the query that failed, and the bytes of it that are at fault.
    pub fn at(self, input: &str, span: Range<usize>) -> Self {
        Self { span: Some(span), ..self.of(input) }
    }

    /// Puts a place, such as a file or a line, before the message.
    pub fn within(self, place: impl Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// Gives the failure a cause other than bad input.
    pub fn because(self, cause: Cause) -> Self {
        Self { cause, ..self }
    }

    /// Returns what went wrong, in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Returns the kind of the failure.
    pub fn cause(&self) -> Cause {
        self.cause
    }

    /// Returns the query that failed.
    pub fn input(&self) -> Option<&str> {
        self.input.as_deref()
    }

    /// Returns the bytes of [`Self::input`] that are at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }
}

impl From<ucd_emit::Error> for Failure {
    fn from(error: ucd_emit::Error) -> Self {
        Self::new(error)
    }
}

impl From<&SearchError> for Failure {
    fn from(error: &SearchError) -> Self {
        Self::new(error).because(match error.kind() {
            SearchErrorKind::StepLimit => Cause::StepLimit,
            SearchErrorKind::MemoryLimit => Cause::MemoryLimit,
            _ => Cause::BadInput,
        })
    }
}

/// A warning about a part of a pattern, a class or a replacement.
#[derive(Debug)]
pub struct Remark {
    /// What is probably wrong, and how to mend it.
    pub message: String,
    /// The bytes that it is about.
    pub span: Range<usize>,
}

impl Remark {
    /// Converts the parser's warnings, keeping the first of each distinct message.
    pub fn of_warnings(warnings: &[Warning]) -> Vec<Self> {
        let mut given = HashSet::new();
        let distinct = warnings.iter().filter(|warning| given.insert(warning.message()));
        distinct.map(|it| Self { message: it.message().to_owned(), span: it.span() }).collect()
    }
}
