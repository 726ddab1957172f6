//! The syntaxes of other engines. Expected values are those of each engine, or of its standard.

use ucd_regex::Syntax::{
    self, Dotnet, Go, Java, Js, Native, Oniguruma, Pcre2, Portable, Python, Ruby, Rust,
};
use ucd_regex::{CharClass, Error, ErrorKind, Regex, RegexBuilder};

const FOREIGN: [Syntax; 10] =
    [Pcre2, Java, Js, Rust, Portable, Oniguruma, Ruby, Python, Go, Dotnet];

fn build(syntax: Syntax, flags: &str, pattern: &str) -> Result<Regex, Error> {
    RegexBuilder::new(pattern).syntax(syntax).flags(flags).build()
}

/// Each row has flags, a pattern, a text, and the groups of the first match with `,` between them, `-`
/// for one that is unset, or `none`.
#[track_caller]
fn check(syntax: Syntax, rows: &[(&str, &str, &str, &str)]) {
    for &(flags, pattern, text, wanted) in rows {
        let regex =
            build(syntax, flags, pattern).unwrap_or_else(|error| panic!("{pattern}: {error}"));
        let found = regex.captures(text).unwrap().map_or("none".into(), |groups| {
            Vec::from_iter(groups.iter().map(|group| group.map_or("-", |it| it.as_str()))).join(",")
        });
        assert_eq!(found, wanted, "{pattern} with {flags:?} on {text:?}");
        assert_eq!(regex.is_match(text), Ok(wanted != "none"), "{pattern} on {text:?}");
    }
}

#[test]
fn pcre2_is_read_as_pcre2() {
    check(
        Pcre2,
        &[
            ("", "a$", "a\n", "a"),
            ("m", r"\n^", "a\n", "none"),
            ("", ".", "\r", "\r"),
            ("", "(*CRLF)a.", "a\r\na\n", "a\n"),
            ("", r"(a)\1\101", "aaA", "aaA,a"),
            ("", "[a&&[]+", "a&[", "a&["),
            ("", "(?<n>a)?(?(n)b|c)", "c", "c,-"),
            ("", r"\w\h", "é\u{A0}a\u{A0}", "a\u{A0}"),
            ("", r"(*UCP)\w", "é", "é"),
            ("", r"(*UCP)(?aW)\w", "é", "none"),
            ("i", r"(?r)k", "\u{212A}", "none"),
            ("", r"(?[[a-z]-[aeiou]])\E+", "abc", "bc"),
            ("", r"(\w+) (*scs:(1)b+$)", "ab bb ", "b ,b"),
            ("", r"([a-z]{2})[a-z](*scs:(1)(.*?))\2$", "abcab", "abcab,ab,ab"),
            ("", r"(?(DEFINE)((a|b)c))(?1(2))\2", "bcb", "bcb,-,b"),
            ("", r"(?(DEFINE)((?<n>a|b)c))(?1(<n>))\2", "bca", "none"),
            ("", "(?(VERSION=10.47)a|b)(?(VERSION>=10.5)a|b)(?(VERSION>=10.100)a|b)", "aab", "aab"),
            ("", "[[:<:]]b", "ab b", "b"),
            ("", "(?<=(a{1,3}))b", "aab", "b,aa"),
            ("", "(?<=(?1))b(a)", "aba", "ba,a"),
        ],
    );
}

