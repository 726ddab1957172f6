//! A compiled program, and how it reads one character.

use std::sync::Arc;

use ucd_syntax::tree::{ClassId, Step};

use super::{Branch, ClassTest, Control, Instruction, Pc, Registers, Scope};
use crate::Hook;
use crate::text::utf8::{char_at, char_before};
use crate::text::{ByteSet, Haystack};

#[derive(Default)]
pub(crate) struct Program {
    pub(crate) instructions: Vec<Instruction>,
    /// The branches of every [`Choice`], each choice's together.
    pub(crate) branches: Vec<Branch>,
    /// For a choice with many branches, the first that each byte allows, or else their number.
    pub(crate) dispatch: Vec<[u16; 256]>,
    /// At the index of each [`ClassId`].
    pub(crate) classes: Arc<[ClassTest]>,
    /// The slots begin with two for each group. The next one holds the latest call, and the rest are
    /// registers.
    pub(crate) capture_slots: usize,
    pub(crate) slots: usize,
    /// Where the copy of each called group begins, by number.
    pub(crate) subroutines: Vec<Pc>,
    /// In a [union](Self::union), where each member begins.
    pub(crate) members: Vec<Pc>,
    /// How deeply the loops whose iterations can be empty are nested.
    pub(crate) empty_loop_depth: usize,
    /// The states of the NFA: one for each instruction, and one for each count that a loop can reach.
    pub(crate) states: usize,
    /// For each instruction, the index of its scope. Empty in a pattern that is linear.
    pub(crate) scope_of: Vec<u32>,
    pub(crate) scopes: Vec<Scope>,
    /// Whether any class is one of bytes, so that a matcher can stand inside a scalar.
    pub(crate) splits_scalars: bool,
    /// Whether the program is for text that is read from right to left.
    pub(crate) is_reversed: bool,
    /// Whether reading it from right to left would accept other texts, as for Java's `(?:^|a){2}`.
    pub(crate) is_irreversible: bool,
    /// Whether a loop can go round without consuming anything, which only threads can run.
    pub(crate) has_empty_cycle: bool,
    /// Those of the [`Control`] instructions, if it may have any.
    pub(crate) registers: Option<Registers>,
    pub(crate) hook: Option<Hook>,
}

impl Program {
    /// The name of the mark, as `slots` has it.
    #[inline]
    pub(crate) fn mark_in(&self, slots: &[usize]) -> Option<&Arc<str>> {
        let pc = Pc::try_from(*slots.get(self.registers?.mark as usize)?).ok()?;
        match self.control_at(pc)? {
            Control::Mark { name, .. } => Some(name),
            _ => None,
        }
    }

    pub(crate) fn control_at(&self, pc: Pc) -> Option<&Control> {
        match self.instructions.get(pc as usize)? {
            Instruction::Control(control) => Some(control),
            _ => None,
        }
    }

    #[inline(always)]
    pub(crate) fn class(&self, class: ClassId) -> &ClassTest {
        &self.classes[class.index()]
    }

    /// The end of the character that starts at `at`, if `step` takes it.
    #[inline(always)]
    pub(crate) fn step(&self, step: Step, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        match step {
            Step::Char(c) if c.is_ascii() => (haystack.byte(at) == Some(c as u8)).then_some(at + 1),
            Step::Char(c) => (char_at(haystack.text, at) == Some(c)).then(|| at + c.len_utf8()),
            Step::Class(class) => self.class(class).step(haystack, at),
        }
    }

    /// The start of the character that ends at `at`, if `step` takes it.
    #[inline]
    pub(crate) fn step_back(
        &self,
        step: Step,
        haystack: &mut Haystack<'_>,
        at: usize,
    ) -> Option<usize> {
        match step {
            Step::Char(c) => (char_before(haystack.text, at) == Some(c)).then(|| at - c.len_utf8()),
            Step::Class(class) => self.class(class).step_back(haystack, at),
        }
    }

    /// The bytes that begin the characters which `step` takes.
    pub(crate) fn first_bytes(&self, step: Step) -> ByteSet {
        match step {
            Step::Char(c) => ByteSet::of(&c.encode_utf8(&mut [0; 4]).as_bytes()[..1]),
            Step::Class(class) => self.class(class).first_bytes,
        }
    }

    /// Returns the union of the [`first_bytes`](Self::first_bytes) of `steps`.
    pub(crate) fn first_bytes_of_any(&self, steps: &[Step]) -> ByteSet {
        steps.iter().fold(ByteSet::default(), |bytes, &step| bytes.union(self.first_bytes(step)))
    }

    /// Returns whether every jump and class is in range, so that no hole was left unfilled, and no
    /// path runs past the last instruction.
    pub(super) fn is_well_formed(&self) -> bool {
        use Instruction::*;
        let exists = |pc: Pc| (pc as usize) < self.instructions.len();
        let is_in_range = |instruction: &Instruction| match *instruction {
            Jump(pc) | Unless(_, pc) | EndIteration { exit: pc, .. } => exists(pc),
            EnterAtomic { ahead: pc, .. } | Cut { entry: pc, .. } => exists(pc),
            Choice(choice) => choice.range().end <= self.branches.len(),
            Class(class) | ClassBefore(class) => class.index() < self.classes.len(),
            Loop(ref repeat) => repeat.class.index() < self.classes.len(),
            Call(number) => number < self.subroutines.len(),
            _ => true,
        };
        self.instructions.iter().all(is_in_range)
            && self.branches.iter().all(|branch| exists(branch.target))
            && matches!(self.instructions.last(), Some(Match | Return | Jump(_) | Choice(_)))
            && [0, self.instructions.len()].contains(&self.scope_of.len())
    }
}
