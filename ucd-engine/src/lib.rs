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
mod error;
mod first;
mod haystack;
mod limits;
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

use element::Element;
pub use error::{SearchError, SearchErrorKind};
pub use limits::Limits;
pub use searcher::Searcher;
use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Finder, Tree};

/// What a search is asked for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// Only whether there is a match: the span that comes back means nothing.
    Existence,
    /// Only where the match ends: the start that comes back means nothing.
    End,
    /// Both ends of the match.
    Span,
    /// Those and its groups.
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

/// A compiled pattern.
#[derive(Debug)]
pub struct Engine {
    program: program::Program,
    starts: starts::Starts,
    delegate: Option<meta::Regex>,
    /// The class that the whole pattern repeats, if [`runs`] can search for it.
    repeated_class: Option<Arc<Element>>,
    /// Whether the Pike VM finishes what the backtracker gives up.
    is_linear: bool,
    splits_clusters: bool,
    limits: Limits,
    scratch: Pool<searcher::Scratch>,
}

/// Compiles the pattern of a wildcard. Its every step counts against a budget, whatever the pattern.
pub fn compile_wildcard(tree: Tree, budget: &mut SizeBudget) -> Result<Box<dyn Finder>, Error> {
    Ok(Box::new(Engine::backtracking(&tree, Limits::default(), budget)?))
}

impl Finder for Engine {
    fn finds(&self, value: &str, steps: &mut u64) -> Option<bool> {
        let mut searcher = Searcher::with_steps(self, value, *steps);
        let found = searcher.search(0, 0, Goal::Existence).ok()?.is_some();
        *steps = searcher.steps_left();
        Some(found)
    }
}

impl Engine {
    /// Compiles `tree`, with what reading it has left of `budget`.
    pub fn new(tree: Tree, limits: Limits, budget: &mut SizeBudget) -> Result<Self, Error> {
        let engine = Self::backtracking(&tree, limits, budget)?;
        Ok(Self {
            delegate: delegate::build(&tree, limits.size),
            repeated_class: runs::repeated_class(&tree, &engine.program.classes),
            is_linear: !tree.root.shape.backtracks,
            ..engine
        })
    }

    /// Whether a search takes linear time, and so needs no budget.
    pub fn is_linear(&self) -> bool {
        self.is_linear
    }

    fn backtracking(tree: &Tree, limits: Limits, budget: &mut SizeBudget) -> Result<Self, Error> {
        let program = compile::compile(tree, budget)?;
        let starts = starts::Starts::new(tree, &program, budget)?;
        let splits_clusters = tree.splits_clusters;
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
