//! `ucd props`: lists the properties, or the values of one.

use std::io::{self, Write};

use ucd_answers::props::{Entry, ValueEntry};

use crate::arguments::PropsArguments;
use crate::console::{Console, Format};
use crate::failure::Outcome;
use crate::paint::HEADING;
use crate::table::Table;

pub(crate) fn run(arguments: &PropsArguments, console: &mut Console) -> Outcome {
    let Some(name) = &arguments.property else { return Ok(print_list(console)?) };
    let entry = Entry::named(name)?;
    Ok(match console.format {
        Format::Json => console.json(&entry),
        Format::Text => print_values(console, &entry),
    }?)
}

fn print_list(console: &mut Console) -> io::Result<()> {
    let entries = Entry::all();
    if console.format == Format::Json {
        return entries.iter().try_for_each(|entry| console.json(entry));
    }
    let rows = entries.iter().map(|entry| {
        vec![entry.names.name.into(), entry.names.others(), entry.kind.into(), entry.size()]
    });
    Table::with_header(["Property", "Aliases", "Kind", "Size"]).print_all(console, rows)
}

fn print_values(console: &mut Console, entry: &Entry) -> io::Result<()> {
    let Entry { names, kind, values, .. } = entry;
    write!(console, "{}", console.painter.paint(HEADING, names.name))?;
    match names.others().as_str() {
        "" => {}
        others => write!(console, " ({others})")?,
    }
    match entry.size().as_str() {
        "" => writeln!(console, ": {kind}, with no fixed list of values")?,
        size => writeln!(console, ": {kind}, {size}")?,
    }
    let rows = values.iter().map(|ValueEntry { names, count }| {
        vec![names.name.into(), names.others(), count.to_string()]
    });
    Table::with_header(["Value", "Aliases", "Code points"]).print_all(console, rows)
}
