//! The assertions of the syntax tree.

/// A zero-width assertion, such as `^` or `\b`.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{Anchor, NodeKind, Pattern};
///
/// assert_eq!(Pattern::parse(r"\b{s}")?.root().kind, NodeKind::Anchor(Anchor::Sentence));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Anchor {
    /// `^`
    Caret,
    /// `$`
    Dollar,
    /// `\A`
    TextStart,
    /// `\z`
    TextEnd,
    /// `\Z`
    TextEndOrFinalNewline,
    /// `\G`
    SearchStart,
    /// `\b`
    Word,
    /// `\B`
    NotWord,
    /// `\y`
    Segment,
    /// `\Y`
    NotSegment,
    /// `\b{g}`
    Cluster,
    /// `\B{g}`
    NotCluster,
    /// `\b{w}`
    DefaultWord,
    /// `\B{w}`
    NotDefaultWord,
    /// `\b{s}`
    Sentence,
    /// `\B{s}`
    NotSentence,
    /// `\b{start}`
    WordStart,
    /// `\b{end}`
    WordEnd,
    /// `\b{lb}`
    LineBreakOpportunity,
    /// `\B{lb}`
    NotLineBreakOpportunity,
}
