//! Sorts the records of all the files by the property that they speak of.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use anyhow::{Context, Result};
use ucd_parse::UnicodeData;

use super::aliases::AliasFiles;
use crate::catalog::{PROPERTIES, Row};
use crate::files::{self, UcdFile};
use crate::layout::code_point::CodePoint;
use crate::reader::{Document, Record};

/// Ten times what Bidi_Class has. Defaults may overlap, so each can cost a pass over everything.
const MAX_DEFAULTS: usize = 256;

#[derive(Debug)]
pub(super) struct Records<'a> {
    documents: &'a BTreeMap<UcdFile, Document>,
    pub(super) aliases: AliasFiles,
    /// The records that name their property in the second field.
    keyed: HashMap<(UcdFile, &'static str), Vec<Record<'a>>>,
    pub(super) unicode_data: Vec<(Record<'a>, UnicodeData)>,
}

impl<'a> Records<'a> {
    pub(super) fn new(documents: &'a BTreeMap<UcdFile, Document>) -> Result<Self> {
        let aliases = AliasFiles::default();
        let mut records =
            Self { documents, aliases, keyed: HashMap::new(), unicode_data: Vec::new() };
        let value_aliases = records.document(files::VALUE_ALIASES)?;
        records.aliases =
            AliasFiles::read(records.document(files::PROPERTY_ALIASES)?, value_aliases)?;
        records.unicode_data = records.document(files::UNICODE_DATA)?.parsed()?;

        for record in value_aliases.records().filter(|record| record.is_default) {
            if let Some(row) = records.aliases.row_named(record.field(1)?, &record)? {
                records.keyed.entry((files::VALUE_ALIASES, row.name)).or_default().push(record);
            }
        }
        let keyed = PROPERTIES.iter().filter(|row| row.format.is_keyed());
        for file in keyed.map(|row| row.format.file()).collect::<BTreeSet<_>>() {
            for record in records.document(file)?.records() {
                let name = record.field(1)?;
                let row = records
                    .aliases
                    .row_named(name, &record)?
                    .filter(|row| row.format.file() == file);
                let row = row.ok_or_else(|| {
                    record.error(format_args!("{name} does not belong in this file"))
                })?;
                records.keyed.entry((file, row.name)).or_default().push(record);
            }
        }
        Ok(records)
    }

    pub(super) fn document(&self, file: UcdFile) -> Result<&'a Document> {
        self.documents.get(&file).with_context(|| format!("{file} is missing"))
    }

    /// The `@missing` lines that PropertyValueAliases.txt has for `row`.
    pub(super) fn general_defaults(&self, row: &Row) -> &[Record<'a>] {
        self.keyed.get(&(files::VALUE_ALIASES, row.name)).map_or(&[], Vec::as_slice)
    }

    /// The records of `row`, each with the index of its value, in the order in which they apply:
    /// the defaults, of which later ones win, and then the data.
    pub(super) fn of(&self, row: &Row, field: usize) -> Result<Vec<(Record<'a>, usize)>> {
        let file = row.format.file();
        let document = self.document(file)?;
        let mut own = if row.format.is_keyed() {
            self.keyed.get(&(file, row.name)).cloned().unwrap_or_default()
        } else {
            document.records().collect()
        };
        if own.iter().all(|record| record.is_default) {
            return Err(document.error_at_end(format_args!(
                "there is no data for {}; fetch the file again",
                row.name
            )));
        }
        own.sort_by_key(|record| !record.is_default);
        let general = self.general_defaults(row).iter().map(|record| (record.clone(), 2));
        let all: Vec<_> = general.chain(own.into_iter().map(|record| (record, field))).collect();
        match all.get(MAX_DEFAULTS).filter(|(record, _)| record.is_default) {
            None => Ok(all),
            Some((record, _)) => Err(record
                .error(format_args!("a property may have up to {MAX_DEFAULTS} @missing lines"))),
        }
    }
}

/// The code points that the rows of one property have spoken of so far.
#[derive(Debug)]
pub(super) struct Coverage(Vec<bool>);

impl Coverage {
    pub(super) fn new() -> Self {
        Self(vec![false; CodePoint::COUNT as usize])
    }

    pub(super) fn claim(&mut self, record: &Record<'_>) -> Result<()> {
        let claimed = &mut self.0[record.indices()?];
        if claimed.contains(&true) {
            return Err(record.repetition());
        }
        claimed.fill(true);
        Ok(())
    }
}
