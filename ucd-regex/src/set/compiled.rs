//! A compiled set and its searches, and macros for the methods that the `str` and `bytes` sets share.

use std::fmt;
use std::ops::{ControlFlow, Range};
use std::sync::Arc;

use ucd_engine::{EngineSet, EngineSetBuilder};
use ucd_syntax::limits::SizeBudget;

use super::SetMatches;
use crate::{Error, Haystack, RegexBuilder, SearchError};

pub(crate) struct CompiledSet {
    pub(crate) patterns: Vec<String>,
    engines: EngineSet,
    /// The first pattern that is not linear, and the span of its first construct that backtracks.
    backtracks_at: Option<(usize, Range<usize>)>,
}

impl CompiledSet {
    /// Compiles each pattern with the options of `options`, whose size limit they share.
    #[inline]
    pub(crate) fn new(patterns: &[String], options: &RegexBuilder) -> Result<Arc<Self>, Error> {
        let budget = &mut SizeBudget::for_set(options.limits.size);
        let (mut engines, mut backtracks_at) = (EngineSetBuilder::new(options.limits), None);
        for (index, pattern) in patterns.iter().enumerate() {
            let recipe = RegexBuilder { pattern: pattern.clone(), ..options.clone() };
            let member = budget.refunding(|budget| {
                let tree = recipe.tree_within(budget)?;
                backtracks_at = backtracks_at.take().or(Some(index).zip(tree.backtracks_at()));
                recipe.engine_within(tree, budget)
            });
            member
                .and_then(|it| engines.add(it, budget))
                .map_err(|error| error.in_pattern(index))?;
        }
        // Joining the patterns can fail only on the size limit, which is blamed on the last pattern.
        let engines =
            engines.finish(budget).map_err(|error| error.in_pattern(patterns.len() - 1))?;
        Ok(Arc::new(Self { patterns: patterns.into(), engines, backtracks_at }))
    }

    pub(crate) fn check_linear(&self) -> Result<(), Error> {
        let error = |(index, span)| Err(Error::not_linear(span).in_pattern(index));
        self.backtracks_at.clone().map_or(Ok(()), error)
    }

    pub(crate) fn is_match_at<H: Haystack + ?Sized>(
        &self,
        text: &H,
        start: usize,
    ) -> Result<bool, SearchError> {
        Ok(self.engines.search(text.as_text(), start, |_| ControlFlow::Break(()))?.is_break())
    }

    pub(crate) fn matches_at<H: Haystack + ?Sized>(
        &self,
        text: &H,
        start: usize,
    ) -> Result<SetMatches, SearchError> {
        let mut matches = SetMatches::new(self.patterns.len());
        let note = |index| {
            matches.insert(index);
            if matches.matched_all() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        self.engines.search(text.as_text(), start, note).map(|_| matches)
    }
}

impl fmt::Debug for CompiledSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.patterns.fmt(f)
    }
}

/// Implements the constructors and accessors of `$set`. `$build` is the builder's method that returns one.
macro_rules! set_basics {
    ($set:ident, $build:ident) => {
        impl $set {
            /// Compiles `patterns` with the default options. Use [`RegexSetBuilder`] to change them.
            ///
            /// # Errors
            /// If a pattern does not compile, or if together they exceed the size limit.
            /// [`Error::pattern_index`](crate::Error::pattern_index) says which pattern failed.
            pub fn new<I, S>(patterns: I) -> Result<Self, $crate::Error>
            where
                I: IntoIterator<Item = S>,
                S: AsRef<str>,
            {
                RegexSetBuilder::new(patterns).$build()
            }

            /// Creates a set with no patterns, which matches nothing.
            #[inline]
            pub fn empty() -> Self {
                Self::new([""; 0]).expect("no pattern can be at fault")
            }

            /// Returns the number of patterns.
            pub fn len(&self) -> usize {
                self.patterns().len()
            }

            /// Returns whether the set has no patterns.
            pub fn is_empty(&self) -> bool {
                self.patterns().is_empty()
            }

            /// Returns the patterns as they were given.
            pub fn patterns(&self) -> &[String] {
                &self.0.patterns
            }
        }

        impl Default for $set {
            #[inline]
            fn default() -> Self {
                Self::empty()
            }
        }
    };
}

