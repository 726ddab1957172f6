//! The sets that some engine has a shorthand or an assertion for.

use ucd_tables::{BuiltinClass, CharSet};

use crate::util::{chars_set, range_set, set_of};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum KnownSet {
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

impl KnownSet {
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
            Self::LineFeed => chars_set(&['\n']),
            Self::CrOrLf => chars_set(&['\n', '\r']),
            Self::JsLineEnd => chars_set(&['\n', '\r', '\u{2028}', '\u{2029}']),
            Self::JavaLineEnd => chars_set(&['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']),
            Self::VerticalSpace => Self::Unicode(BuiltinClass::VerticalSpace).set(),
            Self::Unicode(class) => class.class().into(),
        }
    }
}
