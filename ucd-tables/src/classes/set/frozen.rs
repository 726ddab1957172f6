//! `FrozenSet`, an immutable set with a constant-time membership test.

use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use super::CharSet;
use crate::layout::code_point::CodePoint;
use crate::support::out_of_line;
use crate::text::scan::{ByteRuns, Members, Runs, Searchable, Utf16Runs};

const BLOCK_LEN: u32 = 512;
const BLOCK_WORDS: usize = BLOCK_LEN as usize / 64;
type Block = [u64; BLOCK_WORDS];

/// A two-stage bit table. All empty blocks share one copy, and so do all full blocks.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Bitmap {
    /// The index in `blocks` of each block. It ends after the last change, and its last entry
    /// applies to all later code points.
    top: Vec<u16>,
    blocks: Vec<Block>,
}

impl Bitmap {
    const NONE: u16 = 0;
    const ALL: u16 = 1;

    #[inline]
    pub(crate) fn new(set: &CharSet) -> Self {
        out_of_line(|| {
            let mut bitmap =
                Self { top: Vec::new(), blocks: alloc::vec![Block::default(), [!0; BLOCK_WORDS]] };
            for &[start, end] in set.edges.spans() {
                let mut at = start;
                while at < end {
                    let (slot, offset) = ((at / BLOCK_LEN) as usize, at % BLOCK_LEN);
                    let len = (end - at).min(BLOCK_LEN - offset);
                    if bitmap.top.len() <= slot {
                        bitmap.top.resize(slot, Self::NONE);
                        if len == BLOCK_LEN {
                            bitmap.top.push(Self::ALL);
                        } else {
                            bitmap.top.push(bitmap.blocks.len() as u16);
                            bitmap.blocks.push(Block::default());
                        }
                    }
                    if len < BLOCK_LEN {
                        fill(
                            &mut bitmap.blocks[usize::from(bitmap.top[slot])],
                            offset..offset + len,
                        );
                    } else if end == CodePoint::COUNT {
                        return bitmap;
                    }
                    at += len;
                }
            }
            bitmap.top.push(Self::NONE);
            bitmap
        })
    }

    /// Returns the bits of the 64 aligned code points that include `code_point`.
    #[inline(always)]
    pub(crate) fn word(&self, code_point: CodePoint) -> u64 {
        let index = code_point.get();
        let block = self.top[((index / BLOCK_LEN) as usize).min(self.top.len() - 1)];
        self.blocks[usize::from(block)][(index % BLOCK_LEN / 64) as usize]
    }

    #[inline(always)]
    pub(crate) fn holds(&self, code_point: CodePoint) -> bool {
        self.word(code_point) >> (code_point.get() % 64) & 1 != 0
    }
}

#[inline]
fn fill(block: &mut Block, bits: Range<u32>) {
    for (word, base) in block.iter_mut().zip((0..).step_by(64)) {
        let below =
            |limit: u32| 1u64.checked_shl(limit.saturating_sub(base)).unwrap_or(0).wrapping_sub(1);
        *word |= below(bits.end) & !below(bits.start);
    }
}

/// An immutable [`CharSet`] that tests code points in constant time, and scans text with SIMD.
///
/// Its methods see only the code points of the set. Any strings remain in [`as_set`](Self::as_set).
///
/// ```
/// let vowels = ucd_tables::CharSet::from_iter("aeiouéè".chars()).freeze();
/// assert!(vowels.runs("été").eq([0..2, 3..5]));
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct FrozenSet {
    set: CharSet,
    bitmap: Bitmap,
}

impl CharSet {
    /// Converts the set into a [`FrozenSet`], which tests membership in constant time.
    ///
    /// The table takes 64 bytes for each block of 512 code points that is partly in the set.
    ///
    /// ```
    /// assert!(ucd_tables::CharSet::from_iter(['a'..='z']).freeze().contains('q'));
    /// ```
    #[inline]
    pub fn freeze(self) -> FrozenSet {
        FrozenSet { bitmap: Bitmap::new(&self), set: self }
    }
}

impl FrozenSet {
    /// Returns whether `character` is in the set.
    ///
    /// ```
    /// let vowels = ucd_tables::CharSet::from_iter("aeiou".chars()).freeze();
    /// assert!(vowels.contains('e') && !vowels.contains('x'));
    /// ```
    #[inline]
    pub fn contains(&self, character: char) -> bool {
        self.bitmap.holds(CodePoint::of(character))
    }

    /// Returns whether a code point, which may be a surrogate, is in the set.
    ///
    /// ```
    /// assert!(ucd_tables::CharSet::new().complement().freeze().contains_u32(0xD800));
    /// ```
    #[inline]
    pub fn contains_u32(&self, code_point: u32) -> bool {
        CodePoint::new(code_point).is_some_and(|code_point| self.bitmap.holds(code_point))
    }

