//! The state of the backtracker: its stack, its slots and its caches.

use std::ops::Range;

use ucd_syntax::tree::ClassId;

use super::budget::{Budget, Memoize};
use super::memo_table::Memo;
use crate::groups::UNSET;
use crate::prefilter::Starts;
use crate::program::{Pc, Program, Slot};
use crate::request::Goal;
use crate::text::Haystack;

/// The largest capacity of the stack and the call records that is kept for the next text.
const KEPT_FRAMES: usize = 1 << 12;

/// What the backtracker reuses from one search to the next.
#[derive(Default)]
pub(crate) struct Memory {
    /// The positions of the groups, and the registers: see [`Program::capture_slots`].
    pub(crate) slots: Vec<usize>,
    /// Whether a group may be set with no frame to undo it, so that the next attempt must clear
    /// them.
    pub(super) has_stale_groups: bool,
    pub(super) stack: Vec<Frame>,
    /// The records of [calls](super::group) and of [earlier captures](super::history) on the path.
    pub(super) calls: Vec<usize>,
    pub(super) named_skips: NamedSkips,
    pub(super) memo: Memo,
    pub(super) long_runs: LongRuns,
    /// Where each required set of bytes next occurs: see [`Starts::lacks_required`].
    pub(super) required_at: Vec<usize>,
}

impl Memory {
    /// Forgets the last search.
    #[inline(always)]
    pub(super) fn begin_search(&mut self, program: &Program) {
        self.stack.clear();
        self.memo.clear();
        self.required_at.clear();
        // Control instructions read their registers before they write them. Other registers are
        // always written first, and may keep stale values.
        if self.slots.is_empty() || program.registers.is_some() || !self.calls.is_empty() {
            self.reset(program);
        }
    }

    #[inline(never)]
    fn reset(&mut self, program: &Program) {
        self.calls.clear();
        self.named_skips.reset();
        self.slots.clear();
        self.slots.resize(program.slots, UNSET);
    }

    /// Returns the slots, for another matcher to fill.
    pub(crate) fn lend_slots(&mut self, program: &Program) -> &mut [usize] {
        self.reset(program);
        self.has_stale_groups = true;
        &mut self.slots
    }

    /// Clears what was cached about the text, and frees the memory of an unusually deep search.
    #[inline]
    pub(crate) fn finish_text(&mut self) {
        self.long_runs.clear();
        self.memo.clear();
        if self.stack.capacity() + self.calls.capacity() > KEPT_FRAMES {
            (self.stack, self.calls) = Default::default();
        }
    }
}

/// An entry of the backtracking stack: a path that has not been tried, or an effect to undo.
#[derive(Clone, Copy)]
pub(super) enum Frame {
    /// Try the branches in `index..end` of [`Program::branches`], at position `at`.
    Branches { index: u32, end: u32, at: usize },
    /// Give back a character of the greedy loop at `pc`, which may end no earlier than `floor`.
    Shorten { pc: Pc, floor: usize, at: usize },
    /// Take another character for the lazy loop at `pc`, which may take `spare` more.
    Lengthen { pc: Pc, at: usize, spare: usize },
    /// Move back another character for the `StepBack` at `pc`, which may move `spare` more.
    StepBack { pc: Pc, at: usize, spare: usize },
    /// Put the value `old` back in a slot.
    Restore { slot: Slot, old: usize },
    /// Drop the call or capture record that starts at this index of [`Memory::calls`].
    Uncall { record: usize },
    /// Backtrack into the verb or callout at `pc`: see [`control`](super::control).
    Control { pc: Pc, at: usize },
    /// Memoize that every path from `pc` at `at` has failed.
    Failed { pc: Pc, at: usize },
    /// Memoize that the lazy loop at `pc` has failed with every end from `at` on.
    LoopFailed { pc: Pc, at: usize },
}

/// One search by the backtracker. It makes an *attempt* at each possible start in turn.
pub(crate) struct Backtracker<'a, 't> {
    pub(super) program: &'a Program,
    pub(super) starts: &'a Starts,
    pub(super) haystack: &'a mut Haystack<'t>,
    pub(super) memory: &'a mut Memory,
    pub(super) goal: Goal,
    pub(super) budget: &'a Budget,
    /// The step count at which the budget is next checked.
    pub(super) checkpoint: u64,
    /// Whether failures are being memoized. Once true, it stays true for this search.
    pub(super) is_memoizing: bool,
    /// Whether there are attempts after the first, which a loop may [skip](crate::program::Loop::covers_starts).
    pub(super) may_skip_starts: bool,
    /// How far into the text the search is known to have read.
    pub(super) furthest: usize,
    /// Where the current attempt began.
    pub(crate) start: usize,
    /// The step count when the current attempt began, and how often it has backtracked since.
    pub(super) work_before_attempt: u64,
    pub(super) backtracks: u64,
    /// The first position at which the next attempt may begin. Loops and verbs can raise it.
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
        budget: &'a Budget,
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
            may_skip_starts: false,
            furthest: 0,
            start: 0,
            work_before_attempt: 0,
            backtracks: 0,
            resume: 0,
        }
    }

    /// Undoes the effect that `frame` records. Returns the frame if it is of any other kind.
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

    /// Sets a slot, and pushes a frame that restores it.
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
    /// How many of the first ones are ignored, because they found no mark in an earlier try.
    pub(super) ignored: usize,
}

impl NamedSkips {
    #[inline(always)]
    pub(super) fn reset(&mut self) {
        *self = Self::default();
    }
}

/// The most classes whose last long run is cached.
const MOST_RUNS: usize = 8;

/// The last long run of each of a few classes. `(\w+) \1` starts at every character of a word, and
/// without this cache would scan the rest of the word each time.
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
