//! The members of a set: their JSON, their names and their number.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::LazyLock;

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};
use ucd_tables::CharSet;
use ucd_tables::names::{self, AliasKind};

/// A named sequence comes last, so that its name wins over that of the same emoji.
static SEQUENCE_NAMES: LazyLock<HashMap<&str, String>> = LazyLock::new(|| {
    let emoji = names::emoji().map(|(text, name)| (text, name.to_owned()));
    emoji.chain(names::sequences().map(|(text, name)| (text, name.to_string()))).collect()
});

/// The JSON of a set.
#[derive(Debug)]
pub(crate) struct Members<'a>(pub(crate) Cow<'a, CharSet>);

impl Serialize for Members<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let ranges = self.0.ranges().map(|range| range.into_inner());
        let mut object = serializer.serialize_struct("Members", 3)?;
        object.serialize_field("count", &self.0.count())?;
        object.serialize_field("ranges", &Vec::from_iter(ranges))?;
        object.serialize_field("strings", &Vec::from_iter(self.0.strings()))?;
        object.end()
    }
}

/// Returns the character's name, or if it has none, its label and first alias: `<control-000A> LINE FEED`.
pub fn name_of(code_point: u32) -> String {
    if let Some(name) = names::name_u32(code_point) {
        return name.to_string();
    }
    let label = names::label(code_point).map(|label| format!("<{label}>")).unwrap_or_default();
    let mut aliases = char::from_u32(code_point).into_iter().flat_map(names::aliases);
    match aliases.find(|alias| alias.kind() != AliasKind::Abbreviation) {
        Some(alias) => format!("{label} {}", alias.name()),
        None => label,
    }
}

/// Returns the name of a named sequence or an emoji.
pub fn name_of_string(string: &str) -> Option<&'static str> {
    SEQUENCE_NAMES.get(string).map(String::as_str)
}

/// Writes a number with its noun, as in `1 range` and `2 ranges`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
