//! Every alias finds what it names, however it is spelt.

use ucd_tables::{Class, Property, PropertyKind, Script, ScriptExtensions};

use crate::class;

/// Spellings that UAX44-LM3 makes equal.
fn spellings(alias: &str) -> [String; 5] {
    [
        alias.to_owned(),
        alias.to_lowercase().replace('_', ""),
        alias.to_uppercase().replace('_', "-"),
        format!(" {}\t", alias.replace('_', " ")),
        format!("Is_{alias}"),
    ]
}

#[test]
fn each_property_alias_finds_its_property() {
    assert_eq!(Property::all().count(), 120);
    for property in Property::all() {
        for spelling in property.aliases().flat_map(spellings) {
            assert_eq!(Property::from_name(&spelling), Ok(property), "{spelling}");
        }
    }
}

#[test]
fn each_value_alias_finds_its_value() {
    for property in Property::all().filter(|property| property.kind() != PropertyKind::Numeric) {
        for value in property.values() {
            // A number is matched by UAX44-LM1, which knows no `is`.
            let names = value.aliases().filter(|alias| alias.parse::<f64>().is_err());
            for spelling in names.flat_map(spellings).chain(value.aliases().map(String::from)) {
                for key in property.aliases() {
                    assert_eq!(class(&format!("{key}={spelling}")), value.class());
                }
            }
        }
    }
}

#[test]
fn a_canonical_name_resolves_to_its_class() {
    for value in Property::all().flat_map(Property::values) {
        for original in [value.class(), value.class().negated().unwrap()] {
            assert_eq!(Class::resolve(&original.to_string()), Ok(original));
        }
    }
}

#[test]
fn a_bare_script_is_its_extensions_and_a_block_needs_in() {
    for &script in Script::ALL {
        for spelling in script.aliases().flat_map(spellings) {
            assert_eq!(Script::from_name(&spelling), Some(script));
            assert_eq!(class(&spelling), ScriptExtensions::class(script), "{spelling}");
        }
    }
    for block in Property::from_name("Block").unwrap().values() {
        assert_eq!(class(&format!("In {block}")), block.class());
    }
}
