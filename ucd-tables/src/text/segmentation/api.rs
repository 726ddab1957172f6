//! The public items that every kind of boundary has.

/// Defines the items for one set of rules and one encoding. `$sample`, the text of the examples,
/// has two segments, of three code units and of one.
macro_rules! define {
    ($rules:ty, $text:ty, $module:literal, $sample:literal) => {
        use core::fmt;
        use core::iter::FusedIterator;

        use crate::text::example;
        use crate::text::segmentation::{cursor, forward, pass};

        /// Returns an iterator over the segments of `text`, the slices between its boundaries.
        ///
        #[doc = example!($module, $sample, "assert!(segments(text).eq([&text[..3], &text[3..]]));")]
        #[inline]
        pub fn segments(text: &$text) -> Segments<'_> {
            Segments(forward::Segments::new(text))
        }

        /// Returns an iterator over the [`segments`] of `text`, each with its start offset.
        ///
        #[doc = example!($module, $sample, "assert!(segment_indices(text).eq([(0, &text[..3]), (3, &text[3..])]));")]
        #[inline]
        pub fn segment_indices(text: &$text) -> SegmentIndices<'_> {
            SegmentIndices(segments(text))
        }

        /// Returns the first segment of `text`, reading no further than needed, or `None` if `text`
        /// is empty.
        ///
        #[doc = example!($module, $sample, "assert_eq!(first(text), Some(&text[..3]));")]
        #[inline]
        pub fn first(text: &$text) -> Option<&$text> {
            Some(&text[..pass::first_boundary::<$rules, $text>(text)?])
        }

        /// Returns whether there is a boundary at the offset `at`.
        ///
        /// Both ends of a nonempty text are boundaries, except that a line never breaks at the
        /// start. An offset inside a character or past the end is not a boundary.
        ///
        /// To query many offsets of one text, use a [`cursor()`].
        ///
        #[doc = example!($module, $sample, "assert!(is_boundary(text, 3) && !is_boundary(text, 1));")]
        #[inline]
        pub fn is_boundary(text: &$text, at: usize) -> bool {
            cursor(text).is_boundary(at)
        }

        /// Returns the first boundary after the offset `at`, if there is one.
        ///
        #[doc = example!($module, $sample, "assert_eq!(next_boundary(text, 0), Some(3));", "assert_eq!(next_boundary(text, 4), None);")]
        #[inline]
        pub fn next_boundary(text: &$text, at: usize) -> Option<usize> {
            cursor(text).next_boundary(at)
        }

        /// Returns the last boundary before the offset `at`, if there is one.
        ///
        #[doc = example!($module, $sample, "assert_eq!(previous_boundary(text, 4), Some(3));", "assert_eq!(previous_boundary(text, 0), None);")]
        #[inline]
        pub fn previous_boundary(text: &$text, at: usize) -> Option<usize> {
            cursor(text).previous_boundary(at)
        }

        /// Returns a [`Cursor`] for querying many offsets of `text` efficiently.
        ///
        #[doc = example!($module, $sample, "let mut cursor = cursor(text);", "assert!((1..=4).filter(|&at| cursor.is_boundary(at)).eq([3, 4]));")]
        #[inline]
        pub fn cursor(text: &$text) -> Cursor<'_> {
            Cursor(cursor::Cursor::new(text))
        }

        /// Answers boundary queries on one text, and caches what it has read. Created by
        /// [`cursor()`].
        ///
        /// Querying every offset in turn, in either direction, takes linear time in total, even in
        /// a long run of flags or marks.
        #[derive(Clone)]
        pub struct Cursor<'a>(cursor::Cursor<'a, $rules, $text>);

        impl Cursor<'_> {
            /// Returns whether there is a boundary at the offset `at`, as [`is_boundary`] does.
            #[inline]
            pub fn is_boundary(&mut self, at: usize) -> bool {
                self.0.is_boundary(at)
            }

            /// Returns the first boundary after the offset `at`, as [`next_boundary`] does.
            #[inline]
            pub fn next_boundary(&mut self, at: usize) -> Option<usize> {
                self.0.next_boundary(at)
            }

            /// Returns the last boundary before the offset `at`, as [`previous_boundary`] does.
            #[inline]
            pub fn previous_boundary(&mut self, at: usize) -> Option<usize> {
                self.0.previous_boundary(at)
            }
        }

        impl fmt::Debug for Cursor<'_> {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.debug_tuple("Cursor").field(&self.0.text).finish()
            }
        }

        /// An iterator over the segments of a text, created by [`segments`].
        #[derive(Clone)]
        #[must_use = "iterators are lazy"]
        pub struct Segments<'a>(forward::Segments<'a, $rules, $text>);

        impl<'a> Segments<'a> {
            /// Returns the part of the text that the iterator has not yet yielded.
            ///
            #[doc = example!($module, $sample, "let mut segments = segments(text);", "segments.next();", "assert_eq!(segments.rest(), &text[3..]);")]
            #[inline]
            pub fn rest(&self) -> &'a $text {
                self.0.rest()
            }
        }

        impl<'a> Iterator for Segments<'a> {
            type Item = &'a $text;

            #[inline(always)]
            fn next(&mut self) -> Option<&'a $text> {
                self.0.next()
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl DoubleEndedIterator for Segments<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.0.next_back()
            }
        }

        impl FusedIterator for Segments<'_> {}

        impl fmt::Debug for Segments<'_> {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.debug_list().entries(self.clone()).finish()
            }
        }

        /// An iterator over the segments of a text and their offsets, created by
        /// [`segment_indices`].
        #[derive(Clone, Debug)]
        #[must_use = "iterators are lazy"]
        pub struct SegmentIndices<'a>(Segments<'a>);

        impl<'a> SegmentIndices<'a> {
            /// Returns the part of the text that the iterator has not yet yielded.
            #[inline]
            pub fn rest(&self) -> &'a $text {
                self.0.rest()
            }
        }

        impl<'a> Iterator for SegmentIndices<'a> {
            type Item = (usize, &'a $text);

            #[inline(always)]
            fn next(&mut self) -> Option<Self::Item> {
                let Segments(segments) = &mut self.0;
                Some((segments.start, segments.next()?))
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl DoubleEndedIterator for SegmentIndices<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                let Segments(segments) = &mut self.0;
                segments.next_back().map(|segment| (segments.end, segment))
            }
        }

        impl FusedIterator for SegmentIndices<'_> {}
    };
}

pub(super) use define;
