//! What ECMAScript compares under its `i` flag.

use crate::case;

/// One of the two rules of ECMAScript's Canonicalize. Under the `i` flag, two characters match if
/// the rule gives the same for both.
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
    /// With the `u` or the `v` flag: the simple case folding.
    Unicode,
    /// With neither: the full upper case of a UTF-16 code unit, unless that is longer than one unit
    /// or leads into ASCII from outside. What lies past U+FFFF stays as it is.
    Legacy,
}

impl Canonicalize {
    /// The canonical form of `character`.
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

    /// The same for any number. One that is no `char`, such as a lone surrogate, stays as it is.
    ///
    /// ```
    /// use ucd_tables::engine::Canonicalize::Legacy;
    /// assert_eq!([0x61, 0xD801].map(|unit| Legacy.of_u32(unit)), [0x41, 0xD801]);
    /// ```
    #[inline]
    pub fn of_u32(self, code_point: u32) -> u32 {
        char::from_u32(code_point).map_or(code_point, |character| self.of(character).into())
    }

    /// Every character with the same canonical form as `character`, itself included, in order.
    ///
    /// ```
    /// use ucd_tables::engine::Canonicalize::Legacy;
    /// assert!(Legacy.equivalents('σ').eq(['Σ', 'ς', 'σ']));
    /// ```
    #[inline]
    pub fn equivalents(self, character: char) -> impl Iterator<Item = char> + Clone {
        // Two that have the same upper case also fold alike. The one exception, `ı` with `i`, is
        // kept apart by the rule about ASCII.
        let canonical = self.of(character);
        case::equivalents(character).filter(move |&other| self.of(other) == canonical)
    }

    /// The same for any number. One that is no `char` has only itself.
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

    /// All that `set` matches under the `i` flag: its members with their
    /// [`equivalents`](Self::equivalents). Strings are replaced by their canonical forms.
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
