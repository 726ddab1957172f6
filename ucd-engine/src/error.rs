//! What can go wrong with a search.

use std::fmt;

/// A search ran out of its budget or was stopped, so whether the text matches is not known.
///
/// A pattern for which `Regex::is_linear` holds never gives one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchError {
    kind: SearchErrorKind,
    offset: usize,
}

/// Why a search did not finish.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SearchErrorKind {
    /// See `RegexBuilder::step_limit`.
    StepLimit,
    /// See `RegexBuilder::memory_limit`.
    MemoryLimit,
    /// The hook of `RegexBuilder::callout` answered `CalloutAction::Stop`.
    Stopped,
}

impl SearchError {
    pub(crate) fn new(kind: SearchErrorKind, offset: usize) -> Self {
        Self { kind, offset }
    }

    /// Which budget ran out, or that a callout stopped the search.
    pub fn kind(&self) -> SearchErrorKind {
        self.kind
    }

    /// The byte of the text at which the unfinished attempt began. The search found no match that
    /// begins earlier.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl fmt::Display for SearchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (budget, remedy) = match self.kind {
            SearchErrorKind::Stopped => {
                return write!(
                    f,
                    "a callout stopped the search while it was trying to match at byte {}",
                    self.offset
                );
            }
            SearchErrorKind::StepLimit => ("step", "make nested repetition possessive or atomic"),
            SearchErrorKind::MemoryLimit => ("memory", "look for recursion that consumes nothing"),
        };
        write!(
            f,
            "the search exceeded its {budget} limit while trying to match at byte {}; {remedy}, or raise the limit",
            self.offset
        )
    }
}

impl std::error::Error for SearchError {}
