//! The POSIX classes and the escapes `\d \w \s \h \v`.

use crate::classes::class::Class;
use crate::layout::code_point::CodePoint;
use crate::properties::stored::{YES, stored, table_of};
use crate::{AsciiOnly, CategoryGroup, GeneralCategory};

/// A POSIX class such as `[:alpha:]`, or a shorthand class such as `\w`.
///
/// Each variant lists its Unicode members, by property or by General_Category value.
///
/// ```
/// use ucd_tables::BuiltinClass;
/// assert!(BuiltinClass::Word.contains('é'));
/// assert!(!BuiltinClass::Punct.contains('$'));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum BuiltinClass {
    /// `[:alnum:]`: Alphabetic characters and decimal digits (Nd).
    Alnum,
    /// `[:alpha:]`: Alphabetic.
    Alpha,
    /// `[:blank:]`: space separators (Zs) and the tab.
    Blank,
    /// `[:cntrl:]`: control characters (Cc).
    Cntrl,
    /// `[:digit:]` and `\d`: decimal digits (Nd).
    Digit,
    /// `[:graph:]`: everything except White_Space, controls (Cc), surrogates (Cs) and unassigned
    /// code points (Cn).
    Graph,
    /// `[:lower:]`: Lowercase.
    Lower,
    /// `[:print:]`: `[:graph:]` and `[:blank:]`, minus `[:cntrl:]`.
    Print,
    /// `[:punct:]`: punctuation (P), which excludes symbols such as `$` and `+`.
    Punct,
    /// `[:space:]` and `\s`: White_Space.
    Space,
    /// `[:upper:]`: Uppercase.
    Upper,
    /// `[:word:]` and `\w`: Alphabetic characters, marks (M), decimal digits (Nd), connector
    /// punctuation (Pc) and Join_Control.
    Word,
    /// `[:xdigit:]`: Hex_Digit.
    Xdigit,
    /// `\h`: the members of `[:blank:]`. Unlike that class, [`AsciiOnly::SPACE`] restricts it.
    HorizontalSpace,
    /// `\v`: U+000A to U+000D, U+0085, U+2028 and U+2029.
    VerticalSpace,
}

/// A definition of the built-in classes, since engines and standards disagree on their members.
///
/// ```
/// use ucd_tables::{BuiltinClass, Flavor};
/// assert_eq!(BuiltinClass::Punct.class_in(Flavor::Ascii).count(), 23);
/// assert_eq!(BuiltinClass::Punct.class_in(Flavor::CLocale).count(), 32);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Flavor {
    /// The Unicode definitions, which the variants of [`BuiltinClass`] list.
    #[default]
    Unicode,
    /// The ASCII members of the Unicode class.
    Ascii,
    /// The "standard" column of UTS #18 Annex C, in which `[:xdigit:]` includes all decimal digits.
    Uts18Standard,
    /// The "POSIX compatible" column of UTS #18 Annex C.
    ///
    /// `[:punct:]` includes the symbols that are not Alphabetic. `[:digit:]`, `[:xdigit:]` and the
    /// digits of `[:alnum:]` are ASCII.
    Uts18Posix,
    /// The sets of C's `<ctype.h>` in the C locale.
    CLocale,
}

macro_rules! members {
    ($item:ident) => {
        Class::of_value(stored!(basic::$item), YES)
    };
}

