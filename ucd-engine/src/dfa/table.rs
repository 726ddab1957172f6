//! Stores the states of the DFA and the transitions between them, each computed when first needed.
//!
//! The first states have a *dense* row, with a column for each symbol, so that one read gives the
//! next row. States created after the room for rows is used up, and symbols beyond the widest row,
//! keep their transitions in a *sparse* hash map.

use std::sync::Arc;

use foldhash::HashMap;
use ucd_syntax::tree::{Direction, Look};

use super::alphabet::{Alphabet, ContextId, FILLER, Symbol, UNLISTED};
use super::flags::Flags;
use super::state::{Phase, Reading, State};
use crate::text::ByteSet;
use crate::threads::Closure;

/// The most columns in a dense row.
const MOST_COLUMNS: usize = 256;

/// An estimate of what a state costs beyond itself: its allocations, and its entries in the lists and maps.
const STATE_OVERHEAD_BYTES: usize = 96;
/// An estimate of what a deferred assertion or a sparse transition costs.
const EXTRA_ENTRY_BYTES: usize = 32;

/// A state's index times the width of a row: the offset of its dense transitions, if it has any. It
/// changes when the rows are widened.
pub(super) type Row = u32;
/// The index of a state. It changes only when the table is cleared.
pub(super) type StateId = u32;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Transition {
    /// The next state, or with [`Flags::DEFERRED`] an index into `Table::deferred`.
    pub(super) next: Row,
    pub(super) flags: Flags,
}

pub(super) const UNKNOWN: Transition = Transition { next: 0, flags: Flags::UNKNOWN };

/// Returns the dense transition from `row` on `symbol`, or `None` if it would be a sparse one.
#[inline(always)]
pub(super) fn look_up(transitions: &[Transition], row: Row, symbol: Symbol) -> Option<Transition> {
    // Slicing by symbol first keeps that addition off the critical path: each row depends on the
    // previous lookup, but the symbol does not.
    let column = transitions.get(symbol as usize..).filter(|_| (symbol as usize) < MOST_COLUMNS)?;
    column.get(row as usize).copied()
}

/// An assertion that one transition depends on, and that the neighboring characters do not decide.
struct DeferredLook {
    look: Look,
    /// For false and for true, the source state with that result added, once it has occurred.
    answered: [Option<StateId>; 2],
}

/// The states and transitions for one direction of reading.
pub(super) struct Table {
    direction: Direction,
    /// A row for each of the first states, and a column for each symbol.
    pub(super) transitions: Vec<Transition>,
    /// The most transitions that the dense rows may have together.
    dense_limit: usize,
    /// The width of a row is two to this power.
    shift: u32,
    /// The transitions that have no place in the dense rows. A list of ten thousand words has a
    /// great many states, and in Chinese a great many symbols, but those that a text reaches last
    /// are seldom used.
    sparse: HashMap<(StateId, Symbol), (StateId, Flags)>,
    states: Vec<Arc<State>>,
    ids: HashMap<Arc<State>, StateId>,
    /// The start states, at index `2 * context`, plus 1 for any phase but `Seeking`.
    starts: Vec<Option<StateId>>,
    deferred: Vec<DeferredLook>,
    /// For each state that loops to itself: the flags of the loop, and the bytes that may leave it.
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

    /// Returns the members of a set that matched on the transition into `row`.
    #[inline(always)]
    pub(super) fn matched(&self, row: Row) -> &[u32] {
        &self.states[self.state_at(row) as usize].matched
    }

    /// Removes every state but `kept`, and returns its new index.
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

    /// Widens the rows if a symbol of `alphabet` has no column, up to [`MOST_COLUMNS`].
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
        // Fewer wide rows may fit. The states that lose theirs recompute their transitions.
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

    /// Returns the start state for a search that begins after a character with this context.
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

    /// Returns the index of `state`, adding it if it is new.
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
        if let Some(index) = self.dense_index(id, FILLER) {
            self.transitions[index] = self.to(id, Flags::NONE);
        }
        id
    }

    /// Returns the transition from `state`, computing it if need be. It is never unknown or
    /// deferred.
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
            // Move to a copy of the state that knows the result, and read the same character again.
            let DeferredLook { look, answered } = self.deferred[transition.next as usize];
            let answer = reading.program.holds(look, reading.haystack, reading.at);
            state = answered[usize::from(answer)]
                .unwrap_or_else(|| self.add_answer(state, transition.next as usize, answer));
        }
    }

    /// Resolves a deferred transition with `holds`, and returns the stored transition for the
    /// result. Unlike [`transition`](Self::transition), this computes nothing.
    #[inline]
    pub(super) fn answer(
        &self,
        deferred: Transition,
        symbol: Symbol,
        holds: impl FnOnce(Look) -> bool,
    ) -> Transition {
        let DeferredLook { look, answered } = self.deferred[deferred.next as usize];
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

    /// Builds a transition. `next` is a state's index, or with [`Flags::DEFERRED`] an assertion's.
    fn to(&self, next: u32, flags: Flags) -> Transition {
        Transition {
            next: if flags.has_any(Flags::DEFERRED) { next } else { self.row(next) },
            flags,
        }
    }

    #[cold]
    fn add_answer(&mut self, state: StateId, deferred: usize, answer: bool) -> StateId {
        let state = self.states[state as usize].with_answer(self.deferred[deferred].look, answer);
        let id = self.intern(state);
        *self.deferred[deferred].answered[usize::from(answer)].insert(id)
    }

    /// Computes and stores the transition from state `id` on the symbol being read.
    #[cold]
    fn compute_transition(&mut self, id: StateId, reading: &mut Reading<'_, '_>) -> Transition {
        debug_assert!(reading.symbol != UNLISTED, "that column must stay unknown");
        debug_assert!((reading.symbol as usize).min(MOST_COLUMNS - 1) < 1 << self.shift);
        let followed = self.states[id as usize].follow(self.direction, &mut self.closure, reading);
        let (next, flags) = match followed {
            // The search is over. For a batch, also store where the next search would go from here.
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

    /// Returns the state that a new search, started here, reaches after this character.
    ///
    /// `flags` are those of a transition that ends the search. Returns `None` unless that search
    /// has a non-empty match with a known start that ends here, and the new search's first
    /// transition is an ordinary one.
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
