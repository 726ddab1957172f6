//! Runs the DFA over a text, to find one match.
//!
//! A transition carries [`Flags`]. It is a *fresh start* if all earlier threads have died, *idle* if no
//! thread is alive, and *deferred* if an assertion must be tested on the text.
//!
//! The work is split into three layers, from hot to cold.
//!
//! 1. [`run`] is the inner loop. It reads a symbol, looks up a transition, and stops at anything
//!    unusual.
//! 2. [`Scan::forward`] calls the inner loop, and handles each stop: a deferred assertion, the end
//!    of the search, or an idle state from which the prefilter can skip ahead.
//! 3. [`Scan::slow_step`] handles a character or a transition that is not in the tables yet, and
//!    clears the tables when they are full.
//!
//! The inner loop also returns after a *stride* of some bytes. If it is still in the same state, as
//! inside `"[^"]*"`, [`Scan::skip_loop`] uses a vector scan to find the next byte that may leave
//! that state. regex-automata calls this state acceleration.
//!
//! A [`Row`] is an offset into a table, and becomes invalid when the table is widened or cleared.
//! So after a call to `slow_step` or `measure`, use only the rows that were obtained since.

use std::hint::select_unpredictable;
use std::ops::Range;

use ucd_syntax::Level;
use ucd_syntax::tree::Direction;

use super::alphabet::{Character, ContextId, EDGE, UNLISTED};
use super::cursor::{Cursor, NO_MATCH};
use super::flags::Flags;
use super::inner::{Bounds, Pause, Stop, run};
use super::state::{Phase, Reading};
use super::table::{Row, StateId, Table, Transition, look_up};
use super::{Cache, Dfa};
use crate::prefilter::{Starts, Window};
use crate::program::Program;
use crate::request::Goal;
use crate::text::{ByteSet, Haystack};

/// The flags at which the inner loop must always stop.
pub(super) const SPECIAL: Flags = Flags::UNKNOWN.with(Flags::DEFERRED).with(Flags::DEAD);

/// The fewest and the most bytes between two checks for a state that loops to itself.
const SHORTEST_STRIDE: usize = 16;
const LONGEST_STRIDE: usize = 768;
/// Full tables have paid off if they were used for this many bytes of text for each state.
const BYTES_PER_STATE: usize = 10;
/// A set that gives up is left to the NFA simulation, whose every step costs half as much as building
/// a state. So its tables pay off much sooner.
const BYTES_PER_STATE_OF_SET: usize = 3;
/// If the tables did not pay off, or the alphabet fills over half of the cache, the DFA is not used for
/// this many bytes for each state.
const COOLDOWN_PER_STATE: usize = 500;

pub(crate) enum Outcome {
    Found(Range<usize>),
    NotFound,
    /// The tables were filling too fast. Another matcher must continue from this position.
    GaveUp(usize),
}

/// The DFA cannot finish this search, usually because it has begun a cooldown.
pub(crate) struct GaveUp;

/// Everything that one search by the DFA borrows.
pub(crate) struct Scan<'a, 't> {
    pub(crate) dfa: &'a Dfa,
    pub(crate) program: &'a Program,
    pub(crate) starts: &'a Starts,
    pub(crate) cache: &'a mut Cache,
    pub(crate) haystack: &'a mut Haystack<'t>,
    pub(crate) window: &'a mut Window,
}

impl Scan<'_, '_> {
    /// Finds the first match at or after `from`.
    ///
    /// If there is a prefilter, `from` must be a position that it returned. The start of the match
    /// ignores `\K`.
    #[inline(always)]
    pub(crate) fn find(&mut self, from: usize, goal: Goal) -> Outcome {
        // Every match ends at the end of the text, so only the start has to be found.
        if self.dfa.is_anchored_at_end {
            let end = self.haystack.text.len();
            return match self.backward(from..end, goal) {
                Ok(start) => start.map_or(Outcome::NotFound, |start| Outcome::Found(start..end)),
                Err(GaveUp) => Outcome::GaveUp(from),
            };
        }
        if self.dfa.level == Level::Cluster {
            self.forward::<true>(from, goal)
        } else {
            self.forward::<false>(from, goal)
        }
    }

    /// Returns the first position at or after `from` where the prefilter allows a match to start.
    #[inline(always)]
    fn skip_to_window(&mut self, from: usize) -> Option<usize> {
        match self.starts.prefilter(self.program, self.haystack.text) {
            Some(prefilter) => prefilter.next(self.program, self.haystack, self.window, from),
            None => Some(from),
        }
    }

