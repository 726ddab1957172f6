//! The backtracker: tries one choice at a time, and keeps the others on a stack in the heap.
//!
//! It runs every instruction, so it is the matcher for backreferences, calls, conditions and
//! general lookaround. It is also the quickest way to the groups of a match that the DFA has found,
//! because guards leave it few real choices, and a loop over a class is one scan and one frame.
//!
//! Every effect that must be undone on failure also pushes a [`Frame`](state::Frame). To backtrack
//! is to pop frames, undoing their effects, until one offers another path. On its own that would
//! take exponential time for `(a+)*b`. Three things prevent it.
//!
//! - A linear pattern gets a few steps for each byte, and then falls back to the Pike VM.
//! - If failure at an instruction depends only on the position, failures are memoized ([`memo`]).
//! - Any other pattern runs until it exceeds its [`Budget`], or until the rest of the text is found
//!   to lack a byte that every match needs.
//!
//! Start with [`run`], the main loop. [`loops`], [`group`], [`control`] and [`history`] implement
//! the more complex instructions, and [`quick`] is a faster loop for the usual cases.

mod budget;
mod control;
mod group;
mod history;
mod loops;
mod memo;
mod memo_table;
mod quick;
mod run;
mod state;

pub(crate) use budget::{Budget, Memoize};
pub(crate) use memo::can_memoize;
pub(crate) use state::{Backtracker, Memory};
