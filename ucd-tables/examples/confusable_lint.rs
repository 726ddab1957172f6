//! Warns of identifiers that could be taken for each other, or that mix scripts, as a compiler would.
//!
//! Run it with `cargo run -p ucd-tables --example confusable_lint -- NAME…`.

use std::collections::HashMap;

use ucd_tables::normalization::to_nfc;
use ucd_tables::security::{RestrictionLevel, has_mixed_numbers, to_skeleton};

fn lint<'a>(identifiers: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let (mut warnings, mut first_with_skeleton) = (Vec::new(), HashMap::new());
    for name in identifiers {
        let level = RestrictionLevel::of(name);
        if level > RestrictionLevel::HighlyRestrictive {
            warnings.push(format!("`{name}` is only {level}"));
        }
        if has_mixed_numbers(name) {
            warnings.push(format!("`{name}` mixes digits of several scripts"));
        }
        let first = *first_with_skeleton.entry(to_skeleton(name)).or_insert(name);
        // Two spellings of one name are no danger, and programmers can tell `rn` from `m`.
        if to_nfc(first) != to_nfc(name) && !(first.is_ascii() && name.is_ascii()) {
            warnings.push(format!("`{name}` looks like `{first}`"));
        }
    }
    warnings
}

fn main() {
    let mut names: Vec<String> = std::env::args().skip(1).collect();
    if names.is_empty() {
        names.extend(["scope", "s\u{441}ope", "größe", "x1\u{662}"].map(String::from));
    }
    for warning in lint(names.iter().map(String::as_str)) {
        println!("warning: {warning}");
    }
}

#[test]
fn warns_of_a_spoof_and_of_nothing_honest() {
    let expected =
        ["`s\u{441}ope` is only Minimally_Restrictive", "`s\u{441}ope` looks like `scope`"];
    assert_eq!(lint(["scope", "s\u{441}ope"]), expected);
    assert!(
        lint(["modern", "modem", "caf\u{E9}", "cafe\u{301}", "東京タワー", "modern"]).is_empty()
    );
}
