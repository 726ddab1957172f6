//! How a search hands a callout to its caller.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use ucd_syntax::Callout;

use crate::{Groups, Text};

/// What a search does after a callout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CalloutAction {
    /// It goes on.
    Continue,
    /// It fails here, and backtracks.
    Fail,
    /// It ends, with an error of the kind `SearchErrorKind::Stopped`.
    Stop,
}

/// The state of a search at a callout.
#[derive(Debug)]
pub struct CalloutState<'a> {
    /// What the callout carries.
    pub callout: &'a Callout,
    /// The text under search.
    pub text: Text<'a>,
    /// Where the match would be reported to start.
    pub start: usize,
    /// Where the matcher stands.
    pub position: usize,
    /// The groups from 1 that have closed.
    pub groups: Groups,
    /// The latest mark on the path.
    pub mark: Option<&'a Arc<str>>,
    /// Whether the matcher is backtracking over the callout.
    pub is_backtracking: bool,
}

type Function = dyn Fn(CalloutState<'_>) -> CalloutAction + Send + Sync;

/// What answers callouts. A search keeps nothing that a panic here could leave half changed, so a
/// regex stays safe to unwind through.
pub struct Hook(AssertUnwindSafe<Arc<Function>>);

impl Hook {
    /// Wraps a function.
    pub fn new(
        function: impl Fn(CalloutState<'_>) -> CalloutAction + Send + Sync + 'static,
    ) -> Self {
        Self(AssertUnwindSafe(Arc::new(function)))
    }

    /// Asks it.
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
