//! The error of a search that did not finish.

use std::fmt;

/// The search exceeded a limit or was stopped by a callout, so it is unknown whether the text
/// matches.
///
/// A pattern for which `Regex::is_linear` is true never returns this error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchError {
    cause: Cause,
    offset: usize,
}

/// A search ends early when it exceeds one of its two limits, or when a callout stops it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SearchErrorKind {
    /// The search took more steps than `RegexBuilder::step_limit` allows.
    StepLimit,
    /// The search needed more memory for backtracking than `RegexBuilder::memory_limit` allows.
    MemoryLimit,
    /// The hook given to `RegexBuilder::callout` returned `CalloutAction::Stop`.
    Stopped,
}

/// What a search was doing when it ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// The steps went into the attempt at one start.
    OneAttempt,
    /// The steps were spread over the attempts at many starts.
    ManyAttempts,
    /// The memory ran out inside a subroutine call.
    Recursion,
    /// The memory went into paths that had yet to be tried.
    OpenChoices,
    Callout,
}

impl SearchError {
    pub(crate) fn new(cause: Cause, offset: usize) -> Self {
        Self { cause, offset }
    }

    /// Returns which limit the search exceeded, or that a callout stopped it.
    pub fn kind(&self) -> SearchErrorKind {
        match self.cause {
            Cause::OneAttempt | Cause::ManyAttempts => SearchErrorKind::StepLimit,
            Cause::Recursion | Cause::OpenChoices => SearchErrorKind::MemoryLimit,
            Cause::Callout => SearchErrorKind::Stopped,
        }
    }

    /// Returns the byte offset at which the unfinished match attempt began. The search found no
    /// match that begins earlier.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl fmt::Display for SearchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (limit, remedy) = match self.cause {
            Cause::Callout => {
                return write!(
                    f,
                    "a callout stopped the search while it was trying to match at byte {}",
                    self.offset
                );
            }
            Cause::OneAttempt => (
                "step",
                "most steps went into that one attempt; if several repetitions can take the same text, make them possessive or atomic",
            ),
            Cause::ManyAttempts => (
                "step",
                "the steps went into many attempts, each reading on from its own start; bound the repetitions, search less text at a time",
            ),
            Cause::Recursion => (
                "memory",
                "its calls nest too deeply; unless the text does too, check the pattern for recursion that consumes no text",
            ),
            Cause::OpenChoices => (
                "memory",
                "a repeated group leaves a choice open at each iteration; make it possessive or atomic",
            ),
        };
        write!(
            f,
            "the search exceeded its {limit} limit while trying to match at byte {}; {remedy}, or raise the limit",
            self.offset
        )
    }
}

impl std::error::Error for SearchError {}