#[test]
fn java_is_read_as_java() {
    check(
        Java,
        &[
            ("", r"\bcafe\b", "cafe\u{301}", "none"),
            ("", r"\bcafe\b", "e\u{301}cafe", "none"),
            ("", r"\bcafe\b", " \u{301}cafe", "cafe"),
            ("", r"\w+\b", "a_\u{301}", "a_"),
            ("", r".\b", "𐐀\u{301}a", "\u{301}"),
            ("", r"\N{LINE FEED (LF)}\N{next line (nel)}", "\n\u{85}", "\n\u{85}"),
            ("", r"\N{HANGUL SYLLABLES AC00}\N{PRIVATE USE AREA E000}", "가\u{E000}", "가\u{E000}"),
            ("i", "é", "É", "none"),
            ("iu", "i", "ı", "ı"),
            ("iu", r"\w", "\u{212A}", "none"),
            ("", "a$", "a\r\n", "a"),
            ("m", "^", "", "none"),
            ("", r"\p{Lower}", "é", "none"),
            ("", r"\uD834\uDD1E", "𝄞", "𝄞"),
            ("", "[^a[b]]", "abc", "c"),
            ("", "[a-z&&[^aeiou]]+", "abc", "bc"),
            ("", r"\R\n", "\r\n", "\r\n"),
            ("", r"\R+\n", "\r\n", "none"),
            ("", "^(?:^|a){2}b", "ab", "none"),
            ("", "()*", "", ",-"),
            ("", "(?<=(aa|a))b", "aab", "b,a"),
        ],
    );
}

#[test]
fn js_is_read_as_ecmascript() {
    check(
        Js,
        &[
            ("", "(z)((a+)?(b+)?(c))*", "zaacbbbcac", "zaacbbbcac,z,ac,a,-,c"),
            ("", "(a*)*", "b", ",-"),
            ("", r"\1(a)", "a", "a,a"),
            ("", r"\1\8\k{", "\u{1}8k{", "\u{1}8k{"),
            ("", r"(?<=(\d+)(\d+))$", "1053", ",1,053"),
            ("", r"(?<=\1(a))b", "ab aab", "b,a"),
            ("i", "k", "\u{212A}", "none"),
            ("iu", r"\P{Lu}", "A", "A"),
            ("iv", r"\P{Lu}", "A", "none"),
            ("v", r"[\q{a|abc|ab}--\q{abc}]", "abc", "ab"),
            ("y", "b", "ab", "none"),
            ("", r"\uD83D(?:\uDE00|[\uDE01-\uDE03]x)", "😂x", "😂x"),
            ("", "^.$", "😀", "😀"),
            ("", r"[^\uD800-\uDFFF]", "😀", "none"),
            ("", "(?i:a(?-i:b))c", "ABc Abc", "Abc"),
            ("", "(?i:x|[a-z])", "K", "K"),
            ("i", "(?-i:x|[a-z])", "K", "none"),
            ("", r"(?:(?<x>a)|(?<x>b))+\k<x>", "abb", "abb,-,b"),
        ],
    );
}

#[test]
fn rust_is_read_as_the_regex_crate() {
    check(
        Rust,
        &[
            ("", "[[:alpha:]]", "é", "none"),
            ("", r"\p{Greek}", "\u{342}", "none"),
            ("", "a.", "a\r", "a\r"),
            ("mR", "a$", "a\r\n", "a"),
            ("", r"(?-u)\w+", "né", "n"),
            ("", r"\<b\b{end-half}", "ab b", "b"),
            ("", "(a*)*", "aa", "aa,aa"),
            ("", "(?:a||b)+", "ab", "ab"),
        ],
    );
    assert!(build(Rust, "", r"(a*)*\<").unwrap().is_linear());
}

#[test]
fn oniguruma_is_read_as_oniguruma() {
    check(
        Oniguruma,
        &[
            ("", r"\h+", " 0fg", "0f"),
            ("", "(?m)a.", "a\n", "a\n"),
            ("", "^b$", "a\nb\nc", "b"),
            ("", r"\n^", "a\n", "none"),
            ("", r"\w(?W)\w", "éééa", "éa"),
            ("", "[a-z&&[^aeiou]]+", "abc", "bc"),
            ("x", "a [ ]", "a ", "a "),
            ("", "a(?i)b|c", "c aC", "aC"),
            ("", "a{1,2}+", "aaaaa", "aaaaa"),
            ("", "ba{2}?", "ba", "b"),
            ("", r"(?<=(a|ba()))\2", "ba", "none"),
            ("", "(?<=ab(c)|(c)x?)", "abc", ",-,c"),
            ("", "a{3,2}a", "aaa", "none"),
            ("", r"(?<n>[ab])\g<n>", "ab", "ab,b"),
            ("", r"(?<n-1>a)(b)|(?<n-1>c)", "ab", "ab,a,b,-"),
            ("", r"\O\N\o{101}\p{blank}", "\naA\t", "\naA\t"),
            ("", r"/\*(?~\*/)\*/", "/* a */ b */", "/* a */"),
        ],
    );
}

