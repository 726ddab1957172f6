//! When the backtracker takes more care, and when it gives up.
//!
//! Most searches are over within a few steps, so nothing here runs before the first *checkpoint*.
//! Only a search that gets that far pays for looking through the text for what every match needs, and
//! only one that is slow for the text that it has read starts to remember its failures.

use super::Backtracker;
use crate::SearchErrorKind;

/// The most steps between two checkpoints. A step adds little to the stack, so this also bounds how
/// far the memory limit is overrun.
const INTERVAL: u64 = 1024;
/// A search is slow if it has taken more steps than this for each byte that it has read.
const SLOW: u64 = 16;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    /// The work that had been done on the text when this search began.
    pub(crate) work_before: u64,
    /// The amount of work at which to stop, before any is earned.
    pub(crate) work: u64,
    /// The steps earned by each byte read beyond `from`.
    pub(crate) per_byte: u64,
    pub(crate) from: usize,
    pub(crate) memory: usize,
    pub(crate) remember: Remember,
}

/// When failures are remembered.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Remember {
    Never,
    OnceSlow,
    Always,
}

/// Why a search ends before it has tried everything.
#[derive(Clone, Copy, Debug)]
pub(super) enum Halt {
    /// The rest of the text lacks something that every match holds.
    Hopeless,
    Spent(SearchErrorKind),
}

impl Budget {
    #[inline(always)]
    pub(super) fn first_checkpoint(&self) -> u64 {
        self.work.min(self.work_before + INTERVAL)
    }
}

impl Backtracker<'_, '_> {
    #[cold]
    pub(super) fn check_budget(&mut self, at: usize) -> Result<(), Halt> {
        let (budget, work, memory) = (self.budget, self.haystack.work, &mut *self.memory);
        let held = size_of_val(&memory.stack[..]) + size_of_val(&memory.calls[..]);
        if held > budget.memory {
            return Err(Halt::Spent(SearchErrorKind::MemoryLimit));
        }
        // What is remembered only saves time, so it is the first to go.
        if held + memory.memo.bytes() > budget.memory {
            memory.memo.clear();
        }
        if self.starts.lacks_required(self.haystack.text, self.start, &mut memory.sightings) {
            return Err(Halt::Hopeless);
        }
        self.furthest = self.furthest.max(at);
        let read = self.furthest.saturating_sub(budget.from) as u64;
        let allowed = budget.work.saturating_add(read.saturating_mul(budget.per_byte));
        if work > allowed {
            return Err(Halt::Spent(SearchErrorKind::StepLimit));
        }
        self.remembers |=
            budget.remember == Remember::OnceSlow && work - budget.work_before > read * SLOW;
        self.checkpoint = allowed.min(work + INTERVAL);
        Ok(())
    }
}
