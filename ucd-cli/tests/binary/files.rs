//! Files as people save them.

use serde_json::json;

use crate::run::{piped, ucd};

const READERS: [&[&str]; 7] = [
    &["char"],
    &["split", "--by", "word"],
    &["match", r"\w+"],
    &["match", "--lines", r"\w+"],
    &["replace", r"\w+", "<$0>"],
    &["replace", "--lines", r"\w+", "<$0>"],
    &["convert", "--to", "nfd"],
];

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
    ucd(&["split", "--encoding", "klingon"]).assert_fails(2, "windows-1252");
    ucd(&["split", "text", "--encoding", "gbk"]).assert_fails(2, "cannot be used with");
}

#[test]
fn undecodable_bytes_get_their_offset_and_a_hint() {
    let far = [&[b'a'; 200_000][..], b"\xFF"].concat();
    for verb in READERS {
        piped(verb, b"caf\xE9 au lait").assert_fails(2, "byte offset 3; name its encoding");
        piped(verb, b"\xFF\xFEa\0b").assert_fails(2, "UTF-16LE at byte offset 4");
        piped(verb, b"\xFF").assert_fails(2, "`--lossy`");
        piped(verb, &far).assert_fails(2, "byte offset 200000");
    }
}

#[test]
fn lossy_reads_what_does_not_decode_as_the_replacement_character() {
    // The first is the example of the Unicode Standard's table 3-11.
    let truncated = &b"\xE1\x80\xE2\xF0\x91\x92\xF1\xBFA"[..];
    for (bytes, text) in [(truncated, "����A"), (b"\xFF\xFEa\0\x3D\xD8b\0c", "a�b�")] {
        for verb in READERS.map(|verb| [verb, &["--json"]].concat()) {
            let lossy = piped(&[&verb[..], &["--lossy"]].concat(), bytes);
            assert_eq!(lossy.text(), piped(&verb, text).text());
        }
    }
    assert_eq!(piped(&["set", "-", "--ranges", "--lossy"], b"[\xFF]").text(), "U+FFFD\n");
    let many = piped(&["convert", "--to", "nfc", "--lossy"], [0xFF; 100_000]);
    assert_eq!(many.text(), "�".repeat(100_000));
}

#[test]
fn utf_32_is_named_whatever_the_options_say() {
    for order in [u32::to_le_bytes, u32::to_be_bytes] {
        let bytes: Vec<u8> = "\u{FEFF}plain".chars().map(u32::from).flat_map(order).collect();
        for option in ["--json", "--lossy", "--encoding=utf-16le", "--encoding=latin1"] {
            for verb in READERS {
                piped(&[verb, &[option]].concat(), &bytes).assert_fails(2, "of UTF-32");
            }
            let unmarked = piped(&["split", option], &bytes[4..]);
            assert!(unmarked.errors.contains("looks like UTF-32"), "{}", unmarked.errors);
        }
    }
    ucd(&["split", "--encoding", "utf-32"]).assert_fails(2, "UTF-32 is not supported");
}

#[test]
fn several_files_are_named_and_a_bad_one_stops_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second, missing] =
        ["1", "2", "3"].map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    std::fs::write(&first, "x\nab").unwrap();
    std::fs::write(&second, &marked("b")[0]).unwrap();
    let search = |pattern, files: &[&String], options: &[&str]| {
        let files = files.iter().flat_map(|file| ["--file", file]);
        ucd(&[&["match", pattern], options, &Vec::from_iter(files)].concat())
    };

    let run = search("b", &[&first, &missing, &second], &["--json", "--lines"]);
    let found = |file, line, start: u32| json!({"start": start, "end": start + 1, "text": "b", "groups": [], "file": file, "line": line});
    let objects = run.objects();
    assert_eq!((&objects[0], &objects[2]), (&found(&first, 2, 1), &found(&second, 1, 0)));
    assert_eq!((run.status, &objects[1]["input"]), (2, &json!(missing)));
    assert!(search("a", &[&first, &second], &[]).text().starts_with(&format!("{first}:2:1 ")));
    search("z", &[&first, &second], &[]).assert_fails(1, "");
    assert_eq!(search("a", &[&first], &["--json"]).object().get("file"), None);
}

#[test]
fn a_pattern_file_takes_the_place_of_the_pattern() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let option = format!("--pattern-file={}", file.path().display());
    for bytes in ["é ", "é \n", "é \r\n", "é \r"].into_iter().flat_map(marked) {
        std::fs::write(&file, bytes).unwrap();
        assert_eq!(ucd(&["match", &option, "--json", "éé \n"]).object()["text"], "é ");
        assert_eq!(piped(&["replace", &option, "-"], "éé \n").text(), "é-\n");
    }
    assert_eq!(piped(&["replace", "--pattern-file=-", "-", "a\na"], "a\n\n").text(), "-a");
    ucd(&["match", &option, "a", "b"]).assert_fails(2, "PATTERN cannot be used with");
    ucd(&["match", &option, "a", "--file=b"]).assert_fails(2, "TEXT cannot be used with");
    ucd(&["replace", &option]).assert_fails(2, "REPLACEMENT");
    ucd(&["match", "--pattern-file=-"]).assert_fails(2, "both the pattern and the text");
    piped(&["match", "--pattern-file=-", "--lossy", "a"], b"\xE9").assert_fails(2, "as UTF-8");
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
    for text in ["plain", "это не латиница"] {
        let run = piped(&["split"], utf_16(text, u16::to_le_bytes));
        assert!(run.status == 0 && run.errors.contains("--encoding utf-16le"), "{}", run.errors);
    }
    assert_eq!(piped(&["replace", r"\x00", ","], "./a\0./bc\0./d\0").text(), "./a,./bc,./d,");
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    ucd(&["char", "--file", "no/such/file"]).assert_fails(2, "cannot read no/such/file");
    ucd(&["char", "--file", "."]).assert_fails(2, "cannot read .");
}
