//! Tests every property of every code point, read by name, against the UCD's files.

use std::collections::BTreeSet;

use anyhow::Result;
use ucd_tables::{Class, Property, PropertyKind, ResolveErrorKind, Value};

use crate::aliases::{self, Names, PropertyNames};
use crate::column::{Column, Expected};
use crate::reader::{LAST_CODE_POINT, Source};
use crate::report::Check;
use crate::{classes, expected, parallel, typed};

/// The properties that a source may lack: those of UTS #39, and those newer than Unicode 15.0.
const MAY_BE_LEFT_OUT: [&str; 8] = [
    "Identifier_Status",
    "Identifier_Type",
    "ID_Compat_Math_Continue",
    "ID_Compat_Math_Start",
    "IDS_Unary_Operator",
    "Indic_Conjunct_Break",
    "Modifier_Combining_Mark",
    "NFKC_Simple_Casefold",
];

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let properties = aliases::properties(source)?;
    let mut checks = [
        Check::new("the list of properties, their values and aliases"),
        Check::new(format!("{} properties of every code point", properties.len())),
        Check::new("the typed lookups of every code point"),
        Check::new("the classes of every property and value"),
    ];
    check_inventory(&mut checks[0], &properties);
    for parts in parallel::map(&properties, |names| check_property(source, names)) {
        checks.iter_mut().zip(parts?).for_each(|(check, part)| check.absorb(part));
    }
    Ok(checks.into())
}

fn check_inventory(check: &mut Check, properties: &[PropertyNames]) {
    let listed: BTreeSet<_> = properties.iter().map(|property| &*property.names.long).collect();
    for property in Property::all() {
        let name = property.long_name();
        check.expect(listed.contains(name), || format!("{name} is served but not in the files"));
    }
    check.equal(Property::all().count(), listed.len(), || "the number of properties".into());

    for name in MAY_BE_LEFT_OUT.into_iter().filter(|name| !listed.contains(name)) {
        check.note(format!("left out, since the source lacks it: {name}"));
        let refusals = [
            Property::from_name(name).err().map(|error| error.kind()),
            Class::resolve(&format!("{name}=Y")).err().map(|error| error.kind()),
        ];
        check.equal(refusals, [Some(ResolveErrorKind::NotInSource); 2], || name.into());
    }
}

fn check_property(source: &Source, names: &PropertyNames) -> Result<[Check; 4]> {
    let mut checks: [Check; 4] = Default::default();
    let [inventory, values, lookups, resolved] = &mut checks;
    match Property::from_name(&names.names.long) {
        Ok(property) => {
            let column = expected::column(source, names)?;
            check_names(inventory, property, names);
            check_values(values, property, &column);
            typed::check(lookups, &names.names, &column);
            classes::check(resolved, property.kind(), names, &column);
        }
        Err(error) => inventory.fail(format!("{}: {error}", names.names.long)),
    }
    Ok(checks)
}

fn check_names(check: &mut Check, property: Property, expected: &PropertyNames) {
    let long = property.long_name();
    check_spellings(check, [property.short_name(), long], property.aliases(), &expected.names);
    for alias in &expected.names.all {
        let found = Property::from_name(alias).ok().map(|found| found.long_name());
        check.equal(found, Some(long), || format!("the property {alias}"));
    }
    if !matches!(property.kind(), PropertyKind::Enumerated | PropertyKind::Set) {
        return;
    }
    for value in property.values() {
        let name = value.long_name();
        match expected.value(name) {
            Ok(names) => check_spellings(check, [value.short_name(), name], value.aliases(), names),
            Err(error) => check.fail(error.to_string()),
        }
    }
    for value in expected.values.iter().filter(|value| value.members.is_empty()) {
        let name = &value.names.long;
        let times = property.values().filter(|value| value.long_name() == name).count();
        check.equal(times, 1, || format!("how often {long} lists {name}"));
    }
}

fn check_spellings(
    check: &mut Check,
    short_and_long: [&str; 2],
    aliases: impl Iterator<Item = &'static str>,
    expected: &Names,
) {
    let what = || format!("the names of {}", expected.long);
    check.equal(short_and_long, [&expected.short, &expected.long], what);
    let listed: BTreeSet<&str> = expected.all.iter().map(String::as_str).collect();
    check.equal(aliases.collect::<BTreeSet<_>>(), listed, what);
}

fn check_values(check: &mut Check, property: Property, column: &Column) {
    for code_point in 0..LAST_CODE_POINT + 1 {
        let (actual, expected) = (property.value_u32(code_point), column.get(code_point));
        let holds = actual.as_ref().is_some_and(|actual| agrees(actual, expected, code_point));
        check.expect(holds, || {
            let name = property.long_name();
            format!("{name} of U+{code_point:04X}: got {actual:?}, expected {expected:?}")
        });
    }
    for number in [LAST_CODE_POINT + 1, u32::MAX] {
        check.expect(property.value_u32(number).is_none(), || {
            format!("{} has a value for {number:X}, which is no code point", property.long_name())
        });
    }
}

/// Whether `actual` is the value that the files give the code point.
#[inline]
fn agrees(actual: &Value, expected: &Expected, code_point: u32) -> bool {
    match (actual, expected) {
        (Value::Binary(actual), Expected::Binary(expected)) => actual == expected,
        (Value::Enumerated(actual), Expected::Named(name)) => actual.long_name() == name,
        (Value::Set(actual), _) => expected.is_set(actual.iter().map(|value| value.long_name())),
        (Value::Numeric(actual), _) => expected.is_number(*actual),
        (Value::Mapping(actual), _) => expected.is_mapping(code_point, *actual),
        (Value::Text(actual), Expected::Text(text)) => actual.as_str() == text,
        (Value::TextList(actual), Expected::List(texts)) => {
            actual.iter().map(|text| text.to_string()).eq(texts.iter().cloned())
        }
        _ => false,
    }
}
