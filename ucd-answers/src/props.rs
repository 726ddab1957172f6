//! The answer of `props`: the properties, and the values of each.

use serde::Serialize;
use ucd_tables::{CharSet, Class, EmojiSet, NamedValue, Property, PropertyKind};

use crate::{Failure, members};

/// The names of a property or a value.
#[derive(Debug, Serialize)]
pub struct Names {
    /// The long name.
    pub name: &'static str,
    short_name: &'static str,
    /// The names other than `name` and `short_name`.
    aliases: Vec<&'static str>,
}

/// A property with its values.
#[derive(Debug, Serialize)]
pub struct Entry {
    /// What it is called.
    #[serde(flatten)]
    pub names: Names,
    /// The type of its values, such as `binary`.
    pub kind: &'static str,
    /// The number of members, for a binary property or a property of strings.
    count: Option<usize>,
    /// Its values, if they have names.
    pub values: Vec<ValueEntry>,
}

/// A value of a property.
#[derive(Debug, Serialize)]
pub struct ValueEntry {
    /// What it is called.
    #[serde(flatten)]
    pub names: Names,
    /// The number of code points that have it.
    pub count: u32,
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

    /// Lists every name but the long one.
    pub fn others(&self) -> String {
        let short = Some(self.short_name).filter(|&short| short != self.name);
        short.into_iter().chain(self.aliases.iter().copied()).collect::<Vec<_>>().join(", ")
    }
}

impl Entry {
    /// Describes every property, in alphabetical order.
    pub fn all() -> Vec<Self> {
        let of_strings = EmojiSet::ALL.iter().map(|&set| Self::of_strings(set));
        let mut entries: Vec<_> = Property::all().map(Self::of).chain(of_strings).collect();
        entries.sort_by_cached_key(|entry| entry.names.name.to_lowercase());
        entries
    }

    /// Describes the property that has this name or alias.
    pub fn named(name: &str) -> Result<Self, Failure> {
        match Class::resolve(name).ok().and_then(|class| class.emoji_set()) {
            Some(set) => Ok(Self::of_strings(set)),
            None => property_named(name).map(Self::of),
        }
    }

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

    /// Says how many members or values the property has, if it has a fixed number.
    pub fn size(&self) -> String {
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
