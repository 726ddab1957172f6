//! The bytes of the tables behind each size budget. `cargo xtask bench` weighs whole programs.

use ucd_generated::schema::{Data, Mappings, Values};
use ucd_generated::{basic, catalog, identifiers, names, scripts};

/// What a typed lookup reads.
fn lookup_bytes(values: &Values) -> usize {
    values.lookup.unwrap_or(values.runs).len()
}

fn assert_within(what: &str, tables: impl IntoIterator<Item = usize>, budget: usize) {
    let bytes: usize = tables.into_iter().sum();
    assert!(bytes <= budget, "the tables of {what} take {bytes} bytes, over the {budget} allowed");
}

#[test]
fn the_default_table_of_categories_keeps_to_its_budget() {
    assert_within("General_Category", [basic::GENERAL_CATEGORY_FASTEST.len()], 48_000);
}

#[test]
fn the_default_tables_of_scripts_keep_to_their_budget() {
    let [script, extensions] = [&scripts::SCRIPT, &scripts::SCRIPT_EXTENSIONS].map(lookup_bytes);
    assert_within("scripts", [script, extensions, scripts::SCRIPT_EXTENSIONS_MATRIX.len()], 48_000);
}

/// The length of a table of `compact`, which this test is not built with, as `source` declares it.
fn compact_bytes(source: &str, table: &str) -> usize {
    let start = format!("#[cfg(feature = \"compact\")] pub static {table}: [u8; ");
    let (_, rest) = source.split_once(&start).unwrap_or_else(|| panic!("no compact {table}"));
    rest.split_once(']').unwrap().0.parse().unwrap()
}

/// Each budget is what a program with ICU4X takes, less what our code does.
#[test]
fn the_small_layouts_are_smaller_than_those_of_icu4x() {
    assert_within("General_Category", [lookup_bytes(&basic::GENERAL_CATEGORY)], 18_320 - 400);

    let flips =
        compact_bytes(include_str!("../../../generated/src/scripts.rs"), "SCRIPT_EXTENSIONS_FLIPS");
    let (script, matrix) =
        (lookup_bytes(&scripts::SCRIPT), scripts::SCRIPT_EXTENSIONS_MATRIX.len());
    assert_within("compact scripts", [script, flips, matrix], 30_248 - 600);

    let identifiers = [&identifiers::XID_START, &identifiers::XID_CONTINUE];
    assert_within("identifiers", identifiers.map(lookup_bytes), 10_208 - 600);
}

#[test]
fn names_take_at_most_half_of_unicode_names2() {
    let tables = [
        names::PHRASES.len(),
        names::PHRASE_HASH.len(),
        names::NAMINGS.len(),
        names::DISTANCES.len(),
        names::ALIAS_CODE_POINTS.len(),
        names::SEQUENCES.0.len() + names::SEQUENCES.1.len(),
    ];
    assert_within("names", tables, 872_992 / 2);
}

fn value_tables(values: &'static Values) -> Vec<Option<&'static [u8]>> {
    let mut tables = vec![Some(values.runs), values.lookup, values.bits.map(|bits| bits.1)];
    if let Some(list) = values.list {
        let matrix = list.matrix.map(|matrix| matrix.1);
        tables.extend([Some(list.names.0.as_bytes()), Some(list.names.1), list.ranges, matrix]);
    }
    tables
}

fn mapping_tables(mappings: &'static Mappings) -> Vec<Option<&'static [u8]>> {
    let Mappings { runs, lookup, shifts, texts, .. } = *mappings;
    vec![Some(runs), lookup, Some(shifts), Some(texts.0.as_bytes()), Some(texts.1)]
}

#[test]
fn all_that_resolves_by_name_is_smaller_than_regex_syntax() {
    let of_entry = |entry: &'static ucd_generated::schema::Entry| match entry.data {
        Data::Binary(values)
        | Data::Enumerated(values, _)
        | Data::Set(values, _)
        | Data::Numeric(values, _)
        | Data::Class(values)
        | Data::Emoji(values, _) => value_tables(values),
        Data::Mapping(mappings) => mapping_tables(mappings),
        _ => Vec::new(),
    };
    let mut tables: Vec<&[u8]> = catalog::ENTRIES.iter().flat_map(of_entry).flatten().collect();
    tables.sort_by_key(|table| (table.as_ptr(), table.len()));
    tables.dedup_by_key(|table| (table.as_ptr(), table.len()));
    assert_within("every property", tables.iter().map(|table| table.len()), 701_536);
}
