//! Emits the lists from which `ucd-tables` defines its typed items.
//!
//! Each list is a macro that passes its entries to a macro of that crate, so that the types belong
//! there and can have methods. The doc examples are taken from the data, so they hold in any version.

use std::collections::HashSet;
use std::fmt::Write;

use anyhow::{Context, Result, ensure};

use super::catalog::Entry;
use super::gate;
use super::mappings::is_text;
use super::module::Module;
use crate::model::{Aliases, Data, Database, Mapping, Property, ValueKind, Values};

pub(super) fn emit(database: &Database, entries: &[Entry]) -> Result<Module> {
    let (mut binary, mut enumerated, mut sets, mut mappings) = Default::default();
    for property in &database.properties {
        match &property.data {
            Data::Values(values) => match values.kind {
                ValueKind::Binary => binary_item(&mut binary, property, values)?,
                ValueKind::Enumerated => enum_item(&mut enumerated, property, values)?,
                // Script_Extensions has no values of its own.
                ValueKind::Set if property.row.name == "Identifier_Type" => {
                    enum_item(&mut sets, property, values)?
                }
                ValueKind::Set | ValueKind::Numeric => {}
            },
            Data::Mapping(mapping) => mapping_item(&mut mappings, property, mapping)?,
            Data::Name | Data::NameAlias => {}
        }
    }
    let categories = database.values("General_Category")?;
    let groups = variants(&categories.names, categories.entry_count())?;
    let mut hot = String::new();
    for (index, entry) in entries.iter().enumerate() {
        if let Some(path) = &entry.hot_table {
            writeln!(hot, "{}{index} => {path};", gate(entry.feature))?;
        }
    }

    let mut module = Module::new("typed");
    let lists = [
        ("binary_properties", binary),
        ("enumerated_properties", enumerated),
        ("set_properties", sets),
        ("string_properties", mappings),
        ("category_groups", groups),
        ("hot_tables", hot),
    ];
    for (name, items) in lists {
        let items: String = items.lines().map(|line| format!("    {line}\n")).collect();
        module.item(&format!("#[macro_export]\nmacro_rules! {name} {{ ($define:ident) => {{ $define! {{\n{items}}} }} }}"));
    }
    Ok(module)
}

/// `Old_Italic` is `OldItalic`, `CJK_Symbols` is `CjkSymbols`, and `V1_1` stays.
pub(super) fn camel_case(name: &str) -> String {
    let mut camel = String::new();
    for part in name.split('_').filter(|part| !part.is_empty()) {
        let (first, rest) = part.split_at(1);
        let is_digit = |character: char| character.is_ascii_digit();
        if camel.ends_with(is_digit) && first.starts_with(is_digit) {
            camel.push('_');
        }
        camel += &first.to_uppercase();
        camel += &if part == part.to_uppercase() { rest.to_lowercase() } else { rest.to_owned() };
    }
    camel
}

fn path(property: &Property) -> String {
    format!("{}::{}", property.row.feature.module(), property.row.name.to_uppercase())
}

/// The attributes of an item: its feature, its summary and an example.
fn heading(text: &mut String, property: &Property, example: &str) -> Result<()> {
    let short = Some(property.names.short()).filter(|&short| short != property.row.name);
    let short = short.map(|short| format!(" (`{short}`)")).unwrap_or_default();
    let (name, summary) = (property.row.name, property.row.summary.replace('_', "\\_"));
    let example: String = example.lines().map(|line| format!("/// {line}\n")).collect();
    Ok(write!(
        text,
        "{}/// `{name}`{short}: {summary}.\n///\n/// ```\n{example}/// ```\n",
        gate(property.row.feature)
    )?)
}

/// The characters that examples use where they can, in order of preference, since readers know them.
const FAMILIAR: &str = "λΛéA1 (-“½語가ßﬁ😀";

/// Escapes `text` for a Rust literal. Only ASCII and the familiar characters stay as they are.
fn escaped(text: &str) -> String {
    let escape = |one: char| match one {
        _ if FAMILIAR.contains(one) => String::from(one),
        _ => one.escape_default().to_string(),
    };
    text.chars().map(escape).collect()
}

/// A character for a doc example, and the entry that a property has for it.
struct Sample {
    character: char,
    entry: u16,
}

