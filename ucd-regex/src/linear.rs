//! Searches that cannot fail: [`LinearRegex`], and its iterators.

use std::iter::FusedIterator;

use crate::methods::linear_methods;
use crate::{Captures, Error, Match, Regex, RegexBuilder, Replacer, SearchError};

/// A regex that needs no backtracking, so that its searches cannot fail.
///
/// Finding one match takes time linear in the length of the text. As in the `regex` crate, finding all
/// of them can take quadratic time.
///
/// The methods have the same signatures as in the `regex` crate. [`Regex::is_linear`] says which patterns
/// qualify.
///
/// Use [`RegexBuilder::build_linear`] for non-default options.
///
/// ```
/// use ucd_regex::{LinearRegex, Regex};
///
/// let date = LinearRegex::new(r"(?<year>\d{4})-(?<month>\d\d)")?;
/// assert_eq!(date.find_iter("2026-12, 2027-01").count(), 2);
/// assert_eq!(&date.captures("in 2026-12").unwrap()["month"], "12");
/// assert_eq!(date.replace_all("2026-12", "$month/$year"), "12/2026");
///
/// let error = LinearRegex::try_from(Regex::new(r"(\w+) \1")?).unwrap_err();
/// assert_eq!(error.span(), 6..8);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone)]
pub struct LinearRegex(Regex);

linear_methods!(str);

impl RegexBuilder {
    /// Compiles the pattern to a regex whose searches cannot fail.
    ///
    /// ```
    /// use ucd_regex::{RegexBuilder, Syntax};
    ///
    /// let regex = RegexBuilder::new(r"\bself\b").syntax(Syntax::Rust).build_linear()?;
    /// assert!(regex.is_match("self.name"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    ///
    /// # Errors
    /// If [`build`](Self::build) would fail, or if the pattern is not [linear](Regex::is_linear).
    #[inline]
    pub fn build_linear(&self) -> Result<LinearRegex, Error> {
        self.build()?.try_into()
    }
}

/// Unwraps the result of a search with a linear pattern.
#[inline(always)]
pub(crate) fn certain<T>(result: Result<T, SearchError>) -> T {
    result.expect("a linear pattern has no budget to exceed, and no callout")
}

/// An iterator of a [`LinearRegex`]. It wraps the one of [`Regex`], and yields its items without the
/// `Result`.
///
/// ```
/// let regex = ucd_regex::LinearRegex::new(", *")?;
/// let pieces: ucd_regex::linear::Split = regex.split("a,  b");
/// assert!(pieces.eq(["a", "b"]));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "an iterator searches only when it is consumed"]
pub struct Certain<I>(pub(crate) I);

impl<T, I: Iterator<Item = Result<T, SearchError>>> Iterator for Certain<I> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.0.next().map(certain)
    }

    #[inline]
    fn count(self) -> usize {
        self.0.count()
    }
}

impl<T, I: FusedIterator<Item = Result<T, SearchError>>> FusedIterator for Certain<I> {}

/// The iterator of [`LinearRegex::find_iter`].
pub type Matches<'r, 't, H = str> = Certain<crate::Matches<'r, 't, H>>;
/// The iterator of [`LinearRegex::captures_iter`].
pub type CaptureMatches<'r, 't, H = str> = Certain<crate::CaptureMatches<'r, 't, H>>;
/// The iterator of [`LinearRegex::split`] and [`LinearRegex::splitn`].
pub type Split<'r, 't, H = str> = Certain<crate::Split<'r, 't, H>>;
/// The iterator of [`LinearRegex::split_with_delimiters`].
pub type SplitWithDelimiters<'r, 't, H = str> = Certain<crate::SplitWithDelimiters<'r, 't, H>>;