    /// Reads forwards from `from` until the search is over, and then finds the start of the match.
    #[inline(always)]
    fn forward<const CLUSTERS: bool>(&mut self, from: usize, goal: Goal) -> Outcome {
        let text = self.haystack.text;
        // An anchored search starts one thread. Any other starts one at each character.
        let phase = if self.starts.anchored { Phase::Oldest } else { Phase::Seeking };
        // The first match to end may not be the preferred one, but it proves that one exists.
        let always = SPECIAL.with_if(goal == Goal::Existence, Flags::MATCH);
        let row = self.first_row::<CLUSTERS>(from, phase);
        let mut cursor = Cursor::new(from, row);
        // The bytes before `counted` have been added to `cache.bytes_read`.
        let (mut stride, mut counted) = (SHORTEST_STRIDE, from);
        let has_prefilter = self.starts.prefilter(self.program, text).is_some();
        // The position from which the decoder may read. The inner loop must deal with whatever stops it.
        let mut marks_from =
            if CLUSTERS && self.cache.can_decode(self.dfa) { from } else { usize::MAX };
        // Each round runs the inner loop once. The result is the flags of the last transition.
        let last = loop {
            let (mut limit, mut stops, first_row) = (cursor.at + stride, always, cursor.row);
            if has_prefilter {
                // Up to the needle, the prefilter has nothing new to say, so an idle state is no
                // reason to stop. Past it, an idle state is the moment to look for the next needle.
                let needle = self.window.asked.end - 1;
                if cursor.at < needle {
                    limit = limit.min(needle)
                } else {
                    stops = stops.with(Flags::IDLE)
                }
            }
            if CLUSTERS && (marks_from..self.haystack.marked_until).contains(&cursor.at) {
                self.cache.read_marked(self.program, self.haystack, &mut cursor, stops);
                (marks_from, limit) = (cursor.at + 1, cursor.at + 1);
            }
            let Cache { alphabet, forward, .. } = &*self.cache;
            let bounds = Bounds { limit, stops, marks_from };
            let pause = run::<CLUSTERS>(forward, alphabet, text, &mut cursor, bounds);
            if CLUSTERS && matches!(pause, Pause::Marks) {
                self.cache.note_marks(self.haystack, cursor.at);
                continue;
            }
            let Pause::Stop(stop) = pause else {
                // The stride is over. Being in the same state as before suggests a loop to skip.
                let before = cursor.at;
                if cursor.row == first_row {
                    cursor.at = self.skip_loop(cursor.row, cursor.at, stops);
                }
                // Where skipping gains little, back off exponentially, to keep the checks cheap.
                let paid = cursor.at - before >= SHORTEST_STRIDE;
                stride = if paid { SHORTEST_STRIDE } else { LONGEST_STRIDE.min(stride * 2) };
                continue;
            };
            let Ok((transition, length)) = self.resolve_stop(stop, cursor, &mut counted) else {
                return Outcome::GaveUp(cursor.start);
            };
            cursor.take(transition, length);
            if transition.flags.has_any(always) {
                break transition.flags;
            }
            // No thread is alive, so jump to the next place where a match can start.
            if transition.flags.has_any(Flags::IDLE) && stops.has_any(Flags::IDLE) {
                let Some(next) = self.skip_to_window(cursor.at) else { return Outcome::NotFound };
                if next > cursor.at {
                    // The start state depends on the character before the new position.
                    let row = self.first_row::<CLUSTERS>(next, phase);
                    cursor = Cursor::new(next, row);
                }
                stride = SHORTEST_STRIDE;
            }
        };
        self.cache.bytes_read += cursor.at - counted;
        let Cursor { start, end, .. } = cursor;
        debug_assert!(from <= start && start <= end);
        if end == NO_MATCH {
            Outcome::NotFound
        } else if last.has_any(Flags::OLDEST_WON) || matches!(goal, Goal::Existence | Goal::End) {
            // Either the match began at the last fresh start, or the caller ignores the start.
            Outcome::Found(start..end)
        } else {
            // A younger thread won, so the match began somewhere after `start`.
            match self.backward(start..end, goal) {
                Ok(Some(start)) => Outcome::Found(start..end),
                Ok(None) | Err(GaveUp) => Outcome::GaveUp(start),
            }
        }
    }

    /// Resolves the transition at which the inner loop stopped. Returns a transition that can be
    /// taken, and the length of its character.
    ///
    /// `counted` is the position up to which bytes have been added to `cache.bytes_read`.
    #[inline(always)]
    pub(super) fn resolve_stop(
        &mut self,
        Stop(mut transition, (symbol, length)): Stop,
        Cursor { at, row, .. }: Cursor,
        counted: &mut usize,
    ) -> Result<(Transition, usize), GaveUp> {
        if transition.flags.has_any(Flags::DEFERRED) {
            // Evaluate the assertion here, and look up the transition for that result. It may be
            // unknown, or be deferred on a second assertion.
            let holds = |look| self.program.holds(look, self.haystack, at);
            transition = self.cache.forward.answer(transition, symbol, holds);
        }
        if !transition.flags.has_any(Flags::UNKNOWN.with(Flags::DEFERRED)) {
            return Ok((transition, length));
        }
        // `slow_step` may clear the tables, and then needs to know how long they lasted.
        self.cache.bytes_read += at - std::mem::replace(counted, at);
        self.slow_step(Direction::Forward, row, at)
    }

