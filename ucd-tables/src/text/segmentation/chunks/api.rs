//! The public chunk cursor that every encoding has.

/// `$sample` is an array of two chunks, in which the first cluster has three code units and spans
/// both. The first chunk has one code unit, and the whole text four.
macro_rules! define_chunk_cursor {
    ($text:ty, $module:literal, $sample:literal) => {
        /// A cursor over the grapheme cluster boundaries of a text that is stored in chunks, such
        /// as a rope.
        ///
        /// Each query takes a chunk and the offset at which it starts in the whole text. Any chunk
        /// will do, even an empty one. If the cursor needs a different chunk, it stays where it is
        /// and returns a [`MissingChunk`](crate::grapheme::MissingChunk): repeat the call with that
        /// chunk. Chunks of bytes and of UTF-16 may be cut anywhere, even inside a character.
        ///
        /// Walking through a text takes linear time in either direction. The cursor caches what it
        /// has read, so create a new one after the text changes.
        ///
        #[doc = crate::text::example!(
            $module,
            $sample,
            "let chunk_at = |offset| if offset < 1 { (text[0], 0) } else { (text[1], 1) };",
            "let (mut cursor, (mut chunk, mut start)) = (ChunkCursor::new(0, 4), chunk_at(0));",
            "let mut boundaries = Vec::new();",
            "loop {",
            "    match cursor.next_boundary(chunk, start) {",
            "        Ok(Some(boundary)) => boundaries.push(boundary),",
            "        Ok(None) => break,",
            "        Err(missing) => (chunk, start) = chunk_at(missing.offset()),",
            "    }",
            "}",
            "assert_eq!(boundaries, [3, 4]);"
        )]
        #[derive(Clone, Debug)]
        pub struct ChunkCursor(crate::text::segmentation::chunks::Cursor);

        impl ChunkCursor {
            /// Creates a cursor at `offset` in a text of `len` code units. A larger offset is
            /// clamped to `len`.
            #[inline]
            pub const fn new(offset: usize, len: usize) -> Self {
                Self(crate::text::segmentation::chunks::Cursor::new(offset, len))
            }

            /// Returns the cursor's offset in the whole text.
            #[inline]
            pub const fn offset(&self) -> usize {
                self.0.offset()
            }

            /// Moves the cursor to `offset`, which need not be a boundary or start a character.
            #[inline]
            pub fn set_offset(&mut self, offset: usize) {
                self.0.set_offset(offset);
            }

            /// Returns whether the cursor is at a boundary. Both ends of a nonempty text are
            /// boundaries.
            #[inline]
            pub fn is_boundary(
                &mut self,
                chunk: &$text,
                chunk_start: usize,
            ) -> Result<bool, crate::grapheme::MissingChunk> {
                self.0.is_boundary(Chunk { text: chunk, start: chunk_start })
            }

            /// Moves the cursor to the next boundary and returns it, or returns `None` at the end.
            #[inline]
            pub fn next_boundary(
                &mut self,
                chunk: &$text,
                chunk_start: usize,
            ) -> Result<Option<usize>, crate::grapheme::MissingChunk> {
                self.0.next_boundary(Chunk { text: chunk, start: chunk_start })
            }

            /// Moves the cursor to the previous boundary and returns it, or returns `None` at the
            /// start.
            #[inline]
            pub fn previous_boundary(
                &mut self,
                chunk: &$text,
                chunk_start: usize,
            ) -> Result<Option<usize>, crate::grapheme::MissingChunk> {
                self.0.previous_boundary(Chunk { text: chunk, start: chunk_start })
            }
        }

        use crate::text::segmentation::chunks::Chunk;
    };
}

pub(in crate::text::segmentation) use define_chunk_cursor;
