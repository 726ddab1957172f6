//! A compiled set and its searches, and the methods that sets for either kind of text put over them.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;

use ucd_engine::EngineSet;
use ucd_syntax::limits::SizeBudget;

use super::SetMatches;
use crate::compiled::Compiled;
use crate::{Error, Haystack, RegexBuilder, SearchError};

pub(crate) struct CompiledSet {
    pub(crate) patterns: Vec<String>,
    engines: EngineSet<Compiled>,
}

impl CompiledSet {
    /// Compiles each pattern with the options of `options`, whose size limit they share.
    pub(crate) fn new(patterns: &[String], options: &RegexBuilder) -> Result<Arc<Self>, Error> {
        let budget = &mut SizeBudget::for_set(options.limits.size);
        let compile = |(index, pattern): (usize, &String)| {
            let recipe = RegexBuilder { pattern: pattern.clone(), ..options.clone() };
            Compiled::within(recipe, budget).map_err(|error| error.in_pattern(index))
        };
        let members = patterns.iter().enumerate().map(compile).collect::<Result<_, _>>()?;
        // Joining them can only exceed the limit, which the last pattern has then brought about.
        let engines = EngineSet::new(members, budget)
            .map_err(|error| error.in_pattern(patterns.len() - 1))?;
        Ok(Arc::new(Self { patterns: patterns.into(), engines }))
    }

    pub(crate) fn check_linear(&self) -> Result<(), Error> {
        let mut members = self.engines.members().iter().enumerate();
        members
            .try_for_each(|(index, it)| it.check_linear().map_err(|error| error.in_pattern(index)))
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

/// How a set is made, by the builder's method `$build`, and what it can say of itself.
macro_rules! set_basics {
    ($set:ident, $build:ident) => {
        impl $set {
            /// Compiles `patterns` with the default options. [`RegexSetBuilder`] sets others.
            ///
            /// # Errors
            /// If one of them is refused, which [`Error::pattern_index`](crate::Error::pattern_index)
            /// names, or if together they exceed the size limit.
            pub fn new<I, S>(patterns: I) -> Result<Self, $crate::Error>
            where
                I: IntoIterator<Item = S>,
                S: AsRef<str>,
            {
                RegexSetBuilder::new(patterns).$build()
            }

            /// A set that has no pattern, and so matches nothing.
            pub fn empty() -> Self {
                Self::new([""; 0]).expect("no pattern can be at fault")
            }

            /// The number of patterns.
            pub fn len(&self) -> usize {
                self.patterns().len()
            }

            /// Whether there is none.
            pub fn is_empty(&self) -> bool {
                self.patterns().is_empty()
            }

            /// The patterns as they were given.
            pub fn patterns(&self) -> &[String] {
                &self.0.patterns
            }
        }

        impl Default for $set {
            fn default() -> Self {
                Self::empty()
            }
        }
    };
}

/// The methods of the `RegexSet`, `LinearRegexSet` and `RegexSetBuilder` of the module that calls this.
macro_rules! set_methods {
    ($text:ty) => {
        $crate::set::set_basics!(RegexSet, build);
        $crate::set::set_basics!(LinearRegexSet, build_linear);
        $crate::methods::builder_options!(RegexSetBuilder, $text);

        impl RegexSet {
            /// Whether any pattern matches anywhere in `text`.
            ///
            /// # Errors
            /// If the search for one exceeds its budget.
            pub fn is_match(&self, text: &$text) -> Result<bool, $crate::SearchError> {
                self.is_match_at(text, 0)
            }

            /// The same from byte `start`, which means what it does to [`crate::Regex::find_at`].
            ///
            /// # Errors
            /// If the search for one exceeds its budget.
            pub fn is_match_at(
                &self,
                text: &$text,
                start: usize,
            ) -> Result<bool, $crate::SearchError> {
                self.0.is_match_at(text, start)
            }

            /// Which patterns match anywhere in `text`.
            ///
            /// # Errors
            /// If the search for one exceeds its budget.
            pub fn matches(&self, text: &$text) -> Result<SetMatches, $crate::SearchError> {
                self.matches_at(text, 0)
            }

            /// The same from byte `start`.
            ///
            /// # Errors
            /// If the search for one exceeds its budget.
            pub fn matches_at(
                &self,
                text: &$text,
                start: usize,
            ) -> Result<SetMatches, $crate::SearchError> {
                self.0.matches_at(text, start)
            }
        }

        impl LinearRegexSet {
            /// Whether any pattern matches anywhere in `text`.
            pub fn is_match(&self, text: &$text) -> bool {
                self.is_match_at(text, 0)
            }

            /// The same from byte `start`, which means what it does to [`crate::Regex::find_at`].
            pub fn is_match_at(&self, text: &$text, start: usize) -> bool {
                $crate::linear::certain(self.0.is_match_at(text, start))
            }

            /// Which patterns match anywhere in `text`.
            pub fn matches(&self, text: &$text) -> SetMatches {
                self.matches_at(text, 0)
            }

            /// The same from byte `start`.
            pub fn matches_at(&self, text: &$text, start: usize) -> SetMatches {
                $crate::linear::certain(self.0.matches_at(text, start))
            }
        }

        impl TryFrom<RegexSet> for LinearRegexSet {
            type Error = $crate::Error;

            /// Fails, at the construct to blame, unless every pattern is linear.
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
            /// Starts from the defaults of [`RegexSet::new`].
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
            /// As for [`RegexSet::new`].
            pub fn build(&self) -> Result<RegexSet, $crate::Error> {
                CompiledSet::new(&self.patterns, &self.options).map(RegexSet)
            }

            /// Compiles the patterns to a set whose searches cannot fail.
            ///
            /// # Errors
            /// As for [`RegexSet::new`], and if a pattern is not linear.
            pub fn build_linear(&self) -> Result<LinearRegexSet, $crate::Error> {
                self.build()?.try_into()
            }
        }
    };
}

pub(crate) use {set_basics, set_methods};
