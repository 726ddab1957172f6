//! Checks that time grows linearly, on the inputs that are worst for us.
//!
//! "Ours" is one call at ten times the usual size, and "theirs" ten calls at the usual size.

use std::hint::black_box;

use ucd_tables::{CategoryGroup, CharSet, grapheme, line, normalization, sentence, width, word};

use crate::recipe::{Goal, Recipe};
use crate::task::{Amount, Case};

const USUAL: usize = 20_000;
/// Linear growth gives 1 and quadratic 0.1. Caches account for some of the difference.
const TARGET: f64 = 0.7;

pub const RECIPES: &[Recipe] = &[
    linear("linear-runs").on(|_| Ok(runs())),
    linear("linear-segmentation").on(|_| Ok(segmentation())),
    linear("linear-layout").on(|_| Ok(layout())),
    linear("linear-closure").on(|_| Ok(closure())),
    linear("linear-canonical").on(|_| Ok(comparisons())),
];

const fn linear(id: &'static str) -> Goal {
    Goal::new(id, "a tenth of the input", TARGET).none_below(TARGET)
}

fn case<T: 'static>(name: &str, make: impl Fn(usize) -> T, work: fn(&T) -> usize) -> Case<'static> {
    let (usual, large) = (make(USUAL), make(10 * USUAL));
    let ten_times = move || (0..10).map(|_| work(black_box(&usual))).sum();
    Case::new(name, Amount::Items(10 * USUAL), move || work(black_box(&large)), ten_times)
}

fn repeated(start: &'static str, unit: &'static str) -> impl Fn(usize) -> String {
    move |count| start.to_owned() + &unit.repeat(count / unit.chars().count())
}

/// Asks at every offset, forwards and then backwards.
macro_rules! sweep {
    ($module:ident) => {
        |text: &String| {
            let (mut cursor, offsets) = ($module::cursor(text), 0..=text.len());
            let asked =
                offsets.clone().chain(offsets.rev()).filter(|&at| cursor.is_boundary(at)).count();
            asked + $module::segments(text).count() + $module::segments(text).rev().count()
        }
    };
}

fn segmentation() -> Vec<Case<'static>> {
    vec![
        case("flags", repeated("", "🇬"), sweep!(grapheme)),
        case("marks", repeated("a", "\u{301}"), sweep!(grapheme)),
        case("joined emoji", repeated("", "👩\u{200D}"), sweep!(grapheme)),
        case("flags with marks", repeated("", "🇬\u{301}"), sweep!(word)),
        case("dotted word", repeated("", "a."), sweep!(word)),
        case("numbers after a stop", repeated("a.", " 1"), sweep!(sentence)),
        case("brackets after a stop", repeated("a.", ")"), sweep!(sentence)),
    ]
}

fn layout() -> Vec<Case<'static>> {
    vec![
        case("spaces after a bracket", repeated("(", " "), sweep!(line)),
        case("marks after a quote", repeated("語”", "\u{301}"), sweep!(line)),
        case("digits", repeated("$(", "1,"), sweep!(line)),
        case("quotes", repeated("", "“ ” "), sweep!(line)),
        case("flags", repeated("", "🇬"), sweep!(line)),
        case("width of marks and skin tones", repeated("👩", "\u{301}\u{301}🏽"), |text| {
            width::of(text)
        }),
        case("cut of flags", repeated("", "🇬"), |text| width::suffix(text, usize::MAX).1),
    ]
}

fn runs() -> Vec<Case<'static>> {
    vec![case("letters", repeated("", "λόγος 言葉, a"), |text| {
        CategoryGroup::Letter.class().runs(text).count()
    })]
}

fn closure() -> Vec<Case<'static>> {
    let every_other =
        |count| CharSet::from_iter((0..count as u32).map(|index| 2 * index..=2 * index));
    vec![case("every other code point", every_other, |set| set.case_closed().ranges().len())]
}

fn comparisons() -> Vec<Case<'static>> {
    let marks = |count| {
        [
            repeated("a", "\u{301}\u{323}\u{327}")(count),
            repeated("a", "\u{327}\u{301}\u{323}")(count),
        ]
    };
    vec![
        case("marks out of order", marks, |[left, right]| {
            normalization::canonical_eq(left, right).into()
        }),
        case("caseless", marks, |[left, right]| {
            normalization::canonical_caseless_eq(left, right).into()
        }),
        case("NFC", marks, |[left, _]| normalization::nfc(left).count()),
    ]
}
