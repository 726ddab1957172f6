//! A compiled pattern and its searches, for either kind of text.
//!
//! The searches are generic, and every public method that calls one is `#[inline]`. So the engine's loops are
//! instantiated only in a program that uses them, and not here for all four types of regex and their sets.

use std::ops::Range;
use std::sync::Arc;

use ucd_engine::{Engine, Goal, Searcher};
use ucd_syntax::GroupNames;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::Tree;

use crate::syntax::Warning;
use crate::{
    CaptureLocations, Captures, Error, Explanation, Haystack, Match, RegexBuilder, SearchError,
};

/// The compiled pattern behind `Regex`, `LinearRegex` and their counterparts for bytes.
#[derive(Debug)]
pub(crate) struct Compiled {
    /// The pattern and its options, kept so that a composed pattern can embed this one.
    pub(crate) recipe: RegexBuilder,
    pub(crate) engine: Engine,
    pub(crate) names: Arc<GroupNames>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) static_captures_len: Option<usize>,
    /// The span of the first construct that needs backtracking.
    backtracks_at: Option<Range<usize>>,
}

impl Compiled {
    pub(crate) fn new(recipe: RegexBuilder) -> Result<Arc<Self>, Error> {
        let budget = &mut SizeBudget::new(recipe.limits.size);
        let tree = recipe.tree_within(budget)?;
        Self::from_tree(recipe, tree, budget)
    }

    /// Compiles the already parsed `tree` of `recipe`, with what parsing has left of `budget`.
    pub(crate) fn from_tree(
        recipe: RegexBuilder,
        mut tree: Tree,
        budget: &mut SizeBudget,
    ) -> Result<Arc<Self>, Error> {
        Ok(Arc::new(Self {
            names: Arc::clone(&tree.names),
            warnings: std::mem::take(&mut tree.warnings),
            static_captures_len: tree.groups_in_every_match().map(|count| count + 1),
            backtracks_at: tree.backtracks_at(),
            engine: recipe.engine_within(tree, budget)?,
            recipe,
        }))
    }

    pub(crate) fn check_linear(&self) -> Result<(), Error> {
        self.backtracks_at.clone().map_or(Ok(()), |span| Err(Error::not_linear(span)))
    }

    #[inline(always)]
    pub(crate) fn search<H: Haystack + ?Sized>(
        &self,
        text: &H,
        start: usize,
        goal: Goal,
    ) -> Result<Option<Range<usize>>, SearchError> {
        if start == 0 && self.engine.rejects(text.as_ref()) {
            return Ok(None);
        }
        Searcher::new(&self.engine, text.as_text()).search_at(start, goal)
    }

    #[inline]
    pub(crate) fn earliest_end<H: Haystack + ?Sized>(
        &self,
        text: &H,
        start: usize,
    ) -> Result<Option<usize>, SearchError> {
        Searcher::new(&self.engine, text.as_text()).earliest_end(start)
    }

    #[inline(always)]
    pub(crate) fn find_at<'t, H: Haystack + ?Sized>(
        &self,
        text: &'t H,
        start: usize,
    ) -> Result<Option<Match<'t, H>>, SearchError> {
        Ok(self.search(text, start, Goal::Span)?.map(|span| Match::new(text, span)))
    }

    pub(crate) fn captures<'t, H: Haystack + ?Sized>(
        &self,
        text: &'t H,
        start: usize,
        goal: Goal,
    ) -> Result<Option<Captures<'t, H>>, SearchError> {
        let mut searcher = Searcher::new(&self.engine, text.as_text());
        let found = searcher.search_at(start, goal)?;
        Ok(found.map(|span| Captures::new(&self.names, &searcher, Match::new(text, span))))
    }

    pub(crate) fn captures_read_at<'t, H: Haystack + ?Sized>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t H,
        start: usize,
    ) -> Result<Option<Match<'t, H>>, SearchError> {
        let mut searcher = Searcher::new(&self.engine, text.as_text());
        locations.reset(self.names.iter().len());
        let Some(span) = searcher.search_at(start, Goal::Captures)? else { return Ok(None) };
        locations.fill([Some(span.clone())].into_iter().chain(searcher.group_spans()));
        Ok(Some(Match::new(text, span)))
    }

    #[inline]
    pub(crate) fn explain(&self) -> Explanation {
        Explanation { plan: self.engine.plan(), backtracks_at: self.backtracks_at.clone() }
    }
}

impl AsRef<Engine> for Compiled {
    fn as_ref(&self) -> &Engine {
        &self.engine
    }
}
