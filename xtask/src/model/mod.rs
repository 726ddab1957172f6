//! One version of the UCD in memory, with every default applied and every name resolved.

mod aliases;
mod confusables;
mod consistency;
mod emoji;
mod mappings;
mod names;
mod records;
mod values;

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};

pub(crate) use aliases::{Aliases, alias_key};
pub(crate) use emoji::{EMOJI_SELECTOR, EMOJI_SETS, Emoji, TEXT_SELECTOR};
pub(crate) use mappings::{Fallback, Mapping};
pub(crate) use names::Names;
pub(crate) use values::{ValueKind, Values};

use crate::catalog::{Format, PROPERTIES, Row};
use crate::files::{self, UcdFile};
use crate::reader::Document;
use crate::version::Version;
use records::Records;

#[derive(Debug)]
pub(crate) struct Database {
    pub(crate) version: Version,
    /// The properties, sorted by long name.
    pub(crate) properties: Vec<Property>,
    pub(crate) left_out: Vec<LeftOut>,
    /// The names of the ideograph properties, which we do not include.
    pub(crate) not_carried: Vec<Aliases>,
    pub(crate) names: Names,
    pub(crate) emoji: Vec<Emoji>,
    /// Each base with its selector. `None` if the source lacks emoji-variation-sequences.txt.
    pub(crate) variation_sequences: Option<Vec<(char, char)>>,
    /// `None` if the source lacks confusables.txt.
    pub(crate) prototypes: Option<confusables::Prototypes>,
    /// The blocks as Blocks.txt spells them, with spaces and hyphens.
    pub(crate) block_titles: Vec<String>,
}

#[derive(Debug)]
pub(crate) struct Property {
    pub(crate) row: &'static Row,
    pub(crate) names: Aliases,
    pub(crate) data: Data,
}

/// A property that is absent for a valid reason: it is too new, or its file is optional.
#[derive(Debug)]
pub(crate) struct LeftOut {
    row: &'static Row,
    pub(crate) names: Aliases,
}

#[derive(Debug)]
pub(crate) enum Data {
    Values(Values),
    Mapping(Mapping),
    /// See [`Database::names`].
    Name,
    NameAlias,
}

impl Database {
    pub(crate) fn read(version: Version, documents: &BTreeMap<UcdFile, Document>) -> Result<Self> {
        let records = Records::new(documents)?;
        let mut database = Self {
            version,
            properties: Vec::new(),
            left_out: Vec::new(),
            not_carried: records.aliases.not_carried.clone(),
            names: names::read(&records)?,
            emoji: emoji::read(&records)?,
            variation_sequences: read_variations(documents)?,
            prototypes: read_prototypes(documents)?,
            block_titles: block_titles(&records)?,
        };
        for row in PROPERTIES {
            let listed = records.aliases.of_property(row);
            let own = || Aliases::new([row.name].into_iter().chain(row.aliases.iter().copied()));
            let file = row.format.file();
            let is_absent = match listed {
                _ if file.is_security() => !documents.contains_key(&file),
                Some(_) => false,
                None if version < row.since => true,
                None => {
                    let aliases = records.document(files::PROPERTY_ALIASES)?;
                    return Err(aliases.error_at_end(format_args!("{} is missing", row.name)));
                }
            };
            let names = listed.cloned().unwrap_or_else(own);
            if is_absent {
                database.left_out.push(LeftOut { row, names });
            } else {
                let data = read_data(row, &records)?;
                database.properties.push(Property { row, names, data });
            }
        }
        database.properties.sort_by_key(|property| property.row.name.to_ascii_lowercase());
        consistency::check(&database, &records)?;
        Ok(database)
    }

    /// Finds a property by any of its names.
    pub(crate) fn property(&self, name: &str) -> Option<&Property> {
        self.properties.iter().find(|property| property.names.matches(name))
    }

    /// Whether a property that this version has was left out, since the source lacks its file.
    pub(crate) fn lacks_file_of(&self, name: &str) -> bool {
        self.left_out
            .iter()
            .any(|LeftOut { row, .. }| row.name == name && row.since <= self.version)
    }

    pub(crate) fn values(&self, name: &str) -> Result<&Values> {
        match &self.property(name).with_context(|| format!("{name} was not read"))?.data {
            Data::Values(values) => Ok(values),
            _ => bail!("{name} has no list of values"),
        }
    }

    /// Returns a predicate for whether a code point has one of the values called `names`. A name
    /// that this version lacks matches nothing.
    pub(crate) fn having(
        &self,
        property: &str,
        names: &[&str],
    ) -> Result<impl Fn(usize) -> bool + use<'_>> {
        let values = self.values(property)?;
        let wanted = Vec::from_iter(names.iter().filter_map(|name| values.value(name).ok()));
        Ok(move |code_point: usize| wanted.contains(&values.entries[code_point]))
    }

    pub(crate) fn mapping(&self, name: &str) -> Result<&Mapping> {
        match &self.property(name).with_context(|| format!("{name} was not read"))?.data {
            Data::Mapping(mapping) => Ok(mapping),
            _ => bail!("{name} is not a mapping"),
        }
    }
}

/// Reads `rows`, the names, the emoji and the prototypes. Every part is read even if another fails,
/// and the first error is returned.
pub(crate) fn read_rows<'a>(
    rows: impl Iterator<Item = &'a Row>,
    documents: &BTreeMap<UcdFile, Document>,
) -> Result<()> {
    let records = Records::new(documents)?;
    let emoji = emoji::read(&records).and(read_variations(documents));
    let lists = names::read(&records).and(emoji).and(read_prototypes(documents)).map(drop);
    rows.map(|row| read_data(row, &records).map(drop)).fold(lists, Result::and)
}

fn read_variations(documents: &BTreeMap<UcdFile, Document>) -> Result<Option<Vec<(char, char)>>> {
    documents.get(&files::EMOJI_VARIATIONS).map(emoji::read_variations).transpose()
}

fn read_prototypes(
    documents: &BTreeMap<UcdFile, Document>,
) -> Result<Option<confusables::Prototypes>> {
    documents.get(&files::CONFUSABLES).map(confusables::read).transpose()
}

fn block_titles(records: &Records) -> Result<Vec<String>> {
    let blocks = records.document(UcdFile("Blocks.txt"))?.records();
    blocks.filter(|record| !record.is_default).map(|record| Ok(record.field(1)?.into())).collect()
}

fn read_data(row: &Row, records: &Records<'_>) -> Result<Data> {
    Ok(match row.format {
        Format::Flagged(_) | Format::Members(_) => Data::Values(values::binary(row, records)?),
        Format::Valued(_, field) => Data::Values(values::enumerated(row, field, records)?),
        Format::Keyed(_) => Data::Values(values::enumerated(row, 2, records)?),
        Format::Sets(_) => Data::Values(values::sets(row, None, records)?),
        Format::ScriptSets => {
            let script = PROPERTIES.iter().find(|row| row.name == "Script");
            let script = values::enumerated(script.context("Script has no row")?, 1, records)?;
            Data::Values(values::sets(row, Some(&script), records)?)
        }
        Format::Numbers => Data::Values(values::numbers(row, records)?),
        Format::CharacterName => Data::Name,
        Format::NameAliases => Data::NameAlias,
        _ => Data::Mapping(mappings::read(row, records)?),
    })
}