impl Sample {
    /// Finds a character whose entry is not `default`.
    fn new(values: &Values, default: u16) -> Result<Self> {
        let characters = FAMILIAR.chars().chain('A'..=char::MAX).chain('\0'..'A');
        characters
            .map(|character| Self { character, entry: values.entries[character as usize] })
            .find(|sample| sample.entry != default)
            .context("a property has the same value for every character")
    }

    fn literal(&self) -> String {
        format!("'{}'", escaped(&String::from(self.character)))
    }
}

fn binary_item(text: &mut String, property: &Property, values: &Values) -> Result<()> {
    let (item, character) = (property.row.name.to_uppercase(), Sample::new(values, 0)?.literal());
    heading(
        text,
        property,
        &format!("assert!(ucd_tables::binary::{item}.contains({character}));"),
    )?;
    Ok(writeln!(text, "{};", path(property))?)
}

fn variants(names: &[Aliases], first: usize) -> Result<String> {
    let (mut text, mut seen) = (String::new(), HashSet::new());
    for (index, names) in names.iter().enumerate().skip(first) {
        let variant = camel_case(names.long());
        let short = Some(names.short()).filter(|&short| short != names.long());
        let short = short.map(|short| format!(" (`{short}`)")).unwrap_or_default();
        // Each stated number costs the compiler a constant to evaluate.
        let number =
            if index == first && first > 0 { format!(" = {first}") } else { String::new() };
        writeln!(text, "    /// `{}`{short}\n    {variant}{number},", names.long())?;
        ensure!(
            seen.insert(variant),
            "PropertyValueAliases.txt: {} has the Rust name of another value",
            names.long()
        );
    }
    Ok(text)
}

/// Writes the entry of an enumerated or set-valued property. `define_enumerated!` in `ucd-tables`
/// documents its form.
fn enum_item(text: &mut String, property: &Property, values: &Values) -> Result<()> {
    let (name, path) = (camel_case(property.row.name), path(property));
    let sample = Sample::new(values, values.entries[0x10_FFFF])?;
    let is_set = values.kind == ValueKind::Set;
    let names = if is_set { &values.names[..] } else { &values.names[..values.entry_count()] };
    let mut own = names.iter().zip(0..).filter(|&(_, value)| {
        if is_set { values.holds(value, sample.entry) } else { value == sample.entry }
    });
    let (aliases, _) = own.next().context("a character has no value of a property")?;
    let (character, variant) = (sample.literal(), camel_case(aliases.long()));
    let check = if is_set {
        format!("assert!({name}::of({character}).contains({name}::{variant}));")
    } else {
        format!("assert_eq!({name}::of({character}), {name}::{variant});")
    };
    heading(text, property, &format!("use ucd_tables::enumerated::{name};\n{check}"))?;

    let representation = if names.len() <= 256 { "u8" } else { "u16" };
    let item = property.row.name.to_uppercase();
    writeln!(text, "{name}: {representation} = {path}, {item}_KEYS, {item}_DIRECT,")?;
    writeln!(
        text,
        "example({character}, {:#X}, {variant}, {:?}, {:?}, {:?}) {{",
        u32::from(sample.character),
        aliases.long(),
        aliases.short(),
        Vec::from_iter(aliases.joined().split(';')),
    )?;
    Ok(writeln!(text, "{}}}", variants(names, 0)?)?)
}

fn mapping_item(text: &mut String, property: &Property, mapping: &Mapping) -> Result<()> {
    let item = property.row.name.to_uppercase();
    let call = format!("ucd_tables::mapping::{item}.get");
    let mapped = || mapping.entries.iter().filter(|(_, to)| !to.is_empty());
    let familiar = FAMILIAR.chars().find_map(|one| mapped().find(|&(&from, _)| from == one));
    let example = match familiar.or_else(|| mapped().next()) {
        Some((from, to)) => format!(
            "let value = {call}('{}');\nassert_eq!(value.unwrap(), \"{}\");",
            escaped(&from.to_string()),
            escaped(to)
        ),
        None if is_text(property.row.format) => format!("assert!({call}('A').is_none());"),
        None => anyhow::bail!("{} maps no character", property.row.name),
    };
    heading(text, property, &example)?;
    Ok(writeln!(text, "{};", path(property))?)
}
