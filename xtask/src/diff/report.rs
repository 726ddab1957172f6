//! Prints the changes between two versions.

use std::io::Write;

use anyhow::Result;
use serde_json::Value;

use super::changes::Change;
use crate::model::{Data, Database};

pub(super) fn json(changes: &[Change], output: &mut dyn Write) -> Result<()> {
    changes
        .iter()
        .try_for_each(|change| Ok(writeln!(output, "{}", serde_json::to_string(change)?)?))
}

pub(super) fn text(
    changes: &[Change],
    old: &Database,
    new: &Database,
    only: Option<&str>,
    output: &mut dyn Write,
) -> Result<()> {
    let scope = only.map(|property| format!(", as far as {property} differs")).unwrap_or_default();
    writeln!(output, "Unicode {} to {}{scope}", old.version, new.version)?;
    let lines = changes.iter().map(|change| line(change, old, new)).collect::<Result<Vec<_>>>()?;
    let mut headings: Vec<&String> = Vec::new();
    for line in &lines {
        headings.extend((!headings.contains(&&line.heading)).then_some(&line.heading));
    }
    for heading in headings {
        let section = || lines.iter().filter(|line| line.heading == *heading);
        writeln!(output, "\n{heading} ({})", section().map(|line| line.count).sum::<u32>())?;
        section().try_for_each(|line| writeln!(output, "  {}", line.text))?;
    }
    if !changes.iter().any(|change| matches!(change, Change::Changed { .. })) {
        writeln!(output, "\nNo character that was already assigned has changed.")?;
    }
    Ok(())
}

struct Line {
    heading: String,
    /// How many items this line covers.
    count: u32,
    text: String,
}

fn line(change: &Change, old: &Database, new: &Database) -> Result<Line> {
    let one = |heading: &str, text: String| Line { heading: heading.to_owned(), count: 1, text };
    let range = |heading: String, first: u32, last: u32, text: String| {
        let span = if first == last {
            format!("U+{first:04X}")
        } else {
            format!("U+{first:04X}..U+{last:04X}")
        };
        Line { heading, count: last - first + 1, text: format!("{span:<18}{text}") }
    };
    Ok(match *change {
        Change::NewProperty { property } => one("New properties", property.to_owned()),
        Change::RemovedProperty { property } => one("Removed properties", property.to_owned()),
        Change::NewValue { property, ref value } => {
            one("New values", format!("{property}={value}"))
        }
        Change::RemovedValue { property, ref value } => {
            one("Removed values", format!("{property}={value}"))
        }
        Change::NewString { property, ref text } => {
            one("New emoji", format!("{property}: {}", emoji(new, text)?))
        }
        Change::RemovedString { property, ref text } => {
            one("Removed emoji", format!("{property}: {}", emoji(old, text)?))
        }
        Change::NewCharacters { first, last } => {
            range("New characters".to_owned(), first, last, names(new, first, last)?)
        }
        Change::RemovedCharacters { first, last } => {
            range("Removed characters".to_owned(), first, last, names(old, first, last)?)
        }
        Change::Changed { property, first, last, old: ref before, new: ref after } => {
            let is_mapping = new
                .property(property)
                .is_some_and(|property| matches!(property.data, Data::Mapping(_)));
            let show = |value: &Value| match value {
                Value::String(text) if is_mapping => code_points(text),
                _ => plain(value),
            };
            let text =
                format!("{} -> {}    {}", show(before), show(after), names(new, first, last)?);
            range(format!("Already assigned, with a changed {property}"), first, last, text)
        }
    })
}

fn plain(value: &Value) -> String {
    match value {
        Value::Null => "none".to_owned(),
        Value::Bool(true) => "Yes".to_owned(),
        Value::Bool(false) => "No".to_owned(),
        Value::String(text) => text.clone(),
        Value::Array(items) => {
            format!("{{{}}}", items.iter().map(plain).collect::<Vec<_>>().join(", "))
        }
        other => other.to_string(),
    }
}

fn code_points(text: &str) -> String {
    let spelt: Vec<String> =
        text.chars().map(|character| format!("U+{:04X}", u32::from(character))).collect();
    if spelt.is_empty() { "empty".to_owned() } else { spelt.join(" ") }
}

fn emoji(database: &Database, text: &str) -> Result<String> {
    let sequence = database.emoji.iter().find(|emoji| emoji.text == text);
    let name = match (sequence.and_then(|emoji| emoji.name.clone()), text.chars().next()) {
        (None, Some(single)) => names(database, single.into(), single.into())?,
        (name, _) => name.unwrap_or_default(),
    };
    Ok(format!("{}    {name}", code_points(text)))
}

fn names(database: &Database, first: u32, last: u32) -> Result<String> {
    let categories = database.values("General_Category")?;
    let category = |code_point: u32| {
        format!("<{}>", categories.describe(categories.entries[code_point as usize])[0])
    };
    let name = |code_point| database.names.name(code_point).unwrap_or_else(|| category(code_point));
    Ok(if first == last { name(first) } else { format!("{} .. {}", name(first), name(last)) })
}
