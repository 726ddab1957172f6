//! Iterators over the matches in a text, and over what lies between them.

use std::iter::FusedIterator;
use std::sync::Arc;

use ucd_engine::{Goal, Series};
use ucd_syntax::GroupNames;

use crate::compiled::Compiled;
use crate::{Captures, Haystack, Match, SearchError};

/// The iterator of [`Regex::find_iter`](crate::Regex::find_iter).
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
pub struct Matches<'r, 't, H: ?Sized = str> {
    series: Series<'r, 't>,
    text: &'t H,
}

impl<'r, 't, H: Haystack + ?Sized> Matches<'r, 't, H> {
    #[inline]
    pub(crate) fn new(regex: &'r Compiled, text: &'t H) -> Self {
        Self { series: Series::new(&regex.engine, text.as_text()), text }
    }

    #[inline(always)]
    fn search(&mut self, goal: Goal) -> Option<Result<Match<'t, H>, SearchError>> {
        Some(self.series.next(goal)?.map(|span| Match::new(self.text, span)))
    }
}

impl<'t, H: Haystack + ?Sized> Iterator for Matches<'_, 't, H> {
    type Item = Result<Match<'t, H>, SearchError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.search(Goal::Span)
    }

    /// An error counts as an item, as it does for `next`.
    #[inline]
    fn count(mut self) -> usize {
        std::iter::from_fn(|| self.series.next(Goal::End)).count()
    }
}

impl<H: Haystack + ?Sized> FusedIterator for Matches<'_, '_, H> {}

/// The iterator of [`Regex::captures_iter`](crate::Regex::captures_iter).
///
/// ```
/// for groups in ucd_regex::Regex::new(r"(\w)\1")?.captures_iter("look") {
///     assert_eq!(&groups?[1], "o");
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use = "an iterator searches only when it is consumed"]
pub struct CaptureMatches<'r, 't, H: ?Sized = str> {
    matches: Matches<'r, 't, H>,
    names: &'r Arc<GroupNames>,
}

impl<'r, 't, H: Haystack + ?Sized> CaptureMatches<'r, 't, H> {
    #[inline]
    pub(crate) fn new(regex: &'r Compiled, text: &'t H) -> Self {
        Self { matches: Matches::new(regex, text), names: &regex.names }
    }
}

impl<'t, H: Haystack + ?Sized> Iterator for CaptureMatches<'_, 't, H> {
    type Item = Result<Captures<'t, H>, SearchError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let found = self.matches.search(Goal::Captures)?;
        Some(found.map(|whole| Captures::new(self.names, self.matches.series.searcher(), whole)))
    }
}

impl<H: Haystack + ?Sized> FusedIterator for CaptureMatches<'_, '_, H> {}

/// The iterator of [`Regex::split_with_delimiters`](crate::Regex::split_with_delimiters).
///
/// ```
/// let regex = ucd_regex::Regex::new(", *")?;
/// let (piece, delimiter) = regex.split_with_delimiters("a,  b").next().unwrap()?;
/// assert_eq!((piece, delimiter.unwrap().as_str()), ("a", ",  "));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use = "an iterator searches only when it is consumed"]
pub struct SplitWithDelimiters<'r, 't, H: ?Sized = str> {
    matches: Matches<'r, 't, H>,
    pieces_left: usize,
}

impl<'r, 't, H: Haystack + ?Sized> SplitWithDelimiters<'r, 't, H> {
    pub(crate) fn new(regex: &'r Compiled, text: &'t H) -> Self {
        Self { matches: Matches::new(regex, text), pieces_left: usize::MAX }
    }
}

impl<'t, H: Haystack + ?Sized> Iterator for SplitWithDelimiters<'_, 't, H> {
    type Item = Result<(&'t H, Option<Match<'t, H>>), SearchError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.pieces_left = self.pieces_left.checked_sub(1)?;
        let (text, start) = (self.matches.text, self.matches.series.position());
        let delimiter = if self.pieces_left > 0 { self.matches.next() } else { None };
        if !matches!(delimiter, Some(Ok(_))) {
            self.pieces_left = 0;
        }
        Some(delimiter.transpose().map(|delimiter| {
            (&text[start..delimiter.map_or(text.as_ref().len(), |it| it.start())], delimiter)
        }))
    }
}

impl<H: Haystack + ?Sized> FusedIterator for SplitWithDelimiters<'_, '_, H> {}

/// The iterator of [`Regex::split`](crate::Regex::split) and [`Regex::splitn`](crate::Regex::splitn).
///
/// ```
/// let regex = ucd_regex::Regex::new(", *")?;
/// assert!(regex.split("a,  b").eq([Ok("a"), Ok("b")]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use = "an iterator searches only when it is consumed"]
pub struct Split<'r, 't, H: ?Sized = str>(SplitWithDelimiters<'r, 't, H>);

impl<'r, 't, H: Haystack + ?Sized> Split<'r, 't, H> {
    pub(crate) fn new(regex: &'r Compiled, text: &'t H, limit: usize) -> Self {
        Self(SplitWithDelimiters { matches: Matches::new(regex, text), pieces_left: limit })
    }
}

impl<'t, H: Haystack + ?Sized> Iterator for Split<'_, 't, H> {
    type Item = Result<&'t H, SearchError>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.0.next()?.map(|(piece, _)| piece))
    }
}

impl<H: Haystack + ?Sized> FusedIterator for Split<'_, '_, H> {}
