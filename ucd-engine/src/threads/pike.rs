//! The Pike VM: runs the closure at every character, so it reads the text once whatever the
//! pattern.
//!
//! It is the slowest matcher, but the only one that takes linear time on every text without a
//! cache. The others fall back to it, which is what guarantees linear time for a linear pattern.
//!
//! Threads need not all be at one position, because a pattern can mix the levels. A thread that has
//! consumed a cluster *sleeps*, keeping its priority, until the threads that consume scalars reach
//! the end of that cluster.

use std::ops::Range;

use ucd_syntax::tree::{Look, Step};

use super::{Closure, Follower, Thread};
use crate::groups::UNSET;
use crate::prefilter::{Starts, Window};
use crate::program::{Pc, Program};
use crate::request::{Goal, Request};
use crate::text::Haystack;

/// The most slots for all threads together. Captures never affect the path here, so a pattern with
/// more is run in several passes, each of which tracks some of the slots.
const MOST_SLOTS: usize = 1 << 21;
/// The most slots that are kept for the next text.
const KEPT_SLOTS: usize = 1 << 14;
/// How many visits to a state in further passes count as one byte of the size limit.
const WORK_PER_BYTE: usize = 4;

#[derive(Default)]
pub(crate) struct Memory {
    closure: Closure,
    current: Threads,
    next: Threads,
    /// The slots of the thread being followed.
    slots: Vec<usize>,
}

impl Memory {
    /// Returns whether this is too much to keep for the next text.
    pub(crate) fn is_large(&self) -> bool {
        self.current.slots.capacity() + self.next.slots.capacity() > KEPT_SLOTS
    }
}

/// A list of threads, in order of preference.
#[derive(Default)]
struct Threads {
    /// Each thread, with the position at which it wakes.
    places: Vec<(Thread, usize)>,
    /// The tracked slots of each thread, end to end.
    slots: Vec<usize>,
}

/// Returns the slot for the start of the attempt. Unlike slot 0, it is not moved by `\K`.
fn attempt_slot(program: &Program) -> usize {
    program.capture_slots
}

fn slots_per_pass(program: &Program) -> usize {
    (MOST_SLOTS / program.states).max(2)
}

/// Returns what the Pike VM adds to the size of `program`.
///
/// The visited set has an entry for each instruction and each number of empty iterations. Further
/// passes take no memory, but are charged so that the size limit also bounds the time for each
/// byte.
pub(crate) fn cost(program: &Program) -> usize {
    let further_passes = program.capture_slots.div_ceil(slots_per_pass(program)) - 1;
    let further_marks = program.instructions.len().saturating_mul(program.empty_loop_depth);
    let work = program.states.saturating_add(further_marks).saturating_mul(further_passes);
    further_marks.saturating_mul(size_of::<u32>()).saturating_add(work / WORK_PER_BYTE)
}

pub(crate) struct PikeVm<'a, 't> {
    pub(crate) program: &'a Program,
    pub(crate) starts: &'a Starts,
    pub(crate) haystack: &'a mut Haystack<'t>,
    pub(crate) window: &'a mut Window,
    pub(crate) memory: &'a mut Memory,
}

impl PikeVm<'_, '_> {
    /// Returns the end of the match, and leaves its start and its groups in `slots`.
    pub(crate) fn search(&mut self, mut request: Request, slots: &mut [usize]) -> Option<usize> {
        let wanted = if request.goal.wants_captures() { self.program.capture_slots } else { 1 };
        // Every start has threads of its own, so it is cheaper to find the right one without groups.
        if wanted > 2 && !request.anchored {
            let mut start = [UNSET];
            self.pass(request, attempt_slot(self.program), &mut start)?;
            request = Request { start: start[0], anchored: true, ..request };
        }
        let (width, mut end) = (slots_per_pass(self.program), None);
        for (index, found) in slots[..wanted].chunks_mut(width).enumerate() {
            end = Some(self.pass(request, index * width, found)?);
        }
        end
    }

    /// Reads the text once, and fills `found` with the slots from `first_slot`.
    fn pass(&mut self, request: Request, first_slot: usize, found: &mut [usize]) -> Option<usize> {
        let (program, tracked) = (self.program, first_slot..first_slot + found.len());
        let Memory { closure, current, next, slots } = &mut *self.memory;
        let (mut at, mut start, mut end) = (request.start, Some(request.start), None);
        current.places.clear();
        loop {
            closure.begin_round(program);
            next.places.clear();
            next.slots.clear();
            let haystack = &mut *self.haystack;
            let mut round = Round { program, haystack, at, tracked: &tracked, slots, next };
            let mut threads = current.places.iter().zip(current.slots.chunks(found.len()));
            let mut matched = threads.any(|(&(thread, wake), own_slots)| {
                own_slots.clone_into(round.slots);
                // Threads that sleep in one state all wake together, so only the first is kept.
                if wake > at && closure.claim(program, thread) {
                    round.advance(thread, wake);
                }
                wake == at && closure.follow(program, thread, &mut round)
            });
            // A new attempt starts here, at the lowest priority.
            if !matched && start == Some(at) {
                let starts_here = |slot| slot == 0 || slot == attempt_slot(program);
                round.slots.clear();
                round
                    .slots
                    .extend(tracked.clone().map(|it| if starts_here(it) { at } else { UNSET }));
                matched = closure.follow(program, Thread::START, &mut round);
                start = (!request.anchored && !matched)
                    .then(|| self.starts.next(program, self.haystack, self.window, at + 1))
                    .flatten();
            }
            // Threads of higher priority live on, and may replace this match. No new one starts.
            if matched {
                found.copy_from_slice(slots);
                (start, end) = (None, Some(at));
            }
            std::mem::swap(current, next);
            // Move to the next position at which a thread wakes or an attempt starts.
            match current.places.iter().map(|&(_, wake)| wake).chain(start).min() {
                Some(next) if !(matched && request.goal == Goal::Existence) => at = next,
                _ => return end,
            }
        }
    }
}

/// The Pike VM's side of the closure, at one position in the text.
struct Round<'a, 't> {
    program: &'a Program,
    haystack: &'a mut Haystack<'t>,
    at: usize,
    /// The slots that this pass records.
    tracked: &'a Range<usize>,
    slots: &'a mut Vec<usize>,
    next: &'a mut Threads,
}

impl Follower for Round<'_, '_> {
    fn byte(&self) -> Option<u8> {
        self.haystack.byte(self.at)
    }

    fn holds(&mut self, look: Look, _: Pc) -> bool {
        self.program.holds(look, self.haystack, self.at)
    }

    fn step(&mut self, step: Step) -> Option<usize> {
        self.program.step(step, self.haystack, self.at)
    }

    fn advance(&mut self, thread: Thread, end: usize) {
        self.next.places.push((thread, end));
        self.next.slots.extend_from_slice(self.slots);
    }

    fn matched(&mut self, _: Pc) -> bool {
        self.at >= self.haystack.least_end
    }

    fn save(&mut self, slot: usize) -> Option<usize> {
        let place = self.slots.get_mut(slot.checked_sub(self.tracked.start)?)?;
        Some(std::mem::replace(place, self.at))
    }

    fn unset(&mut self, slot: usize) -> Option<usize> {
        let place = self.slots.get_mut(slot.checked_sub(self.tracked.start)?)?;
        Some(std::mem::replace(place, UNSET))
    }

    fn restore(&mut self, slot: usize, old: usize) {
        self.slots[slot - self.tracked.start] = old;
    }
}
