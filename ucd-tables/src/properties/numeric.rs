//! Numeric_Value.

use core::fmt;

use ucd_generated::numeric::NUMERIC_VALUE_NUMBERS;

use crate::layout::code_point::CodePoint;
use crate::properties::stored::table_of;

/// `Numeric_Value` (`nv`): the number that a character stands for, as a fraction in lowest terms.
///
/// ```
/// use ucd_tables::NumericValue;
/// assert_eq!(NumericValue::of('½').unwrap().to_string(), "1/2");
/// assert_eq!(NumericValue::of('万').unwrap().to_string(), "10000");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NumericValue {
    numerator: i64,
    denominator: u32,
}

impl NumericValue {
    /// Returns the numeric value of `character`, or `None` if it has none (NaN in the UCD).
    ///
    /// ```
    /// use ucd_tables::NumericValue;
    /// assert_eq!(NumericValue::of('٣').unwrap().to_string(), "3");
    /// assert_eq!(NumericValue::of('x'), None);
    /// ```
    #[inline]
    pub const fn of(character: char) -> Option<Self> {
        Self::of_u32(character as u32)
    }

    /// Returns the numeric value of a code point, or `None` if it has none or is above U+10FFFF.
    ///
    /// ```
    /// use ucd_tables::NumericValue;
    /// assert_eq!(NumericValue::of_u32(0x2167).unwrap().numerator(), 8); // Ⅷ
    /// ```
    #[inline]
    pub const fn of_u32(code_point: u32) -> Option<Self> {
        let Some(code_point) = CodePoint::new(code_point) else { return None };
        match table_of!(numeric::NUMERIC_VALUE).get(code_point) {
            0 => None,
            value => {
                let (numerator, denominator, _) = NUMERIC_VALUE_NUMBERS[value as usize - 1];
                Some(Self { numerator, denominator })
            }
        }
    }

    /// Returns the numerator, which carries the sign.
    ///
    /// ```
    /// assert_eq!(ucd_tables::NumericValue::of('\u{F33}').unwrap().numerator(), -1);
    /// ```
    #[inline]
    pub const fn numerator(self) -> i64 {
        self.numerator
    }

    /// Returns the denominator, which is 1 for an integer.
    ///
    /// ```
    /// assert_eq!(ucd_tables::NumericValue::of('⅔').unwrap().denominator(), 3);
    /// ```
    #[inline]
    pub const fn denominator(self) -> u32 {
        self.denominator
    }
}

impl fmt::Display for NumericValue {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(formatter, "{}", self.numerator),
            denominator => write!(formatter, "{}/{denominator}", self.numerator),
        }
    }
}
