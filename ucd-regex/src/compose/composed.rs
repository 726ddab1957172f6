//! A composed pattern once it is built, and its searches.

use std::borrow::Cow;
use std::fmt;
use std::iter::FusedIterator;
use std::ops::Deref;
use std::sync::Arc;

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::lower;
use ucd_syntax::tree::Tree;

use super::callouts::{self, Handler};
use super::node::PartNode;
use super::source::Source;
use super::write::{self, Written};
use super::{BuildError, CaptureList, Limits, Pattern};
use crate::compiled::Compiled;
use crate::export::{Translation, Translator};
use crate::linear::certain;
use crate::{Captures, ErrorKind, LinearRegex, Match, Regex, RegexBuilder, SearchError};

/// A match of a [`Composed`] regex: the whole [`Match`], and the values of the captures `C`.
pub type Found<'t, C> = (Match<'t>, <C as CaptureList>::Values<'t>);

/// A regex built by [`Part::build`](super::Part::build), whose captures have the [types](CaptureList) `C`.
///
/// A `Composed` is cheap to clone, threads can share it, and it can itself be a part.
///
/// The type dereferences to a [`Regex`], or after [`into_linear`](Self::into_linear) to a [`LinearRegex`], and
/// shadows their `captures` methods with ones that return a [`Found`]. Searches fail in the same cases as for
/// a [`Regex`].
///
/// ```
/// use ucd_regex::compose::{Class, Part};
///
/// let number = Class::DIGIT.one_or_more().capture().map(|digits| digits.len());
/// let issue = ('#', number).build()?;
/// assert!(issue.is_match("see #120")?);
/// assert_eq!(issue.captures("see #120")?.unwrap().1, 3);
/// assert_eq!(issue.to_string(), r"#(\d+)");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Printing
///
/// `Display` writes the pattern in the native syntax, which [`Regex::new`] compiles to the same matches and
/// groups. A [`filter_map`](super::Part::filter_map), a callout hook and an embedded regex with no exact
/// [translation](crate::export) to the native syntax cannot be written as text. Each displays as a callout
/// with code, for which `Regex::new` returns an error.
pub struct Composed<C = (), R = Regex> {
    regex: R,
    sources: Arc<[Source]>,
    pub(super) pattern: Pattern<C>,
    limits: Limits,
}

impl<C: CaptureList> Composed<C> {
    pub(super) fn new(pattern: Pattern<C>, limits: Limits) -> Result<Self, BuildError> {
        super::captures::count::<C>();
        let budget = &mut SizeBudget::new(limits.0.size);
        let (mut written, mut tree) = read(&pattern.node, limits, budget)?;
        // Any warning is about generated text, or was already given when an embedded regex was compiled.
        tree.warnings.clear();
        let hook = callouts::hook(std::mem::take(&mut written.handlers));
        let recipe = RegexBuilder { limits: limits.0, hook, ..RegexBuilder::new(&written.text) };
        let regex =
            Regex(Compiled::from_tree(recipe, tree, budget).map_err(|it| written.blame(&it))?);
        Ok(Self { regex, sources: written.sources.into(), pattern, limits })
    }

