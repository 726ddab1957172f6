//! The public items that word boundaries have beyond those of every kind of boundary.

use crate::text::encoding::Encoded;
use crate::{CategoryGroup, binary};

/// Whether a segment has a letter or a number, and so is more than spaces, punctuation or symbols.
#[inline]
pub(super) fn is_word<T: Encoded + ?Sized>(segment: &T) -> bool {
    segment.characters().filter_map(|character| character.code_point?.to_char()).any(|scalar| {
        scalar.is_ascii_alphanumeric()
            || !scalar.is_ascii()
                && (binary::ALPHABETIC.contains(scalar) || CategoryGroup::Number.contains(scalar))
    })
}

/// `$sample` is a word of three code units, and then one code unit that is no word.
macro_rules! define_words {
    ($text:ty, $module:literal, $sample:literal) => {
        /// Returns an iterator over the words of `text`, skipping spaces and punctuation.
        ///
        /// A word is one of the [`segments`] that contains an Alphabetic character or a number.
        ///
        #[doc = example!($module, $sample, "assert!(words(text).eq([&text[..3]]));")]
        #[inline]
        pub fn words(text: &$text) -> Words<'_> {
            Words(word_indices(text))
        }

        /// Returns an iterator over the [`words`] of `text`, each with its start offset.
        ///
        #[doc = example!($module, $sample, "assert!(word_indices(text).eq([(0, &text[..3])]));")]
        #[inline]
        pub fn word_indices(text: &$text) -> WordIndices<'_> {
            WordIndices(segment_indices(text))
        }

        /// An iterator over the words of a text, created by [`words`].
        #[derive(Clone, Debug)]
        #[must_use = "iterators are lazy"]
        pub struct Words<'a>(WordIndices<'a>);

        impl<'a> Iterator for Words<'a> {
            type Item = &'a $text;

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                self.0.next().map(|(_, word)| word)
            }
        }

        impl DoubleEndedIterator for Words<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.0.next_back().map(|(_, word)| word)
            }
        }

        impl FusedIterator for Words<'_> {}

        /// An iterator over the words of a text and their offsets, created by [`word_indices`].
        #[derive(Clone, Debug)]
        #[must_use = "iterators are lazy"]
        pub struct WordIndices<'a>(SegmentIndices<'a>);

        impl<'a> Iterator for WordIndices<'a> {
            type Item = (usize, &'a $text);

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                self.0.find(|(_, segment)| crate::text::segmentation::word_api::is_word(*segment))
            }
        }

        impl DoubleEndedIterator for WordIndices<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.0.rfind(|(_, segment)| crate::text::segmentation::word_api::is_word(*segment))
            }
        }

        impl FusedIterator for WordIndices<'_> {}
    };
}

pub(super) use define_words;
