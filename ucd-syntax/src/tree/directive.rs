//! The nodes that steer a search: verbs, callouts, balancing groups and the ends of ranges.

use std::sync::Arc;

use crate::Callout;

/// An instruction to the matcher, which consumes nothing.
#[derive(Clone, Debug)]
pub enum Directive {
    /// `(*ACCEPT)`: closes the open groups, and ends the innermost lookaround, call or pattern.
    Accept,
    /// `(*FAIL)`
    Fail,
    /// Names the path that the match takes.
    Mark {
        /// The name that is reported to the caller.
        name: Arc<str>,
        /// Whether [`Retreat::SkipTo`] can find it: true of `(*MARK:x)`, and not of `(*PRUNE:x)`.
        is_target: bool,
    },
    /// Succeeds, and acts when it is backtracked into.
    Retreat(Retreat),
    /// Calls the caller's hook.
    Callout(Arc<Callout>),
    /// Nothing beyond this position may be consumed from now on.
    EndRange,
    /// All of the text may be consumed again.
    ClearRange,
    /// Moves to the start of the first of these groups that has captured, and makes its end that of
    /// the text, for assertions too. It fails if there is none.
    EnterCapture(Arc<[usize]>),
}

/// The work that the matcher abandons when it backtracks into a verb.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Retreat {
    /// `(*COMMIT)`: the whole search.
    Commit,
    /// `(*PRUNE)`: the attempt at the current start.
    Prune,
    /// `(*SKIP)`: the attempt, and every start before the verb's position.
    Skip,
    /// `(*SKIP:name)`: the attempt, and every start before the latest mark of this name.
    SkipTo(Arc<str>),
    /// `(*THEN)`: the current branch of the innermost alternation.
    Then,
}

/// The effect at the end of an [`ExprKind::Enclosed`](super::ExprKind::Enclosed).
#[derive(Clone, Debug)]
pub enum Enclosure {
    /// The range of the text that may be consumed is restored to what it was at the start of the body.
    Range,
    /// `(?1(2))`: the body is a call, after which these groups keep what they captured in it.
    Return(Arc<[usize]>),
    /// `(?<capture-popped>…)`: the latest capture of `popped` is undone, and there must be one.
    Balance {
        /// The groups that have the name.
        popped: Arc<[usize]>,
        /// The group that takes the text between that capture and the body.
        capture: Option<usize>,
    },
}
