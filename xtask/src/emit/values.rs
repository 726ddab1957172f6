//! Emits the properties whose values come from a list.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};

use super::Emitter;
use super::catalog::Entry;
use super::module::{Build, Module};
use crate::catalog::{Feature, Format, Row, SMALL_BIT_TABLE};
use crate::model::{Database, Property, ValueKind, Values, alias_key};
use crate::pack::{self, Packed};

const SCRIPT_FLIPS_BUDGET: usize = 5_000;

/// The table of a property or of a class, with what is needed to emit it.
pub(super) struct ValueTable<'a> {
    pub(super) item: &'a str,
    pub(super) names: &'a str,
    pub(super) entry: u8,
    pub(super) entries: &'a [u32],
    pub(super) budget: Option<usize>,
    pub(super) small_budget: Option<usize>,
    pub(super) single: Option<u16>,
}

impl ValueTable<'_> {
    /// Emits the table of a set, whose entries are 0 and 1.
    pub(super) fn emit_set(&self, module: &mut Module) {
        let bits = self
            .hot_builds()
            .map(|builds| format!("{}bits: Some((1, &{}_LOOKUP))", builds.attribute(), self.item));
        self.emit(module, Vec::from_iter(bits));
    }

    /// The builds that have a constant-time table.
    fn hot_builds(&self) -> Option<Build> {
        match (self.budget, self.small_budget) {
            (_, Some(_)) => Some(Build::Any),
            (Some(_), None) => Some(Build::Fast),
            (None, None) => None,
        }
    }

    fn emit(&self, module: &mut Module, mut fields: Vec<String>) {
        let Self { item, names, entry, .. } = self;
        module.table(&format!("{item}_RUNS"), Build::Any, pack::smallest_runs(self.entries));
        let lookup = format!("{item}_LOOKUP");
        if let Some(budget) = self.budget {
            module.table(&lookup, Build::Fast, pack::fastest(self.entries, budget));
        }
        if let Some(budget) = self.small_budget {
            module.table(&lookup, Build::Any, pack::fastest_on_average(self.entries, budget));
        }
        if let Some(builds) = self.hot_builds() {
            fields.push(format!("{}lookup: Some(&{lookup})", builds.attribute()));
        }
        fields.extend(self.single.map(|value| format!("single: Some({value})")));
        let fields: String = fields.iter().map(|field| format!("    {field},\n")).collect();
        module.item(&format!(
            "pub static {item}: crate::schema::Values = crate::schema::Values {{\n    \
             names: {names:?},\n    entry: {entry},\n    runs: &{item}_RUNS,\n{fields}    \
             ..crate::schema::NO_VALUES\n}};"
        ));
    }
}

pub(super) fn emit_property(
    emitter: &mut Emitter,
    property: &Property,
    values: &Values,
) -> Result<()> {
    let row = property.row;
    let item = &row.name.to_uppercase();
    let entries: Vec<u32> = values.entries.iter().map(|&entry| entry.into()).collect();
    let table = ValueTable {
        item,
        names: &property.names.joined(),
        entry: emitter.next_entry()?,
        entries: &entries,
        budget: row.budget,
        small_budget: row.small_budget,
        single: row.single.map(|name| values.value(name)).transpose()?,
    };
    let module = emitter.module(row.feature);
    let path = format!("crate::{}::{item}", module.name);
    let data = if values.kind == ValueKind::Binary {
        table.emit_set(module);
        format!("Binary(&{path})")
    } else {
        let mut fields = vec![format!("list: Some(&{item}_LIST)")];
        if row.name == "General_Category" {
            // `\p{L}` is scanned for far more than any other category.
            let letters: Vec<u32> = values.class("Letter")?.map(u32::from).collect();
            module.table(
                "LETTER_BITS",
                Build::Any,
                pack::fastest_on_average(&letters, SMALL_BIT_TABLE),
            );
            fields.push(format!("bits: Some(({}, &LETTER_BITS))", values.value("Letter")?));
        }
        if values.kind == ValueKind::Enumerated {
            emit_direct(module, item, row, &entries);
        }
        // Script_Extensions has the values of Script.
        let owner = if row.format == Format::ScriptSets { "SCRIPT" } else { item };
        if owner == item {
            emit_names(module, item, values)?;
        }
        emit_list(
            module,
            item,
            owner,
            values,
            row.has_lists.then(|| range_lists(values, &entries)),
        );
        table.emit(module, fields);
        format!("{:?}(&{path}, &crate::{}::{owner}_KEYS)", values.kind, module.name)
    };
    emitter.entries.push(Entry::of(property, data));
    Ok(())
}

/// Names the table that the typed lookup reads.
fn emit_direct(module: &mut Module, item: &str, row: &Row, entries: &[u32]) {
    let fast = match (row.direct_budget, row.budget.or(row.small_budget)) {
        (Some(budget), _) => {
            module.table(&format!("{item}_FASTEST"), Build::Fast, pack::fastest(entries, budget));
            "FASTEST"
        }
        (None, Some(_)) => "LOOKUP",
        (None, None) => "RUNS",
    };
    let compact = if row.small_budget.is_some() { "LOOKUP" } else { "RUNS" };
    for (build, table) in [(Build::Fast, fast), (Build::Compact, compact)] {
        module.item(&format!("{}pub use {item}_{table} as {item}_DIRECT;", build.attribute()));
    }
}

