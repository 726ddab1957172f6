//! `ucd replace`.

use serde_json::json;

use crate::run::{piped, ucd};

#[test]
fn it_prints_the_text_with_every_match_replaced_and_nothing_else() {
    for (pattern, replacement, text, expected) in [
        (r"(\w+), (?<first>\w+)", "$first ${1}s", "Curie, Marie; a, b", "Marie Curies; b as"),
        (r"\d+", r"$$$0\n", "1 and 22\r\n", "$1\\n and $22\\n\r\n"),
        ("é", "", "cafe\u{301}s", "cafs"),
        ("x*", "-", "axb", "-a-b-"),
        ("(a)|b", "[$1]", "ab", "[a][]"),
        (r"a\Kb", "$ ${", "ab", "a$ ${"),
        ("z", "y", "no match", "no match"),
    ] {
        assert_eq!(ucd(&["replace", pattern, replacement, text]).text(), expected);
        let json = piped(&["replace", pattern, replacement, "--json"], text).object();
        assert_eq!(json, json!({"text": expected}));
    }
    let java = ["replace", "--syntax", "java", "--flags", "i", r"\p{Lower}", "_", "aéB"];
    assert_eq!(ucd(&java).text(), "_é_");
}

#[test]
fn a_likely_slip_in_the_replacement_gets_a_warning() {
    for (replacement, printed, warning) in [
        ("$$1 $1st", "$1 ", "no group `1st`"),
        ("${2}", "", "no group `2`"),
        (r"\1", r"\1", "a group is written `$1`"),
    ] {
        let run = ucd(&["replace", "(a)", replacement, "a"]);
        assert_eq!((run.status, run.out.as_str()), (0, printed));
        assert!(run.errors.contains(warning), "{}", run.errors);
    }
}

#[test]
fn a_failure_prints_no_part_of_the_text() {
    let text = format!("aab {}", "a".repeat(40));
    ucd(&["replace", r"(a+)+\1[^a]", "", &text, "--step-limit=1000"])
        .assert_refused(2, "--step-limit");
    ucd(&["replace", "(", "", "a"]).assert_refused(2, "  (\n");
    piped(&["replace", ".+", &"$0".repeat(2000)], "a".repeat(1 << 20))
        .assert_refused(2, "1024 MiB");
}
