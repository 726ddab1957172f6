//! Drives the DFA over a text.
//!
//! The inner loop reads a symbol, looks up a transition, and notes the position if that is a match or
//! a fresh start. It does so without a branch, so that a search mispredicts once, at its end. It stops
//! for all else: a transition or a character that it has not met, a question, a very long cluster,
//! or an idle state when there is a prefilter to skip ahead with.
//!
//! It also stops every so many bytes, to see whether it is still in the same state. If so, as inside
//! `"[^"]*"`, a vector scan looks for the next byte that is not known to leave the state unchanged.

use std::hint::select_unpredictable;
use std::ops::Range;

use ucd_syntax::Level;
use ucd_syntax::tree::Direction;

use super::alphabet::{Alphabet, Character, ContextId, EDGE, UNLISTED};
use super::flags::Flags;
use super::state::{Phase, Reading};
use super::table::{Row, StateId, Table, Transition, look_up};
use super::{Cache, Dfa};
use crate::prefilter::{Starts, Window};
use crate::program::Program;
use crate::request::Goal;
use crate::text::{ByteSet, Haystack, utf8};

/// The transitions that the inner loop cannot take.
pub(super) const SPECIAL: Flags = Flags::UNKNOWN.with(Flags::DEFERRED).with(Flags::DEAD);
/// The end of a match before one is found.
const NO_MATCH: usize = usize::MAX;

/// The fewest and the most bytes between two looks at whether the state has changed.
const SHORTEST_STRIDE: usize = 12;
const LONGEST_STRIDE: usize = 768;
/// After this many ASCII characters, the text is taken to be ASCII again.
const ROW_OF_ASCII: usize = 6;
/// The tables are of use if they last this many bytes for each state that was built.
const BYTES_PER_STATE: usize = 10;
/// They are also of use if filling them is the cheaper way. To fill one byte of them takes about as long
/// as a search for one member of a set takes over this many bytes of text.
const SEARCHED_PER_BYTE_BUILT: usize = 10;
/// If they are of no use, the DFA rests for this many bytes for each state.
const COOLDOWN_PER_STATE: usize = 500;

pub(crate) enum Outcome {
    Found(Range<usize>),
    NotFound,
    /// The tables were filling too fast. No match starts before this place.
    GaveUp(usize),
}

/// The DFA is resting, and has emptied its tables.
pub(crate) struct GaveUp;

/// One search.
pub(crate) struct Scan<'a, 't> {
    pub(crate) dfa: &'a Dfa,
    pub(crate) program: &'a Program,
    pub(crate) starts: &'a Starts,
    pub(crate) cache: &'a mut Cache,
    pub(crate) haystack: &'a mut Haystack<'t>,
    pub(crate) window: &'a mut Window,
}

/// Where a forward scan stands.
#[derive(Clone, Copy)]
pub(super) struct Cursor {
    pub(super) at: usize,
    pub(super) row: Row,
    /// The last fresh start. Every live thread began there or later.
    start: usize,
    /// The end of the best match so far.
    end: usize,
}

impl Cursor {
    #[inline(always)]
    pub(super) fn new(at: usize, row: Row) -> Self {
        Self { at, row, start: at, end: NO_MATCH }
    }

    #[inline(always)]
    pub(super) fn take(&mut self, Transition { next, flags }: Transition, length: usize) {
        debug_assert!(!flags.has_any(Flags::UNKNOWN.with(Flags::DEFERRED)), "`next` is no row");
        self.end = select_unpredictable(flags.has_any(Flags::MATCH), self.at, self.end);
        self.start = select_unpredictable(flags.has_any(Flags::FRESH), self.at, self.start);
        (self.row, self.at) = (next, self.at + length);
    }
}

/// A transition that the inner loop has not taken, and the character that it is on.
pub(super) struct Stop(Transition, Character);

