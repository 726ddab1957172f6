//! Finds properties and values under a stricter spelling than ours.
//!
//! Every engine's spelling of a name has the same UAX44-LM3 key as the name itself. So our own maps
//! find the one candidate, and the engine's [`Spelling`] decides among that candidate's aliases.

use ucd_generated::catalog::{BARE_NAMES, ENTRIES, PROPERTIES, SCRIPT_EXTENSIONS};
use ucd_generated::schema::Data;

use crate::classes::resolve::{Fault, Part, absence, data, find_value};
use crate::layout::loose::Key;
use crate::layout::phrases::BUFFER_LEN;
use crate::properties::alias_map::{self, Aliases};
use crate::properties::stored::{Stored, YES};
use crate::{Class, ResolveError, Text};

/// The class of a name, nothing if there is no such name, or why its data is not there.
pub(super) type Found = Result<Option<Class>, Fault>;

/// Whether a text is one of the ways in which an engine spells the name with these aliases.
pub(super) type Spelling = fn(Aliases, &str) -> bool;

/// The binary properties that ECMAScript, PCRE2 and the regex crate all have.
pub(super) const SHARED_BINARY: &[&str] = &[
    "ASCII_Hex_Digit",
    "Alphabetic",
    "Bidi_Control",
    "Bidi_Mirrored",
    "Case_Ignorable",
    "Cased",
    "Changes_When_Casefolded",
    "Changes_When_Casemapped",
    "Changes_When_Lowercased",
    "Changes_When_Titlecased",
    "Changes_When_Uppercased",
    "Dash",
    "Default_Ignorable_Code_Point",
    "Deprecated",
    "Diacritic",
    "Emoji",
    "Emoji_Component",
    "Emoji_Modifier",
    "Emoji_Modifier_Base",
    "Emoji_Presentation",
    "Extended_Pictographic",
    "Extender",
    "Grapheme_Base",
    "Grapheme_Extend",
    "Hex_Digit",
    "IDS_Binary_Operator",
    "IDS_Trinary_Operator",
    "ID_Continue",
    "ID_Start",
    "Ideographic",
    "Join_Control",
    "Logical_Order_Exception",
    "Lowercase",
    "Math",
    "Noncharacter_Code_Point",
    "Pattern_Syntax",
    "Pattern_White_Space",
    "Quotation_Mark",
    "Radical",
    "Regional_Indicator",
    "Sentence_Terminal",
    "Soft_Dotted",
    "Terminal_Punctuation",
    "Unified_Ideograph",
    "Uppercase",
    "Variation_Selector",
    "White_Space",
    "XID_Continue",
    "XID_Start",
];

/// Those that PCRE2 and the regex crate have, and ECMAScript lacks.
pub(super) const FURTHER_BINARY: &[&str] = &[
    "Grapheme_Link",
    "IDS_Unary_Operator",
    "ID_Compat_Math_Continue",
    "ID_Compat_Math_Start",
    "Modifier_Combining_Mark",
    "Prepended_Concatenation_Mark",
];

/// Any alias, exactly as the UCD has it.
#[inline]
pub(super) fn exactly(names: Aliases, text: &str) -> bool {
    names.iter().any(|alias| alias == text)
}

/// Any alias, in lower case and without its underscores.
#[inline]
pub(super) fn squeezed(names: Aliases, text: &str) -> bool {
    let squeeze = |alias: &'static str| alias.bytes().filter(|&byte| byte != b'_');
    names.iter().any(|alias| squeeze(alias).map(|byte| byte.to_ascii_lowercase()).eq(text.bytes()))
}

/// A name as an engine has tidied it. One that is too long or not ASCII matches nothing, and so
/// becomes a text that is no name.
#[inline]
pub(super) fn tidied(characters: impl Iterator<Item = char>) -> Text {
    let mut text = Text::EMPTY;
    for character in characters {
        if !character.is_ascii() || text.len() == BUFFER_LEN {
            return Text::joining(&["?"]);
        }
        text.push(character.encode_utf8(&mut [0; 4]));
    }
    text
}

#[inline]
pub(super) fn names_of(entry: u8) -> Aliases {
    Aliases(ENTRIES[usize::from(entry)].names)
}

/// The catalog entry of the property that is spelt `name`, if its long name is among those `known`.
#[inline]
pub(super) fn property(name: &str, spelling: Spelling, known: &[&[&str]]) -> Option<u8> {
    alias_map::find(&PROPERTIES, name).filter(|&entry| {
        let names = names_of(entry);
        spelling(names, name) && known.iter().any(|list| list.contains(&names.long()))
    })
}

