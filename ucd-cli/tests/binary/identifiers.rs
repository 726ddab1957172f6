//! `ucd audit`.

use serde_json::{Value, json};

use crate::run::{piped, ucd};

#[test]
fn each_name_gets_its_verdict() {
    for (name, level, mixed_script, mixed_numbers) in [
        ("user_1", "ASCII_Only", false, false),
        ("λόγος", "Single_Script", false, false),
        ("idを", "Highly_Restrictive", true, false),
        ("idשם", "Moderately_Restrictive", true, false),
        ("p\u{430}ypal", "Minimally_Restrictive", true, false),
        // The two digits share only Chakma, which is no Recommended script.
        ("a\u{9E6}\u{1040}", "Minimally_Restrictive", true, true),
        ("\u{628}1\u{662}", "Single_Script", false, true),
        ("a b", "Unrestricted", false, false),
    ] {
        let verdict = ucd(&["audit", name, "--json"]).object();
        let found = ["input", "restriction_level", "mixed_script", "mixed_numbers"]
            .map(|key| &verdict[key]);
        assert_eq!(json!(found), json!([name, level, mixed_script, mixed_numbers]));
    }
}

#[test]
fn a_suspect_has_its_places_its_reasons_and_its_likeness() {
    let verdict = ucd(&["audit", "p\u{430}yp\u{430}l", "--json"]).object();
    assert_eq!((&verdict["skeleton"], &verdict["scripts"]), (&json!("paypal"), &json!([])));
    let reasons = json!([
        { "kind": "other_script", "scripts": ["Cyrillic"], "among": "Latin" },
        { "kind": "ascii_lookalike" },
    ]);
    let suspect =
        json!({ "code_point": 0x430, "offsets": [1, 5], "reasons": reasons, "looks_like": "a" });
    assert_eq!(verdict["suspects"], json!([suspect]));
    assert_eq!(ucd(&["audit", "42", "--json"]).object()["scripts"], Value::Null);
}

#[test]
fn only_the_characters_to_blame_are_blamed() {
    for (name, blamed) in [
        ("größe", ""),
        ("東京タワー", ""),
        ("modem", ""),
        // The one Latin letter is the stranger, unless the whole passes for ASCII.
        ("привeт", "e"),
        ("\u{440}\u{430}\u{443}\u{440}\u{430}l", "\u{440}\u{430}\u{443}"),
        ("\u{455}\u{441}\u{43E}\u{440}\u{435}", "\u{455}\u{441}\u{43E}\u{440}\u{435}"),
        ("東京タワーλ", "λ"),
        ("\u{628}\u{662}1", "\u{662}"),
        ("ad\u{202E}min", "\u{202E}"),
        // The jamo are not allowed, but the syllable that they compose is.
        ("\u{1112}\u{1161}\u{11AB}!", "!"),
    ] {
        let verdict = ucd(&["audit", name, "--json"]).object();
        let suspects = verdict["suspects"].as_array().unwrap().iter();
        let found = suspects.map(|suspect| suspect["code_point"].as_u64().unwrap());
        assert!(found.eq(blamed.chars().map(u64::from)), "{verdict}");
    }
}

#[test]
fn a_script_that_only_borrows_characters_is_not_taken_for_the_intended_one() {
    let shown = ucd(&["audit", "a\u{9E6}\u{1040}"]).text();
    assert!(shown.contains("among Latin") && !shown.contains("among Chakma"), "{shown}");
}

#[test]
fn the_text_points_at_each_suspect_and_hides_nothing() {
    let shown = ucd(&["audit", "猫\u{200B}x\u{430}"]).text();
    let lines: Vec<&str> = shown.lines().collect();
    assert!(lines[0].starts_with("\"猫<ZWSP>x\u{430}\": Unrestricted, mixed scripts"), "{shown}");
    assert!(lines[1].starts_with("   ^^^^^^") && lines[1].ends_with('^'), "{shown}");
    assert!(lines[2].ends_with("not allowed (Default_Ignorable); invisible"), "{shown}");
    assert!(shown.contains("CYRILLIC SMALL LETTER A") && shown.contains("looks like \"a\""));
}

#[test]
fn a_batch_answers_every_line() {
    let run = piped(&["audit", "-", "--json"], b"\xEF\xBB\xBFone\r\n\r\ncaf\xE9\ntwo \n");
    let levels = Vec::from_iter(run.objects().iter().map(|line| line["restriction_level"].clone()));
    assert_eq!((run.status, json!(levels)), (2, json!(["ASCII_Only", null, "Unrestricted"])));
}

#[test]
fn a_name_may_be_a_megabyte_long() {
    let name = "a\u{430}".repeat(350_000);
    assert!(piped(&["audit", "-"], &name).text().len() < 50_000);
}
