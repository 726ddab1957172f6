//! `ucd name` and `ucd search`.

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use crate::run::{command, piped, ucd};

fn best(words: &[&str]) -> Value {
    ucd(&[&["search", "--json", "--limit", "1"], words].concat()).object()
}

#[test]
fn names_aliases_sequences_and_labels_resolve() {
    assert_eq!(ucd(&["name", "bel", "--json"]).text(), "{\"input\":\"bel\",\"code_points\":[7]}\n");
    let names = "hangul syllable gag\nkeycap_digit_one\nsurrogate-D800\nU+00000041";
    let found: Value = piped(&["name", "-", "--json"], names)
        .objects()
        .iter_mut()
        .map(|object| object["code_points"].take())
        .collect();
    assert_eq!(found, json!([[0xAC01], [0x31, 0xFE0F, 0x20E3], [0xD800], [0x41]]));
    assert_eq!(ucd(&["name", "snow man"]).text(), "U+2603  ☃  SNOWMAN\n");
}

#[test]
fn an_unknown_name_is_status_1_with_near_ones() {
    ucd(&["name", "greek small letter lambda"]).assert_fails(1, "GREEK SMALL LETTER LAMDA");
    ucd(&["name", "digit", "one"]).assert_fails(1, "ucd name 'digit one'");
    let run = ucd(&["name", "nonesuch", "space", "--json"]);
    assert_eq!((run.status, &run.objects()[1]["code_points"]), (1, &json!([32])));
}

#[test]
fn each_line_is_answered_before_the_next_is_read() {
    let mut child = command(&["name", "-", "--json"]).spawn().unwrap();
    let mut questions = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (name, ending) in [("LF", "[10]}"), ("CR", "[13]}")] {
        writeln!(questions, "{name}").unwrap();
        assert!(answers.next().unwrap().unwrap().ends_with(ending));
    }
    drop(questions);
    assert!(child.wait().unwrap().success());
}

#[test]
fn search_covers_every_kind_of_name() {
    assert_eq!(
        best(&["snowman"]),
        json!({"code_points": [0x2603], "text": "☃", "name": "SNOWMAN", "kind": "name"})
    );
    for (words, text, kind) in [
        (&["nbsp"][..], "\u{A0}", "alias"),
        (&["keycap digit", "one"], "1\u{FE0F}\u{20E3}", "sequence"),
        (&["japan", "flag"], "🇯🇵", "emoji"),
        (&["flag", "curacao"], "🇨🇼", "emoji"),
        (&["flag", "CURAÇAO"], "🇨🇼", "emoji"),
        (&["hangul", "gag"], "각", "name"),
        (&["ideograph-4e00"], "一", "name"),
    ] {
        let found = best(words);
        assert_eq!((&found["text"], &found["kind"]), (&json!(text), &json!(kind)), "{words:?}");
    }
}

#[test]
fn whole_words_rank_ahead_of_their_starts_and_insides_are_a_last_resort() {
    let objects = ucd(&["search", "cat", "--json"]).objects();
    let names: Vec<_> = objects.iter().map(|object| object["name"].as_str().unwrap()).collect();
    let place = |name| names.iter().position(|&found| found == name);
    assert_eq!((place("CAT"), place("MULTIPLICATION SIGN")), (Some(0), None));
    assert!(place("CAT FACE").unwrap() < place("CAT FACE WITH WRY SMILE").unwrap());
    assert_eq!(objects.iter().filter(|object| object["text"] == "🐈").count(), 1);
    let snow = ucd(&["search", "snow"]).text();
    assert!(snow.find("SNOW CAPPED MOUNTAIN").unwrap() < snow.find("SNOWFLAKE").unwrap());
    assert_eq!(best(&["nowman"])["name"], "SNOWMAN");
}

#[test]
fn search_reaches_every_computed_name() {
    let named = |word| ucd(&["set", &format!("name=/{word}/"), "--json"]).object()["count"].take();
    for word in ["UNIFIED", "TANGUT", "NUSHU", "KHITAN"] {
        assert_eq!(named(word), ucd(&["search", word, "--json"]).objects().len(), "{word}");
    }
}

#[test]
fn a_search_that_finds_nothing_is_status_1() {
    ucd(&["search", "snowmna"]).assert_fails(1, "SNOWMAN");
    ucd(&["search", "snowman", "zzzz", "--json"]).assert_fails(1, "no name");
    ucd(&["search", "→"]).assert_fails(2, "ucd char");
}
