//! Tests `diff` against the changes that the synthetic UCD is built to have.

use std::process::Command;

use serde_json::{Value, json};

use crate::checkout::{Checkout, GENERATOR, Run, Source};
use crate::server::Server;
use crate::synthetic::{AFTER_15, Ucd};

fn diff(words: &str) -> Run {
    let source = Source::mirror(&[&Ucd::new(17), &Ucd::new(18)]);
    Checkout::empty().run(&format!("diff {words}"), &source)
}

fn objects(run: &Run) -> Vec<Value> {
    run.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn changed(property: &str, [first, last]: [u32; 2], old: Value, new: Value) -> Value {
    json!({"kind": "changed", "property": property, "first": first, "last": last, "old": old, "new": new})
}

#[test]
fn text_keeps_changed_characters_apart_from_new_ones() {
    let expected = "\
Unicode 17.0.0 to 18.0.0

New values (2)
  Script=Newer
  Script_Extensions=Newer

New characters (2)
  U+0042..U+0043    BIG B .. BIG C

New emoji (1)
  RGI_Emoji_Flag_Sequence: U+1F1E6 U+1F1E6    flag

Already assigned, with a changed Case_Folding (1)
  U+00C0            U+00C0 -> U+0061 U+0300    BIG A WITH ACCENT

Already assigned, with a changed Dash (2)
  U+0061..U+0062    No -> Yes    SMALL A .. SMALL B

Already assigned, with a changed Script (1)
  U+0061            Latin -> Common    SMALL A

Already assigned, with a changed Script_Extensions (1)
  U+0061            {Latin} -> {Common}    SMALL A
";
    assert_eq!(diff("17.0.0 18.0.0").passes().output, expected);
}

#[test]
fn json_has_one_object_for_each_change() {
    let expected = [
        json!({"kind": "removed_value", "property": "Script", "value": "Newer"}),
        json!({"kind": "removed_value", "property": "Script_Extensions", "value": "Newer"}),
        json!({"kind": "removed_characters", "first": 0x42, "last": 0x43}),
        json!({"kind": "removed_string", "property": "RGI_Emoji_Flag_Sequence", "text": "🇦🇦"}),
        changed("Case_Folding", [0xC0, 0xC0], json!("a\u{300}"), json!("\u{C0}")),
        changed("Dash", [0x61, 0x62], json!(true), json!(false)),
        changed("Script", [0x61, 0x61], json!("Common"), json!("Latin")),
        changed("Script_Extensions", [0x61, 0x61], json!(["Common"]), json!(["Latin"])),
    ];
    assert_eq!(objects(&diff("18.0.0 17.0.0 --json").passes()), expected);
}

#[test]
fn a_property_narrows_it_under_any_name() {
    let script = [
        json!({"kind": "new_value", "property": "Script", "value": "Newer"}),
        json!({"kind": "new_characters", "first": 0x42, "last": 0x42}),
        changed("Script", [0x61, 0x61], json!("Latin"), json!("Common")),
    ];
    assert_eq!(objects(&diff("17 18 --json --property SC").passes()), script);
    let emoji = [json!({"kind": "new_string", "property": "RGI_Emoji", "text": "🇦🇦"})];
    assert_eq!(objects(&diff("17 18 --json --property rgi-emoji").passes()), emoji);
    let text = diff("17 18 --property Dash").passes().output;
    assert!(
        text.starts_with("Unicode 17.0.0 to 18.0.0, as far as Dash differs\n\nAlready"),
        "{text}"
    );
    diff("17 18 --property Lost").fails_with(&["`Lost`", "docs/properties.md"]);
}

#[test]
fn it_ignores_the_lock_and_writes_nothing() {
    let (checkout, server) = (Checkout::empty(), Server::start(&Ucd::new(18)));
    checkout.write("ucd.lock", "not a lock");
    let run = checkout.run("diff 18.0.0 18.0.0", &Source::server(&server)).passes();
    let expected =
        "Unicode 18.0.0 to 18.0.0\n\nNo character that was already assigned has changed.\n";
    assert_eq!(run.output, expected);
    assert_eq!(Vec::from_iter(checkout.files().into_values()), ["not a lock"]);
    assert!(!checkout.path("target").exists());
}

#[test]
fn a_property_is_not_new_because_a_folder_lacks_its_file() {
    let (checkout, mirror) = (Checkout::empty(), Source::mirror(&[&Ucd::new(16)]));
    let folder = Source::unpacked(&Ucd::new(15).without("security"));
    let mut command = checkout.command(Command::new(GENERATOR), "diff 15 16 --json", &folder);
    let run = Run::of(command.env("UCD_MIRROR", mirror.arguments()[1])).passes();
    let mut found = objects(&run);
    found.sort_by_key(Value::to_string);
    let mut expected = AFTER_15.map(|name| json!({"kind": "new_property", "property": name}));
    expected.sort_by_key(Value::to_string);
    assert_eq!(found, expected);
    assert!(run.errors.contains("Identifier_Type is not compared"), "{}", run.errors);
}