/// Emits, for `compact`, the bits in which the entry of Script_Extensions differs from that of
/// Script. A set of one script has the number of that script, so nearly all are zero.
pub(super) fn emit_script_flips(emitter: &mut Emitter, database: &Database) -> Result<()> {
    let (scripts, sets) = (database.values("Script")?, database.values("Script_Extensions")?);
    let flips = scripts.entries.iter().zip(&sets.entries).map(|(script, set)| script ^ set);
    let table = pack::fastest(&Vec::from_iter(flips.map(u32::from)), SCRIPT_FLIPS_BUDGET);
    emitter.module(Feature::Scripts).table("SCRIPT_EXTENSIONS_FLIPS", Build::Compact, table);
    Ok(())
}

fn emit_names(module: &mut Module, item: &str, values: &Values) -> Result<()> {
    let names: Vec<String> = values.names.iter().map(|names| names.joined()).collect();
    module.strings(&format!("{item}_NAMES"), &names);
    let mut aliases = "None".to_owned();
    if values.kind != ValueKind::Numeric {
        let keys = value_keys(values)?.into_iter().map(|(key, value)| (key, value.to_string()));
        module.map(&format!("{item}_ALIASES"), "u16", &keys.collect())?;
        aliases = format!("Some(&{item}_ALIASES)");
    }
    let mut numbers = "[]".to_owned();
    if !values.numbers.is_empty() {
        numbers = format!("{item}_NUMBERS");
        let items = values.numbers.iter().map(|number| {
            format!("({}, {}, {})", number.numerator, number.denominator, number.value)
        });
        module.array(&numbers, "(i64, u32, u16)", 16, &items.collect::<Vec<_>>());
    }
    module.item(&format!(
        "pub static {item}_KEYS: crate::schema::ValueKeys =\n    \
         crate::schema::ValueKeys {{ aliases: {aliases}, numbers: &{numbers} }};"
    ));
    Ok(())
}

/// The loose key of every alias of every value.
pub(super) fn value_keys(values: &Values) -> Result<BTreeMap<String, u16>> {
    let mut keys = BTreeMap::new();
    for (names, value) in values.names.iter().zip(0..) {
        // The data files write `L&` in their comments, and regex engines adopted it.
        let extra = (names.long() == "Cased_Letter").then_some("L&");
        for name in names.iter().chain(extra) {
            let earlier = keys.insert(alias_key(name), value);
            ensure!(
                earlier.is_none_or(|earlier| earlier == value),
                "PropertyValueAliases.txt: two values loosely match {name}"
            );
        }
    }
    Ok(keys)
}

fn emit_list(
    module: &mut Module,
    item: &str,
    owner: &str,
    values: &Values,
    ranges: Option<Packed>,
) {
    let mut matrix = "None".to_owned();
    if let Some(members) = &values.members {
        let entries = members.len();
        let mut bytes = vec![0; values.names.len().div_ceil(8) * entries];
        for (entry, members) in members.iter().enumerate() {
            for &value in members {
                bytes[usize::from(value / 8) * entries + entry] |= 1 << (value % 8);
            }
        }
        let layout = format!("{} entries by {} values", members.len(), values.names.len());
        module.table(&format!("{item}_MATRIX"), Build::Any, Packed { bytes, layout });
        matrix = format!("Some(({entries}, &{item}_MATRIX))");
    }
    let mut ranges_field = "ranges: None".to_owned();
    if let Some(ranges) = ranges {
        module.table(&format!("{item}_RANGES"), Build::Fast, ranges);
        let (fast, compact) = (Build::Fast.attribute(), Build::Compact.attribute());
        ranges_field = format!("{fast}ranges: Some(&{item}_RANGES),\n    {compact}ranges: None");
    }
    module.item(&format!(
        "pub static {item}_LIST: crate::schema::ValueList = crate::schema::ValueList {{\n    \
         names: {owner}_NAMES,\n    matrix: {matrix},\n    {ranges_field},\n}};"
    ));
}

fn range_lists(values: &Values, entries: &[u32]) -> Packed {
    let runs = pack::runs_of(entries);
    let list = |value: u16| {
        let mut ranges: Vec<(u32, u32)> = Vec::new();
        for run in runs.iter().filter(|run| values.holds(value, run.value as u16)) {
            match ranges.last_mut() {
                Some((_, last)) if *last + 1 == run.first => *last = run.last,
                _ => ranges.push((run.first, run.last)),
            }
        }
        // The default values have the longest lists, and are seldom asked for.
        let is_default = entries.last().is_some_and(|&entry| values.holds(value, entry as u16));
        if is_default { Vec::new() } else { ranges }
    };
    pack::range_lists(&(0..values.names.len() as u16).map(list).collect::<Vec<_>>())
}
