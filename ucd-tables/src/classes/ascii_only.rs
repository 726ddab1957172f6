//! The options that restrict built-in classes to ASCII.

use core::fmt;
use core::ops::{BitOr, BitOrAssign};

/// A set of options that restrict built-in classes such as `\d` and `\w` to ASCII.
///
/// The options are known in patterns as `D`, `S`, `W` and `P`. Combine them with `|`, and apply
/// them with [`Class::restricted`](crate::Class::restricted).
///
/// ```
/// use ucd_tables::{AsciiOnly, BuiltinClass};
///
/// let options = AsciiOnly::DIGIT | AsciiOnly::SPACE;
/// assert_eq!(BuiltinClass::Digit.class().restricted(options).count(), 10);
/// assert!(BuiltinClass::Word.class().restricted(options).contains('é'));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct AsciiOnly(u8);

impl AsciiOnly {
    /// The empty set of options, which restricts nothing.
    pub const NONE: Self = Self(0);
    /// `D`: restricts `\d` and `[:digit:]`.
    pub const DIGIT: Self = Self(1);
    /// `S`: restricts `\s`, `[:space:]`, `\h`, `\v` and `\R`.
    pub const SPACE: Self = Self(2);
    /// `W`: restricts `\w` and `[:word:]`.
    pub const WORD: Self = Self(4);
    /// `P`: restricts every POSIX class, and everything that `D`, `S` and `W` restrict.
    pub const POSIX: Self = Self(8);

    /// Returns whether every option of `other` is in this set.
    ///
    /// `POSIX` does not contain the other three options, although it has their effect.
    ///
    /// ```
    /// use ucd_tables::AsciiOnly;
    /// assert!((AsciiOnly::DIGIT | AsciiOnly::WORD).contains(AsciiOnly::WORD));
    /// ```
    #[inline]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// Returns the union of the two sets of options, as `|` does, but in a `const fn`.
    ///
    /// ```
    /// use ucd_tables::AsciiOnly;
    /// const BOTH: AsciiOnly = AsciiOnly::DIGIT.with(AsciiOnly::WORD);
    /// assert_eq!(format!("{BOTH:?}"), "{'D', 'W'}");
    /// ```
    #[must_use]
    #[inline]
    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Returns this set without the options of `other`.
    ///
    /// ```
    /// use ucd_tables::AsciiOnly;
    /// let both = AsciiOnly::DIGIT | AsciiOnly::SPACE;
    /// assert_eq!(both.without(AsciiOnly::SPACE), AsciiOnly::DIGIT);
    /// ```
    #[must_use]
    #[inline]
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    #[inline]
    pub(crate) const fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl BitOr for AsciiOnly {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.with(other)
    }
}

impl BitOrAssign for AsciiOnly {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = self.with(other);
    }
}

impl fmt::Debug for AsciiOnly {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all = [(Self::DIGIT, 'D'), (Self::SPACE, 'S'), (Self::WORD, 'W'), (Self::POSIX, 'P')];
        let letters = all.into_iter().filter(|&(option, _)| self.contains(option));
        formatter.debug_set().entries(letters.map(|(_, letter)| letter)).finish()
    }
}
