//! Tests every name, alias, named sequence and label against the UCD's files, in both directions.

use std::collections::{BTreeSet, HashSet};

use anyhow::Result;
use ucd_tables::names;

use crate::column::{Column, Expected};
use crate::expected::{UNICODE_DATA, column_named};
use crate::reader::{LAST_CODE_POINT, Source};
use crate::report::Check;

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let column = column_named(source, "Name")?;
    Ok(vec![
        check_names(source, &column)?,
        check_aliases(source)?,
        check_sequences(source)?,
        check_labels(source)?,
        check_non_names(source, &column)?,
    ])
}

fn name_in(column: &Column, code_point: u32) -> Option<&str> {
    match column.get(code_point) {
        Expected::Text(name) if !name.is_empty() => Some(name),
        _ => None,
    }
}

fn check_names(source: &Source, column: &Column) -> Result<Check> {
    let mut check = Check::new("every character name, both ways");
    for code_point in 0..=LAST_CODE_POINT {
        let expected = name_in(column, code_point);
        let what = || format!("the name of U+{code_point:04X}");
        check.equal(names::name_u32(code_point).as_deref(), expected, what);
        if let Some(name) = expected {
            check_spellings(&mut check, name, &[code_point]);
        }
    }

    let mut unlisted = BTreeSet::new();
    for row in &source.file("extracted/DerivedName.txt")?.rows {
        let name = row.field(1)?;
        if !name.contains('*') && !name.starts_with("HANGUL SYLLABLE ") {
            unlisted.insert(*row.range()?.start());
        }
    }
    for (scalar, name) in names::listed() {
        let expected = name_in(column, scalar.into()).filter(|_| unlisted.remove(&scalar.into()));
        check.equal(Some(name.as_str()), expected, || format!("the stored name of {scalar:?}"));
    }
    check.equal(unlisted.first(), None, || "a name that is not among the stored".into());
    Ok(check)
}

fn check_aliases(source: &Source) -> Result<Check> {
    let mut check = Check::new("every name alias, both ways");
    let mut expected = Vec::new();
    for row in &source.file("NameAliases.txt")?.rows {
        let (scalar, alias): (char, _) = (row.text(0)?.parse()?, row.field(1)?);
        check_spellings(&mut check, alias, &[scalar.into()]);
        let found = names::aliases(scalar).find(|found| found.name().as_str() == alias);
        let kind = found.map(|found| format!("{:?}", found.kind()).to_lowercase());
        check.equal(kind.as_deref(), Some(row.field(2)?), || format!("the kind of {alias}"));
        expected.push((scalar, alias.to_owned()));
    }
    let listed = names::all_aliases().map(|(scalar, alias)| (scalar, alias.name().to_string()));
    check_same_items(&mut check, listed.collect(), expected);
    Ok(check)
}

fn check_sequences(source: &Source) -> Result<Check> {
    let mut check = Check::new("every named sequence, both ways");
    let mut expected = Vec::new();
    for row in &source.file("NamedSequences.txt")?.rows {
        let (name, text) = (row.field(0)?, row.text(1)?);
        check_spellings(&mut check, name, &text.chars().map(u32::from).collect::<Vec<_>>());
        expected.push((text, name.to_owned()));
    }
    let listed = names::sequences().map(|(text, name)| (text.to_string(), name.to_string()));
    check_same_items(&mut check, listed.collect(), expected);
    Ok(check)
}

/// Checks that two lists hold the same items, in any order.
pub(crate) fn check_same_items<T>(check: &mut Check, mut actual: Vec<T>, mut expected: Vec<T>)
where
    T: Ord + std::fmt::Debug,
{
    actual.sort();
    expected.sort();
    let same = actual.iter().zip(&expected).take_while(|(left, right)| left == right).count();
    check.equal(actual.get(same), expected.get(same), || format!("item {same} of the sorted list"));
}

/// The Unicode Standard, section 4.8, gives the labels.
fn check_labels(source: &Source) -> Result<Check> {
    let mut check = Check::new("every code point label, both ways");
    let (categories, noncharacters) = (column_named(source, "gc")?, column_named(source, "NChar")?);
    for code_point in 0..=LAST_CODE_POINT {
        let category = match categories.get(code_point) {
            Expected::Named(category) => category.as_str(),
            _ => "",
        };
        let prefix = match category {
            _ if *noncharacters.get(code_point) == Expected::Binary(true) => Some("noncharacter"),
            "Control" => Some("control"),
            "Private_Use" => Some("private-use"),
            "Surrogate" => Some("surrogate"),
            "Unassigned" => Some("reserved"),
            _ => None,
        };
        let label = prefix.map(|prefix| format!("{prefix}-{code_point:04X}"));
        let what = || format!("the label of U+{code_point:04X}");
        check.equal(names::label(code_point).as_deref(), label.as_deref(), what);
        if let Some(label) = &label {
            let found = names::lookup(label).ok().and_then(|named| named.as_code_point());
            check.equal(found, (prefix != Some("reserved")).then_some(code_point), what);
        }
    }
    Ok(check)
}

/// Unicode 1.0 names, and computed names just outside their ranges, resolve to nothing.
fn check_non_names(source: &Source, column: &Column) -> Result<Check> {
    let mut check = Check::new("what is no name");
    let squeeze = |name: &str| name.replace([' ', '-'], "");
    let mut taken: HashSet<String> =
        (0..=LAST_CODE_POINT).filter_map(|c| name_in(column, c)).map(squeeze).collect();
    for (file, field) in [("NameAliases.txt", 1), ("NamedSequences.txt", 0)] {
        for row in &source.file(file)?.rows {
            taken.insert(squeeze(row.field(field)?));
        }
    }

    let mut candidates = Vec::new();
    for row in &source.file(UNICODE_DATA)?.rows {
        candidates.extend([row.field(10)?.to_owned(), format!("{} Q", row.field(1)?)]);
    }
    for row in &source.file("extracted/DerivedName.txt")?.rows {
        if let Some(prefix) = row.field(1)?.strip_suffix('*') {
            let (first, last) = row.range()?.into_inner();
            candidates
                .extend([first - 1, last + 1].map(|outside| format!("{prefix}{outside:04X}")));
            candidates.push(format!("{prefix}0{first:04X}"));
        }
    }
    for candidate in candidates.iter().filter(|candidate| !taken.contains(&squeeze(candidate))) {
        check.equal(lookup(candidate), None, || format!("{candidate:?}"));
    }
    Ok(check)
}

/// Looks the name up as it is written and as UAX44-LM2 lets it be respelt.
fn check_spellings(check: &mut Check, name: &str, expected: &[u32]) {
    let mut spellings = vec![name.to_owned(), name.to_lowercase().replace(' ', "_")];
    let hyphen_counts = name.contains(" -") || name.contains("- ") || name.ends_with("G O-E");
    if !hyphen_counts {
        spellings.push(name.replace([' ', '-'], ""));
    }
    for spelling in &spellings {
        check.equal(lookup(spelling).as_deref(), Some(expected), || format!("{spelling:?}"));
    }
}

fn lookup(name: &str) -> Option<Vec<u32>> {
    names::lookup(name).ok().map(|named| named.code_points().collect())
}