    /// Returns an iterator over the byte ranges of the maximal runs of members in `text`.
    ///
    /// ```
    /// let digits = ucd_tables::CharSet::from_iter(['0'..='9']).freeze();
    /// assert!(digits.runs("1 + 23").eq([0..1, 4..6]));
    /// ```
    #[inline]
    pub fn runs<'a>(&'a self, text: &'a str) -> Runs<'a> {
        Runs::new(Members::Frozen(&self.bitmap), text)
    }

    /// Returns the length in bytes of the run of members at the start of `text`.
    ///
    /// ```
    /// assert_eq!(ucd_tables::CharSet::from_iter(['0'..='9']).freeze().span("12px"), 2);
    /// ```
    #[inline]
    pub fn span(&self, text: &str) -> usize {
        (&self.bitmap).span(text)
    }

    /// Returns the byte range of the first run of members in `text`.
    ///
    /// ```
    /// assert_eq!(ucd_tables::CharSet::from_iter(['0'..='9']).freeze().find("x = 12"), Some(4..6));
    /// ```
    #[inline]
    pub fn find(&self, text: &str) -> Option<Range<usize>> {
        (&self.bitmap).find(text)
    }

    /// Returns the runs of members in bytes that may be invalid UTF-8. See [`ByteRuns`].
    ///
    /// ```
    /// let digits = ucd_tables::CharSet::from_iter(['0'..='9']).freeze();
    /// assert!(digits.runs_bytes(b"12\xFF3").eq([0..2, 3..4]));
    /// ```
    #[inline]
    pub fn runs_bytes<'a>(&'a self, text: &'a [u8]) -> ByteRuns<'a> {
        ByteRuns::new(Members::Frozen(&self.bitmap), text)
    }

    /// Returns the length of the leading run of members in bytes that may be invalid UTF-8.
    ///
    /// ```
    /// let digits = ucd_tables::CharSet::from_iter(['0'..='9']).freeze();
    /// assert_eq!(digits.span_bytes(b"12\xFF3"), 2);
    /// ```
    #[inline]
    pub fn span_bytes(&self, text: &[u8]) -> usize {
        (&self.bitmap).span(text)
    }

    /// Returns the first run of members in bytes that may be invalid UTF-8.
    ///
    /// ```
    /// let digits = ucd_tables::CharSet::from_iter(['0'..='9']).freeze();
    /// assert_eq!(digits.find_bytes(b"12\xFF3"), Some(0..2));
    /// ```
    #[inline]
    pub fn find_bytes(&self, text: &[u8]) -> Option<Range<usize>> {
        (&self.bitmap).find(text)
    }

    /// Returns the runs of members in UTF-16 that may have lone surrogates. See [`Utf16Runs`].
    ///
    /// ```
    /// let digits = ucd_tables::CharSet::from_iter(['0'..='9']).freeze();
    /// assert!(digits.runs_utf16(&[0x31, 0x32, 0xD800, 0x33]).eq([0..2, 3..4]));
    /// ```
    #[inline]
    pub fn runs_utf16<'a>(&'a self, text: &'a [u16]) -> Utf16Runs<'a> {
        Utf16Runs::new(Members::Frozen(&self.bitmap), text)
    }

    /// Returns the length in code units of the leading run of members in UTF-16.
    ///
    /// ```
    /// let digits = ucd_tables::CharSet::from_iter(['0'..='9']).freeze();
    /// assert_eq!(digits.span_utf16(&[0x31, 0x32, 0xD800, 0x33]), 2);
    /// ```
    #[inline]
    pub fn span_utf16(&self, text: &[u16]) -> usize {
        (&self.bitmap).span(text)
    }

    /// Returns the first run of members in UTF-16, as a range of code units.
    ///
    /// ```
    /// let digits = ucd_tables::CharSet::from_iter(['0'..='9']).freeze();
    /// assert_eq!(digits.find_utf16(&[0x31, 0x32, 0xD800, 0x33]), Some(0..2));
    /// ```
    #[inline]
    pub fn find_utf16(&self, text: &[u16]) -> Option<Range<usize>> {
        (&self.bitmap).find(text)
    }

    /// Returns the [`CharSet`] that this was made from.
    ///
    /// ```
    /// assert_eq!(ucd_tables::CharSet::from_iter(['a']).freeze().as_set().count(), 1);
    /// ```
    #[inline]
    pub fn as_set(&self) -> &CharSet {
        &self.set
    }
}

impl From<CharSet> for FrozenSet {
    #[inline]
    fn from(set: CharSet) -> Self {
        set.freeze()
    }
}

impl From<FrozenSet> for CharSet {
    #[inline]
    fn from(frozen: FrozenSet) -> Self {
        frozen.set
    }
}

impl fmt::Debug for FrozenSet {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.set.fmt(formatter)
    }
}
