//! The compiled patterns that search bytes, and their builder.

use std::borrow::Cow;
use std::sync::Arc;

use ucd_engine::Goal;

use super::{CaptureMatches, Captures, Match, Matches, Replacer, Split, SplitWithDelimiters};
use crate::compiled::Compiled;
use crate::methods::{builder_options, linear_methods, pattern_conversions};
use crate::syntax::Warning;
use crate::{CaptureLocations, Error, SearchError};

/// A [`crate::Regex`] that searches bytes. Every search returns a [`SearchError`] if it exceeds its budget.
///
/// ```
/// let regex = ucd_regex::bytes::Regex::new(r"(?b)\x00(\C)\1")?;
/// assert_eq!(&regex.captures(b"\x00\x01\x00\xFE\xFE")?.unwrap()[1], b"\xFE");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Regex(pub(super) Arc<Compiled>);

impl Regex {
    /// Compiles a pattern with the default options.
    ///
    /// # Errors
    /// If the pattern is invalid or exceeds a limit. Unlike for [`crate::Regex::new`], it may match invalid UTF-8.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        RegexBuilder::new(pattern).build()
    }

    /// Returns whether the pattern matches anywhere in `text`. See [`crate::Regex::is_match`].
    #[inline]
    pub fn is_match(&self, text: &[u8]) -> Result<bool, SearchError> {
        self.is_match_at(text, 0)
    }

    /// Returns whether there is a match at or after byte `start`. See [`crate::Regex::is_match_at`].
    #[inline]
    pub fn is_match_at(&self, text: &[u8], start: usize) -> Result<bool, SearchError> {
        Ok(self.0.search(text, start, Goal::Existence)?.is_some())
    }

    /// Returns whether the pattern can match all of `text`. See [`crate::Regex::is_full_match`].
    #[inline]
    pub fn is_full_match(&self, text: &[u8]) -> Result<bool, SearchError> {
        Ok(self.0.search(text, 0, Goal::WholeText)?.is_some())
    }

    /// Returns the end of a match, as soon as one is known. See [`crate::Regex::shortest_match`].
    #[inline]
    pub fn shortest_match(&self, text: &[u8]) -> Result<Option<usize>, SearchError> {
        self.shortest_match_at(text, 0)
    }

    /// Returns the end of a match at or after byte `start`. See [`crate::Regex::shortest_match_at`].
    #[inline]
    pub fn shortest_match_at(
        &self,
        text: &[u8],
        start: usize,
    ) -> Result<Option<usize>, SearchError> {
        self.0.earliest_end(text, start)
    }

    /// Returns the leftmost match. See [`crate::Regex::find`].
    #[inline]
    pub fn find<'t>(&self, text: &'t [u8]) -> Result<Option<Match<'t>>, SearchError> {
        self.find_at(text, 0)
    }

    /// Returns the leftmost match at or after byte `start`. See [`crate::Regex::find_at`].
    #[inline]
    pub fn find_at<'t>(
        &self,
        text: &'t [u8],
        start: usize,
    ) -> Result<Option<Match<'t>>, SearchError> {
        self.0.find_at(text, start)
    }

    /// Iterates over the non-overlapping matches. See [`crate::Regex::find_iter`].
    #[inline]
    pub fn find_iter<'r, 't>(&'r self, text: &'t [u8]) -> Matches<'r, 't> {
        Matches::new(&self.0, text)
    }

    /// Returns the capture groups of the leftmost match. See [`crate::Regex::captures`].
    #[inline]
    pub fn captures<'t>(&self, text: &'t [u8]) -> Result<Option<Captures<'t>>, SearchError> {
        self.captures_at(text, 0)
    }

    /// Returns the groups of the leftmost match at or after byte `start`. See [`crate::Regex::captures_at`].
    #[inline]
    pub fn captures_at<'t>(
        &self,
        text: &'t [u8],
        start: usize,
    ) -> Result<Option<Captures<'t>>, SearchError> {
        self.0.captures(text, start, Goal::Captures)
    }

    /// Returns the capture groups of a match of all of `text`. See [`crate::Regex::full_captures`].
    #[inline]
    pub fn full_captures<'t>(&self, text: &'t [u8]) -> Result<Option<Captures<'t>>, SearchError> {
        self.0.captures(text, 0, Goal::WholeText)
    }

    /// Finds the leftmost match, and writes its groups to `locations`. See [`crate::Regex::captures_read`].
    #[inline]
    pub fn captures_read<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t [u8],
    ) -> Result<Option<Match<'t>>, SearchError> {
        self.captures_read_at(locations, text, 0)
    }

    /// Writes the groups of a match from byte `start` to `locations`. See [`crate::Regex::captures_read_at`].
    #[inline]
    pub fn captures_read_at<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t [u8],
        start: usize,
    ) -> Result<Option<Match<'t>>, SearchError> {
        self.0.captures_read_at(locations, text, start)
    }

    /// Iterates over the capture groups of each match. See [`crate::Regex::captures_iter`].
    #[inline]
    pub fn captures_iter<'r, 't>(&'r self, text: &'t [u8]) -> CaptureMatches<'r, 't> {
        CaptureMatches::new(&self.0, text)
    }

    /// Iterates over the pieces of `text` that the matches separate. See [`crate::Regex::split`].
    #[inline]
    pub fn split<'r, 't>(&'r self, text: &'t [u8]) -> Split<'r, 't> {
        self.splitn(text, usize::MAX)
    }

    /// Splits `text` at the matches into at most `limit` pieces. See [`crate::Regex::splitn`].
    #[inline]
    pub fn splitn<'r, 't>(&'r self, text: &'t [u8], limit: usize) -> Split<'r, 't> {
        Split::new(&self.0, text, limit)
    }

    /// Splits `text`, and pairs each piece with the match after it. See
    /// [`crate::Regex::split_with_delimiters`].
    #[inline]
    pub fn split_with_delimiters<'r, 't>(&'r self, text: &'t [u8]) -> SplitWithDelimiters<'r, 't> {
        SplitWithDelimiters::new(&self.0, text)
    }

    /// Replaces the first match. See [`crate::Regex::replace`].
    pub fn replace<'t>(
        &self,
        text: &'t [u8],
        replacement: impl Replacer,
    ) -> Result<Cow<'t, [u8]>, SearchError> {
        self.replacen(text, 1, replacement)
    }

    /// Replaces every match. See [`crate::Regex::replace_all`].
    pub fn replace_all<'t>(
        &self,
        text: &'t [u8],
        replacement: impl Replacer,
    ) -> Result<Cow<'t, [u8]>, SearchError> {
        self.replacen(text, 0, replacement)
    }

    /// Replaces the first `limit` matches, or all of them if `limit` is 0. See [`crate::Regex::replacen`].
    pub fn replacen<'t>(
        &self,
        text: &'t [u8],
        limit: usize,
        mut replacement: impl Replacer,
    ) -> Result<Cow<'t, [u8]>, SearchError> {
        if let Some(fixed) = replacement.no_expansion() {
            return self.0.replace_fixed(text, limit, &fixed);
        }
        self.0.replace_groups(text, limit, |groups, out| replacement.replace_append(&groups, out))
    }

    /// Returns the pattern as it was given.
    pub fn as_str(&self) -> &str {
        &self.0.recipe.pattern
    }

    /// Creates a reusable buffer for [`captures_read`](Self::captures_read).
    pub fn capture_locations(&self) -> CaptureLocations {
        CaptureLocations::new(self.captures_len())
    }

    /// Returns the number of capture groups, including group 0, the whole match.
    pub fn captures_len(&self) -> usize {
        self.capture_names().len()
    }

    /// Returns how many groups take part in every match. See [`crate::Regex::static_captures_len`].
    pub fn static_captures_len(&self) -> Option<usize> {
        self.0.static_captures_len
    }

    /// Iterates over the names of the capture groups, from group 0. An unnamed group has `None`.
    pub fn capture_names(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        self.0.names.iter()
    }

    /// Returns whether a search takes linear time, and so cannot fail. See [`crate::Regex::is_linear`].
    pub fn is_linear(&self) -> bool {
        self.0.engine.is_linear()
    }

    /// Returns which matchers run this pattern. See [`crate::Regex::explain`].
    #[inline]
    pub fn explain(&self) -> crate::Explanation {
        self.0.explain()
    }

    /// Returns a warning for each place in the pattern that other engines interpret differently.
    pub fn warnings(&self) -> &[Warning] {
        &self.0.warnings
    }
}

