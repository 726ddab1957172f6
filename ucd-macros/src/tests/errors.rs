//! The macro's compile errors.

/// The lines of the error that `regex!(arguments)` gives.
#[track_caller]
fn error(arguments: &str) -> Vec<String> {
    let input = format!("library; {arguments}").parse().unwrap();
    let error = crate::expand(input).expect_err(arguments);
    error.to_string().lines().map(String::from).collect()
}

/// Checks a phrase of the message, and the two lines under it.
#[track_caller]
fn assert_points(arguments: &str, phrase: &str, excerpt: &str, carets: &str) {
    let lines = error(arguments);
    assert!(lines[0].contains(phrase), "{lines:?}");
    assert_eq!(lines[1..], [format!("  {excerpt}"), format!("  {carets}")]);
}

#[test]
#[rustfmt::skip]
fn a_bad_pattern_has_our_message_and_a_caret() {
    assert_points(r#"r"\d+\p{sc=Greak}""#, "Greek",
        r"\d+\p{sc=Greak}",
        r"         ^^^^^");
    assert_points(r#""a\\d(b""#, "never closed",
        r"a\d(b",
        r"   ^");
    assert_points(r#"r"(a)\k<b>""#, "no group is named `b`",
        r"(a)\k<b>",
        r"   ^^^^^");
    assert_points(r#"r"a(?<""#, "expected a name",
        r"a(?<",
        r"    ^");
    assert_points(r#"java, r"a**""#, "nothing to repeat",
        r"a**",
        r"  ^");
    assert_points(r#"literal, r"/a/i""#, "follows the closing",
        r"/a/i",
        r"   ^");
}

#[test]
fn the_engines_errors_are_compile_errors_too() {
    assert!(error(r#"r"(?:(?:ab){9000}){9000}""#)[0].contains("size limit"));
    assert!(error(r#"r"a(*name{x})""#)[0].contains("needs a hook"));
    assert!(error(r#"r"\p{sc=/(/}""#)[0].contains("never closed"));
}

#[test]
fn the_caret_counts_columns() {
    assert_points("r\"漢字e\u{301}[z-a]\"", "out of order", "漢字e\u{301}[z-a]", "      ^^^");
    assert_points(r#""a\t\u{200D}\0)""#, "closes no", r"a \u{200d}\u{0})", "               ^");
    let (long, shown) = ("a".repeat(500), "a".repeat(40));
    let carets = " ".repeat(41) + "^";
    assert_points(
        &format!(r#""{long}){long}""#),
        "closes no",
        &format!("…{shown}){shown}…"),
        &carets,
    );
}

#[test]
fn a_multi_line_string_shows_the_line_at_fault() {
    assert_points("r\"\n  a  # /#\n  b [z-a] c\n  d\n\"", "out of order", "b [z-a] c", "   ^^^");
    assert_points("r\"\n  a (?-x) b\n\"", "cannot be turned off", "a (?-x) b", "  ^^^^^");
    assert_points("r\"\n  a \\Qb\n c\\E\n\"", "cannot span", r"a \Qb", "  ^^^");
    assert_points("r\"\n  a\n  b\"", "line of its own", "b", " ^");
    assert_points("pcre2, r\"\n  a\n  b)\n\"", "closes no group", "b)", " ^");
    assert!(error("js, r\"\n  a\n\"")[0].contains("js syntax does not support"));
}

#[test]
fn an_escaped_line_end_is_not_dropped_in_silence() {
    assert_points(r#""\n+""#, r#"`r"\n"`"#, r"\n+", "^^");
    for string in [r#""\n""#, r#""\n\n""#, r#""\r\n""#] {
        assert!(error(string)[0].contains(r#"`r"\n"`"#), "{string}");
    }
}

#[test]
fn a_name_that_cannot_be_a_field_is_an_error() {
    for name in ["self", "Self", "super", "crate", "_"] {
        let (pattern, carets) =
            (format!("a(?<{name}>b)"), format!("    {}", "^".repeat(name.len())));
        assert_points(&format!("{pattern:?}"), "reserves it", &pattern, &carets);
    }
    assert_points(r#"js, "(?<a$>b)""#, "`$` (U+0024) cannot appear", "(?<a$>b)", "   ^^");
    assert_points(r#"rust, "(?P<a.b>c)""#, "`.` (U+002E)", "(?P<a.b>c)", "    ^^^");
    assert_points(r#""(?'‿a'b)""#, "cannot start", "(?'‿a'b)", "   ^^");
    assert!(error("\"(?<é>a)(?<e\u{301}>b)\"")[0].contains("same NFC"));
}

#[test]
fn bad_arguments_say_what_is_expected() {
    for (arguments, phrase) in [
        ("", "string literal"),
        ("PATTERN", "`Regex::new`"),
        (r#"concat!("a", "b")"#, "`Regex::new`"),
        (r#"b"a""#, "string literal"),
        (r#""a"i"#, r#"`, "i"`"#),
        (r#"perl, "a""#, "unknown syntax `perl`; the syntaxes are native, literal, pcre2"),
        (r#"js, "a", u"#, "flags as a string"),
        (r#"js, "a", "x""#, "no flag `x`"),
        (r#"static A = "a";"#, "static NAME: Name"),
        (r#"const A: B = "a";"#, "static NAME: Name"),
    ] {
        let lines = error(arguments);
        assert!(lines[0].contains(phrase), "{arguments}: {lines:?}");
    }
}
