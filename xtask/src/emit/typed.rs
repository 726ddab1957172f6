//! Emits the lists from which `ucd-tables` defines its typed items.
//!
//! They are macros so that the types belong to that crate, which gives them their methods.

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
                ValueKind::Enumerated => enumeration(&mut enumerated, property, values)?,
                // Script_Extensions has no values of its own.
                ValueKind::Set if property.row.name == "Identifier_Type" => {
                    set_item(&mut sets, property, values)?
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

/// A character for an example, with its entry: past the controls, and not with the entry `plain`.
fn sample(values: &Values, plain: u16) -> Result<(String, usize)> {
    let entry = |character: &char| values.entries[*character as usize];
    let found = ('A'..=char::MAX).chain('\0'..'A').find(|character| entry(character) != plain);
    let found = found.context("a property has the same value for every character")?;
    Ok((found.escape_default().to_string(), entry(&found).into()))
}

fn binary_item(text: &mut String, property: &Property, values: &Values) -> Result<()> {
    let (item, (character, _)) = (property.row.name.to_uppercase(), sample(values, 0)?);
    heading(
        text,
        property,
        &format!("assert!(ucd_tables::binary::{item}.contains('{character}'));"),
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

fn enum_item(text: &mut String, property: &Property, names: &[Aliases]) -> Result<()> {
    let (name, path) = (camel_case(property.row.name), path(property));
    let representation = if names.len() <= 256 { "u8" } else { "u16" };
    let item = property.row.name.to_uppercase();
    Ok(writeln!(
        text,
        "{name}: {representation} = {path}, {item}_KEYS, {item}_DIRECT {{\n{}}}",
        variants(names, 0)?
    )?)
}

fn enumeration(text: &mut String, property: &Property, values: &Values) -> Result<()> {
    let name = camel_case(property.row.name);
    let (character, entry) = sample(values, values.entries[0x10_FFFF])?;
    let variant = camel_case(values.names[entry].long());
    let example = format!(
        "use ucd_tables::enumerated::{name};\nassert_eq!({name}::of('{character}'), {name}::{variant});"
    );
    heading(text, property, &example)?;
    enum_item(text, property, &values.names[..values.entry_count()])
}

fn set_item(text: &mut String, property: &Property, values: &Values) -> Result<()> {
    let name = camel_case(property.row.name);
    let (character, entry) = sample(values, values.entries[0x10_FFFF])?;
    let variant = camel_case(values.describe(entry as u16)[0]);
    let example = format!(
        "use ucd_tables::enumerated::{name};\nassert!({name}::of('{character}').contains({name}::{variant}));"
    );
    heading(text, property, &example)?;
    enum_item(text, property, &values.names)
}

fn mapping_item(text: &mut String, property: &Property, mapping: &Mapping) -> Result<()> {
    let item = property.row.name.to_uppercase();
    let call = format!("ucd_tables::mapping::{item}.get");
    let example = match mapping.entries.iter().find(|(_, to)| !to.is_empty()) {
        Some((from, to)) => format!(
            "let value = {call}('{}');\nassert_eq!(value.unwrap(), \"{}\");",
            from.escape_default(),
            to.escape_default()
        ),
        None if is_text(property.row.format) => format!("assert!({call}('A').is_none());"),
        None => anyhow::bail!("{} maps no character", property.row.name),
    };
    heading(text, property, &example)?;
    Ok(writeln!(text, "{};", path(property))?)
}
