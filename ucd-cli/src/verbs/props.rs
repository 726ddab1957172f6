//! `ucd props`: lists the properties, or the values of one.

use std::io::{self, Write};

use serde::Serialize;
use ucd_tables::{CharSet, Class, EmojiSet, NamedValue, Property, PropertyKind};

use crate::arguments::PropsArguments;
use crate::console::{Console, Format};
use crate::failure::{Failure, Outcome};
use crate::members;
use crate::paint::HEADING;
use crate::table::Table;

#[derive(Debug, Serialize)]
struct Names {
    name: &'static str,
    short_name: &'static str,
    /// The names other than `name` and `short_name`.
    aliases: Vec<&'static str>,
}

#[derive(Debug, Serialize)]
struct Entry {
    #[serde(flatten)]
    names: Names,
    kind: &'static str,
    /// The number of members, for a binary property or a property of strings.
    count: Option<usize>,
    values: Vec<ValueEntry>,
}

#[derive(Debug, Serialize)]
struct ValueEntry {
    #[serde(flatten)]
    names: Names,
    count: u32,
}

pub(crate) fn run(arguments: &PropsArguments, console: &mut Console) -> Outcome {
    let Some(name) = &arguments.property else { return Ok(print_list(console)?) };
    let entry = match Class::resolve(name).ok().and_then(|class| class.emoji_set()) {
        Some(set) => Entry::of_strings(set),
        None => Entry::of(property_named(name)?),
    };
    Ok(match console.format {
        Format::Json => console.json(&entry),
        Format::Text => print_values(console, &entry),
    }?)
}

pub(crate) fn property_named(name: &str) -> Result<Property, Failure> {
    Property::from_name(name).map_err(|error| match Class::resolve(name) {
        Ok(class) => {
            let message = format!("`{name}` is a class, not a property; try `ucd set '{class}'`");
            Failure::new(message).at(name, 0..name.len())
        }
        Err(_) => Failure::new(&error).at(name, error.span()),
    })
}

impl Names {
    fn new(
        name: &'static str,
        short_name: &'static str,
        all: impl IntoIterator<Item = &'static str>,
    ) -> Self {
        let aliases = all.into_iter().filter(|alias| ![name, short_name].contains(alias)).collect();
        Self { name, short_name, aliases }
    }

    /// Everything but the long name.
    fn others(&self) -> String {
        let short = Some(self.short_name).filter(|&short| short != self.name);
        short.into_iter().chain(self.aliases.iter().copied()).collect::<Vec<_>>().join(", ")
    }
}

impl Entry {
    fn of(property: Property) -> Self {
        let values: Vec<_> = property.values().map(ValueEntry::of).collect();
        let is_binary = property.kind() == PropertyKind::Binary;
        let holders = values.iter().find(|value| is_binary && value.names.name == "Yes");
        Self {
            names: Names::new(property.long_name(), property.short_name(), property.aliases()),
            kind: match property.kind() {
                PropertyKind::Binary => "binary",
                PropertyKind::Enumerated => "enumerated",
                PropertyKind::Set => "set",
                PropertyKind::Numeric => "numeric",
                PropertyKind::Mapping => "mapping",
                PropertyKind::TextList => "list",
                _ => "text",
            },
            count: holders.map(|yes| yes.count as usize),
            values,
        }
    }

    fn of_strings(set: EmojiSet) -> Self {
        let members = CharSet::from(set.class());
        Self {
            names: Names::new(set.name(), set.name(), []),
            kind: "strings",
            count: Some(members.count() as usize + members.strings().count()),
            values: Vec::new(),
        }
    }

    fn size(&self) -> String {
        match (self.count, self.values.len()) {
            (Some(count), 0) => members::counted(count, "member"),
            (Some(count), _) => members::counted(count, "code point"),
            (None, 0) => String::new(),
            (None, values) => members::counted(values, "value"),
        }
    }
}

impl ValueEntry {
    fn of(value: NamedValue) -> Self {
        let names = Names::new(value.long_name(), value.short_name(), value.aliases());
        Self { names, count: value.class().count() }
    }
}

fn print_list(console: &mut Console) -> io::Result<()> {
    let of_strings = EmojiSet::ALL.iter().map(|&set| Entry::of_strings(set));
    let mut entries: Vec<_> = Property::all().map(Entry::of).chain(of_strings).collect();
    entries.sort_by_cached_key(|entry| entry.names.name.to_lowercase());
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
