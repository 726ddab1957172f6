//! The position and state of a forward scan.

use std::hint::select_unpredictable;

use super::flags::Flags;
use super::table::{Row, Transition};

/// The value of [`Cursor::end`] until a match is found.
pub(super) const NO_MATCH: usize = usize::MAX;

/// The fields keep this order. With `start` beside `end`, the compiler updates the two in one vector
/// register, which takes twice as long.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Cursor {
    /// The position of the last `FRESH` transition. Every live thread began there or later.
    pub(super) start: usize,
    pub(super) at: usize,
    pub(super) row: Row,
    /// The end of the best match so far.
    pub(super) end: usize,
}

impl Cursor {
    #[inline(always)]
    pub(super) fn new(at: usize, row: Row) -> Self {
        Self { at, row, start: at, end: NO_MATCH }
    }

    /// Takes a transition on a character of `length` bytes.
    #[inline(always)]
    pub(super) fn take(&mut self, Transition { next, flags }: Transition, length: usize) {
        debug_assert!(!flags.has_any(Flags::UNKNOWN.with(Flags::DEFERRED)), "`next` is not a row");
        // Both flags describe the position before the character. They change at every word of a
        // typical text, so a conditional move is much cheaper than a branch.
        self.end = select_unpredictable(flags.has_any(Flags::MATCH), self.at, self.end);
        self.start = select_unpredictable(flags.has_any(Flags::FRESH), self.at, self.start);
        (self.row, self.at) = (next, self.at + length);
    }
}
