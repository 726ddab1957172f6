//! Emits character names, aliases and named sequences.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};

use super::module::{Build, Module};
use crate::layout::entries::naming::{FIRST_COMPUTED, FIRST_PREFIX, HANGUL, LABELS, RESERVED};
use crate::layout::hangul::{self, Syllable};
use crate::layout::loose::Key;
use crate::layout::perfect_hash::hash;
use crate::model::Database;
use crate::pack;

const NAMINGS_BUDGET: usize = 32_000;

pub(super) fn emit(module: &mut Module, database: &Database) -> Result<()> {
    let names = &database.names;
    let prefixes = Vec::from_iter(
        names.computed.iter().map(|(_, prefix)| prefix.as_str()).collect::<BTreeSet<_>>(),
    );
    let mut namings = labels(database)?;
    for (range, prefix) in &names.computed {
        let naming =
            FIRST_COMPUTED + prefixes.partition_point(|known| known < &prefix.as_str()) as u32;
        namings[*range.start() as usize..=*range.end() as usize].fill(naming);
    }

    let jamo = jamo_names(database)?;
    let first_stored = FIRST_COMPUTED + prefixes.len() as u32;
    let (mut phrases, mut distances) = (Vec::new(), Vec::new());
    for (&code_point, name) in &names.spelt {
        namings[code_point as usize] = if let Some(Syllable { leading, vowel, trailing }) =
            Syllable::of(code_point)
        {
            let parts =
                [&jamo[0][leading as usize], &jamo[1][vowel as usize], &jamo[2][trailing as usize]];
            let computed = format!("{}{}", hangul::NAME_PREFIX, parts.map(String::as_str).concat());
            ensure!(
                *name == computed,
                "DerivedName.txt calls U+{code_point:04X} {name}, but Jamo.txt makes it {computed}"
            );
            HANGUL
        } else {
            let distance = code_point - phrases.len() as u32;
            phrases.push(name.as_str());
            distances.push(distance);
            first_stored + distance
        };
    }
    module.item(&format!("/// The phrases are this many names, then the aliases, then the sequences.\npub const STORED_COUNT: u32 = {};", phrases.len()));
    phrases.extend(names.aliases.iter().map(|(_, alias, _)| alias.as_str()));
    phrases.extend(names.sequences.iter().map(|(_, name)| name.as_str()));
    let key =
        |name: &&str| Key::of_name(name).with_context(|| format!("`{name}` has no loose key"));
    let hashes =
        phrases.iter().map(|name| key(name).map(|key| hash(&key))).collect::<Result<Vec<_>>>()?;

    module.table("PHRASES", Build::Any, pack::phrases(&phrases)?);
    module.table("PHRASE_HASH", Build::Any, pack::perfect_hash(&hashes)?);
    module.small_table("NAMINGS", &namings, NAMINGS_BUDGET);
    module.table("DISTANCES", Build::Any, pack::smallest_runs(&distances));
    let prefixes: Vec<&str> = LABELS.into_iter().chain(prefixes).collect();
    module.strings("PREFIXES", &prefixes);
    let prefix_keys = prefixes.iter().map(|prefix| key(prefix).map(|key| key.as_str().to_owned()));
    module.strings("PREFIX_KEYS", &prefix_keys.collect::<Result<Vec<_>>>()?);
    for (name, jamo) in ["LEADING_JAMO", "VOWEL_JAMO", "TRAILING_JAMO"].into_iter().zip(&jamo) {
        module.strings(name, jamo);
    }
    let aliases = || names.aliases.iter();
    module.table(
        "ALIAS_CODE_POINTS",
        Build::Any,
        pack::column(&aliases().map(|alias| alias.0).collect::<Vec<_>>()),
    );
    module.table(
        "ALIAS_KINDS",
        Build::Any,
        pack::column(&aliases().map(|alias| alias.2 as u32).collect::<Vec<_>>()),
    );
    module.strings("SEQUENCES", &names.sequences.iter().map(|(text, _)| text).collect::<Vec<_>>());

    let emoji = database.emoji.iter().filter_map(|emoji| Some([&emoji.text, emoji.name.as_ref()?]));
    module.strings("EMOJI_AND_THEIR_NAMES", &emoji.flatten().collect::<Vec<_>>());
    Ok(())
}

/// The label of each code point, as if none had a name.
fn labels(database: &Database) -> Result<Vec<u32>> {
    let categories = database.values("General_Category")?;
    let mut namings = vec![RESERVED; categories.entries.len()];
    for (label, naming) in
        LABELS.into_iter().zip(FIRST_PREFIX..).filter(|&(_, naming)| naming != RESERVED)
    {
        let class = match label {
            "noncharacter" => database.values("Noncharacter_Code_Point")?.class("Yes")?,
            category => categories.class(category)?,
        };
        namings
            .iter_mut()
            .zip(class)
            .filter(|(_, inside)| *inside)
            .for_each(|(entry, _)| *entry = naming);
    }
    Ok(namings)
}

/// The short names of the leading, vowel and trailing jamo, by their indices.
fn jamo_names(database: &Database) -> Result<[Vec<String>; 3]> {
    let names = &database.mapping("Jamo_Short_Name")?.entries;
    let name = |code_point| {
        char::from_u32(code_point).and_then(|jamo| names.get(&jamo)).cloned().unwrap_or_default()
    };
    let kinds = [
        (hangul::FIRST_LEADING, hangul::LEADING_COUNT),
        (hangul::FIRST_VOWEL, hangul::VOWEL_COUNT),
        (hangul::TRAILING_BASE, hangul::TRAILING_COUNT),
    ];
    Ok(kinds.map(|(first, count)| (first..first + count).map(name).collect()))
}
