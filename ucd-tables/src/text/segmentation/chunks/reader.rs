//! Reads the characters of a text of which only one chunk is available at a time.

use core::fmt;

use crate::text::encoding::{Character, CodeUnits, Encoded};

/// A character reaches at most this many code units to either side of any one of its own.
const REACH: usize = 3;
const SPAN: usize = 2 * REACH + 1;

/// The error that a chunk cursor returns when it needs a different chunk of the text.
///
/// Repeat the call with the chunk that contains [`MissingChunk::offset`], and the cursor resumes
/// where it stopped.
///
/// ```
/// use ucd_tables::grapheme::ChunkCursor;
///
/// // The text is "ab". The cursor must see `b` to know that it is not a combining mark.
/// let missing = ChunkCursor::new(0, 2).next_boundary("a", 0).unwrap_err();
/// assert_eq!(missing.offset(), 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MissingChunk {
    offset: usize,
}

impl MissingChunk {
    /// Returns the offset in the whole text that the next chunk must contain.
    ///
    /// The offset is less than the length of the text.
    #[inline]
    pub const fn offset(self) -> usize {
        self.offset
    }
}

impl fmt::Display for MissingChunk {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "the cursor needs the chunk that contains offset {}", self.offset)
    }
}

impl core::error::Error for MissingChunk {}

/// A piece of the text, and its offset in the whole.
pub(in crate::text::segmentation) struct Chunk<'a, T: ?Sized> {
    pub(in crate::text::segmentation) text: &'a T,
    pub(in crate::text::segmentation) start: usize,
}

impl<T: ?Sized> Clone for Chunk<'_, T> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Chunk<'_, T> {}

/// Decodes characters across the ends of chunks.
///
/// A chunk of bytes or UTF-16 may end inside a character. Near the ends of a chunk, the reader
/// gathers the code units around an offset, over as many calls as that takes, and then decodes
/// them.
#[derive(Clone, Debug)]
pub(super) struct Reader {
    /// The length of the whole text.
    pub(super) len: usize,
    /// The offset around which `units` lie.
    center: usize,
    units: [Option<u16>; SPAN],
}

impl Reader {
    #[inline]
    pub(super) const fn new(len: usize) -> Self {
        Self { len, center: 0, units: [None; SPAN] }
    }

    /// The character that holds the code unit at `at`, which lies inside the text.
    #[inline(always)]
    pub(super) fn character<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
        at: usize,
    ) -> Result<Character, MissingChunk> {
        let (text, place) = (chunk.text, at.wrapping_sub(chunk.start));
        let is_inside = place < text.len();
        let is_whole = match text.code_units() {
            CodeUnits::Str(_) if !is_inside => return Err(MissingChunk { offset: at }),
            CodeUnits::Str(_) => true,
            _ => {
                is_inside
                    && (place >= REACH || chunk.start == 0)
                    && (text.len() - place > REACH || text.len() - place == self.len - at)
            }
        };
        if is_whole { decode(text, place, at) } else { self.gather(chunk, at) }
    }

    #[cold]
    fn gather<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
        at: usize,
    ) -> Result<Character, MissingChunk> {
        if core::mem::replace(&mut self.center, at) != at {
            self.units = [None; SPAN];
        }
        let offsets = at.saturating_sub(REACH)..at.saturating_add(REACH + 1).min(self.len);
        for (unit, offset) in self.units.iter_mut().zip(offsets.clone()) {
            *unit = unit.or(unit_at(chunk.text, offset.wrapping_sub(chunk.start)));
        }
        if let Some((_, offset)) =
            self.units.iter().zip(offsets.clone()).find(|(unit, _)| unit.is_none())
        {
            return Err(MissingChunk { offset });
        }
        let (units, place) = (self.units.map(Option::unwrap_or_default), at - offsets.start);
        match chunk.text.code_units() {
            CodeUnits::Utf16(_) => decode(&units[..offsets.len()], place, at),
            _ => decode(&units.map(|unit| unit as u8)[..offsets.len()], place, at),
        }
    }
}

#[inline]
fn unit_at<T: Encoded + ?Sized>(text: &T, place: usize) -> Option<u16> {
    match text.code_units() {
        CodeUnits::Str(text) => text.as_bytes().get(place).map(|&byte| byte.into()),
        CodeUnits::Bytes(bytes) => bytes.get(place).map(|&byte| byte.into()),
        CodeUnits::Utf16(units) => units.get(place).copied(),
    }
}

/// The character that holds the code unit at `place` of `text`, which is at `at` in the whole.
#[inline(always)]
fn decode<T: Encoded + ?Sized>(
    text: &T,
    place: usize,
    at: usize,
) -> Result<Character, MissingChunk> {
    let first = if text.is_edge(place) { place } else { text.floor_edge(place) };
    let character = text[first..].characters().next().ok_or(MissingChunk { offset: at })?;
    let start = at.saturating_sub(place - first);
    Ok(Character { start, end: start.saturating_add(character.end), ..character })
}
