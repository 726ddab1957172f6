//! The spellings that each engine's manual calls for, and what is warned of or refused.
//! `cargo xtask conformance --engines` runs the engines themselves.

use ucd_tables::grapheme;

use super::Translator;
use crate::export::Dialect::{self, *};
use crate::export::{Difference, Translation};
use crate::{Error, ErrorKind, Regex, RegexBuilder, Syntax};

fn translate(syntax: Syntax, pattern: &str, translator: &Translator) -> Result<Translation, Error> {
    translator.translate(RegexBuilder::new(pattern).syntax(syntax))
}

fn from_java(pattern: &str, dialect: Dialect) -> Result<Translation, Error> {
    translate(Syntax::Java, pattern, &Translator::new(dialect))
}

/// Each row is a source and its exact translation.
#[track_caller]
fn check(syntax: Syntax, translator: &Translator, rows: &[(&str, &str)]) {
    for (pattern, expected) in rows {
        let translation = translate(syntax, pattern, translator).unwrap();
        assert_eq!(
            (translation.pattern(), translation.warnings()),
            (*expected, &[][..]),
            "{pattern}"
        );
    }
}

fn regex_dialects() -> impl Iterator<Item = Dialect> {
    Dialect::ALL.iter().copied().filter(|dialect| !matches!(dialect, RustTable | CTable))
}

#[test]
fn a_plain_pattern_stays_as_it_is() {
    for dialect in [Js, JsEs5, Java, Pcre2, Python, Rust, Perl, Ruby, Dotnet, Cpp] {
        let rows = ["[a-z]+", "(a|bc)*?d{2,3}", "it's \"x\""].map(|pattern| (pattern, pattern));
        check(Syntax::Java, &Translator::new(dialect), &rows);
    }
}

#[test]
fn a_property_keeps_its_name_where_the_target_means_the_same_by_it() {
    for dialect in [Js, Java, Pcre2, Rust, Perl, Ruby] {
        let rows = [(r"\p{L}", r"\p{L}"), (r"[\pL&&[^\p{Lu}]]", r"[^\P{L}\p{Lu}]")];
        check(Syntax::Java, &Translator::new(dialect), &rows);
    }
    let rows = [
        (r"\p{IsGreek}", r"\p{sc=Greek}"),
        (r"\p{Lower}", "[a-z]"),
        (r"\p{InOgham}", r"[\u1680-\u169F]"),
        (r"\p{javaLowerCase}", r"\p{Lowercase}"),
        (r"(?U)\w", r"[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\u200C\u200D]"),
    ];
    check(Syntax::Java, &Translator::new(Js), &rows);
    check(Syntax::Pcre2, &Translator::new(Js), &[(r"\p{Greek}", r"\p{scx=Greek}")]);
    check(Syntax::Java, Translator::new(Js).expand(true), &[(r"\p{Zl}\d", r"\u2028[0-9]")]);
}

#[test]
fn java_constructs_are_emulated_in_javascript() {
    let rows = [
        (r"(a)(?>b+)(c)\2", r"(a)(?=(b+))\2(c)\3"),
        (r"a++1", r"(?=(a+))\1[1]"),
        (r"(?<=a{1,3}+)b", r"(?<=a{3}|a{1,2}(?!a))b"),
        (r"(?<=(?>a|ab)c)", r"(?=([^]*))(?<=(?=(?=(a|ab))\2c\1$)[^]{2,3}?)"),
        (r"a(?i:k)(?iu)k", r"a[Kk][Kk\u212A]"),
        (r"a\Z", r"a(?=(?:\r\n|[\n\r\x85\u2028\u2029])?$)"),
        (r"\x{D834}\x{DD1E}\uD834\uDD1E", r"\u{D834}\u{DD1E}\u{1D11E}"),
        (r"(a*)?", r"(a*)|"),
        (r"\B", r"(?=[^]|$)\B"),
    ];
    check(Syntax::Java, &Translator::new(Js), &rows);
    assert_eq!(from_java(r"\Ga", Js).unwrap().flags(), "uy");
    assert_eq!(from_java(r"(?iu)(a)\1", Js).unwrap().flags(), "iu");
    assert_eq!(from_java(r"(?iu)(a)\1{0}\b", Js).unwrap().flags(), "u");
    assert_eq!(from_java(r"(?i)(\d)\1", Js).unwrap().flags(), "u");
}

