//! Rewrites a semantic tree into terms that the target has.
//!
//! `rewriter` defines the state of the walk, whose parts are in `plan`, `place` and `captures`.
//! `driver` runs the walk and the passes after it, and `walk` dispatches on each node. Each of the
//! other files adds the methods for one family of constructs.

mod absent;
mod calls;
mod captures;
mod directives;
mod driver;
mod line_ends;
mod lookbehind;
mod looks;
mod names;
mod place;
mod plan;
mod references;
mod repeats;
mod rewriter;
mod source;
mod unbounded;
mod verbatim;
mod walk;
mod word_marks;

pub(crate) use driver::rewrite;
pub(crate) use plan::{Approach, effective_extent};
