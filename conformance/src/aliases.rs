//! The names of properties and values, as the two alias files list them.

use std::collections::BTreeSet;

use anyhow::{Context, Result};

use crate::reader::{Row, Source};

pub(crate) const IDENTIFIER_STATUS: &str = "security/IdentifierStatus.txt";
pub(crate) const IDENTIFIER_TYPE: &str = "security/IdentifierType.txt";

/// Every spelling of one property or value.
#[derive(Clone, Debug)]
pub(crate) struct Names {
    pub(crate) short: String,
    pub(crate) long: String,
    pub(crate) all: Vec<String>,
}

#[derive(Debug)]
pub(crate) struct PropertyNames {
    pub(crate) names: Names,
    pub(crate) values: Vec<ValueNames>,
}

#[derive(Debug)]
pub(crate) struct ValueNames {
    pub(crate) names: Names,
    /// The short names of the categories that a General_Category group unites.
    pub(crate) members: Vec<String>,
}

impl Names {
    fn new(short: &str, long: &str) -> Self {
        Self { short: short.into(), long: long.into(), all: vec![short.into(), long.into()] }
    }

    /// Reads a row whose names start at field `first`. The short name is at `short`, and the long
    /// name follows it.
    fn from_row(row: &Row, first: usize, short: usize) -> Result<Self> {
        let names = Self::new(row.field(short)?, row.field(short + 1)?);
        Ok(Self { all: row.fields[first..].to_vec(), ..names })
    }

    pub(crate) fn include(&self, spelling: &str) -> bool {
        self.all.iter().any(|name| significant(name).eq(significant(spelling)))
    }
}

impl PropertyNames {
    pub(crate) fn value(&self, spelling: &str) -> Result<&Names> {
        let mut values = self.values.iter().map(|value| &value.names);
        let found = values.find(|names| names.include(spelling));
        found.with_context(|| format!("`{spelling}` is not a value of {}", self.names.long))
    }
}

/// Every property of the source but the Unihan and other ideograph ones.
pub(crate) fn properties(source: &Source) -> Result<Vec<PropertyNames>> {
    let mut properties = Vec::new();
    for row in &source.file("PropertyAliases.txt")?.rows {
        let names = Names::from_row(row, 0, 0)?;
        if !names.short.starts_with("cjk") && !names.short.starts_with('k') {
            let owner = if names.short == "scx" { "sc" } else { &names.short };
            properties.push(PropertyNames { values: listed_values(source, owner)?, names });
        }
    }
    for (file, short, long) in [
        (IDENTIFIER_STATUS, "ID_Status", "Identifier_Status"),
        (IDENTIFIER_TYPE, "ID_Type", "Identifier_Type"),
    ] {
        if source.has(file) {
            let values = used_values(source, file)?;
            properties.push(PropertyNames { names: Names::new(short, long), values });
        }
    }
    Ok(properties)
}

pub(crate) fn property(source: &Source, name: &str) -> Result<PropertyNames> {
    let found = properties(source)?.into_iter().find(|property| property.names.include(name));
    found.with_context(|| format!("PropertyAliases.txt does not list {name}"))
}

fn listed_values(source: &Source, property: &str) -> Result<Vec<ValueNames>> {
    let file = source.file("PropertyValueAliases.txt")?;
    // The rows of ccc have the number ahead of the short name.
    let short = if property == "ccc" { 2 } else { 1 };
    let value = |row: &Row| {
        let members = match property {
            "gc" => row.comment.split_whitespace().filter(|&word| word != "|").collect(),
            _ => Vec::new(),
        };
        let members = members.into_iter().map(str::to_owned).collect();
        Ok(ValueNames { names: Names::from_row(row, 1, short)?, members })
    };
    file.rows.iter().filter(|row| row.fields[0] == property).map(value).collect()
}

/// Lists the values that occur in `file`, since no alias file lists those of the UTS #39
/// properties.
fn used_values(source: &Source, file: &'static str) -> Result<Vec<ValueNames>> {
    let file = source.file(file)?;
    let mut used = BTreeSet::new();
    for row in file.all_rows() {
        used.extend(row.field(1)?.split_whitespace());
    }
    let value = |name| ValueNames { names: Names::new(name, name), members: Vec::new() };
    Ok(used.into_iter().map(value).collect())
}

fn significant(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().filter(|byte| !b" _-".contains(byte)).map(|byte| byte.to_ascii_lowercase())
}