/// The inner loop. It gives `None` if it reaches `limit`.
#[inline(always)]
pub(super) fn run<const CLUSTERS: bool>(
    table: &Table,
    alphabet: &Alphabet,
    text: &[u8],
    cursor: &mut Cursor,
    limit: usize,
    stops: Flags,
) -> Option<Stop> {
    let transitions = &table.transitions[..];
    loop {
        // ASCII has a loop of its own, which has one test for its end and none for a length.
        let ahead = usize::from(CLUSTERS);
        let bytes = text.get(cursor.at..text.len().min(limit + ahead)).unwrap_or_default();
        for window in bytes.windows(1 + ahead) {
            let symbol = alphabet.of_byte(window[0]);
            let Some(transition) = look_up(transitions, cursor.row, symbol) else { break };
            if CLUSTERS && !window[ahead].is_ascii() {
                break;
            }
            if transition.flags.has_any(stops) {
                if transition.flags.has_any(Flags::UNKNOWN) {
                    break;
                }
                return Some(Stop(transition, (symbol, 1)));
            }
            cursor.take(transition, 1);
        }
        let mut unit = alphabet.read(text, cursor.at);
        // Text in other scripts has spaces, so this goes on until it meets a row of ASCII.
        let mut ascii_in_a_row = 0;
        loop {
            if cursor.at >= limit {
                return None;
            }
            let ((symbol, length), following) = alphabet.read_on::<CLUSTERS>(text, cursor.at, unit);
            let transition = table.stored_in_row(cursor.row, symbol);
            if transition.flags.has_any(stops) {
                return Some(Stop(transition, (symbol, length)));
            }
            cursor.take(transition, length);
            ascii_in_a_row = select_unpredictable(length == 1, ascii_in_a_row + 1, 0);
            if ascii_in_a_row == ROW_OF_ASCII {
                break;
            }
            unit = following;
        }
    }
}

