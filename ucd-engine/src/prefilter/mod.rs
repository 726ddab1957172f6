//! Skips the text where no match can start.
//!
//! [`crate::passes::best_required`] chooses a *needle* that every match holds, and says what can
//! come before it. Here the needle is found, by the literal searchers of regex-automata or by a scan
//! for sets of bytes, and the text is walked back from it. That gives a *window* of possible starts,
//! which ends at the needle. A matcher runs from the start of the window until it is past the end with
//! nothing under way, and then asks again. No walk goes back past the place of asking, so the whole
//! takes linear time.
//!
//! A needle can be common in a text that the cost model did not expect. So each search keeps an
//! account of the bytes that it skipped against the needles that it stopped for, and when that is
//! overdrawn, the next window is simply a few kilobytes of text.

mod literals;
mod starts;
mod window;

pub(crate) use starts::Starts;
pub(crate) use window::{Advance, NeedleKind, Prefilter, Window, boundary_from};
