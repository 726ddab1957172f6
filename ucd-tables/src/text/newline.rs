//! Matches a line ending, as `\R` does in a regex.
//!
//! A line ending is CR LF, or one of U+000A to U+000D, U+0085, U+2028 and U+2029.
//! [`AsciiOnly::SPACE`] or [`AsciiOnly::POSIX`] excludes the last three. Lengths are in bytes.
//!
//! ```
//! use ucd_tables::{AsciiOnly, newline};
//! assert_eq!(newline::len_at_start("\u{2028}", AsciiOnly::NONE), Some(3));
//! assert_eq!(newline::len_at_start("\u{2028}", AsciiOnly::SPACE), None);
//! ```

use super::encoding::{Character, Encoded};
use crate::{AsciiOnly, BuiltinClass};

#[inline]
fn at_start<T: Encoded + ?Sized>(text: &T, options: AsciiOnly) -> Option<usize> {
    if has_pair_at(text, 0) { Some(2) } else { len_of(text.characters().next()?, options) }
}

#[inline]
fn at_end<T: Encoded + ?Sized>(text: &T, options: AsciiOnly) -> Option<usize> {
    let has_pair = text.len().checked_sub(2).is_some_and(|at| has_pair_at(text, at));
    if has_pair { Some(2) } else { len_of(text.characters().next_back()?, options) }
}

#[inline]
fn has_pair_at<T: Encoded + ?Sized>(text: &T, at: usize) -> bool {
    text.ascii_at(at) == Some(b'\r') && text.ascii_at(at + 1) == Some(b'\n')
}

#[inline]
fn len_of(character: Character, options: AsciiOnly) -> Option<usize> {
    const CLASS: BuiltinClass = BuiltinClass::VerticalSpace;
    let scalar = character.code_point?.to_char()?;
    let is_allowed = scalar.is_ascii() || !options.overlaps(CLASS.options());
    (is_allowed && CLASS.contains(scalar)).then_some(character.end - character.start)
}

/// Defines the functions for one encoding. `$sample` is CR LF, one other code unit, and a line
/// ending of one code unit.
macro_rules! define {
    ($text:ty, $module:literal, $sample:literal) => {
        /// Returns the length of the line ending at the start of `text`, if there is one.
        ///
        #[doc = crate::text::example!($module, $sample, "assert_eq!(len_at_start(text, ucd_tables::AsciiOnly::NONE), Some(2));")]
        #[inline]
        pub fn len_at_start(text: &$text, options: AsciiOnly) -> Option<usize> {
            crate::newline::at_start(text, options)
        }

        /// Returns the length of the line ending at the end of `text`, if there is one.
        ///
        #[doc = crate::text::example!($module, $sample, "assert_eq!(len_at_end(text, ucd_tables::AsciiOnly::NONE), Some(1));")]
        #[inline]
        pub fn len_at_end(text: &$text, options: AsciiOnly) -> Option<usize> {
            crate::newline::at_end(text, options)
        }
    };
}

define!(str, "newline", r#""\r\na\n""#);

/// Line endings in bytes that may be invalid UTF-8. An invalid sequence is never a line ending.
pub mod bytes {
    use crate::AsciiOnly;

    define!([u8], "newline::bytes", r#"b"\r\n\xFF\n""#);
}

/// Line endings in UTF-16, where lengths count code units.
pub mod utf16 {
    use crate::AsciiOnly;

    define!([u16], "newline::utf16", "&[0x0D, 0x0A, 0xD800, 0x2028]");
}