    /// Returns the row of the start state for a search that begins at `at`.
    #[inline(always)]
    pub(super) fn first_row<const CLUSTERS: bool>(&mut self, at: usize, phase: Phase) -> Row {
        let level = if CLUSTERS { Level::Cluster } else { Level::Scalar };
        // If no assertion looks behind, every position has the same start state.
        let mut symbol = if self.cache.alphabet.needs_before.are_none() {
            EDGE
        } else {
            self.read_before(at, level).0
        };
        if symbol == UNLISTED {
            symbol = self.measure(Direction::Backward, at).0;
        }
        let context = self.cache.alphabet.context_id(symbol, Direction::Backward);
        let state = self.cache.forward.start(context, phase);
        self.cache.forward.row(state)
    }

    /// Returns the character that ends at `at`. Its symbol is [`UNLISTED`] if the lookup tables
    /// alone cannot tell, and then its length is meaningless too.
    #[inline(always)]
    fn read_before(&self, at: usize, level: Level) -> Character {
        let (alphabet, text) = (&self.cache.alphabet, self.haystack.text);
        // The common case: no ASCII character but CR forms a cluster with the ASCII after it.
        if let [.., before, last] = text[..at]
            && before.is_ascii()
            && before != b'\r'
            && alphabet.of_byte(last) != UNLISTED
        {
            return (alphabet.of_byte(last), 1);
        }
        let (symbol, length) = alphabet.read_before(text, at, level);
        // The alphabet lists only scalars that never join a neighbor. If the scalar before this one is
        // not listed, it may be a Prepend, and the cluster may start further back.
        let may_be_joined =
            level == Level::Cluster && alphabet.read_before(text, at - length, level).0 == UNLISTED;
        (if may_be_joined { UNLISTED } else { symbol }, length)
    }

    /// Runs the reverse program from the end of `span`. Returns the leftmost position in `span`
    /// from which the pattern matches up to that end.
    #[inline(never)]
    fn backward(&mut self, span: Range<usize>, goal: Goal) -> Result<Option<usize>, GaveUp> {
        let Range { start: floor, end: mut at } = span;
        // Reading backwards, the character "behind" the scan is the one after the match.
        let context = self.context_after(at);
        let state = self.cache.backward.start(context, Phase::Oldest);
        let (mut row, mut found, mut counted) = (self.cache.backward.row(state), None, at);
        loop {
            let (symbol, mut length) = self.read_before(at, self.dfa.level);
            let mut transition = self.cache.backward.stored_in_row(row, symbol);
            if transition.flags.has_any(Flags::UNKNOWN.with(Flags::DEFERRED)) {
                self.cache.bytes_read += std::mem::replace(&mut counted, at) - at;
                (transition, length) = self.slow_step(Direction::Backward, row, at)?;
            }
            // A match is reported one character late, so the character before `floor` is read too.
            // Each match found overwrites the last, which leaves the leftmost.
            found = select_unpredictable(transition.flags.has_any(Flags::MATCH), Some(at), found);
            let is_enough = goal == Goal::Existence && found.is_some();
            if transition.flags.has_any(Flags::DEAD) || at <= floor || is_enough {
                self.cache.bytes_read += counted - at;
                return Ok(found);
            }
            (row, at) = (transition.next, at - length);
        }
    }

    /// Returns the context of the character that starts at `at`.
    fn context_after(&mut self, at: usize) -> ContextId {
        let is_asked = at < self.haystack.text.len() && !self.cache.alphabet.needs_after.are_none();
        let symbol = if is_asked { self.measure(Direction::Forward, at).0 } else { EDGE };
        self.cache.alphabet.context_id(symbol, Direction::Forward)
    }

