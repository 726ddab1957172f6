//! The Pike VM: runs the closure at every character, so it reads the text once whatever the pattern.
//!
//! It is the slowest matcher, and the only one that needs neither luck nor a cache. It is what makes a
//! linear pattern linear: the others hand over to it when a text goes badly for them.
//!
//! Threads need not all stand at one place, because a pattern can mix the levels. A thread that has
//! taken a cluster sleeps, in its place in the order of preference, until those that take scalars
//! reach the end of that cluster.

use std::ops::Range;

use ucd_syntax::tree::{Look, Step};

use super::{Closure, Follower, Thread};
use crate::groups::UNSET;
use crate::prefilter::{Starts, Window};
use crate::program::{Pc, Program};
use crate::request::{Goal, Request};
use crate::text::Haystack;

/// The most slots that all threads hold together. Captures steer nothing here, so a pattern with
/// more is run several times, each time for some of them.
const MOST_SLOTS: usize = 1 << 21;

#[derive(Default)]
pub(crate) struct Memory {
    closure: Closure,
    current: Threads,
    next: Threads,
    /// Those of the thread in hand.
    slots: Vec<usize>,
}

/// In order of preference.
#[derive(Default)]
struct Threads {
    /// Each, with the position at which it wakes.
    places: Vec<(Thread, usize)>,
    slots: Vec<usize>,
}

/// The slot for where an attempt began. Unlike slot 0, `\K` leaves it alone.
fn attempt_slot(program: &Program) -> usize {
    program.capture_slots
}

fn slots_per_pass(program: &Program) -> usize {
    (MOST_SLOTS / program.states).max(2)
}

/// What running `program` here adds to its size. Each instruction has a mark for each number of
/// empty iterations. Further passes take no memory, but are charged so that the size limit also
/// bounds the time for each byte of text.
pub(crate) fn cost(program: &Program) -> usize {
    let further_passes = program.capture_slots.div_ceil(slots_per_pass(program)) - 1;
    let further_marks = program.instructions.len().saturating_mul(program.empty_loop_depth);
    let work = program.states.saturating_add(further_marks).saturating_mul(further_passes);
    further_marks.saturating_mul(size_of::<u64>()).saturating_add(work)
}

pub(crate) struct PikeVm<'a, 't> {
    pub(crate) program: &'a Program,
    pub(crate) starts: &'a Starts,
    pub(crate) haystack: &'a mut Haystack<'t>,
    pub(crate) window: &'a mut Window,
    pub(crate) memory: &'a mut Memory,
}

impl PikeVm<'_, '_> {
    /// Gives the end of the match, and leaves its other positions in `slots`.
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
            let goal = request.goal;
            let mut round = Round { program, haystack, at, goal, tracked: &tracked, slots, next };
            let mut threads = current.places.iter().zip(current.slots.chunks(found.len()));
            let mut matched = threads.any(|(&(thread, wake), own_slots)| {
                own_slots.clone_into(round.slots);
                // All the threads that sleep in one state wake together, so the first stands for them.
                if wake > at && closure.claim(program, thread) {
                    round.advance(thread, wake);
                }
                wake == at && closure.follow(program, thread, &mut round)
            });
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
            if matched {
                found.copy_from_slice(slots);
                (start, end) = (None, Some(at));
            }
            std::mem::swap(current, next);
            match current.places.iter().map(|&(_, wake)| wake).chain(start).min() {
                Some(next) if !(matched && goal == Goal::Existence) => at = next,
                _ => return end,
            }
        }
    }
}

/// The work at one place in the text.
struct Round<'a, 't> {
    program: &'a Program,
    haystack: &'a mut Haystack<'t>,
    at: usize,
    goal: Goal,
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
        self.goal != Goal::WholeText || self.at == self.haystack.text.len()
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
