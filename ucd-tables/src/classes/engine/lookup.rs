//! Finds properties and values under an engine's spelling rules, which are stricter than UAX44-LM3.
//!
//! Any spelling that an engine accepts has the same UAX44-LM3 key as the name itself. So the
//! crate's own maps find the only candidate, and the engine's [`Spelling`] then checks the text
//! against that candidate's aliases.

use ucd_generated::catalog::{BARE_NAMES, ENTRIES, PROPERTIES, SCRIPT_EXTENSIONS};
use ucd_generated::schema::Data;

use crate::classes::resolve::{Fault, Part, absence, data, find_value};
use crate::layout::loose::Key;
use crate::layout::phrases::BUFFER_LEN;
use crate::properties::alias_map::{self, Aliases};
use crate::properties::stored::{Stored, YES};
use crate::{Class, ResolveError, Text};

/// The result of a lookup: the class, `None` for an unknown name, or why the data is unavailable.
pub(super) type Found = Result<Option<Class>, Fault>;

/// Tests whether an engine accepts a text as a spelling of one of these aliases.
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

/// The binary properties that PCRE2 and the regex crate have, and ECMAScript lacks.
pub(super) const FURTHER_BINARY: &[&str] = &[
    "Grapheme_Link",
    "IDS_Unary_Operator",
    "ID_Compat_Math_Continue",
    "ID_Compat_Math_Start",
    "Modifier_Combining_Mark",
    "Prepended_Concatenation_Mark",
];

/// The [`Spelling`] that accepts any alias exactly as the UCD has it.
#[inline]
pub(super) fn exactly(names: Aliases, text: &str) -> bool {
    names.iter().any(|alias| alias == text)
}

/// The [`Spelling`] that accepts any alias in lowercase and without its underscores.
#[inline]
pub(super) fn squeezed(names: Aliases, text: &str) -> bool {
    let squeeze = |alias: &'static str| alias.bytes().filter(|&byte| byte != b'_');
    names.iter().any(|alias| squeeze(alias).map(|byte| byte.to_ascii_lowercase()).eq(text.bytes()))
}

/// Collects a name that an engine has normalized. A name that is too long or not ASCII can match
/// nothing, so it becomes `?`.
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

/// Finds the catalog entry of the property spelled `name`, if its long name is among those `known`.
#[inline]
pub(super) fn property(name: &str, spelling: Spelling, known: &[&[&str]]) -> Option<u8> {
    alias_map::find(&PROPERTIES, name).filter(|&entry| {
        let names = names_of(entry);
        spelling(names, name) && known.iter().any(|list| list.contains(&names.long()))
    })
}

/// Finds the class of the binary property spelled `name`, if its long name is among those `known`.
#[inline]
pub(super) fn binary(name: &str, spelling: Spelling, known: &[&[&str]]) -> Found {
    property(name, spelling, known).map_or(Ok(None), members)
}

/// Returns the class at `entry`, which is a binary property or a class that is not a property.
#[inline]
fn members(entry: u8) -> Found {
    match *data(entry) {
        Data::Binary(values) | Data::Class(values) | Data::Emoji(values, _) => {
            Ok(Some(Class::of_value(Stored::found(values), YES)))
        }
        _ => absence(entry).map_or(Ok(None), Err),
    }
}

/// Finds `name` as a bare name of `Class::resolve`, unless it is a category or a script.
#[inline]
pub(super) fn ours(name: &str, spelling: Spelling) -> Found {
    let entry = alias_map::find(&BARE_NAMES, name).map(|(entry, _)| entry);
    entry.filter(|&entry| spelling(names_of(entry), name)).map_or(Ok(None), members)
}

/// Finds the value spelled `name` of the property at `entry`.
#[inline]
pub(super) fn value(entry: u8, name: &str, spelling: Spelling) -> Found {
    let (Data::Enumerated(values, keys) | Data::Set(values, keys)) = *data(entry) else {
        return absence(entry).map_or(Ok(None), Err);
    };
    let stored = Stored::found(values);
    let value = find_value(keys, name).filter(|&value| spelling(stored.aliases_of(value), name));
    Ok(value.map(|value| Class::of_value(stored, value)))
}

/// Finds a value of Script or Script_Extensions. No engine has Katakana_Or_Hiragana, which is
/// empty.
#[inline]
pub(super) fn script(entry: u8, name: &str, spelling: Spelling) -> Found {
    // Check this first, so that an unknown name is not reported as a missing `scripts` feature.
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

/// Tries the `meanings` in order, and returns the first class or error.
#[inline]
pub(super) fn first_of(meanings: &[&dyn Fn() -> Found]) -> Found {
    meanings.iter().find_map(|meaning| meaning().transpose()).transpose()
}

/// Turns the lookup of a bare `name` into its class, or an error that points at the name.
#[inline]
pub(super) fn bare_class(name: Part<'_>, found: Found) -> Result<Class, ResolveError> {
    settle(name, found, Fault::UnknownName)
}

/// Turns the lookup of a `value` into its class, or an error that points at the value.
#[inline]
pub(super) fn value_class(entry: u8, value: Part<'_>, found: Found) -> Result<Class, ResolveError> {
    let fault = if value.text.is_empty() { Fault::MissingValue } else { Fault::UnknownValue };
    settle(value, found, fault(entry))
}

#[inline]
fn settle(part: Part<'_>, found: Found, unknown: Fault) -> Result<Class, ResolveError> {
    found.and_then(|class| class.ok_or(unknown)).map_err(|fault| part.untrimmed_error(fault))
}

/// Turns the lookup of a `key` into its catalog entry, or an error that points at the key.
#[inline]
pub(super) fn key_entry(key: Part<'_>, entry: Option<u8>) -> Result<u8, ResolveError> {
    entry.ok_or_else(|| key.untrimmed_error(Fault::UnknownProperty))
}

/// Splits `query` into key and value at the first `separator`.
#[inline]
pub(super) fn split<'a>(query: Part<'a>, separator: &str) -> Option<(Part<'a>, Part<'a>)> {
    query.text.find(separator).map(|at| query.around(at..at + separator.len()))
}

/// Widens Lu, Ll or Lt to all three, as Java and PCRE2 do when they ignore case.
#[inline]
pub(super) fn any_cased_letter(class: Class) -> Class {
    use crate::GeneralCategory::{LowercaseLetter, TitlecaseLetter, UppercaseLetter};
    let cased = [LowercaseLetter, TitlecaseLetter, UppercaseLetter];
    if cased.iter().any(|category| category.class() == class) {
        return crate::CategoryGroup::CasedLetter.class();
    }
    class
}
