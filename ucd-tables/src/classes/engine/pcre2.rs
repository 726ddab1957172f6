//! Resolves property names as PCRE2 does.
//!
//! PCRE2 keeps all its names in one list, where the Bidi_Class `AL` is `bidial`. `bc=X` looks up
//! `bidiX` in that list. So both `\p{bidiAL}` and `\p{bc=Control}` exist, and the latter means
//! Bidi_Control.

use ucd_generated::catalog::{GENERAL_CATEGORY, PROPERTIES, SCRIPT, SCRIPT_EXTENSIONS};
use ucd_generated::schema::Data;

use super::lookup::{self, FURTHER_BINARY, Found, SHARED_BINARY, squeezed};
use super::suggestions::{Vocabulary, nearest};
use super::{Case, Rules};
use crate::classes::resolve::{Foreign, Part, absence, data, of_mapping};
use crate::properties::alias_map::{self, Aliases};
use crate::{CategoryGroup, Class, ResolveError, Text};

pub(super) const RULES: Rules = Rules {
    resolve,
    vocabulary: &Vocabulary { prefixes: &[""], block_prefix: None, own_names: &["InCB"] },
    foreign: Foreign {
        name: "PCRE2",
        remedy: "write a query such as Alphabetic, Lu, Greek or bc=AL",
        nearest: |fault, mistake| nearest(&RULES, fault, mistake),
    },
};

const KEYS: &[&str] = &["Bidi_Class", "Script", "Script_Extensions"];

#[inline]
fn resolve(query: Part<'_>, case: Case) -> Result<Class, ResolveError> {
    let after_caret = query.text.trim_start_matches(is_ignored).strip_prefix('^');
    let end = query.text.len();
    let body = query.slice(end - after_caret.map_or(end, str::len)..end);
    let class = match body.text.find(['=', ':']).map(|at| body.around(at..at + 1)) {
        Some((key, value)) => keyed(key, value),
        None => lookup::bare_class(body, bare(&tidied("", body.text))),
    }?;
    let class = if case == Case::Ignored { lookup::any_cased_letter(class) } else { class };
    Ok(after_caret.and_then(|_| class.negated()).unwrap_or(class))
}

#[inline]
fn is_ignored(character: char) -> bool {
    matches!(character, ' ' | '\t'..='\r' | '_' | '-')
}

#[inline]
fn tidied(prefix: &str, name: &str) -> Text {
    let kept = prefix.chars().chain(name.chars()).filter(|&character| !is_ignored(character));
    lookup::tidied(kept.map(|character| character.to_ascii_lowercase()))
}

#[inline]
fn keyed(key: Part<'_>, value: Part<'_>) -> Result<Class, ResolveError> {
    let entry = lookup::key_entry(key, lookup::property(&tidied("", key.text), squeezed, &[KEYS]))?;
    let found = match entry {
        SCRIPT => lookup::script(SCRIPT, &tidied("", value.text), squeezed),
        SCRIPT_EXTENSIONS => script_or_extensions(&tidied("", value.text)),
        _ => bare(&tidied("bidi", value.text)),
    };
    lookup::value_class(entry, value, found)
}

#[inline]
fn bare(name: &str) -> Found {
    match name {
        "any" | "ascii" | "xan" | "xps" | "xsp" | "xuc" | "xwd" => lookup::ours(name, squeezed),
        "l&" => Ok(Some(CategoryGroup::CasedLetter.class())),
        // PCRE2 treats InCB as a binary property, which is true for every value except None.
        "incb" => Ok(short_value("InCB", "none")?.and_then(Class::negated)),
        "bidim" | "bidimirrored" => with_mirror_image(),
        _ => lookup::first_of(&[
            &|| lookup::value(GENERAL_CATEGORY, name, short_name),
            &|| lookup::binary(name, squeezed, &[SHARED_BINARY, FURTHER_BINARY]),
            &|| script_or_extensions(name),
            &|| name.strip_prefix("bidi").map_or(Ok(None), |value| short_value("bc", value)),
        ]),
    }
}

/// Finds a script as PCRE2 means it: the union of Script and Script_Extensions.
///
/// By UAX #24 a character's extensions include its Script, unless that is Common or Inherited. So
/// the union equals Script for those two, and Script_Extensions for all others.
#[inline]
fn script_or_extensions(name: &str) -> Found {
    let is_replaced: lookup::Spelling =
        |names, name| matches!(names.long(), "Common" | "Inherited") && squeezed(names, name);
    lookup::first_of(&[&|| lookup::script(SCRIPT, name, is_replaced), &|| {
        lookup::script(SCRIPT_EXTENSIONS, name, squeezed)
    }])
}

/// Returns Bidi_Mirrored as PCRE2 has it. PCRE2 reads BidiMirroring.txt, and so omits characters
/// such as `∑`, whose mirror image is not another character.
#[inline]
fn with_mirror_image() -> Found {
    let Some(entry) = alias_map::find(&PROPERTIES, "Bidi_Mirroring_Glyph") else { return Ok(None) };
    match data(entry) {
        Data::Mapping(mappings) => Ok(of_mapping(mappings, None).and_then(Class::negated)),
        _ => absence(entry).map_or(Ok(None), Err),
    }
}

#[inline]
fn short_value(property: &str, name: &str) -> Found {
    let entry = alias_map::find(&PROPERTIES, property);
    entry.map_or(Ok(None), |entry| lookup::value(entry, name, short_name))
}

#[inline]
fn short_name(names: Aliases, name: &str) -> bool {
    names.short().eq_ignore_ascii_case(name)
}
