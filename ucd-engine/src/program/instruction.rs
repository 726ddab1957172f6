//! The instruction set.

use std::ops::Range;
use std::sync::Arc;

use ucd_syntax::tree::{Backreference, ClassId, EmptyMatch, Look, Retreat, StateTest};
use ucd_syntax::{Callout, Greed, Level};

use crate::text::ByteSet;

/// The index of an instruction.
pub(crate) type Pc = u32;
/// The index of a matcher's variable: the start or end of a group, or a register.
pub(crate) type Slot = u32;

pub(crate) enum Instruction {
    Char(char),
    Class(ClassId),
    Loop(Box<Loop>),
    Look(Look),
    Choice(Choice),
    Jump(Pc),
    /// Stores the position in a slot that only the caller reads. It is skipped if no groups are
    /// wanted.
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

    /// Matches the scalar before the position, and moves back. This and all the instructions below
    /// are only for the backtracker.
    CharBefore(char),
    ClassBefore(ClassId),
    StepBack(Box<StepBack>),
    /// Puts the position in a register.
    Mark(Slot),
    /// Fails unless the position is the one in a register.
    AtMark(Slot),
    /// Sets both ends of a group at once, from a register and the position. It replaces `Save`
    /// where the pattern itself can read the group.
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
        /// The instruction after a lookaround, or else the next one. From there on, what is consumed
        /// belongs to the match.
        past: Pc,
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
    /// Runs the subroutine of the group with this number.
    Call(usize),
    Return,
    /// Fails unless the text since the position in a register is a script run.
    ScriptRun(Slot, Level),
    Control(Box<Control>),
}

/// A choice that tries its branches in order.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    /// The index of its first branch in `Program::branches`.
    pub(crate) first: u32,
    pub(crate) end: u32,
    /// The number of its table in `Program::dispatch`, counted from 1.
    pub(crate) dispatch: Option<std::num::NonZeroU32>,
}

