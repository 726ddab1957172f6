//! Case folding and case mappings of single characters, re-exported by `crate::case`.

use ucd_generated::case::{FOLD_FLIPS, FOLD_LAYERS};

use crate::layout::code_point::CodePoint;
use crate::layout::table::Table;
use crate::mapping::table::Target;
use crate::mapping::{self, Mapping, StringProperty};

/// Returns the simple case folding of `character`, which case-insensitive matching compares.
///
/// This is the property Simple_Case_Folding. It always gives one character, unlike [`fold`].
///
/// ```
/// assert_eq!(ucd_tables::case::simple_fold('\u{212A}'), 'k');
/// assert_eq!(ucd_tables::case::simple_fold('ß'), 'ß');
/// ```
#[inline(always)]
#[allow(unsafe_code)]
pub const fn simple_fold(character: char) -> char {
    let folded =
        character as u32 ^ const { Table::read(&FOLD_FLIPS) }.get(CodePoint::of(character));
    debug_assert!(char::from_u32(folded).is_some());
    // SAFETY: each entry is the XOR of a character and its folding, so `folded` is a character.
    unsafe { char::from_u32_unchecked(folded) }
}

/// Returns the [`simple_fold`] of a code point. A number that is not a `char` is unchanged.
///
/// ```
/// assert_eq!([0x41, 0xD800].map(ucd_tables::case::simple_fold_u32), [0x61, 0xD800]);
/// ```
#[inline(always)]
pub const fn simple_fold_u32(code_point: u32) -> u32 {
    match CodePoint::new(code_point) {
        Some(known) => code_point ^ const { Table::read(&FOLD_FLIPS) }.get(known),
        None => code_point,
    }
}

#[inline(always)]
fn full(property: StringProperty, code_point: u32) -> Mapping {
    property.get_u32(code_point).unwrap_or(Mapping(Target::One(code_point)))
}

#[inline(always)]
fn simple_u32(property: StringProperty, code_point: u32) -> u32 {
    full(property, code_point).code_points().next().unwrap_or(code_point)
}

#[inline(always)]
fn simple(property: StringProperty, character: char) -> char {
    char::from_u32(simple_u32(property, character.into())).unwrap_or(character)
}

/// Returns the lowercase of `character` as a single character (Simple_Lowercase_Mapping).
///
/// ```
/// assert_eq!(ucd_tables::case::simple_lowercase('İ'), 'i');
/// ```
#[inline]
pub fn simple_lowercase(character: char) -> char {
    simple(mapping::SIMPLE_LOWERCASE_MAPPING, character)
}

/// Returns the [`simple_lowercase`] of a code point. A number that is not a `char` is unchanged.
///
/// ```
/// assert_eq!([0x41, 0xD800].map(ucd_tables::case::simple_lowercase_u32), [0x61, 0xD800]);
/// ```
#[inline]
pub fn simple_lowercase_u32(code_point: u32) -> u32 {
    simple_u32(mapping::SIMPLE_LOWERCASE_MAPPING, code_point)
}

/// Returns the titlecase of `character` as a single character (Simple_Titlecase_Mapping).
///
/// ```
/// assert_eq!(ucd_tables::case::simple_titlecase('ǆ'), 'ǅ');
/// ```
#[inline]
pub fn simple_titlecase(character: char) -> char {
    simple(mapping::SIMPLE_TITLECASE_MAPPING, character)
}

/// Returns the [`simple_titlecase`] of a code point. A number that is not a `char` is unchanged.
///
/// ```
/// assert_eq!([0x1C6, 0xD800].map(ucd_tables::case::simple_titlecase_u32), [0x1C5, 0xD800]);
/// ```
#[inline]
pub fn simple_titlecase_u32(code_point: u32) -> u32 {
    simple_u32(mapping::SIMPLE_TITLECASE_MAPPING, code_point)
}

/// Returns the uppercase of `character` as a single character (Simple_Uppercase_Mapping).
///
/// ```
/// assert_eq!(ucd_tables::case::simple_uppercase('ǆ'), 'Ǆ');
/// ```
#[inline]
pub fn simple_uppercase(character: char) -> char {
    simple(mapping::SIMPLE_UPPERCASE_MAPPING, character)
}

/// Returns the [`simple_uppercase`] of a code point. A number that is not a `char` is unchanged.
///
/// ```
/// assert_eq!([0x61, 0xD800].map(ucd_tables::case::simple_uppercase_u32), [0x41, 0xD800]);
/// ```
#[inline]
pub fn simple_uppercase_u32(code_point: u32) -> u32 {
    simple_u32(mapping::SIMPLE_UPPERCASE_MAPPING, code_point)
}

