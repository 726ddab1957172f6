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
        /// The kind of segment.
        segmentation: Segmentation,
        /// Whether the assertion is negated.
        negated: bool,
    },
    /// `(?-w)\b`: between a word character and anything else.
    SimpleWord {
        /// The word characters.
        word: ClassId,
        /// Whether the assertion is negated, as in `\B`.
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
        /// Whether the assertion is negated, as in Java's `\B`.
        negated: bool,
    },
    /// The character on one side is in a class: `(?=\d)`, `(?<!\w)`.
    Neighbor {
        /// The class that the character must be in.
        class: ClassId,
        /// The side of the position on which the character lies.
        side: Direction,
        /// Whether the assertion is negated. It then holds at the ends of the text too.
        negated: bool,
    },
}

impl Look {
    /// Returns the class that the assertion tests, if there is one.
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

/// The line ends that a line anchor recognises.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LineEnds {
    /// The class of the scalars that end a line.
    pub scalars: ClassId,
    /// Whether CR LF is one line end, with no line inside it.
    pub joins_crlf: bool,
}

/// A kind of text segmentation, from UAX #29 or UAX #14.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Segmentation {
    /// Extended grapheme clusters.
    Cluster,
    /// Words, and the text between them.
    Word,
    /// Sentences.
    Sentence,
    /// The pieces between the line break opportunities of UAX #14.
    Line,
}

/// A direction in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Towards the end of the text.
    Forward,
    /// Towards the start of the text.
    Backward,
}
