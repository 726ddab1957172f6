//! The instructions that both of our matchers run.

use std::sync::Arc;

use super::element::Element;
use super::lookup::ByteSet;
use ucd_syntax::Greed;
use ucd_syntax::Level;
use ucd_syntax::tree::Look;
use ucd_syntax::tree::{Backreference, Direction, StateTest};

/// The index of an instruction.
pub(super) type Pc = u32;
/// The index of a capture's start or end, or of a register.
pub(super) type Slot = u32;

/// The value of a slot that holds nothing.
pub(super) const UNSET: usize = usize::MAX;

#[derive(Debug)]
pub(super) struct Program {
    pub(super) instructions: Vec<Instruction>,
    pub(super) classes: Vec<Arc<Element>>,
    /// The slots begin with two for each group. The next one holds the latest call, and the rest are
    /// registers.
    pub(super) capture_slots: usize,
    pub(super) slots: usize,
    /// Where the copy of each called group begins, by number.
    pub(super) subroutines: Vec<Pc>,
    /// How deeply the loops that can match nothing are nested.
    pub(super) empty_loop_depth: usize,
}

#[derive(Debug)]
pub(super) enum Instruction {
    Char(char),
    Element(Arc<Element>),
    Look(Look),
    /// Tries `first`, and then `second`.
    Split {
        first: Pc,
        second: Pc,
        guards: Option<Box<[ByteSet; 2]>>,
    },
    Jump(Pc),
    /// Records the position for the caller alone.
    Save(Slot),
    /// `\K`
    ResetStart,
    /// Begins a turn of a loop that can match nothing.
    BeginTurn(Slot),
    /// Leaves the loop if this turn consumed nothing, as PCRE does.
    EndTurn {
        register: Slot,
        exit: Pc,
    },
    /// A whole repetition of one element. The same thing follows it as a loop, for the Pike VM.
    Run(Box<Run>),
    Match,

    // The rest is only for the backtracker.
    CharBefore(char),
    ElementBefore(Arc<Element>),
    /// A lookaround whose body is one element.
    Peek {
        element: Arc<Element>,
        direction: Direction,
        negated: bool,
    },
    /// Puts the position in a register.
    Mark(Slot),
    /// Fails unless the position is the one in a register.
    AtMark(Slot),
    /// Sets both ends of a group that the pattern reads, from a register and the position.
    Close {
        register: Slot,
        start: Slot,
    },
    /// Puts the height of the stack in a register, and the position in the next. What the text must
    /// hold here is told by the code at `ahead`.
    Fence {
        register: Slot,
        ahead: Pc,
    },
    /// Drops the choices made since a fence.
    Cut(Slot),
    /// Returns to the position of a fence.
    Rewind(Slot),
    Fail,
    /// Moves back over `min` characters, and on failure over one more, up to `max`.
    Retreat {
        level: Level,
        min: u32,
        max: u32,
    },
    Backreference(Arc<Backreference>),
    /// Jumps unless a condition holds.
    Unless(Box<StateTest>, Pc),
    Call(usize),
    Return,
    /// Fails unless the text since the position in a register is a script run.
    ScriptRun(Slot, Level),
}

#[derive(Clone, Debug)]
pub(super) struct Run {
    pub(super) element: Arc<Element>,
    pub(super) min: u32,
    pub(super) max: Option<u32>,
    pub(super) greed: Greed,
    pub(super) next: Pc,
    /// The bytes at which `next` can succeed.
    pub(super) guard: ByteSet,
    /// Whether a failed attempt that began with this run rules out every start inside the run.
    pub(super) leads: bool,
}
