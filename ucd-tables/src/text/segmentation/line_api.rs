//! The public items that line breaking has beyond those of every kind of boundary.

/// A line break opportunity: a place where a line may or must end.
///
/// ```
/// use ucd_tables::line::{Break, breaks};
///
/// assert_eq!(breaks("to be").next(), Some(Break { offset: 3, is_mandatory: false }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Break {
    /// The offset at which the next line would start, after any spaces and line ending.
    pub offset: usize,
    /// Whether the line must end here, as it does after a line ending and at the end of the text.
    pub is_mandatory: bool,
}

/// `$sample` has a line end at the offset 1, a space at 3, and five code units.
macro_rules! define_breaks {
    ($text:ty, $module:literal, $sample:literal) => {
        /// Returns an iterator over the places where a line may or must end.
        ///
        /// The last is the end of `text`, so only an empty text has none.
        ///
        #[doc = example!($module, $sample, "let found = breaks(text).map(|one| (one.offset, one.is_mandatory));", "assert!(found.eq([(2, true), (4, false), (5, true)]));")]
        #[inline]
        pub fn breaks(text: &$text) -> Breaks<'_> {
            Breaks(segments(text))
        }

        /// An iterator over the line break opportunities of a text, created by [`breaks`].
        #[derive(Clone, Debug)]
        #[must_use = "iterators are lazy"]
        pub struct Breaks<'a>(Segments<'a>);

        impl Iterator for Breaks<'_> {
            type Item = crate::line::Break;

            #[inline(always)]
            fn next(&mut self) -> Option<Self::Item> {
                let Segments(segments) = &mut self.0;
                let is_mandatory = segments.advance()?;
                Some(crate::line::Break { offset: segments.start, is_mandatory })
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl FusedIterator for Breaks<'_> {}
    };
}

pub(super) use define_breaks;
