//! Compares texts as if they had been normalized, without allocating.

use super::decompose::Decomposition;
use super::tables::Canonical;
use super::{nfd, nfkc_casefold_chars, ordered};
use crate::text::rewrite::Replacements;

/// Returns whether two texts are canonically equivalent, that is, have the same NFD form.
///
/// ```
/// use ucd_tables::normalization::canonical_eq;
///
/// assert!(canonical_eq("ệ", "e\u{302}\u{323}"));
/// assert!(!canonical_eq("ﬁ", "fi"));
/// ```
#[inline]
pub fn canonical_eq(mut left: &str, mut right: &str) -> bool {
    // Equivalent prefixes can be dropped from both texts, even inside a run of marks. Drop the
    // identical bytes, then the shortest equivalent prefixes, and repeat.
    loop {
        let mut same = common_prefix(left.as_bytes(), right.as_bytes());
        while !left.is_char_boundary(same) {
            same -= 1;
        }
        (left, right) = (&left[same..], &right[same..]);
        if left.is_empty() || right.is_empty() {
            return left.is_empty() && right.is_empty();
        }
        let rests = spelt_out(left, right)
            .or_else(|| spelt_out(right, left).map(|(right, left)| (left, right)))
            .or_else(|| after_equivalent_starts(left, right));
        match rests {
            Some(rests) => (left, right) = rests,
            None => return false,
        }
    }
}

#[inline]
fn common_prefix(left: &[u8], right: &[u8]) -> usize {
    let mut same = 0;
    for (left, right) in left.as_chunks().0.iter().zip(right.as_chunks().0) {
        match u128::from_le_bytes(*left) ^ u128::from_le_bytes(*right) {
            0 => same += 16,
            difference => return same + difference.trailing_zeros() as usize / 8,
        }
    }
    same + left[same..].iter().zip(&right[same..]).take_while(|(left, right)| left == right).count()
}

/// If `long` starts with the decomposition of the first character of `short`, returns the rest of
/// each text.
#[inline(always)]
fn spelt_out<'a, 'b>(short: &'a str, long: &'b str) -> Option<(&'a str, &'b str)> {
    let mut characters = short.chars();
    let first = characters.next()?;
    let rest = match Decomposition::of(first, Canonical::record(first))? {
        Decomposition::Stored(text) => {
            // Too short to be worth the call that `strip_prefix` would make.
            let (start, rest) = long.split_at_checked(text.len())?;
            start
                .bytes()
                .zip(text.bytes())
                .all(|(found, wanted)| found == wanted)
                .then_some(rest)?
        }
        Decomposition::Jamo(jamo) => {
            let mut rest = long.chars();
            jamo.into_iter()
                .flatten()
                .all(|jamo| rest.next() == Some(jamo))
                .then_some(rest.as_str())?
        }
    };
    Some((characters.as_str(), rest))
}

/// Decomposes both texts until each is at the end of a character and of a run of marks, and returns
/// what remains. Returns `None` if they differ before that.
#[inline(never)]
fn after_equivalent_starts<'a, 'b>(left: &'a str, right: &'b str) -> Option<(&'a str, &'b str)> {
    let (mut left, mut right) =
        (ordered::<Canonical, _>(left.chars()), ordered::<Canonical, _>(right.chars()));
    loop {
        if left.next().map(|part| part.character) != right.next().map(|part| part.character) {
            return None;
        }
        let rests = || Some((left.settled_source()?.rest()?, right.settled_source()?.rest()?));
        if let Some(rests) = rests() {
            return Some(rests);
        }
    }
}

/// Returns the key that case-insensitive matching of grapheme clusters compares.
///
/// The key is NFD(fold(NFD(`text`))), with simple case folding.
///
/// ```
/// assert!(ucd_tables::normalization::caseless_nfd("É").eq(['e', '\u{301}']));
/// ```
#[cfg(feature = "case")]
#[inline]
pub fn caseless_nfd(text: &str) -> impl Iterator<Item = char> + Clone {
    super::nfd_chars(nfd(text).map(crate::case::simple_fold))
}

/// Returns whether two texts are equal apart from canonical equivalence and simple case folding.
///
/// This compares their [`caseless_nfd`].
///
/// ```
/// use ucd_tables::normalization::canonical_caseless_eq;
///
/// assert!(canonical_caseless_eq("É", "e\u{301}"));
/// assert!(!canonical_caseless_eq("ß", "ss"));
/// ```
#[cfg(feature = "case")]
#[inline]
pub fn canonical_caseless_eq(left: &str, right: &str) -> bool {
    if left.is_ascii() && right.is_ascii() {
        return left.eq_ignore_ascii_case(right);
    }
    caseless_nfd(left).eq(caseless_nfd(right))
}

/// Returns whether two texts are equal apart from canonical equivalence and full case folding.
///
/// This is the canonical caseless match of the Unicode Standard (D145).
///
/// ```
/// assert!(ucd_tables::normalization::canonical_full_caseless_eq("Maße", "MASSE"));
/// ```
#[cfg(feature = "case")]
#[inline]
pub fn canonical_full_caseless_eq(left: &str, right: &str) -> bool {
    let folded = |text| {
        super::nfd_chars(nfd(text).flat_map(|character| crate::case::fold(character).chars()))
    };
    folded(left).eq(folded(right))
}

/// Returns whether two identifiers are equal apart from case, compatibility variants and default
/// ignorable characters.
///
/// This is the identifier caseless match of the Unicode Standard (D147). It compares the
/// [`nfkc_casefold`](super::nfkc_casefold) of their NFD forms.
///
/// ```
/// assert!(ucd_tables::normalization::identifier_caseless_eq("Ｍａ\u{AD}ße", "MASSE"));
/// ```
#[inline]
pub fn identifier_caseless_eq(left: &str, right: &str) -> bool {
    nfkc_casefold_chars(nfd(left)).eq(nfkc_casefold_chars(nfd(right)))
}
