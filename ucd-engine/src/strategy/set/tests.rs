use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::sync::Arc;

use fastrand::Rng;
use ucd_syntax::limits::SizeBudget;

use super::EngineSet;
use crate::strategy::Strategy;
use crate::strategy::tests::engine;

/// About `count` words of `length` letters, of so few kinds that many begin alike.
fn words(count: usize, length: usize) -> Vec<String> {
    let mut rng = Rng::with_seed(35);
    let word = |_| String::from_iter((0..length).map(|_| rng.char('a'..='d')));
    Vec::from_iter(BTreeSet::from_iter((0..count).map(word)))
}

/// Puts each word in place of the `%` in `frame`. With tables of `capacity` bytes, the DFA must find
/// just the half of them that a text holds, and not give up.
#[track_caller]
fn reads_in_one_pass(words: &[String], frame: &str, capacity: usize) {
    let present = Vec::from_iter(words.iter().step_by(2));
    let text = String::from_iter(present.iter().map(|word| format!("get /{word} ")));
    let member = |word: &String| {
        let mut member = engine(&frame.replace('%', word), Strategy::Dfa);
        member.dfa.as_mut().unwrap().capacity = capacity;
        Arc::new(member)
    };
    let budget = &mut SizeBudget::for_set(usize::MAX);
    let set = EngineSet::new(words.iter().map(member).collect(), budget).unwrap();
    let mut found = BTreeSet::new();
    let flow = set.passes[0].search(text[..].into(), 0, &mut |index| {
        found.insert(&words[index]);
        ControlFlow::Continue(())
    });
    assert!(flow.is_some(), "the DFA gave up on {frame}");
    assert!(found.iter().eq(&present), "{frame}");
}

#[test]
fn words_that_begin_alike_make_small_states() {
    for frame in ["%", r"\b%\b", "(?i)%", "(?u)(%)s?", r"(?u-w)\w+\W+%", "(?:get|post) /%"] {
        reads_in_one_pass(&words(600, 6), frame, 400_000);
    }
}

#[test]
fn a_large_set_refills_its_tables_rather_than_search_for_each_member() {
    reads_in_one_pass(&words(4000, 10), "(?u)%", 50_000);
}
