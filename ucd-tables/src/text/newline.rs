//! `\R`: a line end, with CR LF as one.
//!
//! ```
//! use ucd_tables::{AsciiOnly, newline};
//! assert_eq!(newline::len_at_start("\r\nnext", AsciiOnly::NONE), Some(2));
//! ```

use crate::{AsciiOnly, BuiltinClass};

/// The length in bytes of the line end with which `text` starts.
///
/// ```
/// use ucd_tables::{AsciiOnly, newline};
/// assert_eq!(newline::len_at_start("\u{2028}", AsciiOnly::NONE), Some(3));
/// assert_eq!(newline::len_at_start("\u{2028}", AsciiOnly::SPACE), None);
/// ```
#[inline]
pub fn len_at_start(text: &str, options: AsciiOnly) -> Option<usize> {
    if text.starts_with("\r\n") { Some(2) } else { len_of(text.chars().next()?, options) }
}

/// The length in bytes of the line end with which `text` ends.
///
/// ```
/// use ucd_tables::{AsciiOnly, newline};
/// assert_eq!(newline::len_at_end("line\r\n", AsciiOnly::NONE), Some(2));
/// assert_eq!(newline::len_at_end("line", AsciiOnly::NONE), None);
/// ```
#[inline]
pub fn len_at_end(text: &str, options: AsciiOnly) -> Option<usize> {
    if text.ends_with("\r\n") { Some(2) } else { len_of(text.chars().next_back()?, options) }
}

#[inline]
fn len_of(character: char, options: AsciiOnly) -> Option<usize> {
    const CLASS: BuiltinClass = BuiltinClass::VerticalSpace;
    let is_allowed = character.is_ascii() || !options.overlaps(CLASS.options());
    (is_allowed && CLASS.contains(character)).then(|| character.len_utf8())
}
