//! The memory that one search leaves to the next.

use std::mem::{self, ManuallyDrop};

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
