//! The states of the DFA and the transitions between them, built as they are needed.
//!
//! A transition is taken on reading a character, and its flags are about the position *before* that
//! character. A match is thus reported one character late, which is what lets `$` and `(?!\w)` see
//! what follows it.
//!
//! Threads are in order of preference, and an earlier start is always preferred, so the threads that
//! began earliest are at the front of a state. It records how many they are. When a transition leaves
//! no earlier thread alive it is [`FRESH`](Flags::FRESH), and the scan notes the position. If one of the
//! oldest threads then wins, that position is the start of the match.

use std::sync::Arc;

use foldhash::HashMap;
use ucd_syntax::Level;
use ucd_syntax::tree::{Direction, Look, Step};

use super::alphabet::{Alphabet, ContextId, Symbol};
use super::context::Neighbors;
use crate::program::{Pc, Program};
use crate::text::{ByteSet, Haystack};
use crate::threads::{Closure, Follower, Thread};

/// The widest that a row can be.
const MOST_COLUMNS: usize = 256;

/// Where a state's transitions start in the table. It changes when the rows are widened.
pub(super) type Row = u32;
/// The index of a state, which does not.
pub(super) type StateId = u32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Transition {
    /// The next state, or with [`Flags::QUESTION`] the index of the question.
    pub(super) next: Row,
    pub(super) flags: Flags,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Flags(u32);

impl Flags {
    const NONE: Self = Self(0);
    /// A match ends before this character.
    pub(super) const MATCH: Self = Self(1);
    /// Every thread from here on began at this character or later.
    pub(super) const FRESH: Self = Self(1 << 1);
    /// After this character no thread is alive, and no match has been found.
    pub(super) const IDLE: Self = Self(1 << 2);
    /// The search is over.
    pub(super) const DEAD: Self = Self(1 << 3);
    /// With `DEAD`: the match, if there is one, began at the last `FRESH` character.
    pub(super) const OLDEST_WON: Self = Self(1 << 4);
    /// The transition has not been worked out.
    pub(super) const UNKNOWN: Self = Self(1 << 5);
    /// It depends on an assertion that must be put to the text.
    pub(super) const QUESTION: Self = Self(1 << 6);
    /// With `DEAD`: the match began at the last `FRESH` character and ends here, and the next state is
    /// that which a new search, starting here, has after this character.
    pub(super) const RESUMES: Self = Self(1 << 7);
    /// `DEAD`, and not `RESUMES`.
    pub(super) const FINAL: Self = Self(1 << 8);

    #[inline(always)]
    pub(super) const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    pub(super) fn with_if(self, condition: bool, other: Self) -> Self {
        if condition { self.with(other) } else { self }
    }

    #[inline(always)]
    pub(super) fn has_any(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

const UNKNOWN: Transition = Transition { next: 0, flags: Flags::UNKNOWN };

/// What the rows say of `symbol`, if they have a place for it.
#[inline(always)]
pub(super) fn look_up(transitions: &[Transition], row: Row, symbol: Symbol) -> Option<Transition> {
    // The column is found first, since that need not wait for the last lookup as the row must.
    let column = transitions.get(symbol as usize..).filter(|_| (symbol as usize) < MOST_COLUMNS)?;
    column.get(row as usize).copied()
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct State {
    phase: Phase,
    /// That of the character just read.
    context: ContextId,
    threads: Vec<Thread>,
    /// How many of them began at the last `FRESH` character.
    oldest: usize,
    /// What the text has answered at this position.
    answers: Vec<(Look, bool)>,
    /// In a set, the members that matched in front of the character just read.
    matched: Box<[u32]>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Phase {
    /// Nothing has matched, so a new thread starts at each character.
    #[default]
    Seeking,
    /// None starts any more. The search is anchored, or the best match so far is by an oldest thread.
    Oldest,
    /// None starts any more, and the best match so far is by a younger thread.
    Younger,
    /// The program is a set, and every match is wanted. Unless it is anchored, new threads keep starting.
    Collecting { anchored: bool },
}

#[derive(Debug)]
struct Question {
    look: Look,
    /// The same state with the answer added, for no and for yes, once that has been given.
    answered: [Option<StateId>; 2],
}

/// One character of the text, and the position at which the DFA stands to read it.
pub(super) struct Reading<'a, 't> {
    pub(super) program: &'a Program,
    pub(super) alphabet: &'a Alphabet,
    pub(super) haystack: &'a mut Haystack<'t>,
    pub(super) level: Level,
    pub(super) at: usize,
    pub(super) symbol: Symbol,
    /// Where the character starts, unless it is the edge of the text.
    pub(super) start: Option<usize>,
}

#[derive(Debug)]
pub(super) struct Table {
    direction: Direction,
    /// A row for each of the first states, and a column for each symbol.
    pub(super) transitions: Vec<Transition>,
    /// The most transitions that those rows may have together.
    dense_limit: usize,
    /// The width of a row is two to this power.
    shift: u32,
    /// The transitions that have no place in those rows. A list of ten thousand words has a great many
    /// states, and in Chinese a great many symbols, but those that a text reaches last are seldom used.
    rare: HashMap<(StateId, Symbol), (StateId, Flags)>,
    states: Vec<Arc<State>>,
    ids: HashMap<Arc<State>, StateId>,
    /// The first state of a search, at twice its context, and plus one if it is anchored.
    starts: Vec<Option<StateId>>,
    questions: Vec<Question>,
    /// For a state that loops to itself: the flags with which it does, and the bytes not known to.
    pub(super) exits: Vec<Option<Box<(Flags, ByteSet)>>>,
    state_bytes: usize,
    closure: Closure,
}

impl Table {
    pub(super) fn new(direction: Direction, dense_bytes: usize) -> Self {
        Self {
            direction,
            transitions: Vec::new(),
            dense_limit: dense_bytes / size_of::<Transition>(),
            shift: 2,
            rare: HashMap::default(),
            states: Vec::new(),
            ids: HashMap::default(),
            starts: Vec::new(),
            questions: Vec::new(),
            exits: Vec::new(),
            state_bytes: 0,
            closure: Closure::default(),
        }
    }

    pub(super) fn bytes(&self) -> usize {
        let extras = self.rare.len() + self.questions.len();
        size_of_val(&self.transitions[..]) + self.state_bytes + extras * 32
    }

    pub(super) fn state_count(&self) -> usize {
        self.states.len()
    }

    #[inline(always)]
    pub(super) fn row(&self, state: StateId) -> Row {
        state << self.shift
    }

    #[inline(always)]
    pub(super) fn state_at(&self, row: Row) -> StateId {
        row >> self.shift
    }

    /// The members of a set that matched on the way to `row`.
    #[inline(always)]
    pub(super) fn matched(&self, row: Row) -> &[u32] {
        &self.states[self.state_at(row) as usize].matched
    }

    /// Forgets every state but `kept`, and gives its new index.
    pub(super) fn clear(&mut self, kept: Option<StateId>) -> Option<StateId> {
        let kept = kept.map(|id| State::clone(&self.states[id as usize]));
        let closure = std::mem::take(&mut self.closure);
        *self = Self {
            shift: self.shift,
            closure,
            dense_limit: self.dense_limit,
            ..Self::new(self.direction, 0)
        };
        kept.map(|state| self.intern(state))
    }

    /// Makes sure that each symbol has a column, up to the widest row.
    #[inline(always)]
    pub(super) fn fit(&mut self, alphabet: &Alphabet) {
        if alphabet.len().min(MOST_COLUMNS) > 1 << self.shift {
            self.widen(alphabet.len().min(MOST_COLUMNS).next_power_of_two().ilog2());
        }
    }

    fn dense_length(&self, shift: u32) -> usize {
        self.states.len().min(self.dense_limit >> shift) << shift
    }

    #[cold]
    fn widen(&mut self, shift: u32) {
        let mut wider = vec![UNKNOWN; self.dense_length(shift)];
        for (new, old) in wider.chunks_mut(1 << shift).zip(self.transitions.chunks(1 << self.shift))
        {
            for (new, &Transition { next, flags }) in new.iter_mut().zip(old) {
                let is_row = !flags.has_any(Flags::QUESTION);
                *new = Transition {
                    next: if is_row { next << (shift - self.shift) } else { next },
                    flags,
                };
            }
        }
        (self.transitions, self.shift) = (wider, shift);
    }

    /// The state in which a search begins, after a character with this context.
    #[inline(always)]
    pub(super) fn start(&mut self, context: ContextId, phase: Phase) -> StateId {
        let index = context as usize * 2 + usize::from(phase != Phase::Seeking);
        match self.starts.get(index) {
            Some(&Some(id)) => id,
            _ => self.add_start(index, context, phase),
        }
    }

    #[cold]
    fn add_start(&mut self, index: usize, context: ContextId, phase: Phase) -> StateId {
        let threads = Vec::from_iter((phase != Phase::Seeking).then_some(Thread::START));
        let oldest = threads.len();
        let id = self.intern(State { phase, context, threads, oldest, ..State::default() });
        self.starts.resize(self.starts.len().max(index + 1), None);
        *self.starts[index].insert(id)
    }

    fn intern(&mut self, state: State) -> StateId {
        if let Some(&id) = self.ids.get(&state) {
            return id;
        }
        let (id, state) = (self.states.len() as StateId, Arc::new(state));
        self.state_bytes += size_of::<State>()
            + 96
            + size_of_val(&state.threads[..])
            + size_of_val(&state.matched[..]);
        self.states.push(Arc::clone(&state));
        self.ids.insert(state, id);
        self.exits.push(None);
        self.transitions.resize(self.dense_length(self.shift), UNKNOWN);
        id
    }

    /// The transition from `state`, with every question on the way answered.
    #[inline]
    pub(super) fn transition(
        &mut self,
        mut state: StateId,
        reading: &mut Reading<'_, '_>,
    ) -> Transition {
        loop {
            let transition = self.stored_or_new(state, reading);
            if !transition.flags.has_any(Flags::QUESTION) {
                return transition;
            }
            let Question { look, answered } = self.questions[transition.next as usize];
            let answer = reading.program.holds(look, reading.haystack, reading.at);
            state = answered[usize::from(answer)]
                .unwrap_or_else(|| self.add_answer(state, transition.next as usize, answer));
        }
    }

    /// The transition that follows from putting a question to the text, if that is known.
    #[inline]
    pub(super) fn answer(
        &self,
        question: Transition,
        symbol: Symbol,
        holds: impl FnOnce(Look) -> bool,
    ) -> Transition {
        let Question { look, answered } = self.questions[question.next as usize];
        let state = answered[usize::from(holds(look))];
        state.map_or(UNKNOWN, |state| self.stored(state, symbol))
    }

    #[inline(always)]
    fn stored_or_new(&mut self, state: StateId, reading: &mut Reading<'_, '_>) -> Transition {
        match self.stored(state, reading.symbol) {
            UNKNOWN => self.work_out(state, reading),
            known => known,
        }
    }

    #[inline(always)]
    pub(super) fn stored(&self, state: StateId, symbol: Symbol) -> Transition {
        look_up(&self.transitions, self.row(state), symbol)
            .unwrap_or_else(|| self.stored_apart(state, symbol))
    }

    #[inline(never)]
    fn stored_apart(&self, state: StateId, symbol: Symbol) -> Transition {
        self.rare.get(&(state, symbol)).map_or(UNKNOWN, |&(next, flags)| self.to(next, flags))
    }

    #[inline(always)]
    fn dense_index(&self, state: StateId, symbol: Symbol) -> Option<usize> {
        let index = self.row(state) as usize + symbol as usize;
        ((symbol as usize) < MOST_COLUMNS && index < self.transitions.len()).then_some(index)
    }

    /// `next` is a state, or a question if the flags say so.
    fn to(&self, next: u32, flags: Flags) -> Transition {
        Transition {
            next: if flags.has_any(Flags::QUESTION) { next } else { self.row(next) },
            flags,
        }
    }

    #[cold]
    fn add_answer(&mut self, state: StateId, question: usize, answer: bool) -> StateId {
        let mut state = State::clone(&self.states[state as usize]);
        state.answers.push((self.questions[question].look, answer));
        let id = self.intern(state);
        *self.questions[question].answered[usize::from(answer)].insert(id)
    }

    #[cold]
    fn work_out(&mut self, id: StateId, reading: &mut Reading<'_, '_>) -> Transition {
        let (next, flags) = match self.follow(id, reading) {
            Ok((None, flags)) => match self.resumption(id, flags, reading) {
                Some(next) => (next, flags.with(Flags::RESUMES)),
                None => (0, flags.with(Flags::FINAL)),
            },
            Ok((Some(state), flags)) => (self.intern(state), flags),
            Err(look) => {
                self.questions.push(Question { look, answered: [None; 2] });
                (self.questions.len() as u32 - 1, Flags::QUESTION)
            }
        };
        let transition = self.to(next, flags);
        if let Some(index) = self.dense_index(id, reading.symbol) {
            self.transitions[index] = transition;
        } else {
            self.rare.insert((id, reading.symbol), (next, flags));
        }
        transition
    }

    /// The state of a new search after this character, if `flags` end a search from `id` with a
    /// match that is not empty and ends here, and nothing special happens to the new one.
    fn resumption(
        &mut self,
        id: StateId,
        flags: Flags,
        reading: &mut Reading<'_, '_>,
    ) -> Option<StateId> {
        let ends_here = flags.has_any(Flags::MATCH) && flags.has_any(Flags::OLDEST_WON);
        if !ends_here || flags.has_any(Flags::FRESH) || self.direction == Direction::Backward {
            return None;
        }
        let start = self.start(self.states[id as usize].context, Phase::Seeking);
        let Transition { next, flags } = self.stored_or_new(start, reading);
        let is_special = flags.has_any(Flags::MATCH.with(Flags::DEAD).with(Flags::QUESTION));
        (!is_special).then(|| self.state_at(next))
    }

    /// Runs the closure. It gives the next state unless the search is over, or else the first
    /// assertion that the neighbours do not settle.
    fn follow(
        &mut self,
        id: StateId,
        reading: &mut Reading<'_, '_>,
    ) -> Result<(Option<State>, Flags), Look> {
        let (state, closure) = (&*self.states[id as usize], &mut self.closure);
        let Reading { program, alphabet, symbol, level, .. } = *reading;
        let behind = alphabet.context(state.context);
        let ahead = alphabet.context(alphabet.context_id(symbol, self.direction));
        let (before, after, side_once_read) = match self.direction {
            Direction::Forward => (behind, ahead, Direction::Backward),
            Direction::Backward => (ahead, behind, Direction::Forward),
        };
        let is_set = matches!(state.phase, Phase::Collecting { .. });
        let wants_every_match = is_set || self.direction == Direction::Backward;
        let mut step = Stepper {
            reading,
            neighbors: Neighbors { before, after, level },
            answers: &state.answers,
            wants_every_match,
            question: None,
            threads: Vec::new(),
            matches: Vec::new(),
        };
        closure.begin_round(program);
        let mut run = |threads: &[Thread], step: &mut Stepper<'_, '_, '_>| {
            threads.iter().any(|&thread| closure.follow(program, thread, step))
        };
        let (mut phase, mut flags) = (state.phase, Flags::NONE);
        let oldest_won = run(&state.threads[..state.oldest], &mut step);
        let mut oldest = step.threads.len();
        if oldest_won {
            phase = Phase::Oldest;
        } else if run(&state.threads[state.oldest..], &mut step) {
            phase = Phase::Younger;
        } else if phase == Phase::Seeking {
            let is_fresh = step.threads.is_empty();
            if run(&[Thread::START], &mut step) {
                phase = if is_fresh { Phase::Oldest } else { Phase::Younger };
            }
            if is_fresh {
                (oldest, flags) = (step.threads.len(), Flags::FRESH);
            }
        } else if phase == (Phase::Collecting { anchored: false }) {
            run(&[Thread::START], &mut step);
        }
        let Stepper { question, mut threads, matches, reading, .. } = step;
        if let Some(look) = question {
            return Err(look);
        }
        flags = flags.with_if(!matches.is_empty(), Flags::MATCH);
        let members = matches.into_iter().filter(|_| is_set).map(|pc| program.member_at(pc));
        let mut matched = Box::from_iter(members);
        let more_start = matches!(phase, Phase::Seeking | Phase::Collecting { anchored: false });
        if threads.is_empty() && matched.is_empty() && (!more_start || reading.start.is_none()) {
            let flags = flags.with(Flags::DEAD).with_if(phase == Phase::Oldest, Flags::OLDEST_WON);
            return Ok((None, flags));
        }
        if wants_every_match {
            // No match is preferred to another here, so their order would only make more states.
            threads.sort_unstable();
            matched.sort_unstable();
            oldest = if is_set { 0 } else { oldest };
        }
        let flags = flags.with_if(threads.is_empty(), Flags::IDLE);
        let context = alphabet.context_id(symbol, side_once_read);
        Ok((Some(State { phase, context, threads, oldest, answers: Vec::new(), matched }), flags))
    }
}

/// Follows the closure for one transition.
struct Stepper<'s, 'a, 't> {
    reading: &'s mut Reading<'a, 't>,
    neighbors: Neighbors<'s>,
    answers: &'s [(Look, bool)],
    /// So it is in a set, and going backwards, where the last match is the leftmost.
    wants_every_match: bool,
    question: Option<Look>,
    threads: Vec<Thread>,
    matches: Vec<Pc>,
}

impl Follower for Stepper<'_, '_, '_> {
    fn byte(&self) -> Option<u8> {
        self.reading.haystack.byte(self.reading.start?)
    }

    fn holds(&mut self, look: Look, pc: Pc) -> bool {
        let program = self.reading.program;
        if self.neighbors.settle(look) {
            return program.holds(look, self.reading.haystack, self.reading.at);
        }
        if let Some(&(_, answer)) = self.answers.iter().find(|(asked, _)| *asked == look) {
            return answer;
        }
        // There is no need to ask if the thread would die on this character anyway.
        if self.question.is_none() && program.guard_of(pc + 1).allows(self.byte()) {
            self.question = Some(look);
        }
        false
    }

    fn step(&mut self, step: Step) -> Option<usize> {
        self.reading.program.step(step, self.reading.haystack, self.reading.start?)
    }

    fn advance(&mut self, thread: Thread, _: usize) {
        self.threads.push(thread);
    }

    fn matched(&mut self, pc: Pc) -> bool {
        self.matches.push(pc);
        !self.wants_every_match
    }
}
