//! Finds which of many patterns matches first from a position.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use ucd_engine::{Engine, EngineScan, EngineScanner, First};

use crate::compiled::Compiled;
use crate::{Captures, Haystack, Match, Regex, SearchError};

#[derive(Debug)]
struct Member(Arc<Compiled>);

impl AsRef<Engine> for Member {
    #[inline]
    fn as_ref(&self) -> &Engine {
        &self.0.engine
    }
}

/// A list of patterns that finds which matches first from a position, as a lexer or a highlighter asks.
///
/// The leftmost match wins, and of several the one whose pattern is earliest in the list. This is what
/// Oniguruma's `OnigRegSet` does. Each pattern has its own syntax and options, and a regex that is in many
/// scanners is compiled and stored once.
///
/// ```
/// use ucd_regex::{Regex, Scanner};
///
/// let rules = [Regex::new(r"let\b")?, Regex::new(r"\p{L}\w*")?, Regex::new(r"(\d+)(px)?")?];
/// let scanner = Scanner::new(rules);
///
/// let (mut scan, mut position, mut tokens) = (scanner.scan("let letter = 12px"), 0, Vec::new());
/// while let Some((rule, groups)) = scan.find_at(position)? {
///     tokens.push((rule, groups.get_match().as_str()));
///     position = groups.get_match().end();
/// }
/// assert_eq!(tokens, [(0, "let"), (1, "letter"), (2, "12px")]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A text costs about one pass, however many tokens it has. The exception is a pattern with a callout or a
/// verb such as `(*SKIP)`, which is searched for again from each position that is asked for.
pub struct Scanner<H: ?Sized = str> {
    members: Arc<EngineScanner<Member>>,
    text: PhantomData<fn(&H)>,
}

impl<H: Haystack + ?Sized> Scanner<H> {
    /// Makes a scanner of [`Regex`]es, or one of [`bytes::Regex`](crate::bytes::Regex)es for byte strings.
    ///
    /// ```
    /// use ucd_regex::bytes::{Regex, Scanner};
    ///
    /// let scanner = Scanner::new([Regex::new("b")?, Regex::new("a")?]);
    /// assert_eq!(scanner.scan(b"\xFFab").find_at(0)?.unwrap().0, 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new<R>(regexes: impl IntoIterator<Item = R>) -> Self
    where
        Self: FromIterator<R>,
    {
        regexes.into_iter().collect()
    }

    pub(crate) fn of_compiled(regexes: impl Iterator<Item = Arc<Compiled>>) -> Self {
        let members = regexes.map(Member);
        Self { members: Arc::new(EngineScanner::new(members.collect())), text: PhantomData }
    }

    /// Returns the patterns, in order.
    ///
    /// ```
    /// let scanner = ucd_regex::Scanner::new([ucd_regex::Regex::new("a+")?]);
    /// assert!(scanner.patterns().eq(["a+"]));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn patterns(&self) -> impl ExactSizeIterator<Item = &str> {
        self.members.engines().map(|member| &*member.0.recipe.pattern)
    }

    /// Prepares to search `text`. This costs next to nothing, but keep the result for as long as you
    /// search that text, since it remembers where costly patterns cannot match.
    ///
    /// ```
    /// let scanner = ucd_regex::Scanner::new([ucd_regex::Regex::new(r"\d")?]);
    /// let mut scan = scanner.scan("1 a");
    /// assert!(scan.find_at(0)?.is_some() && scan.find_at(1)?.is_none());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn scan<'s, 't>(&'s self, text: &'t H) -> Scan<'s, 't, H> {
        Scan { scan: self.members.scan(text.as_text()), text }
    }
}

impl FromIterator<Regex> for Scanner {
    fn from_iter<I: IntoIterator<Item = Regex>>(regexes: I) -> Self {
        Self::of_compiled(regexes.into_iter().map(|regex| regex.0))
    }
}

impl<H: ?Sized> Clone for Scanner<H> {
    fn clone(&self) -> Self {
        Self { members: Arc::clone(&self.members), text: PhantomData }
    }
}

impl<H: Haystack + ?Sized> fmt::Debug for Scanner<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Scanner").field(&Vec::from_iter(self.patterns())).finish()
    }
}

/// Where `\G` matches in [`Scan::find_at_with`].
///
/// ```
/// assert_eq!(ucd_regex::SearchAnchor::default(), ucd_regex::SearchAnchor::AtStart);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SearchAnchor {
    /// At the position where the search starts.
    #[default]
    AtStart,
    /// Nowhere. A TextMate grammar needs this once it has moved on from the `begin` of a rule.
    Nowhere,
}

/// The searches of a [`Scanner`] in one text, from [`Scanner::scan`].
///
/// Each pattern has one step budget for all of them, as in [`Regex::find_iter`].
#[derive(Debug)]
pub struct Scan<'s, 't, H: ?Sized = str> {
    scan: EngineScan<'s, 't, Member>,
    text: &'t H,
}

impl<'t, H: Haystack + ?Sized> Scan<'_, 't, H> {
    /// Returns the first match at or after the byte `start`: the index of its pattern, and its groups.
    ///
    /// As in [`Regex::find_at`], lookbehind sees the text before `start`, and `\G` matches at it. Positions
    /// may be asked for in any order. A match may be empty, so a loop must see to it that it moves on. A
    /// match with `\K` ranks by where it began to read.
    ///
    /// ```
    /// use ucd_regex::{Regex, Scanner};
    ///
    /// let scanner = Scanner::new([Regex::new(r"(?<=\$)(\w+)")?, Regex::new(r"\w+")?]);
    /// let (rule, groups) = scanner.scan("$x").find_at(1)?.unwrap();
    /// assert_eq!((rule, &groups[1]), (0, "x"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn find_at(
        &mut self,
        start: usize,
    ) -> Result<Option<(usize, Captures<'t, H>)>, SearchError> {
        self.find_at_with(start, SearchAnchor::AtStart)
    }

    /// Works like [`find_at`](Self::find_at), but lets the caller say where `\G` matches.
    ///
    /// ```
    /// use ucd_regex::{Regex, Scanner, SearchAnchor};
    ///
    /// let scanner = Scanner::new([Regex::new(r"\Ga")?, Regex::new("a")?]);
    /// let mut scan = scanner.scan("a");
    /// assert_eq!(scan.find_at_with(0, SearchAnchor::AtStart)?.unwrap().0, 0);
    /// assert_eq!(scan.find_at_with(0, SearchAnchor::Nowhere)?.unwrap().0, 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn find_at_with(
        &mut self,
        start: usize,
        anchor: SearchAnchor,
    ) -> Result<Option<(usize, Captures<'t, H>)>, SearchError> {
        let origin = (anchor == SearchAnchor::AtStart).then_some(start);
        Ok(self.scan.first(start, origin)?.map(|First { index, engine, span, searcher }| {
            (index, Captures::new(&engine.0.names, searcher, Match::new(self.text, span)))
        }))
    }
}
