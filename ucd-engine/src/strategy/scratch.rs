//! The memory that one search leaves to the next.

use crate::threads::pike;
use crate::{backtrack, dfa};

/// The memory that searches reuse. A pool gives each thread its own.
#[derive(Default)]
pub(super) struct Scratch {
    pub(super) backtrack: backtrack::Memory,
    pub(super) pike: pike::Memory,
    pub(super) dfa: Option<dfa::Cache>,
    /// Whether an anchored pattern failed on the last text, and so will probably fail on the next.
    pub(super) expects_failure: bool,
}
