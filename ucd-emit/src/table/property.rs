//! Builds the table of a non-binary property.

use std::collections::HashMap;

use ucd_tables::width;
use ucd_tables::{NamedValue, Property, PropertyKind, Value};

use super::content::{CODE_POINTS, Constant, Content, Kind};
use crate::error::Error;
use crate::identifier::Words;

/// Builds the table of the property that `what` names. Returns `None` if `what` should be parsed as
/// a class or a list of classes.
pub(super) fn read(what: &str) -> Result<Option<Content>, Error> {
    if what.trim().eq_ignore_ascii_case("width") {
        return Ok(Some(columns()));
    }
    let Some(property) = Property::from_name(what).ok().filter(|_| !is_category(what)) else {
        return Ok(None);
    };
    match property.kind() {
        PropertyKind::Binary => Ok(None),
        PropertyKind::Enumerated | PropertyKind::Set => Ok(Some(enumerated(property))),
        PropertyKind::Mapping => mapping(property).map(Some),
        _ => Err(Error::new(format!(
            "{property} is not an enumerated property, so a table cannot return it; ask for a \
             class such as {}=VALUE, or give the numbers that you need as @FILE",
            property.short_name()
        ))),
    }
}

/// Returns whether `what` is the exact short name of a General_Category value. `Sc`, `Cf` and `LC`
/// are, though loose matching would also take each for a property.
fn is_category(what: &str) -> bool {
    let categories = Property::from_name("General_Category").into_iter().flat_map(Property::values);
    categories.map(NamedValue::short_name).any(|name| name == what.trim())
}

/// Builds the table of display widths. A control has width 0, as it does in a text. A number past
/// U+10FFFF has width 1, like most unassigned code points.
fn columns() -> Content {
    let columns = |code_point| width::of_u32(code_point).unwrap_or(0) as u32;
    let values = (0..CODE_POINTS).map(columns).collect();
    Content { otherwise: 1, ..Content::new(Kind::Number, "width in columns", values) }
}

fn mapping(property: Property) -> Result<Content, Error> {
    let target = |code_point| {
        let Some(Value::Mapping(Some(mapping))) = property.value_u32(code_point) else {
            return Ok(code_point);
        };
        let mut targets = mapping.code_points();
        targets.next().filter(|_| targets.next().is_none()).ok_or_else(|| {
            Error::new(format!(
                "{property} maps U+{code_point:04X} to a string, but a table returns one code point; \
                 ask for a simple mapping: scf, slc, suc or stc"
            ))
        })
    };
    let targets = (0..CODE_POINTS).map(target).collect::<Result<_, _>>()?;
    Ok(Content::new(Kind::Mapping, property.long_name(), targets))
}

/// The members of a value: the value itself, unless it is a set.
type Members = Vec<NamedValue>;

/// Builds the table of an enumerated or set-valued property.
///
/// The default value is numbered 0. The other single values follow in the order of `ucd-tables`,
/// and then the sets of several. If every value has a numeric alias, as for ccc, those numbers are
/// used instead.
fn enumerated(property: Property) -> Content {
    let runs = runs(property);
    let mut counts: HashMap<&Members, usize> = HashMap::new();
    runs.iter().for_each(|(members, length)| *counts.entry(members).or_default() += length);
    // Most code points are unassigned, and have the default.
    let default = runs.iter().map(|(members, _)| members).max_by_key(|members| counts[members]);

    // Leave out groups such as Letter, which match code points but are never a code point's value.
    let is_group = |value: &NamedValue| {
        property.kind() == PropertyKind::Enumerated
            && !counts.contains_key(&vec![*value])
            && value.class().count() > 0
    };
    let singles =
        Vec::from_iter(property.values().filter(|value| !is_group(value)).map(|value| vec![value]));
    let (mut numbers, mut constants) = (HashMap::new(), Vec::new());
    let own_numbers = singles.iter().all(|single| own_number(single[0]).is_some());
    for members in
        default.into_iter().chain(&singles).chain(runs.iter().map(|(members, _)| members))
    {
        numbers.entry(members).or_insert_with(|| {
            let number =
                own_number(members[0]).filter(|_| own_numbers).unwrap_or(constants.len() as u32);
            constants.push(constant(members, number));
            number
        });
    }
    constants.sort_by_key(|constant| constant.number);

    let kind = match property.kind() {
        PropertyKind::Set => Kind::Set,
        _ if own_numbers => Kind::Number,
        _ => Kind::Enumerated,
    };
    let values =
        runs.iter().flat_map(|(members, length)| std::iter::repeat_n(numbers[members], *length));
    let mut content = Content::new(kind, property.long_name(), values.collect());
    for (set, _) in runs.iter().filter(|(members, _)| members.len() > 1) {
        content.members.extend(set.iter().map(|&member| (numbers[set], numbers[&vec![member]])));
    }
    Content { constants, otherwise: default.map_or(0, |default| numbers[default]), ..content }
}

/// Returns each run of equal values, with its length.
fn runs(property: Property) -> Vec<(Members, usize)> {
    let (mut runs, mut previous) = (Vec::<(Members, usize)>::new(), None);
    for value in (0..CODE_POINTS).map(|code_point| property.value_u32(code_point)) {
        match (runs.last_mut(), value) {
            (Some((_, length)), _) if value == previous => *length += 1,
            (_, Some(Value::Enumerated(single))) => runs.push((vec![single], 1)),
            (_, Some(Value::Set(set))) => runs.push((set.iter().collect(), 1)),
            _ => unreachable!("{property} is enumerated or a set"),
        }
        previous = value;
    }
    runs
}

fn own_number(value: NamedValue) -> Option<u32> {
    value.aliases().find_map(|alias| alias.parse().ok())
}

/// Creates the constant for a value. A set can have two dozen members, so its identifier uses their
/// short names.
fn constant(members: &Members, number: u32) -> Constant {
    let join = |name: fn(NamedValue) -> &'static str| {
        Vec::from_iter(members.iter().copied().map(name)).join(" ")
    };
    let constant = Constant::new(&join(NamedValue::long_name), number);
    match members.len() {
        1 => constant,
        _ => Constant { words: Words::of_value(&join(NamedValue::short_name)), ..constant },
    }
}