#[test]
fn es5_works_on_pairs_and_sees_a_final_cr_without_lookbehind() {
    let rows = [
        ("😀+", r"(?:\uD83D\uDE00)+"),
        (r"\x{D83D}", r"\uD83D(?![\uDC00-\uDFFF])"),
        (r"\r$", r"(?=(?:\r(\n)$)?)\r(?=(?:\r\n|[\n\r\x85\u2028\u2029])?$)(?!(?!$)\1$)"),
    ];
    check(Syntax::Java, &Translator::new(JsEs5), &rows);
}

#[test]
fn neighbors_settle_what_they_can() {
    check(Syntax::Js, &Translator::new(Java), &[(r"\bcat\b", r"(?<!\w)cat(?!\w)")]);
    let rows = [(r"^a++b*?$", "a+b*"), (r"\b(a|)b\b", "a?b"), ("(?s).", "."), ("", "a{0}")];
    check(Syntax::Java, Translator::new(Portable).whole(true), &rows);
}

#[test]
fn a_lookbehind_takes_the_form_that_the_target_needs() {
    check(Syntax::Js, &Translator::new(Python), &[("(?<!a|bc)d", "(?<!a)(?<!bc)d")]);
    check(Syntax::Js, &Translator::new(Pcre2), &[("(?<=a+bc?)d", "(?<=ab|abc)d")]);
}

#[test]
fn what_only_pcre2_has_is_kept_or_written_out() {
    let rows = [r"(?|(a)|(b))\1", r"\((?:a|(?0))\)\K", "(a)?(?(1)b|c)"].map(|it| (it, it));
    check(Syntax::Pcre2, &Translator::new(Pcre2), &rows);
    let verbs = [("a+(*PRUNE:x)b", "(?u)a+(*PRUNE:x)b")];
    check(Syntax::Pcre2, &Translator::new(Native), &verbs);
    let rows = [("(a|b)-(?1)", "(a|b)-(?:a|b)"), ("(?(?=a)ab|c)", "(?=a)ab|(?!a)c")];
    check(Syntax::Pcre2, &Translator::new(Java), &rows);
    check(Syntax::Js, &Translator::new(Python), &[(r"(a)?\1", r"(a)?(?(1)\1)")]);
}

#[test]
fn pcre2_takes_all_of_its_own_constructs() {
    let plain = [
        "(*sr:a+)",
        "(?*a+)b",
        "(?<*(a|bc))d",
        "(?<=(a{1,3}))b",
        r"(ab)(?<=\1)(?<!(?1)c)",
        "(*NOTEMPTY)a*",
        r"(*NO_START_OPT)(a|\1*)+b",
        "(*NOTEMPTY_ATSTART)a*",
        "(*LIMIT_MATCH=9)(*LIMIT_DEPTH=8)a",
    ];
    check(Syntax::Pcre2, &Translator::new(Pcre2), &plain.map(|it| (it, it)));
    for steered in [
        "(*NO_START_OPT)(*NO_AUTO_POSSESS)(a)?(b)(*scs:(1,2)^a)",
        "(*NO_START_OPT)(*NO_AUTO_POSSESS)(?<=a(*COMMIT)b?|c(*F))d",
        r#"(*NO_START_OPT)(*NO_AUTO_POSSESS)(*NO_DOTSTAR_ANCHOR)a(?C7)b(?C"x""y")"#,
    ] {
        check(Syntax::Pcre2, &Translator::new(Pcre2), &[(steered, steered)]);
    }
}

