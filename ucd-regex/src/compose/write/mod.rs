//! Writes a tree of parts as a pattern in the native syntax.
//!
//! The text is what gets compiled, so a composed pattern is as fast as a handwritten one, and displays
//! faithfully. Text cannot express two things: the exact meaning of a regex in another syntax, and that a
//! `filter_map` callout has no side effects. For those the writer records a
//! [`Graft`](ucd_syntax::lower::Graft), which replaces the placeholder at its offset when the text is parsed.
//!
//! A single left-to-right walk tracks the current options and numbers the groups as they open. It keeps a
//! stack of `Source`s: writing a part pushes one for each capture in the part's type, and a `map`, `choice`
//! or `sequence` pops those of its children and pushes its own.
//!
//! Most of the walk's methods are `#[inline(never)]`, to keep its recursive stack frames small.

mod bindings;
mod class;
mod existing;
mod literal;
mod options;
mod walk;
mod writer;

pub(super) use self::walk::pattern;
pub(super) use self::writer::Written;