impl Scan<'_, '_> {
    /// The first match at or after `from`, which the prefilter, if any, has given. With `\K`, the start
    /// is that of the attempt.
    #[inline(always)]
    pub(crate) fn find(&mut self, from: usize, goal: Goal) -> Outcome {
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

    #[inline(always)]
    fn skip_to_window(&mut self, from: usize) -> Option<usize> {
        match &self.starts.prefilter {
            Some(prefilter) => prefilter.next(self.program, self.haystack, self.window, from),
            None => Some(from),
        }
    }

    #[inline(always)]
    fn forward<const CLUSTERS: bool>(&mut self, from: usize, goal: Goal) -> Outcome {
        let text = self.haystack.text;
        let phase = if self.starts.anchored { Phase::Oldest } else { Phase::Seeking };
        let always = SPECIAL.with_if(goal == Goal::Existence, Flags::MATCH);
        let row = self.first_row::<CLUSTERS>(from, phase);
        let mut cursor = Cursor::new(from, row);
        let (mut stride, mut counted) = (SHORTEST_STRIDE, from);
        let last = loop {
            let (mut limit, mut stops, first_row) = (cursor.at + stride, always, cursor.row);
            if self.starts.prefilter.is_some() {
                let needle = self.window.asked.end - 1;
                if cursor.at < needle {
                    limit = limit.min(needle)
                } else {
                    stops = stops.with(Flags::IDLE)
                }
            }
            let Cache { alphabet, forward, .. } = &*self.cache;
            let stop = run::<CLUSTERS>(forward, alphabet, text, &mut cursor, limit, stops);
            let Some(stop) = stop else {
                let before = cursor.at;
                if cursor.row == first_row {
                    cursor.at = self.skip_loop(cursor.row, cursor.at, stops);
                }
                let paid = cursor.at - before >= SHORTEST_STRIDE;
                stride = if paid { SHORTEST_STRIDE } else { LONGEST_STRIDE.min(stride * 2) };
                continue;
            };
            let Ok((transition, length)) = self.pass_stop(stop, cursor, &mut counted) else {
                return Outcome::GaveUp(cursor.start);
            };
            cursor.take(transition, length);
            if transition.flags.has_any(always) {
                break transition.flags;
            }
            if transition.flags.has_any(Flags::IDLE) && stops.has_any(Flags::IDLE) {
                let Some(next) = self.skip_to_window(cursor.at) else { return Outcome::NotFound };
                if next > cursor.at {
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
            Outcome::Found(start..end)
        } else {
            match self.backward(start..end, goal) {
                Ok(Some(start)) => Outcome::Found(start..end),
                Ok(None) | Err(GaveUp) => Outcome::GaveUp(start),
            }
        }
    }

    /// The transition at which the inner loop stopped, and the length of its character. The bytes before
    /// `counted` have been added to those that the tables have lasted.
    #[inline(always)]
    pub(super) fn pass_stop(
        &mut self,
        Stop(mut transition, (symbol, length)): Stop,
        Cursor { at, row, .. }: Cursor,
        counted: &mut usize,
    ) -> Result<(Transition, usize), GaveUp> {
        if transition.flags.has_any(Flags::DEFERRED) {
            let holds = |look| self.program.holds(look, self.haystack, at);
            transition = self.cache.forward.answer(transition, symbol, holds);
        }
        if !transition.flags.has_any(Flags::UNKNOWN.with(Flags::DEFERRED)) {
            return Ok((transition, length));
        }
        self.cache.bytes_read += at - std::mem::replace(counted, at);
        self.slow_step(Direction::Forward, row, at)
    }

    #[inline(always)]
    pub(super) fn first_row<const CLUSTERS: bool>(&mut self, at: usize, phase: Phase) -> Row {
        let level = if CLUSTERS { Level::Cluster } else { Level::Scalar };
        let mut symbol =
            if self.dfa.needs_before.are_none() { EDGE } else { self.read_before(at, level).0 };
        if symbol == UNLISTED {
            symbol = self.measure(Direction::Backward, at).0;
        }
        let context = self.cache.alphabet.context_id(symbol, Direction::Backward);
        let state = self.cache.forward.start(context, phase);
        self.cache.forward.row(state)
    }

    /// What the tables say of the character that ends at `at`.
    #[inline(always)]
    fn read_before(&self, at: usize, level: Level) -> Character {
        let (alphabet, text) = (&self.cache.alphabet, self.haystack.text);
        // No ASCII character but CR joins the one after it.
        if let [.., before, last] = text[..at]
            && before.is_ascii()
            && before != b'\r'
            && alphabet.of_byte(last) != UNLISTED
        {
            return (alphabet.of_byte(last), 1);
        }
        let (symbol, length) = alphabet.read_before(text, at, level);
        let may_be_joined =
            level == Level::Cluster && alphabet.read_before(text, at - length, level).0 == UNLISTED;
        (if may_be_joined { UNLISTED } else { symbol }, length)
    }

    /// The leftmost place in `span` from which the pattern can match up to its end.
    #[inline(never)]
    fn backward(&mut self, span: Range<usize>, goal: Goal) -> Result<Option<usize>, GaveUp> {
        let Range { start: floor, end: mut at } = span;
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
            found = select_unpredictable(transition.flags.has_any(Flags::MATCH), Some(at), found);
            let is_enough = goal == Goal::Existence && found.is_some();
            if transition.flags.has_any(Flags::DEAD) || at <= floor || is_enough {
                self.cache.bytes_read += counted - at;
                return Ok(found);
            }
            (row, at) = (transition.next, at - length);
        }
    }

    fn context_after(&mut self, at: usize) -> ContextId {
        let is_asked = at < self.haystack.text.len() && !self.dfa.needs_after.are_none();
        let symbol = if is_asked { self.measure(Direction::Forward, at).0 } else { EDGE };
        self.cache.alphabet.context_id(symbol, Direction::Forward)
    }

    /// Skips the bytes from `at` that are known to lead from `row` to itself, but for the last two:
    /// the inner loop must see a mark that follows them, and note their flags.
    #[inline(never)]
    pub(super) fn skip_loop(&mut self, row: Row, from: usize, stops: Flags) -> usize {
        let (text, Cache { alphabet, forward, .. }) = (self.haystack.text, &mut *self.cache);
        let state = forward.state_at(row) as usize;
        let Table { transitions, exits, .. } = forward;
        let on = |at: usize| look_up(transitions, row, alphabet.of_byte(*text.get(at)?));
        let Some(stay) = on(from).filter(|it| it.next == row && !it.flags.has_any(stops)) else {
            return from;
        };
        let (flags, exits) =
            &mut **exits[state].get_or_insert_with(|| Box::new((stay.flags, ByteSet::ALL)));
        if *flags != stay.flags {
            return from;
        }
        let mut at = exits.find(text, from);
        while on(at) == Some(stay) {
            exits.remove(text[at]);
            at = exits.find(text, at);
        }
        at.saturating_sub(2).max(from)
    }

    /// The character on `side` of `at`, whatever it is. Both tables then have a column for it.
    #[inline(never)]
    fn measure(&mut self, side: Direction, at: usize) -> Character {
        let (haystack, level) = (&mut *self.haystack, self.dfa.level);
        let text = haystack.text;
        let span = match side {
            Direction::Backward => haystack.previous(level, at, 0)..at,
            Direction::Forward if at == text.len() => at..at,
            Direction::Forward if level == Level::Byte => at..at + 1,
            Direction::Forward if level == Level::Scalar => at..at + utf8::unit_length(text, at),
            Direction::Forward => at..haystack.cluster_end(at),
        };
        if span.is_empty() {
            return (EDGE, 0);
        }
        let Cache { alphabet, forward, backward, .. } = &mut *self.cache;
        let symbol = alphabet.symbol_of(&text[span.clone()], self.dfa, self.program);
        if level == Level::Cluster && side == Direction::Backward {
            let beyond = haystack.previous(Level::Scalar, span.start, 0);
            alphabet.meet(text, beyond, self.dfa, self.program);
        }
        forward.fit(alphabet);
        backward.fit(alphabet);
        (symbol, span.len())
    }

    /// The transition from `row` at `at`, and the length of its character, however much work that takes.
    /// Any row that the caller holds is then out of date.
    #[inline(never)]
    fn slow_step(
        &mut self,
        direction: Direction,
        row: Row,
        at: usize,
    ) -> Result<(Transition, usize), GaveUp> {
        let mut state = self.table(direction).state_at(row);
        if self.cache.bytes() > self.dfa.capacity {
            state = self.make_room(direction, state)?;
        }
        let (symbol, length) = self.measure(direction, at);
        let Cache { alphabet, forward, backward, .. } = &mut *self.cache;
        let (table, program, start) = match direction {
            Direction::Forward => (forward, self.program, at),
            Direction::Backward => {
                (backward, self.dfa.reverse_program(self.program).ok_or(GaveUp)?, at - length)
            }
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

    /// Empties the tables of all but `state`, and gives its new index.
    #[cold]
    fn make_room(&mut self, direction: Direction, state: StateId) -> Result<StateId, GaveUp> {
        let Cache { alphabet, forward, backward, bytes_read, .. } = &mut *self.cache;
        let states = forward.state_count() + backward.state_count();
        let (lasted, built) = (std::mem::take(bytes_read), forward.bytes() + backward.bytes());
        // A set that gives up has the text read once for each member.
        let paid_off = lasted >= states * BYTES_PER_STATE
            || lasted.saturating_mul(self.program.members.len()) / SEARCHED_PER_BYTE_BUILT > built;
        // States refer to the alphabet, so it cannot be emptied in the middle of a search.
        if !paid_off || alphabet.bytes() > self.dfa.capacity / 2 {
            *self.cache = Cache { cooldown: states * COOLDOWN_PER_STATE, ..Cache::new(self.dfa) };
            return Err(GaveUp);
        }
        let kept = |own| (own == direction).then_some(state);
        let [forward, backward] =
            [forward.clear(kept(Direction::Forward)), backward.clear(kept(Direction::Backward))];
        forward.or(backward).ok_or(GaveUp)
    }
}
