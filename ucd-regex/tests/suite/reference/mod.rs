//! Tests the engine against a plain recursive matcher, on seeded patterns that switch options and levels
//! anywhere. No other engine has cluster level, so this is its only full oracle.

mod generator;
mod matcher;

use fastrand::Rng;

use self::generator::Generator;
use self::matcher::{Matcher, Spans};
use crate::{regex, rounds};

const PIECES: &[&str] =
    &["a", "a", "A", "e", "e", "E", "é", "É", "\u{301}", "\u{323}", "1", " ", "\r", "\n", "🇫"];

fn spans(groups: Option<ucd_regex::Captures<'_>>) -> Option<Spans> {
    groups.map(|groups| groups.iter().map(|group| group.map(Into::into)).collect())
}

#[test]
fn the_engine_agrees_with_a_plain_matcher() {
    // The plain matcher can recurse once for each unit of its fuel.
    let roomy = std::thread::Builder::new().stack_size(64 << 20);
    roomy.spawn(compare).unwrap().join().unwrap();
}

fn compare() {
    let (mut rng, mut compared, mut matched) = (Rng::with_seed(10), 0, 0);
    let patterns = rounds(3000);
    for _ in 0..patterns {
        let pattern = Generator::pattern(&mut rng);
        let (source, regex) = (&pattern.source, regex(&pattern.source));
        // The last text is long enough for the vector code, and for the budget of a linear pattern.
        for most_pieces in [3, 5, 7, 7, 7, 7, 12, 100] {
            let count = rng.usize(2..PIECES.len());
            let pieces = rng.choose_multiple(PIECES.iter().copied(), count);
            let text = ucd_test_patterns::text(&mut rng, &pieces, most_pieces);
            let matcher = Matcher::new(&pattern, &text);
            let (all, whole) = (matcher.all(), matcher.whole());
            let first = all.first().cloned();
            if matcher.gave_up() {
                continue;
            }
            compared += 1;
            matched += u64::from(first.is_some());
            let what = format!("{source} on {text:?}");
            let span = first.as_ref().and_then(|groups| groups[0].clone());
            assert_eq!(regex.is_match(&text), Ok(first.is_some()), "{what}");
            assert_eq!(regex.find(&text).map(|found| found.map(Into::into)), Ok(span), "{what}");
            assert_eq!(regex.captures(&text).map(spans), Ok(first), "{what}");
            assert_eq!(regex.find_iter(&text).count(), all.len(), "{what}");
            let each = regex.captures_iter(&text).filter_map(|groups| spans(Some(groups.unwrap())));
            assert_eq!(Vec::from_iter(each), all, "each of {what}");
            assert_eq!(regex.full_captures(&text).map(spans), Ok(whole), "all of {what}");
        }
    }
    assert!(compared > patterns * 7, "the plain matcher finished only {compared} searches");
    assert!((compared / 4..compared * 9 / 10).contains(&matched), "{matched} of {compared} match");
}
