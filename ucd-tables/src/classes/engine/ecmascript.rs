//! Resolves ECMAScript's UnicodePropertyValueExpression, in which names must be spelled exactly.

use ucd_generated::catalog::GENERAL_CATEGORY;

use super::lookup::{self, Found, SHARED_BINARY, exactly};
use super::suggestions::{Vocabulary, nearest};
use super::{Case, Rules};
use crate::classes::resolve::{Fault, Foreign, Part};
use crate::{Class, ResolveError};

pub(super) const UNICODE: Rules = Rules {
    resolve: without_strings,
    vocabulary: &VOCABULARY,
    foreign: Foreign { nearest: |fault, mistake| nearest(&UNICODE, fault, mistake), ..FOREIGN },
};

pub(super) const UNICODE_SETS: Rules =
    Rules { resolve: with_strings, vocabulary: &VOCABULARY, foreign: FOREIGN };

const FOREIGN: Foreign = Foreign {
    name: "ECMAScript",
    remedy: "write a query such as Alphabetic, Lu or Script=Greek",
    nearest: |fault, mistake| nearest(&UNICODE_SETS, fault, mistake),
};

const VOCABULARY: Vocabulary =
    Vocabulary { prefixes: &["", "Script="], block_prefix: None, own_names: &[] };

const KEYS: &[&str] = &["General_Category", "Script", "Script_Extensions"];
const OWN_BINARY: &[&str] = &["Changes_When_NFKC_Casefolded"];

const STRINGS: &[&str] = &[
    "Basic_Emoji",
    "Emoji_Keycap_Sequence",
    "RGI_Emoji",
    "RGI_Emoji_Flag_Sequence",
    "RGI_Emoji_Modifier_Sequence",
    "RGI_Emoji_Tag_Sequence",
    "RGI_Emoji_ZWJ_Sequence",
];

#[inline]
fn without_strings(query: Part<'_>, case: Case) -> Result<Class, ResolveError> {
    if STRINGS.contains(&query.text) {
        return Err(query.untrimmed_error(Fault::StringsNotAllowed));
    }
    with_strings(query, case)
}

#[inline]
fn with_strings(query: Part<'_>, _: Case) -> Result<Class, ResolveError> {
    let Some((key, value)) = lookup::split(query, "=") else {
        return lookup::bare_class(query, bare(query.text));
    };
    let entry = lookup::key_entry(key, lookup::property(key.text, exactly, &[KEYS]))?;
    let found = match entry {
        GENERAL_CATEGORY => lookup::value(entry, value.text, exactly),
        _ => lookup::script(entry, value.text, exactly),
    };
    lookup::value_class(entry, value, found)
}

#[inline]
fn bare(name: &str) -> Found {
    if matches!(name, "Any" | "ASCII" | "Assigned") || STRINGS.contains(&name) {
        return lookup::ours(name, exactly);
    }
    lookup::first_of(&[&|| lookup::value(GENERAL_CATEGORY, name, exactly), &|| {
        lookup::binary(name, exactly, &[SHARED_BINARY, OWN_BINARY])
    }])
}
