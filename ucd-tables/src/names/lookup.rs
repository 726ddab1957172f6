//! Finds what a name stands for.

use core::fmt;

use ucd_generated::names::{PHRASE_HASH, PREFIX_KEYS};

use super::error::{Fault, NameError};
use super::store::{self, ALIAS_CODE_POINTS, FIRST_ALIAS, FIRST_SEQUENCE, JAMO, Naming, SEQUENCES};
use crate::mapping::Mapping;
use crate::mapping::table::Target;
use crate::shared::code_point::CodePoint;
use crate::shared::entries::naming::{FIRST_PREFIX, RESERVED};
use crate::shared::hangul::Syllable;
use crate::shared::loose::Key;
use crate::shared::perfect_hash::PerfectHash;
use crate::shared::strings::Strings;

/// What a name stands for: one code point, or a named sequence. `Display` prints it as text, with
/// U+FFFD for a surrogate.
///
/// ```
/// let keycap = ucd_tables::names::lookup("keycap digit one").unwrap();
/// assert_eq!(keycap.to_string(), "1\u{FE0F}\u{20E3}");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Named(Mapping);

impl Named {
    #[inline]
    fn one(code_point: CodePoint) -> Self {
        Self(Mapping(Target::One(code_point.get())))
    }

    /// Its code points, in order.
    ///
    /// ```
    /// assert!(ucd_tables::names::lookup("BEL").unwrap().code_points().eq([7]));
    /// ```
    pub fn code_points(self) -> impl Iterator<Item = u32> + Clone {
        self.0.code_points()
    }

    /// The code point, unless it is a sequence.
    ///
    /// ```
    /// assert_eq!(ucd_tables::names::lookup("surrogate-D800").unwrap().as_code_point(), Some(0xD800));
    /// ```
    #[inline]
    pub fn as_code_point(self) -> Option<u32> {
        match self.0.0 {
            Target::One(code_point) => Some(code_point),
            _ => None,
        }
    }

    /// The character, unless it is a sequence or a surrogate.
    ///
    /// ```
    /// assert_eq!(ucd_tables::names::lookup("U+E9").unwrap().as_char(), Some('é'));
    /// ```
    #[inline]
    pub fn as_char(self) -> Option<char> {
        char::from_u32(self.as_code_point()?)
    }
}

impl fmt::Display for Named {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// Resolves the text inside `\N{…}`.
///
/// That is `U+` and hexadecimal digits, a name (computed ones too), an alias, a named sequence, or
/// a label such as `control-0007`. Case, blanks, `_` and hyphens between letters do not count
/// (UAX44-LM2).
///
/// ```
/// use ucd_tables::names::lookup;
///
/// assert_eq!(lookup("hangul syllable gag")?.as_char(), Some('각'));
/// assert_eq!(lookup("Zero-Width_Joiner")?, lookup("ZWJ")?);
/// # Ok::<(), ucd_tables::names::NameError>(())
/// ```
///
/// # Errors
/// For anything else, Unicode 1.0 names and `reserved-` labels among them.
pub fn lookup(name: &str) -> Result<Named, NameError> {
    if let Some(named) = by_name(name) {
        return Ok(named);
    }
    let Some(digits) = ["U+", "u+"].iter().find_map(|prefix| name.trim().strip_prefix(prefix))
    else {
        return Err(NameError::new(Fault::Unknown, name));
    };
    hexadecimal(digits.as_bytes())
        .map(Named::one)
        .ok_or_else(|| NameError::new(Fault::NotACodePoint, name))
}

/// The value of `\p{Name=…}`.
pub(crate) fn code_point_named(name: &str) -> Option<CodePoint> {
    CodePoint::new(by_name(name)?.as_code_point()?)
}

#[inline]
fn by_name(name: &str) -> Option<Named> {
    let key = Key::of_name(name)?;
    stored(name, &key)
        .or_else(|| syllable(key.as_bytes()).or_else(|| numbered(key.as_bytes())).map(Named::one))
}

#[inline]
fn stored(name: &str, key: &Key) -> Option<Named> {
    let index = const { PerfectHash::read(&PHRASE_HASH) }.candidate(key);
    let phrase = store::phrase(index);
    if phrase != name && Key::of_name(&phrase).as_ref() != Some(key) {
        return None;
    }
    Some(match index {
        ..FIRST_ALIAS => Named::one(store::stored_code_point(index)),
        FIRST_ALIAS..FIRST_SEQUENCE => {
            Named::one(CodePoint::new(ALIAS_CODE_POINTS.get(index - FIRST_ALIAS))?)
        }
        _ => Named(Mapping(Target::Text(SEQUENCES.get(index - FIRST_SEQUENCE)))),
    })
}

fn syllable(key: &[u8]) -> Option<CodePoint> {
    /// Each jamo with which `rest` could start, and what it leaves.
    fn splits<'a>(
        names: Strings<'static>,
        rest: &'a [u8],
    ) -> impl Iterator<Item = (u32, &'a [u8])> {
        (0..).zip(names.iter()).filter_map(move |(index, name)| {
            let (start, rest) = rest.split_at_checked(name.len())?;
            start.eq_ignore_ascii_case(name.as_bytes()).then_some((index, rest))
        })
    }
    splits(JAMO[0], key.strip_prefix(b"hangulsyllable")?).find_map(|(leading, rest)| {
        splits(JAMO[1], rest).find_map(|(vowel, rest)| {
            let (trailing, _) = splits(JAMO[2], rest).find(|(_, rest)| rest.is_empty())?;
            CodePoint::new(Syllable { leading, vowel, trailing }.code_point())
        })
    })
}

/// A computed name or a label.
fn numbered(key: &[u8]) -> Option<CodePoint> {
    let prefixes = (FIRST_PREFIX..).zip(const { Strings::read(PREFIX_KEYS) }.iter());
    prefixes.filter(|&(naming, _)| naming != RESERVED).find_map(|(naming, prefix)| {
        let digits = key.strip_prefix(prefix.as_bytes())?;
        let code_point = hexadecimal(digits)?;
        let is_unpadded = digits.len() == store::hex_digits(code_point.get()) as usize;
        (is_unpadded && Naming::of(code_point) == Naming(naming)).then_some(code_point)
    })
}

fn hexadecimal(digits: &[u8]) -> Option<CodePoint> {
    digits.first()?;
    digits.iter().try_fold(CodePoint::of('\0'), |high, &digit| {
        CodePoint::new(high.get() * 16 + char::from(digit).to_digit(16)?)
    })
}