    /// Skips the bytes from `from` that lead from `row` back to `row`, and returns where to
    /// continue.
    ///
    /// Each state has a set of *exits*: the bytes that are not yet known to loop. The set starts
    /// full, and shrinks as bytes are seen to loop, so it never needs the whole alphabet to be
    /// computed.
    #[inline(never)]
    pub(super) fn skip_loop(&mut self, row: Row, from: usize, stops: Flags) -> usize {
        let (text, Cache { alphabet, forward, .. }) = (self.haystack.text, &mut *self.cache);
        let state = forward.state_at(row) as usize;
        let Table { transitions, exits, .. } = forward;
        // The stored transition on the byte at a position. It is `UNKNOWN` for a byte past ASCII,
        // except at byte level.
        let on = |at: usize| look_up(transitions, row, alphabet.of_byte(*text.get(at)?));
        let Some(stay) = on(from).filter(|it| it.next == row && !it.flags.has_any(stops)) else {
            return from;
        };
        let (flags, exits) =
            &mut **exits[state].get_or_insert_with(|| Box::new((stay.flags, ByteSet::ALL)));
        // All the skipped bytes must have the same flags, since only the last ones are recorded.
        if *flags != stay.flags {
            return from;
        }
        let mut at = exits.find(text, from);
        // The vector scan stopped at a supposed exit. If that byte loops too, learn so and go on.
        while on(at) == Some(stay) {
            exits.remove(text[at]);
            at = exits.find(text, at);
        }
        // Skipping records no flags, so the inner loop must take one looping transition again. It is
        // left two bytes, since the last may form a cluster with a mark that follows.
        at.saturating_sub(2).max(from)
    }

    /// Returns the character on `side` of `at`, segmenting the text and adding a symbol if need be.
    ///
    /// Both tables then have a column for the symbol, so they may have been widened.
    #[inline(never)]
    fn measure(&mut self, side: Direction, at: usize) -> Character {
        let (haystack, level) = (&mut *self.haystack, self.dfa.level);
        let text = haystack.text;
        let span = match side {
            Direction::Backward => haystack.previous(level, at, 0)..at,
            Direction::Forward => at..haystack.next(level, at).unwrap_or(at),
        };
        if span.is_empty() {
            return (EDGE, 0);
        }
        let Cache { alphabet, forward, backward, .. } = &mut *self.cache;
        let symbol = alphabet.symbol_of(&text[span.clone()], self.program);
        if level == Level::Cluster && side == Direction::Backward {
            // List the scalar before this cluster too, so that `read_before` succeeds next time.
            let beyond = haystack.previous(Level::Scalar, span.start, 0);
            alphabet.list_unit(text, beyond, self.program);
        }
        forward.fit(alphabet);
        backward.fit(alphabet);
        (symbol, span.len())
    }

    /// Returns the transition from `row` at `at` and the length of its character, computing
    /// whatever is missing. Every other row that the caller has becomes invalid.
    #[inline(never)]
    fn slow_step(
        &mut self,
        direction: Direction,
        row: Row,
        at: usize,
    ) -> Result<(Transition, usize), GaveUp> {
        // A state's index survives widening, and `make_room` returns its index after clearing.
        let mut state = self.table(direction).state_at(row);
        if self.cache.bytes() > self.dfa.capacity {
            state = self.make_room(direction, state)?;
        }
        let (symbol, length) = self.measure(direction, at);
        let Cache { alphabet, forward, backward, .. } = &mut *self.cache;
        // `start` is the first byte of the character, which lies before `at` when reading
        // backwards.
        let (table, program, start) = match direction {
            Direction::Forward => (forward, self.program, at),
            Direction::Backward => (backward, self.dfa.reverse_program(self.program), at - length),
        };
        let (level, start) = (self.dfa.level, (symbol != EDGE).then_some(start));
        let mut reading =
            Reading { program, alphabet, haystack: self.haystack, level, at, symbol, start };
        Ok((table.transition(state, &mut reading), length))
    }

    fn table(&mut self, direction: Direction) -> &mut Table {
        match direction {
            Direction::Forward => &mut self.cache.forward,
            Direction::Backward => &mut self.cache.backward,
        }
    }

    /// Clears the tables except for `state`, and returns its new index. If the tables did not pay
    /// off, this resets the whole cache and begins a cooldown instead.
    #[cold]
    fn make_room(&mut self, direction: Direction, state: StateId) -> Result<StateId, GaveUp> {
        let Cache { alphabet, forward, backward, bytes_read, .. } = &mut *self.cache;
        let states = forward.state_count() + backward.state_count();
        let is_set = !self.program.members.is_empty();
        let per_state = if is_set { BYTES_PER_STATE_OF_SET } else { BYTES_PER_STATE };
        let paid_off = std::mem::take(bytes_read) >= states * per_state;
        // States refer to the alphabet's contexts, so the alphabet cannot be cleared in the middle
        // of a search. If it is what fills the cache, the search must be abandoned.
        if !paid_off || alphabet.bytes() > self.dfa.capacity / 2 {
            *self.cache = Cache {
                cooldown: states * COOLDOWN_PER_STATE,
                ..*Cache::new(self.dfa, self.program)
            };
            return Err(GaveUp);
        }
        let kept = |own| (own == direction).then_some(state);
        let [forward, backward] =
            [forward.clear(kept(Direction::Forward)), backward.clear(kept(Direction::Backward))];
        forward.or(backward).ok_or(GaveUp)
    }
}
