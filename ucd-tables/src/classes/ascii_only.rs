//! The options that keep built-in classes to ASCII.

use core::fmt;
use core::ops::{BitOr, BitOrAssign};

/// A set of the options `D`, `S`, `W` and `P`. See [`Class::restricted`](crate::Class::restricted).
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
    /// Restricts nothing.
    pub const NONE: Self = Self(0);
    /// `D`: restricts `\d` and `[:digit:]`.
    pub const DIGIT: Self = Self(1);
    /// `S`: restricts `\s`, `[:space:]`, `\h`, `\v` and `\R`.
    pub const SPACE: Self = Self(2);
    /// `W`: restricts `\w` and `[:word:]`.
    pub const WORD: Self = Self(4);
    /// `P`: restricts all that the other three do, and every POSIX class.
    pub const POSIX: Self = Self(8);

    /// Whether every option of `other` is in the set. `POSIX` does not contain the other three,
    /// though it does their work.
    ///
    /// ```
    /// use ucd_tables::AsciiOnly;
    /// assert!((AsciiOnly::DIGIT | AsciiOnly::WORD).contains(AsciiOnly::WORD));
    /// ```
    #[inline]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// The options of both. `|` does the same.
    ///
    /// ```
    /// use ucd_tables::AsciiOnly;
    /// const BOTH: AsciiOnly = AsciiOnly::DIGIT.with(AsciiOnly::WORD);
    /// assert_eq!(BOTH, AsciiOnly::WORD | AsciiOnly::DIGIT);
    /// ```
    #[must_use]
    #[inline]
    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The set less the options of `other`.
    ///
    /// ```
    /// use ucd_tables::AsciiOnly;
    /// assert_eq!(AsciiOnly::SPACE.without(AsciiOnly::SPACE), AsciiOnly::NONE);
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
