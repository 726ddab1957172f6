//! Builds a pattern from Rust values, with nothing to escape and no groups to count.
//!
//! Any [`Part`] can be repeated, captured or given options, and a tuple of parts matches them in sequence.
//! The type of a part lists its captures, so a search returns values of those types.
//!
//! ```
//! use ucd_regex::compose::{Class, Part, choice};
//!
//! let number = Class::DIGIT.one_or_more().capture().filter_map(|text| text.parse::<u8>().ok());
//! let unit = choice(["px", "%"]).capture();
//! let size = (&number, " × ", &number, unit.optional()).build()?;
//!
//! let (whole, (width, height, unit)) = size.captures("cut to 80 × 25%")?.unwrap();
//! assert_eq!((whole.as_str(), width, height, unit), ("80 × 25%", 80, 25, Some("%")));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To match | Use |
//! |---|---|
//! | text | a `&str`, a `String` or a `char` |
//! | one character of a set | a [`Class`] |
//! | a position | an [`Anchor`], [`lookahead`], [`lookbehind`] and their negations |
//! | one part after another | a tuple, [`Part::then`] or [`sequence`] |
//! | one part or another | [`Part::or`] or [`choice`] |
//! | a part several times | [`Part::optional`], [`Part::zero_or_more`], [`Part::one_or_more`], [`Part::times`] or [`Part::repeated`] |
//! | captured text again | a [`Reference`] and [`backreference`] |
//! | an existing regex, in any syntax | a [`Regex`](crate::Regex), or [`groups_of`] one |
//!
//! Combining parts never fails. Mistakes are reported by [`Part::build`], which writes the pattern in the
//! native syntax and compiles it to an ordinary regex, a [`Composed`].

// A `Pattern` is a tree of `PartNode`s, and its type parameter lists its captures. `write` turns the tree
// into pattern text, and records for each capture a `Source`: the group of that text to read it from.
mod anchor;
mod callouts;
mod captures;
mod class;
mod combinators;
mod composed;
mod error;
#[cfg(feature = "macros")]
mod fields;
mod limits;
mod node;
mod part;
mod part_impls;
mod pattern;
mod reference;
mod source;
mod write;

pub use anchor::Anchor;
pub use captures::{Capture, CaptureList, Groups, Span, Text, TooManyCaptures, Value};
pub use class::Class;
pub use combinators::{
    backreference, choice, groups_of, literal, lookahead, lookbehind, negative_lookahead,
    negative_lookbehind, sequence,
};
pub use composed::{Composed, Found};
pub use error::BuildError;
#[cfg(feature = "macros")]
pub use fields::{FieldsOf, fields_of};
pub use limits::Limits;
pub use part::Part;
pub use pattern::Pattern;
pub use reference::Reference;

pub use crate::syntax::Greed;
