//! Iterates over the matches in one text, from left to right.

use std::ops::Range;

use super::searcher::Found;
use super::{Engine, Searcher};
use crate::{Goal, SearchError, Text};

/// The successive matches of one engine in one text.
///
/// Each search begins where the previous match ended. An empty match at that very position is
/// skipped.
#[derive(Debug)]
pub struct Series<'r, 't> {
    searcher: Searcher<'r, 't>,
    last_end: Option<usize>,
    finished: bool,
}

impl<'r, 't> Series<'r, 't> {
    /// Starts at the beginning of `text`. All the searches share one step budget.
    #[inline]
    pub fn new(engine: &'r Engine, text: impl Into<Text<'t>>) -> Self {
        Self { searcher: Searcher::new(engine, text), last_end: None, finished: false }
    }

    /// Returns the searcher, which has the capture groups of the last match.
    #[inline]
    pub fn searcher(&self) -> &Searcher<'r, 't> {
        &self.searcher
    }

    /// Returns the end of the last match, or 0 before the first.
    #[inline]
    pub fn position(&self) -> usize {
        self.last_end.unwrap_or(0)
    }

    /// Returns the next match. After an error it returns `None`.
    #[inline(always)]
    pub fn next(&mut self, goal: Goal) -> Option<Result<Range<usize>, SearchError>> {
        let origin = self.position();
        if self.finished {
            return None;
        }
        let found = match self.searcher.next_of_batch(origin, goal) {
            Some(found) => found,
            None => self.search(origin, goal),
        };
        match &found {
            Ok(Some(span)) => self.last_end = Some(span.end),
            _ => self.finished = true,
        }
        found.transpose()
    }

    #[inline(always)]
    fn search(&mut self, origin: usize, goal: Goal) -> Found {
        let mut from = origin;
        loop {
            match self.searcher.search(from, origin, goal)? {
                // Only an empty match can end where the last one did.
                Some(span) if Some(span.end) == self.last_end => from += 1,
                found => return Ok(found),
            }
        }
    }
}
