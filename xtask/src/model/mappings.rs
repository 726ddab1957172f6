//! Properties whose values are text.

use std::collections::BTreeMap;

use anyhow::{Result, bail};
use ucd_parse::{CaseFold, CaseStatus, Codepoint, JamoShortName, SpecialCaseMapping, UnicodeData};

use super::records::Records;
use crate::catalog::{Extent, Format, LetterCase, Row};
use crate::files;
use crate::layout::hangul::{self, Syllable};
use crate::reader::Record;

/// What a code point without an entry maps to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fallback {
    Itself,
    Nothing,
}

#[derive(Debug)]
pub(crate) struct Mapping {
    pub(crate) fallback: Fallback,
    /// The mappings that differ from the fallback.
    pub(crate) entries: BTreeMap<char, String>,
}

type Entries = BTreeMap<char, String>;

pub(super) fn read(row: &Row, records: &Records<'_>) -> Result<Mapping> {
    let mut defaults =
        records.general_defaults(row).iter().map(|record| (record.clone(), 2)).collect();
    let mut entries = match row.format {
        Format::Mapped(_) | Format::KeyedMapping(_) => {
            let all = records.of(row, if row.format.is_keyed() { 2 } else { 1 })?;
            let rows;
            (defaults, rows) =
                all.into_iter().partition::<Vec<_>, _>(|(record, _)| record.is_default);
            listed(&rows)?
        }
        Format::Folding(extent) => folding(extent, records)?,
        Format::Casing(case, extent) => casing(case, extent, records)?,
        Format::Decomposition => decomposition(records)?,
        Format::OldName => text_field(records, |data| &data.unicode1_name)?,
        Format::Comment => text_field(records, |data| &data.iso_comment)?,
        Format::JamoName => jamo(records)?,
        _ => bail!("{} is not a mapping", row.name),
    };
    for (record, _) in &defaults {
        if record.range()? != (0..=char::MAX.into()) {
            return Err(record.error("the default of a mapping should cover 0000..10FFFF"));
        }
    }
    let fallback = match defaults.last() {
        None => bail!(
            "no @missing line in PropertyValueAliases.txt or {} gives the default of {}",
            row.format.file(),
            row.name
        ),
        Some((record, field)) => match record.field(*field)? {
            "<code point>" => Fallback::Itself,
            "<none>" => Fallback::Nothing,
            other => return Err(record.error(format_args!("unknown default `{other}`"))),
        },
    };
    entries.retain(|&from, to| fallback == Fallback::Nothing || !to.chars().eq([from]));
    Ok(Mapping { fallback, entries })
}

fn entry(record: &Record<'_>, from: Codepoint, to: &[Codepoint]) -> Result<(char, String)> {
    let to: Result<String> =
        to.iter().map(|code_point| record.scalar(code_point.value())).collect();
    Ok((record.scalar(from.value())?, to?))
}

/// Adds the entry of `record`, which no other row of its file may have given.
fn add(entries: &mut Entries, record: &Record<'_>, (from, to): (char, String)) -> Result<()> {
    entries.insert(from, to).map_or(Ok(()), |_| Err(record.repetition()))
}

fn listed(rows: &[(Record<'_>, usize)]) -> Result<Entries> {
    let mut entries = Entries::new();
    for (record, field) in rows {
        let text = record.string(*field)?;
        for code_point in record.range()? {
            add(&mut entries, record, (record.scalar(code_point)?, text.clone()))?;
        }
    }
    Ok(entries)
}

fn folding(extent: Extent, records: &Records<'_>) -> Result<Entries> {
    let own = if extent == Extent::Simple { CaseStatus::Simple } else { CaseStatus::Full };
    let mut entries = Entries::new();
    for (record, fold) in records.document(files::CASE_FOLDING)?.parsed::<CaseFold>()? {
        if fold.mapping.is_empty() || fold.mapping.len() > 1 && fold.status != CaseStatus::Full {
            return Err(record.error("a folding of this status should be one code point"));
        }
        if [CaseStatus::Common, own].contains(&fold.status) {
            add(&mut entries, &record, entry(&record, fold.codepoint, &fold.mapping)?)?;
        }
    }
    Ok(entries)
}

fn casing(case: LetterCase, extent: Extent, records: &Records<'_>) -> Result<Entries> {
    let mut entries = Entries::new();
    for (record, data) in &records.unicode_data {
        let simple = match case {
            LetterCase::Lower => data.simple_lowercase_mapping,
            LetterCase::Title => data.simple_titlecase_mapping.or(data.simple_uppercase_mapping),
            LetterCase::Upper => data.simple_uppercase_mapping,
        };
        entries.extend(simple.map(|to| entry(record, data.codepoint, &[to])).transpose()?);
    }
    if extent == Extent::Full {
        let rows = records.document(files::SPECIAL_CASING)?.parsed::<SpecialCaseMapping>()?;
        let mut specials = Entries::new();
        for (record, special) in rows.iter().filter(|(_, special)| special.conditions.is_empty()) {
            let to = match case {
                LetterCase::Lower => &special.lowercase,
                LetterCase::Title => &special.titlecase,
                LetterCase::Upper => &special.uppercase,
            };
            add(&mut specials, record, entry(record, special.codepoint, to)?)?;
        }
        entries.extend(specials);
    }
    Ok(entries)
}

fn decomposition(records: &Records<'_>) -> Result<Entries> {
    let mut entries = Entries::new();
    for (record, data) in &records.unicode_data {
        // ucd-parse writes "none" as a mapping to itself, surrogates included.
        if data.decomposition.mapping() != [data.codepoint] {
            entries.extend([entry(record, data.codepoint, data.decomposition.mapping())?]);
        }
    }
    let syllables = (hangul::FIRST_SYLLABLE..).map_while(Syllable::of);
    entries.extend(syllables.filter_map(|syllable| {
        let parts = syllable.mapping().into_iter().map(char::from_u32).collect::<Option<_>>()?;
        Some((char::from_u32(syllable.code_point())?, parts))
    }));
    Ok(entries)
}

fn text_field(records: &Records<'_>, field: fn(&UnicodeData) -> &String) -> Result<Entries> {
    let rows = records.unicode_data.iter().filter(|(_, data)| !field(data).is_empty());
    rows.map(|(record, data)| Ok((record.scalar(data.codepoint.value())?, field(data).clone())))
        .collect()
}

fn jamo(records: &Records<'_>) -> Result<Entries> {
    let mut entries = Entries::new();
    for (record, jamo) in records.document(files::JAMO)?.parsed::<JamoShortName>()? {
        // ucd-parse stops at the first letter that it does not expect.
        if record.field(1)? != jamo.name {
            return Err(record.error("a jamo's name should be capital letters"));
        }
        if !jamo.name.is_empty() {
            add(&mut entries, &record, (record.scalar(jamo.codepoint.value())?, jamo.name))?;
        }
    }
    Ok(entries)
}
