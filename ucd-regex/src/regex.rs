//! The compiled pattern, and its searches.

use std::borrow::Cow;
use std::sync::Arc;

use ucd_engine::Goal;

use crate::compiled::Compiled;
use crate::methods::pattern_conversions;
use crate::syntax::Warning;
use crate::{
    CaptureLocations, CaptureMatches, Captures, Error, Match, Matches, RegexBuilder, Replacer,
    SearchError, Split, SplitWithDelimiters,
};

/// A compiled pattern. It is cheap to clone, and threads can share it.
///
/// All offsets are bytes. A search gives a [`SearchError`] when it exceeds its budget, which cannot
/// happen if the pattern [is linear](Self::is_linear). For those, a [`LinearRegex`](crate::LinearRegex)
/// gives plain values.
///
/// ```
/// use ucd_regex::Regex;
///
/// let regex = Regex::new("Caf.")?;
/// assert_eq!(regex.find("Cafe\u{301} noir")?.unwrap().as_str(), "Cafe\u{301}");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Regex(pub(crate) Arc<Compiled>);

impl Regex {
    /// Compiles a pattern with the default options: cluster level, and the word boundaries of
    /// UAX #29. [`RegexBuilder`] sets others.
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
        Compiled::new(RegexBuilder::new(pattern)).map(Self)
    }

    /// What it was built from.
    pub(crate) fn recipe(&self) -> &RegexBuilder {
        &self.0.recipe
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
        Ok(self.0.search(text, 0, Goal::Existence)?.is_some())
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
        Ok(self.0.search(text, start, Goal::Existence)?.is_some())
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
        Ok(self.0.search(text, 0, Goal::WholeText)?.is_some())
    }

    /// The end of a match, given as soon as one is known. It is never beyond the end of what
    /// [`find`](Self::find) gives. As in the `regex` crate, it need not be the shortest possible.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// assert_eq!(ucd_regex::Regex::new("a+")?.shortest_match("baaa")?, Some(2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn shortest_match(&self, text: &str) -> Result<Option<usize>, SearchError> {
        self.shortest_match_at(text, 0)
    }

    /// As [`shortest_match`](Self::shortest_match), from byte `start`.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// assert_eq!(ucd_regex::Regex::new("a+")?.shortest_match_at("baaa", 2)?, Some(3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn shortest_match_at(
        &self,
        text: &str,
        start: usize,
    ) -> Result<Option<usize>, SearchError> {
        Ok(self.0.search(text, start, Goal::Existence)?.map(|span| span.end))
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
        self.0.find_at(text, start)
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
        Matches::new(&self.0, text)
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
        self.0.captures(text, start, Goal::Captures)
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
        self.0.captures(text, 0, Goal::WholeText)
    }

    /// Room for the groups of a match, for [`captures_read`](Self::captures_read).
    ///
    /// ```
    /// assert_eq!(ucd_regex::Regex::new("(a)(b)")?.capture_locations().len(), 3);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn capture_locations(&self) -> CaptureLocations {
        CaptureLocations::new(self.captures_len())
    }

    /// As [`captures`](Self::captures), but it puts the groups in `locations`, and gives the whole match.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"(\w+)=(\w+)")?;
    /// let mut locations = regex.capture_locations();
    /// assert!(regex.captures_read(&mut locations, "id=42")?.is_some());
    /// assert_eq!(locations.get(2), Some((3, 5)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn captures_read<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t str,
    ) -> Result<Option<Match<'t>>, SearchError> {
        self.captures_read_at(locations, text, 0)
    }

    /// As [`captures_read`](Self::captures_read), from byte `start`.
    ///
    /// # Errors
    /// If the search exceeds its budget.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"(\d)")?;
    /// let mut locations = regex.capture_locations();
    /// regex.captures_read_at(&mut locations, "1 2", 1)?;
    /// assert_eq!(locations.get(1), Some((2, 3)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn captures_read_at<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t str,
        start: usize,
    ) -> Result<Option<Match<'t>>, SearchError> {
        self.0.captures_read_at(locations, text, start)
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
        CaptureMatches::new(&self.0, text)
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
        Split::new(&self.0, text, usize::MAX)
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
        Split::new(&self.0, text, limit)
    }

    /// As [`split`](Self::split), with the match that follows each piece. Only the last piece has none.
    ///
    /// ```
    /// let mut sentences = Vec::new();
    /// for item in ucd_regex::Regex::new("[.?] ")?.split_with_delimiters("Why? So. End") {
    ///     let (piece, delimiter) = item?;
    ///     sentences.push((piece, delimiter.map(|it| it.as_str())));
    /// }
    /// assert_eq!(sentences, [("Why", Some("? ")), ("So", Some(". ")), ("End", None)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn split_with_delimiters<'r, 't>(&'r self, text: &'t str) -> SplitWithDelimiters<'r, 't> {
        SplitWithDelimiters::new(&self.0, text)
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
        mut replacement: impl Replacer,
    ) -> Result<Cow<'t, str>, SearchError> {
        if let Some(fixed) = replacement.no_expansion() {
            return self.0.replace_fixed(text, limit, &fixed);
        }
        self.0.replace_groups(text, limit, |groups, out| replacement.replace_append(&groups, out))
    }

    /// The pattern as it was given.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\x61+")?;
    /// assert_eq!(regex.as_str(), r"\x61+");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn as_str(&self) -> &str {
        &self.recipe().pattern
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

    /// How many groups take part in a match, with group 0, if the form of the pattern shows that
    /// number to be always the same.
    ///
    /// ```
    /// let len = |pattern| ucd_regex::Regex::new(pattern).unwrap().static_captures_len();
    /// assert_eq!((len("(a)(b)"), len("(a)|(b)"), len("(a)?")), (Some(3), Some(2), None));
    /// ```
    pub fn static_captures_len(&self) -> Option<usize> {
        self.0.static_captures_len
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

pattern_conversions!(Regex);

impl RegexBuilder {
    /// Compiles the pattern.
    ///
    /// # Errors
    /// As for [`Regex::new`].
    ///
    /// ```
    /// let mut builder = ucd_regex::RegexBuilder::new("a # (");
    /// assert!(builder.build().is_err());
    /// assert!(builder.ignore_whitespace(true).build()?.is_match("a")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn build(&self) -> Result<Regex, Error> {
        Compiled::new(self.clone()).map(Regex)
    }
}
