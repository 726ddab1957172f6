//! One step of canonical composition or decomposition, as a shaper takes it to find a glyph.

use super::compose::compose;
use super::tables::Canonical;
use crate::enumerated::DecompositionType;
use crate::mapping::DECOMPOSITION_MAPPING;
use crate::text::rewrite::Replacements;

/// The primary composite of two scalars: the one whose canonical Decomposition_Mapping they are,
/// unless it is excluded from composition.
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

/// The one or two scalars of a canonical Decomposition_Mapping. Either may decompose further.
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
