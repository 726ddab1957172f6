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
//! - [`passes`] simplifies a semantic tree, and finds what its matches must hold.
//! - [`export`] writes a set for another engine, and [`export::translate`] a whole semantic tree.
//!
//! Nothing here runs a pattern. A wildcard needs one run, and is handed an
//! [`Evaluator`](tree::Evaluator).

pub mod ast;
pub mod embed;
mod error;
pub mod export;
mod folding;
mod foreign;
mod group_names;
mod leading;
pub mod limits;
pub mod lower;
pub mod passes;
pub mod read;
mod terms;
pub mod text;
pub mod tree;
mod unclosed;
mod warning;

pub use error::{Error, ErrorKind};
pub use folding::Folding;
pub use foreign::{ParseSyntaxError, Syntax};
pub use group_names::GroupNames;
pub(crate) use terms::Verb;
pub use terms::{Callout, Case, Greed, Level, SetOperator};
pub use warning::{Warning, WarningKind};
