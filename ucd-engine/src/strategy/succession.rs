//! Iterates over the matches in one text the way another engine's replace-all does.

use std::ops::Range;

use super::searcher::Found;
use super::{Engine, Searcher};
use crate::{Goal, SearchError, Text};

/// Where the search goes on after an empty match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AfterEmpty {
    /// From the next character, as a new search would. This is JavaScript's rule.
    Restart,
    /// From the next character, while `\G` stays at the empty match. This is Java's rule.
    Step,
    /// From the same place, where only a longer match counts. This is Python's and PCRE2's rule.
    Lengthen,
}

/// The successive matches of one engine in one text, with their groups.
///
/// Unlike a [`Series`](super::Series), it yields an empty match that follows a longer one directly.
#[derive(Debug)]
pub struct Succession<'r, 't> {
    searcher: Searcher<'r, 't>,
    rule: AfterEmpty,
    last: Option<Range<usize>>,
    finished: bool,
}

impl<'r, 't> Succession<'r, 't> {
    /// Starts at the beginning of `text`. All the searches share one step budget.
    #[inline]
    pub fn new(engine: &'r Engine, text: Text<'t>, rule: AfterEmpty) -> Self {
        Self { searcher: Searcher::new(engine, text), rule, last: None, finished: false }
    }

    /// Returns the searcher, which has the capture groups of the last match.
    #[inline]
    pub fn searcher(&self) -> &Searcher<'r, 't> {
        &self.searcher
    }

    #[inline]
    fn search(&mut self) -> Found {
        let end = self.last.as_ref().map_or(0, |last| last.end);
        if !self.last.as_ref().is_some_and(Range::is_empty) {
            return self.searcher.search(end, end, Goal::Captures);
        }
        if self.rule == AfterEmpty::Restart {
            return self.searcher.search_at(end + 1, Goal::Captures);
        }
        self.searcher.haystack.origin = end;
        if self.rule == AfterEmpty::Lengthen
            && let Some(span) = self.searcher.attempt_reaching(end, end + 1)?
        {
            return Ok(Some(span));
        }
        self.searcher.search(end + 1, end, Goal::Captures)
    }
}

impl Iterator for Succession<'_, '_> {
    type Item = Result<Range<usize>, SearchError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.finished {
            return None;
        }
        let found = self.search();
        match &found {
            Ok(Some(span)) => self.last = Some(span.clone()),
            _ => self.finished = true,
        }
        found.transpose()
    }
}
