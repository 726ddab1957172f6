//! Resolves property names as `java.util.regex` does.
//!
//! Besides scripts and blocks, Java has two lists of names:
//! - The *exact names* are the short categories, the ASCII POSIX classes and the `java…` classes.
//!   They are valid alone, or after `Is` or `gc=`.
//! - The *Unicode names* ignore case. They are valid after `Is`, where they take precedence. With
//!   `UNICODE_CHARACTER_CLASS`, the POSIX classes among them are also valid alone.

use ucd_generated::catalog::{BLOCK, GENERAL_CATEGORY, SCRIPT};

use super::lookup::{self, Found, exactly};
use super::suggestions::{Vocabulary, nearest};
use super::{Case, Rules};
use crate::classes::resolve::{Foreign, Part};
use crate::properties::alias_map::Aliases;
use crate::properties::stored::{YES, stored};
use crate::{BuiltinClass, CategoryGroup, Class, Flavor, GeneralCategory, ResolveError, Text};

pub(super) const ASCII_CLASSES: Rules =
    Rules { resolve, vocabulary: &VOCABULARY, foreign: FOREIGN };

pub(super) const UNICODE_CLASSES: Rules = Rules {
    resolve: with_unicode_classes,
    vocabulary: &VOCABULARY,
    foreign: Foreign {
        nearest: |fault, mistake| nearest(&UNICODE_CLASSES, fault, mistake),
        ..FOREIGN
    },
};

const FOREIGN: Foreign = Foreign {
    name: "Java",
    remedy: "write a query such as IsAlphabetic, Lu, IsGreek or InArrows",
    nearest: |fault, mistake| nearest(&ASCII_CLASSES, fault, mistake),
};

const VOCABULARY: Vocabulary = Vocabulary {
    prefixes: &["", "Is"],
    block_prefix: Some("In"),
    own_names: &[
        "all",
        "Alnum",
        "Blank",
        "Cntrl",
        "Digit",
        "Graph",
        "L1",
        "LD",
        "Print",
        "Punct",
        "Space",
        "Titlecase",
        "Word",
        "XDigit",
    ],
};

const POSIX: &[(&str, BuiltinClass)] = &[
    ("Alnum", BuiltinClass::Alnum),
    ("Alpha", BuiltinClass::Alpha),
    ("Blank", BuiltinClass::Blank),
    ("Cntrl", BuiltinClass::Cntrl),
    ("Digit", BuiltinClass::Digit),
    ("Graph", BuiltinClass::Graph),
    ("Lower", BuiltinClass::Lower),
    ("Print", BuiltinClass::Print),
    ("Punct", BuiltinClass::Punct),
    ("Space", BuiltinClass::Space),
    ("Upper", BuiltinClass::Upper),
    ("XDigit", BuiltinClass::Xdigit),
];

/// The Unicode names that mean the same in Java as in `Class::resolve`.
const BINARY: &[&str] = &[
    "Alphabetic",
    "Assigned",
    "Emoji",
    "Emoji_Component",
    "Emoji_Modifier",
    "Emoji_Modifier_Base",
    "Emoji_Presentation",
    "Extended_Pictographic",
    "Ideographic",
    "Join_Control",
    "Noncharacter_Code_Point",
    "White_Space",
];

#[inline]
fn with_unicode_classes(query: Part<'_>, case: Case) -> Result<Class, ResolveError> {
    match unicode_posix(&upper_case(query.text), case) {
        Ok(None) => resolve(query, case),
        found => lookup::bare_class(query, found),
    }
}

#[inline]
fn resolve(query: Part<'_>, case: Case) -> Result<Class, ResolveError> {
    let Some((key, value)) = lookup::split(query, "=") else {
        return lookup::bare_class(query, bare(query.text, case));
    };
    let entry = match &*lookup::tidied(key.text.chars().flat_map(char::to_lowercase)) {
        "blk" | "block" => Some(BLOCK),
        "gc" | "general_category" => Some(GENERAL_CATEGORY),
        "sc" | "script" => Some(SCRIPT),
        _ => None,
    };
    let entry = lookup::key_entry(key, entry)?;
    let found = match entry {
        BLOCK => block(&upper_case(value.text)),
        SCRIPT => script(&upper_case(value.text)),
        _ => exact_name(value.text, case),
    };
    lookup::value_class(entry, value, found)
}

