//! Turns text into a native pattern that matches it.

use crate::Syntax;

/// A native pattern that matches `text` literally, under any options, and inside brackets too.
///
/// Other syntaxes refuse some of its escapes, so for those use [`Syntax::escape`].
///
/// ```
/// use ucd_regex::{Regex, escape};
///
/// assert_eq!(escape("1+1 = 2"), r"1\+1\ =\ 2");
/// assert!(Regex::new(&format!("(?x){}", escape("[a #b]")))?.is_full_match("[a #b]")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn escape(text: &str) -> String {
    Syntax::Native.escape(text)
}
