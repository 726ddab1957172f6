use std::collections::BTreeSet;
use std::ops::ControlFlow;

use fastrand::Rng;
use ucd_syntax::limits::SizeBudget;

use super::{EngineSet, EngineSetBuilder};
use crate::Limits;
use crate::strategy::Strategy;
use crate::strategy::tests::engine;

/// About `count` words of `length` letters, of so few kinds that many begin alike.
fn words(count: usize, length: usize) -> Vec<String> {
    let mut rng = Rng::with_seed(35);
    let word = |_| String::from_iter((0..length).map(|_| rng.char('a'..='d')));
    Vec::from_iter(BTreeSet::from_iter((0..count).map(word)))
}

/// Puts each word in place of the `%` in `frame`. With a cache of `cache` bytes, the set must find just
/// the half of them that a text holds.
#[track_caller]
fn searched(words: &[String], frame: &str, cache: usize) -> EngineSet {
    let present = Vec::from_iter(words.iter().step_by(2));
    let text = String::from_iter(present.iter().map(|word| format!("get /{word} ")));
    let budget = &mut SizeBudget::for_set(usize::MAX);
    let mut set = EngineSetBuilder::new(Limits { cache: Some(cache), ..Limits::default() });
    for word in words {
        set.add(engine(&frame.replace('%', word), Strategy::Dfa), budget).unwrap();
    }
    let (set, mut found) = (set.finish(budget).unwrap(), BTreeSet::new());
    let flow = set.search(text[..].into(), 0, |index| {
        found.insert(&words[index]);
        ControlFlow::Continue(())
    });
    assert!(flow == Ok(ControlFlow::Continue(())) && found.iter().eq(&present), "{frame}");
    set
}

const FRAMES: [&str; 6] =
    ["%", r"\b%\b", "(?i)%", "(?u)(%)s?", r"(?u-w)\w+\W+%", "(?:get|post) /%"];

#[test]
fn words_that_begin_alike_make_small_states() {
    for frame in FRAMES {
        let set = searched(&words(600, 6), frame, 800_000);
        let cooldown = set.passes[0].scratch.get().0.as_ref().map(|cache| cache.cooldown);
        assert_eq!(cooldown, Some(0), "the DFA gave up on {frame}");
    }
}

#[test]
fn a_set_whose_cache_is_too_small_gives_the_same_answers() {
    for (frame, cache) in FRAMES.into_iter().flat_map(|frame| [(frame, 0), (frame, 12_000)]) {
        searched(&words(300, 7), frame, cache);
    }
}
