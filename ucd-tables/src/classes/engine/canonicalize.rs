//! Case-insensitive matching as ECMAScript defines it.

use crate::case;

/// ECMAScript's Canonicalize operation, which defines its case-insensitive matching.
///
/// Under the `i` flag, two characters match if they have the same canonical form. The form depends
/// on the pattern's other flags.
///
/// ```
/// use ucd_tables::engine::Canonicalize;
///
/// // The Kelvin sign matches `/k/iu`, but not `/k/i`.
/// assert!(Canonicalize::Unicode.equivalents('k').eq(['K', 'k', '\u{212A}']));
/// assert!(Canonicalize::Legacy.equivalents('k').eq(['K', 'k']));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Canonicalize {
    /// The rule with the `u` or `v` flag: simple case folding.
    Unicode,
    /// The rule without `u` or `v`: the full uppercase mapping of a UTF-16 code unit.
    ///
    /// A character stays unchanged if it is above U+FFFF, if its uppercase is longer than one code
    /// unit, or if it is not ASCII and its uppercase is.
    Legacy,
}

impl Canonicalize {
    /// Returns the canonical form of `character`.
    ///
    /// ```
    /// use ucd_tables::engine::Canonicalize::{Legacy, Unicode};
    ///
    /// assert_eq!([Unicode.of('É'), Unicode.of('ſ')], ['é', 's']);
    /// assert_eq!([Legacy.of('é'), Legacy.of('ſ'), Legacy.of('ß')], ['É', 'ſ', 'ß']);
    /// ```
    #[inline]
    pub fn of(self, character: char) -> char {
        match self {
            Self::Unicode => case::simple_fold(character),
            Self::Legacy if character.is_ascii() => character.to_ascii_uppercase(),
            Self::Legacy if character.len_utf16() > 1 => character,
            Self::Legacy => {
                let mapping = case::uppercase(character);
                let mut upper = mapping.chars();
                match (upper.next(), upper.next()) {
                    (Some(only), None) if only.len_utf16() == 1 && !only.is_ascii() => only,
                    _ => character,
                }
            }
        }
    }

    /// Returns the canonical form of a code point. A number that is not a `char`, such as a lone
    /// surrogate, is returned unchanged.
    ///
    /// ```
    /// use ucd_tables::engine::Canonicalize::Legacy;
    /// assert_eq!([0x61, 0xD801].map(|unit| Legacy.of_u32(unit)), [0x41, 0xD801]);
    /// ```
    #[inline]
    pub fn of_u32(self, code_point: u32) -> u32 {
        char::from_u32(code_point).map_or(code_point, |character| self.of(character).into())
    }

    /// Returns every character with the same canonical form as `character`, itself included, in
    /// code point order.
    ///
    /// ```
    /// use ucd_tables::engine::Canonicalize::Legacy;
    /// assert!(Legacy.equivalents('σ').eq(['Σ', 'ς', 'σ']));
    /// ```
    #[inline]
    pub fn equivalents(self, character: char) -> impl Iterator<Item = char> + Clone {
        // Characters with the same uppercase also have the same folding, so it is enough to filter
        // the fold equivalents. The one exception, `ı` and `i`, is already excluded by the ASCII
        // rule.
        let canonical = self.of(character);
        case::equivalents(character).filter(move |&other| self.of(other) == canonical)
    }

    /// Returns every code point with the same canonical form as `code_point`. A number that is not
    /// a `char` is equivalent only to itself.
    ///
    /// ```
    /// use ucd_tables::engine::Canonicalize::Unicode;
    /// assert!(Unicode.equivalents_u32(0x10400).eq([0x10400, 0x10428]));
    /// assert!(Unicode.equivalents_u32(0xD801).eq([0xD801]));
    /// ```
    #[inline]
    pub fn equivalents_u32(self, code_point: u32) -> impl Iterator<Item = u32> + Clone {
        let of_char = char::from_u32(code_point).map(|character| self.equivalents(character));
        let alone = of_char.is_none().then_some(code_point);
        of_char.into_iter().flatten().map(u32::from).chain(alone)
    }

    /// Returns everything that `set` matches under the `i` flag: its members and their
    /// [`equivalents`](Self::equivalents).
    ///
    /// The set's strings are replaced by their canonical forms.
    ///
    /// ```
    /// use ucd_tables::CharSet;
    /// use ucd_tables::engine::Canonicalize::{Legacy, Unicode};
    ///
    /// let letters = CharSet::from_iter(['a'..='z']);
    /// assert_eq!((Legacy.closure(&letters).count(), Unicode.closure(&letters).count()), (52, 54));
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    #[inline]
    pub fn closure(self, set: &crate::CharSet) -> crate::CharSet {
        let folded = set.case_closed();
        if self == Self::Unicode {
            return folded;
        }
        let is_reached = |&other: &char| self.equivalents(other).any(|member| set.contains(member));
        let added = folded.difference(set);
        let mut closed: crate::CharSet = set.ranges().collect();
        closed.extend(added.char_ranges().flatten().filter(is_reached));
        for text in set.strings() {
            let canonical = text.chars().map(|character| self.of(character));
            closed.insert_str(&canonical.collect::<alloc::string::String>());
        }
        closed
    }
}
