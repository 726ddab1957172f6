//! Files as people save them.

use serde_json::json;

use crate::run::{piped, ucd};

const READERS: [&[&str]; 3] = [&["char"], &["split", "--by", "word"], &["match", r"\w+"]];

fn utf_16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn marked(text: &str) -> [Vec<u8>; 3] {
    let text = format!("\u{FEFF}{text}");
    [utf_16(&text, u16::to_le_bytes), utf_16(&text, u16::to_be_bytes), text.into_bytes()]
}

#[test]
fn a_byte_order_mark_changes_no_answer() {
    let text = "café \u{FEFF}😀\r\n";
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("text");
    for verb in READERS.map(|verb| [verb, &["--json"]].concat()) {
        let clean = ucd(&[&verb[..], &[text]].concat()).text();
        for bytes in marked(text) {
            assert_eq!(piped(&verb, &bytes).text(), clean);
            assert_eq!(piped(&[&verb[..], &["--encoding", "gbk"]].concat(), &bytes).text(), clean);
            std::fs::write(&path, bytes).unwrap();
            assert_eq!(
                ucd(&[&verb[..], &["--file", path.to_str().unwrap()]].concat()).text(),
                clean
            );
        }
    }
}

#[test]
fn query_lists_may_have_a_mark_and_any_line_end() {
    for list in ["Cs\r\n[é]\r\n\r\n", "Cs\r[é]\r", "\nCs \n[é]\t"] {
        for bytes in marked(list) {
            assert_eq!(piped(&["set", "-", "--count"], bytes).text(), "2048\n1\n");
        }
    }
    assert_eq!(piped(&["set", "-", "-r", "--encoding", "cp1252"], b"[\x80]").text(), "U+20AC\n");
}

#[test]
fn encoding_names_a_code_page() {
    for (label, bytes, text) in [
        ("windows-1252", &b"\x80"[..], "€"),
        ("Latin-1", b"\xE9", "é"),
        ("shift-jis", b"\x82\xA0", "あ"),
        ("koi8_r", b"\xD1", "я"),
        ("utf-16be", b"\x00\xE9", "é"),
    ] {
        let run = piped(&["split", "--json", "--encoding", label], bytes);
        assert_eq!(run.object(), json!({"segments": [text]}));
    }
    ucd(&["split", "--encoding", "klingon"]).assert_refused(2, "windows-1252");
    ucd(&["split", "text", "--encoding", "gbk"]).assert_refused(2, "cannot be used with");
}

#[test]
fn undecodable_bytes_get_their_offset_and_a_hint() {
    let far = [&[b'a'; 200_000][..], b"\xFF"].concat();
    for verb in READERS {
        piped(verb, b"caf\xE9 au lait").assert_refused(2, "byte offset 3; name its encoding");
        piped(verb, b"\xFF\xFEa\0b").assert_refused(2, "UTF-16LE at byte offset 4");
        piped(verb, b"\xFF\xFE\0\0a\0\0\0").assert_refused(2, "UTF-32");
        piped(verb, &far).assert_refused(2, "byte offset 200000");
    }
}

#[test]
fn an_undecodable_line_does_not_stop_a_batch() {
    let run = piped(&["name", "-", "--json"], b"nonesuch\ncaf\xE9\nspace\n");
    let objects = run.objects();
    assert!(objects[1]["error"].as_str().unwrap().contains("byte offset 12"));
    assert_eq!((run.status, &objects[2]["code_points"]), (2, &json!([32])));
}

#[test]
fn utf_16_without_a_mark_gets_a_note() {
    let run = piped(&["split"], utf_16("plain", u16::to_le_bytes));
    assert!(run.status == 0 && run.errors.contains("--encoding utf-16le"), "{}", run.errors);
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    ucd(&["char", "--file", "no/such/file"]).assert_refused(2, "cannot read no/such/file");
    ucd(&["char", "--file", "."]).assert_refused(2, "cannot read .");
}
