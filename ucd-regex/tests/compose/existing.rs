//! Existing patterns as parts.

use fastrand::Rng;
use ucd_regex::compose::{Anchor, Class, Greed, Limits, Part, choice, groups_of, lookahead};
use ucd_regex::{CalloutAction, ErrorKind, Level, Regex, RegexBuilder, Syntax};
use ucd_tables::AsciiOnly;
use ucd_test_patterns::{Grammar, text};

use crate::{accepts, finds, refuses, regex, rounds, spans, written_in};

#[test]
fn groups_references_and_calls_stay_a_parts_own() {
    use Syntax::*;
    let rows: [(Syntax, &str, &str, &str); 19] = [
        (Native, r"(a|b)\1", "bb", "ba"),
        (Native, r"(?<x>a|b)(c)\k<x>\g{-1}", "bcbc", "bcac"),
        (Native, r"(?n)(a)(?<x>b|c)\k<x>", "acc", "acb"),
        (Native, r"(?J)(?:(?<x>a)|(?<x>b))\k<x>", "bb", "ba"),
        (Native, r"(?|(a)|(b))\1", "bb", "ba"),
        (Native, r"<(?R)?>", "<<>>", "<<>"),
        (Native, r"<(?(R)b|a)(?R)?>", "<a<b>>", "<a<a>>"),
        (Native, r"(?&x)(?(DEFINE)(?<x>a(?&x)?b))", "aabb", "aab"),
        (Native, r"(a)?(?(1)b|c)", "ab", "ac"),
        (Native, r"(?:(?<open><)|(?<-open>>))+(?(open)(?!))", "<<>>", "<<>"),
        (Native, r"(?<a>|.|(?<b>.)\g<a>\k<b+0>)", "abcba", "abcab"),
        (Native, "(?x) a \\  b # c", "a b", "ab"),
        (Native, r"(*UTF)(*LIMIT_MATCH=1)(a)\1", "aa", "a"),
        (Literal, r"/(\/)\1/", "//", "/"),
        (Literal, "#/\n  (a) \\  \\1 # twice\n/#", "a a", "aa"),
        (Pcre2, r"(?<x>[ab])(?R)?\k<x>", "abba", "abab"),
        (Java, r"(?<x>\p{Lower})\k<x>", "bb", "éé"),
        (Rust, r"(?<x>[[:alpha:]])+", "ab", "é"),
        (Portable, "a.", "a\n", "a"),
    ];
    for (syntax, pattern, yes, no) in rows {
        let part = written_in(syntax, pattern);
        let twice = ('!'.capture(), &part, '!', &part);
        accepts(
            twice,
            &[&format!("!{yes}!{yes}")],
            &[&format!("!{yes}!{no}"), &format!("!{no}!{yes}")],
        );
    }
}

#[test]
fn recursion_levels_in_one_part_leave_the_calls_of_another_alone() {
    let (levels, calls) = (regex(r"(?<x>x)\k<x+0>"), regex(r"(a|b)(?1)\1"));
    accepts((&levels, &calls), &["xxaba"], &["xxabb"]);
}

#[test]
fn options_stay_a_parts_own() {
    accepts((regex("(?i)a"), 'b'), &["Ab"], &["AB"]);
    accepts((regex("a(?i)|b"), 'c'), &["Bc"], &["BC"]);
    accepts((regex("(?-i)a"), 'b').case_insensitive(true), &["aB"], &["AB"]);
    for syntax in [Syntax::Native, Syntax::Java, Syntax::Js, Syntax::Pcre2, Syntax::Rust] {
        let builder = || RegexBuilder::new("a").syntax(syntax).clone();
        accepts((builder().flags("i").build().unwrap(), 'b'), &["Ab"], &["AB"]);
        accepts((builder().case_insensitive(true).build().unwrap(), 'b'), &["Ab"], &["AB"]);
        let exact = builder().case_insensitive(false).build().unwrap();
        accepts((exact, 'b').case_insensitive(true), &["aB"], &["AB"]);
        accepts((builder().build().unwrap(), 'b').case_insensitive(true), &["AB"], &[]);
        let tag = written_in(syntax, "<.+>");
        finds((&tag).default_greed(Greed::Lazy), "<a><b>", &["<a>", "<b>"]);
        finds(tag.default_greed(Greed::Possessive), "<a><b>", &[]);
    }
    let mut loose = RegexBuilder::new("a+ #");
    let loose = loose.ignore_whitespace(true).swap_greed(true).build().unwrap();
    finds((loose, ' '.optional(), 'a'.zero_or_more()), "a aa", &["a aa"]);
    // Java ignores case in ASCII alone.
    accepts((written_in(Syntax::Java, "é"), 'é').case_insensitive(true), &["éÉ"], &["Éé"]);
    accepts((regex("(*LF)(?u)."), Class::ANY), &["\ra"], &["\na", "a\r"]);
}

