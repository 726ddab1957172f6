//! The limits on one run of the backtracker.
//!
//! Most searches end within a few steps, so the limits are only examined at *checkpoints*. Only a
//! search that reaches one pays for scanning the text for required bytes, and only a search that is
//! slow for the text that it has read starts to memoize.

use crate::error::Cause;

/// The most steps between two checkpoints. A step adds little to the stack, so this also bounds how
/// far the memory limit can be overrun.
pub(super) const INTERVAL: u64 = 1024;
/// A search is slow if it has taken more steps than this for each byte that it has read.
pub(super) const SLOW: u64 = 16;
/// An attempt has run away only if it has backtracked more often than PCRE2 allows by default.
pub(super) const MANY_BACKTRACKS: u64 = 10_000_000;

/// The steps and memory that a search may use. Steps are counted in `Haystack::work`, which is
/// shared by all the searches of one text.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    /// The step count when this search began.
    pub(crate) work_before: u64,
    /// The step count at which to stop, before `per_byte` is added.
    pub(crate) work: u64,
    /// The steps that one attempt may take, once it has backtracked [many times](MANY_BACKTRACKS).
    pub(crate) per_attempt: u64,
    /// The further steps allowed for each byte read beyond `from`.
    pub(crate) per_byte: u64,
    pub(crate) from: usize,
    /// The most bytes for the stack, the call records and the memo together.
    pub(crate) memory: usize,
    pub(crate) memoize: Memoize,
}

/// When the backtracker memoizes its failures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Memoize {
    Never,
    /// From the first checkpoint at which the search is [slow](SLOW).
    OnceSlow,
    Always,
}

/// Why a search ends before it has tried everything.
#[derive(Clone, Copy)]
pub(super) enum Halt {
    /// The rest of the text lacks a byte that every match contains.
    CannotMatch,
    /// A limit was exceeded, or a callout stopped the search.
    Spent(Cause),
}

impl Budget {
    #[inline(always)]
    pub(super) fn first_checkpoint(&self) -> u64 {
        self.work.min(self.work_before + INTERVAL)
    }
}
