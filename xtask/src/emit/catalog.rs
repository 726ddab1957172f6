//! Emits the catalog of everything that a query can name, and the maps from names to its entries.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};

use super::module::Module;
use super::values::value_keys;
use crate::catalog::Feature;
use crate::model::{Aliases, Data, Database, Property, ValueKind, alias_key};

#[derive(Debug)]
pub(super) struct Entry {
    pub(super) names: Aliases,
    pub(super) feature: Feature,
    /// A variant of `schema::Data`.
    pub(super) data: String,
    /// Whether this is a class that `\p{name}` stands for.
    pub(super) is_bare_name: bool,
    /// The path of its `Values`, if they have a constant-time table.
    pub(super) hot_table: Option<String>,
}

impl Entry {
    pub(super) fn of(property: &Property, data: String) -> Self {
        let (row, names) = (property.row, property.names.clone());
        let hot_table =
            row.budget.map(|_| format!("{}::{}", row.feature.module(), row.name.to_uppercase()));
        Self { names, feature: row.feature, data, is_bare_name: false, hot_table }
    }

    fn without_data(names: &Aliases, data: &str) -> Self {
        Self {
            names: names.clone(),
            feature: Feature::Basic,
            data: data.to_owned(),
            is_bare_name: false,
            hot_table: None,
        }
    }

    fn render(&self) -> String {
        let line = |data: &str| {
            format!("Entry {{ names: {:?}, data: Data::{data} }},\n", self.names.joined())
        };
        match self.feature.cargo_name() {
            None => format!("    {}", line(&self.data)),
            Some(feature) => format!(
                "    #[cfg(feature = {feature:?})]\n    {}    #[cfg(not(feature = {feature:?}))]\n    {}",
                line(&self.data),
                line(&format!("Disabled({feature:?})"))
            ),
        }
    }
}

/// Returns a property's catalog entry, which is its index in the database.
fn entry_of(database: &Database, name: &str) -> Result<usize> {
    database
        .properties
        .iter()
        .position(|property| property.row.name == name)
        .with_context(|| format!("{name} was not read"))
}

pub(super) fn emit(database: &Database, mut entries: Vec<Entry>) -> Result<Module> {
    let bare_names = bare_names(database, &entries)?;
    let mut properties = BTreeMap::new();
    let mut add = |names: &Aliases, entry: usize| {
        properties.extend(names.iter().map(|name| (alias_key(name), entry.to_string())))
    };
    database
        .properties
        .iter()
        .enumerate()
        .for_each(|(entry, property)| add(&property.names, entry));
    for property in &database.left_out {
        add(&property.names, entries.len());
        entries.push(Entry::without_data(&property.names, "LeftOut"));
    }
    database.not_carried.iter().for_each(|names| add(names, entries.len()));
    entries.push(Entry::without_data(&Aliases::new(["Unihan"]), "NotCarried"));
    ensure!(entries.len() <= 256, "there are more properties than a byte can number");

    let mut module = Module::new("catalog");
    module.item("use crate::schema::{Data, Entry};");
    module.item(&format!(
        "/// The first this many entries are properties.\npub const PROPERTY_COUNT: u8 = {};",
        database.properties.len()
    ));
    for name in ["Block", "General_Category", "Script", "Script_Extensions"] {
        let (item, entry) = (name.to_uppercase(), entry_of(database, name)?);
        module.item(&format!("pub const {item}: u8 = {entry};"));
    }
    let rendered: String = entries.iter().map(Entry::render).collect();
    module.item(&format!("pub static ENTRIES: [Entry; {}] = [\n{rendered}];", entries.len()));
    module.map("PROPERTIES", "u8", &properties)?;
    module.map("BARE_NAMES", "(u8, u16)", &bare_names)?;

    let truth = database.values("Alphabetic")?;
    module.strings("TRUTH_NAMES", &truth.names.iter().map(Aliases::joined).collect::<Vec<_>>());
    module.map(
        "TRUTH_VALUES",
        "u16",
        &value_keys(truth)?.into_iter().map(|(key, value)| (key, value.to_string())).collect(),
    )?;
    Ok(module)
}

/// Maps each name that a query can use without `property=`, except blocks, to its entry and value.
/// If a name has several meanings, the first wins.
fn bare_names(database: &Database, entries: &[Entry]) -> Result<BTreeMap<String, String>> {
    let mut map = BTreeMap::new();
    let mut add = |key: String, entry: usize, value: u16| {
        map.entry(key).or_insert_with(|| format!("({entry}, {value})"));
    };
    let classes = || entries.iter().enumerate().filter(|(_, entry)| entry.is_bare_name);
    for (index, entry) in
        classes().filter(|(_, entry)| ["Any", "Assigned", "ASCII"].contains(&entry.names.long()))
    {
        add(alias_key(entry.names.long()), index, 1);
    }
    for (index, property) in database.properties.iter().enumerate() {
        if matches!(&property.data, Data::Values(values) if values.kind == ValueKind::Binary) {
            property.names.iter().for_each(|name| add(alias_key(name), index, 1));
        }
    }
    for property in ["General_Category", "Script_Extensions"] {
        let index = entry_of(database, property)?;
        value_keys(database.values(property)?)?
            .into_iter()
            .for_each(|(key, value)| add(key, index, value));
    }
    add("xdigit".to_owned(), entry_of(database, "Hex_Digit")?, 1);
    classes().for_each(|(index, entry)| add(alias_key(entry.names.long()), index, 1));
    Ok(map)
}
