//! `ucd translate`.

use serde_json::json;

use crate::run::{Run, piped, ucd};

fn translate(from: &str, to: &str, rest: &[&str]) -> Run {
    ucd(&[&["translate", "--from", from, "--to", to], rest].concat())
}

#[test]
fn the_pattern_alone_goes_to_standard_output() {
    let run = translate("java", "js", &["(?>a+)(?:(?<x>b)|c)+"]);
    assert_eq!((run.status, run.out.as_str()), (0, "(?=(a+))\\1(?:(b)|c)+\n"));
    for said in ["the flags `u`", "group 1 is now 2, <x> is 2", "warning: this group is inside"] {
        assert!(run.errors.contains(said), "{}", run.errors);
    }
    assert_eq!(translate("js", "java", &["--flags", "iu", "a"]).text(), "[Aa]\n");
}

#[test]
fn json_has_the_flags_the_groups_and_the_names() {
    let expected = json!({
        "input": "(?>a+)(?<x>b)", "pattern": r"(?=(a+))\1(b)", "flags": "u",
        "groups": [2], "names": {"x": 2}, "warnings": [],
    });
    assert_eq!(translate("java", "js", &["--json", "(?>a+)(?<x>b)"]).object(), expected);
    let shared = translate("pcre2", "python", &["--json", "(?J)(?<x>a)|(?<x>b)"]).object();
    assert_eq!(shared["names"], json!({"x": [1, 2]}));
    let groupless = translate("pcre2", "xsd", &["--json", "--whole", "(?<x>a)b"]).object();
    assert_eq!((&groupless["groups"], &groupless["names"]), (&json!([null]), &json!({})));
}

#[test]
fn a_pattern_can_come_from_a_file() {
    let arguments = ["translate", "--from", "rust", "--to", "ruby", "--pattern-file", "-"];
    assert_eq!(piped(&arguments, "^a\n\r\n").text(), "\\Aa\\n\n");
}

#[test]
fn an_error_shows_the_place_and_a_way_out() {
    translate("java", "rust", &["a(?=b)"]).assert_fails(2, "  a(?=b)\n   ^^^^^\n");
    translate("native", "js", &["a"]).assert_fails(2, "(?u-w)");
    translate("java", "portable", &["a"]).assert_fails(2, "--whole");
    translate("java", "c-table", &["a"]).assert_fails(2, "invalid value");
    translate("java", "js", &["--flags", "q", "a"]).assert_fails(2, "`q`");
    let failure = translate("java", "js-es5", &["--json", "(?<=a)b"]);
    assert_eq!((failure.status, &failure.objects()[0]["input"]), (2, &json!("(?<=a)b")));
}
