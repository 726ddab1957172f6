//! The backtracker: tries one choice at a time, and keeps the others on a stack in the heap.
//!
//! It runs every instruction, so it is the matcher for backreferences, calls, conditions and general
//! lookaround. It is also the quickest way to the groups of a match whose place the DFA has found,
//! because guards leave it few real choices, and a loop over a class is one scan and one frame.
//!
//! Whatever must be undone on failure is a [`Frame`] too, so failing is popping frames until one offers
//! another way. Left at that, `(a+)*b` would take exponential time. Three things prevent it. A linear
//! pattern gets a few steps for each byte, and is then handed to the Pike VM. A pattern whose fate at
//! an instruction depends only on the position remembers where it failed ([`memo`]). Any other runs
//! until its [`Budget`] is spent, unless the text turns out to lack something that it needs.

mod budget;
mod control;
mod group;
mod history;
mod loops;
mod memo;
mod memo_table;
mod run;
mod state;

pub(crate) use budget::{Budget, Memoize};
pub(crate) use memo::can_memoize;
pub(crate) use state::{Backtracker, Memory};
