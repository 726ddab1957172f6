//! Compiles a pattern, and converts the library's errors.

use ucd_regex::{Error, ErrorKind, Regex, RegexBuilder, SearchError, Syntax};

use crate::Failure;

/// How a pattern or a class is to be read.
#[derive(Clone, Copy, Debug, Default)]
pub struct Notation<'a> {
    /// The engine whose syntax it is written in.
    pub syntax: Syntax,
    /// That engine's flag letters.
    pub flags: &'a str,
}

/// A pattern, with all that is needed to compile it.
#[derive(Clone, Copy, Debug)]
pub struct Pattern<'a> {
    /// The pattern as it was typed.
    pub source: &'a str,
    /// Its syntax and flags.
    pub notation: Notation<'a>,
    /// The limit on backtracking steps, if not the library's.
    pub step_limit: Option<u64>,
    /// The limit on backtracking memory in bytes, if not the library's.
    pub memory_limit: Option<usize>,
}

impl Pattern<'_> {
    /// Returns a builder that has the pattern and its options.
    pub fn builder(&self) -> RegexBuilder {
        let mut builder = RegexBuilder::new(self.source);
        builder.syntax(self.notation.syntax).flags(self.notation.flags);
        if let Some(steps) = self.step_limit {
            builder.step_limit(steps);
        }
        if let Some(bytes) = self.memory_limit {
            builder.memory_limit(bytes);
        }
        builder
    }

    /// Compiles the pattern.
    pub fn compile(&self) -> Result<Regex, Failure> {
        self.builder().build().map_err(|error| failure(self.source, &error))
    }
}

pub(crate) fn failure(pattern: &str, error: &Error) -> Failure {
    match error.kind() {
        ErrorKind::Flag => Failure::new(error).of(pattern),
        _ => Failure::new(error.message()).at(pattern, error.span()),
    }
}

/// Converts the error of a search for `pattern` that exceeded a limit.
pub fn over_budget(pattern: &str, error: &SearchError) -> Failure {
    Failure::from(error).of(pattern)
}
