//! Typed captures, transforms and references.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use ucd_regex::compose::{
    Anchor, Class, Composed, Limits, Part, Pattern, Reference, Text, Value, backreference, choice,
    lookahead, lookbehind, negative_lookahead, negative_lookbehind, sequence,
};
use ucd_regex::export::{Dialect, Translator};
use ucd_regex::{Level, Regex, SearchErrorKind};

use crate::{accepts, finds};

fn number<T: std::str::FromStr + 'static>() -> Pattern<Value<T>> {
    Class::DIGIT.one_or_more().capture().filter_map(|text| text.parse().ok())
}

/// The values of the first match.
macro_rules! first {
    ($part:expr, $text:expr) => {
        $part.build().unwrap().captures($text).unwrap().map(|(_, values)| values)
    };
}

#[test]
fn captures_come_in_the_order_in_which_they_open() {
    let nested = ('a'.capture(), ('b'.capture(), 'c').capture(), 'd'.capture());
    assert_eq!(first!(nested, "abcd"), Some(("a", "bc", "b", "d")));
    let around = (lookbehind('a'.capture()), 'b', lookahead('c'.capture()));
    assert_eq!(first!(around, "abc"), Some(("a", "c")));
    let not =
        (negative_lookbehind('x'.capture()), negative_lookahead('y'.capture()), 'b'.capture());
    assert_eq!(first!(not, "ab"), Some("b"));
}

#[test]
fn sixteen_captures_fit() {
    let one = Class::ANY.capture();
    let four = (&one, &one, &one, &one).into_pattern();
    let values = first!((&four, &four, &four, &four), "0123456789abcdef").unwrap();
    assert_eq!((values.0, values.7, values.15), ("0", "7", "f"));
}

#[test]
fn what_may_take_no_part_is_one_option() {
    let pattern: Pattern<(Option<Text>, Option<Value<u8>>)> =
        ('a'.capture(), number().optional()).optional().zero_or_more().then('.');
    assert_eq!(first!(&pattern, "a7."), Some((Some("a"), Some(7))));
    assert_eq!(first!(&pattern, "a."), Some((Some("a"), None)));
    assert_eq!(first!(&pattern, "."), Some((None, None)));
    assert_eq!(first!('a'.capture().times(0), "a"), Some(None));
    // A transform of no captures, or of unset ones, still knows whether its part matched.
    let flag = 'x'
        .map(|()| true)
        .optional()
        .then('y'.capture().optional().map(|y| y.is_some()).optional());
    assert_eq!(first!(&flag, "x"), Some((Some(true), Some(false))));
    assert_eq!(first!(&flag, "y"), Some((None, Some(true))));
}

#[test]
fn a_choice_gives_the_captures_of_the_branch_that_was_taken_last() {
    let pair =
        |separator| (Class::WORD.capture(), separator, number::<u8>().optional()).into_pattern();
    let either = choice([pair('='), pair(':')]);
    assert_eq!(first!(&either, "a:1"), Some(("a", Some(1))));
    assert_eq!(first!((&either).one_or_more(), "a:1b="), Some(("b", None)));
    assert_eq!(first!(either.one_or_more(), "a=b:2"), Some(("b", Some(2))));
    // The later match of the choice starts earlier in one of these, and ends earlier in the other.
    let word = choice(["abc".capture(), 'b'.capture()]);
    assert_eq!(
        first!((Class::ANY, lookbehind(&word).optional()).one_or_more(), "abc"),
        Some(Some("abc"))
    );
    assert_eq!(first!((lookahead(&word), Class::ANY).one_or_more(), "abc"), Some("b"));
    let names = choice(["one", "two", "six"].map(|name| name.map(move |()| name.to_uppercase())));
    assert_eq!(first!(&names, "two"), Some("TWO".into()));
    assert_eq!(first!(choice([&names; 0]).optional(), "two"), Some(None));
    assert_eq!(
        first!(choice([choice([&names, &names]), names]).atomic(), "six"),
        Some("SIX".into())
    );
}

#[test]
fn a_sequence_gathers_the_captures_of_its_parts() {
    let row =
        |keys: &[char]| sequence(keys.iter().map(|key| (key.capture(), number::<u8>().optional())));
    assert_eq!(first!(row(&['a', 'b']), "ab7"), Some(vec![("a", None), ("b", Some(7))]));
    assert_eq!(first!((row(&[]), 'x'.capture()), "x"), Some((vec![], "x")));
    assert_eq!(first!((row(&['a']).optional(), 'x'), "x"), Some(None));
    let rows = choice([row(&['a', 'b']), row(&['c'])]).map(|row| row.len());
    assert_eq!(first!(sequence([&rows; 20]), &"cab".repeat(10)), Some([1, 2].repeat(10)));
}

