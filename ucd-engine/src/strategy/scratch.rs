//! The memory that one search leaves to the next.

use std::mem::{self, ManuallyDrop};

use crate::threads::pike;
use crate::{backtrack, dfa};

/// The memory that searches reuse. A pool gives each thread its own.
#[derive(Default)]
pub(super) struct Scratch {
    pub(super) backtrack: backtrack::Memory,
    pub(super) pike: Option<Box<pike::Memory>>,
    pub(super) dfa: Option<Box<dfa::Cache>>,
    /// The steps that the backtracker has taken in place of the DFA, before that had a cache.
    pub(super) warm_up: u64,
    /// Whether the last search failed at its first start, so that the next probably will too.
    pub(super) expects_failure: bool,
}

/// A [`Scratch`] as the pool holds it.
///
/// The code that drops one is long, and rustc would copy it wherever an engine or a searcher can be
/// dropped. Here it exists once. The empty `Scratch` that is left behind owns no memory.
#[derive(Default)]
pub(super) struct Pooled(pub(super) ManuallyDrop<Scratch>);

impl Drop for Pooled {
    #[inline(never)]
    fn drop(&mut self) {
        drop(mem::take::<Scratch>(&mut self.0));
    }
}
