//! Assertions: tests of a position, which consume nothing.

use super::ClassId;

/// An assertion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Look {
    /// `\A`
    TextStart,
    /// `\z`
    TextEnd,
    /// `\G`
    SearchStart,
    /// `(?m)^`
    LineStart(LineEnds),
    /// `(?m)$`
    LineEnd(LineEnds),
    /// `\Z`: the end of the text, or the place before a line end that closes it.
    LastLineEnd(LineEnds),
    /// Anywhere but between CR and LF.
    NotInsideLineEnd,
    /// Anywhere but inside a cluster.
    NotInsideCluster,
    /// A boundary of UAX #29.
    Boundary {
        /// Of what.
        segmentation: Segmentation,
        /// Whether it holds everywhere else instead.
        negated: bool,
    },
    /// `(?-w)\b`: between a word character and anything else.
    SimpleWord {
        /// The word characters.
        word: ClassId,
        /// Whether it holds everywhere else instead.
        negated: bool,
    },
    /// The character on one side is in a class: `(?=\d)`, `(?<!\w)`.
    Neighbor {
        /// What it must be.
        class: ClassId,
        /// Which side.
        side: Direction,
        /// Whether it holds everywhere else instead, the ends of the text included.
        negated: bool,
    },
}

impl Look {
    /// The class that it tests, if there is one.
    pub fn class_mut(&mut self) -> Option<&mut ClassId> {
        match self {
            Self::LineStart(ends) | Self::LineEnd(ends) | Self::LastLineEnd(ends) => {
                Some(&mut ends.scalars)
            }
            Self::SimpleWord { word: class, .. } | Self::Neighbor { class, .. } => Some(class),
            _ => None,
        }
    }
}

/// What ends a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LineEnds {
    /// A class at scalar level.
    pub scalars: ClassId,
    /// Whether CR LF is one line end, with no line inside it.
    pub joins_crlf: bool,
}

/// A way of cutting text, from UAX #29.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Segmentation {
    /// Into extended grapheme clusters.
    Cluster,
    /// Into words, and what lies between them.
    Word,
    /// Into sentences.
    Sentence,
}

/// A way through the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Towards its end.
    Forward,
    /// Towards its start.
    Backward,
}
