//! The figures that docs/matching.md gives for what the default size limit holds. Each must compile,
//! and a quarter more must not, so that a figure is neither a false promise nor far too modest.

use ucd_regex::{Error, ErrorKind, Regex, RegexSetBuilder};

#[track_caller]
fn holds_about<T>(count: usize, what: &str, compile: impl Fn(usize) -> Result<T, Error>) {
    assert_eq!(compile(count).err(), None, "{count} of {what}");
    let refusal = compile(count + count / 4).err().map(|error| error.kind());
    assert_eq!(refusal, Some(ErrorKind::Limit), "a quarter more than {count} of {what}");
}

/// Words of eight seeded letters.
fn words(count: usize) -> impl Iterator<Item = String> {
    let mut rng = fastrand::Rng::with_seed(8);
    (0..count).map(move |_| (0..8).map(|_| rng.lowercase()).collect())
}

#[test]
fn the_groups_of_a_linear_pattern() {
    for (count, group) in [(30_000, "(a)"), (21_000, r"(\w+),"), (12_000, "(a*)*")] {
        holds_about(count, group, |count| Regex::new(&group.repeat(count)));
    }
}

#[test]
fn alternatives_in_groups() {
    holds_about(12_000, "words in groups", |count| {
        Regex::new(&Vec::from_iter(words(count).map(|word| format!("({word})"))).join("|"))
    });
}

#[test]
fn a_counted_class() {
    holds_about(4_000_000, "any character", |count| Regex::new(&format!(".{{0,{count}}}")));
}

/// The figures for sets are for each MiB of the limit, since a set that fills the default is slow to build.
#[track_caller]
fn a_mebibyte_holds_about(count: usize, before: &str, after: &str) {
    let set = |count| {
        RegexSetBuilder::new(words(count).map(|word| format!("{before}{word}{after}")))
            .size_limit(1 << 20)
            .build()
    };
    holds_about(count, &format!("{before}word{after}"), set);
}

#[test]
fn a_set_of_words() {
    a_mebibyte_holds_about(2_500, "", "");
}

#[test]
fn a_set_of_words_at_scalar_level() {
    a_mebibyte_holds_about(2_700, "(?u)", "");
}

#[test]
fn a_set_of_words_between_boundaries() {
    a_mebibyte_holds_about(2_100, r"(?u-w)\b", r"\b");
}
