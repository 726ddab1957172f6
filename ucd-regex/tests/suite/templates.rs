//! Other engines' replacements. Expected values are those of Node 26, JDK 25, Python 3.14 and PCRE2 10.47.

use ucd_regex::template::TemplateSyntax::{self, Java, JavaScript, Pcre2, Python};
use ucd_regex::template::{ReplaceError, Template};

use crate::regex;

/// Each row has a pattern, a replacement, a text and the result.
#[track_caller]
fn check(syntax: TemplateSyntax, rows: &[(&str, &str, &str, &str)]) {
    for &(pattern, replacement, text, wanted) in rows {
        let template = Template::new(&regex(pattern), replacement, syntax).unwrap();
        assert_eq!(template.replace_all(text).unwrap(), wanted, "{replacement}");
        for groups in template.captures_iter(text).map(Result::unwrap) {
            let mut out = String::new();
            template.expand(&groups, &mut out).unwrap();
            assert!(template.size_hint(&groups).contains(&out.len()), "{replacement}");
        }
    }
}

#[test]
fn javascript_takes_what_it_does_not_know_for_text() {
    check(
        JavaScript,
        &[
            (
                "(b)",
                r"[$`|$&|$'|$$|$1|$01|$10|$2|$0|$<n>|\n]",
                "abc",
                r"a[a|b|c|$|b|b|b0|$2|$0|$<n>|\n]c",
            ),
            ("(?<n>b)(c)?", "$<n>$<m>$2$<n", "b", "b$<n"),
        ],
    );
}

#[test]
fn java_takes_as_many_digits_as_name_a_group() {
    check(Java, &[("(?<n>b)(c)?", r"$10${n}$2\$\\\n", "ab", r"ab0b$\n")]);
}

#[test]
fn python_has_escapes() {
    check(Python, &[("(?<n>b)(c)?", r"\1\g<n>\g<0>0\2\t\101\0\-$1", "b", "bbb0\tA\0\\-$1")]);
}

#[test]
fn pcre2_has_choices_and_cases() {
    check(
        Pcre2,
        &[
            ("(a)?(é+)", r"${1:+\U:\u}$2x\Ex${1:-none}", "aéé éé", "ÉÉXxa Ééxxnone"),
            (r"(\w+)", r"\u\L$1\E \l\U${1}", "hELLo", "Hello hELLO"),
            ("(*MARK:m)(a)(b)?", r"$*MARK$+\x{0}\Q$1\E\cA", "a", "ma\0$1\u{1}"),
            ("\u{212A}", r"\L$0", "\u{212A}", "k"),
        ],
    );
    let template = Template::new(&regex("(a)|b"), "-$1", Pcre2).unwrap();
    let Err(ReplaceError::UnsetGroup(error)) = template.replace_all("ab") else { panic!() };
    assert_eq!(error.span(), 1..3);
}

#[test]
fn each_engine_has_its_rule_for_empty_matches() {
    for syntax in [JavaScript, Java] {
        check(syntax, &[("x*", "-", "axb", "-a--b-"), ("|a", "-", "aé", "-a-é-")]);
    }
    for syntax in [Python, Pcre2] {
        check(
            syntax,
            &[
                ("x*", "-", "axb", "-a--b-"),
                ("|a", "-", "aé", "---é-"),
                ("(?=a)|a(?!a)", "-", "aa", "-a--"),
            ],
        );
    }
    check(Java, &[(r"\G", "-", "ab", "-ab")]);
}

#[test]
fn an_error_points_at_its_reference() {
    let deep = format!("{}{}", "${1:+".repeat(10_000), "}".repeat(10_000));
    for (syntax, replacement, blamed) in [
        (Java, "a$2b", "$2"),
        (Java, "a${m}", "${m}"),
        (Java, "${1}", "${1}"),
        (Java, r"a\", r"\"),
        (Python, r"a\12", r"\12"),
        (Python, r"\g<m>a", r"\g<m>"),
        (Python, r"\x41", r"\x"),
        (Python, r"\400", r"\400"),
        (Pcre2, "$1px $99999999999999999999", "$99999999999999999999"),
        (Pcre2, "a${1:-b", "${1"),
        (Pcre2, r"\x{D800}", r"\x{D800}"),
        (Pcre2, &deep, "${1"),
    ] {
        let error = Template::new(&regex("(?<n>a)"), replacement, syntax).unwrap_err();
        assert_eq!(&replacement[error.span()], blamed, "{error}");
    }
}
