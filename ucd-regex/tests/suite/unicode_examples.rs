//! The worked examples of the two levels, the options and the built-in classes.

use ucd_regex::{Level, RegexBuilder};
use ucd_tables::{BuiltinClass, Flavor};

use crate::{accepts, captures, finds, regex, same, set};

const CAFE: &str = "Cafe\u{301}";
const FAMILY: &str = "👨\u{200D}👨\u{200D}👧\u{200D}👦";

#[test]
fn a_decomposed_letter_is_one_character() {
    for pattern in [
        "Café",
        "^Caf.",
        r"^Caf\X",
        r"(?u)^Caf\X",
        ".+é",
        r".+e\u{301}",
        r"\w+é",
        "^.{4}$",
        ".+é$",
        "C...",
        r"(?u)Cafe\u{301}",
    ] {
        finds(pattern, CAFE, &[CAFE]);
    }
    for pattern in
        [r"Caf.\u{301}", r"Caf\w\u{301}", r".+\u{301}", "(?u)Café", "(?u)^.{4}$", "(?u).+é$"]
    {
        finds(pattern, CAFE, &[]);
    }
    finds("(?u)^Caf.", CAFE, &["Cafe"]);
    finds(r"(?u)e[\u{300}-\u{314}]", CAFE, &["e\u{301}"]);
    finds(r"(?u)e\p{Nonspacing Mark}", CAFE, &["e\u{301}"]);
    accepts("^q..$", &["qué", "que\u{301}"], &[]);
    accepts("(?u)^q..$", &["qué"], &["que\u{301}"]);
}

#[test]
fn case_insensitivity() {
    accepts("(?i)banana", &["BaNaNa"], &[]);
    accepts("(?i)ba(?-i:na)na", &["banana", "BAnaNA"], &["BANANA"]);
    accepts("CAFÉ", &[], &["Café"]);
    accepts("(?i)CAFÉ", &["Café", CAFE], &[]);
    accepts("(?i)cAfÉ", &["Café", CAFE], &[]);
}

#[test]
fn single_line_and_multi_line_modes() {
    let quoted = "<<This string\nuses double-angle-brackets\nto group text.>>";
    finds("<<.+>>", quoted, &[]);
    finds("(?s)<<.+>>", quoted, &[quoted]);
    finds(r"(?s:<<\N+>>)", quoted, &[]);
    for (pattern, wanted) in [
        ("^abc", &["abc"][..]),
        ("^abc$", &[]),
        ("(?m)^abc$", &["abc"]),
        ("^def", &[]),
        ("(?m)^def$", &["def"]),
        (r"(?m)\Adef", &[]),
    ] {
        finds(pattern, "abc\ndef\nghi", wanted);
    }
}

#[test]
fn default_and_simple_word_boundaries() {
    finds(r"D\S+\b", "Don't look down!", &["Don't"]);
    finds(r"D\S+?\b", "Don't look down!", &["Don't"]);
    finds(r"(?-w)D\S+?\b", "Don't look down!", &["Don"]);
    // Each text is cut at its simple boundaries, and then at its default ones.
    let rows = [
        ("I| |can|'|t| |do| |that|.", "I| |can't| |do| |that|."),
        ("🔥😊👍", "🔥|😊|👍"),
        ("👩🏻👶🏿👨🏽🧑🏾👩🏼", "👩🏻|👶🏿|👨🏽|🧑🏾|👩🏼"),
        ("🇨🇦🇺🇸🇲🇽", "🇨🇦|🇺🇸|🇲🇽"),
        ("〱|㋞|ツ", "〱㋞ツ"),
        ("hello〱|㋞|ツ", "hello|〱㋞ツ"),
        ("나는| |Chicago에| |산다", "나는| |Chicago에| |산다"),
        ("眼睛love食物", "眼|睛|love|食|物"),
        ("아니ㅋㅋㅋ네", "아니ㅋㅋㅋ네"),
        ("Re|:|Zero", "Re:Zero"),
        ("\r\n", "\r\n"),
        ("€|1| |234|,|56", "€|1| |234,56"),
    ];
    for (simple, default) in rows {
        for (options, cut) in
            [("(?s-w)", simple), ("(?su-w)", simple), ("(?s)", default), ("(?su)", default)]
        {
            finds(
                &format!(r"{options}.+?(?:\b|$)"),
                &cut.replace('|', ""),
                &cut.split('|').collect::<Vec<_>>(),
            );
        }
    }
}

#[test]
fn a_family_is_one_cluster_of_many_scalars() {
    let text = format!("{FAMILY} is a family");
    finds("^.", &text, &[FAMILY]);
    let scalar = RegexBuilder::new("^.").level(Level::Scalar).build().unwrap();
    assert_eq!(scalar.find(&text).unwrap().unwrap().as_str(), "👨");
    finds(r"^\O\s", &text, &[]);
    finds(r"^\X\s", &text, &[&format!("{FAMILY} ")]);
    finds(r"^\O.", &text, &[FAMILY]);
}

#[test]
fn repetition_behaviour() {
    let text = "<token>A value.</token>";
    for (pattern, wanted) in
        [("<.+>", text), ("<.+?>", "<token>"), ("(?U)<.+>", "<token>"), ("(?U)<.+?>", text)]
    {
        captures(pattern, text, &[wanted]);
    }
}