/// The same for a binary property, as the class of those that have it.
#[inline]
pub(super) fn binary(name: &str, spelling: Spelling, known: &[&[&str]]) -> Found {
    property(name, spelling, known).map_or(Ok(None), members)
}

/// The members of a binary property, or of a class that is no property.
#[inline]
fn members(entry: u8) -> Found {
    match *data(entry) {
        Data::Binary(values) | Data::Class(values) | Data::Emoji(values, _) => {
            Ok(Some(Class::of_value(Stored::found(values), YES)))
        }
        _ => absence(entry).map_or(Ok(None), Err),
    }
}

/// What `name` means when it stands alone in our own syntax, if that is not a value.
#[inline]
pub(super) fn ours(name: &str, spelling: Spelling) -> Found {
    let entry = alias_map::find(&BARE_NAMES, name).map(|(entry, _)| entry);
    entry.filter(|&entry| spelling(names_of(entry), name)).map_or(Ok(None), members)
}

/// The value of the property at `entry` that is spelt `name`.
#[inline]
pub(super) fn value(entry: u8, name: &str, spelling: Spelling) -> Found {
    let (Data::Enumerated(values, keys) | Data::Set(values, keys)) = *data(entry) else {
        return absence(entry).map_or(Ok(None), Err);
    };
    let stored = Stored::found(values);
    let value = find_value(keys, name).filter(|&value| spelling(stored.aliases_of(value), name));
    Ok(value.map(|value| Class::of_value(stored, value)))
}

/// A value of Script or Script_Extensions. No engine has Katakana_Or_Hiragana, which is empty.
#[inline]
pub(super) fn script(entry: u8, name: &str, spelling: Spelling) -> Found {
    // Asked first, so that a name which is no script is not blamed on data that is compiled out.
    let meaning = Key::of_alias(name).and_then(|key| alias_map::get(&BARE_NAMES, &key));
    if !matches!(meaning, Some((SCRIPT_EXTENSIONS, _))) {
        return Ok(None);
    }
    Ok(value(entry, name, spelling)?.filter(has_members))
}

#[inline]
pub(super) fn has_members(class: &Class) -> bool {
    class.ranges().next().is_some()
}

/// The first of the `meanings` that a name has.
#[inline]
pub(super) fn first_of(meanings: &[&dyn Fn() -> Found]) -> Found {
    meanings.iter().find_map(|meaning| meaning().transpose()).transpose()
}

/// The class of a `name` that stands alone, or the error that points at it.
#[inline]
pub(super) fn bare_class(name: Part<'_>, found: Found) -> Result<Class, ResolveError> {
    settle(name, found, Fault::UnknownName)
}

/// The same for the `value` of the property at `entry`.
#[inline]
pub(super) fn value_class(entry: u8, value: Part<'_>, found: Found) -> Result<Class, ResolveError> {
    let fault = if value.text.is_empty() { Fault::MissingValue } else { Fault::UnknownValue };
    settle(value, found, fault(entry))
}

#[inline]
fn settle(part: Part<'_>, found: Found, unknown: Fault) -> Result<Class, ResolveError> {
    found.and_then(|class| class.ok_or(unknown)).map_err(|fault| part.untrimmed_error(fault))
}

/// The entry that a `key` was found to have, or the error that points at it.
#[inline]
pub(super) fn key_entry(key: Part<'_>, entry: Option<u8>) -> Result<u8, ResolveError> {
    entry.ok_or_else(|| key.untrimmed_error(Fault::UnknownProperty))
}

/// The key and the value, on either side of the first `separator`.
#[inline]
pub(super) fn split<'a>(query: Part<'a>, separator: &str) -> Option<(Part<'a>, Part<'a>)> {
    query.text.find(separator).map(|at| query.around(at..at + separator.len()))
}

/// Under ignored case, Java and PCRE2 let each of Lu, Ll and Lt stand for all three.
#[inline]
pub(super) fn any_cased_letter(class: Class) -> Class {
    use crate::GeneralCategory::{LowercaseLetter, TitlecaseLetter, UppercaseLetter};
    let cased = [LowercaseLetter, TitlecaseLetter, UppercaseLetter];
    if cased.iter().any(|category| category.class() == class) {
        return crate::CategoryGroup::CasedLetter.class();
    }
    class
}
