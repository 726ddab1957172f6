//! The types of groups.

use fastrand::Rng;
use proc_macro2::Span;
use syn::LitStr;
use ucd_engine::{Engine, Goal, Limits, Searcher, Series};
use ucd_syntax::Syntax::{
    self, Dotnet, Go, Java, Js, Literal, Native, Oniguruma, Pcre2, Portable, Ruby, Rust,
};
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::read::{self, Notation};
use ucd_test_patterns::Grammar;

use crate::checked::Checked;
use crate::groups::Presence;
use crate::input::Pattern;

fn check(syntax: Syntax, text: &str) -> syn::Result<Checked> {
    Checked::new(&Pattern { syntax, text: LitStr::new(text, Span::call_site()), flags: None })
}

/// Each row has a pattern and, from group 1, `!` for a `&str` and `?` for an `Option`.
#[track_caller]
fn assert_types(syntaxes: &[Syntax], rows: &[(&str, &str)]) {
    for &syntax in syntaxes {
        for &(pattern, wanted) in rows {
            let checked =
                check(syntax, pattern).unwrap_or_else(|error| panic!("{syntax}: {error}"));
            let signs = checked.groups.iter().map(|group| match group.presence {
                Presence::Certain => '!',
                Presence::Optional => '?',
            });
            assert_eq!(String::from_iter(signs), format!("!{wanted}"), "{pattern} in {syntax}");
        }
    }
}

#[test]
fn an_alternative_or_a_count_from_zero_makes_a_group_optional() {
    assert_types(
        &[Native, Pcre2, Java, Js, Rust, Oniguruma, Go],
        &[
            ("a", ""),
            ("(a)(?<x>b(c))", "!!!"),
            ("(a|b)(c?)(d*)", "!!!"),
            ("(a)|b", "?"),
            ("((a)|(b))(c)", "!??!"),
            ("(a)?(b)*(c){0}(d){0,2}(e)*?", "?????"),
            ("(a)+(b){1}(c){2,}(d){1,3}?", "!!!!"),
            ("(?:(a)+b)?(?:(c)?d)+", "??"),
            ("(){0}()*()+(){3}", "??!!"),
        ],
    );
    assert_types(&[Literal], &[("/(a)(b)?/", "!?"), ("#/\n (a) (b) ?\n/#", "!?")]);
    assert_types(&[Portable], &[("(a)(b)?", "")]);
}

#[test]
fn what_could_be_proved_of_a_pattern_does_not_count() {
    assert_types(&[Native, Pcre2, Java], &[("(a)|(?!)", "?"), (r"(a)?\1", "?"), ("(a)?+", "?")]);
    assert_types(&[Native, Pcre2], &[("(?|(a)|(b))", "?"), ("(?(DEFINE)(*ACCEPT))(a)", "?")]);
    // Only the first branch can follow a high surrogate.
    assert_types(&[Js], &[(r"\uD83D(?:\uDE00(a)|b)(c)", "?!"), (r"\uD83D(?:\uDE00|(b))(c)", "?!")]);
}

#[test]
fn only_a_negative_lookaround_makes_a_group_optional() {
    assert_types(
        &[Native, Pcre2, Java, Js],
        &[("(?=(a))(?<=(b))", "!!"), ("(?!(a))(?<!(b))", "??"), ("(?!(?!(a)))", "?")],
    );
    assert_types(&[Native, Pcre2, Java], &[("(?>(a))(b)++", "!!")]);
    assert_types(&[Native, Pcre2], &[("(*napla:(a))(*sr:(b))(*asr:(c))", "!!!")]);
    assert_types(&[Pcre2], &[("(a)(*scs:(1)(a))", "!!"), ("(a)(*scs:(1)(a)|b)", "!?")]);
}

#[test]
fn a_conditional_or_an_absent_function_makes_a_group_optional() {
    assert_types(
        &[Native, Pcre2],
        &[
            ("(a)(?(1)(b)|(c))", "!??"),
            ("(?(?=(a))a|b)(?(?!(a))b|a)", "??"),
            ("(?(DEFINE)(a))(?1)(b)", "?!"),
        ],
    );
    assert_types(
        &[Native],
        &[("(?~(a))(b)", "?!"), ("(?~|(a)|(b))(c)", "??!"), ("(?~|(a))(b)", "?!")],
    );
}

#[test]
fn a_shared_name_or_number_makes_a_group_optional() {
    assert_types(
        &[Native, Pcre2],
        &[("(?J)(?<x>a)(?<x>b)(?<y>c)", "??!"), ("(?|(a)(b)|(c))(d)", "??!"), ("(?|(a))", "!")],
    );
    assert_types(&[Js], &[("(?:(?<x>a)|(?<x>b))(c)", "??!")]);
}

#[test]
fn groups_are_those_that_each_engine_numbers() {
    assert_types(&[Ruby], &[("(a)(?<x>b)(?<y>c)?", "!?")]);
    assert_types(
        &[Oniguruma],
        &[("(?<x>a)(?<x>b)(c)", "??!"), ("(?~(a))(b)", "?!"), ("(a)(?i)(b)|c", "!?")],
    );
    // .NET numbers named groups last, joins those of one name, and leaves the numbers that nothing has unset.
    assert_types(
        &[Dotnet],
        &[
            ("(?<x>a)?(b)", "!?"),
            ("(?<x>a)(?<x>b)", "?"),
            ("(?<3>a)(b)", "!?!"),
            ("(a)(?<-1>b)", "?"),
        ],
    );
}

