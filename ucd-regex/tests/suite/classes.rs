//! The grammar of classes, and their meaning at each level.

use ucd_regex::{CharClass, ErrorKind};

use crate::{accepts, finds, refuses, same, set};

#[test]
fn operators_share_one_level_and_negation_comes_last() {
    same("[ab&&b~~cd]", "[bcd]");
    same("[a-e--b&&a-c]", "[ac]");
    same("[a~~a~~a]", "[a]");
    same("[^a-c--b]", "[^ac]");
    same("[a-z-[b-y]]", "[az]");
    for class in ["[&&a]", "[a&&]", "[a--]", "[a~~&&b]", "[^--a]"] {
        assert_eq!(CharClass::new(class).expect_err(class).kind(), ErrorKind::Syntax);
    }
}

#[test]
fn punctuation_that_cannot_be_syntax_is_literal() {
    same("[]-a]", r"[\x5D-\x61]");
    same("[^]]", r"[^\x5D]");
    same("[a-]", r"[a\x2D]");
    same(r"[\d-x]", r"[x\x2D\d]");
    same(r"[a-\d]", r"[a\x2D\d]");
    same("[a&b~c^:.]", r"[abc\x26\x7E\x5E\x3A\x2E]");
    same(r"[a\Q-\Ez]", r"[az\x2D]");
    same(r"[\Qa\E-\Qc\E]", "[abc]");
    same("(?x)[ a - c # comment ]\n d ]", "[a-d]");
}

#[test]
fn ascii_options_reach_only_the_posix_spellings() {
    for class in [r"(?D)\d", r"(?D)\p{Digit}", "(?D)[:digit:]", r"(?P)\d"] {
        same(class, "[0-9]");
    }
    same(r"(?DP)\p{Nd}", r"\p{Nd}");
    same(r"(?D)\w", r"\w");
    same(r"(?W)\W", "[^0-9A-Za-z_]");
    same(r"(?S)[\h\v]", r"[ \t-\r]");
    same("(?Pi)[:lower:]", "[A-Za-z]");
    accepts(r"(?Wi)\w", &["k", "K"], &["\u{212A}", "ſ", "k\u{301}"]);
    accepts(r"(?W)\W", &["\u{212A}", "k\u{301}"], &["k"]);
    accepts(r"(?S)\s", &[" ", "\r\n"], &["\u{A0}", " \u{301}"]);
    accepts(r"(?S)\R", &["\n", "\r\n"], &["\u{85}", "\u{2028}"]);
    accepts(r"\p{ASCII}", &["K", ";", "`"], &["\u{212A}", "\u{37E}", "\u{1FEF}", "e\u{301}"]);
}

#[test]
fn a_class_sees_the_composed_form_of_a_cluster() {
    accepts("[à-ÿ]", &["é", "e\u{301}"], &["e", "é\u{305}"]);
    accepts("[a-z]", &["e"], &["é", "e\u{301}", "q\u{301}"]);
    accepts("[A-Z]", &["\u{212A}"], &[]);
    accepts("(?i)[0-9]", &["1"], &["①"]);
    accepts("[가-힣]", &["\u{1100}\u{1161}\u{11A8}"], &["\u{1100}"]);
    accepts(r"\p{inLatin1Supplement}", &["e\u{301}", "e\u{301}\u{305}"], &["e\u{305}"]);
    accepts(r"\p{NFC_QC=No}", &[], &["\u{212A}"]);
    accepts(r"(?u)\p{NFC_QC=No}", &["\u{212A}"], &[]);
}

#[test]
fn operators_combine_the_tests_of_their_operands() {
    let overlined = "5\u{305}";
    for class in ["[:alnum:]", r"\D", r"[\w--\d]", r"[\p{N}~~\d]", "[^0-9]", r"[\d\w]"] {
        accepts(class, &[overlined], &[]);
    }
    for class in [r"\d", "[:xdigit:]", r"\p{nt=De}", r"[\w&&\d]", r"[^\D]", "[5]"] {
        accepts(class, &["5"], &[overlined]);
    }
}

#[test]
fn adjacent_literals_fuse_at_cluster_level() {
    accepts(r"[e\u{301}x]", &["é", "e\u{301}", "x"], &["e", "\u{301}"]);
    accepts(r"(?x)[e \u{301}]", &["é"], &["e"]);
    accepts(r"[[e]\u{301}]", &["e", "\u{301}"], &["é"]);
    accepts(r"(?u)[e\u{301}]", &["e", "\u{301}"], &["é", "e\u{301}"]);
    accepts("[^🇫🇷q\u{301}]", &["🇩🇪", "q"], &["🇫🇷", "q\u{301}"]);
    accepts(r"[\r\n]", &["\r", "\n", "\r\n"], &[]);
    finds(r"[^\r\n]+", "a\rb\nc\r\nd", &["a", "b", "c", "d"]);
}

#[test]
fn an_end_of_a_range_must_be_one_stable_scalar() {
    refuses(r"[\u{2126}-\u{2130}]", ErrorKind::Syntax, r"\u{2126}-\u{2130}", "(?u)");
    refuses("[a-e\u{301}]", ErrorKind::Syntax, "a-e\u{301}", "(?u)");
    refuses("[a\u{300}-ő]", ErrorKind::Syntax, "\u{300}-ő", "(?u)");
    accepts("[a\u{300}-я]", &["a", "\u{300}", "я"], &["à"]);
    assert_eq!(set(r"[\u{2000}-\u{200A}]").count(), 11);
    accepts(r"(?u)[\u{2000}-\u{200A}]", &["\u{2001}"], &[]);
}

