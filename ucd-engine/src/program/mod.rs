//! The instructions that every matcher runs.
//!
//! A program is a Thompson NFA, written as code for a backtracking machine. Each instruction goes on
//! to the next unless it says otherwise. `(a|bc)\d+` becomes:
//!
//! ```text
//! 0 Save(2)     2 Char(a)    4 Char(b)    6 Save(3)              8 Match
//! 1 Choice 2,4  3 Jump(6)    5 Char(c)    7 Loop(\d, 1 or more)
//! ```
//!
//! A counted group is written out as many times as it can repeat. A counted class is one `Loop`
//! whatever its count, since a matcher can keep that number beside its place in the program.

mod class_test;
mod compile;
mod control;
mod guards;
mod look;
mod union;

use std::ops::Range;
use std::sync::Arc;

pub(crate) use class_test::ClassTest;
pub(crate) use compile::{compile, compile_mirror};
pub(crate) use control::{Catch, Control, Registers};
use ucd_syntax::tree::{Backreference, ClassId, Look, StateTest, Step};
use ucd_syntax::{Greed, Level};

use crate::Hook;
use crate::text::utf8::{char_at, char_before};
use crate::text::{ByteSet, Haystack};

/// The index of an instruction.
pub(crate) type Pc = u32;
/// The index of a place that holds a position: a group's start or end, or a register of the program.
pub(crate) type Slot = u32;

/// The value of a slot that holds nothing.
pub(crate) const UNSET: usize = usize::MAX;

#[derive(Debug, Default)]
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
    pub(crate) is_mirrored: bool,
    /// Whether reading it from right to left would accept other texts, as for Java's `(?:^|a){2}`.
    pub(crate) lacks_mirror: bool,
    /// Whether a loop can go round without consuming anything, which only threads can run.
    pub(crate) has_empty_cycle: bool,
    /// Those of the [`Control`] instructions, if it may have any.
    pub(crate) registers: Option<Registers>,
    pub(crate) hook: Option<Hook>,
}

#[derive(Debug)]
pub(crate) enum Instruction {
    Char(char),
    Class(ClassId),
    Loop(Box<Loop>),
    Look(Look),
    Choice(Choice),
    Jump(Pc),
    /// Records the position for the caller alone.
    Save(Slot),
    /// Empties a slot.
    Unset(Slot),
    /// `\K`
    ResetStart,
    /// Puts the position in a register, at the start of an iteration that can be empty.
    BeginIteration(Slot),
    /// Leaves the loop if the iteration was empty.
    EndIteration {
        register: Slot,
        exit: Pc,
    },
    Fail,
    Match,

    // The rest is only for the backtracker.
    CharBefore(char),
    ClassBefore(ClassId),
    StepBack(Box<StepBack>),
    /// Puts the position in a register.
    Mark(Slot),
    /// Fails unless the position is the one in a register.
    AtMark(Slot),
    /// Sets both ends of a group that the pattern reads, from a register and the position.
    Close {
        register: Slot,
        start: Slot,
    },
    /// Begins an atomic group, a lookaround or a condition. It puts the height of the stack in
    /// `register`, and the position in the register after that.
    EnterAtomic {
        register: Slot,
        /// The first instruction that must succeed on the text in front of this position. That is the
        /// body of `(?=a)b` or `(?>a)b`, and the `b` of `(?!a)b` or `(?<=a)b`.
        ahead: Pc,
    },
    /// Drops the choices made since the `EnterAtomic` at `entry`.
    Cut {
        register: Slot,
        entry: Pc,
    },
    /// Returns to the position of an `EnterAtomic`.
    Rewind(Slot),
    Backreference(Arc<Backreference>),
    BackreferenceBefore(Arc<Backreference>),
    /// Jumps unless a condition holds.
    Unless(Box<StateTest>, Pc),
    Call(usize),
    Return,
    /// Fails unless the text since the position in a register is a script run.
    ScriptRun(Slot, Level),
    Control(Box<Control>),
}

/// Tries some branches in order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Choice {
    /// Where they start in [`Program::branches`].
    pub(crate) first: u32,
    pub(crate) end: u32,
    /// Its table in [`Program::dispatch`], counted from 1.
    pub(crate) dispatch: Option<std::num::NonZeroU32>,
}

impl Choice {
    #[inline(always)]
    pub(crate) fn range(self) -> Range<usize> {
        self.first as usize..self.end as usize
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Branch {
    /// The bytes at which it can succeed.
    pub(crate) guard: ByteSet,
    pub(crate) target: Pc,
    /// Whether a later branch's guard shares a byte with this one's.
    pub(crate) has_rival: bool,
}

/// A repetition of one class.
#[derive(Clone, Debug)]
pub(crate) struct Loop {
    pub(crate) class: ClassId,
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
    pub(crate) greed: Greed,
    /// Whether it is possessive, or matches just as if it were.
    pub(crate) never_yields: bool,
    /// The bytes at which the next instruction can succeed.
    pub(crate) guard: ByteSet,
    /// Whether an attempt that began with this loop and failed rules out every start inside the text
    /// that the loop took, as for `\w+@`. With an upper bound, that is so only if it fell short of the lower.
    pub(crate) covers_starts: bool,
}

/// Moves back over `min` characters, and on each failure over one more, up to `max`.
#[derive(Debug)]
pub(crate) struct StepBack {
    pub(crate) over: Over,
    /// Whether it moves back as far as it may at once, and then forward on each failure.
    pub(crate) furthest_first: bool,
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
}

/// What a [`StepBack`] moves over.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Over {
    /// Anything, to find where a lookbehind that is read forwards could start.
    Any(Level),
    /// Members of a class: a [`Loop`] in a lookbehind that is read backwards.
    Class(ClassId),
}

/// The registers, other than the position, on which the fate of an instruction depends.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Scope {
    /// None: it is in the pattern itself, or directly in an atomic group or a lookaround.
    Whole,
    /// It is in a lookbehind that must end at the position in this register.
    Lookbehind(Slot),
    /// It is in an iteration that can be empty, which began at the position in `register`.
    Iteration { register: Slot, outer: u32 },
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
            Step::Char(c) => ByteSet::first_bytes([c..=c]),
            Step::Class(class) => self.class(class).first_bytes,
        }
    }
}
