//! What `ucd match` and `ucd replace` say when they find nothing.

use crate::run::{piped, ucd};

#[test]
fn a_text_that_names_a_file_is_pointed_out() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let path = file.path().to_str().unwrap();
    ucd(&["match", "no such text", path]).assert_fails(1, &format!("`--file {path}`"));
    assert!(ucd(&["replace", "no such text", "", path]).errors.contains("`--file "));
    assert_eq!(ucd(&["match", "^.", path]).errors, "");
}

#[test]
fn a_pattern_file_with_stray_blanks_or_nothing_is_pointed_out() {
    let search = |pattern| piped(&["match", "--pattern-file=-", "a"], pattern);
    search("a\n\n").assert_fails(1, "ends in whitespace");
    search("a \r\n").assert_fails(1, "ends in whitespace");
    assert!(search("").errors.contains("is empty"));
}

#[test]
fn a_match_under_other_defaults_comes_with_its_reasons() {
    const REASONS: [&str; 4] = ["word boundary", "CR LF", "a mark", "the cluster"];
    for (pattern, text, expected) in [
        (r"\bself\b", "self.name", &["word boundary"][..]),
        (r"(?u)\bcan\b", "can't\r\n", &["word boundary"]),
        (r"\n.", "e\u{301}\r\nb", &["CR LF"]),
        (r"a(?=\r)", "a\r\n", &["CR LF"]),
        ("cafe", "\r\ncafe\u{301}\r\n", &["a mark"]),
        (r"\r", "a\r\nb\r\n", &["CR LF"]),
        (r"\p{Mn}", "e\u{301}", &["a mark"]),
        ("🇳", "🇳🇴", &["the cluster"]),
        (r"\bname\r", "self.name\r\n", &["word boundary", "CR LF"]),
        ("absent", "self.name\r\n", &[]),
    ] {
        let run = piped(&["match", pattern], text);
        run.assert_fails(1, "");
        let given = Vec::from_iter(REASONS.into_iter().filter(|it| run.errors.contains(it)));
        assert_eq!(given, expected, "{pattern}");
        assert_eq!(run.errors.contains("(?u-w)"), !expected.is_empty(), "{pattern}");
        let replaced = piped(&["replace", pattern, "x"], text);
        assert_eq!((replaced.status, &*replaced.out, replaced.errors), (0, text, run.errors));
    }
    piped(&["match", "--lines", r"^self\b"], "a\nself.name\n").assert_fails(1, "word boundary");
    let replaced = piped(&["replace", "--lines", r"^self\b", "this"], "a\nself.name\n");
    assert!(replaced.errors.contains("word boundary"), "{replaced:?}");
}

#[test]
fn a_line_end_that_was_never_searched_is_pointed_out() {
    for (syntax, pattern, text, is_noted) in [
        ("native", r"\r", "a\r\nb\r\n", true),
        ("native", r",\r?\n", "a\nb,\n", true),
        ("pcre2", r"\r\n", "a\r\n", true),
        ("native", r"\r", "a\nb\n", false),
        ("native", r"\s+$", "a\nb\n", false),
    ] {
        for verb in [&["match", pattern][..], &["replace", pattern, ""]] {
            let run = piped(&[verb, &["--lines", "--syntax", syntax]].concat(), text);
            assert_eq!(run.errors.contains("without its line end"), is_noted, "{verb:?}: {run:?}");
        }
    }
}

#[test]
fn the_no_match_is_bounded_and_keeps_the_status() {
    let marked = format!("{}\u{301}", "a".repeat(50));
    // At scalar level the first never ends, and the second matches where the sample is cut.
    for (pattern, text) in [
        (r"^(?=.{51})(a|aa|a)+\1\d", marked),
        (r"a$", format!("{}b", "a".repeat(2 << 20))),
        (r"a(?!.*b)", format!("{}b", "a".repeat(10) + &"c".repeat(2 << 20))),
    ] {
        let run = piped(&["match", pattern], text);
        assert_eq!((run.status, run.errors.as_str()), (1, ""), "{pattern}");
    }
}
