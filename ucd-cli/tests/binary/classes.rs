//! `ucd set` and `ucd compare`.

use serde_json::json;
use ucd_regex::export::Dialect;

use crate::run::{piped, ucd};

#[test]
fn json_gives_count_ranges_and_strings() {
    assert_eq!(
        ucd(&["set", r"\p{AHex}", r"[b\q{ch}a]", "--json"]).text(),
        r#"{"input":"\\p{AHex}","count":22,"ranges":[[48,57],[65,70],[97,102]],"strings":[]}
{"input":"[b\\q{ch}a]","count":2,"ranges":[[97,98]],"strings":["ch"]}
"#
    );
    assert_eq!(ucd(&["set", "[a-c]", "--to", "js", "--json"]).object()["pattern"], "[a-c]");
}

#[test]
fn a_bare_query_is_short_for_a_property() {
    let classes = ["Cs", "gc=Cc", "^Any", "(?i)ASCII", "[[:xdigit:]] ", r" \s", r"[\ ]", r"\ "];
    let counts = ucd(&[&["set", "--count"], &classes[..]].concat()).text();
    assert_eq!(counts, "2048\n65\n0\n130\n44\n25\n1\n1\n");
}

#[test]
fn ranges_and_lists_show_every_member() {
    let class = r"[a-c\x07\N{keycap digit one}]";
    let ranges = ucd(&["set", class, "--ranges"]).text();
    assert_eq!(ranges, "U+0007\nU+0061..U+0063\nU+0031 U+FE0F U+20E3\n");
    let list = ucd(&["set", class, "--list"]).text();
    let names = ["<control-0007> ALERT", "LETTER A", "LETTER B", "LETTER C", "KEYCAP DIGIT ONE"];
    assert_eq!(list.lines().count(), names.len());
    assert!(list.lines().zip(names).all(|(line, name)| line.ends_with(name)), "{list}");
}

#[test]
fn the_summary_has_the_canonical_form_the_count_and_the_scripts() {
    let summary = ucd(&["set", "AHex"]).text();
    let start =
        "\\p{ASCII_Hex_Digit}\n22 code points in 3 ranges\nBy script: Latin 12, Common 10\n";
    assert!(summary.starts_with(start) && summary.contains("DIGIT ZERO"), "{summary}");
    assert!(summary.ends_with("and 14 more; --list shows all\n"), "{summary}");
}

#[test]
fn the_summary_notes_where_other_engines_differ() {
    for (class, note) in [
        ("Greek", Some("sc=Greek")),
        (r"[a[:^isGrek:]]", Some("sc=Greek")),
        ("Greek", Some("as in Perl and PCRE2. In Java (as IsGreek) and the regex crate this")),
        ("Common", Some("as in Perl. In Java (as IsCommon), PCRE2 and the regex crate this")),
        ("Zinh", Some("as in Perl. In Java (as IsInherited), PCRE2 and the regex crate this")),
        ("Unknown", Some("In Java (as IsUnknown) this one is sc=Unknown")),
        ("Hrkt", None),
        ("scx=Common", Some(r"In PCRE2, \p{scx=Common} adds")),
        (r"\P{Bidi_M}", Some(r"In PCRE2, \p{Bidi_M} lacks")),
        ("Punct", Some(r"In Java, \p{Punct} adds 9 code points and lacks")),
        ("[[:punct:]]", Some("leaves out the symbols $+<=>^`|~")),
        ("Lu", None),
        ("age=3.0", Some("Present_In")),
        (r"\D", Some("(?D)")),
        ("[[:alpha:]]", Some("(?P)")),
        ("scx=Greek", None),
        ("sc=Greek", None),
        ("age=NA", None),
        ("(?P)[[:alpha:]]", None),
    ] {
        let summary = ucd(&["set", class]).text();
        let found = summary.split_once("note:").map(|(_, found)| found.replace("\n      ", " "));
        assert_eq!(found.is_some(), note.is_some(), "{summary}");
        assert!(found.unwrap_or_default().contains(note.unwrap_or("")), "{summary}");
    }
}

#[test]
fn wildcards_search_the_values() {
    assert_eq!(ucd(&["set", "name=/^SNOWMAN$/", "--ranges"]).text(), "U+2603\n");
}