#[test]
fn the_native_syntax_takes_all_of_its_own_constructs() {
    let rows = [
        "(?u)(*sr:a+)(?*b+)(?<*c+)",
        "(*NOTEMPTY)(?u)a*",
        "(?u)(?C300)(*name[tag]{a,b})(?{code}X)",
        "(?u)(?~|ab|[a-z]+)(?~|c)d+(?~|)",
        "(?u)(?:(?<open>a)|(?<inner-open>b))+(?(1)(*F))",
        "(?u)(?J)(?<x>a)(?<x>b)(?<-x>c)",
        r"(?u)(?<a>|(?<b>[a-z])(?1)\k<2+0>)(?(<2+1>)c)",
        r"(?u)(?<=\X(a|bc))(?<!a+(*COMMIT)b)",
    ];
    check(Syntax::Native, &Translator::new(Native), &rows.map(|it| (it, it)));
    let renamed = [("(?u)(?<é>a)(?<-é>b)", "(?u)(?<g1>a)(?<-g1>b)")];
    check(Syntax::Native, &Translator::new(Native), &renamed);
}

#[test]
fn a_lookbehind_keeps_the_order_of_its_starts_in_the_native_syntax() {
    // PCRE2 starts as far back as it can, and Java as near, whichever branch that takes.
    for (syntax, pattern, group) in [
        (Syntax::Pcre2, "(?<=(a{1,2}))b", "aa"),
        (Syntax::Pcre2, "(?<=(?:(a)|(aa)))b", "aa"),
        (Syntax::Java, "(?<=(a{1,2}))b", "a"),
        (Syntax::Java, "(?<=(aa)|(a))b", "a"),
    ] {
        let translation = translate(syntax, pattern, &Translator::new(Native)).unwrap();
        let groups = Regex::new(translation.pattern()).unwrap().captures("aab").unwrap().unwrap();
        let found = groups.iter().skip(1).flatten().map(|group| group.as_str());
        assert_eq!((Vec::from_iter(found), translation.warnings()), (vec![group], &[][..]));
    }
}

#[test]
fn an_assertion_sees_past_the_range_of_an_absent_function() {
    let translation = translate(Syntax::Native, r"(*LF)(?um)(?~|\n)a$", &Translator::new(Native));
    assert!(Regex::new(translation.unwrap().pattern()).unwrap().is_match("a\nb").unwrap());
}

#[test]
fn case_is_left_to_the_target_where_its_rule_is_the_same() {
    let rows = [
        (Pcre2, r"(?i)sek|[a-z][0-9]"),
        (Rust, r"(?i)sek|[a-z][0-9]"),
        (Native, r"(?u)(?i)sek|[a-z][0-9]"),
        (Java, r"(?i)[s\u017F]e[k\u212A]|[a-z\u017F\u212A]\d"),
        (Ruby, r"[Ss\u017F][Ee][Kk\u212A]|[A-Za-z\u017F\u212A][0-9]"),
    ];
    for (dialect, expected) in rows {
        check(Syntax::Pcre2, &Translator::new(dialect), &[(r"(?i)sek|[a-z]\d", expected)]);
    }
    let rows = [
        (r"(?i:hello) World\p{L}", r"(?i:hello) World\p{L}"),
        ("(?i)tests", "(?i:te)[Ss][Tt][Ss]"),
    ];
    check(Syntax::Java, &Translator::new(Pcre2), &rows);
    check(Syntax::Java, &Translator::new(Java), &[("[A-Za-z][A-Za-z]", "[A-Za-z][A-Za-z]")]);
    let js = |pattern| from_java(pattern, Js).map(|it| format!("/{it}/{}", it.flags())).unwrap();
    assert_eq!(js(r"(?i)hello\d"), r"/hello\d/iu");
    assert_eq!(js(r"(?i)ab\b"), r"/[Aa][Bb]\b/u");
    assert_eq!(js("(?i:ab)c"), "/[Aa][Bb]c/u");
}

#[test]
fn what_is_left_of_several_properties_keeps_their_names() {
    for (dialect, expected) in [
        (Java, r"[[\p{L}\p{S}]&&[^\p{Lo}a]]+"),
        (Rust, r"[[\p{L}\p{S}]&&[^\p{Lo}a]]+"),
        (Js, r"(?:(?![\p{Lo}a])[\p{L}\p{S}])+"),
        (Pcre2, r"(?:(?![\p{Lo}a])[\p{L}\p{S}])+"),
    ] {
        let rows = [(r"[\pL\pS--\p{Lo}a]+", expected)];
        check(Syntax::Rust, &Translator::new(dialect), &rows);
    }
}

