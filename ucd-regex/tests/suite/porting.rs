//! One program, run on the regex crate and on `LinearRegex`, must compile for both and say the same.

use fastrand::Rng;
use ucd_regex::{LinearRegex, Regex, RegexBuilder, Syntax};
use ucd_test_patterns::Grammar;

use crate::rounds;

macro_rules! report {
    ($library:ident, $regex:expr, $text:expr) => {{
        use $library::{Captures, NoExpand, Replacer};
        let (regex, text): (_, &str) = ($regex, $text);
        let mut locations = regex.capture_locations();
        let read = regex.captures_read(&mut locations, text).map(|it| it.range());
        let mut count = 0;
        let mut counter = |groups: &Captures<'_>| {
            count += 1;
            format!("{count}{}", &groups[0])
        };
        format!(
            "{:?}",
            (
                (regex.is_match(text), regex.shortest_match(text).is_some(), regex.as_str()),
                Vec::from_iter(regex.find_iter(text).map(|it| (it.start(), it.len(), it.as_str()))),
                Vec::from_iter(regex.captures_iter(text).map(|it| it.get(1).map(|it| it.range()))),
                (read.is_some().then(|| Vec::from_iter((0..4).map(|it| locations.get(it)))), read),
                (Vec::from_iter(regex.split(text)), Vec::from_iter(regex.splitn(text, 2))),
                (regex.replace(text, "<$1$$>"), regex.replacen(text, 2, NoExpand("$1"))),
                [0, 1].map(|_| regex.replace_all(text, counter.by_ref())),
            )
        )
    }};
}

const GRAMMAR: Grammar<'static> = Grammar {
    atoms: &["a", "b", "ab", "é", ".", r"\w", r"\d", "[^a]"],
    anchors: &["^", "$", r"\b"],
    openers: &["(", "(", "(?:"],
    suffixes: &["", "", "?"],
};

#[test]
fn a_program_for_the_regex_crate_says_the_same_on_a_linear_regex() {
    let mut rng = Rng::with_seed(41);
    for _ in 0..rounds(200) {
        let pattern = GRAMMAR.pattern(&mut rng, 2);
        let ours = RegexBuilder::new(&pattern).syntax(Syntax::Rust).build_linear().unwrap();
        let theirs = regex::Regex::new(&pattern).unwrap();
        for _ in 0..5 {
            let text = ucd_test_patterns::text(&mut rng, &["a", "b", "ab", "é", "1", " "], 8);
            assert_eq!(
                report!(ucd_regex, &ours, &text),
                report!(regex, &theirs, &text),
                "on {text:?}"
            );
            assert!(ours.shortest_match(&text) <= ours.find(&text).map(|it| it.end()));
        }
    }
}

#[test]
fn a_static_number_of_groups_is_the_number_in_every_match() {
    let openers = &["(", "(", "(", "(?:", "(?|", "(?=", "(?!", "(?>", "(?(?=a)"];
    let (mut rng, mut checked) = (Rng::with_seed(42), 0);
    for _ in 0..rounds(2500) {
        let pattern = Grammar { openers, ..GRAMMAR }.pattern(&mut rng, 2);
        let Ok(regex) = Regex::new(&pattern) else { continue };
        let Some(len) = regex.static_captures_len().filter(|_| regex.captures_len() > 1) else {
            continue;
        };
        let text = ucd_test_patterns::text(&mut rng, &["a", "b", "ab", "1"], 12);
        for groups in regex.captures_iter(&text) {
            assert_eq!(groups.unwrap().iter().flatten().count(), len, "{pattern} on {text:?}");
            checked += 1;
        }
    }
    assert!(checked > 200, "{checked}");
    for pattern in
        ["a", "(a)", "(a)|(b)", "(a)(b)|(c)(d)", "(a)|b", "a|(b)", "(b)*", "(b)+", "(a){0}"]
    {
        let wanted = regex::Regex::new(pattern).unwrap().static_captures_len();
        assert_eq!(Regex::new(pattern).unwrap().static_captures_len(), wanted, "{pattern}");
    }
}

#[test]
fn a_failed_search_empties_the_locations() {
    let regex = LinearRegex::new("(a)").unwrap();
    let mut locations = LinearRegex::new("").unwrap().capture_locations();
    assert!(regex.captures_read(&mut locations, "ba").is_some());
    assert_eq!(locations.get(1), Some((1, 2)));
    assert!(regex.captures_read(&mut locations, "b").is_none());
    assert_eq!((locations.get(0), locations.get(1)), (None, None));
}

#[test]
#[should_panic(expected = "2 groups took part in this match, not 1")]
fn extracting_the_wrong_number_of_groups_drops_none_in_silence() {
    LinearRegex::new("(?:(a)|(b))+").unwrap().captures("ab").unwrap().extract::<1>();
}

#[test]
fn pieces_and_their_delimiters_make_up_the_text() {
    for (pattern, text) in [(", *", ",a,  b,"), ("", "ab"), ("x", ""), (r"\b", "a b")] {
        let regex = LinearRegex::new(pattern).unwrap();
        let items = Vec::from_iter(regex.split_with_delimiters(text));
        let parts = items.iter().flat_map(|&(piece, it)| [piece, it.map_or("", |it| it.as_str())]);
        assert_eq!(String::from_iter(parts), text);
        assert!(items.iter().filter_map(|item| item.1).eq(regex.find_iter(text)));
    }
}

#[test]
fn a_pattern_is_a_linear_regex_just_if_it_is_linear() {
    for (pattern, blamed) in [
        (r"a(b)c\1", r"\1"),
        ("a(?:b++|c)", "b++"),
        ("x(?=a)", "(?=a)"),
        ("a(*COMMIT)", "(*COMMIT)"),
    ] {
        assert_eq!(&pattern[LinearRegex::new(pattern).unwrap_err().span()], blamed);
    }
    let regex = RegexBuilder::new("(*LIMIT_MATCH=1)(a*)*b")
        .step_limit(0)
        .memory_limit(0)
        .build_linear()
        .unwrap();
    assert_eq!(regex.captures(&format!("{}b", "a".repeat(50_000))).unwrap()[0].len(), 50_001);
}
