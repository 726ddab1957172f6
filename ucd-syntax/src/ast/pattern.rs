//! A whole parsed pattern.

use std::fmt;
use std::sync::Arc;

use super::Node;
use crate::{GroupNames, Warning};

/// The syntax tree of a pattern in the native syntax. Two are equal if their trees are, whatever their
/// spans.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::Pattern;
///
/// assert_eq!(Pattern::parse("(?'x'a){ 2, 2 }")?, "(?<x>a){2}".parse()?);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pattern {
    pub(super) root: Node,
    pub(crate) group_names: Arc<GroupNames>,
    /// The number of property queries that read a whole table.
    pub(crate) table_scans: usize,
    pub(crate) warnings: Vec<Warning>,
}

impl Pattern {
    /// Returns the root node of the tree.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// # use ucd_regex::syntax::{NodeKind, Pattern};
    /// assert!(matches!(Pattern::parse("a|b")?.root().kind, NodeKind::Alternation(_)));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn root(&self) -> &Node {
        &self.root
    }

    /// Returns warnings about constructs that are valid here, but that other engines read differently.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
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

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root.fmt(f)
    }
}
