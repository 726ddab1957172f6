//! Replaces matches the way JavaScript, Java, Python or PCRE2 does.
//!
//! A [`Template`] follows one engine in two things: its language for replacements, and its rule for an empty
//! match next to another match. The pattern's syntax is chosen apart from that, with
//! [`RegexBuilder::syntax`](crate::RegexBuilder::syntax).
//!
//! ```
//! use ucd_regex::template::{Template, TemplateSyntax};
//! use ucd_regex::{RegexBuilder, Syntax};
//!
//! let regex = RegexBuilder::new(r"(?P<run>x*)").syntax(Syntax::Python).build()?;
//! let template = Template::new(&regex, r"[\g<run>]", TemplateSyntax::Python)?;
//! assert_eq!(template.replace_all("axb")?, "[]a[x][]b[]");
//! assert_eq!(regex.replace_all("axb", "[$run]")?, "[]a[x]b[]");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod error;
mod expand;
mod java;
mod javascript;
mod pcre2;
mod python;
mod reader;
mod syntax;

use std::borrow::Cow;
use std::iter::FusedIterator;

use ucd_engine::Succession;

pub use self::error::{ReplaceError, TemplateError};
use self::expand::{Extent, Part};
use self::reader::Reader;
pub use self::syntax::{ParseTemplateSyntaxError, TemplateSyntax};
use crate::{Captures, Match, Regex, SearchError};

/// A replacement in another engine's language, checked against the groups of one regex.
///
/// ```
/// use ucd_regex::template::{Template, TemplateSyntax};
///
/// let regex = ucd_regex::Regex::new(r"(\w+)(!)?")?;
/// let template = Template::new(&regex, r"\u$1${2:-.}", TemplateSyntax::Pcre2)?;
/// assert_eq!(template.replace_all("élan! go")?, "Élan! Go.");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Template {
    regex: Regex,
    syntax: TemplateSyntax,
    parts: Vec<Part>,
    extent: Extent,
}

impl Template {
    /// Reads `replacement` for the matches of `regex`.
    ///
    /// What the engine would refuse at some match is an error here, at once.
    ///
    /// ```
    /// use ucd_regex::template::{Template, TemplateSyntax};
    ///
    /// let regex = ucd_regex::Regex::new("(a)")?;
    /// assert!(Template::new(&regex, "$2", TemplateSyntax::Java).is_err());
    /// assert_eq!(Template::new(&regex, "$2", TemplateSyntax::JavaScript)?.replace_all("a")?, "$2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn new(
        regex: &Regex,
        replacement: &str,
        syntax: TemplateSyntax,
    ) -> Result<Self, TemplateError> {
        let reader = &mut Reader::new(replacement, &regex.0.names);
        let parts = match syntax {
            TemplateSyntax::JavaScript => javascript::read(reader),
            TemplateSyntax::Java => java::read(reader)?,
            TemplateSyntax::Python => python::read(reader)?,
            TemplateSyntax::Pcre2 => pcre2::read(reader)?,
        };
        Ok(Self { regex: regex.clone(), syntax, extent: Extent::of(&parts), parts })
    }

    /// Replaces every match.
    ///
    /// ```
    /// use ucd_regex::template::{Template, TemplateSyntax};
    ///
    /// let template = Template::new(&ucd_regex::Regex::new(r"\d")?, "<$&>", TemplateSyntax::JavaScript)?;
    /// assert_eq!(template.replace_all("a1b2")?, "a<1>b<2>");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn replace_all<'t>(&self, text: &'t str) -> Result<Cow<'t, str>, ReplaceError> {
        self.replacen(text, 0)
    }

    /// Replaces the first `limit` matches, or all of them if that is 0, as [`Regex::replacen`] does.
    ///
    /// ```
    /// use ucd_regex::template::{Template, TemplateSyntax};
    ///
    /// let template = Template::new(&ucd_regex::Regex::new(",")?, r"\t", TemplateSyntax::Python)?;
    /// assert_eq!(template.replacen("a,b,c", 1)?, "a\tb,c");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn replacen<'t>(&self, text: &'t str, limit: usize) -> Result<Cow<'t, str>, ReplaceError> {
        let (mut out, mut copied) = (String::new(), None);
        for groups in self.captures_iter(text).take(if limit == 0 { usize::MAX } else { limit }) {
            let groups = groups?;
            let span = groups.get_match().range();
            out += &text[copied.replace(span.end).unwrap_or(0)..span.start];
            self.expand(&groups, &mut out)?;
        }
        Ok(copied.map_or(Cow::Borrowed(text), |copied| Cow::Owned(out + &text[copied..])))
    }

    /// Returns the matches that [`replace_all`](Self::replace_all) replaces.
    ///
    /// ```
    /// use ucd_regex::template::{Template, TemplateSyntax};
    ///
    /// let regex = ucd_regex::Regex::new("|a")?;
    /// let count = |syntax| Template::new(&regex, "", syntax).unwrap().captures_iter("a").count();
    /// assert_eq!((count(TemplateSyntax::Java), count(TemplateSyntax::Python)), (2, 3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn captures_iter<'r, 't>(&'r self, text: &'t str) -> TemplateMatches<'r, 't> {
        let matches = Succession::new(&self.regex.0.engine, text.into(), self.syntax.after_empty());
        TemplateMatches { matches, regex: &self.regex, text }
    }

    /// Appends the replacement for one match to `out`. After an error, `out` may hold a part of it.
    ///
    /// ```
    /// use ucd_regex::template::{Template, TemplateSyntax};
    ///
    /// let (regex, mut out) = (ucd_regex::Regex::new(r"\d+")?, String::new());
    /// let template = Template::new(&regex, r"\$$0", TemplateSyntax::Java)?;
    /// template.expand(&regex.captures("at 12")?.unwrap(), &mut out)?;
    /// assert_eq!(out, "$12");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn expand(&self, groups: &Captures<'_>, out: &mut String) -> Result<(), ReplaceError> {
        expand::append(&self.parts, groups, out)
    }

    /// Returns the fewest and the most bytes that [`expand`](Self::expand) can append for one match, so
    /// that a caller can refuse a huge result before it is written. The time does not grow with the
    /// number of references to one group.
    ///
    /// ```
    /// use ucd_regex::template::{Template, TemplateSyntax};
    ///
    /// let regex = ucd_regex::Regex::new("abc")?;
    /// let template = Template::new(&regex, "$&-$&", TemplateSyntax::JavaScript)?;
    /// assert_eq!(template.size_hint(&regex.captures("abc")?.unwrap()), 7..=7);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn size_hint(&self, groups: &Captures<'_>) -> std::ops::RangeInclusive<usize> {
        self.extent.for_match(groups)
    }
}

/// The iterator of [`Template::captures_iter`]. It ends after an error.
#[derive(Debug)]
#[must_use = "an iterator searches only when it is consumed"]
pub struct TemplateMatches<'r, 't> {
    matches: Succession<'r, 't>,
    regex: &'r Regex,
    text: &'t str,
}

impl<'t> Iterator for TemplateMatches<'_, 't> {
    type Item = Result<Captures<'t>, SearchError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.matches.next()?.map(|span| {
            Captures::new(&self.regex.0.names, self.matches.searcher(), Match::new(self.text, span))
        }))
    }
}

impl FusedIterator for TemplateMatches<'_, '_> {}
