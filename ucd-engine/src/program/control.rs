//! The instructions of the patterns that steer their own search, and the registers that they use.

use std::sync::Arc;

use ucd_syntax::Callout;
use ucd_syntax::tree::{Backreference, EmptyMatch, Look, Retreat};

use super::{Pc, Slot};

/// An instruction that only the backtracker runs, and then with no shortcut.
#[derive(Debug)]
pub(crate) enum Control {
    /// See [`Directive::Mark`](ucd_syntax::tree::Directive::Mark).
    Mark {
        name: Arc<str>,
        is_target: bool,
    },
    /// A verb, and its place in the pattern's text.
    Retreat(Retreat, usize),
    /// Leaves a frame at which some retreats stop.
    Catch(Catch),
    Callout(Arc<Callout>),
    /// Fails if the match would be empty where that is refused.
    RefuseEmpty(EmptyMatch),
    /// Moves to the position in a register, and keeps the open choices.
    GoBack(Slot),

    /// Fails if the position has passed the end of the range.
    StayInRange,
    /// An assertion for which the text ends where the range does.
    LookInRange(Look),
    EndRange,
    ClearRange,
    EnterCapture(Arc<[usize]>),
    /// Copies one register to another.
    Copy {
        from: Slot,
        to: Slot,
    },

    /// Stands right after a call, and lists the groups whose captures outlive it. Running it does nothing.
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

/// Which retreats stop at a frame, and become an ordinary failure there.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Catch {
    /// At the start of a branch: a `(*THEN)` that comes before its end, both in the program and in the
    /// pattern's text.
    Branch { end: Pc, text_end: usize },
    /// In a positive lookaround: any `(*THEN)`.
    Then,
    /// In a negative lookaround or a condition: all but the search for a mark.
    Assertion,
    /// In a call to this group: all that began while that was the latest call.
    Call(usize),
}

/// The registers of a program that has [`Control`] instructions.
#[derive(Clone, Copy, Debug, Default)]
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
    /// How many there are, besides the [`tops`](Self::tops).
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

    /// Whether a slot keeps its value when a call returns.
    pub(crate) fn outlives_calls(&self, slot: Slot) -> bool {
        (self.mark..self.level).contains(&slot)
    }
}