/// Returns the full case folding of `character`, of up to three characters (Case_Folding).
///
/// ```
/// assert_eq!(ucd_tables::case::fold('ß'), "ss");
/// ```
#[inline]
pub fn fold(character: char) -> Mapping {
    full(mapping::CASE_FOLDING, character.into())
}

/// Returns the [`fold`] of a code point. A number that is not a `char` maps to itself.
///
/// ```
/// assert_eq!(ucd_tables::case::fold_u32(0xDF), "ss");
/// ```
#[inline]
pub fn fold_u32(code_point: u32) -> Mapping {
    full(mapping::CASE_FOLDING, code_point)
}

/// Returns the full lowercase of `character`, which may be longer (Lowercase_Mapping).
///
/// ```
/// assert_eq!(ucd_tables::case::lowercase('İ'), "i\u{307}");
/// ```
#[inline]
pub fn lowercase(character: char) -> Mapping {
    full(mapping::LOWERCASE_MAPPING, character.into())
}

/// Returns the [`lowercase`] of a code point. A number that is not a `char` maps to itself.
///
/// ```
/// assert_eq!(ucd_tables::case::lowercase_u32(0x41), "a");
/// ```
#[inline]
pub fn lowercase_u32(code_point: u32) -> Mapping {
    full(mapping::LOWERCASE_MAPPING, code_point)
}

/// Returns the full titlecase of `character`, which may be longer (Titlecase_Mapping).
///
/// ```
/// assert_eq!(ucd_tables::case::titlecase('ﬁ'), "Fi");
/// ```
#[inline]
pub fn titlecase(character: char) -> Mapping {
    full(mapping::TITLECASE_MAPPING, character.into())
}

/// Returns the [`titlecase`] of a code point. A number that is not a `char` maps to itself.
///
/// ```
/// assert_eq!(ucd_tables::case::titlecase_u32(0xDF), "Ss");
/// ```
#[inline]
pub fn titlecase_u32(code_point: u32) -> Mapping {
    full(mapping::TITLECASE_MAPPING, code_point)
}

/// Returns the full uppercase of `character`, which may be longer (Uppercase_Mapping).
///
/// ```
/// assert_eq!(ucd_tables::case::uppercase('ﬁ'), "FI");
/// ```
#[inline]
pub fn uppercase(character: char) -> Mapping {
    full(mapping::UPPERCASE_MAPPING, character.into())
}

/// Returns the [`uppercase`] of a code point. A number that is not a `char` maps to itself.
///
/// ```
/// assert_eq!(ucd_tables::case::uppercase_u32(0xDF), "SS");
/// ```
#[inline]
pub fn uppercase_u32(code_point: u32) -> Mapping {
    full(mapping::UPPERCASE_MAPPING, code_point)
}

/// Returns every character with the same [`simple_fold`] as `character`, itself included, in code
/// point order.
///
/// ```
/// assert!(ucd_tables::case::equivalents('k').eq(['K', 'k', '\u{212A}']));
/// assert!(ucd_tables::case::equivalents('1').eq(['1']));
/// ```
#[inline]
pub fn equivalents(character: char) -> impl Iterator<Item = char> + Clone {
    equivalents_u32(character.into()).filter_map(char::from_u32)
}

/// Returns the [`equivalents`] of a code point. A number that is not a `char` is equivalent only to
/// itself.
///
/// ```
/// assert!(ucd_tables::case::equivalents_u32(0x61).eq([0x41, 0x61]));
/// ```
#[inline]
pub fn equivalents_u32(code_point: u32) -> impl Iterator<Item = u32> + Clone {
    let mut members = [None; LAYER_COUNT + 1];
    members[LAYER_COUNT] = Some(code_point);
    for (member, layer) in members.iter_mut().zip(layers()) {
        let range = layer.get(layer.partition_point(|range| range.1 < code_point));
        *member = range.filter(|range| range.0 <= code_point).map(|&(first, _, shift)| {
            if shift == 0 {
                first + ((code_point - first) ^ 1)
            } else {
                code_point.wrapping_add_signed(shift)
            }
        });
    }
    members.sort_unstable();
    members.into_iter().flatten()
}

const LAYER_COUNT: usize = FOLD_LAYERS.len();

/// Returns the tables of case equivalents. Each layer maps a character to one of its equivalents,
/// and [`FOLD_LAYERS`] describes the entries.
#[inline]
pub(crate) fn layers() -> [&'static [(u32, u32, i32)]; LAYER_COUNT] {
    FOLD_LAYERS
}