#[test]
fn a_part_at_scalar_level_may_start_inside_a_cluster() {
    for mark in [regex(r"(?u)\p{M}"), written_in(Syntax::Java, r"\p{M}")] {
        finds((&mark).capture(), "e\u{301}", &["\u{301}"]);
        finds((&mark, Anchor::TextEnd), "e\u{301}", &["\u{301}"]);
        finds((&mark, 'x'), "e\u{301}x", &[]);
    }
}

#[test]
fn a_foreign_part_keeps_rules_that_our_syntax_lacks() {
    // ECMAScript unsets a group at each iteration.
    let built = ('x', groups_of(&written_in(Syntax::Js, "(?:(a)|b)+"))).build().unwrap();
    let (_, groups) = built.captures("xab").unwrap().unwrap();
    assert_eq!(spans(&groups), [Some(1..3), None]);
    assert!(Regex::new(built.as_str()).is_err(), "{built} would keep group 1");
    assert!(built.as_str().contains("js: (?:(a)|b)+"), "{built}");
    assert_eq!((&built).build().unwrap().as_str(), built.as_str());
    assert!(Regex::clone(&built).build().unwrap_err().message().contains("pattern itself"));

    // As text it needs lookaround.
    assert!(('x', written_in(Syntax::Java, r"a$")).build().unwrap().is_linear());
}

#[test]
fn literals_of_different_parts_are_one_when_branches_are_factored() {
    let java = |pattern| written_in(Syntax::Java, pattern).into_pattern();
    let branches = [("k", 'x').into_pattern(), java("(?iu)k"), ("k", 'y').into_pattern()];
    finds(choice(branches).case_insensitive(true).level(Level::Scalar), "ky", &["k"]);
}

