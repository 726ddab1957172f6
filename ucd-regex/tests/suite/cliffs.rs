//! Searches that a naive matcher takes for ever on. Each runs under a budget of steps, or on a text so
//! large that only a fast way finishes, so none needs a clock.

use fastrand::Rng;
use ucd_regex::RegexBuilder;
use ucd_test_patterns::Grammar;

use crate::{regex, rounds};

/// The first match, which must be settled in `steps` at both levels.
#[track_caller]
fn settles(pattern: &str, text: &str, steps: u64, wanted: Option<&str>) {
    for level in ["(?X)", "(?u)"] {
        let regex =
            RegexBuilder::new(&(level.to_owned() + pattern)).step_limit(steps).build().unwrap();
        assert!(!regex.is_linear(), "{pattern}");
        let found = regex.captures(text).map(|groups| groups.map(|it| it.get_match().as_str()));
        assert_eq!(found, Ok(wanted), "{regex}");
    }
}

#[test]
fn lookaround_and_atomic_groups_never_take_exponential_time() {
    // Each text contains every literal that its pattern requires, so that only memoization can help.
    let text = "a".repeat(300) + "!b-c";
    for pattern in [
        r"(?=aa)(a+)*b",
        r"^(?!.*\d)(\w+\s?)+$",
        r"(?:(?>a|b)|a|aa)+c",
        r"a(?:(?:aa)?+a?)*b",
        r"(?:a*?(?<!bb))*b\B\B\B!",
        r"!(?<=b(a|aa)+!)",
        r"!(?<=b(?:a{1,2})+!)",
        r"(?=(a*)*b)a",
        r"(?:(?(?=aa)a|a)|a)+c",
    ] {
        settles(pattern, &text, 2_000_000, None);
    }
    settles(&format!("(?=aa){}b", "a{0,9}".repeat(40)), &text, 2_000_000, None);
    let nested = "(?:(?=".repeat(12) + "a" + &")a)*".repeat(12) + "b";
    settles(&nested, &text, 5_000_000, Some("b"));
}

#[test]
fn memoization_keeps_the_groups_of_a_lookahead() {
    let text = "a".repeat(200) + "!aab";
    let groups = regex("(?:(?=(a+))a|a)+(?<=(a))b").captures(&text).unwrap().unwrap();
    let ranges = groups.iter().map(|group| group.map(|it| it.range()));
    assert!(ranges.eq([Some(201..204), Some(202..203), Some(202..203)]));
}

#[test]
fn a_text_that_lacks_what_every_match_needs_is_dismissed() {
    let text = "z".repeat(60);
    for pattern in [r"(z+)*\1e", r"(z|zz)+\1(?:e|\d)", r"^(z*)*\1\s", r"(z+)+\1(?=z)ze"] {
        settles(pattern, &text, 10_000, None);
    }
    settles(r"(z+)*\1e", &format!("e {text}"), 10_000, None);
}

#[test]
fn a_long_run_is_measured_once() {
    let text = "x7".repeat(100_000) + " is is";
    settles(r"(\w+) \1", &text, 3_000_000, Some("is is"));
    settles(r"\w{200001}(?!xx)", &text, 3_000_000, None);
    settles(r"(\w+)\s+\1\b", &text, 3_000_000, Some("is is"));
}

#[test]
fn a_class_can_be_counted_to_a_million() {
    let text = "é".repeat(1_000_000);
    for pattern in
        ["^.{0,1000000}$", r"(?u)^\p{L}{1000000}$", r"^(\w{1,1000000}?)$", "$(?<=^[^,]{9,1000000})"]
    {
        let regex = regex(pattern);
        assert_eq!(
            [&text, &(text.clone() + "é")].map(|text| regex.is_match(text)),
            [Ok(true), Ok(false)]
        );
    }
}

#[test]
fn ten_thousand_words_are_found_in_any_frame() {
    let mut rng = Rng::with_seed(22);
    let mut word = || String::from_iter((0..7).map(|_| rng.lowercase()));
    let words = Vec::from_iter((0..10_000).map(|_| word()));
    let text: String =
        words.iter().step_by(4).map(|listed| format!("{} {listed}, ", &word()[1..])).collect();
    for frame in ["@", r"\b(?:@)\b", "(?i)@", r"(?<!\w)(?:@)(?!\w)", r"(?u)(?<!\w\w)(?:@)"] {
        let regex = regex(&frame.replace('@', &words.join("|")));
        let found = regex.find_iter(&text).map(|found| found.unwrap().as_str());
        assert!(found.eq(words.iter().step_by(4)), "{frame}");
    }
}

#[test]
fn a_pattern_with_more_states_than_fit_in_the_size_limit_still_matches() {
    let mut rng = Rng::with_seed(23);
    let text = String::from_iter((0..60_000).map(|_| ['a', 'b'][rng.usize(..2)]));
    let pattern = "[ab]*?a[ab]{16}a{6}";
    let ours = RegexBuilder::new(pattern).size_limit(100_000).build().unwrap();
    let theirs = regex::Regex::new(pattern).unwrap();
    let found = ours.find_iter(&text).map(|found| found.unwrap().range());
    assert!(found.eq(theirs.find_iter(&text).map(|found| found.range())));
}

#[test]
fn scalar_level_agrees_with_the_regex_crate() {
    let grammar = Grammar {
        atoms: &["a", "a", "b", "b", "é", "😀", ".", r"\w", r"\W", "[ab]", "[^a]", "(?i:A)"],
        anchors: &["^", "$", r"\b", "(?m:^)", "(?m:$)"],
        openers: &["(", "(?:"],
        suffixes: &["", "", "?"],
    };
    let mut rng = Rng::with_seed(24);
    for _ in 0..rounds(500) {
        // The regex crate has its own rule for an empty iteration, so only atoms are quantified. It also
        // factors out a common prefix even where that changes the match, so each branch is a group.
        let mut branch = || format!("({})", grammar.pattern(&mut rng, 0).replace('|', ")|("));
        let pattern = format!("(?:{})(?:{}|{})", branch(), branch(), branch());
        let (ours, theirs) =
            (regex(&format!("(?u-w){pattern}")), regex::Regex::new(&pattern).unwrap());
        for most in [4, 8, 60] {
            let text = ucd_test_patterns::text(
                &mut rng,
                &["a", "a", "b", "b", "é", "😀", " ", "\n"],
                most,
            );
            let found = ours.captures_iter(&text).map(|groups| {
                Vec::from_iter(groups.unwrap().iter().map(|group| group.map(|it| it.range())))
            });
            let wanted = theirs.captures_iter(&text).map(|groups| {
                Vec::from_iter(groups.iter().map(|group| group.map(|it| it.range())))
            });
            assert_eq!(Vec::from_iter(found), Vec::from_iter(wanted), "{pattern} on {text:?}");
        }
    }
}
