//! Simple word boundaries (UTS #18 RL1.4): between `\w` and `\W`, or `\w` and an end of the text.
//!
//! Marks are `\w`, so they stay with the letter that they follow. Offsets are in bytes; one that is
//! inside a character, or past the end, is no boundary.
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

/// The first character that is not of the kind of the first. `None` if there are no characters.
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

        /// Whether just one of the characters beside `at` is `\w`.
        ///
        #[doc = example!($module, $sample, "assert!((0..=4).filter(|&at| is_boundary(text, at)).eq([0, 3]));")]
        #[inline]
        pub fn is_boundary(text: &$text, at: usize) -> bool {
            crate::simple_word::is_boundary_in(text, at)
        }

        /// The first boundary after `at`.
        ///
        #[doc = example!($module, $sample, "assert_eq!((next_boundary(text, 0), next_boundary(text, 3)), (Some(3), None));")]
        #[inline]
        pub fn next_boundary(text: &$text, at: usize) -> Option<usize> {
            crate::simple_word::boundary_after(text, at)
        }

        /// The last boundary before `at`.
        ///
        #[doc = example!($module, $sample, "assert_eq!((previous_boundary(text, 4), previous_boundary(text, 0)), (Some(3), None));")]
        #[inline]
        pub fn previous_boundary(text: &$text, at: usize) -> Option<usize> {
            crate::simple_word::boundary_before(text, at)
        }

        /// The first of the [`segments`].
        ///
        #[doc = example!($module, $sample, "assert_eq!(first(text), Some(&text[..3]));")]
        #[inline]
        pub fn first(text: &$text) -> Option<&$text> {
            segments(text).next()
        }

        /// Cuts `text` at every boundary, into runs of `\w` and runs of `\W`.
        ///
        #[doc = example!($module, $sample, "assert!(segments(text).eq([&text[..3], &text[3..]]));")]
        #[inline]
        pub fn segments(text: &$text) -> Segments<'_> {
            Segments(text)
        }

        /// What [`segments`] returns.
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

/// The same in bytes that may be ill-formed UTF-8. Each maximal ill-formed subpart is one character,
/// which counts as U+FFFD.
pub mod bytes {
    define!([u8], "simple_word::bytes", r#"b"caf\xE9""#);
}

/// The same in UTF-16, where offsets and lengths count code units. A lone surrogate is that code point.
pub mod utf16 {
    define!([u16], "simple_word::utf16", "&[0x61, 0xD801, 0xDC00, 0xD800]");
}
