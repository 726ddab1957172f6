//! What a search is asked for.

/// What a caller wants to know about a match. The less that is, the sooner a search can stop.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// Only whether there is a match. The returned span ends where some match ends.
    Existence,
    /// Only where the match ends. The returned start is meaningless.
    End,
    /// The start and end of the match.
    Span,
    /// The start and end of the match, and its capture groups.
    Captures,
    /// The capture groups of a match that covers the whole text.
    WholeText,
}

impl Goal {
    #[inline(always)]
    pub(crate) fn wants_captures(self) -> bool {
        self == Self::Captures
    }
}

/// One search by the backtracker or the Pike VM.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    /// Where the first attempt begins.
    pub(crate) start: usize,
    /// Whether the attempt at `start` is the only one.
    pub(crate) anchored: bool,
    pub(crate) goal: Goal,
}
