//! Joins the programs of a set into one.
//!
//! The members are laid end to end, with one copy of each distinct class. A choice among them goes
//! in front, in which members with a common prefix [share](prefixes) it.

mod join;
mod prefixes;

pub(crate) use join::Union;
