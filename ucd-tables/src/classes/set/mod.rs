//! Owned sets of code points and strings.

#[cfg(feature = "case")]
mod closure;
mod conversions;
mod edges;
mod frozen;
mod strings;

use alloc::string::String;
use core::fmt;
use core::ops::RangeInclusive;

pub(crate) use frozen::Bitmap;
pub use frozen::FrozenSet;

use crate::layout::code_point::CodePoint;
use crate::support::out_of_line;
use edges::Edges;
use strings::Strings;

/// An owned set of code points and strings, such as a bracketed class `[…]` evaluates to.
///
/// Set operations take time linear in the number of ranges and strings. A string of one character
/// is the same member as that character. A range is clipped at U+10FFFF, and a reversed range is
/// empty.
///
/// ```
/// use ucd_tables::{CharSet, Class};
///
/// let greek = CharSet::from(Class::resolve("Greek")?);
/// let capitals = greek.intersection(&Class::resolve("Lu")?.into());
/// assert!(capitals.contains('Λ') && !capitals.contains('λ'));
/// assert!(capitals.case_closed().contains('λ'));
/// # Ok::<(), ucd_tables::ResolveError>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct CharSet {
    edges: Edges,
    strings: Strings,
}

#[inline]
fn only_character(text: &str) -> Option<char> {
    text.chars().next().filter(|first| first.len_utf8() == text.len())
}

impl CharSet {
    /// Creates an empty set.
    ///
    /// ```
    /// assert!(ucd_tables::CharSet::new().is_empty());
    /// ```
    #[inline]
    pub const fn new() -> Self {
        Self { edges: Edges::EMPTY, strings: Strings::EMPTY }
    }

    /// Adds `character` to the set.
    ///
    /// To add many characters that are out of order, `extend` or `collect` is faster.
    ///
    /// ```
    /// let mut set = ucd_tables::CharSet::new();
    /// set.insert('é');
    /// assert_eq!(set.count(), 1);
    /// ```
    #[inline]
    pub fn insert(&mut self, character: char) {
        self.insert_range(character.into()..=character.into());
    }

    /// Adds the code points of `range` to the set.
    ///
    /// ```
    /// let mut set = ucd_tables::CharSet::new();
    /// set.insert_range(0xD800..=0xDFFF);
    /// assert_eq!(set.count(), 2048);
    /// ```
    #[inline]
    pub fn insert_range(&mut self, range: RangeInclusive<u32>) {
        if let Some(span) = edges::span(range) {
            out_of_line(|| self.edges.insert(span));
        }
    }

    /// Adds the string `text`, which may be empty, as one member.
    ///
    /// ```
    /// let mut set = ucd_tables::CharSet::new();
    /// set.insert_str("ch");
    /// assert!(set.contains_str("ch") && !set.contains('c'));
    /// ```
    #[inline]
    pub fn insert_str(&mut self, text: &str) {
        match only_character(text) {
            Some(character) => self.insert(character),
            None => self.strings.insert(text),
        }
    }

    /// Returns whether `character` is in the set.
    ///
    /// This is a binary search. For a constant-time test, [`freeze`](Self::freeze) the set.
    ///
    /// ```
    /// assert!(ucd_tables::CharSet::from_iter(['a'..='z']).contains('q'));
    /// ```
    #[inline]
    pub fn contains(&self, character: char) -> bool {
        self.contains_u32(character.into())
    }

    /// Returns whether a code point, which may be a surrogate, is in the set.
    ///
    /// ```
    /// assert!(ucd_tables::CharSet::new().complement().contains_u32(0xD800));
    /// ```
    #[inline]
    pub fn contains_u32(&self, code_point: u32) -> bool {
        self.edges.contains(code_point)
    }

    /// Returns whether the whole of `text` is a member, as a string or as a single character.
    ///
    /// ```
    /// assert!(ucd_tables::CharSet::from_iter(['a']).contains_str("a"));
    /// ```
    #[inline]
    pub fn contains_str(&self, text: &str) -> bool {
        only_character(text).map_or_else(
            || self.strings.tree().contains(text),
            |character| self.contains(character),
        )
    }

    /// Returns the code points as sorted ranges that neither overlap nor touch.
    ///
    /// ```
    /// assert!(ucd_tables::CharSet::from_iter(['b', 'a']).ranges().eq([0x61..=0x62]));
    /// ```
    #[inline]
    pub fn ranges(
        &self,
    ) -> impl ExactSizeIterator<Item = RangeInclusive<u32>> + DoubleEndedIterator + Clone {
        self.edges.spans().iter().map(|&[start, end]| start..=end - 1)
    }

    /// Returns the code points as sorted ranges of `char`, without the surrogates.
    ///
    /// ```
    /// let set = ucd_tables::CharSet::from_iter([0xD7FF..=0xD800u32]);
    /// assert!(set.char_ranges().eq(['\u{D7FF}'..='\u{D7FF}']));
    /// ```
    #[inline]
    pub fn char_ranges(&self) -> impl Iterator<Item = RangeInclusive<char>> + Clone {
        crate::classes::ranges::of_chars(self.ranges())
    }

