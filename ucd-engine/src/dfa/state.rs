//! A state of the DFA, and how the next state is computed from it.
//!
//! Threads are in order of preference, and an earlier start is always preferred, so the threads
//! that began earliest are at the front of a state. The state records how many they are. When a
//! transition leaves no earlier thread alive it is [`FRESH`](Flags::FRESH), and the scan notes the
//! position. If one of the oldest threads then wins, that position is the start of the match.

use ucd_syntax::Level;
use ucd_syntax::tree::{Direction, Look, Step};

use super::alphabet::{Alphabet, ContextId, Symbol};
use super::context::Neighbors;
use super::flags::Flags;
use crate::collections::sort_and_dedup;
use crate::program::{Pc, Program};
use crate::text::Haystack;
use crate::threads::{Closure, Follower, Thread};

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct State {
    phase: Phase,
    /// The context of the character just read.
    pub(super) context: ContextId,
    /// The live threads, before their closure is taken, since that depends on the next character.
    threads: Vec<Thread>,
    /// How many of the first threads began at the last `FRESH` character.
    oldest: usize,
    /// The results of the deferred assertions that have been evaluated at this position.
    answers: Vec<(Look, bool)>,
    /// In a set, the members whose match ended before the character just read.
    pub(super) matched: Box<[u32]>,
}

/// Whether new threads still start, and which thread has the best match so far.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) enum Phase {
    /// Nothing has matched, so a new thread starts at each character.
    #[default]
    Seeking,
    /// No new thread starts. The search is anchored, or an oldest thread has the best match so far.
    Oldest,
    /// No new thread starts, and a younger thread has the best match so far.
    Younger,
    /// The program is a set, and every match is wanted. Unless it is anchored, new threads keep starting.
    Collecting { anchored: bool },
}

/// One character of the text, and the position at which the DFA stands to read it.
pub(super) struct Reading<'a, 't> {
    pub(super) program: &'a Program,
    pub(super) alphabet: &'a Alphabet,
    pub(super) haystack: &'a mut Haystack<'t>,
    pub(super) level: Level,
    pub(super) at: usize,
    pub(super) symbol: Symbol,
    /// Where the character starts, or `None` at the edge of the text.
    pub(super) start: Option<usize>,
}

impl State {
    /// Returns the start state for a search that begins after a character with this context.
    pub(super) fn start(context: ContextId, phase: Phase) -> Self {
        let threads = if phase == Phase::Seeking { Vec::new() } else { vec![Thread::START] };
        let oldest = threads.len();
        Self { phase, context, threads, oldest, ..Self::default() }
    }

    /// Returns a copy of this state that knows whether `look` holds.
    pub(super) fn with_answer(&self, look: Look, answer: bool) -> Self {
        debug_assert!(self.answers.iter().all(|(asked, _)| *asked != look));
        let mut state = self.clone();
        state.answers.push((look, answer));
        state
    }

    pub(super) fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.threads[..]) + size_of_val(&self.matched[..])
    }

    /// Computes the transition on one character: the next state, or `None` if the search is over.
    ///
    /// Returns `Err` with the first assertion that has to be deferred, if there is one.
    pub(super) fn follow(
        &self,
        direction: Direction,
        closure: &mut Closure,
        reading: &mut Reading<'_, '_>,
    ) -> Result<(Option<Self>, Flags), Look> {
        let Reading { program, alphabet, symbol, level, .. } = *reading;
        // `behind` and `ahead` follow the direction of reading, and `before` and `after` the text.
        let behind = alphabet.context(self.context);
        let ahead = alphabet.context(alphabet.context_id(symbol, direction));
        let (before, after, side_once_read) = match direction {
            Direction::Forward => (behind, ahead, Direction::Backward),
            Direction::Backward => (ahead, behind, Direction::Forward),
        };
        let is_set = matches!(self.phase, Phase::Collecting { .. });
        let wants_every_match = is_set || direction == Direction::Backward;
        let mut step = Stepper {
            reading,
            neighbors: Neighbors { before, after, level },
            answers: &self.answers,
            wants_every_match,
            deferred: None,
            threads: Vec::new(),
            matches: Vec::new(),
        };
        closure.begin_round(program);
        // Follows some threads, and returns whether one matched. That cuts off all later threads.
        let mut run = |threads: &[Thread], step: &mut Stepper<'_, '_, '_>| {
            threads.iter().any(|&thread| closure.follow(program, thread, step))
        };
        let (mut phase, mut flags) = (self.phase, Flags::NONE);
        // In order of preference: the oldest threads, the younger ones, and one that starts here.
        let oldest_won = run(&self.threads[..self.oldest], &mut step);
        let mut oldest = step.threads.len();
        if oldest_won {
            phase = Phase::Oldest;
        } else if run(&self.threads[self.oldest..], &mut step) {
            phase = Phase::Younger;
        } else if phase == Phase::Seeking {
            // If no earlier thread survived this character, the new ones become the oldest.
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
        let Stepper { deferred, mut threads, matches, reading, .. } = step;
        if let Some(look) = deferred {
            return Err(look);
        }
        flags = flags.with_if(!matches.is_empty(), Flags::MATCH);
        // A set reports its members from the next state, so it needs one even with no threads.
        let mut matched = if is_set { matches } else { Vec::new() };
        for pc in &mut matched {
            *pc = program.member_at(*pc);
        }
        let more_start = matches!(phase, Phase::Seeking | Phase::Collecting { anchored: false });
        if threads.is_empty() && matched.is_empty() && (!more_start || reading.start.is_none()) {
            let flags = flags.with(Flags::DEAD).with_if(phase == Phase::Oldest, Flags::OLDEST_WON);
            return Ok((None, flags));
        }
        if wants_every_match {
            // No match is preferred to another here, so their order would only make more states.
            threads.sort_unstable();
            sort_and_dedup(&mut matched);
            oldest = if is_set { 0 } else { oldest };
        }
        let flags = flags.with_if(threads.is_empty(), Flags::IDLE);
        let context = alphabet.context_id(symbol, side_once_read);
        debug_assert!(oldest <= threads.len());
        let matched = matched.into_boxed_slice();
        Ok((Some(Self { phase, context, threads, oldest, answers: Vec::new(), matched }), flags))
    }
}

/// The DFA's side of the closure, which collects the threads of the next state.
struct Stepper<'s, 'a, 't> {
    reading: &'s mut Reading<'a, 't>,
    neighbors: Neighbors<'s>,
    answers: &'s [(Look, bool)],
    /// True for a set, and when reading backwards, where the last match found is the leftmost.
    wants_every_match: bool,
    /// The first assertion that has to be deferred. If there is one, the other results are
    /// discarded.
    deferred: Option<Look>,
    threads: Vec<Thread>,
    matches: Vec<Pc>,
}

impl Follower for Stepper<'_, '_, '_> {
    fn byte(&self) -> Option<u8> {
        self.reading.haystack.byte(self.reading.start?)
    }

    fn holds(&mut self, look: Look, pc: Pc) -> bool {
        let program = self.reading.program;
        // The result is the same wherever this transition is taken, so this text can stand for all.
        if self.neighbors.decide(look) {
            return program.holds(look, self.reading.haystack, self.reading.at);
        }
        if let Some(&(_, answer)) = self.answers.iter().find(|(asked, _)| *asked == look) {
            return answer;
        }
        // There is no need to defer if the thread would die on this character anyway.
        if self.deferred.is_none() && program.guard_of(pc + 1).allows(self.byte()) {
            self.deferred = Some(look);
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
