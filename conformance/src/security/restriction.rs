//! Tests restriction levels against a naive implementation of UTS #39, sections 5.1 and 5.2.
//!
//! The level of a text of allowed characters depends only on their Script_Extensions, and on whether they
//! are ASCII. So one character stands for each such kind, and every choice of three is tried.

#![allow(dead_code, reason = "tables without IdentifierStatus.txt have no level to compare")]

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, bail};

use crate::column::Expected;
use crate::expected::column_named;
use crate::reader::Source;
use crate::report::Check;

/// Long names of scripts, and codes of writing systems.
type Scripts = BTreeSet<String>;

ucd_generated::if_identifier_status! {{
    pub(super) fn check(source: &Source) -> Result<Check> {
        let plain = Plain::new(source)?;
        let kinds = Vec::from_iter(plain.augmented_sets.keys().copied());
        let count = kinds.len();
        let mut check = Check::new(format!("the restriction level of any 3 of {count} kinds of character"));
        let mut levels = BTreeSet::new();
        for first in 0..count {
            for second in first..count {
                for third in second..count {
                    let text = String::from_iter([first, second, third].map(|kind| kinds[kind]));
                    let (ours, expected) = (ucd_tables::security::RestrictionLevel::of(&text), plain.level(&text));
                    check.equal(ours.name(), expected, || format!("the level of {text:?}"));
                    levels.insert(expected);
                }
            }
        }
        check.equal(levels.len(), 5, || "the number of levels reached".to_owned());
        Ok(check)
    }
} else {
    pub(super) fn check(source: &Source) -> Result<Check> {
        let mut check = Check::new("restriction levels are left out, as IdentifierStatus.txt is");
        check.expect(!source.has("security/IdentifierStatus.txt"), || "the source has that file".to_owned());
        Ok(check)
    }
}}

struct Plain {
    /// The augmented script set of one allowed character of each kind. Common and Inherited, which
    /// go with every script, have `None`.
    augmented_sets: BTreeMap<char, Option<Scripts>>,
    /// The scripts of table 5 of UAX #31, found as those with a letter of Identifier_Type=Recommended.
    recommended: Scripts,
}

impl Plain {
    fn new(source: &Source) -> Result<Self> {
        let column = |name| column_named(source, name);
        let (status, types) = (column("Identifier_Status")?, column("Identifier_Type")?);
        let (category, script, extensions) = (column("gc")?, column("sc")?, column("scx")?);
        let major: u32 = source.version()?.split('.').next().unwrap_or_default().parse()?;
        let mut plain = Self { augmented_sets: BTreeMap::new(), recommended: Scripts::new() };
        let mut kinds = BTreeSet::new();
        let allowed = Expected::Named("Allowed".into());
        for character in (char::MIN..=char::MAX).filter(|&it| *status.get(it.into()) == allowed) {
            let values = [&category, &script, &extensions].map(|it| it.get(character.into()));
            let [Expected::Named(category), Expected::Named(script), Expected::Set(extensions)] =
                values
            else {
                bail!("{character:?} has the unexpected values {values:?}");
            };
            if category.ends_with("_Letter")
                && types.get(character.into()).is_set(["Recommended"].into_iter())
            {
                plain.recommended.insert(script.clone());
            }
            if kinds.insert((character.is_ascii(), extensions)) {
                plain.augmented_sets.insert(character, augmented(extensions, major));
            }
        }
        Ok(plain)
    }

    fn level(&self, text: &str) -> &'static str {
        let sets = text.chars().filter_map(|character| self.augmented_sets[&character].as_ref());
        let is_covered_by = |script: &str, mut sets: std::slice::Iter<&Scripts>| {
            sets.all(|set| set.contains(script))
        };
        let all = Vec::from_iter(sets);
        let beside_latin = Vec::from_iter(all.iter().copied().filter(|set| !set.contains("Latin")));
        let mut others = self.recommended.iter().filter(|it| *it != "Cyrillic" && *it != "Greek");
        if text.is_ascii() {
            "ASCII_Only"
        } else if all.first().is_none_or(|set| set.iter().any(|it| is_covered_by(it, all.iter()))) {
            "Single_Script"
        } else if ["Hanb", "Jpan", "Kore"].iter().any(|it| is_covered_by(it, beside_latin.iter())) {
            "Highly_Restrictive"
        } else if others.any(|it| is_covered_by(it, beside_latin.iter())) {
            "Moderately_Restrictive"
        } else {
            "Minimally_Restrictive"
        }
    }
}

/// The augmented script set of a character with these `extensions`, in that `major` version of Unicode.
fn augmented(extensions: &[String], major: u32) -> Option<Scripts> {
    let mut set = Scripts::from_iter(extensions.iter().cloned());
    for script in extensions {
        let systems: &[&str] = match script.as_str() {
            "Common" | "Inherited" => return None,
            "Han" if major >= 18 => &["Hanb", "Hntl", "Jpan", "Kore"],
            "Latin" if major >= 18 => &["Hntl"],
            "Han" => &["Hanb", "Jpan", "Kore"],
            "Hiragana" | "Katakana" => &["Jpan"],
            "Hangul" => &["Kore"],
            "Bopomofo" => &["Hanb"],
            _ => &[],
        };
        set.extend(systems.iter().map(|&system| system.to_owned()));
    }
    Some(set)
}
