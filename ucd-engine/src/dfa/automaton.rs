//! The part of the DFA that all threads share, and the test for which programs it can run.

use std::sync::OnceLock;

use ucd_syntax::Level;
use ucd_syntax::tree::{ClassId, Direction, Expr, Look};

use super::context::Needs;
use crate::collections::sort_and_dedup;
use crate::program::{Instruction, Program, compile_reverse};

/// A loop that counts higher than this would make a new state at nearly every character.
const HIGHEST_COUNT: u32 = 4096;

/// What the DFA knows of a pattern before it has read any text.
pub(crate) struct Dfa {
    pub(crate) level: Level,
    /// The scalars that the program names, sorted.
    pub(super) literals: Vec<u32>,
    /// What its assertions ask of the characters before and after a position.
    pub(super) needs_before: Needs,
    pub(super) needs_after: Needs,
    /// Whether a match can only end where the text does, so that it is best sought from there.
    pub(crate) is_anchored_at_end: bool,
    /// The most bytes that a [`Cache`] may hold.
    pub(crate) capacity: usize,
    /// Kept to compile the mirror from, which most searches never need.
    root: Expr,
    reverse_program: OnceLock<Option<Program>>,
}

impl Dfa {
    /// Whether `program` is regular, and reads only characters of `level`.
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
