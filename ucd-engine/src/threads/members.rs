//! Finds which members of a set match, by running the closure of their union at every character.
//!
//! It is the Pike VM without groups or preferences. All the members read characters of one level, so
//! the threads move in step.

use std::ops::ControlFlow;

use ucd_syntax::Level;
use ucd_syntax::tree::{Look, Step};

use super::{Closure, Follower, Thread};
use crate::program::{Pc, Program};
use crate::text::Haystack;

/// Calls `report` with each member of `union` that matches at or after `at`, until it returns `Break`.
pub(crate) fn find_members(
    union: &Program,
    level: Level,
    closure: &mut Closure,
    haystack: &mut Haystack<'_>,
    at: usize,
    report: &mut dyn FnMut(u32) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let mut round = Round { union, haystack, at, next: Vec::new(), report };
    let mut current = Vec::new();
    loop {
        closure.begin_round(union);
        current.push(Thread::START);
        if current.drain(..).any(|thread| closure.follow(union, thread, &mut round)) {
            return ControlFlow::Break(());
        }
        std::mem::swap(&mut current, &mut round.next);
        let Some(next) = round.haystack.next(level, round.at) else {
            return ControlFlow::Continue(());
        };
        round.at = next;
    }
}

struct Round<'a, 't> {
    union: &'a Program,
    haystack: &'a mut Haystack<'t>,
    at: usize,
    next: Vec<Thread>,
    report: &'a mut dyn FnMut(u32) -> ControlFlow<()>,
}

impl Follower for Round<'_, '_> {
    fn byte(&self) -> Option<u8> {
        self.haystack.byte(self.at)
    }

    fn holds(&mut self, look: Look, _: Pc) -> bool {
        self.union.holds(look, self.haystack, self.at)
    }

    fn step(&mut self, step: Step) -> Option<usize> {
        self.union.step(step, self.haystack, self.at)
    }

    fn advance(&mut self, thread: Thread, _: usize) {
        self.next.push(thread);
    }

    fn matched(&mut self, pc: Pc) -> bool {
        (self.report)(self.union.member_at(pc)).is_break()
    }
}
