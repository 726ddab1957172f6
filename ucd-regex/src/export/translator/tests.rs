//! Tests what translations match, how they are spelled, and their warnings and errors.
//!
//! The expected spellings only keep the output short. Each is shown to be right by parsing it in the
//! target's syntax, where that is supported, and comparing its matches with the source's.
//! `cargo xtask conformance --engines` runs the engines themselves.

use ucd_tables::grapheme;

use super::{Extent, Translator};
use crate::export::Dialect::{self, *};
use crate::export::{Difference, Translation};
use crate::{CalloutAction, Error, ErrorKind, Regex, RegexBuilder, Syntax};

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
        check_meaning(syntax, pattern, translator, &translation);
    }
}

/// The span of each group from group 0, in scalars, as in `0,2 - 1,2`; or `none`.
fn spans(regex: &Regex, text: &str, numbers: impl Iterator<Item = usize>) -> String {
    let Some(groups) = regex.captures(text).unwrap() else { return "none".to_owned() };
    let offset = |at: usize| text[..at].chars().count();
    let span = |number| {
        groups.get(number).map(|it| format!("{},{}", offset(it.start()), offset(it.end())))
    };
    Vec::from_iter(numbers.map(|number| span(number).unwrap_or("-".to_owned()))).join(" ")
}

/// Compiles a translation, if its dialect is a supported syntax.
fn read_back(dialect: Dialect, translation: &Translation) -> Option<Regex> {
    let syntax = match dialect {
        Js | JsEs5 => Syntax::Js,
        Java => Syntax::Java,
        Pcre2 => Syntax::Pcre2,
        Rust => Syntax::Rust,
        Native => Syntax::Native,
        Portable => Syntax::Portable,
        _ => return None,
    };
    let mut builder = RegexBuilder::new(translation.pattern());
    Some(
        builder
            .syntax(syntax)
            .flags(translation.flags())
            .callout(|_| CalloutAction::Continue)
            .build()
            .unwrap(),
    )
}

/// The numbers of group 0 and of the source's groups, in the translation.
fn numbers(translation: &Translation) -> impl Iterator<Item = usize> {
    [0].into_iter().chain(translation.groups().iter().flatten().copied())
}

