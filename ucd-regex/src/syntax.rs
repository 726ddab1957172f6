//! The syntax tree of a pattern, for tools that inspect or reprint patterns.
//!
//! [`Pattern::parse`] accepts the whole grammar, including `\C` and `(?b)`, which only
//! [`bytes::Regex`](crate::bytes::Regex) compiles. A tree displays in canonical spellings, and parsing that
//! text gives an equal tree. Comments and `(?x)` whitespace are dropped.
//!
//! ```
//! use ucd_regex::syntax::Pattern;
//!
//! let pattern = Pattern::parse(r"(?P<year>\x32\d{3})(*pla:\p{greek})(?P=year)")?;
//! let canonical = r"(?<year>\u{32}\d{3})(?=\p{Script_Extensions=Greek})\k<year>";
//! assert_eq!(pattern.to_string(), canonical);
//! assert_eq!(Pattern::parse(canonical)?, pattern);
//! # Ok::<(), ucd_regex::Error>(())
//! ```

pub use ucd_syntax::ast::{
    Anchor, Bracket, ClassRange, Condition, Conditional, Directive, DirectiveKind, Flag, Greed,
    Group, GroupKind, Literal, Node, NodeKind, OptionChange, Pattern, Property, Reference,
    Repetition, SetOperator, Shorthand, Target, Warning, WarningKind, Wildcard,
};
