//! Simple word boundaries, as `\b` matches them (UTS #18 RL1.4).
//!
//! A boundary lies between `\w` and `\W`, or between `\w` and an end of the text.
//!
//! Marks are `\w`, so they stay with the letter before them. Offsets are in bytes. An offset inside
//! a character or past the end is not a boundary.
//!
//! ```
//! assert!(ucd_tables::simple_word::segments("can't stop").eq(["can", "'", "t", " ", "stop"]));
//! ```

use super::encoding::{Character, Encoded};
use crate::BuiltinClass;

#[inline]
fn is_word(character: Character) -> bool {
    character.lossy().to_char().is_some_and(|scalar| BuiltinClass::Word.contains(scalar))
}

#[inline]
fn is_boundary_in<T: Encoded + ?Sized>(text: &T, at: usize) -> bool {
    text.is_edge(at)
        && text[..at].characters().next_back().is_some_and(is_word)
            != text[at..].characters().next().is_some_and(is_word)
}

#[inline]
fn boundary_after<T: Encoded + ?Sized>(text: &T, at: usize) -> Option<usize> {
    let start = text.floor_edge(at);
    let end = start + end_of_first(&text[start..])?;
    is_boundary_in(text, end).then_some(end)
}

#[inline]
fn boundary_before<T: Encoded + ?Sized>(text: &T, at: usize) -> Option<usize> {
    if at > text.len() && is_boundary_in(text, text.len()) {
        return Some(text.len());
    }
    let start = start_of_last(&text[..text.ceil_edge(at)])?;
    is_boundary_in(text, start).then_some(start)
}

/// Finds the first character that differs from the first in being `\w`. The outer `None` means that
/// there are no characters.
#[inline]
fn first_unlike(mut characters: impl Iterator<Item = Character>) -> Option<Option<Character>> {
    let kind = is_word(characters.next()?);
    Some(characters.find(|&character| is_word(character) != kind))
}

#[inline]
fn end_of_first<T: Encoded + ?Sized>(text: &T) -> Option<usize> {
    Some(first_unlike(text.characters())?.map_or(text.len(), |next| next.start))
}

#[inline]
fn start_of_last<T: Encoded + ?Sized>(text: &T) -> Option<usize> {
    Some(first_unlike(text.characters().rev())?.map_or(0, |previous| previous.end))
}

/// `$sample` is three code units of `\w` and one of `\W`.
macro_rules! define {
    ($text:ty, $module:literal, $sample:literal) => {
        use core::iter::FusedIterator;

        use crate::text::example;

        /// Returns whether exactly one of the characters on either side of the offset `at` is `\w`.
        ///
        #[doc = example!($module, $sample, "assert!((0..=4).filter(|&at| is_boundary(text, at)).eq([0, 3]));")]
        #[inline]
        pub fn is_boundary(text: &$text, at: usize) -> bool {
            crate::simple_word::is_boundary_in(text, at)
        }

        /// Returns the first boundary after the offset `at`, if there is one.
        ///
        #[doc = example!($module, $sample, "assert_eq!((next_boundary(text, 0), next_boundary(text, 3)), (Some(3), None));")]
        #[inline]
        pub fn next_boundary(text: &$text, at: usize) -> Option<usize> {
            crate::simple_word::boundary_after(text, at)
        }

        /// Returns the last boundary before the offset `at`, if there is one.
        ///
        #[doc = example!($module, $sample, "assert_eq!((previous_boundary(text, 4), previous_boundary(text, 0)), (Some(3), None));")]
        #[inline]
        pub fn previous_boundary(text: &$text, at: usize) -> Option<usize> {
            crate::simple_word::boundary_before(text, at)
        }

        /// Returns the first of the [`segments`] of `text`, or `None` if `text` is empty.
        ///
        #[doc = example!($module, $sample, "assert_eq!(first(text), Some(&text[..3]));")]
        #[inline]
        pub fn first(text: &$text) -> Option<&$text> {
            segments(text).next()
        }

        /// Returns an iterator that splits `text` into runs of `\w` and runs of `\W`.
        ///
        #[doc = example!($module, $sample, "assert!(segments(text).eq([&text[..3], &text[3..]]));")]
        #[inline]
        pub fn segments(text: &$text) -> Segments<'_> {
            Segments(text)
        }

        /// An iterator over the runs of `\w` and of `\W` in a text, created by [`segments`].
        #[derive(Clone, Debug)]
        #[must_use = "iterators are lazy"]
        pub struct Segments<'a>(&'a $text);

        impl<'a> Iterator for Segments<'a> {
            type Item = &'a $text;

            #[inline]
            fn next(&mut self) -> Option<&'a $text> {
                let (segment, rest) = self.0.split_at(crate::simple_word::end_of_first(self.0)?);
                self.0 = rest;
                Some(segment)
            }
        }

        impl DoubleEndedIterator for Segments<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                let (rest, segment) = self.0.split_at(crate::simple_word::start_of_last(self.0)?);
                self.0 = rest;
                Some(segment)
            }
        }

        impl FusedIterator for Segments<'_> {}
    };
}

define!(str, "simple_word", r#""né!""#);

/// Simple word boundaries in bytes that may be invalid UTF-8.
///
/// Each maximal ill-formed subpart counts as one U+FFFD, which is `\W`.
pub mod bytes {
    define!([u8], "simple_word::bytes", r#"b"caf\xE9""#);
}

/// Simple word boundaries in UTF-16, where offsets count code units. A lone surrogate is `\W`.
pub mod utf16 {
    define!([u16], "simple_word::utf16", "&[0x61, 0xD801, 0xDC00, 0xD800]");
}
