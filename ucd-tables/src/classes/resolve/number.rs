//! Compares numbers of any length by value (UAX44-LM1).

use core::iter;

use ucd_generated::schema::ValueKeys;

/// A number as it was written. Every part is made of ASCII digits.
#[derive(Clone, Copy)]
pub(super) struct Number<'a> {
    is_negative: bool,
    whole: &'a str,
    decimals: &'a str,
    /// `None` unless it was written as a fraction.
    denominator: Option<&'a str>,
}

impl<'a> Number<'a> {
    /// Parses an integer, a decimal or a fraction. Returns `None` for other text or a zero
    /// denominator.
    #[inline]
    pub(super) fn parse(text: &'a str) -> Option<Self> {
        let text = text.trim();
        let is_negative = text.starts_with('-');
        let text = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (whole, decimals, denominator) = match (text.split_once('/'), text.split_once('.')) {
            (Some((above, below)), _) => (above.trim_end(), "", Some(below.trim_start())),
            (None, Some((whole, decimals))) => (whole, decimals, None),
            (None, None) => (text, "", None),
        };
        let below = denominator.unwrap_or("1");
        let is_digits = [whole, decimals, below]
            .iter()
            .all(|part| part.bytes().all(|byte| byte.is_ascii_digit()));
        let is_complete =
            whole.len() + decimals.len() > 0 && below.bytes().any(|digit| digit != b'0');
        let (whole, decimals) = (whole.trim_start_matches('0'), decimals.trim_end_matches('0'));
        (is_digits && is_complete).then_some(Self { is_negative, whole, decimals, denominator })
    }

    /// Returns the property value that equals this number.
    #[inline]
    pub(super) fn find(self, keys: &ValueKeys) -> Option<u16> {
        let index = keys.numbers.iter().position(|&(above, below, _)| self.equals(above, below))?;
        let value = keys.numbers[index].2;
        // A value's second number is the rounded decimal that the UCD prints. Only a decimal may
        // match it.
        let is_rounded = keys.numbers[..index].iter().any(|earlier| earlier.2 == value);
        (!is_rounded || self.denominator.is_none()).then_some(value)
    }

    /// Compares this number with a fraction by cross-multiplying, one digit at a time from the
    /// lowest, so that nothing can overflow.
    #[inline]
    fn equals(self, numerator: i64, denominator: u32) -> bool {
        if numerator != 0 && self.is_negative != (numerator < 0) {
            return false;
        }
        let mut above = self.whole.bytes().chain(self.decimals.bytes()).rev();
        let scale = iter::repeat_n(b'0', self.decimals.len());
        let mut below = self.denominator.unwrap_or("1").bytes().chain(scale).rev();
        let value = |digit: Option<u8>| digit.map_or(0, |digit| i128::from(digit - b'0'));
        let mut difference = 0;
        loop {
            let digits = (above.next(), below.next());
            if digits == (None, None) {
                return difference == 0;
            }
            difference += value(digits.0) * i128::from(denominator);
            difference -= value(digits.1) * i128::from(numerator.unsigned_abs());
            if difference % 10 != 0 {
                return false;
            }
            difference /= 10;
        }
    }
}
