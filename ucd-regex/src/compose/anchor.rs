//! Zero-width assertions.

/// A zero-width assertion, such as the start of a line or a word boundary.
///
/// Unlike `^` and `$`, each anchor says whether it means the text or a line, so
/// [`multi_line`](super::Part::multi_line) does not affect it.
///
/// ```
/// use ucd_regex::compose::{Anchor, Part};
///
/// assert!((Anchor::LineStart, "def").build()?.is_match("abc\ndef")?);
/// assert!(!(Anchor::TextStart, "def").build()?.is_match("abc\ndef")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Anchor {
    /// The start of the text: `\A`.
    TextStart,
    /// The end of the text: `\z`.
    TextEnd,
    /// The end of the text, or just before a final line terminator: `\Z`.
    TextEndOrFinalNewline,
    /// The start of the text, or just after a line terminator: `(?m:^)`.
    LineStart,
    /// The end of the text, or just before a line terminator: `(?m:$)`.
    LineEnd,
    /// The start of the search, or the end of the previous match: `\G`.
    SearchStart,
    /// A word boundary, as [`default_word_boundaries`](super::Part::default_word_boundaries) defines it:
    /// `\b`.
    WordBoundary,
    /// Any position that is not a word boundary: `\B`.
    NotWordBoundary,
    /// A word boundary with a word character after it: `\b{start}`.
    WordStart,
    /// A word boundary with a word character before it: `\b{end}`.
    WordEnd,
    /// A boundary between grapheme clusters: `\b{g}`.
    ClusterBoundary,
    /// Any position inside a grapheme cluster: `\B{g}`.
    NotClusterBoundary,
    /// A boundary between sentences: `\b{s}`.
    SentenceBoundary,
    /// Any position that is not a sentence boundary: `\B{s}`.
    NotSentenceBoundary,
    /// A position where UAX #14 allows a line break: `\b{lb}`.
    LineBreakOpportunity,
    /// Any position where UAX #14 allows no line break: `\B{lb}`.
    NotLineBreakOpportunity,
}

impl Anchor {
    pub(super) fn spelling(self) -> &'static str {
        match self {
            Self::TextStart => r"\A",
            Self::TextEnd => r"\z",
            Self::TextEndOrFinalNewline => r"\Z",
            Self::LineStart => "(?m:^)",
            Self::LineEnd => "(?m:$)",
            Self::SearchStart => r"\G",
            Self::WordBoundary => r"\b",
            Self::NotWordBoundary => r"\B",
            Self::WordStart => r"\b{start}",
            Self::WordEnd => r"\b{end}",
            Self::ClusterBoundary => r"\b{g}",
            Self::NotClusterBoundary => r"\B{g}",
            Self::SentenceBoundary => r"\b{s}",
            Self::NotSentenceBoundary => r"\B{s}",
            Self::LineBreakOpportunity => r"\b{lb}",
            Self::NotLineBreakOpportunity => r"\B{lb}",
        }
    }
}
