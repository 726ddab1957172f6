//! `Scanner`, against a search with each pattern in turn.

use std::time::{Duration, Instant};

use fastrand::Rng;
use ucd_regex::{
    Captures, Regex, RegexBuilder, Scanner, SearchAnchor, SearchErrorKind, Syntax, bytes,
};

use crate::{regex, rounds};

type Spans = Vec<Option<std::ops::Range<usize>>>;

fn spans(groups: &Captures) -> Spans {
    groups.iter().map(|group| Some(group?.range())).collect()
}

/// The first few cost much when they fail, so that the scan goes on to remember where they cannot match.
const PATTERNS: &str = r"\w+@ (\w+)\1@ (?u)(?:a|b|é)+@ [ab]*\G@ (?<=\Ga)\w*@|\w+@@ (?:\G|b)\w+@ a b(a)? \Ga \G \G(b+)|@ (?<=\G.)b ^a $ \b \B. (?u)e é (?u)\p{Mn}
    (?i)A+B (?=(b))\w (?!a). a+(*SKIP)b b(*COMMIT)a (*NOTEMPTY_ATSTART)a* (?~ab)@ \s* (?<!a)(?:b|(é)) \z";

#[test]
fn it_finds_what_the_leftmost_of_separate_searches_finds() {
    let patterns = Vec::from_iter(PATTERNS.split_whitespace());
    let regexes = Vec::from_iter(patterns.iter().map(|it| {
        [regex(it), regex(&it.replace(r"\G", "(?!)").replace("(*NOTEMPTY_ATSTART)", ""))]
    }));
    let mut random = Rng::with_seed(5);
    for _ in 0..rounds(400) {
        let chosen =
            Vec::from_iter((0..random.usize(..5)).map(|_| &regexes[random.usize(..regexes.len())]));
        let scanner = Scanner::new(chosen.iter().map(|it| it[0].clone()));
        let piece = |_| {
            ["a", "b", "é", "e\u{301}", "@", " "][random.usize(..6)]
                .repeat([1, 1, 2, 40][random.usize(..4)])
        };
        let text = String::from_iter((0..8).map(piece));
        let mut scan = scanner.scan(&text);
        for _ in 0..20 {
            let (start, form) = (random.usize(..text.len() + 2), random.usize(..2));
            let each = chosen.iter().map(|it| it[form].captures_at(&text, start).unwrap());
            let found = each.enumerate().filter_map(|(index, groups)| Some((index, groups?)));
            let expected = found.min_by_key(|(_, groups)| groups.get_match().start());
            let actual = scan
                .find_at_with(start, [SearchAnchor::AtStart, SearchAnchor::Nowhere][form])
                .unwrap();
            let [actual, expected] =
                [actual, expected].map(|it| it.map(|(index, groups)| (index, spans(&groups))));
            assert_eq!(actual, expected, "{scanner:?} on {text:?} from {start}, form {form}");
        }
    }
}

#[test]
fn a_match_with_a_reset_start_ranks_by_its_attempt() {
    for first in [r"ab\Kc", r"ab(*PRUNE)\Kc"] {
        let scanner = Scanner::new([regex("b"), regex(first)]);
        let (index, groups) = scanner.scan("abc").find_at(0).unwrap().unwrap();
        assert_eq!((index, &groups[0]), (1, "c"));
    }
    let text = format!("{} a@b", "a".repeat(5000));
    let scanner = Scanner::new([regex("@"), regex(r"\w+@\Kb")]);
    assert_eq!(scanner.scan(&text).find_at(0).unwrap().unwrap().0, 1);
}

#[test]
fn each_pattern_has_its_own_syntax_and_there_may_be_many() {
    let read = |syntax| RegexBuilder::new(r"\h+").syntax(syntax).build().unwrap();
    let mut regexes = Vec::from_iter((0..130).map(|number| regex(&format!("x{number};"))));
    regexes.extend([read(Syntax::Oniguruma), read(Syntax::Pcre2)]);
    let scanner: Scanner = regexes.into_iter().collect();
    let rule = |text| scanner.scan(text).find_at(0).unwrap().map(|found| found.0);
    assert_eq!(
        [rule("x64;"), rule("x129;"), rule("-ff "), rule("- ff"), rule("-")],
        [Some(64), Some(129), Some(130), Some(131), None]
    );
    assert!(Scanner::new(Vec::<Regex>::new()).scan("a").find_at(0).unwrap().is_none());
}

#[test]
fn bytes_may_be_anything() {
    let scanner =
        bytes::Scanner::new([r"(?b)\xA9\xFF", "é!"].map(|it| bytes::Regex::new(it).unwrap()));
    let (index, groups) = scanner.scan(b"\xC3\xA9\xFF").find_at(0).unwrap().unwrap();
    assert_eq!((index, groups.get_match().range()), (0, 1..3));
}

#[test]
fn a_text_costs_one_pass_however_many_tokens_it_has() {
    // Trying `\w+@` at each token would take 20,000 million steps.
    let (text, started) = ("a".repeat(200_000), Instant::now());
    let scanner = Scanner::new([r"\w+@", r"(?<!\d)\w+(?=@@)", r"\G\d|\w+!", "a"].map(regex));
    let mut scan = scanner.scan(&text);
    // The third is tried again wherever `\G` holds, so here it holds nowhere.
    assert!(
        (0..text.len())
            .all(|at| scan.find_at_with(at, SearchAnchor::Nowhere).unwrap().unwrap().0 == 3)
    );
    assert!(started.elapsed() < Duration::from_secs(30));
}

#[test]
fn a_runaway_pattern_is_an_error() {
    let runaway = RegexBuilder::new(r"(a+)+\1[^a]").step_limit(10_000).build().unwrap();
    let error = Scanner::new([runaway, regex("a")]).scan(&"a".repeat(40)).find_at(0).unwrap_err();
    assert_eq!(error.kind(), SearchErrorKind::StepLimit);
}
