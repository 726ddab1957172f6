//! The memory that one search leaves to the next.

use crate::threads::pike;
use crate::{backtrack, dfa};

/// The memory that searches reuse. Each thread has its own.
#[derive(Default)]
pub(super) struct Scratch {
    pub(super) backtrack: backtrack::Memory,
    pub(super) pike: pike::Memory,
    pub(super) dfa: Option<dfa::Cache>,
    /// Whether an anchored pattern failed on the last text, which is the best guess at the next.
    pub(super) expects_failure: bool,
}