#[test]
fn a_required_iteration_of_an_atomic_part_stays_required() {
    let rows = [("(?>a?){2,}ab", r"^(?:a?+){2,}ab\z")];
    check(Syntax::Pcre2, Translator::new(Pcre2).whole(true), &rows);
}

#[test]
fn cpp_takes_a_lookahead_that_need_not_know_its_place() {
    let rows = [("a(?!b)", "a(?!b)"), ("a$", r"a(?=\n?(?![\s\S]))")];
    check(Syntax::Pcre2, &Translator::new(Cpp), &rows);
}

#[test]
fn a_wildcard_or_a_negation_that_the_engine_mishandles_is_spelt_otherwise() {
    check(Syntax::Pcre2, &Translator::new(Ruby), &[(".+b", r"[^\n]+b")]);
    check(Syntax::Portable, &Translator::new(Xsd), &[("[a-z]*[^a]b", r"[a-z]*[\s\S-[a]]b")]);
}

#[test]
fn a_recursion_level_that_never_runs_leaves_no_names_behind() {
    for dialect in [Js, JsEs5, Python, Ruby, Cpp] {
        let rows = [(r"(?u-w)(?<n>a)(?:\k<n+0>){0}b", "(a)b")];
        check(Syntax::Native, &Translator::new(dialect), &rows);
    }
}

#[test]
fn a_portable_pattern_tests_the_whole_text_everywhere() {
    let expected = [
        (Js, r"^(?:a[^]|&)$"),
        (Python, r"^(?:a[\s\S]|&)\Z"),
        (Ruby, r"\A(?:a[\s\S]|&)\z"),
        (Posix, "^(a.|&)$"),
        (Xsd, r"a[\s\S]|&"),
        (Portable, r"a.|\&"),
    ];
    for (dialect, pattern) in expected {
        check(Syntax::Portable, &Translator::new(dialect), &[(r"a.|\&", pattern)]);
    }
}

#[test]
fn each_difference_is_warned_of_at_its_place() {
    let rows = [
        (Syntax::Java, "(?:(a)|b)*", Js, Difference::GroupInRepetition, "(a)"),
        (Syntax::Java, "(?<=(a|ab))c", Js, Difference::GroupInLookbehind, "(?<=(a|ab))"),
        (Syntax::Java, "x(?:|a)*", Js, Difference::EmptyIteration, "(?:|a)*"),
        (Syntax::Java, r"(a)?\1", Js, Difference::UnsetGroup, r"\1"),
        (Syntax::Java, r"(a)(?i)\1", Js, Difference::CaseRule, r"\1"),
        (Syntax::Js, "a.", Java, Difference::AstralCharacter, "."),
        (Syntax::Java, r"$\n", JsEs5, Difference::StartInsideLineEnd, "$"),
        (Syntax::Pcre2, "(*LIMIT_MATCH=9)a", Js, Difference::SearchLimit, "(*LIMIT_MATCH=9)a"),
    ];
    for (syntax, pattern, dialect, difference, place) in rows {
        let translation = translate(syntax, pattern, &Translator::new(dialect)).unwrap();
        let warnings =
            translation.warnings().iter().map(|it| (it.difference(), &pattern[it.span()]));
        assert_eq!(Vec::from_iter(warnings), [(difference, place)]);
    }
}

