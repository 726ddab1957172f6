//! Properties whose values come from a list: binary, enumerated, set-valued and numeric ones.

use std::collections::{BTreeSet, HashMap};

use anyhow::{Context, Result, bail};

use super::aliases::{Aliases, ValueAliases, alias_key, ensure_room};
use super::records::{Coverage, Records};
use crate::catalog::Row;
use crate::layout::code_point::CodePoint;
use crate::reader::Record;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ValueKind {
    Binary,
    Enumerated,
    Set,
    Numeric,
}

/// A numeric value that a query can name, as in `nv=1/2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Number {
    pub(crate) numerator: i64,
    pub(crate) denominator: u32,
    pub(crate) value: u16,
}

#[derive(Debug)]
pub(crate) struct Values {
    pub(crate) kind: ValueKind,
    /// The names of every value that a query can name. The groups of General_Category come last.
    pub(crate) names: Vec<Aliases>,
    /// For each code point its value or, in a set-valued property, the number of its set.
    pub(crate) entries: Vec<u16>,
    /// For each entry, the values whose classes contain it, if there are more than the entry
    /// itself.
    pub(crate) members: Option<Vec<Vec<u16>>>,
    /// Exact numbers in the order of their values, and then rounded ones.
    pub(crate) numbers: Vec<Number>,
}

impl Values {
    pub(crate) fn value(&self, name: &str) -> Result<u16> {
        let position = self.names.iter().position(|names| names.matches(name));
        Ok(position.with_context(|| format!("PropertyValueAliases.txt lacks the value {name}"))?
            as u16)
    }

    pub(crate) fn entry_count(&self) -> usize {
        self.members.as_ref().map_or(self.names.len(), Vec::len)
    }

    pub(crate) fn holds(&self, value: u16, entry: u16) -> bool {
        self.members
            .as_ref()
            .map_or(value == entry, |members| members[usize::from(entry)].contains(&value))
    }

    /// For each code point, whether it is in the class of the value called `name`.
    pub(crate) fn class(&self, name: &str) -> Result<impl Iterator<Item = bool> + use<'_>> {
        let value = self.value(name)?;
        let holds: Vec<bool> =
            (0..self.entry_count() as u16).map(|entry| self.holds(value, entry)).collect();
        Ok(self.entries.iter().map(move |&entry| holds[usize::from(entry)]))
    }

    /// The long name of an entry, or of each member of a set.
    pub(crate) fn describe(&self, entry: u16) -> Vec<&str> {
        let name = |&value: &u16| self.names[usize::from(value)].long();
        match &self.members {
            Some(sets) if self.kind == ValueKind::Set => {
                sets[usize::from(entry)].iter().map(name).collect()
            }
            _ => vec![name(&entry)],
        }
    }
}

/// Finds values by any spelling.
struct Index<'a> {
    row: &'a Row,
    values: HashMap<String, u16>,
}

impl<'a> Index<'a> {
    fn new(row: &'a Row, names: &[Aliases]) -> Self {
        let keys = names
            .iter()
            .zip(0..)
            .flat_map(|(names, value)| names.iter().map(move |name| (alias_key(name), value)));
        Self { row, values: keys.collect() }
    }

    fn get(&self, name: &str, record: &Record<'_>) -> Result<u16> {
        self.values.get(&alias_key(name)).copied().ok_or_else(|| {
            record.error(format_args!(
                "unknown value `{name}` of {}; are all the files of one version?",
                self.row.name
            ))
        })
    }
}

const UNSET: u16 = u16::MAX;