/// Implements the `RegexSet`, `LinearRegexSet` and `RegexSetBuilder` of the calling module.
macro_rules! set_methods {
    ($text:ty) => {
        $crate::set::set_basics!(RegexSet, build);
        $crate::set::set_basics!(LinearRegexSet, build_linear);
        $crate::methods::builder_options!(RegexSetBuilder, $text);

        impl RegexSet {
            /// Returns whether any pattern matches anywhere in `text`.
            #[inline]
            pub fn is_match(&self, text: &$text) -> Result<bool, $crate::SearchError> {
                self.is_match_at(text, 0)
            }

            /// Returns whether any pattern matches at or after byte `start`. See [`crate::Regex::find_at`].
            #[inline]
            pub fn is_match_at(
                &self,
                text: &$text,
                start: usize,
            ) -> Result<bool, $crate::SearchError> {
                self.0.is_match_at(text, start)
            }

            /// Returns which patterns match anywhere in `text`.
            #[inline]
            pub fn matches(&self, text: &$text) -> Result<SetMatches, $crate::SearchError> {
                self.matches_at(text, 0)
            }

            /// Returns which patterns match at or after byte `start`.
            #[inline]
            pub fn matches_at(
                &self,
                text: &$text,
                start: usize,
            ) -> Result<SetMatches, $crate::SearchError> {
                self.0.matches_at(text, start)
            }
        }

        impl LinearRegexSet {
            /// Returns whether any pattern matches anywhere in `text`.
            #[inline]
            pub fn is_match(&self, text: &$text) -> bool {
                self.is_match_at(text, 0)
            }

            /// Returns whether any pattern matches at or after byte `start`. See [`crate::Regex::find_at`].
            #[inline]
            pub fn is_match_at(&self, text: &$text, start: usize) -> bool {
                $crate::linear::certain(self.0.is_match_at(text, start))
            }

            /// Returns which patterns match anywhere in `text`.
            #[inline]
            pub fn matches(&self, text: &$text) -> SetMatches {
                self.matches_at(text, 0)
            }

            /// Returns which patterns match at or after byte `start`.
            #[inline]
            pub fn matches_at(&self, text: &$text, start: usize) -> SetMatches {
                $crate::linear::certain(self.0.matches_at(text, start))
            }
        }

        impl TryFrom<RegexSet> for LinearRegexSet {
            type Error = $crate::Error;

            /// Fails unless every pattern is linear. The error spans the first construct that backtracks.
            #[inline]
            fn try_from(set: RegexSet) -> Result<Self, $crate::Error> {
                set.0.check_linear().map(|()| Self(set.0))
            }
        }

        impl From<LinearRegexSet> for RegexSet {
            fn from(linear: LinearRegexSet) -> Self {
                Self(linear.0)
            }
        }

        impl RegexSetBuilder {
            /// Creates a builder for `patterns`, with the defaults of [`RegexSet::new`].
            pub fn new<I, S>(patterns: I) -> Self
            where
                I: IntoIterator<Item = S>,
                S: AsRef<str>,
            {
                let patterns = patterns.into_iter().map(|it| it.as_ref().into()).collect();
                Self { patterns, options: $crate::RegexBuilder::for_text::<$text>("") }
            }

            /// Compiles the patterns.
            ///
            /// # Errors
            /// If a pattern does not compile, or if together they exceed the size limit.
            #[inline]
            pub fn build(&self) -> Result<RegexSet, $crate::Error> {
                CompiledSet::new(&self.patterns, &self.options).map(RegexSet)
            }

            /// Compiles the patterns to a set whose searches cannot fail.
            ///
            /// # Errors
            /// If [`build`](Self::build) would fail, or if a pattern is not linear.
            #[inline]
            pub fn build_linear(&self) -> Result<LinearRegexSet, $crate::Error> {
                self.build()?.try_into()
            }
        }
    };
}

pub(crate) use {set_basics, set_methods};
