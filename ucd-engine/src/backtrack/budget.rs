//! When the backtracker gives up.

use super::Backtracker;
use crate::SearchErrorKind;

/// The most steps between two checks. A step adds little to the stack, so this also bounds how far
/// the memory limit is overrun.
const INTERVAL: u64 = 1024;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    /// The amount of work at which to stop, before any is earned.
    pub(crate) work: u64,
    /// The steps earned by each byte read beyond `from`.
    pub(crate) per_byte: u64,
    pub(crate) from: usize,
    pub(crate) memory: usize,
}

impl Budget {
    #[inline(always)]
    pub(super) fn first_checkpoint(&self, work: u64) -> u64 {
        self.work.min(work + INTERVAL)
    }
}

impl Backtracker<'_, '_> {
    /// After a failure the checkpoint stays behind, so the next check fails too.
    #[cold]
    pub(super) fn check_budget(&mut self, at: usize) -> Result<(), SearchErrorKind> {
        self.furthest = self.furthest.max(at);
        let read = self.furthest.saturating_sub(self.budget.from) as u64;
        let allowed = self.budget.work.saturating_add(read.saturating_mul(self.budget.per_byte));
        if self.haystack.work > allowed {
            return Err(SearchErrorKind::StepLimit);
        }
        if self.memory.bytes() > self.budget.memory {
            return Err(SearchErrorKind::MemoryLimit);
        }
        self.checkpoint = allowed.min(self.haystack.work + INTERVAL);
        Ok(())
    }
}
