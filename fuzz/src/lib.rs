//! Checks that several fuzz targets share.

use ucd_regex::Regex;

/// Checks that the matches of `regex` lie in order on character boundaries, that only a pattern
/// that backtracks exceeds its budget, and that `is_match`, `find` and `captures` agree.
pub fn check_searches(regex: &Regex, text: &str) {
    let mut end = 0;
    for captures in regex.captures_iter(text) {
        let Ok(captures) = captures else { return assert!(!regex.is_linear()) };
        assert!(captures.iter().flatten().all(|group| text.get(group.range()).is_some()));
        let whole = captures.get_match();
        assert!(whole.start() >= end);
        end = whole.end();
    }
    if let (Ok(matches), Ok(found), Ok(captures)) =
        (regex.is_match(text), regex.find(text), regex.captures(text))
    {
        assert_eq!(matches, found.is_some());
        assert_eq!(found, captures.and_then(|captures| captures.get(0)));
    }
}
