//! The typed regex whose searches run under a budget.

use std::borrow::Cow;
use std::fmt;
use std::iter::FusedIterator;
use std::marker::PhantomData;
use std::ops::Deref;

use super::Fields;
use super::lazy::Lazy;
use super::replace::replace;
use crate::{SearchError, Syntax};

/// What [`regex!`](crate::regex!) makes of a pattern that is not linear. It has every method of
/// [`crate::Regex`], and its captures are the struct `F`.
///
/// Each search gives a [`SearchError`] if it exceeds the default budget.
///
/// ```
/// let twice = ucd_regex::regex!(r"\b(?<word>\w+) \k<word>\b");
/// assert_eq!(twice.replace_all("the the end", "$word")?, "the end");
/// # Ok::<(), ucd_regex::SearchError>(())
/// ```
pub struct Regex<F>(Lazy<crate::Regex>, PhantomData<fn() -> F>);

impl<F: Fields> Regex<F> {
    #[doc(hidden)]
    pub const fn from_checked(pattern: &'static str, syntax: Syntax, flags: &'static str) -> Self {
        Self(Lazy::new(pattern, syntax, flags), PhantomData)
    }

    /// The plain regex, whose captures are not typed.
    ///
    /// ```
    /// assert!(!ucd_regex::regex!(r"(.)\1").as_regex().is_linear());
    /// ```
    pub fn as_regex(&self) -> &crate::Regex {
        self.0.get()
    }

    /// The groups of the leftmost match.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.captures("look")?.unwrap().letter, "o");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn captures<'t>(&self, text: &'t str) -> Result<Option<F::Captures<'t>>, SearchError> {
        self.captures_at(text, 0)
    }

    /// The same from byte `start`, which means what it does to [`find_at`](crate::Regex::find_at).
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.captures_at("coffee", 3)?.unwrap().letter, "e");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn captures_at<'t>(
        &self,
        text: &'t str,
        start: usize,
    ) -> Result<Option<F::Captures<'t>>, SearchError> {
        Ok(self.as_regex().captures_at(text, start)?.map(F::from_captures))
    }

    /// The groups of a match of all of `text`.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let repeated = ucd_regex::regex!(r"(?<unit>.+?)\1+");
    /// assert_eq!(repeated.full_captures("aabaab")?.unwrap().unit, "aab");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn full_captures<'t>(&self, text: &'t str) -> Result<Option<F::Captures<'t>>, SearchError> {
        Ok(self.as_regex().full_captures(text)?.map(F::from_captures))
    }

    /// The groups of every match. The iterator ends after an error.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.captures_iter("coffee").last().unwrap()?.letter, "e");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn captures_iter<'t>(
        &self,
        text: &'t str,
    ) -> impl FusedIterator<Item = Result<F::Captures<'t>, SearchError>> {
        self.as_regex().captures_iter(text).map(|captures| captures.map(F::from_captures))
    }

    /// Replaces the first match with what `replacement` makes of its groups.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.replace_with("coffee", |found| found.letter)?, "cofee");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn replace_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Result<Cow<'t, str>, SearchError> {
        self.replacen_with(text, 1, replacement)
    }

    /// The same for every match. Text that has none is borrowed.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.replace_all_with("coffee", |found| found.letter.to_uppercase())?, "coFE");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn replace_all_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Result<Cow<'t, str>, SearchError> {
        self.replacen_with(text, 0, replacement)
    }

    /// The same for the first `limit` matches, or for all of them if `limit` is 0.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.replacen_with("aabbcc", 2, |found| found.letter)?, "abcc");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn replacen_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        limit: usize,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Result<Cow<'t, str>, SearchError> {
        replace::<F, T, _>(text, self.as_regex().captures_iter(text), limit, replacement)
    }
}

impl<F> Deref for Regex<F> {
    type Target = crate::Regex;

    #[inline]
    fn deref(&self) -> &crate::Regex {
        self.0.get()
    }
}

impl<F> fmt::Display for Regex<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.pattern)
    }
}

impl<F> fmt::Debug for Regex<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Regex").field(&self.0.pattern).finish()
    }
}
