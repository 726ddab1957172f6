//! Passes over the semantic tree: rewrites that change no match, and facts that every match obeys.
//!
//! None of them knows how a pattern will be run, or which syntax it was written in.

mod factor;
mod firsts;
mod neighbors;
mod possessive;
mod required;

pub(crate) use firsts::first_steps;
pub(crate) use required::{
    Needles, Probe, Required, Scans, Stretch, best_required, required_steps,
};

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::Tree;

/// Rewrites `tree` to one with the same matches and groups, and fewer choices.
pub(crate) fn simplify(tree: &mut Tree, budget: &mut SizeBudget) {
    neighbors::run(tree, budget);
    factor::run(tree);
    possessive::run(tree, budget);
}
