//! Formats the value of a property as text and as JSON.

use serde::{Serialize, Serializer};
use ucd_tables::mapping::Mapping;
use ucd_tables::{Property, Value};

use crate::visible;

const ABSENT: &str = "(none)";

/// Formats the value that `property` has for a code point, for a person to read.
pub fn text(property: Property, code_point: u32) -> String {
    let text = match property.value_u32(code_point) {
        None | Some(Value::Mapping(None) | Value::Numeric(None)) => String::new(),
        Some(Value::Mapping(Some(mapping))) => {
            let notation = visible::notation(mapping.code_points());
            match string_of(&mapping).as_deref() {
                Some("") => "(empty)".to_owned(),
                Some(string) => format!("{notation} {}", visible::quoted(string)),
                None => notation,
            }
        }
        Some(Value::Set(set)) => {
            set.iter().map(|each| each.long_name()).collect::<Vec<_>>().join(", ")
        }
        Some(Value::TextList(list)) => {
            list.iter().map(|each| each.to_string()).collect::<Vec<_>>().join(", ")
        }
        Some(other) => other.to_string(),
    };
    if text.is_empty() { ABSENT.to_owned() } else { text }
}

/// Returns every property, with the many binary ones last, those that the code point has first among them.
pub fn in_reading_order(code_point: u32) -> Vec<Property> {
    let rank = |property: Property| match property.value_u32(code_point) {
        Some(Value::Binary(false)) => 2,
        Some(Value::Binary(true)) => 1,
        _ => 0,
    };
    let mut properties = Vec::from_iter(Property::all());
    properties.sort_by_cached_key(|&property| (rank(property), property.long_name()));
    properties
}

/// The mapping as a string, or `None` for a surrogate, which maps to itself.
fn string_of(mapping: &Mapping) -> Option<String> {
    mapping.code_points().map(char::from_u32).collect()
}

#[derive(Debug)]
pub(super) struct Values<'a> {
    pub(super) code_point: u32,
    pub(super) properties: &'a [Property],
}

impl Serialize for Values<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(
            self.properties.iter().map(|property| {
                (property.long_name(), property.value_u32(self.code_point).map(Json))
            }),
        )
    }
}

struct Json(Value);

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Value::Binary(holds) => serializer.serialize_bool(*holds),
            Value::Enumerated(value) => serializer.serialize_str(value.long_name()),
            Value::Set(set) => serializer.collect_seq(set.iter().map(|each| each.long_name())),
            Value::Mapping(mapping) => mapping.as_ref().and_then(string_of).serialize(serializer),
            Value::Numeric(None) => serializer.serialize_none(),
            Value::TextList(list) => {
                serializer.collect_seq(list.iter().map(|each| each.to_string()))
            }
            other => serializer.collect_str(other),
        }
    }
}
