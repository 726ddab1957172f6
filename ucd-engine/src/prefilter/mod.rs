//! Skips the text where no match can start.
//!
//! [`crate::passes::best_required`] chooses a *needle* that every match contains, and says what can
//! precede it. The prefilter finds the next needle, and walks back from it over what can precede
//! it. That gives a *window* of possible starts, which ends at the needle. A matcher runs from the
//! start of the window until it is past the end with no thread alive, and then asks for the next
//! window. No walk goes back past the position that was asked about, so the total time is linear.
//!
//! A needle can be common in a text that the cost model did not expect. So each search keeps a
//! *credit*: the bytes that it skipped, less a charge for each needle. When the credit runs out,
//! the prefilter pauses, by making the next window a few kilobytes of unfiltered text.

mod literals;
mod starts;
mod window;

pub(crate) use starts::Starts;
pub(crate) use window::{Advance, NeedleKind, Prefilter, Window, boundary_from};