#[test]
fn what_a_target_lacks_is_refused_at_its_place() {
    let rows = [
        (Syntax::Java, "a(?<=b)", JsEs5, "(?<=b)"),
        (Syntax::Java, r"a\G", Js, r"\G"),
        (Syntax::Java, r"a\b{g}", Js, r"\b{g}"),
        (Syntax::Java, "xa++a", Rust, "a++"),
        (Syntax::Java, "a|ab", Posix, "a|ab"),
        (Syntax::Java, r"^(?>a+?)b\z", Portable, "a+?"),
        (Syntax::Java, r"^(?>|a)b\z", Portable, "(?>|a)"),
        (Syntax::Js, "(?<=ab*)c", Python, "(?<=ab*)"),
        (Syntax::Pcre2, "(a(?1)?b)", Java, "(?1)"),
        (Syntax::Pcre2, "a(*SKIP)b", Js, "(*SKIP)"),
        (Syntax::Pcre2, "a(*sr:b)", Js, "(*sr:b)"),
        (Syntax::Pcre2, "a(?*b)", Java, "(?*b)"),
        (Syntax::Pcre2, "(*NOTEMPTY)a*", Python, "(*NOTEMPTY)a*"),
        (Syntax::Pcre2, "(a)(*scs:(1)b)", Native, "(*scs:(1)b)"),
        (Syntax::Pcre2, "a(?C1)", Js, "(?C1)"),
        (Syntax::Pcre2, "(?=(a))b", Cpp, "(?=(a))"),
        (Syntax::Pcre2, "(?!^)b", Cpp, "(?!^)"),
        (Syntax::Native, "(?u)a(?~|b)", Pcre2, "(?~|b)"),
        (Syntax::Native, "(?u)(?<x>a)(?<-x>b)", Pcre2, "(?<-x>b)"),
        (Syntax::Native, "(?u)(?<=a{1,2}(*PRUNE))b", Pcre2, "(?<=a{1,2}(*PRUNE))"),
        (Syntax::Native, r"(?u)a\b", Pcre2, r"\b"),
        (Syntax::Native, r"(?u)a(?X:[\p{Any}--b])", Pcre2, r"[\p{Any}--b]"),
        (Syntax::Native, "(?u)a", CTable, "(?u)a"),
    ];
    for (syntax, pattern, dialect, place) in rows {
        let error = translate(syntax, pattern, &Translator::new(dialect)).unwrap_err();
        assert_eq!((error.kind(), &pattern[error.span()]), (ErrorKind::Unsupported, place));
    }
}

#[test]
fn too_large_a_result_is_refused_before_it_is_built() {
    let doubling: String = (1..60).map(|group| format!("((?{group})(?{group}))")).collect();
    let rows = [
        (r"\p{L}".repeat(100_000), JsEs5),
        (r"\X".repeat(100_000), Js),
        (format!("(a){doubling}"), Js),
        ("(?:(?:ab){1000}){1000}".to_owned(), Pcre2),
        (r"\p{L}{5000}".to_owned(), Rust),
        ("a{40000}".to_owned(), Posix),
    ];
    for (pattern, dialect) in rows {
        let error = translate(Syntax::Native, &format!("(?u){pattern}"), &Translator::new(dialect));
        assert_eq!(error.unwrap_err().kind(), ErrorKind::Limit, "{dialect}");
    }
}

#[test]
fn the_deepest_nesting_overflows_no_stack() {
    let shapes = [("(a|b", "c)*"), ("(?>a|", ")++"), ("(?<=a|b", "){2}"), ("(?(?=a)b|", ")")];
    for (open, close) in shapes {
        let pattern = format!("(?u-w){}\\b{}", open.repeat(248), close.repeat(248));
        for dialect in regex_dialects() {
            if let Err(error) =
                translate(Syntax::Native, &pattern, Translator::new(dialect).whole(true))
            {
                assert!(
                    matches!(error.kind(), ErrorKind::Limit | ErrorKind::Unsupported),
                    "{error}"
                );
            }
        }
    }
}

#[test]
fn a_cluster_spelt_out_ends_where_the_segmenter_says() {
    let translation = translate(Syntax::Java, r"\X", Translator::new(Native).expand(true)).unwrap();
    assert!(!translation.pattern().contains(r"\X"));
    let regex = Regex::new(translation.pattern()).unwrap();
    let alphabet: Vec<char> =
        "a\r\n\u{1}\u{301}\u{200D}\u{600}\u{903}각가각🇦😀क\u{94D}\u{1CF5}\u{11A3A}"
            .chars()
            .collect();
    let mut random = fastrand::Rng::with_seed(29);
    for _ in 0..20_000 {
        let some: Vec<char> = (0..4).map(|_| alphabet[random.usize(..alphabet.len())]).collect();
        let text: String = (0..6).map(|_| some[random.usize(..some.len())]).collect();
        let found = regex.find(&text).unwrap().map(|found| found.as_str());
        assert_eq!(found, grapheme::first(&text), "{text:?}");
    }
}
