//! The spellings that each engine's manual calls for. `cargo xtask conformance --engines` runs the
//! engines themselves.

use ucd_tables::{CharSet, EmojiSet};

use super::{Dialect, ExportErrorKind};
use crate::{CharClass, Regex};

fn strings<S: AsRef<str>>(members: impl IntoIterator<Item = S>) -> CharSet {
    let mut set = CharSet::new();
    members.into_iter().for_each(|member| {
        set.insert_str(member.as_ref());
    });
    set
}

#[track_caller]
fn check(class: &str, dialect: Dialect, expected: &str) {
    assert_eq!(CharClass::new(class).unwrap().export(dialect).unwrap(), expected);
}

#[test]
fn each_dialect_has_its_own_escapes() {
    let class = r"[a\xE9\u{3B1}\u{1F600}]";
    check(class, Dialect::Js, r"[a\xE9\u03B1\u{1F600}]");
    check(class, Dialect::JsEs5, r"(?:[a\xE9\u03B1]|\uD83D\uDE00)");
    check(class, Dialect::Java, r"[a\xE9\u03B1\x{1F600}]");
    check(class, Dialect::Pcre2, r"[a\xE9\x{3B1}\x{1F600}]");
    check(class, Dialect::Python, r"[a\xE9\u03B1\U0001F600]");
    check(class, Dialect::Rust, r"[a\xE9\u03B1\x{1F600}]");
    check(class, Dialect::Portable, "[aéα😀]");
}

#[test]
fn each_further_dialect_has_its_own_escapes() {
    let class = r"[@a\xE9\u{3B1}\u{1F600}]";
    check(class, Dialect::Native, r"(?u:[@a\xE9\u03B1\u{1F600}])");
    check(class, Dialect::Perl, r"[\@a\xE9\x{3B1}\x{1F600}]");
    check(class, Dialect::Ruby, r"[@a\u00E9\u03B1\u{1F600}]");
    check(class, Dialect::Dotnet, r"(?:[@a\xE9\u03B1]|\uD83D\uDE00)");
    check(class, Dialect::Cpp, r"[@a\xE9α😀]");
    check(class, Dialect::Posix, "[@aéα😀]");
    check(class, Dialect::Xsd, "[@aéα😀]");
}

#[test]
fn posix_brackets_have_no_escapes_and_no_ranges_past_ascii() {
    check(r"[\t\n ]", Dialect::Posix, "[\t\n ]");
    check(r"[\-\\\]\^a-e]", Dialect::Posix, r"[]\a-e^-]");
    check(r"[\^\-]", Dialect::Posix, "[-^]");
    check(r"[^α-δ\x00]", Dialect::Posix, "[^αβγδ]");
    let half: CharSet = ['\u{80}'..='\u{7FFFF}'].into_iter().collect();
    assert_eq!(Dialect::Posix.export(&half).unwrap_err().kind(), ExportErrorKind::TooLarge);
}

#[test]
fn xsd_drops_what_xml_cannot_hold() {
    check(r"[\x00-\x1F$\x{FFFE}]", Dialect::Xsd, r"[\t\n\r$]");
    check(r"[\x00]", Dialect::Xsd, r"[^\s\S]");
}

#[test]
fn metacharacters_quotes_and_controls_stay_literal() {
    let class = r#"[\x01\n "\&\-/\]`]"#;
    check(class, Dialect::Js, r"[\x01\n\x20\x22\x26\-\x2F\]\x60]");
    check(class, Dialect::Portable, "[\u{1}\\n \"\\&\\-\\/\\]`]");
    check(r"[\q{a-.}]", Dialect::Js, r"(?:a-\.)");
}

#[test]
fn negates_where_that_is_shorter() {
    check("[^a]", Dialect::Pcre2, "[^a]");
    check(r"\p{ASCII}", Dialect::Java, r"[\x00-\x7F]");
    check(r"\p{ASCII}", Dialect::Portable, "[^\u{80}-\u{10FFFF}]");
}

#[test]
fn surrogates_are_kept_where_text_can_hold_them() {
    check(r"\p{Cs}", Dialect::Js, r"[\u{D800}-\u{DFFF}]");
    check(r"\p{Cs}", Dialect::Python, r"[\uD800-\uDFFF]");
    check(r"\p{Cs}", Dialect::Rust, r"[^\x00-\x{10FFFF}]");
    check(r"[\u{D7FE}\u{D7FF}\u{E000}]", Dialect::Pcre2, r"[\x{D7FE}-\x{E000}]");
    check(
        "[^a]",
        Dialect::JsEs5,
        r"(?:[^a\uD800-\uDBFF]|[\uD800-\uDBFF][\uDC00-\uDFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF]))",
    );
}

#[test]
fn strings_share_prefixes_and_endings() {
    let export = |members: &[&str], dialect: Dialect| dialect.export(&strings(members)).unwrap();
    assert_eq!(export(&["ab", "abc", "xb", "xbc", "a"], Dialect::Js), "(?:[ax]bc?|a)");
    assert_eq!(export(&["abcd", "abef", "ab"], Dialect::Portable), "(ab(cd|ef)?)");
    assert_eq!(export(&["", "a"], Dialect::Js), "(?:a?)");
    assert_eq!(export(&[""], Dialect::Js), "(?:)");
    assert_eq!(export(&[""], Dialect::Portable), "(a{0})");
}

#[test]
fn caseless_strings_are_spelt_in_every_case() {
    check(r"(?i)[\q{AB|as}]", Dialect::Python, r"(?:[Aa][BSbs\u017F])");
    check(r"(?i)[\q{\u{10400}1}]", Dialect::JsEs5, r"(?:\uD801[\uDC00\uDC28]1)");
}

#[test]
fn all_emoji_fit_pcre2_and_no_table() {
    let emoji = CharSet::from(EmojiSet::RgiEmoji.class());
    assert!(Dialect::Pcre2.export(&emoji).unwrap().len() < 16_000);
    for table in [Dialect::RustTable, Dialect::CTable] {
        assert_eq!(table.export(&emoji).unwrap_err().kind(), ExportErrorKind::Strings);
    }
}

#[test]
fn long_strings_and_chains_of_prefixes_nest_no_deeper() {
    let long = "a".repeat(100_000);
    assert_eq!(Dialect::Js.export(&strings([&long])).unwrap(), format!("(?:{long})"));
    let chain = Dialect::Js.export(&strings((2..1000).map(|length| &long[..length]))).unwrap();
    assert_eq!(chain.matches('(').count(), 25);
}

#[test]
fn random_sets_match_their_longest_member() {
    let mut random = fastrand::Rng::with_seed(5);
    let mut text = |longest| -> String {
        let length = random.usize(0..=longest);
        (0..length).filter_map(|_| random.choice(['a', 'b', '-', '😀'])).collect()
    };
    for size in 0..200 {
        let members: Vec<String> = (0..size % 25).map(|_| text(4)).collect();
        let pattern = Dialect::Pcre2.export(&strings(&members)).unwrap();
        let regex = Regex::new(&format!("(?u)^{pattern}")).unwrap();
        for _ in 0..50 {
            let text = text(5);
            let prefixes = members.iter().filter(|member| text.starts_with(member.as_str()));
            let found = regex.find(&text).unwrap().map(|found| found.end());
            assert_eq!(found, prefixes.map(String::len).max(), "{pattern} on {text}");
        }
    }
}

#[test]
fn every_name_parses_back() {
    for &dialect in Dialect::ALL {
        assert_eq!(dialect.name().parse(), Ok(dialect));
    }
}
