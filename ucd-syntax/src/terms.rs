//! The terms that the syntax tree and the semantic tree share.

use ucd_tables::normalization;

/// What counts as one character.
///
/// ```
/// use ucd_regex::{Level, RegexBuilder};
///
/// let first = |level| RegexBuilder::new(".").level(level).build().unwrap().find("e\u{301}");
/// assert_eq!(first(Level::Cluster)?.unwrap().as_str(), "e\u{301}");
/// assert_eq!(first(Level::Scalar)?.unwrap().as_str(), "e");
/// # Ok::<(), ucd_regex::SearchError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Level {
    /// An extended grapheme cluster, compared under canonical equivalence: `(?X)`.
    #[default]
    Cluster,
    /// A Unicode scalar value, compared as stored: `(?u)`.
    Scalar,
}

/// Whether a comparison folds case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Case {
    /// Case counts.
    Sensitive,
    /// Both sides are put in their simple case fold.
    Folded,
}

impl Case {
    /// What texts have in common when they are equal at cluster level.
    pub fn key(self, text: &str) -> String {
        match self {
            Self::Sensitive => normalization::nfd(text).collect(),
            Self::Folded => normalization::caseless_nfd(text).collect(),
        }
    }
}

/// The suffix of a quantifier. `(?U)` swaps the meanings of the first two. The example on
/// [`Repetition`](crate::ast::Repetition) shows one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Greed {
    /// None: as many as possible.
    Greedy,
    /// `?`: as few as possible.
    Lazy,
    /// `+`: as many as possible, giving none back.
    Possessive,
}

/// An operator between the unions of a [`Bracket`](crate::ast::Bracket), whose example shows one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SetOperator {
    /// `&&`
    Intersection,
    /// `--`, or `-` before a nested class.
    Difference,
    /// `~~`
    SymmetricDifference,
}
