//! Passes over the semantic tree: rewrites that change no match, and facts that every match obeys.
//!
//! None of them knows how a pattern will be run, or which syntax it was written in.

mod factor;
mod firsts;
mod neighbors;
mod possessive;
mod required;

pub(crate) use factor::factor_alternations;
pub(crate) use firsts::first_steps;
pub(crate) use neighbors::normalize_lookarounds;
pub(crate) use possessive::mark_possessive_loops;
pub(crate) use required::{
    Needles, Probe, Required, Scans, Stretch, best_required, required_steps,
};
