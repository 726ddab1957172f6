//! Writes a tree of parts as a pattern in the native syntax.
//!
//! That text is what gets compiled, so a composed pattern is as quick as one that was typed, and prints as
//! what it is. The two things that text cannot say are [grafted](ucd_syntax::lower::Graft) in: the exact meaning of a part in
//! another syntax, and that a fallible transform has no effects.
//!
//! One walk from left to right carries the options in force, numbers the groups as they open, and keeps a
//! stack with a `Source` for each capture that the type of the part in hand lists.

mod bindings;
mod class;
mod existing;
mod literal;
mod options;
mod walk;
mod writer;

pub(super) use self::walk::pattern;
pub(super) use self::writer::Written;
