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

/// A compiled regular expression. It is cheap to clone, and threads can share it.
///
/// All offsets are in bytes.
///
/// Every search returns a [`SearchError`] if it exceeds the [step limit](RegexBuilder::step_limit) or the
/// [memory limit](RegexBuilder::memory_limit), or if a [callout](RegexBuilder::callout) stops it. That cannot
/// happen to a [linear](Self::is_linear) pattern, and [`LinearRegex`](crate::LinearRegex) searches with one
/// without the `Result`.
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
    /// Compiles a pattern with the default options: a character is a grapheme cluster, and `\b` follows UAX
    /// #29. Use [`RegexBuilder`] to change them.
    ///
    /// ```
    /// # use ucd_regex::Regex;
    /// assert!(Regex::new(r"\p{RGI_Emoji}+").is_ok());
    /// assert_eq!(Regex::new("a(b").unwrap_err().span(), 1..2);
    /// ```
    ///
    /// # Errors
    /// If the pattern does not parse, refers to a missing group, uses a construct that is not
    /// supported, or exceeds a limit.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Compiled::new(RegexBuilder::new(pattern)).map(Self)
    }

    /// The builder that this regex was compiled from.
    pub(crate) fn recipe(&self) -> &RegexBuilder {
        &self.0.recipe
    }

    /// Returns whether the pattern matches anywhere in `text`.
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

    /// Returns whether there is a match at or after byte `start`. See [`find_at`](Self::find_at) for how that
    /// differs from slicing `text`.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\bchew")?;
    /// assert!(!regex.is_match_at("eschew", 2)? && regex.is_match(&"eschew"[2..])?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn is_match_at(&self, text: &str, start: usize) -> Result<bool, SearchError> {
        Ok(self.0.search(text, start, Goal::Existence)?.is_some())
    }

    /// Returns whether the pattern can match all of `text`, even if [`find`](Self::find) prefers a shorter
    /// match.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("a|ab")?;
    /// assert!(regex.is_full_match("ab")? && !regex.is_full_match("abc")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn is_full_match(&self, text: &str) -> Result<bool, SearchError> {
        Ok(self.0.search(text, 0, Goal::WholeText)?.is_some())
    }

    /// Returns the end of a match, stopping as soon as one is known.
    ///
    /// The offset is never past the end of the match that [`find`](Self::find) returns. As in the `regex`
    /// crate, it need not be the smallest possible.
    ///
    /// ```
    /// assert_eq!(ucd_regex::Regex::new("a+")?.shortest_match("baaa")?, Some(2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn shortest_match(&self, text: &str) -> Result<Option<usize>, SearchError> {
        self.shortest_match_at(text, 0)
    }

    /// Returns the end of a match at or after byte `start`, like [`shortest_match`](Self::shortest_match).
    ///
    /// ```
    /// assert_eq!(ucd_regex::Regex::new("a+")?.shortest_match_at("baaa", 2)?, Some(3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn shortest_match_at(
        &self,
        text: &str,
        start: usize,
    ) -> Result<Option<usize>, SearchError> {
        self.0.earliest_end(text, start)
    }

    /// Returns the leftmost-first match: of the matches that start earliest, the one that Perl would choose.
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

    /// Returns the leftmost match at or after byte `start`.
    ///
    /// Unlike with a slice of `text`, anchors and lookbehind still see what precedes `start`. `\G` matches
    /// there.
    ///
    /// A `start` inside a character moves to the end of that character. A `start` past the end of `text`
    /// finds nothing.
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

    /// Iterates over the non-overlapping matches, from left to right.
    ///
    /// An empty match right after the previous match is skipped. The iterator ends after an error.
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

    /// Returns the capture groups of the leftmost match.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"(?<key>\w+)=(\w+)")?;
    /// let groups = regex.captures("größe=42")?.unwrap();
    /// assert_eq!((&groups["key"], &groups[2]), ("größe", "42"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn captures<'t>(&self, text: &'t str) -> Result<Option<Captures<'t>>, SearchError> {
        self.captures_at(text, 0)
    }

    /// Returns the capture groups of the leftmost match at or after byte `start`. See
    /// [`find_at`](Self::find_at).
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\G(\d)")?;
    /// assert_eq!(&regex.captures_at("1 2", 2)?.unwrap()[1], "2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn captures_at<'t>(
        &self,
        text: &'t str,
        start: usize,
    ) -> Result<Option<Captures<'t>>, SearchError> {
        self.0.captures(text, start, Goal::Captures)
    }

    /// Returns the capture groups of a match of all of `text`. See [`is_full_match`](Self::is_full_match).
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("(a+?)(b*)")?;
    /// assert_eq!(&regex.full_captures("aab")?.unwrap()[1], "aa");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn full_captures<'t>(&self, text: &'t str) -> Result<Option<Captures<'t>>, SearchError> {
        self.0.captures(text, 0, Goal::WholeText)
    }

    /// Creates a reusable buffer for [`captures_read`](Self::captures_read).
    ///
    /// ```
    /// assert_eq!(ucd_regex::Regex::new("(a)(b)")?.capture_locations().len(), 3);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn capture_locations(&self) -> CaptureLocations {
        CaptureLocations::new(self.captures_len())
    }

    /// Returns the leftmost match, and writes the offsets of its capture groups to `locations`.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"(\w+)=(\w+)")?;
    /// let mut locations = regex.capture_locations();
    /// assert!(regex.captures_read(&mut locations, "id=42")?.is_some());
    /// assert_eq!(locations.get(2), Some((3, 5)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn captures_read<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t str,
    ) -> Result<Option<Match<'t>>, SearchError> {
        self.captures_read_at(locations, text, 0)
    }

    /// Returns the leftmost match at or after byte `start`, and writes its capture groups to `locations`.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"(\d)")?;
    /// let mut locations = regex.capture_locations();
    /// regex.captures_read_at(&mut locations, "1 2", 1)?;
    /// assert_eq!(locations.get(1), Some((2, 3)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn captures_read_at<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t str,
        start: usize,
    ) -> Result<Option<Match<'t>>, SearchError> {
        self.0.captures_read_at(locations, text, start)
    }

    /// Iterates over the capture groups of each match that [`find_iter`](Self::find_iter) finds.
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

    /// Iterates over the pieces of `text` that the matches separate. The iterator ends after an error.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\R")?;
    /// let lines: Result<Vec<_>, _> = regex.split("a\r\nb\u{2028}").collect();
    /// assert_eq!(lines?, ["a", "b", ""]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn split<'r, 't>(&'r self, text: &'t str) -> Split<'r, 't> {
        Split::new(&self.0, text, usize::MAX)
    }

    /// Splits `text` at the matches into at most `limit` pieces. The last piece is the rest of the text.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(",")?;
    /// let fields: Result<Vec<_>, _> = regex.splitn("a,b,c", 2).collect();
    /// assert_eq!(fields?, ["a", "b,c"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn splitn<'r, 't>(&'r self, text: &'t str, limit: usize) -> Split<'r, 't> {
        Split::new(&self.0, text, limit)
    }

    /// Splits `text` at the matches, and pairs each piece with the match after it. The last piece has `None`.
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
    #[inline]
    pub fn split_with_delimiters<'r, 't>(&'r self, text: &'t str) -> SplitWithDelimiters<'r, 't> {
        SplitWithDelimiters::new(&self.0, text)
    }

    /// Replaces the first match. The replacement is a template such as `"$1"`, or any other [`Replacer`].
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

    /// Replaces every match. If there is none, the result borrows `text`.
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

    /// Returns the pattern as it was given.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r"\x61+")?;
    /// assert_eq!(regex.as_str(), r"\x61+");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn as_str(&self) -> &str {
        &self.recipe().pattern
    }

    /// Returns the number of capture groups, including group 0, the whole match.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("(a)(?:b)(c)?")?;
    /// assert_eq!(regex.captures_len(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn captures_len(&self) -> usize {
        self.0.names.iter().len()
    }

    /// Returns how many groups take part in a match, including group 0, if the pattern's structure makes that
    /// number the same for every match.
    ///
    /// ```
    /// let len = |pattern| ucd_regex::Regex::new(pattern).unwrap().static_captures_len();
    /// assert_eq!((len("(a)(b)"), len("(a)|(b)"), len("(a)?")), (Some(3), Some(2), None));
    /// ```
    pub fn static_captures_len(&self) -> Option<usize> {
        self.0.static_captures_len
    }

    /// Iterates over the names of the capture groups, from group 0. An unnamed group has `None`.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new("(a)(?<last>b)")?;
    /// assert!(regex.capture_names().eq([None, None, Some("last")]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn capture_names(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        self.0.names.iter()
    }

    /// Returns whether the first match is found in time linear in the text, so that no search can fail.
    ///
    /// A pattern is linear unless it has a backreference, lookaround, conditional, subroutine call, script
    /// run, atomic group, possessive quantifier, backtracking control verb, callout, absent function or
    /// balancing group. Nor is it linear with `(*NOTEMPTY_ATSTART)`, with both `(*NOTEMPTY)` and `\K`, or
    /// with a line anchor under `(*CRLF)`.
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

    /// Returns which matchers run this pattern, and what keeps it from being linear.
    ///
    /// ```
    /// assert!(ucd_regex::Regex::new(r"\w+@example")?.explain().to_string().contains("DFA"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    #[inline]
    pub fn explain(&self) -> crate::Explanation {
        self.0.explain()
    }

    /// Returns a warning for each place in the pattern that other engines interpret differently.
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
    /// ```
    /// let mut builder = ucd_regex::RegexBuilder::new("a # (");
    /// assert!(builder.build().is_err());
    /// assert!(builder.ignore_whitespace(true).build()?.is_match("a")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the pattern is invalid or exceeds a limit, or its syntax lacks an option or a flag that is set.
    pub fn build(&self) -> Result<Regex, Error> {
        Compiled::new(self.clone()).map(Regex)
    }
}
