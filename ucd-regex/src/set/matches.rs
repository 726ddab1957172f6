//! Which patterns of a set have matched.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;

const WORD: usize = u64::BITS as usize;

/// The patterns of a set that matched, as returned by [`RegexSet::matches`](crate::RegexSet::matches).
/// Indices start at 0.
///
/// ```
/// let matches = ucd_regex::RegexSet::new([r"\d", "x", r"\pL"])?.matches("a1")?;
/// assert!(matches.matched_any() && !matches.matched_all() && !matches.matched(1));
/// assert_eq!((matches.len(), Vec::from_iter(matches)), (3, vec![0, 2]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct SetMatches {
    /// One bit for each of the first 128 patterns, so that most sets allocate nothing.
    first: [u64; 2],
    rest: Box<[u64]>,
    patterns: usize,
    matched: usize,
}

impl SetMatches {
    #[inline]
    pub(super) fn new(patterns: usize) -> Self {
        let first = [0; 2];
        let rest = vec![0; patterns.div_ceil(WORD).saturating_sub(first.len())].into();
        Self { first, rest, patterns, matched: 0 }
    }

    #[inline]
    pub(super) fn insert(&mut self, index: usize) {
        let word = match (index / WORD).checked_sub(self.first.len()) {
            None => &mut self.first[index / WORD],
            Some(later) => &mut self.rest[later],
        };
        self.matched += usize::from(*word >> (index % WORD) & 1 == 0);
        *word |= 1 << (index % WORD);
    }

    /// The bits of the patterns from `index` to the end of its word.
    #[inline]
    fn bits_from(&self, index: usize) -> u64 {
        self.first
            .iter()
            .chain(&self.rest)
            .nth(index / WORD)
            .map_or(0, |word| word >> (index % WORD))
    }

    /// Returns whether any pattern matched.
    #[inline]
    pub fn matched_any(&self) -> bool {
        self.matched > 0
    }

    /// Returns whether every pattern matched.
    #[inline]
    pub fn matched_all(&self) -> bool {
        self.matched == self.patterns
    }

    /// Returns whether the pattern at `index` matched. An index out of range returns `false`.
    #[inline]
    pub fn matched(&self, index: usize) -> bool {
        self.bits_from(index) & 1 != 0
    }

    /// Returns the number of patterns in the set, matched or not, as in the `regex` crate.
    #[expect(
        clippy::len_without_is_empty,
        reason = "that would be taken to mean that none matched"
    )]
    #[inline]
    pub fn len(&self) -> usize {
        self.patterns
    }

    /// Iterates over the indices of the patterns that matched, in ascending order.
    #[inline]
    pub fn iter(&self) -> SetMatchesIter {
        self.clone().into_iter()
    }
}

impl fmt::Debug for SetMatches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl IntoIterator for SetMatches {
    type Item = usize;
    type IntoIter = SetMatchesIter;

    #[inline]
    fn into_iter(self) -> SetMatchesIter {
        SetMatchesIter { unread: 0..self.patterns, matches: self }
    }
}

impl IntoIterator for &SetMatches {
    type Item = usize;
    type IntoIter = SetMatchesIter;

    #[inline]
    fn into_iter(self) -> SetMatchesIter {
        self.iter()
    }
}

/// The iterator of [`SetMatches::iter`].
///
/// ```
/// let matches = ucd_regex::RegexSet::new(["a", "b", "c"])?.matches("ab")?;
/// assert!(matches.iter().rev().eq([1, 0]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct SetMatchesIter {
    matches: SetMatches,
    unread: Range<usize>,
}

impl Iterator for SetMatchesIter {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        while !self.unread.is_empty() {
            match self.matches.bits_from(self.unread.start) {
                0 => self.unread.start = (self.unread.start + 1).next_multiple_of(WORD),
                bits => return self.unread.nth(bits.trailing_zeros() as usize),
            }
        }
        None
    }
}

impl DoubleEndedIterator for SetMatchesIter {
    fn next_back(&mut self) -> Option<usize> {
        self.unread.rfind(|&index| self.matches.matched(index))
    }
}

impl FusedIterator for SetMatchesIter {}
