//! The immutable part of the DFA, and the test for which programs it can run.

use std::sync::OnceLock;

use ucd_syntax::Level;
use ucd_syntax::tree::{ClassId, Direction, Expr, Look};

use super::context::Needs;
use crate::collections::sort_and_dedup;
use crate::program::{Instruction, Program, compile_reverse};

/// The highest count of a loop that the DFA accepts. A higher one would need a new state at nearly
/// every character.
const HIGHEST_COUNT: u32 = 4096;

/// What the DFA knows about a pattern before it has read any text.
pub(crate) struct Dfa {
    /// The level of the characters that the DFA reads.
    pub(crate) level: Level,
    /// The scalars of the program's `Char` instructions, sorted.
    pub(super) literals: Vec<u32>,
    /// What the assertions need to know about the characters before and after a position.
    pub(super) needs_before: Needs,
    pub(super) needs_after: Needs,
    /// Whether a match can only end where the text does, so that the search reads backwards from
    /// there.
    pub(crate) is_anchored_at_end: bool,
    /// The most bytes that a [`Cache`](super::Cache) may use.
    pub(crate) capacity: usize,
    /// The tree, kept to compile the reverse program on demand. Most searches never need that.
    root: Expr,
    reverse_program: OnceLock<Option<Program>>,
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

    /// Creates the DFA for `program`, which was compiled from `root` and passes
    /// [`can_run`](Self::can_run).
    pub(crate) fn new(root: Expr, program: &Program, level: Level, capacity: usize) -> Self {
        debug_assert!(Self::can_run(program, level));
        let literal =
            |it: &Instruction| if let Instruction::Char(c) = *it { Some(c.into()) } else { None };
        let mut literals = Vec::from_iter(program.instructions.iter().filter_map(literal));
        sort_and_dedup(&mut literals);
        Self {
            level,
            literals,
            needs_before: Needs::of(program, Direction::Backward),
            needs_after: Needs::of(program, Direction::Forward),
            is_anchored_at_end: root.is_anchored_at_end() && !root.is_anchored_at_start(),
            capacity,
            root,
            reverse_program: OnceLock::new(),
        }
    }

    pub(super) fn reverse_program(&self, forward: &Program) -> Option<&Program> {
        self.reverse_program.get_or_init(|| compile_reverse(&self.root, forward)).as_ref()
    }
}
