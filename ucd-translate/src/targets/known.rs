//! The sets that some engine has a shorthand or an assertion for.

use ucd_tables::{BuiltinClass, CharSet, Class};

use crate::util::{chars_set, property, range_set, set_of};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum KnownSet {
    Nothing,
    AsciiDigit,
    AsciiWord,
    AsciiSpace,
    /// ECMAScript's WhiteSpace and LineTerminator.
    JsSpace,
    /// ASCII white space without the vertical tab.
    GoSpace,
    /// The characters of Python's `isspace`.
    PythonSpace,
    /// Letters, numbers and `_`.
    PythonWord,
    /// Letters, nonspacing marks, decimal digits and connectors, in the Basic Multilingual Plane.
    DotnetWord,
    /// [`DotnetWord`](Self::DotnetWord) and the two joiners, which is what .NET's `\b` goes by.
    DotnetBoundary,
    /// The word characters of UTS #18 and the numbers of Latin-1, which is what Ruby's `\b` goes by.
    RubyBoundary,
    LineFeed,
    CrOrLf,
    JsLineEnd,
    JavaLineEnd,
    VerticalSpace,
    /// A class of UTS #18, whose members depend on the engine's version of Unicode.
    Unicode(BuiltinClass),
}

impl KnownSet {
    /// Returns the classes that a shorthand for this set is made of. It has none if it is the same in every
    /// version of Unicode.
    pub(crate) fn parts(self) -> Vec<Class> {
        let named = |names: &str| names.split(' ').map(property).collect();
        match self {
            Self::Unicode(class) => vec![class.class()],
            Self::PythonSpace => named("White_Space"),
            Self::PythonWord => named("L N"),
            Self::DotnetWord => named("L Mn Nd Pc"),
            _ => Vec::new(),
        }
    }

    fn union_of_parts(self) -> CharSet {
        self.parts().into_iter().fold(CharSet::new(), |all, class| all.union(&class.into()))
    }

    pub(crate) fn set(self) -> CharSet {
        match self {
            Self::Nothing => CharSet::new(),
            Self::AsciiDigit => range_set(0x30..=0x39),
            Self::AsciiWord => set_of(&[0x30..=0x39, 0x41..=0x5A, 0x5F..=0x5F, 0x61..=0x7A]),
            Self::AsciiSpace => chars_set(&['\t', '\n', '\x0B', '\x0C', '\r', ' ']),
            Self::JsSpace => {
                let white_space = Self::Unicode(BuiltinClass::Space).set();
                white_space.difference(&chars_set(&['\u{85}'])).union(&chars_set(&['\u{FEFF}']))
            }
            Self::GoSpace => chars_set(&['\t', '\n', '\x0C', '\r', ' ']),
            Self::PythonSpace => self.union_of_parts().union(&range_set(0x1C..=0x1F)),
            Self::PythonWord => self.union_of_parts().union(&chars_set(&['_'])),
            Self::DotnetWord => self.union_of_parts().intersection(&range_set(0..=0xFFFF)),
            Self::DotnetBoundary => Self::DotnetWord.set().union(&range_set(0x200C..=0x200D)),
            Self::RubyBoundary => Self::Unicode(BuiltinClass::Word)
                .set()
                .union(&chars_set(&['²', '³', '¹', '¼', '½', '¾'])),
            Self::LineFeed => chars_set(&['\n']),
            Self::CrOrLf => chars_set(&['\n', '\r']),
            Self::JsLineEnd => chars_set(&['\n', '\r', '\u{2028}', '\u{2029}']),
            Self::JavaLineEnd => chars_set(&['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']),
            Self::VerticalSpace => Self::Unicode(BuiltinClass::VerticalSpace).set(),
            Self::Unicode(class) => class.class().into(),
        }
    }
}
