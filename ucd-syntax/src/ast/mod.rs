//! The native syntax: its parser, its printer, and the tree between them.
//!
//! This tree says how a pattern was *written*. It keeps spellings, and options that are not yet
//! applied. It is public as `ucd_regex::syntax`.

mod class_tree;
mod directive_tree;
mod group_tree;
mod options;
mod parse;
mod print;
mod spelling;
mod tree;

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

pub use class_tree::{Bracket, ClassRange, Literal, Property, Shorthand, Wildcard};
pub(crate) use directive_tree::Details;
pub use directive_tree::{Directive, DirectiveKind};
pub use group_tree::{
    Condition, Conditional, Flag, Group, GroupKind, OptionChange, Reference, Target,
};
pub use options::Options;
pub use tree::{Anchor, Node, NodeKind, Repetition};

use crate::{Error, GroupNames};
pub use crate::{Greed, SetOperator, Warning, WarningKind};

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
    /// checked only when a `Regex` is built.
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
