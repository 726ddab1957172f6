//! Joins the programs of a set into one.
//!
//! The members are laid end to end, with one copy of each class that any of them has. In front of them
//! goes a choice among them, in which those that begin alike [share](prefixes) that beginning.

mod join;
mod prefixes;
