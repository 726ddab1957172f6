//! Follows every choice at once, as a list of *threads* in order of preference.
//!
//! A thread is a place in the program. At each character, every thread is followed through the
//! instructions that consume nothing (its *epsilon closure*) to those that do, and the ones that take
//! the character make the next list. A thread that reaches a place which an earlier one has reached is
//! dropped, since it could only do the same with less right. So the list is never longer than the
//! program has states, and the first thread to match is the one that a backtracker would have found.
//!
//! This module has that closure. The [`pike`] VM runs it at each character, with the positions of the
//! groups beside each thread. The DFA runs it once for each list and kind of character, and remembers.

mod closure;
pub(crate) mod pike;

pub(crate) use closure::{Closure, Follower, Thread};
