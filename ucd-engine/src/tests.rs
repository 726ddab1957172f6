//! Holds the three matchers to one another, on seeded random patterns.

#[path = "../../ucd-regex/tests/suite/grammar.rs"]
mod grammar;

use std::ops::Range;

use fastrand::Rng;
use grammar::Grammar;

use super::haystack::Haystack;
use super::{Engine, Goal, Request, Searcher};
use crate::limits::Limits;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::Segmentation;

type Groups = Option<Vec<Option<Range<usize>>>>;

fn engine(source: &str) -> Engine {
    let budget = &mut SizeBudget::new(Limits::default().size);
    let tree =
        ucd_syntax::lower::pattern(source, Default::default(), budget, crate::compile_wildcard);
    Engine::new(tree.unwrap(), Limits::default(), budget).unwrap()
}

fn groups(searcher: &Searcher<'_, '_>, span: Option<Range<usize>>) -> Groups {
    span.map(|span| [Some(span)].into_iter().chain(searcher.groups()).collect())
}

fn search(engine: &Engine, text: &str, goal: Goal) -> Groups {
    let mut searcher = Searcher::new(engine, text);
    let span = searcher.search(0, 0, goal).unwrap();
    groups(&searcher, span)
}

fn search_pike(engine: &Engine, text: &str, goal: Goal) -> Groups {
    let mut searcher = Searcher::new(engine, text);
    let span = searcher.search_pike(Request { start: 0, anchored: goal == Goal::WholeText, goal });
    groups(&searcher, span)
}

#[test]
fn our_matchers_agree_with_regex_automata() {
    let grammar = Grammar {
        atoms: &[
            "a",
            "a",
            "b",
            "b",
            "é",
            "😀",
            ".",
            r"\w",
            r"\W",
            "[ab]",
            "[^a]",
            "(?i:A)",
            r"[b\q{ab|aba}]",
            r"\O",
        ],
        anchors: &["^", "$", r"(?W-w:\b)"],
        openers: &["(", "(", "(?:", "(?|", "(?U:"],
        suffixes: &["", "", "?"],
    };
    let (mut rng, mut compared) = (Rng::with_seed(1), 0);
    while compared < 1500 {
        let source = format!("(?u){}", grammar.pattern(&mut rng, 2));
        let mut engine = engine(&source);
        let Some(delegate) = engine.delegate.take() else { continue };
        compared += 1;
        let texts: Vec<_> = (0..8)
            .map(|_| grammar::text(&mut rng, &["a", "a", "b", "b", "é", "😀", " ", "\n"], 8))
            .collect();
        let ours: Vec<_> = texts.iter().map(|text| search(&engine, text, Goal::Captures)).collect();
        engine.delegate = Some(delegate);
        for (text, ours) in texts.iter().zip(ours) {
            let theirs = search(&engine, text, Goal::Captures);
            assert_eq!(ours, theirs, "backtracker: {source} on {text:?}");
            assert_eq!(
                search_pike(&engine, text, Goal::Captures),
                theirs,
                "Pike VM: {source} on {text:?}"
            );
            assert_eq!(
                search(&engine, text, Goal::Existence).is_some(),
                theirs.is_some(),
                "{source} on {text:?}"
            );
        }
    }
}

