//! A lazy DFA over characters, which finds where a match lies with one table lookup for each.
//!
//! A *state* is a list of [threads](crate::threads). Running the closure on it at some character gives
//! the next state, and that is stored in a [`table`], to be looked up whenever the same state meets the
//! same kind of character. Only the states that a text reaches are ever built.
//!
//! It differs from a DFA over bytes, such as that of regex-automata, in three ways.
//!
//! - **It reads whole characters**, of any level, and each stands for a *symbol*: all the
//!   characters that the pattern cannot tell apart ([`alphabet`]). So `\p{L}{100}` has a hundred
//!   states, where bytes would need tens of thousands, and cluster level is the same machine.
//! - **It runs assertions.** Most depend only on the characters on either side, so a state holds what
//!   matters of the one behind it, and the symbol says the rest ([`context`]). Where that is not
//!   enough, as for `\b` in `can't`, the table holds a *question*, which is put to the text.
//! - **It mostly knows where a match began.** A state records which of its threads are the oldest,
//!   and a transition says when all earlier threads have died ([`state`]). Only when a younger thread
//!   wins is the mirrored program run backwards from the end.
//!
//! [`scan`] drives it to one match, [`batch`] through many, and [`collect`] through the patterns
//! of a set.
//!
//! Its memory is bounded. When that is full the tables are emptied, and if they filled too fast to have
//! been of use, the search is handed to the backtracker.

mod alphabet;
mod batch;
mod collect;
mod context;
mod flags;
mod scan;
mod state;
mod table;

use std::sync::OnceLock;

use ucd_syntax::Level;
use ucd_syntax::tree::{ClassId, Direction, Expr, Look};

use self::alphabet::Alphabet;
pub(crate) use self::batch::Batches;
use self::batch::Spans;
use self::context::Needs;
pub(crate) use self::scan::{Outcome, Scan};
use self::table::Table;
use crate::program::{Instruction, Program, compile_mirror};

/// A loop that counts higher than this would make a new state at nearly every character.
const HIGHEST_COUNT: u32 = 4096;

/// The part of its capacity that the full rows of one direction may take.
const DENSE_SHARE: usize = 4;

/// What the DFA knows of a pattern before it has read any text.
#[derive(Debug)]
pub(crate) struct Dfa {
    pub(crate) level: Level,
    /// The scalars that the program names, sorted.
    literals: Vec<char>,
    /// What its assertions ask of the characters before and after a position.
    needs_before: Needs,
    needs_after: Needs,
    /// Whether a match can only end where the text does, so that it is best sought from there.
    pub(crate) is_anchored_at_end: bool,
    /// The most bytes that a [`Cache`] may hold.
    pub(crate) capacity: usize,
    /// Kept to compile the mirror from, which most searches never need.
    root: Expr,
    mirror: OnceLock<Option<Program>>,
}

/// What it has learnt from the texts that one thread has searched.
#[derive(Debug)]
pub(crate) struct Cache {
    alphabet: Alphabet,
    forward: Table,
    backward: Table,
    spans: Spans,
    /// The bytes that have been read since the tables were last emptied.
    bytes_read: usize,
    /// After it has given up, how many bytes another matcher is to search before it tries again.
    pub(crate) rest: usize,
}

impl Dfa {
    /// Whether `program` is regular, and reads only characters of `level`.
    pub(crate) fn can_run(program: &Program, level: Level) -> bool {
        let fits = |class: ClassId| {
            class.level() == level || level == Level::Byte && program.class(class).is_bytewise
        };
        !program.lacks_mirror
            && program.instructions.iter().all(|instruction| match *instruction {
                Instruction::Char(c) => {
                    level == Level::Scalar || level == Level::Byte && c.is_ascii()
                }
                Instruction::Class(class)
                | Instruction::Look(
                    Look::Neighbor { class, .. }
                    | Look::SimpleWord { word: class, .. }
                    | Look::WordWithMarks { word: class, .. },
                ) => fits(class),
                Instruction::Look(
                    Look::LineStart(ends) | Look::LineEnd(ends) | Look::LastLineEnd(ends),
                ) => level != Level::Byte || fits(ends.scalars),
                Instruction::Loop(ref repeat) => {
                    fits(repeat.class) && repeat.max.unwrap_or(repeat.min) <= HIGHEST_COUNT
                }
                Instruction::Look(_)
                | Instruction::Choice(_)
                | Instruction::Jump(_)
                | Instruction::Save(_)
                | Instruction::Unset(_)
                | Instruction::Fail
                | Instruction::ResetStart
                | Instruction::BeginIteration(_)
                | Instruction::EndIteration { .. }
                | Instruction::Match => true,
                _ => false,
            })
    }

    /// The level at which to read for `program`, whose matches start at `level` and have at least
    /// `shortest` characters. If they are all ASCII, the rest of the text need not be decoded.
    pub(crate) fn quickest_level(program: &Program, level: Level, shortest: usize) -> Level {
        let segments = |it: &Instruction| {
            matches!(it, Instruction::Look(Look::Boundary { .. } | Look::NotInsideCluster))
        };
        let is_ascii =
            level == Level::Scalar && shortest > 0 && Self::can_run(program, Level::Byte);
        if is_ascii && !program.instructions.iter().any(segments) { Level::Byte } else { level }
    }

    /// `program` was compiled from `root`, and is one that it [can run](Self::can_run).
    pub(crate) fn new(root: Expr, program: &Program, level: Level, capacity: usize) -> Self {
        let literal =
            |it: &Instruction| if let Instruction::Char(c) = *it { Some(c) } else { None };
        let mut literals = Vec::from_iter(program.instructions.iter().filter_map(literal));
        literals.sort_unstable();
        literals.dedup();
        Self {
            level,
            literals,
            needs_before: Needs::of(program, Direction::Backward),
            needs_after: Needs::of(program, Direction::Forward),
            is_anchored_at_end: root.is_anchored_at_end() && !root.is_anchored_at_start(),
            capacity,
            root,
            mirror: OnceLock::new(),
        }
    }

    fn mirror(&self, forward: &Program) -> Option<&Program> {
        self.mirror.get_or_init(|| compile_mirror(&self.root, forward)).as_ref()
    }
}

impl Cache {
    #[cold]
    pub(crate) fn new(dfa: &Dfa) -> Self {
        Self {
            alphabet: Alphabet::new(dfa),
            forward: Table::new(Direction::Forward, dfa.capacity / DENSE_SHARE),
            backward: Table::new(Direction::Backward, dfa.capacity / DENSE_SHARE),
            spans: Spans::default(),
            bytes_read: 0,
            rest: 0,
        }
    }

    fn bytes(&self) -> usize {
        self.alphabet.bytes() + self.forward.bytes() + self.backward.bytes()
    }
}
