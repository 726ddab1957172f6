//! Compares two databases.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use serde::Serialize;
use serde_json::{Value, json};

use crate::layout::code_point::CodePoint;
use crate::layout::entries::emoji::UNION;
use crate::model::{Data, Database, EMOJI_SETS, Fallback, Property, ValueKind, Values};

#[derive(Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(super) enum Change {
    NewProperty {
        property: &'static str,
    },
    RemovedProperty {
        property: &'static str,
    },
    NewValue {
        property: &'static str,
        value: String,
    },
    RemovedValue {
        property: &'static str,
        value: String,
    },
    NewCharacters {
        first: u32,
        last: u32,
    },
    RemovedCharacters {
        first: u32,
        last: u32,
    },
    NewString {
        property: &'static str,
        text: String,
    },
    RemovedString {
        property: &'static str,
        text: String,
    },
    /// Characters that both versions assign.
    Changed {
        property: &'static str,
        first: u32,
        last: u32,
        old: Value,
        new: Value,
    },
}

pub(super) fn between(old: &Database, new: &Database, only: Option<&str>) -> Result<Vec<Change>> {
    let is_wanted = |name: &str| only.is_none_or(|only| only == name);
    let (before, after) = (assigned(old)?, assigned(new)?);
    let (mut changes, mut changed) = (Vec::new(), Vec::new());
    for property in old.properties.iter().map(|property| property.row.name) {
        if is_wanted(property) && new.property(property).is_none() && !new.lacks_file_of(property) {
            changes.push(Change::RemovedProperty { property });
        }
    }
    for current in new.properties.iter().filter(|property| is_wanted(property.row.name)) {
        let property = current.row.name;
        let Some(previous) = old.property(property) else {
            if !old.lacks_file_of(property) {
                changes.push(Change::NewProperty { property });
            }
            continue;
        };
        if let (Data::Values(previous), Data::Values(current)) = (&previous.data, &current.data) {
            changes.extend(
                values_only_in(current, previous).map(|value| Change::NewValue { property, value }),
            );
            changes.extend(
                values_only_in(previous, current)
                    .map(|value| Change::RemovedValue { property, value }),
            );
        }
        let kept = (0..CodePoint::COUNT)
            .filter(|&code_point| before[code_point as usize] && after[code_point as usize]);
        compare((old, previous), (new, current), kept, &mut changed);
    }
    // With `--property`, a new character counts only if its value differs from the one that it had
    // while unassigned.
    let sides =
        only.and_then(|name| Some(((old, old.property(name)?), (new, new.property(name)?))));
    let mut is_same = sides.map(|(old, new)| sameness(old, new));
    let mut only_in = |these: &[bool], others: &[bool]| {
        ranges(|code_point| {
            these[code_point as usize]
                && !others[code_point as usize]
                && is_same.as_mut().map_or(only.is_none(), |is_same| !is_same(code_point))
        })
    };
    let (added, removed) = (only_in(&after, &before), only_in(&before, &after));
    changes.extend(added.into_iter().map(|(first, last)| Change::NewCharacters { first, last }));
    changes
        .extend(removed.into_iter().map(|(first, last)| Change::RemovedCharacters { first, last }));
    for (set, property) in EMOJI_SETS.into_iter().enumerate() {
        // Skip the union of the emoji sets unless it is asked for, since it only repeats its parts.
        if if set == UNION { only == Some(property) } else { is_wanted(property) } {
            let [before, after] = [old, new].map(|database| {
                let members =
                    database.emoji.iter().filter(|emoji| set == UNION || emoji.set == set);
                members.map(|emoji| &emoji.text).collect::<BTreeSet<_>>()
            });
            changes.extend(
                after
                    .difference(&before)
                    .map(|&text| Change::NewString { property, text: text.clone() }),
            );
            changes.extend(
                before
                    .difference(&after)
                    .map(|&text| Change::RemovedString { property, text: text.clone() }),
            );
        }
    }
    // Properties come before values, whichever was met first.
    changes.sort_by_key(|change| {
        !matches!(change, Change::NewProperty { .. } | Change::RemovedProperty { .. })
    });
    changes.append(&mut changed);
    Ok(changes)
}

