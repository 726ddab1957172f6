//! The public functions that every encoding has.

/// `$sample` is an ambiguous character, a wide one at the offset `$second`, and a narrow one at the
/// offset `$third`.
macro_rules! define {
    ($text:ty, $module:literal, $sample:literal, $second:literal, $third:literal) => {
        /// Returns the width of `text` in terminal columns.
        ///
        /// A control character has width 0, and East Asian Ambiguous characters are narrow.
        ///
        #[doc = crate::text::example!($module, $sample, "assert_eq!(of(text), 4);")]
        #[inline]
        pub fn of(text: &$text) -> usize {
            of_with(text, Ambiguous::Narrow)
        }

        /// Returns the width of `text` in terminal columns, with the given width for East Asian
        /// Ambiguous characters.
        ///
        #[doc = crate::text::example!($module, $sample, "assert_eq!(of_with(text, ucd_tables::width::Ambiguous::Wide), 5);")]
        #[inline]
        pub fn of_with(text: &$text, ambiguous: Ambiguous) -> usize {
            crate::text::width::sum::columns(text, ambiguous)
        }

        /// Returns the longest prefix of `text` that fits in `columns`, and its width.
        ///
        /// It never splits a grapheme cluster.
        ///
        #[doc = crate::text::example!($module, $sample, concat!("assert_eq!(prefix(text, 2), (&text[..", $second, "], 1));"))]
        #[inline]
        pub fn prefix(text: &$text, columns: usize) -> (&$text, usize) {
            prefix_with(text, columns, Ambiguous::Narrow)
        }

        /// Returns the [`prefix`] that fits in `columns`, with the given width for East Asian
        /// Ambiguous characters.
        ///
        #[doc = crate::text::example!($module, $sample, "let wide = ucd_tables::width::Ambiguous::Wide;", concat!("assert_eq!(prefix_with(text, 3, wide), (&text[..", $second, "], 2));"))]
        #[inline]
        pub fn prefix_with(text: &$text, columns: usize, ambiguous: Ambiguous) -> (&$text, usize) {
            crate::text::width::cut::prefix(text, columns, ambiguous)
        }

        /// Returns the longest suffix of `text` that fits in `columns`, and its width.
        ///
        /// It never splits a grapheme cluster.
        ///
        #[doc = crate::text::example!($module, $sample, concat!("assert_eq!(suffix(text, 2), (&text[", $third, "..], 1));"))]
        #[inline]
        pub fn suffix(text: &$text, columns: usize) -> (&$text, usize) {
            suffix_with(text, columns, Ambiguous::Narrow)
        }

        /// Returns the [`suffix`] that fits in `columns`, with the given width for East Asian
        /// Ambiguous characters.
        ///
        #[doc = crate::text::example!($module, $sample, "let wide = ucd_tables::width::Ambiguous::Wide;", concat!("assert_eq!(suffix_with(text, 4, wide), (&text[", $second, "..], 3));"))]
        #[inline]
        pub fn suffix_with(text: &$text, columns: usize, ambiguous: Ambiguous) -> (&$text, usize) {
            crate::text::width::cut::suffix(text, columns, ambiguous)
        }
    };
}

pub(super) use define;
