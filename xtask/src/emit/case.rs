//! Emits what caseless matching and case conversion need beyond the mappings.

use std::collections::BTreeMap;

use anyhow::Result;

use super::module::Module;
use super::replacements::{self, Record, Records};
use crate::layout::code_point::CodePoint;
use crate::layout::entries::RecordHead;
use crate::model::Database;

const FOLD_BUDGET: usize = 32_000;
const CONVERSION_BUDGET: usize = 20_000;

pub(super) fn emit(module: &mut Module, database: &Database) -> Result<()> {
    let mut flips = vec![0; CodePoint::COUNT as usize];
    let mut classes = BTreeMap::<u32, Vec<u32>>::new();
    for (&from, to) in &database.mapping("Simple_Case_Folding")?.entries {
        for to in to.chars().map(u32::from) {
            flips[from as usize] = u32::from(from) ^ to;
            classes.entry(to).or_insert_with(|| vec![to]).push(from.into());
        }
    }
    module.hot_table("FOLD_FLIPS", &flips, FOLD_BUDGET);

    // Layer n maps each character to the one n places further round its case class, so all the
    // layers together reach the whole class.
    let depth = classes.values().map(Vec::len).max().unwrap_or(1);
    let mut layers = Vec::new();
    for step in 1..depth {
        let partners = classes
            .values()
            .filter(|class| class.len() > step)
            .flat_map(|class| class.iter().copied().zip(class.iter().copied().cycle().skip(step)));
        let name = format!("FOLD_LAYER_{step}");
        let ranges = layer(&partners.collect())
            .into_iter()
            .map(|(first, last, shift)| format!("({first:#x}, {last:#x}, {shift})"));
        module.array(&name, "(u32, u32, i32)", 12, &ranges.collect::<Vec<_>>());
        layers.push(format!("&{name}"));
    }
    module.item(&format!(
        "/// First, last, and the distance to a partner; 0 if the range is made of adjacent pairs.\n\
         pub static FOLD_LAYERS: [&[(u32, u32, i32)]; {}] = [{}];",
        layers.len(),
        layers.join(", ")
    ));
    emit_conversions(module, database)
}

fn emit_conversions(module: &mut Module, database: &Database) -> Result<()> {
    // Each conversion, with the second mapping that it applies to the rest of a word.
    let conversions = [
        ("FOLD", "Case_Folding", None),
        ("LOWER", "Lowercase_Mapping", None),
        ("TITLE", "Titlecase_Mapping", Some("Lowercase_Mapping")),
        ("UPPER", "Uppercase_Mapping", None),
    ];
    let head = RecordHead { flags: RecordHead::REPLACED, ..RecordHead::default() };
    for (name, mapping, other) in conversions {
        let entries = database.mapping(mapping)?.entries.iter();
        let records: Records =
            entries.map(|(&from, to)| (from, Record { head, replacement: to.clone() })).collect();
        replacements::emit(module, name, &records, CONVERSION_BUDGET)?;
        let other = other.map(|other| database.mapping(other)).transpose()?;
        let changed =
            records.keys().chain(other.into_iter().flat_map(|other| other.entries.keys()));
        replacements::emit_sieve(module, name, changed.copied());
    }
    Ok(())
}

fn layer(partners: &BTreeMap<u32, u32>) -> Vec<(u32, u32, i32)> {
    let mut ranges: Vec<(u32, u32, i32)> = Vec::new();
    for (&from, &to) in partners {
        let is_pair = from.abs_diff(to) == 1 && partners.get(&to) == Some(&from);
        let shift = if is_pair { 0 } else { to as i32 - from as i32 };
        match ranges.last_mut() {
            Some((_, last, same)) if *last + 1 == from && *same == shift => *last = from,
            _ => ranges.push((from, from, shift)),
        }
    }
    ranges
}