#[test]
fn an_error_has_a_caret_under_the_fault() {
    for (class, excerpt) in [
        ("sc=Greak", "  sc=Greak\n     ^^^^^\n"),
        ("(?i)sc=Greak", "  (?i)sc=Greak\n         ^^^^^\n"),
        ("[漢\t\\p{Greak}]", "  [漢␉\\p{Greak}]\n         ^^^^^\n"),
    ] {
        let run = ucd(&["set", class]);
        run.assert_fails(2, "Greek");
        assert!(run.errors.ends_with(excerpt), "{}", run.errors);
    }
    ucd(&["set", "U+41..U+5A"]).assert_fails(2, "brackets");
    for class in ["", "(?i)", "[a-z]+", "Lu}", "[", "(?"] {
        ucd(&["set", class]).assert_fails(2, "error: ");
    }
}

#[test]
fn a_batch_answers_every_line_and_the_worst_status_wins() {
    let run = piped(&["set", "Cs", "-", "Zl", "--json"], "Cc\r\n\r\n  \nnonesuch\r\n[ab]");
    let objects = run.objects();
    let inputs: Vec<_> = objects.iter().map(|object| &object["input"]).collect();
    assert_eq!(inputs, ["Cs", "Cc", "nonesuch", "[ab]", "Zl"]);
    assert_eq!(objects[2].as_object().unwrap().keys().collect::<Vec<_>>(), ["input", "error"]);
    assert_eq!((run.status, &objects[3]["count"]), (2, &json!(2)));
    assert!(run.errors.contains("nonesuch"));
}

#[test]
fn every_dialect_can_be_asked_for() {
    for dialect in Dialect::ALL {
        let text = ucd(&["set", "[0-9]", "--to", dialect.name()]).text();
        let is_pattern = ["[0-9]\n", "(?u:[0-9])\n"].contains(&text.as_str());
        assert!(is_pattern || text.contains("0x0030, 0x0039"), "{text}");
    }
    assert_eq!(ucd(&["set", r"(?i)[\q{ch}]", "--to", "java"]).text(), "(?:[Cc][Hh])\n");
    ucd(&["set", "RGI_Emoji", "--to", "c-table"]).assert_fails(2, "strings");
    ucd(&["set", "L", "--to", "pearl"]).assert_fails(2, "pcre2");
    ucd(&["set", "L", "--to", "js", "--count"]).assert_fails(2, "cannot be used with");
}

#[test]
fn tables_after_the_first_are_numbered() {
    let declared = |dialect, keywords: &[&str]| {
        let run = ucd(&["set", "Lu", "Ll", "[a&&b]", "--to", dialect]);
        assert!(run.errors.contains("`ucd emit`"), "{}", run.errors);
        let words = Vec::from_iter(run.out.split([' ', '(', ':']));
        let pairs = words.windows(2).filter(|pair| keywords.contains(&pair[0]));
        Vec::from_iter(pairs.map(|pair| pair[1])).join(" ")
    };
    assert_eq!(declared("c-table", &["bool"]), "class_contains class_contains_2 class_contains_3");
    assert_eq!(
        declared("rust-table", &["static", "fn"]),
        "RANGES contains contains_u32 RANGES_2 contains_2 contains_u32_2 RANGES_3 contains_3 contains_u32_3"
    );
}

#[test]
fn compare_splits_two_classes_in_three() {
    let (a, b) = (r"[a-c\q{ch|ll}]", r"[c-e\q{ll}]");
    assert_eq!(
        ucd(&["compare", a, b, "--json"]).object(),
        json!({
            "a": a, "b": b,
            "only_a": {"count": 2, "ranges": [[97, 98]], "strings": ["ch"]},
            "only_b": {"count": 2, "ranges": [[100, 101]], "strings": []},
            "both": {"count": 1, "ranges": [[99, 99]], "strings": ["ll"]},
        })
    );
    let text = ucd(&["compare", "Hex", "AHex", "--list"]).text();
    assert!(
        text.contains("Only in A: 22 code points\n") && text.contains("Only in B: 0 code points\n")
    );
    assert_eq!(text.matches("U+").count(), 44);
    ucd(&["compare", "L", "sc=Greak"]).assert_fails(2, "Greek");
}