/// Writes the records of `row` over `entries`. Where `entry` returns `None`, the entries are left
/// unchanged.
fn apply(
    row: &Row,
    field: usize,
    records: &Records<'_>,
    mut entries: Vec<u16>,
    mut entry: impl FnMut(&Record<'_>, usize) -> Result<Option<u16>>,
) -> Result<Vec<u16>> {
    let mut coverage = Coverage::new();
    for (record, field) in records.of(row, field)? {
        let range = record.indices()?;
        if !record.is_default {
            coverage.claim(&record)?;
        }
        if let Some(entry) = entry(&record, field)? {
            entries[range].fill(entry);
        }
    }
    match entries.iter().position(|&entry| entry == UNSET) {
        None => Ok(entries),
        Some(gap) => Err(records.document(row.format.file())?.error_at_end(format_args!(
            "U+{gap:04X} has no {}: neither a row nor an @missing line covers it",
            row.name
        ))),
    }
}

fn filled(entry: u16) -> Vec<u16> {
    vec![entry; CodePoint::COUNT as usize]
}

fn names_of(values: &[ValueAliases]) -> Vec<Aliases> {
    values.iter().map(|value| value.names.clone()).collect()
}

pub(super) fn binary(row: &Row, records: &Records<'_>) -> Result<Values> {
    let names = names_of(&records.aliases.values_of(row));
    if !matches!(names.as_slice(), [no, yes] if no.matches("No") && yes.matches("Yes")) {
        bail!("PropertyValueAliases.txt should give {} the values No and Yes", row.name);
    }
    let index = Index::new(row, &names);
    let entries = apply(row, 2, records, filled(0), |record, field| {
        record.fields.get(field).map_or(Ok(1), |name| index.get(name, record)).map(Some)
    })?;
    Ok(Values { kind: ValueKind::Binary, names, entries, members: None, numbers: Vec::new() })
}

pub(super) fn enumerated(row: &Row, field: usize, records: &Records<'_>) -> Result<Values> {
    let mut values = records.aliases.values_of(row);
    let members = match row.name {
        "General_Category" => Some(category_groups(&mut values)),
        "Age" => Some(cumulative_ages(&mut values)),
        _ => None,
    };
    let number = |(aliases, value): (&ValueAliases, u16)| {
        let class = aliases.number.map(|class| (i64::from(class), 1));
        let (numerator, denominator) = class.or_else(|| version_number(aliases))?;
        Some(Number { numerator, denominator, value })
    };
    let numbers = values.iter().zip(0..).filter_map(number).collect();
    let names = names_of(&values);
    let index = Index::new(row, &names[..members.as_ref().map_or(names.len(), Vec::len)]);
    let entries = apply(row, field, records, filled(UNSET), |record, field| {
        index.get(record.field(field)?, record).map(Some)
    })?;
    Ok(Values { kind: ValueKind::Enumerated, names, entries, members, numbers })
}

/// Moves the groups, such as Letter, to the end. Returns the values whose classes contain each
/// category.
fn category_groups(values: &mut [ValueAliases]) -> Vec<Vec<u16>> {
    let is_group =
        |value: &ValueAliases| value.names.short().len() == 1 || value.names.short() == "LC";
    values.sort_by_key(is_group);
    let holders = |category: &str| {
        let holds = |name: &str| {
            category.starts_with(name) || name == "LC" && ["Lu", "Ll", "Lt"].contains(&category)
        };
        (0..)
            .zip(values.iter())
            .filter(|(_, value)| holds(value.names.short()))
            .map(|(index, _)| index)
            .collect()
    };
    values
        .iter()
        .filter(|value| !is_group(value))
        .map(|value| holders(value.names.short()))
        .collect()
}

fn version_number(value: &ValueAliases) -> Option<(i64, u32)> {
    Some(value.names.short()).filter(|short| short.contains('.')).and_then(decimal)
}

/// Sorts the versions, with Unassigned last. Age is cumulative, so a character is also in the class
/// of every later version.
fn cumulative_ages(values: &mut [ValueAliases]) -> Vec<Vec<u16>> {
    let order = |(numerator, denominator): (i64, u32)| {
        i128::from(numerator) * 1000 / i128::from(denominator)
    };
    values.sort_by_key(|value| version_number(value).map_or(i128::MAX, order));
    let versions = values.iter().filter_map(version_number).count() as u16;
    (0..values.len() as u16).map(|age| (age..versions.max(age + 1)).collect()).collect()
}

/// Reads a set-valued property. If `script` is given, it supplies the value names and the default.
pub(super) fn sets(row: &Row, script: Option<&Values>, records: &Records<'_>) -> Result<Values> {
    let names = script
        .map_or_else(|| names_of(&records.aliases.values_of(row)), |script| script.names.clone());
    let index = Index::new(row, &names);
    // A set of one value has the number of that value.
    let mut sets: Vec<Vec<u16>> = (0..names.len() as u16).map(|value| vec![value]).collect();
    let start = script.map_or_else(|| filled(UNSET), |script| script.entries.clone());
    let entries = apply(row, 1, records, start, |record, field| {
        let field = record.field(field)?;
        if record.is_default && field == "<script>" {
            return Ok(None);
        }
        let set: Result<BTreeSet<u16>> =
            field.split(' ').map(|name| index.get(name, record)).collect();
        let set = Vec::from_iter(set?);
        let known = sets.iter().position(|known| *known == set);
        if known.is_none() {
            ensure_room(sets.len(), record)?;
        }
        Ok(Some(known.unwrap_or_else(|| {
            sets.push(set);
            sets.len() - 1
        }) as u16))
    })?;
    Ok(Values { kind: ValueKind::Set, names, entries, members: Some(sets), numbers: Vec::new() })
}

fn decimal(text: &str) -> Option<(i64, u32)> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let fraction = fraction.trim_end_matches('0');
    Some((format!("{whole}{fraction}").parse().ok()?, 10u32.checked_pow(fraction.len() as u32)?))
}

