//! The compiled pattern, and its searches.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use crate::callout::Answer;
use crate::syntax::Warning;
use crate::{CaptureMatches, Captures, Error, Match, Matches, Replacer, SearchError, Split};
use ucd_engine::Limits;
use ucd_engine::{Engine, Goal, Searcher, Series, Strategy};
use ucd_syntax::GroupNames;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::read::{self, Notation};

/// A compiled pattern. It is cheap to clone, and threads can share it.
///
/// All offsets are bytes. A search gives a [`SearchError`] when it exceeds its budget, which cannot
/// happen if the pattern [is linear](Self::is_linear).
///
/// ```
/// use ucd_regex::Regex;
///
/// let regex = Regex::new("Caf.")?;
/// assert_eq!(regex.find("Cafe\u{301} noir")?.unwrap().as_str(), "Cafe\u{301}");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Regex(Arc<Compiled>);

struct Compiled {
    source: Box<str>,
    engine: Engine,
    names: Arc<GroupNames>,
    warnings: Vec<Warning>,
}

impl Regex {
    /// Compiles a pattern with the default options: cluster level, and the word boundaries of
    /// UAX #29. [`RegexBuilder`](crate::RegexBuilder) sets others.
    ///
    /// # Errors
    /// If the pattern does not parse, refers to a missing group, uses a construct that is not
    /// supported, or exceeds a limit.
    ///
    /// ```
    /// # use ucd_regex::Regex;
    /// assert!(Regex::new(r"\p{RGI_Emoji}+").is_ok());
    /// assert_eq!(Regex::new("a(b").unwrap_err().span(), 1..2);
    /// ```
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Self::build(pattern, Notation::default(), Limits::default(), None)
    }

    pub(crate) fn build(
        source: &str,
        notation: Notation<'_>,
        limits: Limits,
        hook: Option<&Answer>,
    ) -> Result<Self, Error> {
        let budget = &mut SizeBudget::new(limits.size);
        let mut tree = read::pattern(source, notation, budget, ucd_engine::compile_wildcard)?;
        let (names, warnings) = (Arc::clone(&tree.names), std::mem::take(&mut tree.warnings));
        let hook = hook.map(|hook| hook.for_groups(&names));
        let engine = Engine::with_hook(tree, Strategy::Automatic, limits, hook, budget)?;
        Ok(Self(Arc::new(Compiled { source: source.into(), engine, names, warnings })))
    }

    #[inline]
    pub(crate) fn series<'t>(&self, text: &'t str) -> Series<'_, 't> {
        Series::new(&self.0.engine, text)
    }

    #[inline]
    fn searcher<'t>(&self, text: &'t str) -> Searcher<'_, 't> {
        Searcher::new(&self.0.engine, text)
    }

    pub(crate) fn names(&self) -> &Arc<GroupNames> {
        &self.0.names
    }

    fn search_captures<'t>(
        &self,
        text: &'t str,
        start: usize,
        goal: Goal,
    ) -> Result<Option<Captures<'t>>, SearchError> {
        let mut searcher = self.searcher(text);
        Ok(searcher.search_at(start, goal)?.map(|span| Captures::new(self, &searcher, span)))
    }

    /// Whether there is a match anywhere in `text`.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("é")?;
    /// assert!(regex.is_match("cafe\u{301}")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn is_match(&self, text: &str) -> Result<bool, SearchError> {
        Ok(self.searcher(text).search_at(0, Goal::Existence)?.is_some())
    }

    /// As [`is_match`](Self::is_match), from byte `start`, which means what it does to
    /// [`find_at`](Self::find_at).
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\bchew")?;
    /// assert!(!regex.is_match_at("eschew", 2)? && regex.is_match(&"eschew"[2..])?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn is_match_at(&self, text: &str, start: usize) -> Result<bool, SearchError> {
        Ok(self.searcher(text).search_at(start, Goal::Existence)?.is_some())
    }

    /// Whether the pattern can match all of `text`, even if it would prefer a shorter match.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("a|ab")?;
    /// assert!(regex.is_full_match("ab")? && !regex.is_full_match("abc")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn is_full_match(&self, text: &str) -> Result<bool, SearchError> {
        Ok(self.searcher(text).search_at(0, Goal::WholeText)?.is_some())
    }

    /// The leftmost match. Of those that start there, it is the first that the pattern prefers.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\d+")?;
    /// assert_eq!(regex.find("no. ४२")?.unwrap().range(), 4..10);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn find<'t>(&self, text: &'t str) -> Result<Option<Match<'t>>, SearchError> {
        self.find_at(text, 0)
    }

    /// As [`find`](Self::find), from byte `start`, which is where `\G` matches. Anchors and
    /// lookbehind still see the text before it.
    ///
    /// A `start` inside a character moves to the end of that character. One beyond the end of `text`
    /// finds nothing.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("(?<=a).")?;
    /// assert_eq!(regex.find_at("abac", 3)?.unwrap().as_str(), "c");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn find_at<'t>(
        &self,
        text: &'t str,
        start: usize,
    ) -> Result<Option<Match<'t>>, SearchError> {
        Ok(self.searcher(text).search_at(start, Goal::Span)?.map(|span| Match::new(text, span)))
    }

    /// Every match, from left to right, without overlap. An empty match counts unless it lies at the
    /// end of the match before it. The iterator ends after an error.
    ///
    /// As in the `regex` crate, each search may read to the end of the text, so finding all the
    /// matches of even a [linear](Self::is_linear) pattern can take quadratic time.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\b\w.*?\b")?;
    /// let words: Result<Vec<_>, _> = regex.find_iter("I can't go").map(|m| m.map(|m| m.as_str())).collect();
    /// assert_eq!(words?, ["I", "can't", "go"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn find_iter<'r, 't>(&'r self, text: &'t str) -> Matches<'r, 't> {
        Matches::new(self, text)
    }

    /// The groups of the match that [`find`](Self::find) gives.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"(?<key>\w+)=(\w+)")?;
    /// let groups = regex.captures("größe=42")?.unwrap();
    /// assert_eq!((&groups["key"], &groups[2]), ("größe", "42"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn captures<'t>(&self, text: &'t str) -> Result<Option<Captures<'t>>, SearchError> {
        self.captures_at(text, 0)
    }

    /// The groups of the match that [`find_at`](Self::find_at) gives.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\G(\d)")?;
    /// assert_eq!(&regex.captures_at("1 2", 2)?.unwrap()[1], "2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn captures_at<'t>(
        &self,
        text: &'t str,
        start: usize,
    ) -> Result<Option<Captures<'t>>, SearchError> {
        self.search_captures(text, start, Goal::Captures)
    }

    /// The groups of a match of all of `text`, as in [`is_full_match`](Self::is_full_match).
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("(a+?)(b*)")?;
    /// assert_eq!(&regex.full_captures("aab")?.unwrap()[1], "aa");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn full_captures<'t>(&self, text: &'t str) -> Result<Option<Captures<'t>>, SearchError> {
        self.search_captures(text, 0, Goal::WholeText)
    }

    /// The groups of each match that [`find_iter`](Self::find_iter) gives.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"(\d)\w")?;
    /// let last = regex.captures_iter("1a 2b").last().unwrap()?;
    /// assert_eq!(&last[1], "2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn captures_iter<'r, 't>(&'r self, text: &'t str) -> CaptureMatches<'r, 't> {
        CaptureMatches::new(self, text)
    }

    /// The pieces of `text` before, between and after the matches. The iterator ends after an error.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\R")?;
    /// let lines: Result<Vec<_>, _> = regex.split("a\r\nb\u{2028}").collect();
    /// assert_eq!(lines?, ["a", "b", ""]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn split<'r, 't>(&'r self, text: &'t str) -> Split<'r, 't> {
        Split::new(self, text, usize::MAX)
    }

    /// As [`split`](Self::split), in at most `limit` pieces. The last holds the rest of the text.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(",")?;
    /// let fields: Result<Vec<_>, _> = regex.splitn("a,b,c", 2).collect();
    /// assert_eq!(fields?, ["a", "b,c"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn splitn<'r, 't>(&'r self, text: &'t str, limit: usize) -> Split<'r, 't> {
        Split::new(self, text, limit)
    }

    /// Replaces the first match. [`Replacer`] says what a replacement can be.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"(\w+) (\w+)")?;
    /// assert_eq!(regex.replace("a b c d", "$2 $1")?, "b a c d");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn replace<'t>(
        &self,
        text: &'t str,
        replacement: impl Replacer,
    ) -> Result<Cow<'t, str>, SearchError> {
        self.replacen(text, 1, replacement)
    }

    /// Replaces every match. Text that has none is borrowed.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("é")?;
    /// assert_eq!(regex.replace_all("é, e\u{301}, e", "_")?, "_, _, e");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn replace_all<'t>(
        &self,
        text: &'t str,
        replacement: impl Replacer,
    ) -> Result<Cow<'t, str>, SearchError> {
        self.replacen(text, 0, replacement)
    }

    /// Replaces the first `limit` matches, or all of them if `limit` is 0, as in the `regex` crate.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("a")?;
    /// assert_eq!(regex.replacen("aaa", 2, "b")?, "bba");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn replacen<'t>(
        &self,
        text: &'t str,
        limit: usize,
        replacement: impl Replacer,
    ) -> Result<Cow<'t, str>, SearchError> {
        crate::replace::replace(
            self,
            text,
            if limit == 0 { usize::MAX } else { limit },
            replacement,
        )
    }

    /// The pattern as it was given.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\x61+")?;
    /// assert_eq!(regex.as_str(), r"\x61+");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn as_str(&self) -> &str {
        &self.0.source
    }

    /// The number of groups, with group 0, the whole match.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("(a)(?:b)(c)?")?;
    /// assert_eq!(regex.captures_len(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn captures_len(&self) -> usize {
        self.0.names.iter().len()
    }

    /// The name of each group, from group 0.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("(a)(?<last>b)")?;
    /// assert!(regex.capture_names().eq([None, None, Some("last")]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn capture_names(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        self.0.names.iter()
    }

    /// Whether the first match is found in time linear in the text, and so without a budget.
    ///
    /// That holds unless the pattern has a backreference, lookaround, conditional, subpattern call,
    /// script run, atomic group, possessive quantifier, verb, callout, absent function or balancing
    /// group, or `(*NOTEMPTY_ATSTART)`, or `(*NOTEMPTY)` with `\K`, or a line anchor under `(*CRLF)`.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("(a*)*b")?;
    /// assert!(regex.is_linear());
    /// assert!(!regex.is_match(&"a".repeat(10_000))?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn is_linear(&self) -> bool {
        self.0.engine.is_linear()
    }

    /// The places in the pattern that other engines read differently.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("(?<x>a)?(?(x)b)")?;
    /// assert_eq!(regex.warnings()[0].span(), 11..12);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn warnings(&self) -> &[Warning] {
        &self.0.warnings
    }
}

impl FromStr for Regex {
    type Err = Error;

    fn from_str(pattern: &str) -> Result<Self, Error> {
        Self::new(pattern)
    }
}

impl TryFrom<&str> for Regex {
    type Error = Error;

    fn try_from(pattern: &str) -> Result<Self, Error> {
        Self::new(pattern)
    }
}

impl TryFrom<String> for Regex {
    type Error = Error;

    fn try_from(pattern: String) -> Result<Self, Error> {
        Self::new(&pattern)
    }
}

impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Regex").field(&self.as_str()).finish()
    }
}
