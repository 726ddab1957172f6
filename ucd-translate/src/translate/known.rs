//! The sets that some engine has a shorthand or an assertion for.

use ucd_tables::{BuiltinClass, CharSet, Class};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Known {
    Nothing,
    AsciiDigit,
    AsciiWord,
    AsciiSpace,
    /// ECMAScript's WhiteSpace and LineTerminator.
    JsSpace,
    LineFeed,
    CrOrLf,
    JsLineEnd,
    JavaLineEnd,
    VerticalSpace,
    /// A class of UTS #18, whose members depend on the engine's version of Unicode.
    Unicode(BuiltinClass),
}

impl Known {
    pub(super) fn set(self) -> CharSet {
        match self {
            Self::Nothing => CharSet::new(),
            Self::AsciiDigit => CharSet::from_iter(['0'..='9']),
            Self::AsciiWord => CharSet::from_iter(['0'..='9', 'A'..='Z', '_'..='_', 'a'..='z']),
            Self::AsciiSpace => "\t\n\x0B\x0C\r ".chars().collect(),
            Self::JsSpace => {
                let toggled = CharSet::from_iter(['\u{85}', '\u{FEFF}']);
                Self::Unicode(BuiltinClass::Space).set().symmetric_difference(&toggled)
            }
            Self::LineFeed => "\n".chars().collect(),
            Self::CrOrLf => "\n\r".chars().collect(),
            Self::JsLineEnd => "\n\r\u{2028}\u{2029}".chars().collect(),
            Self::JavaLineEnd => "\n\r\u{85}\u{2028}\u{2029}".chars().collect(),
            Self::VerticalSpace => BuiltinClass::VerticalSpace.class().into(),
            Self::Unicode(class) => class.class().into(),
        }
    }

    pub(super) fn follows_unicode_version(self) -> bool {
        matches!(self, Self::Unicode(_))
    }
}

/// The sets of [`Look::WordWithMarks`](ucd_syntax::tree::Look::WordWithMarks).
#[derive(Debug)]
pub(super) struct MarkSets {
    pub(super) marks: CharSet,
    /// The marks that Java can step back over.
    pub(super) short_marks: CharSet,
    pub(super) bases: CharSet,
    /// The properties that those are made from.
    pub(super) origin: [Class; 3],
}

impl MarkSets {
    pub(super) fn new() -> Self {
        let origin @ [marks, letters, digits] = ["Mn", "L", "Nd"].map(named);
        let basic_plane = CharSet::from_iter([0..=0xFFFF_u32]);
        Self {
            marks: marks.into(),
            short_marks: basic_plane.intersection(&marks.into()),
            bases: basic_plane.intersection(&CharSet::from(letters).union(&digits.into())),
            origin,
        }
    }
}

/// A class that this crate itself names, and so knows to exist.
pub(super) fn named(query: &str) -> Class {
    Class::resolve(query).expect("the tables have every property that translation names")
}
