//! Finds boundaries from any offset, without running the machine from the start of the text.
//!
//! The character before an offset limits the machine to a set of *possible* states. If they all
//! agree on whether the next character starts a segment, that is the answer, and they nearly always
//! do. Otherwise the cursor reads backwards, and maps the *wanted* states (those that lead to a
//! break) through each character, until the possible states are all wanted or all unwanted.

use core::marker::PhantomData;
use core::ops::Range;

use super::machine::{Rules, START, States, select, unanimous};
use crate::text::encoding::Encoded;

/// A cached result: the machine's state at `at` is among `states`.
#[derive(Clone, Copy)]
struct Fact {
    at: usize,
    states: States,
}

pub(super) struct Cursor<'a, R, T: ?Sized> {
    pub(super) text: &'a T,
    /// The result of the last look back. It keeps a run of flags linear, where every answer depends
    /// on the whole run before it.
    known: Fact,
    /// The last range that was read forwards. It ends at a boundary and contains no other.
    to_next: Range<usize>,
    /// The last range that was read backwards. It starts at a boundary and contains no other.
    from_previous: Range<usize>,
    rules: PhantomData<R>,
}

impl<R, T: ?Sized> Clone for Cursor<'_, R, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { to_next: self.to_next.clone(), from_previous: self.from_previous.clone(), ..*self }
    }
}

impl<'a, R: Rules, T: Encoded + ?Sized> Cursor<'a, R, T> {
    #[inline]
    pub(super) fn new(text: &'a T) -> Self {
        let known = Fact { at: 0, states: 1 << START };
        Self { text, known, to_next: 0..0, from_previous: 0..0, rules: PhantomData }
    }

    #[inline]
    pub(super) fn is_boundary(&mut self, at: usize) -> bool {
        if !self.text.is_edge(at) {
            return false;
        }
        match (self.text[..at].characters().next_back(), self.text[at..].characters().next()) {
            (Some(previous), Some(next)) => {
                self.breaks(at, R::class_of(previous), R::class_of(next))
            }
            (Some(_), None) => true,
            (None, next) => R::BREAKS_AT_START && next.is_some(),
        }
    }

    #[inline]
    pub(super) fn next_boundary(&mut self, at: usize) -> Option<usize> {
        if at >= self.text.len() {
            return None;
        }
        if R::ASCII_STANDS_ALONE
            && let (Some(this), Some(next)) = (self.text.ascii_at(at), self.text.ascii_at(at + 1))
            && [this, next] != *b"\r\n"
        {
            return Some(at + 1);
        }
        let start = self.text.floor_edge(at);
        let Range { start: known, end } = self.to_next;
        if (known..end).contains(&start) {
            return Some(end);
        }
        let (limit, end) = if start < known { (known, end) } else { (usize::MAX, self.text.len()) };
        let mut classes =
            self.text[start..].characters().map(|next| (start + next.start, R::class_of(next)));
        let mut previous = classes.next()?.1;
        let found = classes
            .take_while(|&(at, _)| at <= limit)
            .find(|&(at, next)| self.breaks(at, core::mem::replace(&mut previous, next), next));
        self.to_next = start..found.map_or(end, |(at, _)| at);
        Some(self.to_next.end)
    }

    #[inline]
    pub(super) fn previous_boundary(&mut self, at: usize) -> Option<usize> {
        self.start_of_segment_before(at).filter(|&start| R::BREAKS_AT_START || start != 0)
    }

    /// The last boundary before `at`, or else the start of the text.
    pub(super) fn start_of_segment_before(&mut self, at: usize) -> Option<usize> {
        if at > self.text.len() {
            return (self.text.len() != 0).then_some(self.text.len());
        }
        let end = self.text.ceil_edge(at);
        let known = self.from_previous.clone();
        let mut classes = self.text[..end]
            .characters()
            .rev()
            .map(|previous| (previous.start, R::class_of(previous)));
        let (mut at, mut next) = classes.next()?;
        for (earlier, previous) in classes {
            if known.contains(&at) || self.breaks(at, previous, next) {
                break;
            }
            (at, next) = (earlier, previous);
        }
        self.from_previous =
            if known.contains(&at) { known.start..known.end.max(end) } else { at..end };
        Some(self.from_previous.start)
    }

    /// Whether there is a boundary at `at`, between characters of these classes.
    #[inline(always)]
    fn breaks(&mut self, at: usize, previous: usize, next: usize) -> bool {
        if R::GLUE == Some(previous) {
            return false;
        }
        let (possible, breaks) = (R::MACHINE.after[previous], R::MACHINE.breaks[next]);
        let looks_ahead = R::MACHINE.looks_ahead[next] & possible;
        match unanimous(possible, breaks) {
            Some(verdict) if looks_ahead == 0 => verdict,
            _ => self.breaks_in_context(at, possible, next),
        }
    }

    #[inline(never)]
    fn breaks_in_context(&mut self, at: usize, possible: States, next: usize) -> bool {
        let looks_ahead = R::MACHINE.looks_ahead[next] & possible;
        // Look back first. Looking ahead when the state does not need it would not take linear
        // time.
        if looks_ahead != 0 && self.is_in(at, possible, looks_ahead) {
            let breaks = select(looks_ahead, |state| {
                R::breaks_at(self.text, at, R::MACHINE.step(state, next).state())
            });
            return self.is_in(at, looks_ahead, breaks);
        }
        self.is_in(at, possible, R::MACHINE.breaks[next])
    }

    /// Whether the state at `at`, which is among `possible`, is among `wanted`.
    fn is_in(&mut self, at: usize, possible: States, wanted: States) -> bool {
        if let Some(answer) = unanimous(possible, wanted) {
            return answer;
        }
        // If the cached fact lies ahead, go back at most as far as it is away, and then run
        // forwards to it instead. The cost is thus that of the shorter direction.
        let ahead = self.known.at.checked_sub(at).filter(|&distance| distance > 0);
        let answer = ahead
            .and_then(|distance| {
                let near = self.look_back(at, possible, wanted, at.saturating_sub(distance));
                near.or_else(|| unanimous(self.pull_back(at, possible), wanted))
            })
            .or_else(|| self.look_back(at, possible, wanted, 0))
            .unwrap_or(true);
        self.known = Fact { at, states: possible & if answer { wanted } else { !wanted } };
        answer
    }

    /// Reads backwards until the possible states all lead into `wanted`, or none does. Returns
    /// `None` if that would read before `limit`.
    fn look_back(
        &self,
        mut at: usize,
        mut possible: States,
        mut wanted: States,
        limit: usize,
    ) -> Option<bool> {
        let mut before = self.text[..at]
            .characters()
            .rev()
            .map(|character| (character.start, R::class_of(character)))
            .peekable();
        loop {
            if at == self.known.at {
                possible &= self.known.states;
            }
            if let Some(answer) = unanimous(possible, wanted) {
                return Some(answer);
            }
            let class;
            (at, class) = before.next().filter(|&(at, _)| at >= limit)?;
            possible = before.peek().map_or(1 << START, |&(_, earlier)| R::MACHINE.after[earlier]);
            wanted = R::MACHINE.preimage(possible, class, wanted);
        }
    }

    /// Returns the `possible` states at `at` that are consistent with the cached fact further on.
    fn pull_back(&self, at: usize, possible: States) -> States {
        let between = self.text[at..self.known.at].characters().map(R::class_of);
        let reached = |state: u8| {
            between.clone().fold(state, |state, class| R::MACHINE.step(state, class).state())
        };
        select(possible, |state| self.known.states >> reached(state) & 1 != 0)
    }
}
