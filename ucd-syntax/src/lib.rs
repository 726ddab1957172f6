//! Reads and writes patterns, through one semantic tree.
//!
//! This crate is a part of `ucd-regex` and moves in lockstep with it. Only what that crate
//! re-exports is stable, so depend on that crate and not on this one.
//!
//! ```text
//! text ──ast──> syntax tree ──lower──> semantic tree ──passes──> ucd-engine
//!                                                   └──export──> a pattern for another engine
//! ```
//!
//! - [`ast`] parses the native syntax into a tree that keeps every spelling, and prints it again.
//! - [`tree`] says what a pattern *means*, whatever syntax it was written in.
//! - [`lower`] turns the first into the second.
//! - `foreign` reads the syntaxes of other engines straight into the second, and [`read`] chooses
//!   between the two ways.
//! - [`embed`] makes a pattern in any syntax a part of a native one.
//!
//! Nothing here runs a pattern. A wildcard needs one run, and is handed an
//! [`Evaluator`](tree::Evaluator).

pub mod ast;
pub mod embed;
mod error;
mod folding;
mod foreign;
mod group_names;
mod leading;
pub mod limits;
pub mod lower;
pub mod read;
mod terms;
pub mod text;
pub mod tree;
mod unclosed;
mod warning;

pub use error::{Error, ErrorKind, write_placed};
pub use folding::Folding;
pub use foreign::{ParseSyntaxError, Syntax};
pub use group_names::GroupNames;

pub use terms::{Callout, Case, Greed, Level, SetOperator, Verb};
pub use warning::{Warning, WarningKind};
