//! The syntax tree of a pattern, for tools that inspect or reprint patterns.
//!
//! [`Pattern::parse`] accepts the whole grammar, including the constructs that
//! [`Regex`](crate::Regex) then refuses. A tree prints in canonical spellings, and parsing what it
//! prints gives an equal tree. Comments and `(?x)` blanks are not kept.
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

mod class_tree;
mod directive_tree;
mod group_names;
mod group_tree;
mod parse;
mod print;
mod spelling;
mod tree;

use std::fmt;
use std::ops::Range;
use std::str::FromStr;
use std::sync::Arc;

pub use class_tree::{Bracket, ClassRange, Literal, Property, SetOperator, Shorthand, Wildcard};
pub use directive_tree::{Directive, DirectiveKind};
pub(crate) use group_names::GroupNames;
pub use group_tree::{
    Condition, Conditional, Flag, Group, GroupKind, OptionChange, Reference, Target,
};
pub use tree::{Anchor, Greed, Node, NodeKind, Repetition};

use crate::Error;
use crate::options::Options;

/// A parsed pattern. Two are equal when their trees are, whatever their spans.
///
/// ```
/// use ucd_regex::syntax::Pattern;
///
/// assert_eq!(Pattern::parse("(?'x'a){ 2, 2 }")?, "(?<x>a){2}".parse()?);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pattern {
    root: Node,
    pub(crate) group_names: Arc<GroupNames>,
    /// Whether a branch reset gives two groups one number.
    pub(crate) shares_numbers: bool,
    /// How many of its queries read a whole table.
    pub(crate) table_scans: usize,
    pub(crate) warnings: Vec<Warning>,
}

impl Pattern {
    /// Parses `pattern`. Properties and character names are resolved; references to groups are
    /// checked only when a [`Regex`](crate::Regex) is built.
    ///
    /// # Errors
    /// If the pattern breaks the grammar, names an unknown property or character, is longer than
    /// 1 MiB, or nests deeper than 250.
    ///
    /// ```
    /// # use ucd_regex::syntax::Pattern;
    /// assert!(Pattern::parse("a(*SKIP)b").is_ok());
    /// assert_eq!(Pattern::parse("a(b").unwrap_err().span(), 1..2);
    /// ```
    pub fn parse(pattern: &str) -> Result<Self, Error> {
        Self::parse_with(pattern, Options::default())
    }

    pub(crate) fn parse_with(pattern: &str, options: Options) -> Result<Self, Error> {
        parse::pattern(pattern, options)
    }

    /// The top of the tree.
    ///
    /// ```
    /// # use ucd_regex::syntax::{NodeKind, Pattern};
    /// assert!(matches!(Pattern::parse("a|b")?.root().kind, NodeKind::Alternation(_)));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn root(&self) -> &Node {
        &self.root
    }

    /// The places that are valid here but that other engines read differently.
    ///
    /// ```
    /// let pattern = ucd_regex::syntax::Pattern::parse("[a-z-[aeiou]]")?;
    /// assert_eq!(pattern.warnings().len(), 1);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.root == other.root
    }
}

impl Eq for Pattern {}

impl FromStr for Pattern {
    type Err = Error;

    fn from_str(pattern: &str) -> Result<Self, Error> {
        Self::parse(pattern)
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root.fmt(f)
    }
}

/// Valid syntax that may not mean what its author thinks. It displays as one line: the place,
/// and advice.
///
/// ```
/// use ucd_regex::syntax::Pattern;
///
/// let pattern = Pattern::parse("[a-z-[aeiou]]")?;
/// assert!(pattern.warnings()[0].to_string().starts_with("at byte 4 of the pattern: `-` before"));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    span: Range<usize>,
    advice: &'static str,
}

impl Warning {
    /// The advice without the place, for a caller that draws the [`span`](Self::span).
    ///
    /// ```
    /// let pattern = ucd_regex::syntax::Pattern::parse("[a-z-[aeiou]]")?;
    /// assert!(pattern.warnings()[0].message().contains("write `--`"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn message(&self) -> &str {
        self.advice
    }

    /// The bytes of the pattern that it is about.
    ///
    /// ```
    /// let pattern = ucd_regex::syntax::Pattern::parse("[a-z-[aeiou]]")?;
    /// assert_eq!(pattern.warnings()[0].span(), 4..5);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::error::write_placed(f, &self.span, self.advice)
    }
}
