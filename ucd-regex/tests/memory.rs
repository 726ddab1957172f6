//! What patterns and sets hold on the heap, as the allocator counts it.

use ucd_regex::{Regex, RegexBuilder, RegexSetBuilder};

/// Returns the result of `make`, and the bytes that it holds.
fn held<T>(make: impl FnOnce() -> T) -> (T, usize) {
    let mut value = None;
    let counts = allocation_counter::measure(|| value = Some(make()));
    (value.unwrap(), counts.bytes_current.try_into().unwrap_or(0))
}

/// Seeded letters, with a space after every `word` of them.
fn letters(count: usize, word: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(9);
    (1..=count).map(|place| if place % (word + 1) == 0 { ' ' } else { rng.lowercase() }).collect()
}

#[test]
fn a_set_and_its_cache_stay_within_the_size_limit() {
    const LIMIT: usize = 2 << 20;
    let text = letters(27_000, 8);
    let patterns = Vec::from_iter(text.split_whitespace().map(|word| format!("(?i){word}")));
    let used = || {
        let set = RegexSetBuilder::new(&patterns).size_limit(LIMIT).build_linear().unwrap();
        assert_eq!(set.matches(&text).iter().count(), patterns.len());
        set
    };
    // The first set builds the tables that a process keeps for all its patterns.
    drop(used());
    let (_, bytes) = held(used);
    assert!((LIMIT / 4..LIMIT).contains(&bytes), "{bytes}");
}

#[test]
fn a_cache_is_small_unless_it_is_asked_to_be_large() {
    // The DFA of this pattern has some 30,000 states.
    let (pattern, text) =
        ("(?u)[a-m].{14}[n-z](?![a-z])(?=[a-z])", letters(60_000, usize::MAX - 1).repeat(3));
    let most_held = |configure: fn(&mut RegexBuilder) -> &mut RegexBuilder| {
        let regex = configure(&mut RegexBuilder::new(pattern)).build().unwrap();
        let counts = allocation_counter::measure(|| assert_eq!(regex.is_match(&text), Ok(false)));
        counts.bytes_max
    };
    assert!(most_held(|builder| builder) < 5 << 19);
    assert!(most_held(|builder| builder.cache_limit(100_000)) < 150_000);
    assert!(most_held(|builder| builder.cache_limit(32 << 20)) > 4 << 20);
}

#[test]
fn patterns_share_their_classes_and_set_up_no_cache_for_a_few_lines() {
    let used = |number: usize| {
        let regex = Regex::new(&format!(r"\b(\w+)\s*=\s*{number}\p{{L}}")).unwrap();
        assert_eq!(regex.is_match("größe = 7m"), Ok(number == 7));
        regex
    };
    let _first = used(1_234_567_890);
    let (_, bytes) = held(|| Vec::from_iter((0..100).map(used)));
    // The ranges of `\w` alone take 6,000 bytes.
    assert!(bytes / 100 < 4000, "{bytes}");
}
