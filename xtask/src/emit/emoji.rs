//! Emits the emoji properties of strings.

use std::collections::BTreeSet;

use anyhow::Result;

use super::Emitter;
use super::catalog::Entry;
use super::module::Build;
use super::values::ValueTable;
use crate::catalog::Feature;
use crate::layout::code_point::CodePoint;
use crate::layout::entries::emoji::UNION;
use crate::model::{Aliases, Database, EMOJI_SETS};
use crate::pack;

pub(super) fn emit(emitter: &mut Emitter, database: &Database) -> Result<()> {
    let (sequences, singles): (Vec<_>, Vec<_>) =
        database.emoji.iter().partition(|emoji| emoji.name.is_some());
    for (set, name) in EMOJI_SETS.into_iter().enumerate() {
        let mut entries = vec![0; CodePoint::COUNT as usize];
        let members = singles.iter().filter(|emoji| set == UNION || set == emoji.set);
        members
            .flat_map(|emoji| emoji.text.chars())
            .for_each(|member| entries[member as usize] = 1);
        let (item, entry) = (name.to_uppercase(), emitter.next_entry()?);
        ValueTable {
            item: &item,
            names: name,
            entry,
            entries: &entries,
            budget: None,
            small_budget: None,
            single: None,
        }
        .emit_set(emitter.module(Feature::Emoji));
        emitter.entries.push(Entry {
            names: Aliases::new([name]),
            feature: Feature::Emoji,
            data: format!("Emoji(&crate::emoji::{item}, {set})"),
            is_bare_name: true,
            hot_table: None,
        });
    }

    // The few hundred scalars that occur are numbered in order, so the sequences stay sorted.
    let scalars = || sequences.iter().flat_map(|emoji| emoji.text.chars()).map(u32::from);
    let alphabet = Vec::from_iter(scalars().collect::<BTreeSet<u32>>());
    let symbols: Vec<u32> =
        scalars().map(|scalar| alphabet.partition_point(|&known| known < scalar) as u32).collect();
    let module = emitter.module(Feature::Emoji);
    let columns = [
        ("SEQUENCE_ALPHABET", alphabet),
        ("SEQUENCE_SYMBOLS", symbols),
        (
            "SEQUENCE_OFFSETS",
            pack::offsets(sequences.iter().map(|emoji| emoji.text.chars().count())),
        ),
        ("SEQUENCE_SETS", sequences.iter().map(|emoji| emoji.set as u32).collect()),
    ];
    columns
        .into_iter()
        .for_each(|(name, values)| module.table(name, Build::Any, pack::column(&values)));
    Ok(())
}
