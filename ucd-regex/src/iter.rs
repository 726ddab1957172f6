//! Iterators over the matches in a text, and over what lies between them.

use std::iter::FusedIterator;

use crate::{Captures, Match, Regex, SearchError};
use ucd_engine::{Goal, Series};

/// The iterator of [`Regex::find_iter`].
///
/// ```
/// let regex = ucd_regex::Regex::new(r"\d+")?;
/// let mut matches = regex.find_iter("no. 42");
/// assert_eq!(matches.next().unwrap()?.as_str(), "42");
/// assert!(matches.next().is_none());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use = "an iterator searches only when it is consumed"]
pub struct Matches<'r, 't>(Series<'r, 't>);

impl<'r, 't> Matches<'r, 't> {
    #[inline]
    pub(crate) fn new(regex: &'r Regex, text: &'t str) -> Self {
        Self(regex.series(text))
    }
}

impl<'t> Iterator for Matches<'_, 't> {
    type Item = Result<Match<'t>, SearchError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.0.next(Goal::Span)?.map(|span| Match::new(self.0.searcher().text(), span)))
    }

    /// An error counts as an item, as it does for `next`.
    #[inline]
    fn count(mut self) -> usize {
        std::iter::from_fn(|| self.0.next(Goal::End)).count()
    }
}

impl FusedIterator for Matches<'_, '_> {}

/// The iterator of [`Regex::captures_iter`].
///
/// ```
/// for groups in ucd_regex::Regex::new(r"(\w)\1")?.captures_iter("look") {
///     assert_eq!(&groups?[1], "o");
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use = "an iterator searches only when it is consumed"]
pub struct CaptureMatches<'r, 't> {
    regex: &'r Regex,
    series: Series<'r, 't>,
}

impl<'r, 't> CaptureMatches<'r, 't> {
    #[inline]
    pub(crate) fn new(regex: &'r Regex, text: &'t str) -> Self {
        Self { regex, series: regex.series(text) }
    }
}

impl<'t> Iterator for CaptureMatches<'_, 't> {
    type Item = Result<Captures<'t>, SearchError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(
            self.series
                .next(Goal::Captures)?
                .map(|span| Captures::new(self.regex, self.series.searcher(), span)),
        )
    }
}

impl FusedIterator for CaptureMatches<'_, '_> {}

/// The iterator of [`Regex::split`] and [`Regex::splitn`].
///
/// ```
/// let regex = ucd_regex::Regex::new(", *")?;
/// assert!(regex.split("a,  b").eq([Ok("a"), Ok("b")]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use = "an iterator searches only when it is consumed"]
pub struct Split<'r, 't> {
    series: Series<'r, 't>,
    pieces_left: usize,
}

impl<'r, 't> Split<'r, 't> {
    pub(crate) fn new(regex: &'r Regex, text: &'t str, limit: usize) -> Self {
        Self { series: regex.series(text), pieces_left: limit }
    }
}

impl<'t> Iterator for Split<'_, 't> {
    type Item = Result<&'t str, SearchError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.pieces_left = self.pieces_left.checked_sub(1)?;
        let (text, start) = (self.series.searcher().text(), self.series.position());
        let separator = if self.pieces_left > 0 { self.series.next(Goal::Span) } else { None };
        if !matches!(separator, Some(Ok(_))) {
            self.pieces_left = 0;
        }
        Some(
            separator
                .transpose()
                .map(|span| &text[start..span.map_or(text.len(), |span| span.start)]),
        )
    }
}

impl FusedIterator for Split<'_, '_> {}
