//! Finds something that every match must hold, and that is quick to look for.
//!
//! A vectorised scan for a literal is tens of times faster than any automaton, so a search does
//! best to look for a *needle* first and run a matcher only near it. The needle may stand anywhere in
//! the pattern. In `\w+\s+Holmes` it is `Holmes`, and what comes before it is summed up as two
//! *stretches*: some `\s`, and before those some `\w`. Walking back over the stretches from the first
//! needle in the text gives a place before which no match can start.
//!
//! That holds even if the match uses a later needle. Walking back from a later place never ends
//! earlier, because it either stops on the way or passes through the earlier place with less of its
//! count left.
//!
//! Every part of the pattern's outermost sequence offers needles: the literals that begin there, at
//! each length; a fingerprint of those; the scalars that begin there; and, for an alternation or a loop, the best needles
//! inside it. The one that [`cost`] prices lowest wins.

mod choose;
mod cost;
mod fingerprint;
mod literals;
mod needles;

pub(crate) use choose::{best_required, required_steps};
pub(crate) use needles::{Needles, Probe, Required, Scans, Stretch};