    /// Returns the underlying regex, whose groups go by number and by name.
    ///
    /// ```
    /// use ucd_regex::compose::{Class, Part, Reference};
    ///
    /// let digit = Class::DIGIT.capture_as(&Reference::named("digit")).build()?;
    /// assert_eq!(&digit.as_regex().captures("no. 7")?.unwrap()["digit"], "7");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn as_regex(&self) -> &Regex {
        &self.regex
    }

    /// Converts this into a regex whose searches cannot fail, and so return no `Result`.
    ///
    /// ```
    /// use ucd_regex::compose::{Class, Part};
    ///
    /// let tag = ('#', Class::WORD.one_or_more().capture()).build()?.into_linear()?;
    /// assert!(tag.captures_iter("#a #b").map(|(_, name)| name).eq(["a", "b"]));
    /// assert_eq!("a".atomic().build()?.into_linear().unwrap_err().part(), "(?>a)");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the pattern is not [linear](Regex::is_linear).
    pub fn into_linear(self) -> Result<Composed<C, LinearRegex>, BuildError> {
        let Self { regex, sources, pattern, limits } = self;
        match LinearRegex::try_from(regex) {
            Ok(regex) => Ok(Composed { regex, sources, pattern, limits }),
            Err(error) => {
                let message = "this part needs backtracking, so the pattern is not linear; remove the part, or do not call `into_linear`";
                let written = write::pattern(&pattern.node, limits)?;
                Err(BuildError::new(error.kind(), written.part_at(error.span()), message))
            }
        }
    }

    /// Returns the leftmost match and its values.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// let (whole, digit) = ('#', Class::DIGIT.capture()).build()?.captures("no. #7")?.unwrap();
    /// assert_eq!((whole.range(), digit), (4..6, "7"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn captures<'t>(&self, text: &'t str) -> Result<Option<Found<'t, C>>, SearchError> {
        self.captures_at(text, 0)
    }

    /// Returns the leftmost match at or after byte `start`, and its values. See [`Regex::find_at`].
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::DIGIT.capture().build()?.captures_at("1 2", 1)?.unwrap().1, "2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn captures_at<'t>(
        &self,
        text: &'t str,
        start: usize,
    ) -> Result<Option<Found<'t, C>>, SearchError> {
        Ok(self.regex.captures_at(text, start)?.map(|groups| self.found(&groups)))
    }

    /// Returns a match of all of `text`, and its values.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// let word = (Class::WORD.one_or_more().lazy().capture(), 's'.optional()).build()?;
    /// assert_eq!(word.full_captures("cats")?.unwrap().1, "cat");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn full_captures<'t>(&self, text: &'t str) -> Result<Option<Found<'t, C>>, SearchError> {
        Ok(self.regex.full_captures(text)?.map(|groups| self.found(&groups)))
    }

    /// Iterates over the non-overlapping matches and their values. The iterator ends after an error.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// let number = Class::DIGIT.one_or_more().capture().filter_map(|text| text.parse::<u32>().ok());
    /// let mut sum = 0;
    /// for found in number.build()?.captures_iter("1, 20, 300") {
    ///     sum += found?.1;
    /// }
    /// assert_eq!(sum, 321);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn captures_iter<'t>(
        &self,
        text: &'t str,
    ) -> impl FusedIterator<Item = Result<Found<'t, C>, SearchError>> {
        self.regex.captures_iter(text).map(|groups| Ok(self.found(&groups?)))
    }

    /// Replaces every match with what `replacement` returns for it. If there is none, the result borrows
    /// `text`.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// let inches = Class::DIGIT.one_or_more().capture().filter_map(|text| text.parse::<f64>().ok());
    /// let length = (inches, " in").build()?;
    /// assert_eq!(length.replace_all_with("2 in", |(_, inches)| format!("{} cm", inches * 2.54))?, "5.08 cm");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn replace_all_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        mut replacement: impl FnMut(Found<'t, C>) -> T,
    ) -> Result<Cow<'t, str>, SearchError> {
        self.regex.0.replace_with(text, 0, |groups| replacement(self.found(&groups)))
    }
}

