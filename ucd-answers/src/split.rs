//! The answer of `split`: the segments of a text.

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};
use ucd_tables::{grapheme, line, sentence, word};

/// A kind of segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// An extended grapheme cluster.
    Grapheme,
    /// What lies between two word boundaries.
    Word,
    /// A sentence.
    Sentence,
    /// What lies between two line break opportunities.
    Line,
}

impl Unit {
    /// All the kinds.
    pub const ALL: &[Self] = &[Self::Grapheme, Self::Word, Self::Sentence, Self::Line];

    /// Returns the name by which a user chooses the kind.
    pub fn name(self) -> &'static str {
        match self {
            Self::Grapheme => "grapheme",
            Self::Word => "word",
            Self::Sentence => "sentence",
            Self::Line => "line",
        }
    }
}

/// The segments of a text, which are found as they are written.
#[derive(Clone, Copy, Debug)]
pub struct Split<'a> {
    /// The text to split.
    pub text: &'a str,
    /// The kind of segment.
    pub unit: Unit,
}

impl<'a> Split<'a> {
    /// Returns the segments in order.
    pub fn segments(self) -> Box<dyn Iterator<Item = &'a str> + 'a> {
        match self.unit {
            Unit::Grapheme => Box::new(grapheme::segments(self.text)),
            Unit::Word => Box::new(word::segments(self.text)),
            Unit::Sentence => Box::new(sentence::segments(self.text)),
            Unit::Line => Box::new(line::segments(self.text)),
        }
    }
}

impl Serialize for Split<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Split", 1)?;
        object.serialize_field("segments", &Segments(*self))?;
        object.end()
    }
}

struct Segments<'a>(Split<'a>);

impl Serialize for Segments<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.segments())
    }
}
