//! A compiled program, and how it reads one character.

use std::sync::Arc;

use ucd_syntax::tree::{ClassId, Step};

use super::{Branch, ClassTest, Control, Instruction, Loop, Pc, Registers, Scope};
use crate::Hook;
use crate::text::utf8::{char_at, char_before};
use crate::text::{ByteSet, Haystack};

/// A compiled pattern: its instructions, and the tables that they refer to.
#[derive(Default)]
pub(crate) struct Program {
    pub(crate) instructions: Vec<Instruction>,
    /// The branches of all choices. Those of one choice are contiguous.
    pub(crate) branches: Vec<Branch>,
    /// For each choice with many branches: by next byte, how many leading branches to skip.
    pub(crate) dispatch: Vec<[u16; 256]>,
    /// The classes, indexed by [`ClassId`].
    pub(crate) classes: Vec<Arc<ClassTest>>,
    /// The number of slots for groups: a start and an end for each, beginning with group 0. The
    /// slot after them points to the current call, and the rest are registers.
    pub(crate) capture_slots: usize,
    /// The total number of slots.
    pub(crate) slots: usize,
    /// By group number, where the subroutine for each called group begins.
    pub(crate) subroutines: Vec<Pc>,
    /// By group number, whether a capture that is made inside a call stays after it.
    pub(crate) outlive_calls: Vec<bool>,
    /// In a [union](Self::union), where each member begins.
    pub(crate) members: Vec<Pc>,
    /// How deeply the loops whose iterations can be empty are nested.
    pub(crate) empty_loop_depth: usize,
    /// The number of NFA states: one for each instruction, and one for each count that a loop can
    /// reach.
    pub(crate) states: usize,
    /// For each instruction, its index in `scopes`. Empty if the pattern is linear.
    pub(crate) scope_of: Vec<u32>,
    pub(crate) scopes: Vec<Scope>,
    /// Whether any class matches single bytes, so that a matcher can stop inside a scalar.
    pub(crate) splits_scalars: bool,
    /// Whether this is a reverse program, which reads the text from right to left.
    pub(crate) is_reversed: bool,
    /// Whether the reverse program would accept other texts, as for Java's `(?:^|a){2}`.
    pub(crate) is_irreversible: bool,
    /// Whether a loop can repeat without consuming anything. The backtracker cannot run that.
    pub(crate) has_empty_cycle: bool,
    /// The registers of the [`Control`] instructions, if the program may have any.
    pub(crate) registers: Option<Registers>,
    pub(crate) hook: Option<Hook>,
}

impl Program {
    /// Returns the name of the latest `(*MARK)` that `slots` records.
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

    /// Returns the end of the character that starts at `at`, if `step` matches it.
    #[inline(always)]
    pub(crate) fn step(&self, step: Step, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        match step {
            Step::Char(c) if c.is_ascii() => (haystack.byte(at) == Some(c as u8)).then_some(at + 1),
            Step::Char(c) => (char_at(haystack.text, at) == Some(c)).then(|| at + c.len_utf8()),
            Step::Class(class) => self.class(class).step(haystack, at),
        }
    }

    /// Returns the start of the character that ends at `at`, if `step` matches it.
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

    /// Returns the bytes that a character matched by `step` can begin with.
    #[inline]
    pub(crate) fn first_bytes(&self, step: Step) -> ByteSet {
        match step {
            Step::Char(c) if c.is_ascii() => ByteSet::of(&[c as u8]),
            Step::Char(c) => ByteSet::of(&c.encode_utf8(&mut [0; 4]).as_bytes()[..1]),
            Step::Class(class) => self.class(class).first_bytes,
        }
    }

    /// Returns the bytes that the program holds, without the classes, which programs share.
    pub(crate) fn own_bytes(&self) -> usize {
        let boxed = |instruction: &Instruction| match instruction {
            Instruction::Loop(_) => size_of::<Loop>(),
            Instruction::StepBack(_) | Instruction::Unless(..) | Instruction::Control(_) => {
                size_of::<Control>()
            }
            _ => 0,
        };
        size_of_val(&self.instructions[..])
            + self.instructions.iter().map(boxed).sum::<usize>()
            + size_of_val(&self.branches[..])
            + size_of_val(&self.dispatch[..])
            + size_of_val(&self.scope_of[..])
    }

    /// Frees the room that the lists have left for growth.
    pub(super) fn shrink_to_fit(&mut self) {
        self.instructions.shrink_to_fit();
        self.branches.shrink_to_fit();
        self.dispatch.shrink_to_fit();
        self.scope_of.shrink_to_fit();
        self.scopes.shrink_to_fit();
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
