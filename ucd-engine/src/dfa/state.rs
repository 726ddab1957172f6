//! A state of the DFA, and how the next one is worked out from it.
//!
//! Threads are in order of preference, and an earlier start is always preferred, so the threads that
//! began earliest are at the front of a state. It records how many they are. When a transition leaves
//! no earlier thread alive it is [`FRESH`](Flags::FRESH), and the scan notes the position. If one of the
//! oldest threads then wins, that position is the start of the match.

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
    /// That of the character just read.
    pub(super) context: ContextId,
    threads: Vec<Thread>,
    /// How many of them began at the last `FRESH` character.
    oldest: usize,
    /// What the text has answered at this position.
    answers: Vec<(Look, bool)>,
    /// In a set, the members that matched in front of the character just read.
    pub(super) matched: Box<[u32]>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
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

impl State {
    /// The state in which a search begins, after a character with this context.
    pub(super) fn start(context: ContextId, phase: Phase) -> Self {
        let threads = if phase == Phase::Seeking { Vec::new() } else { vec![Thread::START] };
        let oldest = threads.len();
        Self { phase, context, threads, oldest, ..Self::default() }
    }

    /// The same state, once the text has said whether `look` holds.
    pub(super) fn with_answer(&self, look: Look, answer: bool) -> Self {
        debug_assert!(self.answers.iter().all(|(asked, _)| *asked != look));
        let mut state = self.clone();
        state.answers.push((look, answer));
        state
    }

    pub(super) fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.threads[..]) + size_of_val(&self.matched[..])
    }

    /// Runs the closure. It gives the next state unless the search is over, or else the first
    /// assertion that the neighbours do not settle.
    pub(super) fn follow(
        &self,
        direction: Direction,
        closure: &mut Closure,
        reading: &mut Reading<'_, '_>,
    ) -> Result<(Option<Self>, Flags), Look> {
        let Reading { program, alphabet, symbol, level, .. } = *reading;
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
            question: None,
            threads: Vec::new(),
            matches: Vec::new(),
        };
        closure.begin_round(program);
        let mut run = |threads: &[Thread], step: &mut Stepper<'_, '_, '_>| {
            threads.iter().any(|&thread| closure.follow(program, thread, step))
        };
        let (mut phase, mut flags) = (self.phase, Flags::NONE);
        let oldest_won = run(&self.threads[..self.oldest], &mut step);
        let mut oldest = step.threads.len();
        if oldest_won {
            phase = Phase::Oldest;
        } else if run(&self.threads[self.oldest..], &mut step) {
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
