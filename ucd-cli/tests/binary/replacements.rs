//! `ucd replace`.

use std::time::{Duration, Instant};

use serde_json::json;

use crate::run::{piped, ucd};

#[test]
fn it_prints_the_text_with_every_match_replaced_and_nothing_else() {
    for (pattern, replacement, text, expected) in [
        (r"(\w+), (?<first>\w+)", "$first ${1}s", "Curie, Marie; a, b", "Marie Curies; b as"),
        (r"\d+", "$$$0\n", "1 and 22\r\n", "$1\n and $22\n\r\n"),
        ("é", "", "cafe\u{301}s", "cafs"),
        ("x*", "-", "axb", "-a-b-"),
        ("(a)|b", "[$1]", "ab", "[a][]"),
        (r"a\Kb", r"$ $$& $${ \d \", "ab", r"a$ $& ${ \d \"),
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
        ("$$1 $1px", "$1 ", "no group `1px`, so this expands to nothing; write `${1}px`"),
        ("$n_$1", "a", "write `${n}_`"),
        ("$10", "", "write `${1}0`"),
        ("$USD", "", "write `$$` for a dollar sign"),
        ("${2}", "", "no group `2`"),
        ("${1é}", "", "no group `1é`"),
        (r"\0", r"\0", "a group is written `$0`"),
        (r"\1", r"\1", "a group is written `$1`"),
        (r"\g<n>", r"\g<n>", "a group is written `${n}`"),
        (r"\k<n>", r"\k<n>", "a group is written `${n}`"),
        (r"x\ty\t", r"x\ty\t", r"`$'\t'`"),
        (r"$1\n", r"a\n", r"`$'\n'`"),
        (r"\U$1\E", r"\Ua\E", "no notation changes case"),
        (r"\u00E9", r"\u00E9", "write the character itself"),
        (r"\x{E9}", r"\x{E9}", "write the character itself"),
        (r"\\n", r"\\n", "write just one"),
        (r"\$", r"\$", "a dollar sign is written `$$`"),
        ("[$&]", "[$&]", "the whole match is written `$0`"),
        ("$$$&", "$$&", "the whole match is written `$0`"),
        ("$`", "$`", "the text around a match"),
        ("$'", "$'", "the text around a match"),
        ("$<n>", "$<n>", "`$<n>` is plain text in a replacement; a group is written `${n}`"),
        ("$+{n}", "$+{n}", "a group is written `${n}`"),
        ("${n", "${n", "close it with `}`"),
    ] {
        let run = ucd(&["replace", "(?<n>a)", replacement, "a"]);
        assert_eq!((run.status, run.out.as_str()), (0, printed));
        assert!(run.errors.contains(warning), "{}", run.errors);
        assert_eq!(run.errors.matches("warning:").count(), 1, "{}", run.errors);
    }
}

#[test]
fn a_result_past_the_limit_is_rejected_before_it_is_written() {
    let start = Instant::now();
    piped(&["replace", "a", &"$0".repeat(5000)], "a".repeat(400_000)).assert_fails(2, "1024 MiB");
    // Writing the first gibibyte, a byte at a time, takes several times as long.
    assert!(start.elapsed() < Duration::from_secs(3), "{:?}", start.elapsed());
}

#[test]
fn only_the_groups_that_the_replacement_names_count_towards_the_limit() {
    let run = piped(&["replace", "(a)b+", &"$1".repeat(2000)], format!("a{}", "b".repeat(1 << 20)));
    assert_eq!(run.text(), "a".repeat(2000));
    let grown = piped(&["replace", "a", &"$0".repeat(100)], "ab".repeat(20_000));
    assert!(grown.text() == ("a".repeat(100) + "b").repeat(20_000));
}

#[test]
fn a_failure_prints_no_part_of_the_text() {
    let text = format!("aab {}", "a".repeat(40));
    ucd(&["replace", r"(a+)+\1[^a]", "", &text, "--step-limit=1000"])
        .assert_fails(2, "--step-limit");
    ucd(&["replace", "(", "", "a"]).assert_fails(2, "  (\n");
    piped(&["replace", ".+", &"$0".repeat(2000)], "a".repeat(1 << 20)).assert_fails(2, "1024 MiB");
}
