//! One step of canonical composition or decomposition, as a shaper takes it to find a glyph.

use super::compose::compose;
use super::tables::Canonical;
use crate::enumerated::DecompositionType;
use crate::mapping::DECOMPOSITION_MAPPING;
use crate::text::rewrite::Replacements;

/// Returns the character that `first` and `second` compose to in NFC (their primary composite).
///
/// That is the character whose canonical Decomposition_Mapping is this pair. Returns `None` if
/// there is none, or if it is excluded from composition.
///
/// ```
/// use ucd_tables::normalization::compose_pair;
///
/// assert_eq!(compose_pair('e', '\u{301}'), Some('é'));
/// assert_eq!(compose_pair('\u{1100}', '\u{1161}'), Some('가'));
/// assert_eq!(compose_pair('q', '\u{301}'), None);
/// ```
#[inline]
pub fn compose_pair(first: char, second: char) -> Option<char> {
    // The table also has pairs whose marks must first change places, and those are not primary.
    compose(first, second).filter(|_| {
        let next_class = Canonical::record(second).head.first_class;
        next_class == 0 || Canonical::record(first).head.last_class <= next_class
    })
}

/// Returns the one or two characters of the canonical Decomposition_Mapping of `scalar`.
///
/// This is a single step, so either character may decompose further. Returns `None` if there is no
/// canonical decomposition.
///
/// ```
/// use ucd_tables::normalization::decompose_pair;
///
/// assert_eq!(decompose_pair('ế'), Some(('ê', Some('\u{301}'))));
/// assert_eq!(decompose_pair('\u{2126}'), Some(('\u{3A9}', None)));
/// assert_eq!(decompose_pair('ﬁ'), None);
/// ```
#[inline]
pub fn decompose_pair(scalar: char) -> Option<(char, Option<char>)> {
    if DecompositionType::of(scalar) != DecompositionType::Canonical {
        return None;
    }
    let mut parts = DECOMPOSITION_MAPPING.get(scalar)?.chars();
    Some((parts.next()?, parts.next()))
}
