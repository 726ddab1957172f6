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
    /// A boundary between segments.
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
    /// Java's `\b`: as [`SimpleWord`](Self::SimpleWord), but the nonspacing marks that follow a letter
    /// or a decimal digit are word characters too.
    ///
    /// Java looks for that letter one UTF-16 code unit at a time. So the letter, and each mark between it
    /// and the position, counts only if it is in the Basic Multilingual Plane.
    WordWithMarks {
        /// The word characters, at scalar level. None of them is a mark.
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
            Self::SimpleWord { word: class, .. }
            | Self::WordWithMarks { word: class, .. }
            | Self::Neighbor { class, .. } => Some(class),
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

/// A way of cutting text, from UAX #29 or UAX #14.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Segmentation {
    /// Into extended grapheme clusters.
    Cluster,
    /// Into words, and what lies between them.
    Word,
    /// Into sentences.
    Sentence,
    /// At each place where UAX #14 lets a line break.
    Line,
}

/// A way through the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Towards its end.
    Forward,
    /// Towards its start.
    Backward,
}
