//! Finds the characters that are to blame for a verdict.
//!
//! UTS #39 judges a name as a whole. Where it mixes scripts or digits, we take one script and one
//! run of digits as the intended ones, and blame the characters that belong to another.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use serde::Serialize;
use ucd_tables::normalization::{nfc, to_nfd};
use ucd_tables::security::{RestrictionLevel, ScriptSet, has_mixed_numbers, is_mixed_script};
use ucd_tables::{BuiltinClass, Class, Property, Script, ScriptExtensions, grapheme};

use crate::failure::Failure;
use crate::security::Skeleton;
use crate::visible;

/// One character, wherever it stands in the name.
#[derive(Debug, Serialize)]
pub(super) struct Suspect {
    pub(super) code_point: u32,
    pub(super) offsets: Vec<usize>,
    reasons: Vec<Reason>,
    /// Its skeleton, unless that is itself. It is empty for a character that is invisible.
    looks_like: Option<String>,
}

#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Reason {
    /// Its Identifier_Status is not Allowed.
    Restricted { identifier_types: Vec<String> },
    /// It does not belong to the script that the rest is written in.
    OtherScript { scripts: Vec<&'static str>, among: &'static str },
    /// It is a digit of another run of ten.
    OtherDigits,
    /// It is not ASCII, in a name whose skeleton is.
    AsciiLookalike,
}

impl Suspect {
    pub(super) fn explanation(&self) -> String {
        let reasons = self.reasons.iter().filter_map(|reason| match reason {
            Reason::Restricted { identifier_types } => {
                Some(format!("not allowed ({})", identifier_types.join(", ")))
            }
            Reason::OtherScript { scripts, among } => {
                Some(format!("{} among {among}", scripts.join(" or ")))
            }
            Reason::OtherDigits => Some("a digit of another system".to_owned()),
            // What it looks like says it all.
            Reason::AsciiLookalike => None,
        });
        let likeness = self.looks_like.as_deref().map(|like| match like {
            "" => "invisible".to_owned(),
            _ => format!("looks like {} ({})", visible::quoted(like), visible::notation_of(like)),
        });
        reasons.chain(likeness).collect::<Vec<_>>().join("; ")
    }
}

#[derive(Debug)]
pub(super) struct Judge {
    allowed: Class,
    identifier_type: Property,
    skeleton_of: Skeleton,
}

impl Judge {
    /// The properties are found by name, so that this builds where the tables lack them.
    pub(super) fn new(skeleton_of: Skeleton) -> Result<Self, Failure> {
        Ok(Self {
            allowed: Class::resolve("Identifier_Status=Allowed").map_err(Failure::new)?,
            identifier_type: Property::from_name("Identifier_Type").map_err(Failure::new)?,
            skeleton_of,
        })
    }

    /// In the order in which they first appear in `name`, whose `level` and `skeleton` are given.
    pub(super) fn suspects(
        &self,
        name: &str,
        level: RestrictionLevel,
        skeleton: &str,
    ) -> Vec<Suspect> {
        let mut places: HashMap<char, Vec<usize>> = HashMap::new();
        name.char_indices()
            .for_each(|(at, character)| places.entry(character).or_default().push(at));
        let mut places = Vec::from_iter(places);
        places.sort_by_key(|(_, offsets)| offsets[0]);

        let restricted = match level {
            RestrictionLevel::Unrestricted => self.restricted(name),
            _ => HashSet::new(),
        };
        let passes_for_ascii = skeleton.is_ascii();
        let script =
            is_mixed_script(name).then(|| intended_script(&places, passes_for_ascii)).flatten();
        let digits = name.chars().filter(|&character| BuiltinClass::Digit.contains(character));
        let intended_digit = digits.min_by_key(|digit| !digit.is_ascii());

        let examine = |(character, offsets): (char, Vec<usize>)| {
            let mut reasons = Vec::new();
            if restricted.contains(&character) {
                let types = self.identifier_type.value(character).to_string();
                let identifier_types = types.split(' ').map(str::to_owned).collect();
                reasons.push(Reason::Restricted { identifier_types });
            }
            if let Some(among) = script.filter(|&script| !is_written_in(character, script)) {
                let scripts =
                    ScriptExtensions::of(character).iter().map(Script::long_name).collect();
                reasons.push(Reason::OtherScript { scripts, among });
            }
            if intended_digit.is_some_and(|digit| has_mixed_numbers(&format!("{digit}{character}")))
            {
                reasons.push(Reason::OtherDigits);
            }
            if passes_for_ascii && !character.is_ascii() {
                reasons.push(Reason::AsciiLookalike);
            }
            let code_point = character.into();
            (!reasons.is_empty()).then(|| Suspect {
                code_point,
                offsets,
                reasons,
                looks_like: self.likeness(character),
            })
        };
        places.into_iter().filter_map(examine).collect()
    }

    /// Those that are not allowed. A mark or a jamo that composes into an allowed character is let
    /// off, unless that would leave none.
    fn restricted(&self, name: &str) -> HashSet<char> {
        let is_restricted = |character: &char| !self.allowed.contains(*character);
        let clusters =
            grapheme::segments(name).filter(|cluster| nfc(cluster).any(|c| is_restricted(&c)));
        let found: HashSet<char> = clusters.flat_map(str::chars).filter(is_restricted).collect();
        if found.is_empty() { name.chars().filter(is_restricted).collect() } else { found }
    }

    fn likeness(&self, character: char) -> Option<String> {
        let text = character.to_string();
        let skeleton = (self.skeleton_of)(&text);
        // To be decomposed is not to look like something else, but the Kelvin sign does become `K`.
        let is_itself = skeleton == text || !skeleton.is_ascii() && skeleton == to_nfd(&text);
        (!is_itself).then(|| skeleton.into_owned())
    }
}

/// The scripts of a set by their long names, and then its writing systems by their codes.
pub(super) fn names_in(set: ScriptSet) -> impl Iterator<Item = &'static str> {
    set.scripts().map(Script::long_name).chain(set.systems().map(|system| system.short_name()))
}

fn is_written_in(character: char, script: &str) -> bool {
    let set = ScriptSet::of(character);
    set == ScriptSet::ALL || names_in(set).any(|name| name == script)
}

/// Latin, if the name has some and passes for ASCII. Otherwise the script or writing system that has
/// the most of its characters, and of several the first. A script that only borrows those characters, as
/// Chakma does the digits of Bengali and Myanmar, comes last.
fn intended_script(places: &[(char, Vec<usize>)], passes_for_ascii: bool) -> Option<&'static str> {
    let mut counts: Vec<(&str, usize)> = Vec::new();
    for (character, offsets) in places {
        let set = ScriptSet::of(*character);
        for name in (set != ScriptSet::ALL).then(|| names_in(set)).into_iter().flatten() {
            match counts.iter_mut().find(|(known, _)| *known == name) {
                Some((_, count)) => *count += offsets.len(),
                None => counts.push((name, offsets.len())),
            }
        }
    }
    let is_imitated = |name: &str| passes_for_ascii && name == Script::Latin.long_name();
    let own: HashSet<Script> = places.iter().map(|&(character, _)| Script::of(character)).collect();
    let is_present = |name| Script::from_name(name).is_none_or(|script| own.contains(&script));
    let rank = |&(name, count): &_| Reverse((is_imitated(name), is_present(name), count));
    let best = counts.into_iter().min_by_key(rank);
    best.map(|(name, _)| name)
}
