//! Resolves property names as Rust's `regex` crate does.
//!
//! That crate has a table for each value that the UCD lists code points for. So it does not know a
//! value without members, the default value of a property, or the surrogates.

use ucd_generated::catalog::{GENERAL_CATEGORY, SCRIPT, SCRIPT_EXTENSIONS};

use super::lookup::{self, FURTHER_BINARY, Found, SHARED_BINARY, squeezed};
use super::suggestions::{Vocabulary, nearest};
use super::{Case, Rules};
use crate::classes::resolve::{Foreign, Part};
use crate::properties::alias_map::Aliases;
use crate::{Class, ResolveError, Text};

pub(super) const RULES: Rules = Rules {
    resolve,
    vocabulary: &Vocabulary { prefixes: &[""], block_prefix: None, own_names: &[] },
    foreign: Foreign {
        name: "the regex crate",
        remedy: "write a query such as Alphabetic, Lu, Greek or Age=6.0",
        nearest: |fault, mistake| nearest(&RULES, fault, mistake),
    },
};

const KEYS: &[&str] = &[
    "Age",
    "General_Category",
    "Grapheme_Cluster_Break",
    "Script",
    "Script_Extensions",
    "Sentence_Break",
    "Word_Break",
];

const OWN_BINARY: &[&str] = &[
    "Hyphen",
    "Other_Alphabetic",
    "Other_Default_Ignorable_Code_Point",
    "Other_Grapheme_Extend",
    "Other_ID_Continue",
    "Other_ID_Start",
    "Other_Lowercase",
    "Other_Math",
    "Other_Uppercase",
];

#[inline]
fn resolve(query: Part<'_>, _: Case) -> Result<Class, ResolveError> {
    if let Some((key, value)) = lookup::split(query, "!=") {
        return keyed(key, value).map(|class| class.negated().unwrap_or(class));
    }
    match lookup::split(query, ":").or_else(|| lookup::split(query, "=")) {
        Some((key, value)) => keyed(key, value),
        None => lookup::bare_class(query, bare(&tidied(query.text))),
    }
}

/// Normalizes a name as the regex crate does: it drops `is` only at the very start, and drops all
/// non-ASCII characters.
#[inline]
fn tidied(name: &str) -> Text {
    let rest = name.split_at_checked(2).filter(|(start, _)| start.eq_ignore_ascii_case("is"));
    let kept = rest.map_or(name, |(_, rest)| rest).chars();
    let kept = kept.filter(|&character| character.is_ascii() && !" _-".contains(character));
    match lookup::tidied(kept.map(|character| character.to_ascii_lowercase())) {
        // This is ISO_Comment, and not the category C.
        text if rest.is_some() && text == "c" => Text::joining(&["isc"]),
        text => text,
    }
}

#[inline]
fn bare(name: &str) -> Found {
    lookup::first_of(&[
        &|| lookup::binary(name, squeezed, &[SHARED_BINARY, FURTHER_BINARY, OWN_BINARY]),
        &|| category(name),
        &|| lookup::script(SCRIPT, name, unless_default),
    ])
}

#[inline]
fn keyed(key: Part<'_>, value: Part<'_>) -> Result<Class, ResolveError> {
    let entry = lookup::key_entry(key, lookup::property(&tidied(key.text), squeezed, &[KEYS]))?;
    let name = &tidied(value.text);
    let found = match entry {
        GENERAL_CATEGORY => category(name),
        SCRIPT | SCRIPT_EXTENSIONS => lookup::script(entry, name, unless_default),
        _ => lookup::value(entry, name, unless_default)
            .map(|class| class.filter(lookup::has_members)),
    };
    lookup::value_class(entry, value, found)
}

#[inline]
fn category(name: &str) -> Found {
    match name {
        "any" | "ascii" | "assigned" => lookup::ours(name, squeezed),
        _ => lookup::value(GENERAL_CATEGORY, name, |names, name| {
            names.long() != "Surrogate" && squeezed(names, name)
        }),
    }
}

/// The [`lookup::Spelling`] that rejects the default values of the script, age and break
/// properties.
#[inline]
fn unless_default(names: Aliases, name: &str) -> bool {
    !matches!(names.long(), "Unknown" | "Unassigned" | "Other") && squeezed(names, name)
}
