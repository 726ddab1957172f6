//! The conventions of the API.

use std::borrow::Cow;
use std::panic::{RefUnwindSafe, UnwindSafe};

use ucd_regex::syntax::Pattern;
use ucd_regex::{Captures, CharClass, Error, Level, Match, Regex, RegexBuilder, SearchError};

use crate::regex;

#[test]
fn types_cross_threads() {
    fn shareable<T: Send + Sync + Clone + std::fmt::Debug + UnwindSafe + RefUnwindSafe>() {}
    shareable::<(
        Regex,
        RegexBuilder,
        CharClass,
        Pattern,
        Error,
        SearchError,
        Match<'_>,
        Captures<'_>,
    )>();
    let regex = regex(r"(\w)\1");
    std::thread::scope(|scope| {
        for _ in 0..4 {
            let matches = regex.find_iter("aa bc éé");
            scope.spawn(move || assert_eq!(matches.flatten().count(), 2));
        }
    });
}

#[test]
fn iteration_splitting_and_replacing_agree_with_the_regex_crate() {
    for pattern in ["", "a*", "a*?", "a|", "b", "(a)|(é)", "^", "$", "[^a]*"] {
        let theirs = ::regex::Regex::new(pattern).unwrap();
        for level in [Level::Cluster, Level::Scalar] {
            let ours = RegexBuilder::new(pattern).level(level).build().unwrap();
            for text in ["", "a", "baaab", "éaé", "bb"] {
                let what = format!("{pattern} on {text:?}");
                assert!(
                    ours.find_iter(text)
                        .flatten()
                        .map(|m| m.range())
                        .eq(theirs.find_iter(text).map(|m| m.range())),
                    "{what}"
                );
                assert!(ours.split(text).flatten().eq(theirs.split(text)), "{what}");
                for limit in 0..3 {
                    assert!(
                        ours.splitn(text, limit).flatten().eq(theirs.splitn(text, limit)),
                        "{what}"
                    );
                    for template in ["-", "<$0$2${1}x$9$$>"] {
                        assert_eq!(
                            ours.replacen(text, limit, template),
                            Ok(theirs.replacen(text, limit, template)),
                            "{what}"
                        );
                    }
                }
            }
        }
    }
    assert!(matches!(regex("x").replace_all("abc", "y"), Ok(Cow::Borrowed("abc"))));
}

#[test]
fn any_offset_is_a_valid_start() {
    let text = "e\u{301}x";
    let starts = |pattern| {
        [0, 1, 2, 3, 4, 5, usize::MAX]
            .map(|at| regex(pattern).find_at(text, at).unwrap().map(|found| found.start()))
    };
    assert_eq!(starts(""), [Some(0), Some(3), Some(3), Some(3), Some(4), None, None]);
    assert_eq!(starts("(?u)"), [Some(0), Some(1), Some(3), Some(3), Some(4), None, None]);
    assert_eq!(starts(r"\Gx"), [None, Some(3), Some(3), Some(3), None, None, None]);
    let exists = [0, 1, 3, 4, usize::MAX].map(|at| regex(r"\Gx").is_match_at(text, at).unwrap());
    assert_eq!(exists, [false, true, true, false, false]);
}

#[test]
fn conversions_compile_a_pattern() {
    for built in ["é+".parse(), Regex::try_from("é+"), Regex::try_from(String::from("é+"))] {
        assert_eq!(built.unwrap().is_full_match("ée\u{301}"), Ok(true));
    }
}

#[test]
fn a_whole_text_match_is_not_the_first_match() {
    for level in ["", "(?u)"] {
        let regex = regex(&format!("{level}(a|ab)(c?)"));
        assert_eq!(&regex.full_captures("abc").unwrap().unwrap()[1], "ab");
        assert_eq!(&regex.captures("abc").unwrap().unwrap()[1], "a");
        assert!(regex.full_captures("xac").unwrap().is_none());
    }
    assert_eq!(regex("a(?R)?b").is_full_match("aabb"), Ok(true));
}
