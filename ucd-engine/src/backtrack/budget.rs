//! When the backtracker takes more care, and when it gives up.
//!
//! Most searches are over within a few steps, so nothing here runs before the first *checkpoint*.
//! Only a search that gets that far pays for looking through the text for what every match needs, and
//! only one that is slow for the text that it has read starts to remember its failures.

use crate::SearchErrorKind;

/// The most steps between two checkpoints. A step adds little to the stack, so this also bounds how
/// far the memory limit is overrun.
pub(super) const INTERVAL: u64 = 1024;
/// A search is slow if it has taken more steps than this for each byte that it has read.
pub(super) const SLOW: u64 = 16;

#[derive(Clone, Copy)]
pub(crate) struct Budget {
    /// The work that had been done on the text when this search began.
    pub(crate) work_before: u64,
    /// The amount of work at which to stop, before any is earned.
    pub(crate) work: u64,
    /// The steps earned by each byte read beyond `from`.
    pub(crate) per_byte: u64,
    pub(crate) from: usize,
    pub(crate) memory: usize,
    pub(crate) memoize: Memoize,
}

/// When failures are remembered.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Memoize {
    Never,
    OnceSlow,
    Always,
}

/// Why a search ends before it has tried everything.
#[derive(Clone, Copy)]
pub(super) enum Halt {
    /// The rest of the text lacks something that every match holds.
    CannotMatch,
    Spent(SearchErrorKind),
}

impl Budget {
    #[inline(always)]
    pub(super) fn first_checkpoint(&self) -> u64 {
        self.work.min(self.work_before + INTERVAL)
    }
}
