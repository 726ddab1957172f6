//! What a search finds: a match, and its groups.

use std::fmt;
use std::ops::{Index, Range};
use std::sync::Arc;

use regex_automata::util::interpolate;

use crate::Regex;
use ucd_engine::{CalloutState, Groups, Searcher};
use ucd_syntax::GroupNames;

/// A part of the searched text.
///
/// ```
/// let found = ucd_regex::Regex::new("λ+")?.find("αλλά")?.unwrap();
/// assert_eq!((found.range(), found.as_str()), (2..6, "λλ"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Match<'t> {
    text: &'t str,
    start: usize,
    end: usize,
}

impl<'t> Match<'t> {
    #[inline]
    pub(crate) fn new(text: &'t str, Range { start, end }: Range<usize>) -> Self {
        Self { text, start, end }
    }

    /// The offset of its first byte.
    ///
    /// ```
    /// let found = ucd_regex::Regex::new("λ+")?.find("αλλά")?.unwrap();
    /// assert_eq!(found.start(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The offset after its last byte.
    ///
    /// ```
    /// let found = ucd_regex::Regex::new("λ+")?.find("αλλά")?.unwrap();
    /// assert_eq!(found.end(), 6);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn end(&self) -> usize {
        self.end
    }

    /// Its bytes in the searched text.
    ///
    /// ```
    /// let found = ucd_regex::Regex::new("λ+")?.find("αλλά")?.unwrap();
    /// assert_eq!(found.range(), 2..6);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Its length in bytes.
    ///
    /// ```
    /// let found = ucd_regex::Regex::new("λ+")?.find("αλλά")?.unwrap();
    /// assert_eq!(found.len(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// Whether it has no bytes.
    ///
    /// ```
    /// assert!(ucd_regex::Regex::new("a*")?.find("b")?.unwrap().is_empty());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// Its text, as stored.
    ///
    /// ```
    /// let found = ucd_regex::Regex::new("λ+")?.find("αλλά")?.unwrap();
    /// assert_eq!(found.as_str(), "λλ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn as_str(&self) -> &'t str {
        &self.text[self.range()]
    }
}

impl fmt::Debug for Match<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Match").field("range", &self.range()).field("text", &self.as_str()).finish()
    }
}

impl<'t> From<Match<'t>> for &'t str {
    fn from(found: Match<'t>) -> Self {
        found.as_str()
    }
}

impl From<Match<'_>> for Range<usize> {
    fn from(found: Match<'_>) -> Self {
        found.range()
    }
}

/// The groups of one match. Group 0 is the whole match.
///
/// Indexing by number or by name gives a group's text, and panics if that group did not capture.
///
/// ```
/// let regex = ucd_regex::Regex::new(r"(?<sign>-)?(?<digits>\d+)")?;
/// let groups = regex.captures("x = 42")?.unwrap();
/// assert_eq!((&groups[0], &groups["digits"]), ("42", "42"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Captures<'t> {
    whole: Match<'t>,
    groups: Groups,
    /// `None` if no group has one, which saves counting a reference for each match.
    names: Option<Arc<GroupNames>>,
    mark: Option<Arc<str>>,
}

impl<'t> Captures<'t> {
    #[inline]
    pub(crate) fn new(regex: &Regex, searcher: &Searcher<'_, 't>, span: Range<usize>) -> Self {
        Self {
            whole: Match::new(searcher.text(), span),
            groups: searcher.groups(),
            names: Some(regex.names()).filter(|names| !names.is_empty()).cloned(),
            mark: searcher.mark().cloned(),
        }
    }

    /// What has been captured when a callout is made. In a lookbehind, group 0 may be empty.
    pub(crate) fn so_far(state: &CalloutState<'t>, names: &Arc<GroupNames>) -> Self {
        Self {
            whole: Match::new(state.text, state.start.min(state.position)..state.position),
            groups: state.groups.clone(),
            names: Some(Arc::clone(names)),
            mark: state.mark.cloned(),
        }
    }

    /// The name that the last `(*MARK:name)`, or other verb with a name, gave to the path of the match.
    ///
    /// ```
    /// let token = ucd_regex::Regex::new(r"\d+(*:number)|\w+(*:word)")?;
    /// assert_eq!(token.captures("abc")?.unwrap().mark(), Some("word"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn mark(&self) -> Option<&str> {
        self.mark.as_deref()
    }

    /// The whole match.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(-)?(?<digits>\d+)")?.captures("x = 42")?.unwrap();
    /// assert_eq!(groups.get_match().range(), 4..6);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn get_match(&self) -> Match<'t> {
        self.whole
    }

    /// What a group captured last, if it exists and took part in the match.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(-)?(?<digits>\d+)")?.captures("x = 42")?.unwrap();
    /// assert_eq!((groups.get(1), groups.get(3)), (None, None));
    /// assert_eq!(groups.get(2).unwrap().as_str(), "42");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn get(&self, number: usize) -> Option<Match<'t>> {
        match number.checked_sub(1) {
            None => Some(self.whole),
            Some(index) => Some(Match::new(self.whole.text, self.groups.get(index)?)),
        }
    }

    /// As [`get`](Self::get), for the first group of this name that took part in the match.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(-)?(?<digits>\d+)")?.captures("x = 42")?.unwrap();
    /// assert_eq!(groups.name("digits").unwrap().start(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn name(&self, name: &str) -> Option<Match<'t>> {
        self.get(self.number(name)?)
    }

    fn number(&self, name: &str) -> Option<usize> {
        self.names
            .as_ref()?
            .numbers(name)?
            .iter()
            .copied()
            .find(|&number| self.get(number).is_some())
    }

    /// Every group, from group 0.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(-)?(?<digits>\d+)")?.captures("x = 42")?.unwrap();
    /// assert!(groups.iter().map(|group| group.is_some()).eq([true, false, true]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Match<'t>>> + Clone {
        (0..self.len()).map(|number| self.get(number))
    }

    /// The number of groups in the pattern, with group 0.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(-)?(?<digits>\d+)")?.captures("x = 42")?.unwrap();
    /// assert_eq!(groups.len(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[expect(clippy::len_without_is_empty, reason = "there is always group 0")]
    #[inline]
    pub fn len(&self) -> usize {
        self.groups.iter().len() + 1
    }

    /// Appends `template` to `out`, with each `$1`, `$name` or `${name}` replaced by that group's
    /// text and each `$$` by `$`.
    ///
    /// As in the `regex` crate, a group that is missing or did not capture gives nothing, and a name
    /// without braces takes all the ASCII letters, digits and underscores that follow.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(?<price>\d+)")?.captures("12")?.unwrap();
    /// let mut out = String::new();
    /// groups.expand("$$$price or ${1}0", &mut out);
    /// assert_eq!(out, "$12 or 120");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn expand(&self, template: &str, out: &mut String) {
        let append =
            |number, out: &mut String| out.extend(self.get(number).map(|group| group.as_str()));
        interpolate::string(template, append, |name| self.number(name), out);
    }
}

impl Index<usize> for Captures<'_> {
    type Output = str;

    fn index(&self, number: usize) -> &str {
        self.get(number)
            .unwrap_or_else(|| panic!("group {number} did not capture; use `get`"))
            .as_str()
    }
}

impl Index<&str> for Captures<'_> {
    type Output = str;

    fn index(&self, name: &str) -> &str {
        self.name(name)
            .unwrap_or_else(|| panic!("group `{name}` did not capture; use `name`"))
            .as_str()
    }
}

impl fmt::Debug for Captures<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
