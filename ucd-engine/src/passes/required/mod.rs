//! Finds something that every match contains, and that is quick to search for.
//!
//! A vectorized scan for a literal is tens of times faster than any automaton, so a search does
//! best to look for such a *needle* first, and run a matcher only near it. The needle can be
//! anywhere in the pattern. In `\w+\s+Holmes` it is `Holmes`, and what precedes it is summarized as
//! two *stretches*: some `\s`, and before those some `\w`. Walking back over the stretches from the
//! first needle in the text gives a position before which no match can start.
//!
//! That is true even if the match uses a later needle. Walking back from a later position never
//! ends earlier, because it either stops on the way or passes through the earlier position with
//! less of its count left.
//!
//! Each part of the pattern's outermost sequence offers several candidates:
//! - the [`literals`] that begin there, at each length;
//! - a [`fingerprint`] of those literals;
//! - the set of scalars that can begin there;
//! - for an alternation or a loop, the best needles inside it.
//!
//! [`choose`] takes the candidate to which the [`cost`] model gives the lowest price.

mod choose;
mod cost;
mod fingerprint;
mod literals;
mod needles;

pub(crate) use choose::{best_required, required_steps};
pub(crate) use needles::{Needles, Probe, Required, Scans, Stretch};