#[test]
fn ruby_is_read_as_onigmo() {
    check(
        Ruby,
        &[
            ("", r"\w+", "éa", "a"),
            ("", r"(?u)\w+", "éa", "éa"),
            ("", r"\b[[:alpha:]]+", "éa", "éa"),
            ("", r"(?a)\b[[:alpha:]]+", "éa", "a"),
            ("", "(a)(?<n>b)", "ab", "ab,b"),
            ("", "(?<!(a))(?<n>b)", "abb", "b,b"),
            ("", r"\u{41 42}", "AB", "AB"),
            ("m", "a.", "a\n", "a\n"),
            ("", "(?~ab)", "cab", "ca"),
        ],
    );
}

#[test]
fn python_is_read_as_python() {
    check(
        Python,
        &[
            ("", r"\w+", "e\u{301}", "e"),
            ("", r"\s\v", "\u{1C}\u{B}", "\u{1C}\u{B}"),
            ("", r"a\Z", "a\n", "none"),
            ("", "a$", "a\n", "a"),
            ("m", r"\n^", "a\n", "\n"),
            ("", "[[a]+a{,2}", "[aaa", "[aaa"),
            ("", r"(?P<n>\N{SNOWMAN})(?P=n)\U0001F600", "☃☃😀", "☃☃😀,☃"),
            ("i", "iii", "İıI", "İıI"),
            ("a", r"\d", "٣", "none"),
        ],
    );
}

#[test]
fn go_is_read_as_re2() {
    check(
        Go,
        &[
            ("", r"\w+\b", "éaé", "a"),
            ("", r"\s", "\u{B}", "none"),
            ("", "a$", "a\n", "none"),
            ("", r"\pL\p{^Greek}", "αβa", "βa"),
            ("", r"\Q.+\E\101", "a.+A", ".+A"),
            ("U", "(?P<n>a+)", "aa", "a,a"),
        ],
    );
}

#[test]
fn dotnet_is_read_as_dotnet() {
    check(
        Dotnet,
        &[
            ("", "(?<n>a)(b)", "ab", "ab,b,a"),
            ("", "(?<n>a)(?<n>b)", "ab", "ab,b"),
            ("", "[a-z-[aeiou]]+", "abc", "bc"),
            ("", r"\p{IsGreek}", "ἀϢ", "Ϣ"),
            ("", r"\w+", "कि", "क"),
            ("", "(?<=(a+)(a+))b", "aaab", "b,a,aa"),
            ("", r"^(?:(?<o>\()|(?<-o>\)))+(?(o)(?!))", "(())(", "(()),-"),
            ("n", "(a)(?(b)bc|d)", "ad", "ad"),
        ],
    );
}

#[test]
fn a_pattern_that_is_linear_once_its_reference_is_dropped_runs_in_the_pike_vm() {
    let text = format!("{}c", "a".repeat(40));
    for syntax in [Oniguruma, Ruby] {
        check(syntax, &[("", r"(a*)*b|(a*c|\2)", &text, &format!("{text},-,{text}"))]);
    }
}

