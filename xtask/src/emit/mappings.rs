//! Emits the properties whose values are text.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use anyhow::{Result, ensure};

use super::Emitter;
use super::catalog::Entry;
use super::module::Build;
use crate::catalog::Format;
use crate::layout::code_point::CodePoint;
use crate::layout::entries::mapping::{DEFAULT, FIRST_SHIFT, HANGUL, shift_between};
use crate::layout::hangul::Syllable;
use crate::model::{Database, Fallback, Mapping, Property};
use crate::pack;

/// How one mapping is stored. A shift, the distance to the target, is equal for many neighbours, so
/// shifts form runs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Stored<'a> {
    Hangul,
    Shift(u32),
    Text(&'a str),
}

/// Whether the values are names rather than mappings.
pub(super) fn is_text(format: Format) -> bool {
    matches!(format, Format::OldName | Format::Comment | Format::JamoName)
}

fn store(from: char, to: &str, format: Format) -> Stored<'_> {
    let code_points: Vec<u32> = to.chars().map(u32::from).collect();
    match code_points[..] {
        _ if is_text(format) => Stored::Text(to),
        [to] => Stored::Shift(shift_between(from.into(), to)),
        _ if Syllable::of(from.into())
            .is_some_and(|syllable| code_points == syllable.mapping()) =>
        {
            Stored::Hangul
        }
        _ => Stored::Text(to),
    }
}

/// The entries that `mapping` needs if it falls back on `base`. Both default to the code point.
fn differences(mapping: &Mapping, base: &Mapping) -> BTreeMap<char, String> {
    let mapped = mapping.entries.keys().chain(base.entries.keys());
    let differing = mapped.filter(|from| mapping.entries.get(from) != base.entries.get(from));
    differing
        .map(|&from| (from, mapping.entries.get(&from).cloned().unwrap_or_else(|| from.into())))
        .collect()
}

pub(super) fn emit(
    emitter: &mut Emitter,
    database: &Database,
    property: &Property,
    mapping: &Mapping,
) -> Result<()> {
    let row = property.row;
    let own = match row.base.map(|base| database.mapping(base)).transpose()? {
        None => mapping.entries.clone(),
        Some(base) => {
            ensure!(
                [mapping.fallback, base.fallback] == [Fallback::Itself; 2],
                "{} or its base has a new default",
                row.name
            );
            differences(mapping, base)
        }
    };
    let base = row.base.map_or("None".to_owned(), |base| format!("Some(&{})", base.to_uppercase()));
    let stored = || own.iter().map(|(&from, to)| (from, store(from, to, row.format)));
    let (mut shifts, mut texts) = (Vec::new(), Vec::new());
    let mut numbers = HashMap::new();
    for value in stored().map(|(_, value)| value).collect::<BTreeSet<_>>() {
        // Every shift sorts before the first text.
        let next = FIRST_SHIFT + (shifts.len() + texts.len()) as u32;
        numbers.insert(value, if value == Stored::Hangul { HANGUL } else { next });
        match value {
            Stored::Hangul => {}
            Stored::Shift(shift) => shifts.push(shift),
            Stored::Text(text) => texts.push(text),
        }
    }
    let mut entries = vec![DEFAULT; CodePoint::COUNT as usize];
    stored().for_each(|(from, value)| entries[from as usize] = numbers[&value]);

    let (item, entry) = (row.name.to_uppercase(), emitter.next_entry()?);
    let module = emitter.module(row.feature);
    module.table(&format!("{item}_RUNS"), Build::Any, pack::smallest_runs(&entries));
    module.table(&format!("{item}_SHIFTS"), Build::Any, pack::column(&shifts));
    module.strings(&format!("{item}_TEXTS"), &texts);
    let mut lookup = "lookup: None".to_owned();
    if let Some(budget) = row.budget {
        module.table(&format!("{item}_LOOKUP"), Build::Fast, pack::fastest(&entries, budget));
        lookup = format!(
            "{}lookup: Some(&{item}_LOOKUP),\n    {}{lookup}",
            Build::Fast.attribute(),
            Build::Compact.attribute()
        );
    }
    module.item(&format!(
        "pub static {item}: crate::schema::Mappings = crate::schema::Mappings {{\n    \
         names: {:?},\n    entry: {entry},\n    defaults_to_itself: {},\n    base: {base},\n    runs: &{item}_RUNS,\n    \
         {lookup},\n    shifts: &{item}_SHIFTS,\n    texts: {item}_TEXTS,\n}};",
        property.names.joined(),
        mapping.fallback == Fallback::Itself,
    ));
    let variant = if is_text(row.format) { "Text" } else { "Mapping" };
    let data = format!("{variant}(&crate::{}::{item})", module.name);
    emitter.entries.push(Entry { hot_table: None, ..Entry::of(property, data) });
    Ok(())
}
