//! What a search finds: a match, and its groups.

use std::fmt;
use std::ops::{Index, Range};
use std::sync::Arc;

use ucd_engine::{CalloutState, Groups, Searcher};
use ucd_syntax::GroupNames;

use crate::Haystack;

/// A single match: a range of the searched text.
///
/// ```
/// let found = ucd_regex::Regex::new("λ+")?.find("αλλά")?.unwrap();
/// assert_eq!((found.range(), found.as_str()), (2..6, "λλ"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(PartialEq, Eq)]
pub struct Match<'t, H: ?Sized = str> {
    text: &'t H,
    start: usize,
    end: usize,
}

impl<H: ?Sized> Copy for Match<'_, H> {}

impl<H: ?Sized> Clone for Match<'_, H> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'t, H: Haystack + ?Sized> Match<'t, H> {
    #[inline]
    pub(crate) fn new(text: &'t H, Range { start, end }: Range<usize>) -> Self {
        Self { text, start, end }
    }

    /// Returns the whole text that was searched.
    #[inline]
    pub(crate) fn haystack(&self) -> &'t H {
        self.text
    }

    #[inline]
    fn part(&self) -> &'t H {
        &self.text[self.range()]
    }

    /// Returns the byte offset at which the match starts.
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

    /// Returns the byte offset at which the match ends, exclusive.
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

    /// Returns the byte range of the match in the searched text.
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

    /// Returns the length of the match in bytes.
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

    /// Returns whether the match is empty.
    ///
    /// ```
    /// assert!(ucd_regex::Regex::new("a*")?.find("b")?.unwrap().is_empty());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }
}

impl<'t> Match<'t> {
    /// Returns the matched text, exactly as it is in the haystack: it is never normalized.
    ///
    /// ```
    /// let found = ucd_regex::Regex::new("λ+")?.find("αλλά")?.unwrap();
    /// assert_eq!(found.as_str(), "λλ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn as_str(&self) -> &'t str {
        self.part()
    }
}

impl<'t> Match<'t, [u8]> {
    /// Returns the matched bytes.
    ///
    /// ```
    /// let found = ucd_regex::bytes::Regex::new(r"\d+")?.find(b"\xFF42")?.unwrap();
    /// assert_eq!(found.as_bytes(), b"42");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn as_bytes(&self) -> &'t [u8] {
        self.part()
    }
}

impl<H: Haystack + ?Sized> fmt::Debug for Match<'_, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self.part().as_text();
        f.debug_struct("Match").field("range", &self.range()).field("text", &text).finish()
    }
}

impl<'t> From<Match<'t>> for &'t str {
    fn from(found: Match<'t>) -> Self {
        found.as_str()
    }
}

impl<'t> From<Match<'t, [u8]>> for &'t [u8] {
    fn from(found: Match<'t, [u8]>) -> Self {
        found.as_bytes()
    }
}

impl<H: Haystack + ?Sized> From<Match<'_, H>> for Range<usize> {
    fn from(found: Match<'_, H>) -> Self {
        found.range()
    }
}

/// The capture groups of one match. Group 0 is the whole match.
///
/// Indexing by number or by name returns a group's text, and panics if that group did not capture.
///
/// ```
/// let regex = ucd_regex::Regex::new(r"(?<sign>-)?(?<digits>\d+)")?;
/// let groups = regex.captures("x = 42")?.unwrap();
/// assert_eq!((&groups[0], &groups["digits"]), ("42", "42"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Captures<'t, H: ?Sized = str> {
    whole: Match<'t, H>,
    groups: Groups,
    /// `None` if no group is named, which saves an atomic increment for each match.
    names: Option<Arc<GroupNames>>,
    mark: Option<Arc<str>>,
}

impl<H: ?Sized> Clone for Captures<'_, H> {
    fn clone(&self) -> Self {
        let Self { whole, groups, names, mark } = self;
        Self { whole: *whole, groups: groups.clone(), names: names.clone(), mark: mark.clone() }
    }
}

impl<'t, H: Haystack + ?Sized> Captures<'t, H> {
    #[inline]
    pub(crate) fn new(
        names: &Arc<GroupNames>,
        searcher: &Searcher<'_, '_>,
        whole: Match<'t, H>,
    ) -> Self {
        Self {
            whole,
            groups: searcher.groups(),
            names: Some(names).filter(|names| !names.is_empty()).cloned(),
            mark: searcher.mark().cloned(),
        }
    }

    /// The groups captured when a callout is reached. Inside a lookbehind, group 0 may be empty.
    pub(crate) fn so_far(state: &CalloutState<'t>, names: &Arc<GroupNames>) -> Self {
        Self {
            whole: Match::new(
                H::from_text(state.text),
                state.start.min(state.position)..state.position,
            ),
            groups: state.groups.clone(),
            names: Some(Arc::clone(names)),
            mark: state.mark.cloned(),
        }
    }

