//! Iterators over the matches in a text, and over what lies between them.

use std::iter::FusedIterator;
use std::ops::Range;

use crate::{Captures, Match, Regex, SearchError};
use ucd_engine::{Goal, Searcher};

/// Where each search of a series begins.
#[derive(Debug)]
struct Series<'r, 't> {
    searcher: Searcher<'r, 't>,
    last_end: Option<usize>,
    finished: bool,
}

impl<'r, 't> Series<'r, 't> {
    #[inline]
    fn new(regex: &'r Regex, text: &'t str) -> Self {
        Self { searcher: regex.searcher(text), last_end: None, finished: false }
    }

    #[inline(always)]
    fn next(&mut self, goal: Goal) -> Option<Result<Range<usize>, SearchError>> {
        let origin = self.last_end.unwrap_or(0);
        let mut from = origin;
        while !self.finished {
            match self.searcher.search(from, origin, goal) {
                // Only an empty match can end where the last one did.
                Ok(Some(span)) if Some(span.end) == self.last_end => from += 1,
                Ok(Some(span)) => {
                    self.last_end = Some(span.end);
                    return Some(Ok(span));
                }
                end => {
                    self.finished = true;
                    return end.transpose();
                }
            }
        }
        None
    }
}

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
        Self(Series::new(regex, text))
    }
}

impl<'t> Iterator for Matches<'_, 't> {
    type Item = Result<Match<'t>, SearchError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.0.next(Goal::Span)?.map(|span| Match::new(self.0.searcher.text(), span)))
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
    pub(crate) fn new(regex: &'r Regex, text: &'t str) -> Self {
        Self { regex, series: Series::new(regex, text) }
    }
}

impl<'t> Iterator for CaptureMatches<'_, 't> {
    type Item = Result<Captures<'t>, SearchError>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(
            self.series
                .next(Goal::Captures)?
                .map(|span| Captures::new(self.regex, &self.series.searcher, span)),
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
        Self { series: Series::new(regex, text), pieces_left: limit }
    }
}

impl<'t> Iterator for Split<'_, 't> {
    type Item = Result<&'t str, SearchError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.pieces_left = self.pieces_left.checked_sub(1)?;
        let (text, start) = (self.series.searcher.text(), self.series.last_end.unwrap_or(0));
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
