//! What a search is asked for.

/// How much a caller wants to know. The less, the sooner a search can stop.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// Only whether there is a match. The span that comes back ends where one does.
    Existence,
    /// Only where the match ends: the start that comes back means nothing.
    End,
    /// Both ends of the match.
    Span,
    /// Those, and its groups.
    Captures,
    /// The groups of a match that covers all of the text.
    WholeText,
}

impl Goal {
    #[inline(always)]
    pub(crate) fn wants_captures(self) -> bool {
        matches!(self, Self::Captures | Self::WholeText)
    }
}

/// One search by the backtracker or the Pike VM.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    /// Where the first attempt begins.
    pub(crate) start: usize,
    /// Whether that is the only attempt.
    pub(crate) anchored: bool,
    pub(crate) goal: Goal,
}
