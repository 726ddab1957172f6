//! Turns text into a native pattern that matches it.

use crate::Syntax;

/// Escapes `text` so that it matches literally in the native syntax, under any flags and inside brackets too.
///
/// Some of these escapes are errors in other syntaxes. Use [`Syntax::escape`] for those.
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
