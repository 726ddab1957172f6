//! The answer of `char`: the properties of a code point.

pub mod value;

use serde::Serialize;
use ucd_tables::{GeneralCategory, Property, Script};

use self::value::Values;
use crate::props::property_named;
use crate::{Failure, members};

/// A code point with the values of some properties.
#[derive(Debug, Serialize)]
pub struct Description<'a> {
    code_point: u32,
    properties: Values<'a>,
}

impl<'a> Description<'a> {
    /// Describes a code point by `properties`.
    pub fn of(code_point: u32, properties: &'a [Property]) -> Self {
        Self { code_point, properties: Values { code_point, properties } }
    }
}

/// What a table of characters says of each.
#[derive(Debug, Serialize)]
pub struct Summary {
    /// The name, or else a label.
    pub name: String,
    /// The long name of the General_Category.
    pub category: &'static str,
    /// The long name of the Script.
    pub script: &'static str,
}

impl Summary {
    /// Summarizes a code point.
    pub fn of(code_point: u32) -> Self {
        Self {
            name: members::name_of(code_point),
            category: GeneralCategory::of_u32(code_point).map_or("", |value| value.long_name()),
            script: Script::of_u32(code_point).map_or("", |value| value.long_name()),
        }
    }
}

/// Returns the properties that the JSON has unless others are asked for.
pub fn usual_properties() -> Result<Vec<Property>, Failure> {
    properties(["na", "gc", "Alpha", "sc", "scx", "nv"])
}

/// Resolves the names of properties, and drops repeats.
pub fn properties<'a>(names: impl IntoIterator<Item = &'a str>) -> Result<Vec<Property>, Failure> {
    let mut properties = Vec::new();
    for name in names {
        let property = property_named(name)?;
        if !properties.contains(&property) {
            properties.push(property);
        }
    }
    Ok(properties)
}

/// Formats the UTF-8 of a code point as `C3 A9`.
pub fn utf_8(code_point: u32) -> String {
    let Some(scalar) = char::from_u32(code_point) else { return "none".to_owned() };
    let bytes: Vec<_> = scalar.to_string().bytes().map(|byte| format!("{byte:02X}")).collect();
    bytes.join(" ")
}
