//! Checks that a translation into a syntax that we also read finds what its source finds, unless it
//! warns, and that no other translation panics. The input is a byte that chooses the source's
//! syntax, one that chooses the target, the pattern, `%`, and the text.

#![no_main]

use std::ops::Range;

use ucd_regex::export::{Dialect, Translation, Translator};
use ucd_regex::{ErrorKind, Regex, RegexBuilder, Syntax};

const TEXT: &str = "aab (e\u{301}\u{E9}) Kk\r\n1😀ſ\n";

/// The groups of the first match, and its mark.
type Found = Option<(Vec<Option<Range<usize>>>, Option<String>)>;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (Some(&[from, to]), Some(input)) = (input.as_bytes().first_chunk(), input.get(2..)) else {
        return;
    };
    let (pattern, text) = input.split_once('%').unwrap_or((input, TEXT));
    // A wildcard reads every value of its property, which would take all of the fuzzer's time.
    if !pattern.contains("/}") && !pattern.contains("/:]") {
        let syntax = Syntax::ALL[usize::from(from) % Syntax::ALL.len()];
        let dialect = Dialect::ALL[usize::from(to) % Dialect::ALL.len()];
        [Dialect::Native, dialect].into_iter().for_each(|to| check(syntax, to, pattern, text));
    }
});

fn check(syntax: Syntax, dialect: Dialect, pattern: &str, text: &str) {
    let flags = match syntax {
        Syntax::Js => "u",
        Syntax::Native | Syntax::Literal => "u-w",
        _ => "",
    };
    let mut source = builder(pattern, syntax, flags);
    let Ok(regex) = source.size_limit(200_000).build() else { return };
    let translation = match Translator::new(dialect).translate(&source) {
        Ok(translation) => translation,
        Err(error) => return assert!(pattern.get(error.span()).is_some()),
    };
    let Ok(target) = dialect.name().parse::<Syntax>() else { return };
    if target == Syntax::Portable || !translation.warnings().is_empty() {
        return;
    }
    let translated = match builder(translation.pattern(), target, translation.flags()).build() {
        Ok(translated) => translated,
        Err(error) => return assert_eq!(error.kind(), ErrorKind::Limit, "{translation}: {error}"),
    };
    let own_numbers = 0..=translation.groups().len();
    if let (Some(expected), Some(found)) =
        (first(&regex, own_numbers, text), first(&translated, numbers(&translation), text))
    {
        assert_eq!(found, expected, "{syntax} {pattern:?} as {dialect} {translation} on {text:?}");
    }
}

fn builder(pattern: &str, syntax: Syntax, flags: &str) -> RegexBuilder {
    let mut builder = RegexBuilder::new(pattern);
    builder.syntax(syntax).flags(flags).step_limit(20_000);
    builder
}

fn numbers(translation: &Translation) -> impl Iterator<Item = usize> {
    [0].into_iter().chain(translation.groups().iter().flatten().copied())
}

/// Finds the first match. Returns `None` if the search exceeds its budget.
fn first(regex: &Regex, numbers: impl Iterator<Item = usize>, text: &str) -> Option<Found> {
    Some(regex.captures(text).ok()?.map(|captures| {
        let groups = numbers.map(|number| Some(captures.get(number)?.range()));
        (groups.collect(), captures.mark().map(String::from))
    }))
}
