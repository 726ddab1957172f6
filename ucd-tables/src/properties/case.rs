//! Case folding and case mappings of single characters.
//!
//! The simple forms give one character, and the full ones up to three. None depends on context or
//! language, so a final sigma and the Turkish `i` get no special treatment.
//!
//! ```
//! use ucd_tables::case;
//!
//! assert_eq!(case::simple_fold('Σ'), case::simple_fold('ς'));
//! assert_eq!(case::uppercase('ß'), "SS");
//! ```

use ucd_generated::case::{FOLD_FLIPS, FOLD_LAYERS};

use crate::layout::code_point::CodePoint;
use crate::layout::table::Table;
use crate::mapping::table::Target;
use crate::mapping::{self, Mapping, StringProperty};

/// Simple_Case_Folding, which is what `(?i)` compares.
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
    // SAFETY: the generator made each entry from two characters, of which this is the second.
    unsafe { char::from_u32_unchecked(folded) }
}

#[inline(always)]
fn full(property: StringProperty, character: char) -> Mapping {
    property.get(character).unwrap_or(Mapping(Target::One(character.into())))
}

#[inline(always)]
fn simple(property: StringProperty, character: char) -> char {
    full(property, character).chars().next().unwrap_or(character)
}

/// Simple_Lowercase_Mapping.
///
/// ```
/// assert_eq!(ucd_tables::case::simple_lowercase('İ'), 'i');
/// ```
#[inline]
pub fn simple_lowercase(character: char) -> char {
    simple(mapping::SIMPLE_LOWERCASE_MAPPING, character)
}

/// Simple_Titlecase_Mapping.
///
/// ```
/// assert_eq!(ucd_tables::case::simple_titlecase('ǆ'), 'ǅ');
/// ```
#[inline]
pub fn simple_titlecase(character: char) -> char {
    simple(mapping::SIMPLE_TITLECASE_MAPPING, character)
}

/// Simple_Uppercase_Mapping.
///
/// ```
/// assert_eq!(ucd_tables::case::simple_uppercase('ǆ'), 'Ǆ');
/// ```
#[inline]
pub fn simple_uppercase(character: char) -> char {
    simple(mapping::SIMPLE_UPPERCASE_MAPPING, character)
}

/// The full Case_Folding.
///
/// ```
/// assert_eq!(ucd_tables::case::fold('ß'), "ss");
/// ```
#[inline]
pub fn fold(character: char) -> Mapping {
    full(mapping::CASE_FOLDING, character)
}

/// The full Lowercase_Mapping.
///
/// ```
/// assert_eq!(ucd_tables::case::lowercase('İ'), "i\u{307}");
/// ```
#[inline]
pub fn lowercase(character: char) -> Mapping {
    full(mapping::LOWERCASE_MAPPING, character)
}

/// The full Titlecase_Mapping.
///
/// ```
/// assert_eq!(ucd_tables::case::titlecase('ﬁ'), "Fi");
/// ```
#[inline]
pub fn titlecase(character: char) -> Mapping {
    full(mapping::TITLECASE_MAPPING, character)
}

/// The full Uppercase_Mapping.
///
/// ```
/// assert_eq!(ucd_tables::case::uppercase('ﬁ'), "FI");
/// ```
#[inline]
pub fn uppercase(character: char) -> Mapping {
    full(mapping::UPPERCASE_MAPPING, character)
}

/// Every character with the same [`simple_fold`] as `character`, itself included, in order.
///
/// ```
/// assert!(ucd_tables::case::equivalents('k').eq(['K', 'k', '\u{212A}']));
/// assert!(ucd_tables::case::equivalents('1').eq(['1']));
/// ```
#[inline]
pub fn equivalents(character: char) -> impl Iterator<Item = char> + Clone {
    let code_point = u32::from(character);
    let mut members = [None; LAYER_COUNT + 1];
    members[LAYER_COUNT] = Some(character);
    for (member, layer) in members.iter_mut().zip(layers()) {
        let range = layer.get(layer.partition_point(|range| range.1 < code_point));
        *member = range.filter(|range| range.0 <= code_point).and_then(|&(first, _, shift)| {
            char::from_u32(if shift == 0 {
                first + ((code_point - first) ^ 1)
            } else {
                code_point.wrapping_add_signed(shift)
            })
        });
    }
    members.sort_unstable();
    members.into_iter().flatten()
}

const LAYER_COUNT: usize = FOLD_LAYERS.len();

/// Each layer gives a character one of its partners. See [`FOLD_LAYERS`] for what a range holds.
#[inline]
pub(crate) fn layers() -> [&'static [(u32, u32, i32)]; LAYER_COUNT] {
    FOLD_LAYERS
}
