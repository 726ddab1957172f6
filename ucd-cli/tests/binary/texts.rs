//! `ucd split`, `ucd width` and `ucd match`.

use serde_json::json;

use crate::run::{piped, ucd};

#[test]
fn split_gives_graphemes_words_or_sentences() {
    assert_eq!(
        ucd(&["split", "e\u{301} ", "--json"]).text(),
        "{\"segments\":[\"e\u{301}\",\" \"]}\n"
    );
    let by = |unit| piped(&["split", "--by", unit, "--json"], "I can't. No\r\n").object();
    assert_eq!(by("word"), json!({"segments": ["I", " ", "can't", ".", " ", "No", "\r\n"]}));
    assert_eq!(by("sentence"), json!({"segments": ["I can't. ", "No\r\n"]}));
    assert_eq!(ucd(&["split", "", "--json"]).object(), json!({"segments": []}));
    assert!(ucd(&["split", "a\r\n"]).text().ends_with("1..3   \"␍␊\"  U+000D U+000A\n"));
}

#[test]
fn split_by_line_cuts_where_a_line_may_break() {
    let run = piped(&["split", "--by", "line", "--json"], "a well-known\r\n言葉。");
    assert_eq!(run.object(), json!({"segments": ["a ", "well-", "known\r\n", "言", "葉。"]}));
}

#[test]
fn width_gives_the_columns_of_each_text() {
    assert_eq!(ucd(&["width", "日本", "", "e\u{301}±"]).text(), "4\n0\n2\n");
    let wide = ucd(&["width", "--ambiguous", "wide", "--json", "±"]);
    assert_eq!(wide.text(), "{\"input\":\"±\",\"width\":2}\n");
    ucd(&["width", "--ambiguous", "both", "±"]).assert_fails(2, "narrow, wide");
}

#[test]
fn width_answers_every_line_exactly_as_given() {
    assert_eq!(piped(&["width", "-"], "\u{FEFF} a \r\n\n  \n語").text(), "3\n0\n2\n2\n");
    let faulty = piped(&["width", "-", "--json"], b"a\xFF\nbc\n");
    let answers = faulty.objects();
    assert!(faulty.status == 2 && answers[0]["error"].is_string(), "{faulty:?}");
    assert_eq!(answers[1], json!({"input": "bc", "width": 2}));
}

#[test]
fn match_gives_byte_offsets_and_groups() {
    assert_eq!(
        ucd(&["match", "(a)(x)?bc", "é abc", "--json"]).text(),
        r#"{"start":3,"end":6,"text":"abc","groups":[{"name":null,"start":3,"end":4,"text":"a"},null]}
"#
    );
    let named = piped(&["match", "(?<letter>é)", "--json"], "\u{FEFF}e\u{301}").object();
    assert_eq!(
        named["groups"],
        json!([{"name": "letter", "start": 0, "end": 3, "text": "e\u{301}"}])
    );
    assert_eq!(ucd(&["match", "x*", "", "--json"]).object()["end"], 0);
}

#[test]
fn match_counts_lines_and_columns_from_one() {
    let text = piped(&["match", "x"], "x\r\ne\u{301}😀x x\r\rx\nx").text();
    let places: Vec<_> = text.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(places, ["1:1", "2:3", "2:5", "4:1", "5:1"]);
    let groups = ucd(&["match", "(?<n>a)|(b)", "a"]).text();
    assert!(groups.contains("group 1 <n>: \"a\"\n") && groups.contains("group 2: unset\n"));
}

#[test]
fn no_match_is_status_1_and_a_bad_pattern_2() {
    ucd(&["match", "x", "abc", "--json"]).assert_fails(1, "");
    ucd(&["match", "x[z-a]", "abc"]).assert_fails(2, "  x[z-a]\n    ^^^\n");
    assert_eq!(ucd(&["match", "(", "abc", "--json"]).objects()[0]["input"], "(");
}

#[test]
fn an_exceeded_budget_is_an_error_that_names_its_flag() {
    let text = "a".repeat(40);
    ucd(&["match", r"(a+)+\1[^a]", &text, "--step-limit", "1000"]).assert_fails(2, "--step-limit");
    ucd(&["match", "(?R)", "", "--memory-limit", "9999"]).assert_fails(2, "--memory-limit");
}

#[test]
fn the_parser_s_warnings_are_passed_on() {
    let run = ucd(&["match", "[a-z-[aeiou]]", "ab", "--json"]);
    assert_eq!((run.status, &run.objects()[0]["text"]), (0, &json!("b")));
    assert!(run.errors.starts_with("warning: "), "{}", run.errors);
}

#[test]
fn every_verb_that_takes_a_syntax_takes_a_literal() {
    let literal = |verb, rest: &[&str]| ucd(&[&[verb, "--syntax", "literal"], rest].concat());
    assert_eq!(literal("match", &["--json", "--flags=i", r"/a\/b/", "A/B"]).object()["end"], 3);
    assert_eq!(literal("replace", &["#/\n  a / b  # c\n/#", "-", "a/bc"]).text(), "-c");
    assert_eq!(literal("set", &["--count", "/[a-c]/", "#/[/]/#"]).text(), "3\n1\n");
    assert_eq!(literal("compare", &["--json", "/[ab]/", "/[bc]/"]).object()["both"]["count"], 1);
    literal("match", &[r"/\bself\b/", "self.name"]).assert_fails(1, "word boundary");
    let translated = ucd(&["translate", "--from=literal", "--flags=u", "--to=java", "#/a/b/#"]);
    assert_eq!(translated.text(), "a/b\n");
}
