//! Skips the text where no match can start.
//!
//! A vector scan is tens of times faster than any automaton, so a search does best to look first for a
//! *needle* that every match contains, and run a matcher only near it. The needle can be anywhere in
//! the pattern. In `\w+\s+Holmes` it is `Holmes`, and what precedes it is summarized as two
//! *stretches*: some `\s`, and before those some `\w`.
//!
//! The prefilter finds the next needle, and walks back from it over the stretches. That gives a
//! *window* of possible starts, which ends at the needle. No match starts before the window, even one
//! that uses a later needle: walking back from a later position either stops on the way, or passes
//! through the earlier position with less of its count left. A matcher runs from the start of the
//! window until it is past the end with no thread alive, and then asks for the next window. No walk
//! goes back past the position that was asked about, so the total time is linear.
//!
//! A needle can be common in a text that the cost model did not expect. So each search keeps a
//! *credit*: the bytes that it skipped, less a charge for each needle. When the credit runs out,
//! the prefilter pauses, by making the next window a few kilobytes of unfiltered text.
//!
//! The needles are chosen from the program, when a search first needs them:
//!
//! | Module | Job |
//! |---|---|
//! | [`outline`] | splits the program into the parts that every match passes through |
//! | [`forms`] | says which bytes one character can have |
//! | [`needles`] | lists the bytes that can follow the start of a part, offset by offset |
//! | [`literals`] | lists the texts of a pattern that is nothing but literals |
//! | [`sample`] | tries tests on parts of the first long text |
//! | [`cost`] | picks the offsets to test, and prices the scan |
//! | [`choose`] | takes the part with the lowest price |

mod choose;
mod cost;
mod forms;
mod frequencies;
mod literals;
mod needles;
mod outline;
mod sample;
mod starts;
mod window;

pub(crate) use starts::{Skipping, Starts};
pub(crate) use window::{Advance, NeedleKind, Prefilter, Window, boundary_from};
