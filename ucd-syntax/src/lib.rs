//! Reads regex patterns, in any of several syntaxes, into one semantic tree.
//!
//! This crate is a part of `ucd-regex` and moves in lockstep with it. Only what that crate
//! re-exports is stable, so depend on that crate and not on this one.
//!
//! ```text
//! native pattern ──ast──> syntax tree ──lower──┐                   ┌──> ucd-engine, which runs it
//!                                              ├──> semantic tree ─┤
//! another engine's pattern ──────────foreign───┘                   └──> ucd-translate, which rewrites it
//! ```
//!
//! - [`ast`] parses the native syntax into a tree that keeps every spelling, and prints it again.
//! - [`tree`] says what a pattern *means*, whatever syntax it was written in.
//! - [`lower`] turns the first into the second.
//! - `foreign` reads the syntaxes of other engines straight into the second, and [`read`] chooses
//!   between the two ways.
//! - Every reader moves through its text with one `cursor`, and makes its nodes with one builder, `build`.
//! - [`embed`] makes a pattern in any syntax a part of a native one.
//!
//! Nothing here runs a pattern. A wildcard needs one run, and is handed an
//! [`Evaluator`](tree::Evaluator).

pub mod ast;
mod build;
mod cursor;
pub mod embed;
mod error;
mod escape;
mod folding;
mod foreign;
mod group_names;
pub mod limits;
pub mod lower;
mod members;
pub mod out_of_line;
mod query;
pub mod read;
pub mod sort;
mod syntax;
mod terms;
pub mod text;
pub mod tree;
mod unclosed;
mod warning;

pub use error::{Error, ErrorKind, write_placed};
pub use folding::Folding;
pub use group_names::GroupNames;
pub use syntax::{ParseSyntaxError, Syntax};
pub use terms::{Callout, Case, Greed, Level, SetOperator, Verb};
pub use warning::{Warning, WarningKind};