#[test]
fn sets_and_bytes_take_every_syntax() {
    for (syntax, is_hex) in [(Oniguruma, true), (Ruby, true), (Pcre2, false)] {
        let set = ucd_regex::RegexSetBuilder::new([r"\h", "x"]).syntax(syntax).build().unwrap();
        assert_eq!(set.is_match("f"), Ok(is_hex));
    }
    for syntax in [Oniguruma, Ruby, Python, Go, Dotnet] {
        let regex = ucd_regex::bytes::RegexBuilder::new(r"é\d").syntax(syntax).build().unwrap();
        assert_eq!(regex.find(b"\xFF\xC3\xA91").unwrap().unwrap().range(), 1..4);
    }
}

#[test]
fn portable_patterns_match_whole_texts() {
    check(
        Portable,
        &[("", "a|ab", "ab", "ab"), ("", "a", "ab", "none"), ("", r"(.)[\&-\/]", "\n.", "\n.")],
    );
}

#[test]
fn errors_point_at_the_fault() {
    use ErrorKind::{Flag, Property, Reference, Unsupported};
    let grammar = ErrorKind::Syntax;
    for (syntax, flags, pattern, kind, blamed, word) in [
        (Pcre2, "", r"a\C", Unsupported, r"\C", "code unit"),
        (Pcre2, "", "x(?<=a+)", grammar, "(?<=a+)", "255"),
        (Pcre2, "", r"(?<=a(*F)\X|x)c", grammar, r"(?<=a(*F)\X|x)", "255"),
        (Pcre2, "", r"(?<=(x(?(DEFINE)\1)))c", grammar, r"(?<=(x(?(DEFINE)\1)))", "255"),
        (Pcre2, "", "(?<=a(*ACCEPT)(?<=b+))c", grammar, "(?<=b+)", "255"),
        (Pcre2, "", r"(a)\2", Reference, r"\2", "no group 2"),
        (Java, "", "(?c)a", Unsupported, "c", "CANON_EQ"),
        (Java, "", "[a&&]", Unsupported, "&&", r"\&"),
        (Java, "", r"a\y", grammar, r"\y", "Java"),
        (Js, "u", r"\p{sc=greek}", Property, "greek", "Greek"),
        (Js, "", "(?<x>a)(?<x>b)", Reference, "x", "rename"),
        (Js, "", "(?<x>a|(?<x>b))", Reference, "x", "rename"),
        (Js, "", "(?i)a", grammar, "(?i", "(?i:"),
        (Js, "", "(?i-i:a)", grammar, "(?i-i", "once"),
        (Js, "uv", "a", Flag, "", "keep one"),
        (Rust, "", "a(?=b)", grammar, "(?=", "native"),
        (Rust, "", "(?-u:.)", ErrorKind::Unsupported, ".", "(?u:"),
        (Rust, "g", "a", Flag, "", "i m s x U R"),
        (Portable, "", "^a", grammar, "^", "whole texts"),
        (Portable, "", "a{01}", grammar, "{01}", "zeros"),
        (Portable, "", "a/", grammar, "/", r"\/"),
        (Native, "q", "a", Flag, "", "(?…)"),
    ] {
        let error = build(syntax, flags, pattern).expect_err(pattern);
        assert_eq!((error.kind(), &pattern[error.span()]), (kind, blamed), "{pattern}: {error}");
        assert!(error.message().contains(word), "{pattern}: {error}");
    }
}

#[test]
fn options_of_the_builder_are_flags() {
    let mut builder = RegexBuilder::new("a+");
    assert!(builder.syntax(Java).case_insensitive(true).build().unwrap().is_match("A").unwrap());
    assert_eq!(builder.swap_greed(true).build().unwrap_err().kind(), ErrorKind::Flag);
    check(Native, &[("iu-w", r"E\b.", "e'e", "e'")]);
}

