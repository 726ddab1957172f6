//! Looks up a character or a named sequence by name.

use core::fmt;

use ucd_generated::names::{PHRASE_HASH, PREFIX_KEYS};

use super::error::{Fault, NameError};
use super::store::{self, ALIAS_CODE_POINTS, FIRST_ALIAS, FIRST_SEQUENCE, JAMO, Naming, SEQUENCES};
use crate::layout::code_point::CodePoint;
use crate::layout::entries::naming::{FIRST_PREFIX, RESERVED};
use crate::layout::hangul::{LEADING_COUNT, Syllable, TRAILING_COUNT, VOWEL_COUNT};
use crate::layout::loose::Key;
use crate::layout::perfect_hash::PerfectHash;
use crate::layout::strings::Strings;
use crate::mapping::Mapping;
use crate::mapping::table::Target;

/// The code point or named sequence that [`lookup`] found.
///
/// `Display` prints it as text, with U+FFFD for a surrogate.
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

    /// Returns the one code point, or the code points of the sequence.
    ///
    /// ```
    /// assert!(ucd_tables::names::lookup("BEL").unwrap().code_points().eq([7]));
    /// ```
    #[inline]
    pub fn code_points(self) -> impl Iterator<Item = u32> + Clone {
        self.0.code_points()
    }

    /// Returns the code point, or `None` for a sequence.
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

    /// Returns the character, or `None` for a sequence or a surrogate.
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
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// Looks up a character or named sequence by name, as `\N{…}` does.
///
/// `name` may be a character name (computed ones included), an alias, the name of a sequence, a
/// label such as `control-0007`, or `U+` and hexadecimal digits. Matching ignores case, whitespace,
/// `_` and hyphens between letters or digits (UAX44-LM2).
///
/// ```
/// use ucd_tables::names::lookup;
///
/// assert_eq!(lookup("hangul syllable gag")?.as_char(), Some('각'));
/// assert_eq!(lookup("Zero-Width_Joiner")?.as_char(), Some('\u{200D}'));
/// assert_eq!(lookup("NBSP")?.as_char(), Some('\u{A0}'));
/// # Ok::<(), ucd_tables::names::NameError>(())
/// ```
///
/// # Errors
/// Returns an error for any other text, including Unicode 1.0 names and `reserved-` labels.
#[inline]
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

/// Resolves the value of `\p{Name=…}`, which cannot be a sequence or a `U+` number.
#[inline]
pub(crate) fn code_point_named(name: &str) -> Option<CodePoint> {
    CodePoint::new(by_name(name)?.as_code_point()?)
}

#[inline]
fn by_name(name: &str) -> Option<Named> {
    let mut key = Key::EMPTY;
    let key = key.read_name(name)?;
    syllable(key.as_bytes())
        .or_else(|| numbered(key.as_bytes()))
        .map(Named::one)
        .or_else(|| stored(name, key))
}

#[inline]
fn stored(name: &str, key: &Key) -> Option<Named> {
    let index = const { PerfectHash::read(&PHRASE_HASH) }.candidate(key);
    let phrase = store::phrase(index);
    // The hash table stores no keys, so check that the candidate really has this name.
    if phrase != name && { Key::EMPTY }.read_name(&phrase) != Some(key) {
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

/// Parses the key of a Hangul syllable's name into its three jamo.
#[inline]
fn syllable(key: &[u8]) -> Option<CodePoint> {
    const LEADING: [u32; LEADING_COUNT as usize] = jamo_keys(JAMO[0]);
    const VOWELS: [u32; VOWEL_COUNT as usize] = jamo_keys(JAMO[1]);
    const TRAILING: [u32; TRAILING_COUNT as usize] = jamo_keys(JAMO[2]);
    // No letter is used both in the name of a vowel and in that of a consonant.
    let is_vowel = |letter: &u8| matches!(letter, b'a' | b'e' | b'i' | b'o' | b'u' | b'w' | b'y');
    let letters = key.strip_prefix(b"hangulsyllable")?;
    let (leading, rest) = letters.split_at(letters.iter().position(is_vowel)?);
    let (vowel, trailing) =
        rest.split_at(rest.iter().take_while(|letter| is_vowel(letter)).count());
    let index = |keys: &[u32], name: &[u8]| {
        let wanted = jamo_key(name)?;
        keys.iter().position(|&key| key == wanted).map(|index| index as u32)
    };
    let (leading, vowel) = (index(&LEADING, leading)?, index(&VOWELS, vowel)?);
    CodePoint::new(Syllable { leading, vowel, trailing: index(&TRAILING, trailing)? }.code_point())
}

/// Packs a jamo's short name into one number, for quick comparison.
#[inline]
const fn jamo_key(mut name: &[u8]) -> Option<u32> {
    let mut key = 0;
    if name.len() > 4 {
        return None;
    }
    while let [letter, rest @ ..] = name {
        (key, name) = (key << 8 | letter.to_ascii_lowercase() as u32, rest);
    }
    Some(key)
}

const fn jamo_keys<const COUNT: usize>(names: Strings<'_>) -> [u32; COUNT] {
    let (mut keys, mut index) = ([0; COUNT], 0);
    while index < COUNT {
        keys[index] =
            jamo_key(names.get(index as u32).as_bytes()).expect("a jamo has a short name");
        index += 1;
    }
    keys
}

/// The keys of the name prefixes, split out at compile time.
const PREFIXES: [&[u8]; Strings::read(PREFIX_KEYS).len() as usize] = {
    let (mut prefixes, mut index) =
        ([b"".as_slice(); Strings::read(PREFIX_KEYS).len() as usize], 0);
    while index < prefixes.len() {
        prefixes[index] = Strings::read(PREFIX_KEYS).get(index as u32).as_bytes();
        index += 1;
    }
    prefixes
};

/// Parses the key of a computed name or a label, which is a prefix and a code point in hexadecimal.
#[inline]
fn numbered(key: &[u8]) -> Option<CodePoint> {
    // Few other names end in four hexadecimal digits.
    if !key.last_chunk::<4>()?.iter().fold(true, |all, byte| all & byte.is_ascii_hexdigit()) {
        return None;
    }
    let prefixes = (FIRST_PREFIX..).zip(&PREFIXES);
    prefixes.filter(|&(naming, _)| naming != RESERVED).find_map(|(naming, prefix)| {
        let digits = key
            .get(prefix.len()..)
            .filter(|digits| (4..=6).contains(&digits.len()) && key.starts_with(prefix))?;
        let code_point = hexadecimal(digits)?;
        let is_unpadded = digits.len() == store::hex_digits(code_point.get()) as usize;
        (is_unpadded && Naming::of(code_point) == Naming(naming)).then_some(code_point)
    })
}

#[inline]
fn hexadecimal(digits: &[u8]) -> Option<CodePoint> {
    digits.first()?;
    digits.iter().try_fold(CodePoint::of('\0'), |high, &digit| {
        CodePoint::new(high.get() * 16 + char::from(digit).to_digit(16)?)
    })
}