impl BuiltinClass {
    /// Every built-in class.
    pub const ALL: &'static [Self] = &[
        Self::Alnum,
        Self::Alpha,
        Self::Blank,
        Self::Cntrl,
        Self::Digit,
        Self::Graph,
        Self::Lower,
        Self::Print,
        Self::Punct,
        Self::Space,
        Self::Upper,
        Self::Word,
        Self::Xdigit,
        Self::HorizontalSpace,
        Self::VerticalSpace,
    ];

    /// Returns the POSIX class with exactly this name, or `None` if there is none.
    ///
    /// Use it for a syntax that allows only POSIX names in `[:…:]`. [`Class::resolve`] also accepts
    /// properties.
    ///
    /// ```
    /// use ucd_tables::BuiltinClass;
    /// assert_eq!(BuiltinClass::from_posix_name("xdigit"), Some(BuiltinClass::Xdigit));
    /// assert_eq!(BuiltinClass::from_posix_name("Greek"), None);
    /// ```
    #[inline]
    pub const fn from_posix_name(name: &str) -> Option<Self> {
        Self::from_key(name.as_bytes())
    }

    #[inline]
    pub(crate) const fn from_key(key: &[u8]) -> Option<Self> {
        Some(match key {
            b"alnum" => Self::Alnum,
            b"alpha" => Self::Alpha,
            b"blank" => Self::Blank,
            b"cntrl" => Self::Cntrl,
            b"digit" => Self::Digit,
            b"graph" => Self::Graph,
            b"lower" => Self::Lower,
            b"print" => Self::Print,
            b"punct" => Self::Punct,
            b"space" => Self::Space,
            b"upper" => Self::Upper,
            b"word" => Self::Word,
            b"xdigit" => Self::Xdigit,
            _ => return None,
        })
    }

    /// Returns whether `character` is in the class, by its Unicode definition.
    ///
    /// On a variant known at compile time, this compiles to one table lookup.
    ///
    /// ```
    /// assert!(ucd_tables::BuiltinClass::Digit.contains('٣'));
    /// ```
    #[inline(always)]
    pub const fn contains(self, character: char) -> bool {
        let table = match self {
            Self::Cntrl => {
                return matches!(GeneralCategory::of(character), GeneralCategory::Control);
            }
            Self::Digit => {
                return matches!(GeneralCategory::of(character), GeneralCategory::DecimalNumber);
            }
            Self::Punct => return CategoryGroup::Punctuation.contains(character),
            Self::Alnum => table_of!(basic::ALNUM),
            Self::Alpha => table_of!(basic::ALPHABETIC),
            Self::Blank | Self::HorizontalSpace => table_of!(basic::BLANK),
            Self::Graph => table_of!(basic::GRAPH),
            Self::Lower => table_of!(basic::LOWERCASE),
            Self::Print => table_of!(basic::PRINT),
            Self::Space => table_of!(basic::WHITE_SPACE),
            Self::Upper => table_of!(basic::UPPERCASE),
            Self::Word => table_of!(basic::WORD),
            Self::Xdigit => table_of!(basic::HEX_DIGIT),
            Self::VerticalSpace => table_of!(basic::VERTICAL_SPACE),
        };
        table.get(CodePoint::of(character)) != 0
    }

    /// Returns the Unicode definition as a [`Class`], which [`Class::restricted`] can limit to
    /// ASCII.
    ///
    /// ```
    /// assert_eq!(ucd_tables::BuiltinClass::Space.class().to_string(), "White_Space");
    /// ```
    #[inline(always)]
    pub const fn class(self) -> Class {
        let class = match self {
            Self::Alnum => members!(ALNUM),
            Self::Alpha => members!(ALPHABETIC),
            Self::Blank | Self::HorizontalSpace => members!(BLANK),
            Self::Cntrl => GeneralCategory::Control.class(),
            Self::Digit => GeneralCategory::DecimalNumber.class(),
            Self::Graph => members!(GRAPH),
            Self::Lower => members!(LOWERCASE),
            Self::Print => members!(PRINT),
            Self::Punct => CategoryGroup::Punctuation.class(),
            Self::Space => members!(WHITE_SPACE),
            Self::Upper => members!(UPPERCASE),
            Self::Word => members!(WORD),
            Self::Xdigit => members!(HEX_DIGIT),
            Self::VerticalSpace => members!(VERTICAL_SPACE),
        };
        class.subject_to(self.options())
    }

    /// Returns the class as `flavor` defines it.
    ///
    /// ```
    /// use ucd_tables::{BuiltinClass, Flavor};
    /// assert!(BuiltinClass::Xdigit.class_in(Flavor::Uts18Standard).contains('٣'));
    /// assert!(!BuiltinClass::Xdigit.class_in(Flavor::Unicode).contains('٣'));
    /// ```
    #[inline]
    pub const fn class_in(self, flavor: Flavor) -> Class {
        let class = match (self, flavor) {
            (Self::Xdigit, Flavor::Uts18Standard) => members!(STANDARD_XDIGIT),
            (Self::Punct, Flavor::Uts18Posix | Flavor::CLocale) => members!(COMPATIBLE_PUNCT),
            (Self::Alnum, Flavor::Uts18Posix) => members!(COMPATIBLE_ALNUM),
            _ => self.class(),
        };
        let options = match (self, flavor) {
            (_, Flavor::Ascii | Flavor::CLocale)
            | (Self::Digit | Self::Xdigit, Flavor::Uts18Posix) => AsciiOnly::POSIX,
            _ => AsciiOnly::NONE,
        };
        class.subject_to(self.options()).restricted(options)
    }

    /// Returns the ASCII-only options that apply to this class.
    #[inline]
    pub(crate) const fn options(self) -> AsciiOnly {
        AsciiOnly::POSIX.with(match self {
            Self::Digit => AsciiOnly::DIGIT,
            Self::Space | Self::HorizontalSpace | Self::VerticalSpace => AsciiOnly::SPACE,
            Self::Word => AsciiOnly::WORD,
            _ => AsciiOnly::NONE,
        })
    }
}
