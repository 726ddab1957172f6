//! Turns text into a pattern that matches it.

use ucd_tables::binary::PATTERN_WHITE_SPACE;

/// A pattern that matches `text` literally, under any options, and inside brackets too.
///
/// ```
/// use ucd_regex::{Regex, escape};
///
/// assert_eq!(escape("1+1 = 2"), r"1\+1\ =\ 2");
/// assert!(Regex::new(&format!("(?x){}", escape("[a #b]")))?.is_full_match("[a #b]")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn escape(text: &str) -> String {
    let mut pattern = String::with_capacity(text.len());
    for c in text.chars() {
        if r"\.+*?()|[]{}^$#&-~:".contains(c) || PATTERN_WHITE_SPACE.contains(c) {
            pattern.push('\\');
        }
        pattern.push(c);
    }
    pattern
}
