//! The immutable part of the DFA, and the test for which programs it can run.

use std::sync::OnceLock;

use ucd_syntax::Level;
use ucd_syntax::tree::{ClassId, Look};

use crate::program::{Instruction, Program};

/// The highest count of a loop that the DFA accepts. A higher one would need a new state at nearly
/// every character.
const HIGHEST_COUNT: u32 = 4096;

/// What the DFA knows about a pattern before it has read any text.
pub(crate) struct Dfa {
    /// The level of the characters that the DFA reads.
    pub(crate) level: Level,
    /// Whether a match can only end where the text does, so that the search reads backwards from
    /// there.
    pub(crate) is_anchored_at_end: bool,
    /// The most bytes that a [`Cache`](super::Cache) may use.
    pub(crate) capacity: usize,
    /// It is built on demand, since most searches never need it.
    reverse_program: OnceLock<Box<Program>>,
}

impl Dfa {
    /// Returns whether `program` is regular, and reads only characters of `level`.
    pub(crate) fn can_run(program: &Program, level: Level) -> bool {
        let fits = |class: ClassId| {
            class.level() == level || level == Level::Byte && program.class(class).is_bytewise
        };
        !program.is_irreversible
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

    /// Returns the level at which the DFA reads `program` fastest.
    ///
    /// Matches start at `level`, and have at least `shortest` characters. If every match is
    /// non-empty ASCII, the DFA can read bytes, and need not decode the rest of the text.
    pub(crate) fn quickest_level(program: &Program, level: Level, shortest: usize) -> Level {
        let segments = |it: &Instruction| {
            matches!(it, Instruction::Look(Look::Boundary { .. } | Look::NotInsideCluster))
        };
        let is_ascii =
            level == Level::Scalar && shortest > 0 && Self::can_run(program, Level::Byte);
        if is_ascii && !program.instructions.iter().any(segments) { Level::Byte } else { level }
    }

    /// Creates a DFA that reads characters of `level`.
    pub(crate) fn new(level: Level, capacity: usize) -> Self {
        Self { level, is_anchored_at_end: false, capacity, reverse_program: OnceLock::new() }
    }

    /// Returns the most bytes that running `program` takes besides the cache: its reverse, and the
    /// visited sets of the closure for both.
    pub(crate) fn working_bytes(program: &Program) -> usize {
        let visited =
            program.instructions.len() * (program.empty_loop_depth + 4) * size_of::<u32>();
        (program.own_bytes() + visited) * 2
    }

    pub(super) fn reverse_program(&self, forward: &Program) -> &Program {
        self.reverse_program.get_or_init(|| Box::new(forward.reversed()))
    }
}
