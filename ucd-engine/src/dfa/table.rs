//! Stores the states of the DFA and the transitions between them, each worked out when first needed.
//!
//! The first states have a full row of transitions, so that one read gives the next row. Those that
//! come after the rows are used up, and symbols past the widest row, go to a hash map.

use std::sync::Arc;

use foldhash::HashMap;
use ucd_syntax::tree::{Direction, Look};

use super::alphabet::{Alphabet, ContextId, Symbol, UNLISTED};
use super::flags::Flags;
use super::state::{Phase, Reading, State};
use crate::text::ByteSet;
use crate::threads::Closure;

/// The widest that a row can be.
const MOST_COLUMNS: usize = 256;

/// An estimate of what a state costs beyond itself: its allocations, and its entries in the lists and maps.
const STATE_OVERHEAD_BYTES: usize = 96;
/// An estimate of what a question costs, or a transition that has no place in the rows.
const EXTRA_ENTRY_BYTES: usize = 32;

/// Where a state's transitions start in the table. It changes when the rows are widened.
pub(super) type Row = u32;
/// The index of a state, which does not.
pub(super) type StateId = u32;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Transition {
    /// The next state, or with [`Flags::DEFERRED`] the index of the question.
    pub(super) next: Row,
    pub(super) flags: Flags,
}

const UNKNOWN: Transition = Transition { next: 0, flags: Flags::UNKNOWN };

/// What the rows say of `symbol`, if they have a place for it.
#[inline(always)]
pub(super) fn look_up(transitions: &[Transition], row: Row, symbol: Symbol) -> Option<Transition> {
    // The column is found first, since that need not wait for the last lookup as the row must.
    let column = transitions.get(symbol as usize..).filter(|_| (symbol as usize) < MOST_COLUMNS)?;
    column.get(row as usize).copied()
}

struct DeferredLook {
    look: Look,
    /// The same state with the answer added, for no and for yes, once that has been given.
    answered: [Option<StateId>; 2],
}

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
    sparse: HashMap<(StateId, Symbol), (StateId, Flags)>,
    states: Vec<Arc<State>>,
    ids: HashMap<Arc<State>, StateId>,
    /// The first state of a search, at twice its context, and plus one if it is anchored.
    starts: Vec<Option<StateId>>,
    deferred: Vec<DeferredLook>,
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
            sparse: HashMap::default(),
            states: Vec::new(),
            ids: HashMap::default(),
            starts: Vec::new(),
            deferred: Vec::new(),
            exits: Vec::new(),
            state_bytes: 0,
            closure: Closure::default(),
        }
    }

    pub(super) fn bytes(&self) -> usize {
        let extras = self.sparse.len() + self.deferred.len();
        size_of_val(&self.transitions[..]) + self.state_bytes + extras * EXTRA_ENTRY_BYTES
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
        debug_assert!(row.trailing_zeros() >= self.shift, "the rows have been widened since");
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
                let is_row = !flags.has_any(Flags::DEFERRED);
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
        let id = self.intern(State::start(context, phase));
        self.starts.resize(self.starts.len().max(index + 1), None);
        *self.starts[index].insert(id)
    }

    fn intern(&mut self, state: State) -> StateId {
        if let Some(&id) = self.ids.get(&state) {
            return id;
        }
        let (id, state) = (self.states.len() as StateId, Arc::new(state));
        self.state_bytes += state.bytes() + STATE_OVERHEAD_BYTES;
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
            if !transition.flags.has_any(Flags::DEFERRED) {
                return transition;
            }
            let DeferredLook { look, answered } = self.deferred[transition.next as usize];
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
        let DeferredLook { look, answered } = self.deferred[question.next as usize];
        let state = answered[usize::from(holds(look))];
        state.map_or(UNKNOWN, |state| self.stored(state, symbol))
    }

    #[inline(always)]
    fn stored_or_new(&mut self, state: StateId, reading: &mut Reading<'_, '_>) -> Transition {
        match self.stored(state, reading.symbol) {
            UNKNOWN => self.compute_transition(state, reading),
            known => known,
        }
    }

    #[inline(always)]
    pub(super) fn stored(&self, state: StateId, symbol: Symbol) -> Transition {
        self.stored_in_row(self.row(state), symbol)
    }

    #[inline(always)]
    pub(super) fn stored_in_row(&self, row: Row, symbol: Symbol) -> Transition {
        look_up(&self.transitions, row, symbol)
            .unwrap_or_else(|| self.stored_sparse(self.state_at(row), symbol))
    }

    #[inline(never)]
    fn stored_sparse(&self, state: StateId, symbol: Symbol) -> Transition {
        self.sparse.get(&(state, symbol)).map_or(UNKNOWN, |&(next, flags)| self.to(next, flags))
    }

    #[inline(always)]
    fn dense_index(&self, state: StateId, symbol: Symbol) -> Option<usize> {
        let index = self.row(state) as usize + symbol as usize;
        ((symbol as usize) < MOST_COLUMNS && index < self.transitions.len()).then_some(index)
    }

    /// `next` is a state, or a question if the flags say so.
    fn to(&self, next: u32, flags: Flags) -> Transition {
        Transition {
            next: if flags.has_any(Flags::DEFERRED) { next } else { self.row(next) },
            flags,
        }
    }

    #[cold]
    fn add_answer(&mut self, state: StateId, question: usize, answer: bool) -> StateId {
        let state = self.states[state as usize].with_answer(self.deferred[question].look, answer);
        let id = self.intern(state);
        *self.deferred[question].answered[usize::from(answer)].insert(id)
    }

    #[cold]
    fn compute_transition(&mut self, id: StateId, reading: &mut Reading<'_, '_>) -> Transition {
        debug_assert!(reading.symbol != UNLISTED, "that column must stay unknown");
        debug_assert!((reading.symbol as usize).min(MOST_COLUMNS - 1) < 1 << self.shift);
        let followed = self.states[id as usize].follow(self.direction, &mut self.closure, reading);
        let (next, flags) = match followed {
            Ok((None, flags)) => match self.resumption(id, flags, reading) {
                Some(next) => (next, flags.with(Flags::RESUMES)),
                None => (0, flags.with(Flags::FINAL)),
            },
            Ok((Some(state), flags)) => (self.intern(state), flags),
            Err(look) => {
                self.deferred.push(DeferredLook { look, answered: [None; 2] });
                (self.deferred.len() as u32 - 1, Flags::DEFERRED)
            }
        };
        let transition = self.to(next, flags);
        if let Some(index) = self.dense_index(id, reading.symbol) {
            self.transitions[index] = transition;
        } else {
            self.sparse.insert((id, reading.symbol), (next, flags));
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
        let is_special = flags.has_any(Flags::MATCH.with(Flags::DEAD).with(Flags::DEFERRED));
        (!is_special).then(|| self.state_at(next))
    }
}
