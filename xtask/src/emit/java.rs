//! Emits what Java's property names need beyond the aliases of the UCD.

use anyhow::Result;

use super::Emitter;
use super::catalog::Entry;
use super::values::ValueTable;
use crate::catalog::Feature;
use crate::layout::code_point::CodePoint;
use crate::model::{Aliases, Database};

pub(super) fn emit(emitter: &mut Emitter, database: &Database) -> Result<()> {
    // Java distinguishes `Latin Extended-A` from `Latin Extended A`, and the UCD's aliases do not.
    let title = |names: &Aliases| {
        database.block_titles.iter().find(|title| names.matches(title)).map_or("", String::as_str)
    };
    let titles: Vec<&str> = database.values("Block")?.names.iter().map(title).collect();
    emitter.module(Feature::Blocks).strings("BLOCK_TITLES", &titles);

    // Java's `L1`, the one class of another engine that no query of ours names.
    let (item, names, entry) = ("LATIN_1", "Latin-1", emitter.next_entry()?);
    let entries: Vec<u32> = (0..CodePoint::COUNT).map(|point| u32::from(point <= 0xFF)).collect();
    ValueTable {
        item,
        names,
        entry,
        entries: &entries,
        budget: None,
        small_budget: None,
        single: None,
    }
    .emit_set(emitter.module(Feature::Basic));
    emitter.entries.push(Entry {
        names: Aliases::new([names]),
        feature: Feature::Basic,
        data: format!("Class(&crate::basic::{item})"),
        is_bare_name: false,
        hot_table: None,
    });
    Ok(())
}
