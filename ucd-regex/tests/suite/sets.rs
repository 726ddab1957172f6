//! Tests a set against its patterns searched one at a time, and against the regex crate.

use fastrand::Rng;
use ucd_regex::{
    ErrorKind, LinearRegexSet, RegexSet, RegexSetBuilder, SearchErrorKind, Syntax, bytes,
};
use ucd_test_patterns::Grammar;

use crate::rounds;

const PIECES: &[&str] =
    &["a", "a", "b", "ab", "e", "é", "\u{301}", "1", " ", "'", ".", "\r\n", "\n", "語"];

const COMMON: Grammar<'static> = Grammar {
    atoms: &["a", "b", "ab", "ba", "e", "é", "1", " ", ".", r"\w", r"\W", r"\d", "[^a]", r"\n"],
    anchors: &["^", "$", "(?m:^)", "(?m:$)", r"\b", r"\B"],
    openers: &["(", "(?:", "(?i:"],
    suffixes: &["", "", "?"],
};

/// Compares on seeded texts, and counts in `tally` the patterns that did not match and that did.
fn hold_to_its_patterns(patterns: &[String], rng: &mut Rng, tally: &mut [usize; 2]) {
    let set = bytes::RegexSet::new(patterns).unwrap();
    let each = Vec::from_iter(patterns.iter().map(|it| bytes::Regex::new(it).unwrap()));
    for pieces in [0, 2, 4, 6, 8, 12, 400] {
        let mut text = ucd_test_patterns::text(rng, PIECES, pieces).into_bytes();
        text.insert(rng.usize(..=text.len()), rng.choice(*b"aa\xFF\xC3").unwrap());
        for start in [0, rng.usize(..text.len() + 2)] {
            let wanted =
                Vec::from_iter(each.iter().map(|it| it.is_match_at(&text, start).unwrap()));
            let matches = set.matches_at(&text, start).unwrap();
            let found = Vec::from_iter((0..patterns.len()).map(|index| matches.matched(index)));
            assert_eq!(found, wanted, "{patterns:?} on {} from {start}", text.escape_ascii());
            assert_eq!(set.is_match_at(&text, start), Ok(wanted.contains(&true)));
            wanted.iter().for_each(|&matched| tally[usize::from(matched)] += 1);
        }
    }
}

#[test]
fn a_set_matches_just_where_each_of_its_patterns_does() {
    let anchors = &[
        "^", "$", "(?m:$)", r"\b", r"\B", r"\y", r"\Z", r"\G", r"\K", r"(?<!\w)", "(?=ab)", r"\C",
    ];
    let grammar = Grammar { anchors, suffixes: &["", "", "?", "+"], ..COMMON };
    let (mut rng, mut tally) = (Rng::with_seed(31), [0, 0]);
    for round in 0..rounds(120) {
        let patterns = Vec::from_iter((0..rng.usize(2..12)).map(|_| {
            let level = rng.choice(["", "", "(?u)", "(?u-w)", "(?b-w)"]).unwrap();
            let anchor = if round % 5 == 0 { "^" } else { "" };
            format!("{level}{anchor}(?:{})", grammar.pattern(&mut rng, 1))
        }));
        hold_to_its_patterns(&patterns, &mut rng, &mut tally);
    }
    assert!(tally.iter().all(|&count| count > 2000), "{tally:?}");
}

#[test]
fn patterns_that_begin_alike_keep_their_own_answers() {
    let anchors = &["^", "$", "(?m:^)", r"\b", r"\B", r"\K", r"(?<!\w)", "(?=a)", "(?!b)"];
    let grammar = Grammar { anchors, suffixes: &["", "", "?", "+"], ..COMMON };
    let (mut rng, mut tally) = (Rng::with_seed(34), [0, 0]);
    for _ in 0..rounds(120) {
        let level = rng.choice(["", "(?u)", "(?u-w)", "(?b-w)"]).unwrap();
        let parts = [0, 0, 1, 1].map(|depth| format!("(?:{})", grammar.pattern(&mut rng, depth)));
        let parts = parts.each_ref().map(String::as_str);
        let pattern = |_| level.to_owned() + &ucd_test_patterns::text(&mut rng, &parts, 4);
        hold_to_its_patterns(&Vec::from_iter((0..12).map(pattern)), &mut rng, &mut tally);
    }
    assert!(tally.iter().all(|&count| count > 2000), "{tally:?}");
}

