//! Simulates the NFA: follows every choice at once, as a list of *threads* in order of preference.
//!
//! A thread is a place in the program. At each character, every thread is followed through the
//! instructions that consume nothing (its *epsilon closure*) to those that do, and the threads that
//! accept the character make the next list. A thread that reaches a place which an earlier thread
//! has reached is dropped, since it could only repeat that thread's work at a lower priority. So
//! the list is never longer than the program has states, and the first thread to match is the one
//! that a backtracker would have found.
//!
//! The [`pike`] VM runs the [`closure`] at each character, and keeps the groups beside each thread.
//! The DFA runs it once for each list and symbol, and caches the result. [`members`] runs it
//! for a set whose DFA has given up.

mod closure;
mod members;
pub(crate) mod pike;

pub(crate) use closure::{Closure, Follower, Thread};
pub(crate) use members::find_members;