pattern_conversions!(Regex);

/// A [`crate::LinearRegex`] that searches bytes. Its searches cannot fail.
///
/// ```
/// let regex = ucd_regex::bytes::LinearRegex::new(r"(?b)[\x80-\xFF]+")?;
/// assert_eq!(*regex.replace_all(b"caf\xE9!", b"?"), *b"caf?!");
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone)]
pub struct LinearRegex(Regex);

linear_methods!([u8]);

/// A [`crate::RegexBuilder`] for bytes.
///
/// ```
/// use ucd_regex::bytes::RegexBuilder;
/// use ucd_regex::{Level, Syntax};
///
/// let regex = RegexBuilder::new("a.c").syntax(Syntax::Rust).level(Level::Byte).build_linear()?;
/// assert!(regex.is_match(b"a\xFFc") && !regex.is_match("aéc".as_bytes()));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RegexBuilder {
    options: crate::RegexBuilder,
}

impl RegexBuilder {
    /// Creates a builder for `pattern`, with the defaults of [`Regex::new`].
    pub fn new(pattern: &str) -> Self {
        Self { options: crate::RegexBuilder::for_text::<[u8]>(pattern) }
    }

    /// Compiles the pattern.
    ///
    /// # Errors
    /// If the pattern is invalid or exceeds a limit, or its syntax lacks an option or a flag that is set.
    pub fn build(&self) -> Result<Regex, Error> {
        Compiled::new(self.options.clone()).map(Regex)
    }

    /// Compiles the pattern to a regex whose searches cannot fail.
    ///
    /// # Errors
    /// If [`build`](Self::build) would fail, or if the pattern is not [linear](Regex::is_linear).
    #[inline]
    pub fn build_linear(&self) -> Result<LinearRegex, Error> {
        self.build()?.try_into()
    }
}

builder_options!(RegexBuilder, [u8]);
