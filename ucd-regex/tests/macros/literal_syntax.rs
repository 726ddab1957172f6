//! The `literal` syntax.

use ucd_regex::{CharClass, Error, ErrorKind, Regex, RegexBuilder, Syntax};

fn build(literal: &str, flags: &str) -> Result<Regex, Error> {
    RegexBuilder::new(literal).syntax(Syntax::Literal).flags(flags).build()
}

#[test]
fn a_literal_matches_what_stands_between_its_delimiters() {
    for (literal, text) in [
        ("/a b/", "a b"),
        ("//", ""),
        (r"/a\/b[\/]/", "a/b/"),
        (r"/\ a\ /", " a "),
        (r"/a\\/", r"a\"),
        (r"/\Qa+/", "a+"),
        ("/(?x)a #b/", "a"),
        ("/caf./", "cafe\u{301}"),
        ("/(*CR)./", "\n"),
        ("#/ a/b /#", " a/b "),
        (r"#/\d\/#/#", "1/#"),
        ("##/a/#b/##", "a/#b"),
        (r"#/\p{sc=/^Greek$/}/#", "λ"),
        ("#/\n  a b # c\n  [d - f]\n  /#", "abe"),
        ("#/ \t\r\n a \\\r\n [\\\r] \\\n b\r\n/#", "a\n\n\nb"),
        ("#/\n (?-x:a (?i)b) \\Q c\\E [\\Q \\E] (?^x) d (?^: e)\n/#", "a B c d e"),
        ("#/\n (*CR) # a line feed is then no line end\n (*UTF) .\n/#", "\n"),
        ("#/\n/#", ""),
    ] {
        let regex = build(literal, "").unwrap_or_else(|error| panic!("{literal}: {error}"));
        assert_eq!(regex.is_full_match(text), Ok(true), "{literal:?} on {text:?}");
        assert_eq!(regex.as_str(), literal);
    }
    assert_eq!(build("#/\n [a b]\n/#", "").unwrap().is_match(" "), Ok(false));
}

#[test]
fn an_error_counts_in_the_delimited_text() {
    for (literal, span, phrase) in [
        ("", 0..0, "starts with `/`"),
        ("é/", 0..2, "starts with `/`"),
        ("##a", 0..3, "starts with `/`"),
        ("/", 0..1, "add `/`"),
        (r"/a\/", 0..1, "add `/`"),
        ("##/a/#", 0..3, "add `/##`"),
        ("/a/b/", 3..5, r"`\/`"),
        ("#/a/##", 5..6, "follows the closing `/#`"),
        ("/ a/", 1..2, "space or a tab"),
        ("/a\t/", 2..3, "space or a tab"),
        (r"/a\\ /", 4..5, "space or a tab"),
        ("/\na\n/", 1..2, "one line"),
        ("#/a\rb\n/#", 3..4, "one line"),
        ("#/\na/#", 4..6, "line of its own"),
        ("#/\n(?i-x)\n/#", 3..9, "cannot be turned off"),
        ("#/\n((?^))\n/#", 4..8, "cannot be turned off"),
        ("#/\n(?-x:a\nb)\n/#", 3..9, "cannot span"),
        ("#/\n(?^:a\\\nb)\n/#", 3..9, "cannot span"),
        ("#/\n\\Qa\nb\\E\n/#", 3..6, "cannot span"),
        ("#/\n[\\Qa\nb\\E]\n/#", 4..7, "cannot span"),
        ("#/\n\\Qa\n/#", 3..6, "cannot span"),
        ("#/\na (*CR)\n/#", 5..10, "very start"),
        ("##/a(b/##", 4..5, "never closed"),
        (r"/(a)\2/", 4..6, "no group 2"),
        (r"#/\p{sc=Greak}/#", 8..13, "Greek"),
        (r"#/\p{sc=/(/}/#", 9..10, "never closed"),
    ] {
        let error = build(literal, "").expect_err(literal);
        assert_eq!(error.span(), span, "{literal:?}: {error}");
        assert!(error.message().contains(phrase), "{literal:?}: {error}");
    }
    assert_eq!(build(r"#/a\i/#", "").unwrap().warnings()[0].span(), 3..5);
}

#[test]
fn its_flags_are_the_native_ones() {
    assert_eq!(build("/^e/", "iu-w").unwrap().is_match("E\u{301}"), Ok(true));
    assert_eq!(build("#/\n a b\n/#", "i").unwrap().is_match("AB"), Ok(true));
    for (literal, flags) in [("/a/", "g"), ("#/\n a\n/#", "-x")] {
        assert_eq!(build(literal, flags).unwrap_err().kind(), ErrorKind::Flag);
    }
}

#[test]
fn a_class_can_be_a_literal() {
    let class = |text| CharClass::with_syntax(text, Syntax::Literal, "");
    let hex = class("#/\n  [ \\p{AHex} -- [g-z a-f] ]\n/#").unwrap();
    assert_eq!(hex.as_set().count(), 16);
    assert_eq!(hex.properties().next().unwrap().0, 7..15);
    assert_eq!(class("/[a][b]/").unwrap_err().span(), 4..7);
}