#[test]
fn caseless_clusters_compare_after_decomposing() {
    accepts("(?i)[ǰ]", &["J\u{30C}", "j\u{30C}"], &["j"]);
    accepts("(?i)[ǯ-Ǳ]", &["J\u{30C}"], &[]);
    accepts("(?i)İ", &["i\u{307}", "I\u{307}"], &["i", "I"]);
    accepts("(?iu)İ", &["İ"], &["i\u{307}"]);
    accepts("(?i)ᾳ", &["ᾼ", "Α\u{345}"], &["αι"]);
    accepts("(?i)[^Q\u{301}]", &["q"], &["q\u{301}"]);
    accepts("(?i)ß", &["ẞ"], &["ss"]);
}

#[test]
fn strings_match_longest_first_at_both_levels() {
    for level in ["(?X)", "(?u)"] {
        finds(
            &format!(r"{level}[a\q{{ab|abcdefghi|abc|abcdefgh}}]"),
            "abcdefghi abcd ab a",
            &["abcdefghi", "abc", "ab", "a"],
        );
        accepts(&format!(r"{level}[\q{{ab|abc}}]cd"), &["abcd", "abccd"], &["acd"]);
        accepts(&format!(r"{level}[\q{{ab|cd|}}--\q{{cd}}]"), &["ab", ""], &["cd"]);
        accepts(
            &format!(r"{level}[\q{{ab|cd}}&&\q{{cd|ef}}~~\q{{gh}}]"),
            &["cd", "gh"],
            &["ab", "ef"],
        );
        accepts(&format!(r"{level}(?i)[\q{{Ch|ll}}--\q{{LL}}]"), &["cH"], &["ll"]);
        accepts(&format!(r"{level}[\N{{KEYCAP DIGIT ONE}}]"), &["1\u{FE0F}\u{20E3}"], &["1"]);
        accepts(
            &format!(r"{level}[\p{{RGI_Emoji}}--\q{{🇫🇷|😀}}]"),
            &["🇩🇪", "👍🏽", "😁"],
            &["🇫🇷", "😀", "1"],
        );
    }
    accepts(r"[\q{né}]", &["ne\u{301}"], &["ne"]);
    finds(r"[\q{ne}]", "ne\u{301}", &[]);
}

#[test]
fn a_class_that_may_hold_strings_cannot_be_negated() {
    for class in [
        r"[^\q{ab}]",
        r"[^[a\p{RGI_Emoji}]]",
        r"[^\N{KEYCAP DIGIT ONE}]",
        r"\P{RGI_Emoji}",
        "[:^Basic_Emoji:]",
        r"[^\q{}]",
    ] {
        assert!(CharClass::new(class).expect_err(class).to_string().contains("negat"), "{class}");
    }
    same(r"[^\q{a|b}]", "[^ab]");
    same(r"[^\q{ab|c}&&a-z]", "[^c]");
}

#[test]
fn wildcards_search_the_values_of_any_property() {
    same(r"\p{name=/SMILING.*CAT/}", r"[\u{1F63A}\u{1F63B}]");
    same(r"[[:na=/^HANGUL SYLLABLE GA.?$/:]&&\u{AC00}-\u{AC03}]", r"[\u{AC00}\u{AC01}]");
    same(r"\p{na=/(?i)^line feed$/}", r"\n");
    same(r"\p{Name_Alias=/^NBSP$/}", r"\xA0");
    same(r"\p{sc=/^(Hira|Katakana)$/}", r"[\p{sc=Hira}\p{sc=Kana}]");
    same(r"\p{scx!=/^Gre/}", r"\P{Greek}");
    same(r"\p{nv=/^1\/3$/}", r"\p{nv=1/3}");
    same(r"\p{uc=/^FF[IL]$/}", "[ﬃﬄ]");
    finds(r"\p{name=/SMILING.*CAT/}+", "a😺😻😾", &["😺😻"]);
    refuses(r"x\p{na=/a(b/}", ErrorKind::Syntax, "(", "never closed");
    refuses(r"\p{na=/a}", ErrorKind::Syntax, r"\p{na=/a}", "ends with");
    refuses(r"\p{na=/\p{na=\/a\/}/}", ErrorKind::Property, r"\/a\/", "");
}

#[test]
fn a_char_class_is_exactly_one_class() {
    same("(?i:(?x) [a] )", "[aA]");
    same("(?s).", r"\p{Any}");
    same(".", r"\V");
    same(r"\N{SPACE}", "[ ]");
    for text in ["", "(?i)", "ab", "[a][b]", "[a]|[b]", "([a])", r"\b", r"\R", r"\w+"] {
        assert_eq!(CharClass::new(text).expect_err(text).kind(), ErrorKind::NotAClass, "{text}");
    }
    assert_eq!(CharClass::new("(?b)[a]").unwrap_err().kind(), ErrorKind::Unsupported);
    let stored = CharClass::new(r"(?ui)[é\q{ch}]").unwrap();
    assert_eq!(
        ["É", "e\u{301}", "CH"].map(|text| stored.matches_cluster(text).unwrap()),
        [true, false, true]
    );
    let composed = CharClass::new(r"[\w\q{a b}]").unwrap();
    assert_eq!(
        ["e\u{301}", "ab", "a b", ""].map(|text| composed.matches_cluster(text).unwrap()),
        [true, false, true, false]
    );
}
