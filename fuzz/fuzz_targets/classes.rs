//! Checks that a printed class parses to the same members, and that exporting it succeeds or
//! returns an error.

#![no_main]

use ucd_regex::CharClass;
use ucd_regex::export::Dialect;
use ucd_regex::syntax::Pattern;

libfuzzer_sys::fuzz_target!(|text: &str| {
    // A wildcard reads every value of its property, which would take all of the fuzzer's time.
    if text.matches('/').count() > 1 {
        return;
    }
    let class = match CharClass::new(text) {
        Ok(class) => class,
        Err(error) => {
            assert!(text.get(error.span()).is_some() && !error.to_string().is_empty());
            return;
        }
    };
    let printed = Pattern::parse(text).unwrap().to_string();
    assert_eq!(CharClass::new(&printed).unwrap().as_set(), class.as_set(), "{printed}");
    let spellings = ["\u{E9}", "e\u{301}"].map(|cluster| class.matches_cluster(cluster).ok());
    let may_be_scalar = text.contains("(?") && text.contains('u');
    assert!(may_be_scalar || spellings[0] == spellings[1]);
    match class.export(Dialect::ALL[text.len() % Dialect::ALL.len()]) {
        Ok(exported) => assert!(!exported.is_empty()),
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});