fn assigned(database: &Database) -> Result<Vec<bool>> {
    Ok(database
        .values("General_Category")?
        .class("Unassigned")?
        .map(|unassigned| !unassigned)
        .collect())
}

fn ranges(is_member: impl FnMut(u32) -> bool) -> Vec<(u32, u32)> {
    let members: Vec<u32> = (0..CodePoint::COUNT).map(is_member).map(u32::from).collect();
    let runs = crate::pack::runs_of(&members).into_iter();
    runs.filter(|run| run.value == 1).map(|run| (run.first, run.last)).collect()
}

/// Finds the value in `others` that corresponds to `value` in `these`. A value's long name can
/// change between versions.
fn counterpart(these: &Values, value: usize, others: &Values) -> Option<usize> {
    let names = &these.names[value];
    others
        .names
        .iter()
        .position(|other| other.iter().any(|alias| names.iter().any(|name| name == alias)))
}

fn values_only_in<'a>(these: &'a Values, others: &'a Values) -> impl Iterator<Item = String> + 'a {
    let lone = (0..these.names.len()).filter(|&value| counterpart(these, value, others).is_none());
    lone.map(|value| these.names[value].long().to_owned())
}

fn are_same(old: &Values, before: u16, new: &Values, after: u16) -> bool {
    if old.kind == ValueKind::Set {
        let names = |values: &Values, entry| {
            values.describe(entry).into_iter().map(str::to_owned).collect::<BTreeSet<_>>()
        };
        return names(old, before) == names(new, after);
    }
    counterpart(old, before.into(), new) == Some(after.into())
}

type Side<'a> = (&'a Database, &'a Property);

/// Returns a predicate for whether a code point has the same value in both versions.
fn sameness<'a>(old: Side<'a>, new: Side<'a>) -> impl FnMut(u32) -> bool + 'a {
    let mut same_entries = BTreeMap::new();
    move |code_point: u32| match (&old.1.data, &new.1.data) {
        (Data::Values(old), Data::Values(new)) => {
            let (before, after) =
                (old.entries[code_point as usize], new.entries[code_point as usize]);
            *same_entries
                .entry((before, after))
                .or_insert_with(|| are_same(old, before, new, after))
        }
        _ => value(old, code_point) == value(new, code_point),
    }
}

fn compare(
    old: Side<'_>,
    new: Side<'_>,
    code_points: impl Iterator<Item = u32>,
    changes: &mut Vec<Change>,
) {
    let (name, mut is_same) = (new.1.row.name, sameness(old, new));
    for code_point in code_points.filter(|&code_point| !is_same(code_point)) {
        let (before, after) = (value(old, code_point), value(new, code_point));
        match changes.last_mut() {
            Some(Change::Changed { property, last, old, new, .. })
                if *property == name
                    && *last + 1 == code_point
                    && (&*old, &*new) == (&before, &after) =>
            {
                *last = code_point;
            }
            _ => changes.push(Change::Changed {
                property: name,
                first: code_point,
                last: code_point,
                old: before,
                new: after,
            }),
        }
    }
}

/// A value in the form that `ucd char --json` gives it.
fn value((database, property): Side<'_>, code_point: u32) -> Value {
    match &property.data {
        Data::Values(values) => {
            let entry = values.entries[code_point as usize];
            match values.kind {
                ValueKind::Binary => json!(entry == 1),
                ValueKind::Set => json!(values.describe(entry)),
                ValueKind::Numeric if entry == 0 => Value::Null,
                ValueKind::Enumerated | ValueKind::Numeric => json!(values.describe(entry)[0]),
            }
        }
        Data::Mapping(mapping) => json!(char::from_u32(code_point).and_then(|character| {
            let itself = || (mapping.fallback == Fallback::Itself).then(|| character.to_string());
            mapping.entries.get(&character).cloned().or_else(itself)
        })),
        Data::Name => json!(database.names.name(code_point).unwrap_or_default()),
        Data::NameAlias => {
            let aliases = &database.names.aliases;
            let own = aliases[aliases.partition_point(|alias| alias.0 < code_point)..].iter();
            own.take_while(|alias| alias.0 == code_point).map(|alias| json!(alias.1)).collect()
        }
    }
}
