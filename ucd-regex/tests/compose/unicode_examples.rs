//! The worked examples of the builder, and of the options that it sets on existing patterns.

use ucd_regex::Level;
use ucd_regex::compose::{Anchor, Class, Greed, Part};
use ucd_tables::AsciiOnly;

use crate::{accepts, finds, regex};

const CAFE: &str = "Cafe\u{301}";
const FAMILY: &str = "👨\u{200D}👨\u{200D}👧\u{200D}👦";

#[test]
fn case_insensitivity() {
    accepts("banana".case_insensitive(true), &["banana", "BaNaNa"], &["banan"]);
    accepts(regex("banana").case_insensitive(true), &["banana", "BaNaNa"], &["banan"]);
    let banana = ("ba", "na".case_insensitive(false), "na").case_insensitive(true);
    accepts(&banana, &["banana", "BAnaNA"], &["BANANA"]);
    assert_eq!(banana.build().unwrap().as_str(), "(?i)ba(?-i:na)na");
    accepts("CAFÉ", &[], &["Café"]);
    accepts("cAfÉ".case_insensitive(true), &["Café", CAFE], &[]);
}

#[test]
fn single_line_mode() {
    let text = "<<This string\nuses double-angle-brackets\nto group text.>>";
    for quoted in
        [("<<", Class::ANY.one_or_more(), ">>").into_pattern(), regex("<<.+>>").into_pattern()]
    {
        finds(&quoted, text, &[]);
        finds(quoted.dot_matches_new_line(true), text, &[text]);
    }
}

#[test]
fn multi_line_mode_reaches_only_written_anchors() {
    let text = "abc\ndef\nghi";
    finds((Anchor::TextStart, "def"), text, &[]);
    finds((Anchor::TextStart, "def").multi_line(true), text, &[]);
    finds((Anchor::LineStart, "def"), text, &["def"]);
    finds((Anchor::LineStart, "def", Anchor::LineEnd).multi_line(false), text, &["def"]);
    finds(regex("^def$"), text, &[]);
    finds(regex("^def$").multi_line(true), text, &["def"]);
}

#[test]
fn ascii_only_classes() {
    let rows = [
        (Class::DIGIT, AsciiOnly::DIGIT, "9", "९"),
        (Class::HEX_DIGIT, AsciiOnly::DIGIT, "f", "ｆ"),
        (Class::WHITESPACE, AsciiOnly::SPACE, "\r\n", "\u{A0}"),
        (Class::HORIZONTAL_WHITESPACE, AsciiOnly::SPACE, "\t", "\u{3000}"),
        (Class::VERTICAL_WHITESPACE, AsciiOnly::SPACE, "\u{B}", "\u{85}"),
        (Class::NEWLINE, AsciiOnly::SPACE, "\r\n", "\u{2028}"),
        (Class::WORD, AsciiOnly::WORD, "_", "é"),
    ];
    for (class, option, ascii, other) in rows {
        accepts(&class, &[ascii, other], &[]);
        accepts((&class).ascii_only(option, true), &[ascii], &[other]);
        accepts((&class).ascii_only(AsciiOnly::POSIX, true), &[ascii], &[other]);
        accepts(class.ascii_only(option, false).ascii_only(option, true), &[ascii, other], &[]);
    }
    let both = (Class::DIGIT, Class::WORD).ascii_only(AsciiOnly::DIGIT, true);
    accepts(&both, &["9é"], &["९e"]);
    accepts(both.ascii_only(AsciiOnly::WORD, true), &["9e"], &["९e", "9é"]);
}

#[test]
fn word_boundaries() {
    let text = "Don't look down!";
    let word = ('D', Class::WHITESPACE.complement().one_or_more().lazy(), Anchor::WordBoundary);
    finds(&word, text, &["Don't"]);
    finds(word.default_word_boundaries(false), text, &["Don"]);
    finds(regex(r"D\S+?\b").default_word_boundaries(false), text, &["Don"]);
    let simple = ("caf", Anchor::WordBoundary).default_word_boundaries(false);
    finds(&simple, "café", &[]);
    finds(simple.ascii_only(AsciiOnly::WORD, true), "café", &["caf"]);
}

