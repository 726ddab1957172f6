//! The names of properties and of their values.

use std::collections::{HashMap, HashSet};

use anyhow::Result;
use ucd_parse::{PropertyAlias, PropertyValueAlias};

use crate::catalog::{PROPERTIES, Row};
use crate::layout::loose::Key;
use crate::reader::{Document, Record};

/// The long name, then the short one, then any others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Aliases(Vec<String>);

/// Returns the loose-matching key of `name` (UAX44-LM3), or an empty key that matches nothing.
pub(crate) fn alias_key(name: &str) -> String {
    Key::of_alias(name).map(|key| key.as_str().to_owned()).unwrap_or_default()
}

/// The most values of one property: ten times the number of blocks, and well within a `u16`.
const MAX_VALUES: usize = 4096;

/// Returns an error at `record` if its property, which has `count` values, has no room for another.
pub(super) fn ensure_room(count: usize, record: &Record<'_>) -> Result<()> {
    if count >= MAX_VALUES {
        return Err(record.error(format_args!("a property may have up to {MAX_VALUES} values")));
    }
    Ok(())
}

impl Aliases {
    pub(crate) fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut names: Vec<String> = names.into_iter().map(str::to_owned).collect();
        if matches!(names.as_slice(), [long, short] if long == short) {
            names.pop();
        }
        Self(names)
    }

    fn checked(record: &Record<'_>, long: &str, short: &str, others: &[String]) -> Result<Self> {
        let aliases = Self::new([long, short].into_iter().chain(others.iter().map(String::as_str)));
        // Long names become Rust identifiers.
        let is_identifier = long.starts_with(|first: char| first.is_ascii_alphabetic())
            && !long.contains(['.', '-']);
        let is_plain = |name: &str| {
            !alias_key(name).is_empty()
                && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_.-".contains(&byte))
        };
        if !is_identifier || !aliases.iter().all(is_plain) {
            return Err(
                record.error("an alias should be made of ASCII letters, digits, `_` and `-`")
            );
        }
        Ok(aliases)
    }

    pub(crate) fn long(&self) -> &str {
        &self.0[0]
    }

    pub(crate) fn short(&self) -> &str {
        self.0.get(1).unwrap_or(&self.0[0])
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }

    pub(crate) fn matches(&self, name: &str) -> bool {
        self.iter().any(|alias| Key::of_alias(alias) == Key::of_alias(name))
    }

    /// Joins the aliases into the form that `ucd-tables` reads.
    pub(crate) fn joined(&self) -> String {
        self.0.join(";")
    }
}

/// A value, with the number of a combining class.
#[derive(Clone, Debug)]
pub(super) struct ValueAliases {
    pub(super) names: Aliases,
    pub(super) number: Option<u8>,
}

/// The contents of PropertyAliases.txt and PropertyValueAliases.txt.
#[derive(Debug, Default)]
pub(super) struct AliasFiles {
    properties: HashMap<&'static str, Aliases>,
    /// Maps the loose-matching key of each alias to its row, or to `None` for a property that we do
    /// not include.
    rows: HashMap<String, Option<&'static Row>>,
    values: HashMap<&'static str, Vec<ValueAliases>>,
    pub(super) not_carried: Vec<Aliases>,
}

impl AliasFiles {
    pub(super) fn read(properties: &Document, values: &Document) -> Result<Self> {
        let mut files = Self::default();
        for (record, alias) in properties.parsed::<PropertyAlias>()? {
            let names =
                Aliases::checked(&record, &alias.long, &alias.abbreviation, &alias.aliases)?;
            let row = PROPERTIES.iter().find(|row| row.name == alias.long);
            if names.iter().any(|name| files.rows.contains_key(&alias_key(name))) {
                return Err(record.repetition());
            }
            files.rows.extend(names.iter().map(|name| (alias_key(name), row)));
            match row {
                Some(row) => drop(files.properties.insert(row.name, names)),
                None if names.short().starts_with('k') || names.short().starts_with("cjk") => {
                    files.not_carried.push(names);
                }
                None => {
                    return Err(record.error(format_args!(
                        "unknown property {}; give it a row in xtask/src/catalog/properties.rs",
                        alias.long
                    )));
                }
            }
        }
        let mut value_keys = HashSet::new();
        for (record, alias) in values.parsed::<PropertyValueAlias>()? {
            let Some(row) = files.row_named(&alias.property, &record)? else { continue };
            let mut others = alias.aliases;
            others.extend(alias.numeric.map(|number| number.to_string()));
            let names = Aliases::checked(&record, &alias.long, &alias.abbreviation, &others)?;
            let values = files.values.entry(row.name).or_default();
            ensure_room(values.len(), &record)?;
            let keys: HashSet<String> = names.iter().map(alias_key).collect();
            if !keys.into_iter().all(|key| value_keys.insert((row.name, key))) {
                return Err(record.repetition());
            }
            values.push(ValueAliases { names, number: alias.numeric });
        }
        Ok(files)
    }

    /// Finds the row of a property. Returns `None` for a known property that we do not include.
    pub(super) fn row_named(
        &self,
        name: &str,
        record: &Record<'_>,
    ) -> Result<Option<&'static Row>> {
        let unknown = || {
            record.error(format_args!(
                "unknown property `{name}`: PropertyAliases.txt does not list it"
            ))
        };
        self.rows.get(&alias_key(name)).copied().ok_or_else(unknown)
    }

    pub(super) fn of_property(&self, row: &Row) -> Option<&Aliases> {
        self.properties.get(row.name)
    }

    pub(super) fn values_of(&self, row: &Row) -> Vec<ValueAliases> {
        let own = row
            .values
            .iter()
            .map(|&name| ValueAliases { names: Aliases::new([name]), number: None });
        self.values.get(row.name).cloned().unwrap_or_else(|| own.collect())
    }
}
