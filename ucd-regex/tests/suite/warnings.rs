//! Valid patterns that may not mean what their authors think.

use ucd_regex::syntax::WarningKind::{self, *};

use crate::regex;

#[track_caller]
fn warns(pattern: &str, wanted: &[(WarningKind, &str)]) {
    let regex = regex(pattern);
    let found = regex.warnings().iter().map(|warning| (warning.kind(), &pattern[warning.span()]));
    assert_eq!(Vec::from_iter(found), wanted, "{pattern}");
}

#[test]
fn each_warning_has_a_kind() {
    warns("[a-z-[aeiou]]", &[(ClassSubtraction, "-")]);
    warns(r"[\uD83D\uDE00]", &[(SurrogatePair, r"\uD83D\uDE00")]);
    warns("(?<x>a)?(?(x)b)", &[(PatternCondition, "x")]);
}

#[test]
fn an_escape_with_no_meaning_draws_a_warning() {
    warns(r"\<id\>", &[(WordEdgeEscape, r"\<"), (WordEdgeEscape, r"\>")]);
    warns(r"\i[\j-\m]\é", &[r"\i", r"\j", r"\m", r"\é"].map(|escape| (UnknownEscape, escape)));
    warns(r"\.\-\ \_\/[\<\>]\t\w\Q\i\E", &[]);
}

#[test]
fn recursion_that_can_consume_nothing_draws_a_warning() {
    warns("(?R)", &[(EmptyRecursion, "(?R)")]);
    warns("(a|(?1)b)", &[(EmptyRecursion, "(?1)")]);
    warns(r"x(\b(y?)(?2)(?=(?1)))", &[(EmptyRecursion, "(?1)")]);
    warns("(?1)((?2)a)(b|(?1))", &[(EmptyRecursion, "(?2)"), (EmptyRecursion, "(?1)")]);
    for pattern in [r"\((?R)?\)", "((?2)(?1)?)(a)", "(?(DEFINE)(a(?R)))b", "(a)(?1)", "a(?R){0}"] {
        warns(pattern, &[]);
    }
}

#[test]
fn what_the_x_flag_drops_from_brackets_draws_a_warning() {
    warns(r"(?x)a[ \t]+b", &[(IgnoredInBrackets, " ")]);
    warns("(?x)[a - z 0-9][^a\t]", &[(IgnoredInBrackets, " "), (IgnoredInBrackets, "\t")]);
    warns("(?x)[a#b\n]", &[(IgnoredInBrackets, "#b\n")]);
    warns("(?x)(?xx:[a b])[c d]", &[(IgnoredInBrackets, " ")]);
    warns("(?xx)(?x)[a b]", &[(IgnoredInBrackets, " ")]);
    for pattern in
        [r"[ \t]", r"(?x) a [\ \x20\#\Q \E] # b", "(?xx)[a-z 0-9]", r"(?x)[\p{Lowercase Letter}]"]
    {
        warns(pattern, &[]);
    }
}
