//! Callouts: the points in a pattern at which a search calls a function of the user's.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use ucd_syntax::Callout;

use crate::{Groups, Text};

/// The action decides whether the search continues, backtracks or stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CalloutAction {
    /// Continue matching after the callout.
    Continue,
    /// Fail at the callout, and backtrack.
    Fail,
    /// End the search with an error of kind `SearchErrorKind::Stopped`.
    Stop,
}

/// The state of a search at a callout.
#[derive(Debug)]
pub struct CalloutState<'a> {
    /// The callout that was reached, with its number or text.
    pub callout: &'a Callout,
    /// The text being searched.
    pub text: Text<'a>,
    /// The byte offset that would be reported as the start of the match.
    pub start: usize,
    /// The byte offset that the matcher has reached.
    pub position: usize,
    /// The capture groups that have closed so far, starting with group 1.
    pub groups: Groups,
    /// The name of the latest `(*MARK)` on the current path.
    pub mark: Option<&'a Arc<str>>,
    /// Whether the matcher is backtracking over the callout.
    pub is_backtracking: bool,
}

type Function = dyn Fn(CalloutState<'_>) -> CalloutAction + Send + Sync;

/// The user's function that is called at each callout.
///
/// A panic in the function cannot corrupt a regex, since every search resets the memory that it
/// reuses. So a regex with a hook is still `UnwindSafe`.
pub struct Hook(AssertUnwindSafe<Arc<Function>>);

impl Hook {
    /// Makes a hook that calls `function`.
    pub fn new(
        function: impl Fn(CalloutState<'_>) -> CalloutAction + Send + Sync + 'static,
    ) -> Self {
        Self(AssertUnwindSafe(Arc::new(function)))
    }

    /// Calls the function with the state of a search, and returns its answer.
    pub fn call(&self, state: CalloutState<'_>) -> CalloutAction {
        (self.0.0)(state)
    }
}

impl Clone for Hook {
    fn clone(&self) -> Self {
        Self(AssertUnwindSafe(Arc::clone(&self.0)))
    }
}

impl fmt::Debug for Hook {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Hook")
    }
}