#[test]
fn a_rejected_capture_makes_the_matcher_try_another_way() {
    assert_eq!(first!((number::<u8>(), number::<u8>(), Anchor::TextEnd), "25699"), Some((56, 99)));
    assert_eq!(
        first!(number::<u8>().or(number::<u32>()).then(';'), "70000;"),
        Some((None, Some(70_000)))
    );
    finds_without_printing(
        (Anchor::WordStart, number::<u8>(), Anchor::WordEnd),
        "256 25 1000 7",
        &["25", "7"],
    );
    // Every iteration is put to the test, though only the last is read.
    finds_without_printing((number::<u8>(), '.').one_or_more(), "1.300.2.", &["1.", "00.2."]);
    finds_without_printing(
        (negative_lookahead((number::<u8>(), ';')), Class::DIGIT.times(3), ';'),
        "255;256;",
        &["256;"],
    );
    let even =
        Class::DIGIT.capture().filter_map(|it| it.parse::<u8>().ok().filter(|it| it % 2 == 0));
    finds_without_printing((lookbehind(even), Class::range('a', 'z')), "1a2b3c", &["b"]);
}

#[track_caller]
fn finds_without_printing(part: impl Part, text: &str, wanted: &[&str]) {
    let built = part.build().unwrap();
    let found = Vec::from_iter(built.find_iter(text).map(|found| found.unwrap().as_str()));
    assert_eq!(found, wanted, "{built} on {text:?}");
    assert_eq!(built.is_match(text), Ok(!wanted.is_empty()));
}

#[test]
fn a_transform_can_judge_several_captures() {
    let rising = (number::<u32>(), '-', number::<u32>())
        .filter_map(|(from, to)| (from < to).then_some(from..to));
    let rising = (Anchor::WordStart, rising, Anchor::WordEnd);
    assert_eq!(first!(rising, "9-3, 10-2, 4-12"), Some(4..12));
}

#[test]
fn only_a_fallible_transform_makes_a_pattern_not_linear() {
    let text = || Class::DIGIT.one_or_more().capture();
    assert!(text().map(str::len).build().unwrap().into_linear().is_ok());
    let fallible = ('#', number::<u8>()).build().unwrap();
    assert!(!fallible.is_linear());
    assert!(Regex::new(fallible.as_str()).is_err(), "{fallible} would lose its transform");
    let error = fallible.translate(&Translator::new(Dialect::Js)).unwrap_err();
    assert_eq!(error.part(), r"(\d+)");
    assert!(fallible.into_linear().unwrap_err().part().contains("filter_map"));

    let never = Class::DIGIT.one_or_more().capture().filter_map(|_| None::<()>);
    let never = never.build_with(Limits::new().step_limit(1000)).unwrap();
    assert_eq!(never.is_match(&"1".repeat(1000)).unwrap_err().kind(), SearchErrorKind::StepLimit);
}

#[test]
fn a_fallible_transform_keeps_the_prefilter() {
    let asked = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&asked);
    let counted = Class::DIGIT.one_or_more().capture().filter_map(move |_| {
        counter.fetch_add(1, Ordering::Relaxed);
        Some(())
    });
    let text = "12 ".repeat(1000) + "34 EUR";
    assert_eq!((counted, " EUR").build().unwrap().find(&text).unwrap().unwrap().as_str(), "34 EUR");
    assert!(asked.load(Ordering::Relaxed) < 10);
}

#[test]
fn each_copy_of_a_part_reads_its_own_reference() {
    for letter in [Reference::new(), Reference::named("letter")] {
        let double = (Class::WORD.capture_as(&letter), backreference(&letter)).into_pattern();
        accepts((&double, &double), &["aabb", "ée\u{301}bb"], &["aaba", "abab"]);
        accepts(choice([(&double, '1'), (&double, '2')]), &["aa1", "bb2"], &["ab2"]);
        accepts((&double, backreference(&letter).case_insensitive(true)), &["aaA"], &["aAa"]);
        accepts(
            (&double, negative_lookahead(&double), backreference(&letter), Class::ANY),
            &["aaab"],
            &["aaaa"],
        );
    }
    let quote = Reference::new();
    finds(('\''.capture_as(&quote).optional(), 'x', backreference(&quote)), "x' 'x'", &["'x'"]);
    let digit = Class::DIGIT.capture_as(&quote).without_captures();
    accepts((digit, backreference(&quote), '0'), &["110"], &["11"]);
}

#[test]
fn a_built_pattern_translates_with_its_names() {
    let digits = Class::range('0', '9').one_or_more();
    let sum = digits.capture_as(&Reference::named("sum")).map(str::len);
    let price = (choice(["$", "€"]).capture(), sum).level(Level::Scalar).build().unwrap();
    let translation = price.translate(&Translator::new(Dialect::Rust)).unwrap();
    let (_, number) = translation.names().find(|(name, _)| *name == "sum").unwrap();
    assert_eq!(
        &regex::Regex::new(translation.pattern()).unwrap().captures("x €12").unwrap()[number],
        "12"
    );

    let error = "a".build().unwrap().translate(&Translator::new(Dialect::Rust)).unwrap_err();
    assert!(error.message().contains("level(Level::Scalar)"), "{error}");
}

#[test]
fn patterns_can_be_shared_between_threads() {
    fn is_shareable<T: Send + Sync + Clone + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {
    }
    is_shareable::<Pattern<Value<std::rc::Rc<u8>>>>();
    is_shareable::<Composed<(Text, Value<std::rc::Rc<u8>>)>>();
    let built = number::<u8>().build().unwrap();
    let read = std::thread::spawn(move || built.captures("7").unwrap().unwrap().1);
    assert_eq!(read.join().unwrap(), 7);
}