#[test]
fn any_character() {
    let groups = regex("(?u)(.),");
    let marks: Vec<_> = groups
        .captures_iter("\u{300},\u{301},\u{302},\u{303},...")
        .map(|groups| groups.unwrap()[1].to_owned())
        .collect();
    assert_eq!(marks, ["\u{300}", "\u{301}", "\u{302}", "\u{303}"]);
    for pattern in [r"\X", r"(?u)\X", "(?Xs:.)"] {
        finds(pattern, "\r\ne\u{301}", &["\r\n", "e\u{301}"]);
    }
    for pattern in [r"^\O", "^(?su:.)"] {
        finds(pattern, "\r\n", &["\r"]);
    }
}

#[test]
fn digits_and_words() {
    accepts(r"\w+\s?\d{,3}", &["abc 123", "é", "x ९"], &["abc 1234"]);
    accepts(r"\d+:", &["12:", "９\u{96F}:"], &["²:", "1\u{305}:"]);
    accepts(r"(?D)\d\D", &["1९"], &["९1"]);
    accepts(r"\w", &["a", "_", "\u{200D}", "\u{301}", "q\u{301}"], &["-", "-\u{301}"]);
    accepts(r"(?i)[\da-h]+", &["9Hh"], &["i"]);
    let hex_digit = BuiltinClass::Xdigit.class_in(Flavor::Uts18Standard);
    assert!(set(r"[\d\p{Hex_Digit}]") == hex_digit.into());
}

#[test]
fn whitespace_and_newlines() {
    accepts(
        r"\s",
        &[" ", "\t", "\n", "\u{B}", "\u{C}", "\r", "\u{85}", "\r\n", " \u{301}"],
        &["a"],
    );
    accepts(r"\h", &[" ", "\t", "\u{3000}"], &["\n"]);
    accepts(
        r"\v",
        &["\n", "\u{B}", "\u{C}", "\r", "\u{85}", "\u{2028}", "\u{2029}", "\r\n"],
        &[" "],
    );
    accepts(r"\S\H\V", &["a\n "], &["a  "]);
    for pattern in [r"(?u)\s", r"(?u)\v", r"(?uS)\s"] {
        finds(pattern, "\r\n", &["\r", "\n"]);
    }
    for pattern in [r"(?u)\R", r"(?S)\v", r"(?uS)\R"] {
        finds(pattern, "\r\n", &["\r\n"]);
    }
    same(r"(?S)\h", r"[ \t]");
    same(r"(?S)\v", r"[\n-\r]");
}

#[test]
fn properties_extend_to_clusters() {
    accepts(r"\p{RGI_Emoji_Flag_Sequence}", &["🇨🇦"], &["🇨"]);
    accepts(r"(?u)\p{RGI_Emoji_Flag_Sequence}", &["🇨🇦"], &["🇨"]);
    accepts(r"\p{Nd}|\p{Hex_Digit}", &["1", "a"], &["1\u{305}", "a\u{305}"]);
    accepts(r"\p{Ll}\P{Ll}", &["q\u{305}Q\u{305}"], &[]);
}

#[test]
fn posix_classes() {
    // The name, the Unicode set, the ASCII set, and whether a cluster of several scalars can match.
    let rows = [
        ("lower", r"\p{Lowercase}", "[a-z]", true),
        ("upper", r"\p{Uppercase}", "[A-Z]", true),
        ("alpha", r"\p{Alphabetic}", "[A-Za-z]", true),
        ("alnum", r"[\p{Alphabetic}\p{Nd}]", "[A-Za-z0-9]", true),
        (
            "word",
            r"[\p{alnum}\p{Mark}\p{Join_Control}\p{Connector_Punctuation}]",
            "[A-Za-z0-9_]",
            true,
        ),
        ("digit", r"\p{DecimalNumber}", "[0-9]", false),
        ("xdigit", r"\p{Hex_Digit}", "[0-9A-Fa-f]", false),
        ("punct", r"\p{Punctuation}", r##"[-!"#%&'()*,./:;?@\[\\\]_{}]"##, true),
        ("blank", r"[\p{Space_Separator}\u{09}]", r"[ \t]", true),
        ("space", r"\p{Whitespace}", r"[ \t\n\r\f\x0B]", true),
        ("cntrl", r"\p{Control}", r"[\x00-\x1f\x7f]", false),
        ("graph", r"[^\p{Space}\p{Control}\p{Surrogate}\p{Unassigned}]", "[!-~]", true),
        ("print", "[[:graph:][:blank:]--[:cntrl:]]", "[ -~]", true),
    ];
    for (name, unicode, ascii, extends) in rows {
        let class = format!("[:{name}:]");
        same(&class, unicode);
        same(&format!("(?P){class}"), ascii);
        let last = set(ascii).char_ranges().last().unwrap().into_inner().1;
        assert_eq!(regex(&class).is_full_match(&format!("{last}\u{305}")), Ok(extends), "{name}");
    }
}

#[test]
fn a_custom_class_is_an_alternation_of_its_members() {
    for pattern in ["[abc]", "(a|b|c)"] {
        finds(pattern, "ab\u{305}cd", &["a", "c"]);
    }
    accepts("(?u)[🇨🇦]", &["🇨"], &["🇨🇦"]);
}
