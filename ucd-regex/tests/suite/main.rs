//! Tests of the public API, in one program so that it links once.

mod api;
mod bytes;
mod class_faults;
mod classes;
mod cliffs;
mod control;
mod equivalence;
mod hostile;
mod limits;
mod matching;
mod porting;
mod reference;
mod scanner;
mod sets;
mod syntax;
mod syntax_examples;
mod syntaxes;
mod templates;
mod unicode_examples;
mod unions;
mod uts18;
mod warnings;

use ucd_regex::{CharClass, ErrorKind, Regex};
use ucd_tables::CharSet;

/// The number of random rounds, which `UCD_REGEX_ROUNDS` multiplies.
fn rounds(usual: u64) -> u64 {
    std::env::var("UCD_REGEX_ROUNDS").map_or(1, |times| times.parse().unwrap()) * usual
}

#[track_caller]
fn regex(pattern: &str) -> Regex {
    Regex::new(pattern).unwrap_or_else(|error| panic!("{pattern}: {error}"))
}

#[track_caller]
fn set(class: &str) -> CharSet {
    CharClass::new(class).unwrap_or_else(|error| panic!("{class}: {error}")).into()
}

/// Checks the text of every match.
#[track_caller]
fn finds(pattern: &str, text: &str, wanted: &[&str]) {
    let found: Vec<_> =
        regex(pattern).find_iter(text).map(|found| found.unwrap().as_str()).collect();
    assert_eq!(found, wanted, "{pattern} on {text:?}");
}

/// Checks the groups of the first match, from group 0, with `-` for one that did not capture.
#[track_caller]
fn captures(pattern: &str, text: &str, wanted: &[&str]) {
    let groups = regex(pattern)
        .captures(text)
        .unwrap()
        .unwrap_or_else(|| panic!("{pattern} is not in {text:?}"));
    let found: Vec<_> =
        groups.iter().map(|group| group.map_or("-", |group| group.as_str())).collect();
    assert_eq!(found, wanted, "{pattern} on {text:?}");
}

/// Checks which texts match whole.
#[track_caller]
fn accepts(pattern: &str, yes: &[&str], no: &[&str]) {
    let regex = regex(pattern);
    for (texts, wanted) in [(yes, true), (no, false)] {
        for text in texts {
            assert_eq!(regex.is_full_match(text), Ok(wanted), "{pattern} on {text:?}");
        }
    }
}

/// Checks the kind of an error, the part of the pattern that it blames, and a word of its message.
#[track_caller]
fn refuses(pattern: &str, kind: ErrorKind, blamed: &str, word: &str) {
    let error = Regex::new(pattern).expect_err(pattern);
    assert_eq!((error.kind(), &pattern[error.span()]), (kind, blamed), "{pattern}: {error}");
    assert!(error.message().contains(word), "{pattern}: {error}");
}

/// Checks that two classes are the same set at scalar level.
#[track_caller]
fn same(left: &str, right: &str) {
    assert!(set(left) == set(right), "{left} differs from {right}");
}