impl Choice {
    #[inline(always)]
    pub(crate) fn range(self) -> Range<usize> {
        self.first as usize..self.end as usize
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Branch {
    /// The branch can succeed only if the next byte is in this set.
    pub(crate) guard: ByteSet,
    pub(crate) target: Pc,
    /// Whether a later branch's guard shares a byte with this one's.
    pub(crate) overlaps_later: bool,
}

impl Branch {
    /// Returns a branch that is tried at every byte, until the guards are computed.
    pub(super) fn unguarded(target: Pc) -> Self {
        Self { guard: ByteSet::ALL, target, overlaps_later: true }
    }
}

/// A repetition of one class.
#[derive(Clone)]
pub(crate) struct Loop {
    pub(crate) class: ClassId,
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
    pub(crate) greed: Greed,
    /// Whether the loop is possessive, or matches exactly as if it were.
    pub(crate) never_yields: bool,
    /// The bytes at which the next instruction can succeed.
    pub(crate) guard: ByteSet,
    /// Whether a failed attempt that began with this loop rules out every start inside the text
    /// that the loop took, as for `\w+@`. With an upper bound, that applies only if the loop fell
    /// short of its lower bound.
    pub(crate) covers_starts: bool,
}

impl Loop {
    /// Returns a loop that no pass has optimized yet.
    pub(super) fn new(class: ClassId, min: u32, max: Option<u32>, greed: Greed) -> Self {
        let never_yields = greed == Greed::Possessive;
        Self { class, min, max, greed, never_yields, guard: ByteSet::ALL, covers_starts: false }
    }

    /// Returns whether the loop simply takes every member that there is.
    #[inline(always)]
    pub(crate) fn is_field(&self) -> bool {
        self.never_yields & self.max.is_none() & !self.covers_starts
    }
}

/// Moves back over `min` characters, and on each failure over one more, up to `max`.
pub(crate) struct StepBack {
    pub(crate) over: Over,
    /// Whether to move back as far as allowed at once, and then forward on each failure.
    pub(crate) furthest_first: bool,
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
}

/// What a [`StepBack`] moves over.
#[derive(Clone, Copy)]
pub(crate) enum Over {
    /// Anything, to find where a lookbehind that is read forwards could start.
    Any(Level),
    /// Members of a class: a [`Loop`] in a lookbehind that is read backwards.
    Class(ClassId),
}

/// The registers on which success at an instruction depends, besides the position.
#[derive(Clone, Copy)]
pub(crate) enum Scope {
    /// No register: the instruction is at the top level, or directly in an atomic group or
    /// lookaround.
    Whole,
    /// The instruction is in a lookbehind that must end at the position in this register.
    Lookbehind(Slot),
    /// The instruction is in an iteration that can be empty, which began at the position in
    /// `register`. `outer` is the index of the enclosing scope.
    Iteration { register: Slot, outer: u32 },
}

/// An instruction for a verb, a callout or another construct that observes or steers backtracking.
/// A program that has one is run by the backtracker without any optimization.
pub(crate) enum Control {
    /// See [`Directive::Mark`](ucd_syntax::tree::Directive::Mark).
    Mark {
        name: Arc<str>,
        is_target: bool,
    },
    /// A verb that acts when it is backtracked into, and its offset in the pattern's source.
    Retreat(Retreat, usize),
    /// Pushes a frame at which some verbs stop unwinding the stack.
    Catch(Catch),
    Callout(Arc<Callout>),
    /// Fails if the match would be empty and the rule forbids that.
    RejectEmpty(EmptyMatch),
    /// Moves to the position in a register, and keeps the open choices.
    GoBack(Slot),

    /// Fails if the position has passed the end of the range.
    StayInRange,
    /// An assertion for which the text ends where the range does.
    LookInRange(Look),
    /// Ends the range at the current position.
    EndRange,
    /// Extends the range to the end of the text.
    ClearRange,
    /// Moves to the start of the first of these groups that is set, and ends the range at its end.
    EnterCapture(Arc<[usize]>),
    /// Copies one register to another.
    Copy {
        from: Slot,
        to: Slot,
    },

    /// Follows a call, and lists the groups whose captures outlive it. Running it does nothing.
    Returned(Arc<[usize]>),

    /// Adds the capture that this group has just made to the history.
    Record(usize),
    /// Ends a balancing group, whose body began at the position in `register`.
    Balance {
        register: Slot,
        popped: Arc<[usize]>,
        capture: Option<usize>,
    },
    /// Adds to the recursion level.
    Nest(isize),
    /// A backreference with a recursion level.
    AtLevel(Arc<Backreference>, i64),
}

/// Which verbs stop unwinding the stack at a frame, and become an ordinary failure there.
#[derive(Clone, Copy)]
pub(crate) enum Catch {
    /// At the start of a branch: a `(*THEN)` that comes before its end, both in the program and in the
    /// pattern's text.
    Branch { end: Pc, text_end: usize },
    /// In a positive lookaround: any `(*THEN)`.
    Then,
    /// In a negative lookaround or a condition: every verb but a `(*SKIP:name)` that seeks its
    /// mark.
    Assertion,
    /// In a call to this group: every verb that was reached while this was the current call.
    Call(usize),
}

/// The registers of a program that has [`Control`] instructions.
#[derive(Clone, Copy, Default)]
pub(crate) struct Registers {
    /// The instruction that set the mark.
    pub(crate) mark: Slot,
    /// The position beyond which nothing may be consumed.
    pub(crate) range_end: Slot,
    /// The latest entry of the history of captures.
    pub(crate) latest_entry: Slot,
    /// The recursion level, from an arbitrary origin.
    pub(crate) level: Slot,
    /// The first of one register for each group: its latest entry that has not been popped.
    pub(crate) tops: Slot,
}

impl Registers {
    /// The number of registers, besides the [`tops`](Self::tops).
    pub(crate) const FIXED: usize = 4;

    pub(crate) fn starting_at(first: Slot) -> Self {
        Self {
            mark: first,
            range_end: first + 1,
            latest_entry: first + 2,
            level: first + 3,
            tops: first + 4,
        }
    }

    /// Returns whether `slot` keeps its value when a call returns.
    pub(crate) fn outlives_calls(&self, slot: Slot) -> bool {
        (self.mark..self.level).contains(&slot)
    }
}