fn fraction(text: &str) -> Option<(i64, u32)> {
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    Some((
        numerator.parse().ok()?,
        denominator.parse().ok().filter(|&denominator| denominator != 0)?,
    ))
}

fn compare(left: (i64, u32), right: (i64, u32)) -> std::cmp::Ordering {
    (i128::from(left.0) * i128::from(right.1)).cmp(&(i128::from(right.0) * i128::from(left.1)))
}

pub(super) fn numbers(row: &Row, records: &Records<'_>) -> Result<Values> {
    let read = |record: &Record<'_>| {
        let both = fraction(record.field(3)?).zip(decimal(record.field(1)?));
        both.ok_or_else(|| record.error("expected a decimal and a fraction, as in `0.5 ; ; 1/2`"))
    };
    let mut found: Vec<((i64, u32), (i64, u32))> = Vec::new();
    for record in records.document(row.format.file())?.rows() {
        let number = read(&record)?;
        if let Err(place) = found.binary_search_by(|known| compare(known.0, number.0)) {
            ensure_room(found.len(), &record)?;
            found.insert(place, number);
        }
    }

    let entries = apply(row, 3, records, filled(UNSET), |record, field| {
        if record.is_default {
            return match record.field(field)? {
                "NaN" => Ok(Some(0)),
                other => Err(record.error(format_args!("unknown default `{other}`"))),
            };
        }
        let exact = read(record)?.0;
        Ok(Some(found.partition_point(|known| compare(known.0, exact).is_le()) as u16))
    })?;
    let spell = |&((numerator, denominator), _): &((i64, u32), _)| match denominator {
        1 => numerator.to_string(),
        _ => format!("{numerator}/{denominator}"),
    };
    let names = ["NaN".to_owned()].into_iter().chain(found.iter().map(spell));
    let exact = found.iter().zip(1..).map(|(number, value)| (number.0, value));
    let rounded = found.iter().zip(1..).filter(|(number, _)| compare(number.0, number.1).is_ne());
    let numbers = exact.chain(rounded.map(|(number, value)| (number.1, value)));
    Ok(Values {
        kind: ValueKind::Numeric,
        names: names.map(|name| Aliases::new([name.as_str()])).collect(),
        entries,
        members: None,
        numbers: numbers
            .map(|((numerator, denominator), value)| Number { numerator, denominator, value })
            .collect(),
    })
}