/// Uppercases a name as Java does, by the full mapping, under which `ſ` matches `s`.
#[inline]
fn upper_case(name: &str) -> Text {
    lookup::tidied(name.chars().flat_map(char::to_uppercase))
}

#[inline]
fn bare(name: &str, case: Case) -> Found {
    match name.split_at_checked(2) {
        Some(("In", rest)) => block(&upper_case(rest)),
        Some(("Is", rest)) => {
            let upper = &upper_case(rest);
            lookup::first_of(&[&|| unicode_name(upper, case), &|| exact_name(rest, case), &|| {
                script(upper)
            }])
        }
        _ => exact_name(name, case),
    }
}

#[inline]
fn exact_name(name: &str, case: Case) -> Found {
    let class = match (name, case) {
        ("all", _) => Class::ANY,
        ("ASCII", _) => Class::ASCII,
        ("L1", _) => Class::of_value(stored!(basic::LATIN_1), YES),
        ("LD", _) => return lookup::ours("javaLetterOrDigit", exactly),
        ("Lower" | "Upper", Case::Ignored) => BuiltinClass::Alpha.class_in(Flavor::CLocale),
        ("javaLowerCase" | "javaTitleCase" | "javaUpperCase", Case::Ignored) => return cased(),
        _ if name.starts_with("java") => return lookup::ours(name, exactly),
        _ => match POSIX.iter().find(|&&(known, _)| known == name) {
            Some((_, class)) => class.class_in(Flavor::CLocale),
            None => return category(name, case),
        },
    };
    Ok(Some(class))
}

#[inline]
fn category(name: &str, case: Case) -> Found {
    let class = lookup::value(GENERAL_CATEGORY, name, |names, name| names.short() == name)?;
    Ok(if case == Case::Ignored { class.map(lookup::any_cased_letter) } else { class })
}

#[inline]
fn unicode_name(upper: &str, case: Case) -> Found {
    let class = match upper {
        "LOWERCASE" => return unicode_posix("LOWER", case),
        "UPPERCASE" => return unicode_posix("UPPER", case),
        "HEXDIGIT" | "HEX_DIGIT" => return unicode_posix("XDIGIT", case),
        "TITLECASE" if case == Case::Ignored => return cased(),
        "TITLECASE" => GeneralCategory::TitlecaseLetter.class(),
        "CONTROL" => GeneralCategory::Control.class(),
        "LETTER" => CategoryGroup::Letter.class(),
        "PUNCTUATION" => CategoryGroup::Punctuation.class(),
        "WORD" => BuiltinClass::Word.class(),
        "JOINCONTROL" | "NONCHARACTERCODEPOINT" | "WHITESPACE" => {
            return lookup::ours(upper, |_, _| true);
        }
        _ => match BINARY.iter().find(|known| known.eq_ignore_ascii_case(upper)) {
            Some(known) => return lookup::ours(known, exactly),
            None => return unicode_posix(upper, case),
        },
    };
    Ok(Some(class))
}

#[inline]
fn unicode_posix(upper: &str, case: Case) -> Found {
    match POSIX.iter().find(|(known, _)| known.eq_ignore_ascii_case(upper)) {
        Some((_, BuiltinClass::Lower | BuiltinClass::Upper)) if case == Case::Ignored => cased(),
        found => Ok(found.map(|(_, class)| class.class_in(Flavor::Uts18Standard))),
    }
}

/// Returns the union of Lowercase, Uppercase and Lt.
#[inline]
fn cased() -> Found {
    lookup::ours("Cased", exactly)
}

#[inline]
fn script(upper: &str) -> Found {
    let long_or_short: lookup::Spelling = |names: Aliases, name| {
        [names.long(), names.short()].iter().any(|known| known.eq_ignore_ascii_case(name))
    };
    lookup::script(SCRIPT, upper, long_or_short)
}

#[inline]
fn block(upper: &str) -> Found {
    // Java keeps this name from before the surrogates had three blocks, and gives it no members.
    if upper == "SURROGATES_AREA" {
        return Ok(Some(Class::EMPTY));
    }
    #[cfg(feature = "blocks")]
    return Ok(super::java_blocks::named(upper));
    #[cfg(not(feature = "blocks"))]
    Err(crate::classes::resolve::Fault::FeatureDisabled(BLOCK))
}