#[test]
fn levels() {
    let at_scalars = |pattern| regex(pattern).level(Level::Scalar);
    finds(at_scalars(r"e[\u{300}-\u{314}]"), CAFE, &["e\u{301}"]);
    finds(at_scalars(r"e\p{Nonspacing Mark}"), CAFE, &["e\u{301}"]);
    finds(at_scalars("Café"), CAFE, &[]);
    finds(at_scalars(r"Cafe\u{301}"), CAFE, &[CAFE]);
    accepts(regex("^q..$"), &["qué", "que\u{301}"], &[]);
    accepts(at_scalars("^q..$"), &["qué"], &["que\u{301}"]);

    let family = format!("{FAMILY} is a family");
    finds((Anchor::TextStart, Class::ANY), &family, &[FAMILY]);
    finds(at_scalars("^."), &family, &["👨"]);
    finds((Anchor::TextStart, Class::ANY_SCALAR, Class::WHITESPACE), &family, &[]);
    finds(
        (Anchor::TextStart, Class::ANY_CLUSTER, Class::WHITESPACE),
        &family,
        &[&format!("{FAMILY} ")],
    );

    let marks = (Class::ANY.capture(), ',').level(Level::Scalar).build().unwrap();
    let found = marks.captures_iter("\u{300},\u{301},\u{302},...").map(|found| found.unwrap().1);
    assert_eq!(Vec::from_iter(found), ["\u{300}", "\u{301}", "\u{302}"]);
}

#[test]
fn default_greed() {
    let text = "<token>A value.</token>";
    let tag = |inside: ucd_regex::compose::Pattern| ('<', inside, '>').into_pattern();
    let any = Class::ANY.one_or_more();
    finds(tag(any.clone()), text, &[text]);
    finds(tag(any.clone().lazy()), text, &["<token>", "</token>"]);
    finds(tag(any.clone()).default_greed(Greed::Lazy), text, &["<token>", "</token>"]);
    finds(tag(any.clone()).default_greed(Greed::Possessive), text, &[]);
    finds(tag(any.clone().greedy()).default_greed(Greed::Lazy), text, &[text]);
    finds(tag(any.greedy()).default_greed(Greed::Possessive), text, &[text]);
    finds(regex("<.+>").default_greed(Greed::Lazy), text, &["<token>", "</token>"]);
    finds(regex("<.+?>").default_greed(Greed::Lazy), text, &["<token>", "</token>"]);
    finds(regex("<.+>").default_greed(Greed::Possessive), text, &[]);
    finds(regex("(?U)<.+?>").default_greed(Greed::Possessive), text, &[text]);
}

#[test]
fn classes_in_a_sequence() {
    let word =
        (Class::WORD.one_or_more(), Class::WHITESPACE.optional(), Class::DIGIT.repeated(..=3));
    finds(&word, "room 1234", &["room 123", "4"]);
    assert_eq!(word.build().unwrap().as_str(), r"\w+\s?\d{0,3}");
    let number = (Class::DIGIT.one_or_more(), ":");
    finds(&number, "12: ९: x:", &["12:", "९:"]);
    assert_eq!(number.build().unwrap().as_str(), r"\d+:");
}

#[test]
fn an_octodecimal_number() {
    let digit = Class::DIGIT.union('a'..='h').case_insensitive(true);
    let number = digit.one_or_more().capture().map(|text| i64::from_str_radix(text, 18).ok());
    let number = number.build().unwrap();
    let first = |text| number.captures(text).unwrap().map(|(whole, value)| (whole.as_str(), value));
    assert_eq!(first("= 1Hi"), Some(("1H", Some(18 + 17))));
    assert_eq!(first("९"), Some(("९", None)));
    assert_eq!(first("xyz"), None);
}
