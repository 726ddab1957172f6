//! The nodes that steer a search: verbs, callouts, balancing groups and the ends of ranges.

use std::ops::Range;
use std::sync::Arc;

use super::{Expr, ExprKind};
use crate::{Callout, Verb};

/// An order to the matcher, which consumes nothing.
#[derive(Clone, Debug)]
pub enum Directive {
    /// `(*ACCEPT)`: closes the open groups, and ends the innermost lookaround, call or pattern.
    Accept,
    /// `(*FAIL)`
    Fail,
    /// Names the path that the match takes.
    Mark {
        /// What the caller is told.
        name: Arc<str>,
        /// Whether [`Retreat::SkipTo`] can find it: true of `(*MARK:x)`, and not of `(*PRUNE:x)`.
        is_target: bool,
    },
    /// Succeeds, and acts when it is backtracked into.
    Retreat(Retreat),
    /// Asks the caller's hook.
    Callout(Arc<Callout>),
    /// Nothing beyond this position may be consumed from now on.
    EndRange,
    /// All of the text may be consumed again.
    ClearRange,
    /// Moves to the start of the first of these groups that has captured, and makes its end that of
    /// the text, for assertions too. It fails if there is none.
    EnterCapture(Arc<[usize]>),
}

/// How much is given up when a verb is backtracked into.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Retreat {
    /// The search.
    Commit,
    /// The attempt.
    Prune,
    /// The attempt, and every start before the verb's position.
    Skip,
    /// The attempt, and every start before the latest mark of this name.
    SkipTo(Arc<str>),
    /// The branch of the innermost alternation.
    Then,
}

/// What happens at the end of an [`ExprKind::Enclosed`].
#[derive(Clone, Debug)]
pub enum Enclosure {
    /// The range is put back as it was at the start.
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

impl Expr {
    /// A directive as a node.
    pub(crate) fn directive(directive: Directive, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Directive(directive), span)
    }

    /// `(*VERB)` or `(*VERB:name)`.
    pub(crate) fn verb(verb: Verb, name: Option<&str>, span: &Range<usize>) -> Self {
        let mut name = name.map(Arc::from);
        let action = match verb {
            Verb::Mark => None,
            Verb::Accept => Some(Directive::Accept),
            Verb::Fail => Some(Directive::Fail),
            Verb::Commit => Some(Directive::Retreat(Retreat::Commit)),
            Verb::Prune => Some(Directive::Retreat(Retreat::Prune)),
            Verb::Then => Some(Directive::Retreat(Retreat::Then)),
            Verb::Skip => {
                Some(Directive::Retreat(name.take().map_or(Retreat::Skip, Retreat::SkipTo)))
            }
        };
        let is_target = matches!(verb, Verb::Mark | Verb::Accept | Verb::Fail);
        let mark = name.map(|name| Directive::Mark { name, is_target });
        Self::concat(
            mark.into_iter().chain(action).map(|it| Self::directive(it, span)).collect(),
            span,
        )
    }

    /// `body`, and then what `enclosure` says.
    pub(crate) fn enclosed(enclosure: Enclosure, body: Self, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Enclosed(Box::new(enclosure), Box::new(body)), span)
    }
}
