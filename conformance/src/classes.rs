//! Tests the classes that resolve from a property against the UCD's files.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use ucd_tables::{Class, PropertyKind};

use crate::aliases::{PropertyNames, ValueNames};
use crate::column::{Column, Expected, Groups};
use crate::ranges::{self, Ranges};
use crate::reader::LAST_CODE_POINT;
use crate::report::Check;

/// A query by text may scan its whole table, so only this many values of each are tried.
const TEXT_QUERIES: usize = 100;

pub(crate) fn check(check: &mut Check, kind: PropertyKind, names: &PropertyNames, column: &Column) {
    let groups = column.groups();
    match kind {
        PropertyKind::Binary | PropertyKind::Enumerated | PropertyKind::Set => {
            for value in &names.values {
                check_value(check, names, value, &members(names, value, &groups));
            }
            if kind == PropertyKind::Binary {
                let members = groups.select(|value| *value == Expected::Binary(true));
                names.names.all.iter().for_each(|bare| check_query(check, bare, &members));
            }
        }
        _ => check_open_values(check, &names.names.short, column, &groups),
    }
}

/// The code points that a query for the value matches.
pub(crate) fn members(property: &PropertyNames, value: &ValueNames, groups: &Groups) -> Ranges {
    let wanted = &value.names.long;
    groups.select(|found| match found {
        Expected::Binary(yes) => *yes == (wanted == "Yes"),
        Expected::Set(names) => names.contains(wanted),
        Expected::Named(name) if !value.members.is_empty() => {
            property.value(name).is_ok_and(|names| value.members.contains(&names.short))
        }
        Expected::Named(name) => match (property.names.short.as_str(), age(name), age(wanted)) {
            ("age", Some(found), Some(wanted)) => found <= wanted,
            _ => name == wanted,
        },
        _ => false,
    })
}

/// Reads `V12_1`.
fn age(name: &str) -> Option<(u8, u8)> {
    let (major, minor) = name.strip_prefix('V')?.split_once('_')?;
    Some((major.parse().ok()?, minor.parse().ok()?))
}

fn check_value(check: &mut Check, property: &PropertyNames, value: &ValueNames, members: &Ranges) {
    let query = format!("{}={}", property.names.long, value.names.long);
    let Some(class) = resolve(check, &query) else { return };
    check_class(check, class, members);

    let mut spellings = vec![class.to_string()];
    for name in &value.names.all {
        for key in &property.names.all {
            spellings.push(format!("{key}={name}"));
            spellings.push(format!("^ Is-{} != {}", key.to_uppercase(), name.replace('_', " ")));
        }
        match property.names.short.as_str() {
            "gc" | "scx" => spellings.extend([name.clone(), format!("is{}", name.to_lowercase())]),
            "blk" => spellings.push(format!("In{name}")),
            _ => {}
        }
    }
    for spelling in spellings {
        if let Some(other) = resolve(check, &spelling) {
            let same = other == class || other.ranges().eq(members.iter().cloned());
            check.expect(same, || format!("{spelling} is {other}, which differs from {query}"));
        }
    }
}

/// Checks the properties whose values are numbers or text rather than names from a list.
fn check_open_values(check: &mut Check, key: &str, column: &Column, groups: &Groups) {
    let mut texts: HashMap<&str, Ranges> = HashMap::new();
    for (value, members) in &groups.0 {
        match value {
            Expected::NotANumber => check_query(check, &format!("{key}=NaN"), members),
            Expected::Number { numerator, denominator } => {
                check_query(check, &format!("{key}={numerator}/{denominator}"), members);
            }
            Expected::Mapped(text) | Expected::Text(text) if !text.is_empty() => {
                texts.insert(text, members.clone());
            }
            Expected::List(list) => {
                texts.extend(list.iter().map(|text| (&**text, members.clone())))
            }
            _ => {}
        }
    }
    let mut texts: Vec<_> = texts.into_iter().collect();
    texts.sort_by_key(|(text, members)| (*members[0].start(), *text));
    let step = texts.len().div_ceil(TEXT_QUERIES).max(1);
    for (text, mut members) in texts.into_iter().step_by(step) {
        if let Ok(scalar) = text.parse::<char>().map(u32::from)
            && *column.get(scalar) == Expected::MappedToItself
        {
            members = ranges::union(members.into_iter().chain([scalar..=scalar]));
        }
        check_query(check, &format!("{key}={text}"), &members);
    }
}

pub(crate) fn check_query(check: &mut Check, query: &str, members: &[RangeInclusive<u32>]) {
    if let Some(class) = resolve(check, query) {
        check_class(check, class, members);
    }
}

fn resolve(check: &mut Check, query: &str) -> Option<Class> {
    Class::resolve(query).map_err(|error| check.fail(format!("{query:?}: {error}"))).ok()
}

/// Checks the ranges, the count, the negation, each member, and both ends of each gap.
pub(crate) fn check_class(check: &mut Check, class: Class, members: &[RangeInclusive<u32>]) {
    check_ranges(check, class, members);
    let count: u32 = members.iter().map(|range| range.end() - range.start() + 1).sum();
    check.equal(class.count(), count, || format!("the count of {class}"));
    for range in members {
        let missing = range.clone().find(|&code_point| !class.contains_u32(code_point));
        check.equal(missing, None, || format!("a code point that {class} lacks"));
    }
    let gaps = ranges::complement(members);
    let ends = gaps.iter().flat_map(|gap| [*gap.start(), *gap.end()]);
    for number in ends.chain([LAST_CODE_POINT + 1, u32::MAX]) {
        check.expect(!class.contains_u32(number), || format!("{class} contains {number:04X}"));
    }
    match class.negated() {
        Some(negated) => check_ranges(check, negated, &gaps),
        None => check.fail(format!("{class} has no negation")),
    }
}

fn check_ranges(check: &mut Check, class: Class, expected: &[RangeInclusive<u32>]) {
    let actual: Ranges = class.ranges().collect();
    let same = actual.iter().zip(expected).take_while(|(left, right)| left == right).count();
    check.equal(actual.get(same), expected.get(same), || format!("range {same} of {class}"));
}
