//! `ucd convert`.

use serde_json::json;

use crate::run::{piped, ucd};

#[test]
fn each_form_converts_as_unicode_says() {
    // The first four are the example of UAX #15, figure 6.
    for (form, text, expected) in [
        ("nfc", "\u{17F}\u{323}\u{307}", "\u{1E9B}\u{323}"),
        ("nfd", "\u{1E9B}\u{323}", "\u{17F}\u{323}\u{307}"),
        ("nfkc", "\u{1E9B}\u{323}", "\u{1E69}"),
        ("NFKD", "\u{1E9B}\u{323}", "s\u{323}\u{307}"),
        ("nfkc-casefold", "Ｓtra\u{AD}ße", "strasse"),
        ("NFKC_Casefold", "Ⅻ", "xii"),
        ("lower", "ΟΔΥΣΣΕΥΣ", "οδυσσευς"),
        ("upper", "ﬁne straße", "FINE STRASSE"),
        ("title", "ǆungla CAN'T", "ǅungla Can't"),
        ("fold", "Maße ς", "masse σ"),
    ] {
        assert_eq!(ucd(&["convert", "--to", form, text]).text(), expected, "{form}");
        let answer = ucd(&["convert", text, "--json", "--to", form]).object();
        assert_eq!(answer, json!({ "text": expected }), "{form}");
    }
}

#[test]
fn a_skeleton_is_given_or_its_file_is_named() {
    let run = ucd(&["convert", "--to", "skeleton", "p\u{430}y\u{200D}pa1"]);
    ucd_generated::if_confusables! {{
        assert_eq!(run.text(), "paypal");
    } else {
        run.assert_fails(2, "confusables.txt");
    }}
}

#[test]
fn a_pipe_gets_every_byte_but_the_byte_order_mark() {
    let convert = |form, input: &[u8]| piped(&["convert", "--to", form], input).text();
    assert_eq!(convert("upper", b"\xEF\xBB\xBFa\r\n\n\x1B\0b"), "A\r\n\n\x1B\0B");
    assert_eq!(convert("nfd", b"\xFF\xFE\xE9\0\n\0"), "e\u{301}\n");
    assert_eq!(convert("lower", "ΑΣ\nΣΑ\nΣ".as_bytes()), "ας\nσα\nσ");
    assert_eq!(convert("nfc", b""), "");
    let escaped = piped(&["convert", "--to", "nfc", "--json"], "a\n\u{202E}\"").text();
    assert_eq!(escaped.to_lowercase(), "{\"text\":\"a\\n\\u202e\\\"\"}\n");
}

#[test]
fn bad_usage_and_bad_bytes_are_rejected_before_any_output() {
    ucd(&["convert", "a"]).assert_fails(2, "--to");
    ucd(&["convert", "--to", "nfx", "a"]).assert_fails(2, "nfkc-casefold");
    piped(&["convert", "--to", "nfc"], b"tea\ncaf\xE9").assert_fails(2, "--encoding");
    assert_eq!(piped(&["convert", "--to", "upper", "-e", "latin1"], b"caf\xE9").text(), "CAFÉ");
}
