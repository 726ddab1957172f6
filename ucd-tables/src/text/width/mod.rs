//! Measures and truncates text by its display width in a terminal.
//!
//! ```
//! use ucd_tables::width;
//!
//! assert_eq!(width::of("cafe\u{301}"), 4);
//! assert_eq!(width::of("日本語"), 6);
//! assert_eq!(width::of("👩‍🔬"), 2);
//! assert_eq!(width::prefix("日本語", 5), ("日本", 4));
//! ```
//!
//! A text's width is the sum of the widths of its grapheme clusters, so cutting at a cluster
//! boundary never changes the total. Except in an emoji sequence, it is also the sum of the widths
//! of its characters.
//!
//! | Columns | Characters |
//! |--:|---|
//! | 0 | controls, including tabs and line endings; format characters and default ignorables; marks that have Grapheme_Extend; medial and final jamo |
//! | 2 | wide and fullwidth characters; a flag; a pictograph with a skin tone, or joined to others; a base with U+FE0F |
//! | 1 | an emoji with U+FE0E; everything else, including East Asian Ambiguous unless you ask for [`Ambiguous::Wide`] |
//!
//! A variation selector counts only after a base that emoji-variation-sequences.txt lists. Escape
//! sequences are not recognized: strip them, and expand tabs, before you measure.

mod api;
mod class;
mod cut;
mod sequences;
mod sum;
#[cfg(test)]
mod tests;

pub use class::Ambiguous;

use crate::layout::code_point::CodePoint;
use api::define;

/// Returns the width of a single character in columns, or `None` for a control character.
///
/// East Asian Ambiguous characters are narrow.
///
/// To measure a text use [`of`], since an emoji sequence is not as wide as the sum of its
/// characters.
///
/// ```
/// use ucd_tables::width::of_char;
///
/// assert_eq!(['a', '語', '\u{301}', '\t'].map(of_char), [Some(1), Some(2), Some(0), None]);
/// ```
#[inline]
pub const fn of_char(scalar: char) -> Option<usize> {
    of_char_with(scalar, Ambiguous::Narrow)
}

/// Returns the width of a single character, or `None` for a control, with the given width for East
/// Asian Ambiguous characters.
///
/// ```
/// use ucd_tables::width::{Ambiguous, of_char_with};
///
/// assert_eq!(of_char_with('±', Ambiguous::Narrow), Some(1));
/// assert_eq!(of_char_with('±', Ambiguous::Wide), Some(2));
/// ```
#[inline]
pub const fn of_char_with(scalar: char, ambiguous: Ambiguous) -> Option<usize> {
    of_u32_with(scalar as u32, ambiguous)
}

/// Returns the width of any code point, or `None` for a control or a number above U+10FFFF.
///
/// A surrogate has width 1, and so has an ambiguous character.
///
/// ```
/// use ucd_tables::width::of_u32;
///
/// assert_eq!(of_u32(0xD800), Some(1));
/// assert_eq!(of_u32(0x11_0000), None);
/// ```
#[inline]
pub const fn of_u32(code_point: u32) -> Option<usize> {
    of_u32_with(code_point, Ambiguous::Narrow)
}

/// Returns the width of any code point, as [`of_u32`] does, with a choice of width for ambiguous characters.
///
/// ```
/// use ucd_tables::width::{Ambiguous, of_u32_with};
///
/// assert_eq!(of_u32_with(0xB1, Ambiguous::Wide), Some(2));
/// ```
#[inline]
pub const fn of_u32_with(code_point: u32, ambiguous: Ambiguous) -> Option<usize> {
    let Some(code_point) = CodePoint::new(code_point) else { return None };
    let class = class::of(code_point);
    if class.is_control() { None } else { Some(ambiguous.columns(class)) }
}

define!(str, "width", r#""±語x""#, "2", "5");

/// Widths of bytes that may be invalid UTF-8. Each maximal ill-formed subpart counts as U+FFFD.
pub mod bytes {
    use super::Ambiguous;

    super::define!([u8], "width::bytes", r#"b"\xC2\xB1\xE8\xAA\x9Ex""#, "2", "5");
}

/// Widths in UTF-16. A lone surrogate takes one column.
pub mod utf16 {
    use super::Ambiguous;

    super::define!([u16], "width::utf16", "&[0xB1, 0x8A9E, 0xD800]", "1", "2");
}
