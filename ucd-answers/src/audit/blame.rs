//! Finds the characters that make a name suspicious.
//!
//! UTS #39 judges only a whole name. If it mixes scripts or digits, this module picks one script and one
//! decimal system as the intended ones, and blames the characters that belong to another.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use serde::Serialize;
use ucd_tables::normalization::{nfc, to_nfd};
use ucd_tables::security::{RestrictionLevel, ScriptSet, has_mixed_numbers, is_mixed_script};
use ucd_tables::{BuiltinClass, Class, Property, Script, ScriptExtensions, grapheme};

use crate::Failure;
use crate::security::Skeleton;
use crate::visible;

/// A suspicious character, with every offset at which it occurs in the name.
#[derive(Debug, Serialize)]
pub struct Suspect {
    /// The character.
    pub code_point: u32,
    /// Where it occurs.
    pub offsets: Vec<usize>,
    reasons: Vec<Reason>,
    /// The character's skeleton, or `None` if that is the character itself. It is empty for an invisible
    /// character.
    looks_like: Option<String>,
}

#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Reason {
    /// The character's Identifier_Status is not Allowed.
    Restricted { identifier_types: Vec<String> },
    /// The character is not in the script of the rest of the name.
    OtherScript { scripts: Vec<&'static str>, among: &'static str },
    /// The character is a digit of another decimal system.
    OtherDigits,
    /// The character is not ASCII, but the name's skeleton is.
    AsciiLookalike,
}

impl Suspect {
    /// Says in a line why the character is suspicious.
    pub fn explanation(&self) -> String {
        let reasons = self.reasons.iter().filter_map(|reason| match reason {
            Reason::Restricted { identifier_types } => {
                Some(format!("not allowed ({})", identifier_types.join(", ")))
            }
            Reason::OtherScript { scripts, among } => {
                Some(format!("{} among {among}", scripts.join(" or ")))
            }
            Reason::OtherDigits => Some("a digit of another system".to_owned()),
            // The "looks like" text below covers this reason.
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

    /// Lists the suspects in order of first appearance. `level` and `skeleton` must be computed from `name`.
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

    /// The characters that are not allowed in identifiers. A mark or a jamo that composes into an allowed
    /// character is left out, unless that would leave none.
    fn restricted(&self, name: &str) -> HashSet<char> {
        let is_restricted = |character: &char| !self.allowed.contains(*character);
        let clusters =
            grapheme::segments(name).filter(|cluster| nfc(cluster).any(|c| is_restricted(&c)));
        let found: HashSet<char> = clusters.flat_map(str::chars).filter(is_restricted).collect();
        if found.is_empty() { name.chars().filter(is_restricted).collect() } else { found }
    }

    pub(super) fn likeness(&self, character: char) -> Option<String> {
        let text = character.to_string();
        let skeleton = (self.skeleton_of)(&text);
        // A plain decomposition is not a lookalike, unless it is ASCII, as for the Kelvin sign.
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

/// Guesses the script that the name is meant to be in: Latin, if it has Latin letters and an ASCII skeleton,
/// and otherwise the script or writing system with the most characters, the first on a tie. A script that
/// only borrows those characters, as Chakma borrows the digits of Bengali and Myanmar, ranks last.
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