#[test]
fn the_pike_vm_agrees_with_the_backtracker_at_both_levels() {
    let grammar = Grammar {
        atoms: &[
            "a",
            "e",
            "é",
            r"\u{301}",
            ".",
            r"\w",
            r"\W",
            "[a-z]",
            "[^é]",
            r"\X",
            r"\O",
            r"\R",
            r"\r",
            r"\n",
            "🇫",
            r"[\q{ae|a|}]",
        ],
        anchors: &[
            "^",
            "$",
            "(?m:^)",
            "(?m:$)",
            r"\b",
            r"(?-w:\b)",
            r"\y",
            r"\Y",
            r"\Z",
            r"\K",
            r"\G",
        ],
        openers: &["(", "(", "(?:", "(?u:", "(?X:", "(?i:"],
        suffixes: &["", "", "?"],
    };
    let mut rng = Rng::with_seed(2);
    for round in 0..2500 {
        let source = format!("{}{}", ["", "(?u)"][round % 2], grammar.pattern(&mut rng, 3));
        let engine =
            Engine { delegate: None, repeated_class: None, is_linear: false, ..engine(&source) };
        for _ in 0..6 {
            let text =
                grammar::text(&mut rng, &["a", "e", "E", "é", "\u{301}", " ", "\r", "\n", "🇫"], 6);
            for goal in [Goal::Captures, Goal::WholeText] {
                let mut searcher = Searcher::with_steps(&engine, &text, 100_000);
                // A few patterns take exponential time without the Pike VM.
                if let Ok(span) = searcher.search(0, 0, goal) {
                    assert_eq!(
                        search_pike(&engine, &text, goal),
                        groups(&searcher, span),
                        "{source} on {text:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn the_pike_vm_finds_more_groups_than_one_pass_holds() {
    let (engine, text) = (engine(&"(.)".repeat(1000)), "é".repeat(1000));
    let wanted = std::iter::once(0..2000).chain((0..1000).map(|index| index * 2..index * 2 + 2));
    assert_eq!(search_pike(&engine, &text, Goal::Captures), Some(wanted.map(Some).collect()));
}

#[test]
fn the_pike_vm_tracks_groups_from_one_start_only() {
    let (engine, text) =
        (engine(&"([a-z])".repeat(1000)), "q\u{301}a".repeat(500) + &"a".repeat(999));
    let steps = |goal| {
        let mut searcher = Searcher::with_steps(&engine, &text, u64::MAX);
        let span = searcher.search_pike(Request { start: 0, anchored: false, goal });
        assert_eq!(span, Some(text.len() - 1000..text.len()));
        u64::MAX - searcher.steps_left()
    };
    assert_eq!(steps(Goal::Captures), steps(Goal::Span));
}

#[test]
fn regular_scalar_patterns_go_to_regex_automata() {
    for source in
        [r"(?u)\w+@\p{inGreek}+", "(?ui)^(a|bc){2,5}$", r"(?u)\p{RGI_Emoji}", r"(?uW-w)\bx"]
    {
        assert!(engine(source).delegate.is_some(), "{source}");
    }
    for source in [r"\w+", "(?um)^a", r"(?u)\ba", "(?u)(a*)*", r"(?u)a\X", "(?u)a++"] {
        assert!(engine(source).delegate.is_none(), "{source}");
    }
}

#[test]
fn remembered_boundaries_are_right_in_any_order() {
    use ucd_tables::{grapheme, sentence, word};
    let flags = "🇫".repeat(21);
    let marks = "\u{301}".repeat(40);
    let pieces = [
        "a", "B", "1", ".", "'", ",", " ", ")", "\r", "\n", "\u{200D}", "😀", "क", "\u{94D}",
        "\u{600}", "א", "\"", &flags, &marks,
    ];
    let mut rng = Rng::with_seed(3);
    for round in 0..600 {
        let text = grammar::text(&mut rng, &pieces, 80);
        let mut haystack = Haystack::new(&text, true);
        let mut offsets: Vec<_> = text
            .char_indices()
            .map(|(at, _)| at)
            .filter(|_| rng.usize(..=round % 20) == 0)
            .collect();
        if round % 3 == 0 {
            rng.shuffle(&mut offsets);
        }
        for at in offsets {
            let ours = [Segmentation::Cluster, Segmentation::Word, Segmentation::Sentence]
                .map(|kind| haystack.is_boundary(kind, at));
            let wanted = [grapheme::is_boundary, word::is_boundary, sentence::is_boundary]
                .map(|test| test(&text, at));
            assert_eq!(ours, wanted, "{text:?} at {at}");
            assert_eq!(
                Some(haystack.cluster_end(at)),
                grapheme::next_boundary(&text, at),
                "{text:?} at {at}"
            );
        }
    }
}

/// Counts steps and not time, so that it cannot be flaky.
#[test]
fn linear_patterns_take_ten_times_the_steps_on_ten_times_the_text() {
    let cases = [
        ("(a*)*b", "a"),
        (r"[a-z]+@$x", "aé"),
        ("(é|é+)+b", "e\u{301}"),
        (r"(\w+\s?)+!", "word "),
        (r"(?u)(\w*\b)*!", "a.a"),
        (r"(?u)(?:\O*(?X:[a-z]))*!", "\u{301}"),
        (r"(?:\O\X?)+!", "🇫"),
        (r"(?:.*\y)+!", "🇫"),
    ];
    for (source, piece) in cases {
        let engine = engine(source);
        let [short, long] = [2_000, 20_000].map(|count| {
            let text = piece.repeat(count) + "@";
            let mut searcher = Searcher::with_steps(&engine, &text, u64::MAX);
            assert_eq!(searcher.search(0, 0, Goal::Captures), Ok(None));
            u64::MAX - searcher.steps_left()
        });
        assert!(long <= short * 13, "{source} took {short} steps, then {long}");
    }
}