    /// Returns the members that are strings rather than single code points, in sorted order.
    ///
    /// ```
    /// let keycaps = ucd_tables::CharSet::from(ucd_tables::EmojiSet::KeycapSequence.class());
    /// assert_eq!(keycaps.strings().next(), Some("#\u{FE0F}\u{20E3}"));
    /// ```
    #[inline]
    pub fn strings(&self) -> impl ExactSizeIterator<Item = &str> + DoubleEndedIterator + Clone {
        self.strings.tree().iter().map(String::as_str)
    }

    /// Returns whether the set has any [`strings`](Self::strings).
    ///
    /// ```
    /// assert!(!ucd_tables::CharSet::from_iter(['a']).has_strings());
    /// ```
    #[inline]
    pub fn has_strings(&self) -> bool {
        !self.strings.is_empty()
    }

    /// Returns the number of code points in the set, not counting strings.
    ///
    /// ```
    /// assert_eq!(ucd_tables::CharSet::from_iter(['a'..='z']).count(), 26);
    /// ```
    #[inline]
    pub fn count(&self) -> u32 {
        crate::classes::ranges::count(self.ranges())
    }

    /// Returns whether the set has no code points and no strings.
    ///
    /// ```
    /// assert!(!ucd_tables::CharSet::from_iter(['a']).is_empty());
    /// ```
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.edges.spans().is_empty() && self.strings.is_empty()
    }

    /// Returns the members of either set.
    ///
    /// ```
    /// use ucd_tables::CharSet;
    /// let (left, right) = (CharSet::from_iter(['a'..='c']), CharSet::from_iter(['b'..='d']));
    /// assert!(left.union(&right).char_ranges().eq(['a'..='d']));
    /// ```
    #[must_use]
    #[inline]
    pub fn union(&self, other: &Self) -> Self {
        out_of_line(|| self.combine(other, |left, right| left | right))
    }

    /// Returns the members of both sets.
    ///
    /// ```
    /// use ucd_tables::CharSet;
    /// let (left, right) = (CharSet::from_iter(['a'..='c']), CharSet::from_iter(['b'..='d']));
    /// assert!(left.intersection(&right).char_ranges().eq(['b'..='c']));
    /// ```
    #[must_use]
    #[inline]
    pub fn intersection(&self, other: &Self) -> Self {
        out_of_line(|| self.combine(other, |left, right| left & right))
    }

    /// Returns the members of this set that are not in `other`.
    ///
    /// ```
    /// use ucd_tables::CharSet;
    /// let (left, right) = (CharSet::from_iter(['a'..='c']), CharSet::from_iter(['b'..='d']));
    /// assert!(left.difference(&right).char_ranges().eq(['a'..='a']));
    /// ```
    #[must_use]
    #[inline]
    pub fn difference(&self, other: &Self) -> Self {
        out_of_line(|| self.combine(other, |left, right| left & !right))
    }

    /// Returns the members of exactly one of the two sets.
    ///
    /// ```
    /// use ucd_tables::CharSet;
    /// let (left, right) = (CharSet::from_iter(['a'..='c']), CharSet::from_iter(['b'..='d']));
    /// assert!(left.symmetric_difference(&right).char_ranges().eq(['a'..='a', 'd'..='d']));
    /// ```
    #[must_use]
    #[inline]
    pub fn symmetric_difference(&self, other: &Self) -> Self {
        out_of_line(|| self.combine(other, |left, right| left ^ right))
    }

    /// Returns the set of all code points that are not in this set.
    ///
    /// The result has no strings, so a regex engine should reject the negation of a set that [has
    /// strings](Self::has_strings).
    ///
    /// ```
    /// assert_eq!(ucd_tables::CharSet::from_iter(['a']).complement().count(), 0x10_FFFF);
    /// ```
    #[must_use]
    #[inline]
    pub fn complement(&self) -> Self {
        out_of_line(|| {
            let all = Edges::from_sorted(alloc::vec![[0, CodePoint::COUNT]]);
            Self {
                edges: all.combine(&self.edges, |left, right| left & !right),
                strings: Strings::EMPTY,
            }
        })
    }

    /// Returns the members of either set for which `keeps(in_self, in_other)` holds.
    #[inline(always)]
    fn combine(&self, other: &Self, keeps: fn(bool, bool) -> bool) -> Self {
        Self {
            edges: self.edges.combine(&other.edges, keeps),
            strings: self.strings.combine(&other.strings, keeps),
        }
    }
}

impl fmt::Debug for CharSet {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut set = formatter.debug_set();
        for range in self.ranges() {
            set.entry(&format_args!("U+{:04X}..=U+{:04X}", range.start(), range.end()));
        }
        set.entries(self.strings()).finish()
    }
}
