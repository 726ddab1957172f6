//! What a pattern says of its searches as a whole.

/// What PCRE2's leading options set. A limit can only lower the caller's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    /// Whether an empty match counts.
    pub empty_match: EmptyMatch,
    /// `(*LIMIT_MATCH=n)`: the most steps.
    pub step_limit: Option<u32>,
    /// `(*LIMIT_HEAP=n)`: the most kibibytes held for open choices and calls.
    pub heap_limit: Option<u32>,
    /// `(*LIMIT_DEPTH=n)`: the most choices and captures that may wait to be undone.
    pub depth_limit: Option<u32>,
}

/// Whether an empty match counts. Where it does not, the matcher backtracks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum EmptyMatch {
    /// It does.
    #[default]
    Allowed,
    /// `(*NOTEMPTY_ATSTART)`: not where the search starts.
    RefusedAtStart,
    /// `(*NOTEMPTY)`: nowhere.
    Refused,
}
