//! The typed regex whose searches cannot fail.

use std::borrow::Cow;
use std::convert::Infallible;
use std::fmt;
use std::iter::FusedIterator;
use std::marker::PhantomData;
use std::ops::Deref;

use super::Fields;
use super::lazy::Lazy;
use super::replace::replace;
use crate::Syntax;

/// What [`regex!`](crate::regex!) makes of a linear pattern. It has every method of
/// [`crate::LinearRegex`], and its captures are the struct `F`.
///
/// ```
/// let number = ucd_regex::regex!(r"(?<digits>\d+)");
/// assert_eq!(number.find_iter("1, 22").count(), 2);
/// assert_eq!(number.replace_all("1, 22", "<$digits>"), "<1>, <22>");
/// assert_eq!(number.as_regex().captures_len(), 2);
/// ```
pub struct LinearRegex<F>(Lazy<crate::LinearRegex>, PhantomData<fn() -> F>);

impl<F: Fields> LinearRegex<F> {
    #[doc(hidden)]
    pub const fn from_checked(pattern: &'static str, syntax: Syntax, flags: &'static str) -> Self {
        Self(Lazy::new(pattern, syntax, flags), PhantomData)
    }

    /// The groups of the leftmost match.
    ///
    /// ```
    /// let setting = ucd_regex::regex!(r"(?<key>\w+)=(?<value>\w+)?");
    /// let found = setting.captures("größe=").unwrap();
    /// assert_eq!((found.key, found.value), ("größe", None));
    /// ```
    pub fn captures<'t>(&self, text: &'t str) -> Option<F::Captures<'t>> {
        self.captures_at(text, 0)
    }

    /// The same from byte `start`, which means what it does to [`find_at`](crate::Regex::find_at).
    ///
    /// ```
    /// let digit = ucd_regex::regex!(r"(?<digit>\d)");
    /// assert_eq!(digit.captures_at("1 2", 1).unwrap().digit, "2");
    /// ```
    pub fn captures_at<'t>(&self, text: &'t str, start: usize) -> Option<F::Captures<'t>> {
        self.0.get().captures_at(text, start).map(F::from_captures)
    }

    /// The groups of a match of all of `text`.
    ///
    /// ```
    /// let word = ucd_regex::regex!("(?<stem>.+?)s?");
    /// assert_eq!(word.full_captures("cats").unwrap().stem, "cat");
    /// ```
    pub fn full_captures<'t>(&self, text: &'t str) -> Option<F::Captures<'t>> {
        self.0.get().full_captures(text).map(F::from_captures)
    }

    /// The groups of every match.
    ///
    /// ```
    /// let size = ucd_regex::regex!(r"\d+(?<unit>\pL+)");
    /// assert!(size.captures_iter("3kg 40µm").map(|size| size.unit).eq(["kg", "µm"]));
    /// ```
    pub fn captures_iter<'t>(&self, text: &'t str) -> impl FusedIterator<Item = F::Captures<'t>> {
        self.0.get().captures_iter(text).map(F::from_captures)
    }

    /// Replaces the first match with what `replacement` makes of its groups.
    ///
    /// ```
    /// let quoted = ucd_regex::regex!("«(?<inside>.*?)»");
    /// assert_eq!(quoted.replace_with("«a» «b»", |found| found.inside), "a «b»");
    /// ```
    pub fn replace_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Cow<'t, str> {
        self.replacen_with(text, 1, replacement)
    }

    /// The same for every match. Text that has none is borrowed.
    ///
    /// ```
    /// let joint = ucd_regex::regex!(r"_(?<letter>\pL)");
    /// assert_eq!(joint.replace_all_with("a_b_c", |found| found.letter.to_uppercase()), "aBC");
    /// ```
    pub fn replace_all_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Cow<'t, str> {
        self.replacen_with(text, 0, replacement)
    }

    /// The same for the first `limit` matches, or for all of them if `limit` is 0.
    ///
    /// ```
    /// let digit = ucd_regex::regex!(r"(?<digit>\d)");
    /// assert_eq!(digit.replacen_with("123", 2, |found| found.digit.repeat(2)), "11223");
    /// ```
    pub fn replacen_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        limit: usize,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Cow<'t, str> {
        let matches = self.0.get().captures_iter(text).map(Ok);
        let Ok(replaced) = replace::<F, T, Infallible>(text, matches, limit, replacement);
        replaced
    }
}

impl<F> Deref for LinearRegex<F> {
    type Target = crate::LinearRegex;

    #[inline]
    fn deref(&self) -> &crate::LinearRegex {
        self.0.get()
    }
}

impl<F> fmt::Display for LinearRegex<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.pattern)
    }
}

impl<F> fmt::Debug for LinearRegex<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("LinearRegex").field(&self.0.pattern).finish()
    }
}
