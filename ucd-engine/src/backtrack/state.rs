//! The state of the backtracker: its stack, its slots and its caches.

use std::ops::Range;

use ucd_syntax::tree::ClassId;

use super::budget::{Budget, Memoize};
use super::memo_table::Memo;
use crate::prefilter::Starts;
use crate::program::{Pc, Program, Slot};
use crate::request::Goal;
use crate::text::Haystack;

/// The most frames that are kept from one text to the next.
const KEPT_FRAMES: usize = 1 << 16;

/// What the backtracker reuses from one search to the next.
#[derive(Default)]
pub(crate) struct Memory {
    pub(crate) slots: Vec<usize>,
    pub(super) stack: Vec<Frame>,
    /// A record for each call on the path: see [`group`].
    pub(super) calls: Vec<usize>,
    pub(super) named_skips: NamedSkips,
    pub(super) memo: Memo,
    pub(super) long_runs: LongRuns,
    /// See [`Starts::lacks_required`].
    pub(super) required_at: Vec<usize>,
}

impl Memory {
    /// Forgets the text, and gives back what one hard search took.
    #[inline]
    pub(crate) fn finish_text(&mut self) {
        self.long_runs.clear();
        self.memo.clear();
        if self.stack.capacity() + self.calls.capacity() > KEPT_FRAMES {
            (self.stack, self.calls) = Default::default();
        }
    }
}

/// What to do on failure.
#[derive(Clone, Copy)]
pub(super) enum Frame {
    /// Try the branches from the one with this index, up to `end`.
    Branches {
        index: u32,
        end: u32,
        at: usize,
    },
    /// Give back a character of the greedy loop at `pc`, which may end no earlier than `floor`.
    Shorten {
        pc: Pc,
        floor: usize,
        at: usize,
    },
    /// Take another character for the lazy loop at `pc`, which may take `spare` more.
    Lengthen {
        pc: Pc,
        at: usize,
        spare: usize,
    },
    /// Move back another character for the `StepBack` at `pc`, which may move `spare` more.
    StepBack {
        pc: Pc,
        at: usize,
        spare: usize,
    },
    Restore {
        slot: Slot,
        old: usize,
    },
    /// Forget the call or the capture whose record starts here.
    Uncall {
        record: usize,
    },
    /// Let the [`Control`](crate::program::Control) instruction at `pc` act: see [`control`].
    Control {
        pc: Pc,
        at: usize,
    },
    /// Note that every way on from `pc` at `at` has failed.
    Failed {
        pc: Pc,
        at: usize,
    },
    /// Note that the lazy loop at `pc` has failed with every end from `at` on.
    LoopFailed {
        pc: Pc,
        at: usize,
    },
}

pub(crate) struct Backtracker<'a, 't> {
    pub(super) program: &'a Program,
    pub(super) starts: &'a Starts,
    pub(super) haystack: &'a mut Haystack<'t>,
    pub(super) memory: &'a mut Memory,
    pub(super) goal: Goal,
    pub(super) budget: Budget,
    /// The amount of work at which the budget is next checked.
    pub(super) checkpoint: u64,
    /// Whether failures are being remembered.
    pub(super) is_memoizing: bool,
    /// Whether a group has been set with no frame to undo it.
    pub(super) has_stale_groups: bool,
    /// How far into the text the search is known to have read.
    pub(super) furthest: usize,
    /// Where the attempt in hand began.
    pub(super) start: usize,
    /// Where the next attempt may begin.
    pub(super) resume: usize,
}

impl<'a, 't> Backtracker<'a, 't> {
    #[inline(always)]
    pub(crate) fn new(
        program: &'a Program,
        starts: &'a Starts,
        haystack: &'a mut Haystack<'t>,
        memory: &'a mut Memory,
        goal: Goal,
        budget: Budget,
    ) -> Self {
        Self {
            program,
            starts,
            checkpoint: budget.first_checkpoint(),
            is_memoizing: budget.memoize == Memoize::Always,
            haystack,
            memory,
            goal,
            budget,
            has_stale_groups: program.capture_slots > 2 || !program.subroutines.is_empty(),
            furthest: 0,
            start: 0,
            resume: 0,
        }
    }

    /// Undoes the effect that `frame` stands for, or else gives it back.
    pub(super) fn undo(&mut self, frame: Frame) -> Option<Frame> {
        match frame {
            Frame::Restore { slot, old } => self.memory.slots[slot as usize] = old,
            Frame::Uncall { record } => self.memory.calls.truncate(record),
            _ => return Some(frame),
        }
        None
    }

    #[inline(always)]
    pub(super) fn get(&self, slot: Slot) -> usize {
        self.memory.slots[slot as usize]
    }

    /// As [`set`](Self::set), for an end of a group. With no choice open a failure ends the attempt, and
    /// then all the groups are cleared together. The memo needs the frames even so.
    #[inline(always)]
    pub(super) fn save(&mut self, slot: Slot, at: usize) {
        if self.memory.stack.is_empty() && self.budget.memoize == Memoize::Never {
            self.memory.slots[slot as usize] = at;
            self.has_stale_groups = true;
        } else {
            self.set(slot, at);
        }
    }

    #[inline(always)]
    pub(super) fn set(&mut self, slot: Slot, value: usize) {
        let old = std::mem::replace(&mut self.memory.slots[slot as usize], value);
        self.memory.stack.push(Frame::Restore { slot, old });
    }
}

/// Counts the `(*SKIP:name)` verbs of an attempt.
#[derive(Default)]
pub(super) struct NamedSkips {
    pub(super) reached: usize,
    /// How many of the first are passed over.
    pub(super) ignored: usize,
}

impl NamedSkips {
    #[inline(always)]
    pub(super) fn reset(&mut self) {
        *self = Self::default();
    }
}

const MOST_RUNS: usize = 8;

/// The last long run of each of a few classes. `(\w+) \1` starts at every character of a word, and
/// without this would measure the rest of the word each time.
#[derive(Default)]
pub(super) struct LongRuns(Vec<(ClassId, Range<usize>)>);

impl LongRuns {
    #[inline]
    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    #[inline(always)]
    pub(super) fn end_of(&self, class: ClassId, at: usize) -> Option<usize> {
        self.0.iter().find(|(own, run)| *own == class && run.contains(&at)).map(|(_, run)| run.end)
    }

    #[inline]
    pub(super) fn add(&mut self, class: ClassId, run: Range<usize>) {
        match self.0.iter().position(|(own, _)| *own == class) {
            Some(index) => self.0[index].1 = run,
            None if self.0.len() < MOST_RUNS => self.0.push((class, run)),
            None => self.0[class.index() % MOST_RUNS] = (class, run),
        }
    }
}