#[test]
fn a_class_stands_alone_in_each_syntax() {
    let count = |class, syntax, flags| {
        CharClass::with_syntax(class, syntax, flags).unwrap().as_set().count()
    };
    assert_eq!(count("[[:punct:]]", Pcre2, ""), 32);
    assert_eq!([count("(?i)[k]", Java, ""), count("(?i)[k]", Rust, "")], [2, 3]);
    assert_eq!([count(r"\s", Js, ""), count("[a-c]", Portable, "")], [25, 3]);
    assert!(CharClass::with_syntax(r"[\q{ch}]", Js, "iv").unwrap().matches_cluster("Ch").unwrap());
    for (syntax, class) in
        FOREIGN.into_iter().flat_map(|it| ["[a]+", "[a][b]", "[a]|[b]"].map(|class| (it, class)))
    {
        assert_eq!(
            CharClass::with_syntax(class, syntax, "").unwrap_err().kind(),
            ErrorKind::NotAClass
        );
    }
}

#[test]
fn the_limits_hold_in_every_syntax() {
    let nested =
        |open: &str, close: &str, depth| format!("{}a{}", open.repeat(depth), close.repeat(depth));
    let is_over = |syntax, flags, pattern: &str| {
        assert_eq!(build(syntax, flags, pattern).unwrap_err().kind(), ErrorKind::Limit, "{syntax}");
    };
    for syntax in FOREIGN {
        assert!(build(syntax, "", &nested("(", ")", 250)).unwrap().is_match("a").unwrap());
        is_over(syntax, "", &nested("(", ")", 251));
        is_over(syntax, "", &nested("(", ")", 10_000));
        is_over(syntax, "", &"a".repeat((1 << 20) + 1));
        // Go has a lower limit of its own.
        if syntax != Go {
            is_over(syntax, "", "(((ab){999}){999}){999}");
        }
    }
    for (syntax, flags) in [(Java, ""), (Js, "v"), (Rust, "")] {
        is_over(syntax, flags, &nested("[", "]", 10_000));
        // A class that is written again is charged once, so each has a member of its own.
        let classes = ('\u{F0000}'..).take(50_000).map(|own| format!(r"[\p{{L}}{own}]"));
        is_over(syntax, flags, &String::from_iter(classes));
    }
    is_over(Pcre2, "", &format!("(?[{}", "(".repeat(10_000)));
    is_over(Pcre2, "", &"(?(?=".repeat(10_000));
    for syntax in [Oniguruma, Ruby] {
        for opening in ["[", "(?i)", "(?~", "(?<=", "(a)(?(1)"] {
            is_over(syntax, "", &opening.repeat(10_000));
        }
        is_over(syntax, "", &format!("a{}", "{2}".repeat(10_000)));
    }
    is_over(Oniguruma, "", &"(?(".repeat(10_000));
    is_over(Dotnet, "", &"[a-".repeat(10_000));
    is_over(Dotnet, "", &"(?(".repeat(10_000));
}

#[test]
fn the_word_boundary_of_java_stays_linear() {
    assert!(build(Java, "", r"\bcafe\B").unwrap().is_linear());
}

#[test]
fn the_native_syntax_sees_the_same_release_of_pcre2() {
    check(Native, &[("", "(?(VERSION=10.47)a|b)", "ab", "a")]);
}

#[test]
fn a_bracket_that_the_x_flag_leaves_open_is_blamed_on_it() {
    let advice = |syntax, pattern| build(syntax, "", pattern).unwrap_err().message().to_owned();
    for syntax in [Native, Java, Rust] {
        assert!(advice(syntax, "(?x)[ ]").contains(r"`\x20`"), "{syntax}");
        assert!(advice(syntax, "(?x)[^ ]b").contains(r"`\x20`"), "{syntax}");
        assert!(advice(syntax, "(?x)[a#]").contains(r"`\#`"), "{syntax}");
        assert!(advice(syntax, r"(?x)[a\#\]").contains("never closed"), "{syntax}");
        assert!(advice(syntax, r"[a#\]").contains("never closed"), "{syntax}");
        assert!(advice(syntax, "[]").contains("comes first"), "{syntax}");
    }
    assert!(advice(Pcre2, "(?xx)[ ]").contains(r"`\x20`"));
}
