//! Emits the prototypes of UTS #39, and the macros that tell which of its files the source had.

use anyhow::Result;

use super::module::Module;
use super::normalization::{DECOMPOSING, members};
use super::normalizer::{Decompositions, Normalizer};
use super::replacements::{self, marks_and};
use crate::layout::entries::RecordHead;
use crate::model::Database;

const BUDGET: usize = 64_000;

/// Emits the prototypes. Without confusables.txt the tables still exist, so that the crate
/// compiles, but nothing public reads them.
pub(super) fn emit(module: &mut Module, database: &Database, forms: &Normalizer) -> Result<()> {
    let prototypes = database.prototypes.iter().flatten();
    let mut replaced: Decompositions =
        prototypes.map(|(&from, to)| (from, forms.nfd(to))).collect();
    let ignorable = members(database, "Default_Ignorable_Code_Point", "Yes")?;
    replaced.extend(ignorable.into_iter().map(|character| (character, String::new())));
    // The table is applied to text in NFD, which has no other characters.
    replaced.retain(|&from, to| {
        let alone = String::from(from);
        forms.nfd(&alone) == alone && *to != alone
    });
    let mut records = forms.records(&replaced);
    records.retain(|_, record| !record.head.has(RecordHead::SYLLABLE));
    records.values_mut().for_each(|record| record.head.flags &= RecordHead::REPLACED);
    replacements::emit(module, "PROTOTYPE", &records, BUDGET)?;
    replacements::emit_sieve(module, "PROTOTYPE", marks_and(&records, DECOMPOSING));
    Ok(())
}

/// Emits macros that expand to their first block if the source had a file, and otherwise to their
/// second. An item that needs a missing file then does not exist, rather than give wrong answers.
pub(super) fn emit_conditions(module: &mut Module, database: &Database) {
    let conditions = [
        ("if_confusables", database.prototypes.is_some()),
        ("if_identifier_status", database.property("Identifier_Status").is_some()),
    ];
    for (name, holds) in conditions {
        let kept = if holds { "with" } else { "without" };
        module.item(&format!(
            "#[macro_export]\nmacro_rules! {name} {{ \
             ({{ $($with:tt)* }} else {{ $($without:tt)* }}) => {{ $(${kept})* }} }}"
        ));
    }
}
