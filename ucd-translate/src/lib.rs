//! Writes patterns and classes for other regex engines.
//!
//! This is an internal crate of `ucd-regex`, which offers it as `ucd_regex::export`. Depend on that.
//!
//! ```text
//! semantic tree ──rewrite──> Term ──passes──> Term ──print──> text, and the numbers of the groups
//! a class ──────────────────export──────────> Term ──print──> text
//! ```
//!
//! Each folder uses only those above it in this list.
//!
//! - `targets` has one table for each engine: its constructs, spellings, limits and known bugs.
//! - `texts` has the characters that a text can hold, and narrows a tree to them.
//! - `pattern` has `Term`, a tree of the target's own constructs, and its printer.
//! - `sets` finds the shortest spelling of a set.
//! - `passes` edit a finished term, to avoid the engine's bugs, to shorten caseless text and to name groups.
//! - `rewrite` walks the [semantic tree](ucd_syntax::tree). It keeps each construct that the target
//!   has, emulates a missing one where that is exact, and returns an error for the rest.
//! - `export` builds the term for a class.
//!
//! Nothing here depends on which syntax a tree was read from. The functions of `rewrite` and `passes` are
//! `#[inline]`, so that only a program which translates has them compiled.

mod dialect;
mod export;
mod passes;
mod pattern;
mod report;
mod rewrite;
mod sets;
mod targets;
mod texts;
mod translate;
mod translation;
mod util;

pub use dialect::{Dialect, ParseDialectError};
pub use export::{ExportError, ExportErrorKind, export};
pub use translate::{to_native_part, translate};
pub use translation::{Difference, Extent, Names, Request, Sets, Translation, TranslationWarning};
