//! The settings that a pattern gives for a whole search.

use super::{Expr, ExprKind};

/// The settings of PCRE2's leading options. A limit here can only lower the caller's.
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

/// The rule for empty matches. Where one is rejected, the matcher backtracks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum EmptyMatch {
    /// An empty match counts.
    #[default]
    Allowed,
    /// `(*NOTEMPTY_ATSTART)`: an empty match is rejected where the search starts.
    RefusedAtStart,
    /// `(*NOTEMPTY)`: every empty match is rejected.
    Refused,
}

impl EmptyMatch {
    /// Returns whether this rule must know where a match of `root` starts, and not only whether
    /// anything was consumed. `\K` moves that start.
    pub(crate) fn needs_match_start(self, root: &Expr) -> bool {
        match self {
            Self::Allowed => false,
            Self::RefusedAtStart => true,
            Self::Refused => root.descendants().any(|it| matches!(it.kind, ExprKind::ResetStart)),
        }
    }
}
