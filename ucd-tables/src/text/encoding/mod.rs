//! One trait for `str`, bytes and UTF-16, so that each algorithm is written once.
//!
//! A text is a sequence of *characters*, and offsets count its code units. In a `str` a character
//! is a `char`. In UTF-16 it may also be a lone surrogate, and in bytes a maximal ill-formed
//! subpart (Unicode Standard, section 3.9), which has no code point. An *edge* is an offset at
//! which a character starts or the text ends.

mod utf16;
mod utf8;

use core::ops::{Index, Range, RangeFrom, RangeTo};

use crate::layout::code_point::CodePoint;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Character {
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// `None` for ill-formed bytes.
    pub(crate) code_point: Option<CodePoint>,
}

impl Character {
    /// The code point as boundary rules see it: U+FFFD in place of ill-formed bytes.
    #[inline(always)]
    pub(crate) fn lossy(self) -> CodePoint {
        self.code_point.unwrap_or(CodePoint::of(char::REPLACEMENT_CHARACTER))
    }
}

/// The code units of a text, for the little that differs between encodings.
#[derive(Clone, Copy)]
pub(crate) enum CodeUnits<'a> {
    Str(&'a str),
    Bytes(&'a [u8]),
    Utf16(&'a [u16]),
}

/// A text in any of the three encodings. A slice between two edges decodes as it did in the whole.
pub(crate) trait Encoded:
    Index<Range<usize>, Output = Self>
    + Index<RangeFrom<usize>, Output = Self>
    + Index<RangeTo<usize>, Output = Self>
{
    fn code_units(&self) -> CodeUnits<'_>;

    /// Whether a character starts at `at`, or the text ends there.
    fn is_edge(&self, at: usize) -> bool;

    fn characters(&self) -> impl DoubleEndedIterator<Item = Character> + Clone;

    /// # Safety
    /// The range must run forwards, from one edge to another.
    #[cfg(feature = "segmentation")]
    #[allow(unsafe_code)]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> &Self;

    /// Decodes the character at `at` as [`Character::lossy`] would, and returns it with its length.
    /// It takes fewer branches than [`Encoded::characters`], which matters in a tight loop.
    ///
    /// # Safety
    /// A character must start there.
    #[cfg(feature = "segmentation")]
    #[inline(always)]
    #[allow(unsafe_code)]
    unsafe fn lossy_at_unchecked(&self, at: usize) -> (CodePoint, usize) {
        let CodeUnits::Str(text) = self.code_units() else {
            let first = self[at..].characters().next();
            return first.map_or((CodePoint::of('\0'), 1), |first| (first.lossy(), first.end));
        };
        // SAFETY: a `str` has as many bytes there as the lead byte says, and no arm reads more.
        let byte = |index: usize| u32::from(unsafe { *text.as_bytes().get_unchecked(at + index) });
        let (lead, tail) = (byte(0), |index| byte(index) & 0x3F);
        let (value, len) = match lead {
            0xE0..0xF0 => ((lead & 0x0F) << 12 | tail(1) << 6 | tail(2), 3),
            ..0x80 => (lead, 1),
            0x80..0xE0 => ((lead & 0x1F) << 6 | tail(1), 2),
            _ => {
                let value = (lead & 0x07) << 18 | tail(1) << 12 | tail(2) << 6 | tail(3);
                (value.min(CodePoint::LAST), 4)
            }
        };
        (CodePoint::saturating(value), len)
    }

    #[inline(always)]
    fn len(&self) -> usize {
        match self.code_units() {
            CodeUnits::Str(text) => text.len(),
            CodeUnits::Bytes(bytes) => bytes.len(),
            CodeUnits::Utf16(units) => units.len(),
        }
    }

    /// The code unit at `at`, if it is an ASCII character.
    #[inline(always)]
    fn ascii_at(&self, at: usize) -> Option<u8> {
        let byte = match self.code_units() {
            CodeUnits::Str(text) => *text.as_bytes().get(at)?,
            CodeUnits::Bytes(bytes) => *bytes.get(at)?,
            CodeUnits::Utf16(units) => u8::try_from(*units.get(at)?).ok()?,
        };
        byte.is_ascii().then_some(byte)
    }

    /// The last edge at or before `at`.
    #[inline]
    fn floor_edge(&self, at: usize) -> usize {
        (0..=at.min(self.len())).rev().find(|&at| self.is_edge(at)).unwrap_or(0)
    }

    /// The first edge at or after `at`, or else the end.
    #[inline]
    fn ceil_edge(&self, at: usize) -> usize {
        (at..self.len()).find(|&at| self.is_edge(at)).unwrap_or(self.len())
    }
}

/// A code unit of a text that may be ill-formed.
pub(crate) trait CodeUnit: Copy {
    fn wrap(units: &[Self]) -> CodeUnits<'_>;

    /// The first character of `units`, which must not be empty, and its length.
    fn decode(units: &[Self]) -> (Option<CodePoint>, usize);

    /// Where the character that holds the code unit at `at` starts.
    fn start_of_character(units: &[Self], at: usize) -> usize;
}

impl<U: CodeUnit> Encoded for [U] {
    #[inline(always)]
    fn code_units(&self) -> CodeUnits<'_> {
        U::wrap(self)
    }

    #[inline(always)]
    fn is_edge(&self, at: usize) -> bool {
        at == self.len() || at < self.len() && U::start_of_character(self, at) == at
    }

    #[inline(always)]
    fn characters(&self) -> impl DoubleEndedIterator<Item = Character> + Clone {
        Characters { rest: self, start: 0 }
    }

    #[cfg(feature = "segmentation")]
    #[inline(always)]
    #[allow(unsafe_code)]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> &Self {
        // SAFETY: edges lie inside the text.
        unsafe { self.get_unchecked(range) }
    }
}

#[derive(Clone)]
struct Characters<'a, U> {
    rest: &'a [U],
    /// The offset of `rest` in the text.
    start: usize,
}

impl<U: CodeUnit> Iterator for Characters<'_, U> {
    type Item = Character;

    #[inline(always)]
    fn next(&mut self) -> Option<Character> {
        if self.rest.is_empty() {
            return None;
        }
        let (start, (code_point, len)) = (self.start, U::decode(self.rest));
        (self.rest, self.start) = (&self.rest[len..], start + len);
        Some(Character { start, end: self.start, code_point })
    }
}

impl<U: CodeUnit> DoubleEndedIterator for Characters<'_, U> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<Character> {
        let cut = U::start_of_character(self.rest, self.rest.len().checked_sub(1)?);
        let last;
        (self.rest, last) = self.rest.split_at(cut);
        let start = self.start + cut;
        Some(Character { start, end: start + last.len(), code_point: U::decode(last).0 })
    }
}

impl Encoded for str {
    #[inline(always)]
    fn code_units(&self) -> CodeUnits<'_> {
        CodeUnits::Str(self)
    }

    #[inline(always)]
    fn is_edge(&self, at: usize) -> bool {
        self.is_char_boundary(at)
    }

    #[inline(always)]
    fn characters(&self) -> impl DoubleEndedIterator<Item = Character> + Clone {
        self.char_indices().map(|(start, scalar)| Character {
            start,
            end: start + scalar.len_utf8(),
            code_point: Some(CodePoint::of(scalar)),
        })
    }

    #[cfg(feature = "segmentation")]
    #[inline(always)]
    #[allow(unsafe_code)]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> &Self {
        // SAFETY: an edge of a `str` is a character boundary.
        unsafe { self.get_unchecked(range) }
    }
}