#[test]
fn accept_and_balancing_groups_make_every_group_optional() {
    assert_types(
        &[Native, Pcre2],
        &[("(a)(b)(*ACCEPT)", "??"), ("(a)(*ACCEPT:x)", "?"), ("(a)(*COMMIT)(*:x)(?C1)(b)", "!!")],
    );
    assert_types(&[Native], &[("(a)(?<x>b)(?<-x>c)", "??"), ("(a)(?<x>b)(?<y-x>c)", "???")]);
}

/// Patterns are drawn from all that any syntax has, and each syntax gets those that it accepts.
#[test]
fn a_plain_field_is_never_unset() {
    let common = Grammar {
        atoms: &["a", "b", ".", "[ab]", "(a)", "(b?)", "()", "(?<x>a)"],
        anchors: &["^", "$", r"\b", r"\B"],
        openers: &["(", "(", "(", "(?:"],
        suffixes: &["", "", "?"],
    };
    let with_lookaround = Grammar {
        atoms: &["a", "b", ".", "(a)", "(b?)", "()", r"\1", "(?<x>.)"],
        openers: &["(", "(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!"],
        ..common
    };
    let atomic =
        Grammar { openers: &["(", "(", "(?>", "(?="], suffixes: &["", "?", "+"], ..common };
    let steered = Grammar {
        atoms: &["a", ".", "(a)", "(.?)", "()", "(?1)", r"\1", "(?J:(?<x>.))"],
        anchors: &["(*ACCEPT)", "(*THEN)", "(*PRUNE)", "(*COMMIT)", "(*SKIP)", "(*F)", r"\K"],
        openers: &["(", "(", "(?|", "(?(1)", "(?(?=(a))", "(?(?!(a))", "(?=", "(*napla:", "(*sr:"],
        ..atomic
    };
    let scanning = Grammar { openers: &["(", "(", "(*scs:(1)"], ..steered };
    let absent = Grammar { openers: &["(", "(", "(?~", "(?~|", "(?~|(b)|", "(?<-x>"], ..common };
    let families: [(Grammar<'_>, &[Syntax]); 6] = [
        (common, &[Native, Pcre2, Java, Js, Rust]),
        (with_lookaround, &[Native, Pcre2, Java, Js]),
        (atomic, &[Native, Pcre2, Java]),
        (steered, &[Native, Pcre2]),
        (scanning, &[Pcre2]),
        (absent, &[Native]),
    ];
    for (family, (grammar, syntaxes)) in families.into_iter().enumerate() {
        for &syntax in syntaxes {
            let rng = &mut Rng::with_seed(family as u64);
            let seen: usize = (0..600).map(|_| plain_groups_seen(syntax, &grammar, rng)).sum();
            assert!(seen > 200, "family {family} tried only {seen} plain groups in {syntax}");
        }
    }
}

/// Runs one pattern on some texts, and counts the plain groups of its matches.
fn plain_groups_seen(syntax: Syntax, grammar: &Grammar<'_>, rng: &mut Rng) -> usize {
    let pattern = grammar.pattern(rng, 2);
    let limits = Limits { steps: Some(20_000), ..Limits::default() };
    let (budget, notation) = (&mut SizeBudget::new(limits.size), Notation::new(syntax, ""));
    let built =
        read::pattern(&pattern, notation, budget, ucd_engine::compile_wildcard).and_then(|tree| {
            let (backtracks_at, groups) = (tree.backtracks_at(), tree.names.iter().len());
            Ok((Engine::new(tree, limits, None, budget)?, backtracks_at, groups))
        });
    let (checked, (engine, backtracks_at, groups)) = match (check(syntax, &pattern), built) {
        (Ok(checked), Ok(built)) => (checked, built),
        (Err(_), Err(_)) => return 0,
        _ => panic!("the macro and the engine disagree on {pattern} in {syntax}"),
    };
    // `LinearRegex::try_from` goes by `backtracks_at`, and must not fail on the macro's choice.
    assert_eq!(checked.is_linear, backtracks_at.is_none(), "{pattern} in {syntax}");
    assert_eq!(checked.groups.len(), groups, "{pattern} in {syntax}");
    let mut seen = 0;
    for _ in 0..6 {
        let text = &*ucd_test_patterns::text(rng, &["a", "a", "b", " "], 6);
        let mut check_match = |searcher: &Searcher<'_, '_>| {
            for (group, span) in checked.groups[1..].iter().zip(searcher.group_spans()) {
                let is_plain = group.presence == Presence::Certain;
                assert!(!is_plain || span.is_some(), "{pattern} in {syntax} on {text:?}");
                seen += usize::from(is_plain);
            }
        };
        // A search that runs out of steps has no captures to look at.
        let mut whole = Searcher::new(&engine, text);
        if let Ok(Some(_)) = whole.search_at(0, Goal::WholeText) {
            check_match(&whole);
        }
        let mut series = Series::new(&engine, text);
        while let Some(Ok(_)) = series.next(Goal::Captures) {
            check_match(series.searcher());
        }
    }
    seen
}