    /// Selects the groups of an embedded regex, which have these `numbers` here, and renumbers them from 1.
    pub(crate) fn of_part(
        &self,
        whole: Match<'t, H>,
        numbers: &[usize],
        names: &Arc<GroupNames>,
    ) -> Self {
        let (groups, names) = (self.groups.select(numbers), Some(Arc::clone(names)));
        Self { whole, groups, names, mark: self.mark.clone() }
    }

    /// Returns the name of the last `(*MARK:name)`, or other named verb, on the matching path.
    ///
    /// ```
    /// let token = ucd_regex::Regex::new(r"\d+(*:number)|\w+(*:word)")?;
    /// assert_eq!(token.captures("abc")?.unwrap().mark(), Some("word"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn mark(&self) -> Option<&str> {
        self.mark.as_deref()
    }

    /// Returns the whole match, which is group 0.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(-)?(?<digits>\d+)")?.captures("x = 42")?.unwrap();
    /// assert_eq!(groups.get_match().range(), 4..6);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn get_match(&self) -> Match<'t, H> {
        self.whole
    }

    /// Returns what group `number` captured last, or `None` if it does not exist or took no part in the
    /// match.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(-)?(?<digits>\d+)")?.captures("x = 42")?.unwrap();
    /// assert_eq!((groups.get(1), groups.get(3)), (None, None));
    /// assert_eq!(groups.get(2).unwrap().as_str(), "42");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn get(&self, number: usize) -> Option<Match<'t, H>> {
        match number.checked_sub(1) {
            None => Some(self.whole),
            Some(index) => Some(Match::new(self.whole.text, self.groups.get(index)?)),
        }
    }

    /// Returns the group called `name`. If several share the name, this is the first that took part in the
    /// match.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(-)?(?<digits>\d+)")?.captures("x = 42")?.unwrap();
    /// assert_eq!(groups.name("digits").unwrap().start(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn name(&self, name: &str) -> Option<Match<'t, H>> {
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

    /// Iterates over the groups, from group 0. A group that took no part in the match is `None`.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(-)?(?<digits>\d+)")?.captures("x = 42")?.unwrap();
    /// assert!(groups.iter().map(|group| group.is_some()).eq([true, false, true]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Match<'t, H>>> + Clone {
        (0..self.len()).map(|number| self.get(number))
    }

    /// Returns the number of groups in the pattern, including group 0.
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
    /// As in the `regex` crate, a group that is missing or did not capture expands to nothing, and a name
    /// without braces takes all the ASCII letters, digits and underscores that follow.
    ///
    /// ```
    /// let groups = ucd_regex::Regex::new(r"(?<price>\d+)")?.captures("12")?.unwrap();
    /// let mut out = String::new();
    /// groups.expand("$$$price or ${1}0", &mut out);
    /// assert_eq!(out, "$12 or 120");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn expand(&self, template: &H, out: &mut H::Owned) {
        template.interpolate(
            |number| Some(self.get(number)?.part()),
            |name| self.number(name),
            out,
        );
    }

    /// Returns the text of the whole match, and an array with the text of each group that took part in it.
    ///
    /// ```
    /// let regex = ucd_regex::Regex::new(r#"(\w+)=(?:"(.*?)"|(\d+))"#)?;
    /// let (whole, [key, value]) = regex.captures("id=42;")?.unwrap().extract();
    /// assert_eq!((whole, key, value), ("id=42", "id", "42"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Panics
    /// If the number of groups that took part is not `N`. That cannot happen if
    /// [`static_captures_len`](crate::Regex::static_captures_len) is `Some(N + 1)`.
    #[track_caller]
    pub fn extract<const N: usize>(&self) -> (&'t H, [&'t H; N]) {
        let (mut parts, mut count) = ([self.whole.part(); N], 0);
        for group in self.iter().skip(1).flatten() {
            if let Some(part) = parts.get_mut(count) {
                *part = group.part();
            }
            count += 1;
        }
        assert!(count == N, "{count} groups took part in this match, not {N}; use `get`");
        (self.whole.part(), parts)
    }
}

impl<H: Haystack + ?Sized> Index<usize> for Captures<'_, H> {
    type Output = H;

    fn index(&self, number: usize) -> &H {
        self.get(number)
            .unwrap_or_else(|| panic!("group {number} did not capture; use `get`"))
            .part()
    }
}

impl<H: Haystack + ?Sized> Index<&str> for Captures<'_, H> {
    type Output = H;

    fn index(&self, name: &str) -> &H {
        self.name(name)
            .unwrap_or_else(|| panic!("group `{name}` did not capture; use `name`"))
            .part()
    }
}

impl<H: Haystack + ?Sized> fmt::Debug for Captures<'_, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
