//! Compiles a pattern, and chooses the matcher for each search.
//!
//! regex-automata takes the patterns that mean the same to it. The backtracker takes the rest. If the
//! pattern needs no backtracking, the backtracker may spend only a fixed number of steps for each
//! byte that it reads, and then the Pike VM finishes the search, so the whole takes linear time.

mod backtrack;
mod boundaries;
mod compile;
mod delegate;
mod element;
mod first;
mod haystack;
mod look;
mod lookup;
mod pike;
mod program;
mod runs;
mod searcher;
mod starts;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use regex_automata::meta;
use regex_automata::util::pool::Pool;

pub(crate) use boundaries::Segmentation;
pub(crate) use element::Element;
pub(crate) use look::Look;
pub(crate) use searcher::Searcher;

use crate::Error;
use crate::limits::{Allowance, Limits};
use crate::lower::{Lowered, lower};
use crate::options::Options;
use crate::syntax::Pattern;

/// What a search is asked for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Goal {
    /// Only whether there is a match: the span that comes back means nothing.
    Existence,
    /// Only where the match ends: the start that comes back means nothing.
    End,
    Span,
    Captures,
    /// The captures of a match that covers all of the text.
    WholeText,
}

impl Goal {
    #[inline(always)]
    fn wants_captures(self) -> bool {
        matches!(self, Self::Captures | Self::WholeText)
    }
}

/// One search by one of our matchers.
#[derive(Clone, Copy)]
struct Request {
    /// Where the first attempt begins.
    start: usize,
    /// Whether that is the only attempt.
    anchored: bool,
    goal: Goal,
}

#[derive(Debug)]
pub(crate) struct Engine {
    program: program::Program,
    starts: starts::Starts,
    delegate: Option<meta::Regex>,
    /// The class that the whole pattern repeats, if [`runs`] can search for it.
    repeated_class: Option<Arc<Element>>,
    /// Whether the Pike VM finishes what the backtracker gives up.
    pub(crate) is_linear: bool,
    splits_clusters: bool,
    limits: Limits,
    scratch: Pool<searcher::Scratch>,
}

impl Engine {
    pub(crate) fn new(
        pattern: &Pattern,
        source: &str,
        options: Options,
        limits: Limits,
    ) -> Result<Self, Error> {
        let allowance = &mut Allowance::new(limits.size);
        let lowered = lower(pattern, source, options, allowance)?;
        let engine = Self::backtracking(&lowered, limits, allowance)?;
        Ok(Self {
            delegate: delegate::build(&lowered, limits.size),
            repeated_class: runs::repeated_class(&lowered),
            is_linear: !lowered.root.shape.backtracks,
            ..engine
        })
    }

    /// An engine whose every step counts against a budget, whatever the pattern.
    pub(crate) fn budgeted(
        pattern: &Pattern,
        source: &str,
        options: Options,
        allowance: &mut Allowance,
    ) -> Result<Self, Error> {
        Self::backtracking(
            &lower(pattern, source, options, allowance)?,
            Limits::default(),
            allowance,
        )
    }

    fn backtracking(
        lowered: &Lowered,
        limits: Limits,
        allowance: &mut Allowance,
    ) -> Result<Self, Error> {
        let program = compile::compile(lowered, allowance)?;
        let starts = starts::Starts::new(lowered, &program, allowance)?;
        let splits_clusters = lowered.splits_clusters;
        Ok(Self {
            program,
            starts,
            delegate: None,
            repeated_class: None,
            is_linear: false,
            splits_clusters,
            limits,
            scratch: Pool::new(Default::default),
        })
    }
}
