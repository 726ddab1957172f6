//! The native syntax: its parser, its printer, and the tree between them.
//!
//! This tree says how a pattern was *written*. It keeps spellings, and options that are not yet
//! applied. It is public as `ucd_regex::syntax`.

mod anchor;
mod class;
mod directive;
mod group;
mod node;
mod options;
mod parse;
mod pattern;
mod print;
mod spelling;

pub use anchor::Anchor;
pub use class::{ClassRange, Literal, Property, Shorthand, Wildcard};
pub(crate) use directive::Details;
pub use directive::{Directive, DirectiveKind};
pub use group::{Flag, GroupKind, OptionChange, Reference, Target};
pub use node::{Bracket, Condition, Conditional, Group, Node, NodeKind, Repetition};
pub use options::Options;
pub(crate) use parse::Layout;
pub use pattern::Pattern;

pub use crate::{Greed, SetOperator, Warning, WarningKind};
