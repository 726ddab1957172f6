//! The public items that every kind of boundary has.

/// `$sample` has two segments, of which the first has three code units and the second one.
macro_rules! define {
    ($rules:ty, $text:ty, $module:literal, $sample:literal) => {
        use core::fmt;
        use core::iter::FusedIterator;

        use crate::text::example;
        use crate::text::segmentation::{cursor, forward, pass};

        /// Cuts `text` at every boundary.
        ///
        #[doc = example!($module, $sample, "assert!(segments(text).eq([&text[..3], &text[3..]]));")]
        #[inline]
        pub fn segments(text: &$text) -> Segments<'_> {
            Segments(forward::Segments::new(text))
        }

        /// The [`segments`] of `text`, each with the offset at which it starts.
        ///
        #[doc = example!($module, $sample, "assert!(segment_indices(text).eq([(0, &text[..3]), (3, &text[3..])]));")]
        #[inline]
        pub fn segment_indices(text: &$text) -> SegmentIndices<'_> {
            SegmentIndices(segments(text))
        }

        /// The first of the [`segments`], found without reading further than it takes.
        ///
        #[doc = example!($module, $sample, "assert_eq!(first(text), Some(&text[..3]));")]
        #[inline]
        pub fn first(text: &$text) -> Option<&$text> {
            Some(&text[..pass::first_boundary::<$rules, $text>(text)?])
        }

        /// Whether a boundary lies at the offset `at`. Both ends of a text are boundaries,
        /// unless it is empty, except that a line never breaks at the start. An offset inside a
        /// character, or past the end, is none.
        ///
        /// To ask at many offsets of one text, use a [`cursor()`].
        ///
        #[doc = example!($module, $sample, "assert!(is_boundary(text, 3) && !is_boundary(text, 1));")]
        #[inline]
        pub fn is_boundary(text: &$text, at: usize) -> bool {
            cursor(text).is_boundary(at)
        }

        /// The first boundary after the offset `at`.
        ///
        #[doc = example!($module, $sample, "assert_eq!(next_boundary(text, 0), Some(3));", "assert_eq!(next_boundary(text, 4), None);")]
        #[inline]
        pub fn next_boundary(text: &$text, at: usize) -> Option<usize> {
            cursor(text).next_boundary(at)
        }

        /// The last boundary before the offset `at`.
        ///
        #[doc = example!($module, $sample, "assert_eq!(previous_boundary(text, 4), Some(3));", "assert_eq!(previous_boundary(text, 0), None);")]
        #[inline]
        pub fn previous_boundary(text: &$text, at: usize) -> Option<usize> {
            cursor(text).previous_boundary(at)
        }

        /// Something to ask about many offsets of `text`.
        ///
        #[doc = example!($module, $sample, "let mut cursor = cursor(text);", "assert!((1..=4).filter(|&at| cursor.is_boundary(at)).eq([3, 4]));")]
        #[inline]
        pub fn cursor(text: &$text) -> Cursor<'_> {
            Cursor(cursor::Cursor::new(text))
        }

        /// Answers as the functions of this module do, and remembers enough that asking at every
        /// offset in turn, in either direction, takes linear time even in a long run of flags or
        /// marks. Made by [`cursor()`].
        #[derive(Clone)]
        pub struct Cursor<'a>(cursor::Cursor<'a, $rules, $text>);

        impl Cursor<'_> {
            /// See [`is_boundary`].
            #[inline]
            pub fn is_boundary(&mut self, at: usize) -> bool {
                self.0.is_boundary(at)
            }

            /// See [`next_boundary`].
            #[inline]
            pub fn next_boundary(&mut self, at: usize) -> Option<usize> {
                self.0.next_boundary(at)
            }

            /// See [`previous_boundary`].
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

        /// What [`segments`] returns.
        #[derive(Clone)]
        #[must_use = "iterators are lazy"]
        pub struct Segments<'a>(forward::Segments<'a, $rules, $text>);

        impl<'a> Segments<'a> {
            /// The part of the text that the iterator has not yet given out.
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

        /// The iterator that [`segment_indices`] returns.
        #[derive(Clone, Debug)]
        #[must_use = "iterators are lazy"]
        pub struct SegmentIndices<'a>(Segments<'a>);

        impl<'a> SegmentIndices<'a> {
            /// The part of the text that the iterator has not yet given out.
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
