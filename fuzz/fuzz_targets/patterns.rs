//! A pattern prints to itself, and its matches lie in order on character boundaries.
//! The input is the pattern, then `%`, then the text.

#![no_main]

use ucd_regex::RegexBuilder;
use ucd_regex::syntax::Pattern;

const TEXT: &str = "aab e\u{301}\u{E9} can't\r\n1🇬🇷각";

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (pattern, text) = input.split_once('%').unwrap_or((input, TEXT));
    if let Ok(tree) = Pattern::parse(pattern) {
        let printed = tree.to_string();
        let again = Pattern::parse(&printed).unwrap_or_else(|error| panic!("{printed}: {error}"));
        assert_eq!(again, tree, "{printed}");
    }
    // A wildcard reads every value of its property, which would take all of the fuzzer's time.
    if pattern.matches('/').count() > 1 {
        return;
    }
    let regex = match RegexBuilder::new(pattern).size_limit(200_000).step_limit(20_000).build() {
        Ok(regex) => regex,
        Err(error) => {
            assert!(pattern.get(error.span()).is_some() && !error.to_string().is_empty());
            return;
        }
    };
    let mut end = 0;
    for captures in regex.captures_iter(text) {
        let Ok(captures) = captures else { return assert!(!regex.is_linear()) };
        assert!(captures.iter().flatten().all(|group| text.get(group.range()).is_some()));
        let whole = captures.get(0).unwrap();
        assert!(whole.start() >= end);
        end = whole.end();
    }
    if let (Ok(matches), Ok(found), Ok(captures)) =
        (regex.is_match(text), regex.find(text), regex.captures(text))
    {
        assert_eq!(matches, found.is_some());
        assert_eq!(found, captures.and_then(|captures| captures.get(0)));
    }
});