#[test]
fn a_hook_sees_its_own_callouts_and_groups() {
    for syntax in [Syntax::Native, Syntax::Pcre2] {
        let mut part = RegexBuilder::new(r"(?<n>\d)(?C7)");
        part.syntax(syntax).callout(|callout| {
            assert_eq!((callout.number(), callout.captures().len()), (Some(7), 2));
            match &callout.captures()["n"] {
                "1" => CalloutAction::Fail,
                _ => CalloutAction::Continue,
            }
        });
        let (part, unhooked) = (part.build().unwrap(), written_in(syntax, r#"(?C"0")"#));
        let letter = Class::WORD.capture().filter_map(|it| (it != "x").then_some(()));
        let built = (letter, unhooked, &part, &part).build().unwrap();
        let start = |regex: &Regex| regex.find("x23 a21 a12 a23").unwrap().unwrap().start();
        assert_eq!(start(&built), 12);
        if syntax == Syntax::Native {
            assert_eq!(
                start(&('-'.capture().optional(), Regex::clone(&built)).build().unwrap()),
                12
            );
        }
    }
}

#[test]
fn what_only_a_whole_pattern_can_say_is_rejected() {
    use ErrorKind::{Flag, Unsupported};
    refuses((regex("a(*ACCEPT)b"), 'c'), Unsupported, "a(*ACCEPT)b", "optional");
    refuses(regex("(*NOTEMPTY)a*"), Unsupported, "(*NOTEMPTY)a*", "one character");
    let java = written_in(Syntax::Java, r"\d");
    refuses((&java).ascii_only(AsciiOnly::DIGIT, true), Flag, r"\d", "turn it off");
    for syntax in [Syntax::Native, Syntax::Pcre2] {
        let error = lookahead(written_in(syntax, r"a\Kb")).build().unwrap_err();
        assert!(error.kind() == Unsupported && error.part().contains(r"a\Kb"), "{error}");
    }
    let rust = written_in(Syntax::Rust, "(?:a*)*");
    assert!((&rust, 'b').build().unwrap().is_match("aab").unwrap());
    assert!((&rust, lookahead("bc")).build().unwrap_err().message().contains("linear"));
}

/// Each part stands after a group and a copy of itself that match nothing, which move all its numbers.
#[test]
fn a_part_finds_what_it_does_alone() {
    let common = Grammar {
        atoms: &["a", "b", "k", ".", r"\w", "[^a]", r"\s", "é"],
        anchors: &["^", "$", r"\b", r"\B"],
        openers: &["(", "(", "(?:"],
        suffixes: &["", "", "?"],
    };
    let js = Grammar {
        atoms: &["a", "b", "k", ".", r"\w", r"\1", r"\2", "é"],
        openers: &["(", "(", "(?:", "(?=", "(?!", "(?<="],
        ..common
    };
    let java = Grammar {
        anchors: &["^", "$", r"\b", r"\Z", "(?i)", "(?m)"],
        openers: &["(", "(", "(?:", "(?>", "(?=", "(?<!"],
        suffixes: &["", "", "?", "+"],
        ..js
    };
    let perl = Grammar {
        atoms: &["a", "b", "k", ".", r"\R", r"\1", r"\g{-1}", "(?1)", "(?:a(?R))", r"\k<x>"],
        anchors: &["^", "$", r"\b", "(?i)", "(?U)", "(?n)", "(*PRUNE)", "(*THEN)"],
        openers: &["(", "(", "(?<x>", "(?|", "(?>", "(?(1)", "(?=", "(?<="],
        ..java
    };
    let syntaxes = [
        (Syntax::Native, perl),
        (Syntax::Pcre2, perl),
        (Syntax::Java, java),
        (Syntax::Js, js),
        (Syntax::Rust, common),
    ];
    let rng = &mut Rng::with_seed(15);
    for (syntax, grammar) in syntaxes {
        let (mut compared, mut read_back) = (0, 0);
        for _ in 0..rounds(200) {
            let pattern = grammar.pattern(rng, 2);
            let alone = RegexBuilder::new(&pattern).syntax(syntax).step_limit(20_000).build();
            let Ok(alone) = alone else { continue };
            let level = if syntax == Syntax::Native { Level::Cluster } else { Level::Scalar };
            let unused = ('#'.capture(), &alone).without_captures().optional();
            let built = (unused, groups_of(&alone)).level(level);
            let built = built.build_with(Limits::new().step_limit(50_000)).unwrap();
            assert_eq!(built.is_linear(), alone.is_linear(), "{syntax} {pattern}");
            let printed = RegexBuilder::new(built.as_str()).step_limit(500_000).build().ok();
            assert!(printed.is_some() || built.as_str().contains("[untranslated]"), "{built}");
            for _ in 0..6 {
                let text = text(rng, &["a", "a", "b", "K", " ", "\n", "\r\n", "é", "e\u{301}"], 6);
                let Ok(wanted) = alone.captures(&text) else { continue };
                let groups = |regex: &Regex| regex.captures(&text).map(|it| it.as_ref().map(spans));
                let (Ok(found), Ok(from_print)) =
                    (built.captures(&text), printed.as_ref().map(groups).transpose())
                else {
                    // A prefilter can keep one search out of a recursion that never ends, and not another.
                    assert!(pattern.contains("(?1)"), "{syntax} {pattern} on {text:?}");
                    continue;
                };
                let found = found.map(|(_, groups)| spans(&groups));
                assert_eq!(found, wanted.as_ref().map(spans), "{syntax} {pattern} on {text:?}");
                compared += 1;
                let Some(from_print) = from_print else { continue };
                assert_eq!(
                    Ok(from_print),
                    groups(&built),
                    "{syntax} {pattern} as {built} on {text:?}"
                );
                read_back += 1;
            }
        }
        assert!(compared > 300 && read_back > compared / 2, "{syntax}: {compared}, {read_back}");
    }
}