#[test]
fn classes_that_nearly_agree_are_kept_apart() {
    let set = LinearRegexSet::new(["q", r"[q\pM]", r"\p{Ll}", "[a-z]", "(?i)q", "(?u)q"]).unwrap();
    assert!(set.matches("q\u{301}").iter().eq([1, 2, 5]));
    assert!(set.matches("Q").iter().eq([4]));
    let set = bytes::LinearRegexSet::new([r"(?b)[a\xFE]", r"(?b)[a\xFF]"]).unwrap();
    assert!(set.matches(b"\xFF").iter().eq([1]));
}

#[test]
fn patterns_with_exponentially_many_common_prefixes_compile() {
    let patterns = ["c", "d"].map(|last| format!("(?u)(?:a|bb)*a(?:a|bb){{40}}{last}"));
    let set = RegexSetBuilder::new(patterns).size_limit(1 << 20).build_linear().unwrap();
    assert!(set.matches(&format!("bba{}d", "abb".repeat(20))).iter().eq([1]));
    assert!(!set.is_match(&format!("abb{}d", "abb".repeat(20))));
}

#[test]
fn a_set_of_the_rust_syntax_answers_as_the_regex_crate_does() {
    let mut rng = Rng::with_seed(32);
    // Around the sizes at which the answer needs another word, and an allocation.
    for count in [0, 1, 2, 63, 65, 129, 200] {
        let patterns = Vec::from_iter((0..count).map(|_| COMMON.pattern(&mut rng, 0)));
        let ours = RegexSetBuilder::new(&patterns).syntax(Syntax::Rust).build_linear().unwrap();
        let theirs = regex::RegexSetBuilder::new(&patterns).size_limit(usize::MAX).build().unwrap();
        for _ in 0..20 {
            let text = ucd_test_patterns::text(&mut rng, PIECES, 10);
            let (found, wanted) = (ours.matches(&text), theirs.matches(&text));
            assert!(
                found.iter().eq(&wanted) && found.iter().rev().eq(wanted.iter().rev()),
                "{text:?}"
            );
            assert_eq!(
                (found.len(), found.matched_any(), found.matched_all(), ours.is_match(&text)),
                (wanted.len(), wanted.matched_any(), wanted.matched_all(), theirs.is_match(&text))
            );
        }
    }
}

#[test]
fn a_set_whose_states_outgrow_its_memory_still_answers() {
    let patterns = ["a[ab]{14}c", "b[ab]{15}d", "a[ab]{16}e"];
    let set = RegexSetBuilder::new(patterns).size_limit(100_000).build_linear().unwrap();
    let mut rng = Rng::with_seed(33);
    for _ in 0..4 {
        let noise = String::from_iter((0..20_000).map(|_| if rng.bool() { 'a' } else { 'b' }));
        assert!(set.matches(&format!("{noise}{}d", "b".repeat(16))).iter().eq([1]));
    }
}

#[test]
fn errors_say_which_pattern_is_at_fault() {
    let error = LinearRegexSet::new(["a", "b", r"(c)\1"]).unwrap_err();
    assert_eq!((error.pattern_index(), error.span()), (Some(2), 3..5));
    assert!(error.to_string().starts_with("at byte 3 of the pattern at index 2"), "{error}");

    // The limit is met by a pattern, or later, as they are joined.
    let mut builder = RegexSetBuilder::new(vec!["(?u)(?:ab){100}"; 20]);
    let limits = (1..).map(|step| step * 20_000);
    let errors = Vec::from_iter(limits.map_while(|limit| builder.size_limit(limit).build().err()));
    for error in &errors {
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().contains("raise `RegexSetBuilder::size_limit`"), "{error}");
    }
    assert!(errors.iter().map(|error| error.pattern_index().unwrap()).is_sorted());
    assert_eq!(errors.last().unwrap().pattern_index(), Some(19));

    let set = RegexSetBuilder::new(["a", r"(a+)+\1[^a]"]).step_limit(10_000).build().unwrap();
    assert_eq!(set.matches(&"a".repeat(40)).unwrap_err().kind(), SearchErrorKind::StepLimit);
    assert_eq!(RegexSet::empty().is_match(""), Ok(false));
}
