//! Character names: from a character to its name, and from a name to its character.
//!
//! ```
//! use ucd_tables::names;
//!
//! assert_eq!(names::lookup("greek small letter lamda")?.as_char(), Some('λ'));
//! assert_eq!(names::name('λ').unwrap(), "GREEK SMALL LETTER LAMDA");
//! # Ok::<(), names::NameError>(())
//! ```

mod alias;
mod error;
mod lookup;
mod store;

use ucd_generated::names::{EMOJI_AND_THEIR_NAMES, STORED_COUNT};

pub use alias::{Alias, AliasKind, aliases, all_aliases};
pub use error::NameError;
pub(crate) use error::offer_characters;
pub(crate) use lookup::code_point_named;
pub use lookup::{Named, lookup};

use crate::Text;
use crate::layout::code_point::CodePoint;
use crate::layout::strings::Strings;
use store::Naming;

/// Returns the Unicode name of `character`.
///
/// Returns `None` for controls, private-use characters, noncharacters and unassigned code points.
/// Those have a [`label`] instead.
///
/// ```
/// use ucd_tables::names::name;
///
/// assert_eq!(name('一').unwrap(), "CJK UNIFIED IDEOGRAPH-4E00");
/// assert_eq!(name('\n'), None);
/// ```
#[inline]
pub fn name(character: char) -> Option<Text> {
    name_u32(character.into())
}

/// Returns the Unicode name of a code point, or `None` if it has none or is above U+10FFFF.
///
/// ```
/// assert_eq!(ucd_tables::names::name_u32(0x1F514).unwrap(), "BELL");
/// ```
#[inline]
pub fn name_u32(code_point: u32) -> Option<Text> {
    let code_point = CodePoint::new(code_point)?;
    let naming = Naming::of(code_point);
    (!naming.is_label()).then(|| naming.spell(code_point))
}

/// Returns the label of a code point that has no name, or `None` if it has a name.
///
/// ```
/// use ucd_tables::names::label;
///
/// assert_eq!(label(0x7).unwrap(), "control-0007");
/// assert_eq!(label(0x378).unwrap(), "reserved-0378");
/// assert_eq!(label(0x41), None);
/// ```
#[inline]
pub fn label(code_point: u32) -> Option<Text> {
    let code_point = CodePoint::new(code_point)?;
    let naming = Naming::of(code_point);
    naming.is_label().then(|| naming.spell(code_point))
}

#[inline]
pub(crate) fn name_or_label(code_point: CodePoint) -> Text {
    Naming::of(code_point).spell(code_point)
}

/// Returns every character whose name is stored, with that name, in code point order.
///
/// This omits the names that are computed from the code point, such as those of Hangul syllables
/// and CJK unified ideographs.
///
/// ```
/// let (cat, _) = ucd_tables::names::listed().find(|(_, name)| name == "CAT").unwrap();
/// assert_eq!(cat, '🐈');
/// ```
#[inline]
pub fn listed() -> impl Iterator<Item = (char, Text)> + Clone {
    (0..STORED_COUNT).filter_map(|index| {
        Some((store::stored_code_point(index).to_char()?, store::phrase(index)))
    })
}

/// Returns every sequence of NamedSequences.txt, with its name.
///
/// ```
/// let mut sequences = ucd_tables::names::sequences();
/// assert!(sequences.any(|(text, name)| text == "1\u{FE0F}\u{20E3}" && name == "KEYCAP DIGIT ONE"));
/// ```
#[inline]
pub fn sequences() -> impl Iterator<Item = (&'static str, Text)> + Clone {
    store::SEQUENCES.iter().zip((store::FIRST_SEQUENCE..).map(store::phrase))
}

/// Returns every emoji of several code points, with its English description.
///
/// The descriptions are not Unicode names, so [`lookup`] does not accept them.
///
/// ```
/// assert!(ucd_tables::names::emoji().any(|emoji| emoji == ("🇬🇷", "flag: Greece")));
/// ```
#[inline]
pub fn emoji() -> impl Iterator<Item = (&'static str, &'static str)> + Clone {
    let both = Strings::read(EMOJI_AND_THEIR_NAMES);
    (0..both.len() / 2).map(move |index| (both.get(2 * index), both.get(2 * index + 1)))
}
