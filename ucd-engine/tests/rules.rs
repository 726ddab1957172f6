//! Tests that every strategy agrees on the matching rules that only other engines' syntaxes use.
//! `conformance --engines` tests the automatic strategy against those engines.

use std::ops::Range;

use fastrand::Rng;
use ucd_engine::{Engine, Goal, Limits, SearchError, Series, Strategy, compile_wildcard};
use ucd_syntax::Syntax;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::read::{self, Notation};
use ucd_test_patterns::Grammar;

const PATTERNS: usize = 400;

type Groups = Vec<Option<Range<usize>>>;

/// Every match with its groups.
fn matches(engine: &Engine, text: &str) -> Result<Vec<Groups>, SearchError> {
    let (mut series, mut found) = (Series::new(engine, text), Vec::new());
    while let Some(span) = series.next(Goal::Captures) {
        found.push([Some(span?)].into_iter().chain(series.searcher().groups().iter()).collect());
    }
    Ok(found)
}

fn strategies_agree(syntax: Syntax, prefix: &str, openers: &[&str]) {
    let atoms = &["a", "a", "b", "é", ".", "[ab]"];
    let grammar = Grammar { atoms, anchors: &["^", "$", r"\b"], openers, suffixes: &["", "", "?"] };
    let rng = &mut Rng::with_seed(openers.len() as u64);
    for _ in 0..PATTERNS {
        let pattern = prefix.to_owned() + &grammar.pattern(rng, 2);
        let engines = Strategy::ALL.map(|strategy| {
            let limits = Limits { steps: Some(1 << 20), ..Limits::default() };
            let budget = &mut SizeBudget::new(limits.size);
            let tree = read::pattern(&pattern, Notation::new(syntax, ""), budget, compile_wildcard);
            Engine::with_strategy(tree.unwrap(), strategy, limits, budget).unwrap()
        });
        for _ in 0..4 {
            let text = ucd_test_patterns::text(rng, &["a", "a", "b", "é", " "], 7);
            let wanted = matches(&engines[0], &text);
            assert!(wanted.is_ok(), "{pattern} on {text:?}: {wanted:?}");
            for (engine, strategy) in engines.iter().zip(Strategy::ALL) {
                assert_eq!(matches(engine, &text), wanted, "{pattern} on {text:?}, {strategy:?}");
            }
        }
    }
}

#[test]
fn iterations_that_fail_when_empty_and_clear_their_groups() {
    strategies_agree(Syntax::Js, "", &["(", "(?:"]);
}

#[test]
fn iterations_that_end_a_counted_loop() {
    strategies_agree(Syntax::Java, "", &["(", "(", "(?:", "(?:", "(?="]);
}

#[test]
fn iterations_that_are_pruned() {
    strategies_agree(Syntax::Rust, "", &["(", "(?:"]);
}

#[test]
fn matches_that_may_not_be_empty() {
    strategies_agree(Syntax::Native, "(*NOTEMPTY)", &["(", "(?:", "(?:", "(?>"]);
}
