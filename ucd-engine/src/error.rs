//! The error of a search that did not finish.

use std::fmt;

/// The search exceeded a limit or was stopped by a callout, so it is unknown whether the text
/// matches.
///
/// A pattern for which `Regex::is_linear` is true never returns this error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchError {
    kind: SearchErrorKind,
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

impl SearchError {
    pub(crate) fn new(kind: SearchErrorKind, offset: usize) -> Self {
        Self { kind, offset }
    }

    /// Returns which limit the search exceeded, or that a callout stopped it.
    pub fn kind(&self) -> SearchErrorKind {
        self.kind
    }

    /// Returns the byte offset at which the unfinished match attempt began. The search found no
    /// match that begins earlier.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl fmt::Display for SearchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (limit, remedy) = match self.kind {
            SearchErrorKind::Stopped => {
                return write!(
                    f,
                    "a callout stopped the search while it was trying to match at byte {}",
                    self.offset
                );
            }
            SearchErrorKind::StepLimit => ("step", "make nested repetitions possessive or atomic"),
            SearchErrorKind::MemoryLimit => {
                ("memory", "check the pattern for recursion that consumes no text")
            }
        };
        write!(
            f,
            "the search exceeded its {limit} limit while trying to match at byte {}; {remedy}, or raise the limit",
            self.offset
        )
    }
}

impl std::error::Error for SearchError {}