/// Compares a translation with its source on seeded texts, made of the source's letters and a few others.
#[track_caller]
fn check_meaning(
    syntax: Syntax,
    pattern: &str,
    translator: &Translator,
    translation: &Translation,
) {
    let Some(target) = read_back(translator.request.dialect, translation) else { return };
    let source = RegexBuilder::new(pattern)
        .syntax(syntax)
        .callout(|_| CalloutAction::Continue)
        .build()
        .unwrap();
    let letters =
        pattern.chars().filter(|c| c.is_alphanumeric()).chain("aAK\u{212A}ſ1 \r\nλ😀".chars());
    let (letters, mut random) = (Vec::from_iter(letters), fastrand::Rng::with_seed(19));
    for _ in 0..300 {
        let text: String =
            (0..random.usize(..6)).map(|_| letters[random.usize(..letters.len())]).collect();
        if translator.request.extent == Extent::Whole {
            assert_eq!(
                target.is_match(&text),
                source.is_full_match(&text),
                "{pattern} on {text:?}"
            );
        } else {
            let wanted = spans(&source, &text, 0..numbers(translation).count());
            assert_eq!(
                spans(&target, &text, numbers(translation)),
                wanted,
                "{pattern} on {text:?}"
            );
        }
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

/// Patterns that JavaScript must emulate, each with a text and what JDK 25 finds in it.
const FOUND_BY_JAVA: &[(&str, &str, &str)] = &[
    (r"(a)(?>b+)(c)\2", "abbcc", "0,5 0,1 3,4"),
    (r"(a)(?>b+)(c)\2", "abcb", "none"),
    ("a++1", "aa1", "0,3"),
    ("a++a", "aaa", "none"),
    ("(?<=a{1,3}+)b", "aab", "2,3"),
    ("(?<=a{1,3}+)b", "b", "none"),
    ("(?<=(?>a|ab)c)", "ac", "2,2"),
    ("(?<=(?>a|ab)c)", "abc", "none"),
    ("a(?i:k)(?iu)k", "aK\u{212A}", "0,3"),
    ("a(?i:k)(?iu)k", "a\u{212A}k", "none"),
    (r"a\Z", "a\r\n", "0,1"),
    (r"a\Z", "a\n\n", "none"),
    (r"\r$", "\r\n", "none"),
    (r"\r$", "\r\r\n", "0,1"),
    ("(a*)?", "b", "0,0 0,0"),
    ("😀+", "😀😀😁", "0,2"),
    (r"\B", "a b", "none"),
    (r"\B", "ab", "1,1"),
    (r"\bcafe\b", "cafe\u{301}", "none"),
    (r"\bcafe\b", "e\u{301}cafe", "none"),
    (r"\bcafe\b", " \u{301}cafe", "2,6"),
    (r"\w+\b", "ab\u{301} c", "4,5"),
    (r"\w+\b", "a_\u{301}", "0,2"),
    (r".\b", "𐐀\u{301}a", "1,2"),
    (r".\b", "é\u{301}", "0,1"),
];

#[test]
fn javascript_finds_what_java_finds() {
    for &(pattern, text, wanted) in FOUND_BY_JAVA {
        let needs_lookbehind = ["(?<", r"\b", r"\B"].iter().any(|part| pattern.contains(part));
        for &dialect in if needs_lookbehind { &[Js][..] } else { &[Js, JsEs5] } {
            let translation = from_java(pattern, dialect).unwrap();
            let found =
                spans(&read_back(dialect, &translation).unwrap(), text, numbers(&translation));
            assert_eq!(
                (found.as_str(), translation.warnings()),
                (wanted, &[][..]),
                "{pattern} to {dialect} on {text:?}"
            );
        }
    }
}

#[test]
fn javascript_gets_only_the_flags_that_it_needs() {
    assert_eq!(from_java(r"\Ga", Js).unwrap().flags(), "uy");
    assert_eq!(from_java(r"(?iu)(a)\1", Js).unwrap().flags(), "iu");
    assert_eq!(from_java(r"(?iu)(a)\1{0}\b", Js).unwrap().flags(), "u");
    assert_eq!(from_java(r"(?i)(\d)\1", Js).unwrap().flags(), "u");
}

/// The conformance suite's `known_cases.rs` checks in the engines that each spelling avoids its bug.
#[test]
fn the_bugs_of_engines_are_avoided() {
    check(Syntax::Pcre2, &Translator::new(Js), &[(r"a.\z", r"a[^\n](?![^])"), (r"ab\z", "ab$")]);
    check(Syntax::Js, &Translator::new(Java), &[("(?!(if|for)x)(y)", "(){0}(?!(?:if|for)x)(y)")]);
    let rows = [(r"(?i)select[\x{100}-\x{10400}]", r"(?ai:select)[\u0100-\U00010400]")];
    check(Syntax::Java, &Translator::new(Python), &rows);
    check(Syntax::Pcre2, &Translator::new(Perl), &[(r"(?:a\K)*ab", r"(?:a\K|\b\B)*ab")]);
}

#[test]
fn perl_forgets_a_counted_group_in_a_part_that_fails() {
    // Perl 5.44 leaves the group unset on `ab` with the first translation, and sets it with the source.
    let rows = [
        ("(?:(ab){2})?", r"(?:(?:(ab)|\b\B){2})?"),
        ("(?:(ab?){2})?", "(?:(ab?){2})?"),
        ("(?:(ab){2,})?", "(?:(ab){2,})?"),
        ("(ab){2}", "(ab){2}"),
    ];
    check(Syntax::Pcre2, &Translator::new(Perl), &rows);
}

#[test]
fn perl_gets_no_lookahead_on_which_it_would_hang() {
    // On an empty UTF-8 text, Perl 5.44 returns from each translation, but not from the first source.
    let rows = [
        ("(?=[Bb][Bb])a*", r"(?=[Bb][Bb]|\b\B)a*"),
        ("(?=[Bb][Bb])a", "(?=[Bb][Bb])a"),
        ("(?=bb)a*", "(?=bb)a*"),
    ];
    check(Syntax::Pcre2, &Translator::new(Perl), &rows);
}

#[test]
fn an_error_that_matching_the_whole_text_would_avoid_says_so() {
    let offers_whole =
        |pattern, dialect| from_java(pattern, dialect).unwrap_err().message().contains("--whole");
    for (pattern, dialect) in [(r"^\d+$", Rust), ("a|ab", Posix), ("a+?b", Posix), ("a", Xsd)] {
        assert!(offers_whole(pattern, dialect), "{pattern}");
    }
    assert!(!offers_whole(r"(a)\1", Rust));
}

#[test]
fn many_word_boundaries_of_java_still_fit() {
    let words = Vec::from_iter((0..2000).map(|number| format!(r"\bw{number}\b")));
    assert!(from_java(&words.join("|"), JsEs5).is_ok());
}

#[test]
fn the_native_syntax_counts_past_65535() {
    check(Syntax::Java, &Translator::new(Native), &[("a{70000}", "(?u)a{70000}")]);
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
        "(?<*(a)|(bc))d",
        "(?<=(a{1,3}))b",
        r"(ab)(?<=\1)(?<!(?1)c)",
        "((a)b)(?1(2))",
        "(*NOTEMPTY)a*",
        r"(*NO_START_OPT)(a|\1*)+b",
        "(*NOTEMPTY_ATSTART)a*",
        "(*LIMIT_MATCH=9)(*LIMIT_DEPTH=8)a",
    ];
    check(Syntax::Pcre2, &Translator::new(Pcre2), &plain.map(|it| (it, it)));
    for steered in [
        "(*NO_START_OPT)(*NO_AUTO_POSSESS)(a)?(b)(*scs:(1,2)^a)",
        "(*NO_START_OPT)(*NO_AUTO_POSSESS)(?<=a(*COMMIT)b|c(*F))d",
        r#"(*NO_START_OPT)(*NO_AUTO_POSSESS)(*NO_DOTSTAR_ANCHOR)a(?C7)b(?C"x""y")"#,
    ] {
        check(Syntax::Pcre2, &Translator::new(Pcre2), &[(steered, steered)]);
    }
}

#[test]
fn a_run_before_a_non_boundary_and_a_repeated_script_run_avoid_their_engines_bugs() {
    check(Syntax::Dotnet, &Translator::new(Dotnet), &[(r"a-+\B", r"a-+(?!\b)")]);
    let rows = [("(*sr:b|)+?c", "(?:(*sr:b|))+?c"), ("(*sr:b|a)+?c", "(*sr:b|a)+?c")];
    check(Syntax::Pcre2, &Translator::new(Pcre2), &rows);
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
fn a_balancing_group_needs_a_branch_reset_only_if_a_later_group_takes_its_number() {
    let rows =
        [r"(?u)(?:(?<n>a)|(?<n-n>x)(b))(?|(a)|(b))\3", r"(?u)(?<b>q)(?|(?<a-b>x)|(?<a>y))\2"];
    check(Syntax::Native, &Translator::new(Native), &rows.map(|it| (it, it)));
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
        (Ruby, r"[Ss\u017F][Ee][Kk\u212A]|[A-Za-z\u017F\u212A]\d"),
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
    assert_eq!(js(r"(?i)ab\b"), r"/[Aa][Bb](?![\p{Mn}\w])/u");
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
fn a_condition_that_is_read_backwards_stands_after_its_branch() {
    check(Syntax::Dotnet, &Translator::new(Js), &[("(?<=(?(a)a|b))c", "(?<=a(?<=a)|b(?<!a))c")]);
}

#[test]
fn an_unbounded_lookbehind_recurses() {
    let rows = [("(?<=no *)x", "(?=(?1))x(?(DEFINE)((?<=no)|(?<=(?=(?1)) )))")];
    check(Syntax::Js, &Translator::new(Pcre2), &rows);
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
fn a_repeated_group_keeps_the_warning_about_its_name() {
    // Node 20 says of this translation: "Duplicate capture group name".
    let pattern = "(?<n>a)|(?:(?<n>b)|c)+";
    let js = translate(Syntax::Oniguruma, pattern, Translator::new(Js).keep_names(true)).unwrap();
    let differences = Vec::from_iter(js.warnings().iter().map(|it| it.difference()));
    assert_eq!(js.pattern(), pattern);
    assert_eq!(differences, [Difference::GroupInRepetition, Difference::EngineFault]);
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
        (Syntax::Java, r"\bcafe", Python, Difference::MarkAtWordBoundary, r"\b"),
        (Syntax::Pcre2, "(?=(a))b|.", Java, Difference::EngineFault, "(a)"),
        (Syntax::Pcre2, r"(?>a\K)b|ac", Perl, Difference::EngineFault, r"\K"),
        (Syntax::Java, r"(.)\1", JsEs5, Difference::EngineFault, r"\1"),
        (Syntax::Pcre2, "(?<=(a?)$)", Pcre2, Difference::EngineFault, "(?<=(a?)$)"),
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
fn a_call_in_a_lookbehind_sets_a_group_as_a_capture_does() {
    // On `aa`, Oniguruma leaves group 1 at 2..2, and PCRE2, which tries the longest start first, at 1..2.
    let pattern = r"(?i)[\w&&[^a-c]]*(a?)(?:\1)(?<=\g<1>\p{Greek}{0,2})";
    let translation = translate(Syntax::Oniguruma, pattern, &Translator::new(Pcre2)).unwrap();
    let mut differences = translation.warnings().iter().map(|it| it.difference());
    assert!(differences.any(|it| it == Difference::GroupInLookbehind));
}

#[test]
fn what_a_target_lacks_is_an_error_at_its_span() {
    let rows = [
        (Syntax::Java, "a(?<=b)", JsEs5, "(?<=b)"),
        (Syntax::Java, r"a\G", Js, r"\G"),
        (Syntax::Java, r"a\b{g}", Js, r"\b{g}"),
        (Syntax::Java, "xa++a", Rust, "a++"),
        (Syntax::Java, "a|ab", Posix, "a|ab"),
        (Syntax::Java, r"^(?>a+?)b\z", Portable, "a+?"),
        (Syntax::Java, r"^(?>|a)b\z", Portable, "(?>|a)"),
        (Syntax::Js, "(?<=ab*)c", Python, "(?<=ab*)"),
        (Syntax::Java, r"(?<=(a)(?!\1))b", Python, r"(?<=(a)(?!\1))"),
        (Syntax::Pcre2, "((a))(?1(2))", Native, "(?1(2))"),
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
fn too_large_a_result_fails_before_it_is_built() {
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
