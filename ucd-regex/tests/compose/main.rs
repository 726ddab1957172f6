//! Tests of the builder.

mod captures;
mod classes;
mod errors;
mod existing;
mod seeded;
mod unicode_examples;

use std::ops::Range;

use ucd_regex::compose::Part;
use ucd_regex::{Captures, ErrorKind, Regex, RegexBuilder, Syntax};

/// The number of random rounds, which `UCD_REGEX_ROUNDS` multiplies.
fn rounds(usual: u64) -> u64 {
    std::env::var("UCD_REGEX_ROUNDS").map_or(1, |times| times.parse().unwrap()) * usual
}

#[track_caller]
fn regex(pattern: &str) -> Regex {
    written_in(Syntax::Native, pattern)
}

#[track_caller]
fn written_in(syntax: Syntax, pattern: &str) -> Regex {
    let regex = RegexBuilder::new(pattern).syntax(syntax).build();
    regex.unwrap_or_else(|error| panic!("{pattern}: {error}"))
}

/// Where each group lies, from group 0.
fn spans(groups: &Captures<'_>) -> Vec<Option<Range<usize>>> {
    groups.iter().map(|group| Some(group?.range())).collect()
}

/// Checks the text of every match, of the built pattern and of what it prints.
#[track_caller]
fn finds(part: impl Part, text: &str, wanted: &[&str]) {
    let built = part.build().unwrap();
    for regex in [&*built, &regex(built.as_str())] {
        let found = Vec::from_iter(regex.find_iter(text).map(|found| found.unwrap().as_str()));
        assert_eq!(found, wanted, "{built} on {text:?}");
    }
}

/// Checks which texts match whole, with the built pattern and with what it prints.
#[track_caller]
fn accepts(part: impl Part, yes: &[&str], no: &[&str]) {
    let built = part.build().unwrap();
    for regex in [&*built, &regex(built.as_str())] {
        for (texts, wanted) in [(yes, true), (no, false)] {
            for text in texts {
                assert_eq!(regex.is_full_match(text), Ok(wanted), "{built} on {text:?}");
            }
        }
    }
}

/// Checks the kind of an error, the part that it blames, and a word of its remedy.
#[track_caller]
fn refuses(part: impl Part, kind: ErrorKind, blamed: &str, word: &str) {
    let error = part.build().unwrap_err();
    assert_eq!((error.kind(), error.part()), (kind, blamed), "{error}");
    assert!(error.message().contains(word), "{error}");
}
