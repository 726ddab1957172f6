//! Tests the typed lookups against the UCD's files. They may read other tables than the lookups by
//! name do, so both need testing.

use ucd_tables::{NumericValue, ScriptExtensions, binary, enumerated, mapping};

use crate::aliases::Names;
use crate::column::{Column, Expected};
use crate::reader::LAST_CODE_POINT;
use crate::report::Check;

/// The name of a Rust item, and whether it gives a code point the expected value.
type Lookup = (&'static str, fn(u32, &Expected) -> bool);

// The generated crate lists the items, so that a new property is checked with no edit here.
macro_rules! binary_lookups {
    ($($(#[$attribute:meta])* $module:ident::$item:ident;)*) => {
        const BINARY: &[Lookup] = &[$((stringify!($item), |code_point, expected| {
            matches!(*expected, Expected::Binary(holds) if holds == binary::$item.contains_u32(code_point))
        })),*];
    };
}

macro_rules! mapping_lookups {
    ($($(#[$attribute:meta])* $module:ident::$item:ident;)*) => {
        const MAPPINGS: &[Lookup] = &[$((stringify!($item), |code_point, expected| {
            expected.is_mapping(code_point, mapping::$item.get_u32(code_point))
        })),*];
    };
}

macro_rules! enumerated_lookups {
    ($($(#[$attribute:meta])* $name:ident: $integer:ident = $module:ident::$item:ident, $keys:ident, $table:ident, example $example:tt $variants:tt)*) => {
        const ENUMERATED: &[Lookup] = &[$((stringify!($name), |code_point, expected| {
            let found = enumerated::$name::of_u32(code_point).map(|value| value.long_name());
            matches!(expected, Expected::Named(name) if found == Some(name))
        })),*];
    };
}

macro_rules! set_lookups {
    ($($(#[$attribute:meta])* $name:ident: $integer:ident = $module:ident::$item:ident, $keys:ident, $table:ident, example $example:tt $variants:tt)*) => {
        const SETS: &[Lookup] = &[$((stringify!($name), |code_point, expected| {
            let set = enumerated::$name::of_u32(code_point);
            set.is_some_and(|set| expected.is_set(set.iter().map(|value| value.long_name())))
        })),*];
    };
}

ucd_generated::binary_properties!(binary_lookups);
ucd_generated::string_properties!(mapping_lookups);
ucd_generated::enumerated_properties!(enumerated_lookups);
ucd_generated::set_properties!(set_lookups);

const OTHERS: &[Lookup] = &[
    ("ScriptExtensions", |code_point, expected| {
        let set = ScriptExtensions::of_u32(code_point);
        set.is_some_and(|set| expected.is_set(set.iter().map(|script| script.long_name())))
    }),
    ("NumericValue", |code_point, expected| expected.is_number(NumericValue::of_u32(code_point))),
];

pub(crate) fn check(check: &mut Check, names: &Names, column: &Column) {
    let mut lookups = [BINARY, MAPPINGS, ENUMERATED, SETS, OTHERS].into_iter().flatten();
    let Some((item, agrees)) = lookups.find(|(item, _)| names.include(item)) else {
        // These two are served by `names`, which has checks of its own.
        let is_name = matches!(names.long.as_str(), "Name" | "Name_Alias");
        return check.expect(is_name, || format!("{} has no typed lookup", names.long));
    };
    for code_point in 0..LAST_CODE_POINT + 1 {
        let expected = column.get(code_point);
        check.expect(agrees(code_point, expected), || {
            format!("{item} of U+{code_point:04X} is not {expected:?}")
        });
    }
}
