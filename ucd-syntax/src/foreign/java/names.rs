//! The names that Java's `\N{…}` takes, which are those of `Character.getName`.

use ucd_tables::enumerated::Block;
use ucd_tables::{Class, names};

/// The Unicode 1.0 names of controls that are not aliases today. Java uses the 1.0 name of every control.
const OLD_CONTROL_NAMES: [(&str, u32); 4] = [
    ("LINE FEED (LF)", 0xA),
    ("FORM FEED (FF)", 0xC),
    ("CARRIAGE RETURN (CR)", 0xD),
    ("NEXT LINE (NEL)", 0x85),
];

#[inline]
pub(super) fn code_point_of(name: &str) -> Option<u32> {
    // These are the blanks of `String.trim`, and the full mapping of `String.toUpperCase`.
    let name = ucd_tables::case::to_uppercase(name.trim_matches(|c| c <= ' '));
    let old_control = || OLD_CONTROL_NAMES.iter().find(|(old, _)| *old == name).map(|it| it.1);
    by_unicode_name(&name).or_else(old_control).or_else(|| by_block(&name))
}

/// Looks up an exact Unicode name. Java has no loose matching, and no aliases but those of the controls.
#[inline]
fn by_unicode_name(name: &str) -> Option<u32> {
    let is_exact = |&c: &char| match names::name(c) {
        Some(own) => own.as_str() == name,
        None => names::aliases(c).any(|alias| alias.name().as_str() == name),
    };
    names::lookup(name).ok()?.as_char().filter(is_exact).map(u32::from)
}

/// Looks up a name that Java makes from the block and the number, such as `HANGUL SYLLABLES AC00`. It does
/// so where UnicodeData.txt lists no name.
#[inline]
fn by_block(name: &str) -> Option<u32> {
    let (_, digits) = name.rsplit_once(' ')?;
    let code_point = u32::from_str_radix(digits, 16).ok()?;
    let block = Block::of_u32(code_point)?;
    let is_unlisted = block == Block::HangulSyllables
        || names::name_u32(code_point).is_none_or(|own| own.ends_with(digits));
    let made_up = format!("{} {code_point:X}", block.long_name().replace('_', " "));
    let is_named = is_unlisted && Class::ASSIGNED.contains_u32(code_point);
    (is_named && made_up.eq_ignore_ascii_case(name)).then_some(code_point)
}