/// The searches of a linear pattern, which return no `Result`.
impl<C: CaptureList> Composed<C, LinearRegex> {
    /// Returns the leftmost match and its values.
    pub fn captures<'t>(&self, text: &'t str) -> Option<Found<'t, C>> {
        self.captures_at(text, 0)
    }

    /// Returns the leftmost match at or after byte `start`, and its values. See [`Regex::find_at`].
    pub fn captures_at<'t>(&self, text: &'t str, start: usize) -> Option<Found<'t, C>> {
        self.regex.captures_at(text, start).map(|groups| self.found(&groups))
    }

    /// Returns a match of all of `text`, and its values.
    pub fn full_captures<'t>(&self, text: &'t str) -> Option<Found<'t, C>> {
        self.regex.full_captures(text).map(|groups| self.found(&groups))
    }

    /// Iterates over the non-overlapping matches and their values.
    pub fn captures_iter<'t>(&self, text: &'t str) -> impl FusedIterator<Item = Found<'t, C>> {
        self.regex.captures_iter(text).map(|groups| self.found(&groups))
    }

    /// Replaces every match with what `replacement` returns for it. If there is none, the result borrows
    /// `text`.
    pub fn replace_all_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        mut replacement: impl FnMut(Found<'t, C>) -> T,
    ) -> Cow<'t, str> {
        let replacement = |groups| replacement(self.found(&groups));
        certain(self.as_regex().0.replace_with(text, 0, replacement))
    }
}

impl<C: CaptureList, R> Composed<C, R> {
    /// Translates the pattern for another engine.
    ///
    /// That engine captures only text, so [`map`](super::Part::map) is lost. To find a capture among its
    /// groups, [name](super::Reference::named) the capture. The spans of warnings refer to the displayed
    /// pattern.
    ///
    /// ```
    /// use ucd_regex::Level;
    /// use ucd_regex::compose::{Class, Part};
    /// use ucd_regex::export::{Dialect, Translator};
    ///
    /// let pattern = (Class::range('a', 'z').one_or_more().possessive(), '.').level(Level::Scalar);
    /// let js = pattern.build()?.translate(&Translator::new(Dialect::Js))?;
    /// assert_eq!(js.pattern(), r"(?=([a-z]+))\1\.");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the pattern has a [`filter_map`](super::Part::filter_map), or if [`Translator::translate`] fails.
    /// That needs `level(Level::Scalar)` and, with word boundaries, `default_word_boundaries(false)`.
    pub fn translate(&self, translator: &Translator) -> Result<Translation, BuildError> {
        let budget = &mut SizeBudget::new(self.limits.0.size);
        let (written, tree) = read(&self.pattern.node, self.limits, budget)?;
        let part_with_transform = written.handlers.iter().find_map(|handler| match handler {
            Handler::Transform { part, .. } => Some(&written.text[part.clone()]),
            Handler::Part { .. } => None,
        });
        if let Some(part) = part_with_transform {
            let message = "another engine cannot run a `filter_map`; use `map`, and test the value after the match";
            return Err(BuildError::new(ErrorKind::Unsupported, part, message));
        }
        translator.translate_tree(&tree).map_err(|error| written.blame(&error))
    }

    fn found<'t>(&self, groups: &Captures<'t>) -> Found<'t, C> {
        let values = C::read(&self.sources, groups);
        (
            groups.get_match(),
            values.expect("a capture that can be unset has an `Option` for its type"),
        )
    }
}

/// Writes the pattern text of `root`, and parses it to a semantic tree.
#[inline]
fn read(
    root: &PartNode,
    limits: Limits,
    budget: &mut SizeBudget,
) -> Result<(Written, Tree), BuildError> {
    let mut written = write::pattern(root, limits)?;
    let grafts = std::mem::take(&mut written.grafts);
    match lower::with_grafts(&written.text, grafts, budget, ucd_engine::compile_wildcard) {
        Ok(tree) => Ok((written, tree)),
        Err(error) => Err(written.blame(&error)),
    }
}

impl<C, R> Deref for Composed<C, R> {
    type Target = R;

    #[inline]
    fn deref(&self) -> &R {
        &self.regex
    }
}

impl<C, R: Clone> Clone for Composed<C, R> {
    fn clone(&self) -> Self {
        let (regex, sources) = (self.regex.clone(), Arc::clone(&self.sources));
        Self { regex, sources, pattern: self.pattern.clone(), limits: self.limits }
    }
}

impl<C, R: fmt::Display> fmt::Display for Composed<C, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.regex.fmt(f)
    }
}

impl<C, R: fmt::Display> fmt::Debug for Composed<C, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Composed").field(&self.regex.to_string()).finish()
    }
}
