//! `\R`: a line end, with CR LF as one. Lengths are in bytes.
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

/// `$sample` is CR LF, one other code unit, and a line end of one.
macro_rules! define {
    ($text:ty, $module:literal, $sample:literal) => {
        /// The length of the line end with which `text` starts.
        ///
        #[doc = crate::text::example!($module, $sample, "assert_eq!(len_at_start(text, ucd_tables::AsciiOnly::NONE), Some(2));")]
        #[inline]
        pub fn len_at_start(text: &$text, options: AsciiOnly) -> Option<usize> {
            crate::newline::at_start(text, options)
        }

        /// The length of the line end with which `text` ends.
        ///
        #[doc = crate::text::example!($module, $sample, "assert_eq!(len_at_end(text, ucd_tables::AsciiOnly::NONE), Some(1));")]
        #[inline]
        pub fn len_at_end(text: &$text, options: AsciiOnly) -> Option<usize> {
            crate::newline::at_end(text, options)
        }
    };
}

define!(str, "newline", r#""\r\na\n""#);

/// The same in bytes that may be ill-formed UTF-8. Each maximal ill-formed subpart is one character,
/// which counts as U+FFFD.
pub mod bytes {
    use crate::AsciiOnly;

    define!([u8], "newline::bytes", r#"b"\r\n\xFF\n""#);
}

/// The same in UTF-16, where offsets and lengths count code units. A lone surrogate is that code point.
pub mod utf16 {
    use crate::AsciiOnly;

    define!([u16], "newline::utf16", "&[0x0D, 0x0A, 0xD800, 0x2028]");
}
