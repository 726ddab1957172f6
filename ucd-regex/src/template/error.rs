//! The errors of reading a template and of applying it.

use std::fmt;
use std::ops::Range;

use crate::SearchError;

/// A replacement that its engine would refuse.
///
/// ```
/// use ucd_regex::template::{Template, TemplateSyntax};
///
/// let error = Template::new(&ucd_regex::Regex::new("a")?, r"x\1", TemplateSyntax::Python).unwrap_err();
/// assert!(error.to_string().starts_with("at byte 1 of the replacement: the pattern has no group 1"));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TemplateError {
    pub(super) message: String,
    pub(super) span: Range<usize>,
}

impl TemplateError {
    /// Returns the cause and a remedy, without the place.
    ///
    /// ```
    /// use ucd_regex::template::{Template, TemplateSyntax};
    ///
    /// let error = Template::new(&ucd_regex::Regex::new("a")?, "5$", TemplateSyntax::Java).unwrap_err();
    /// assert!(error.message().contains(r"`\$`"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    #[inline]
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Returns the bytes of the replacement that are at fault.
    ///
    /// ```
    /// use ucd_regex::template::{Template, TemplateSyntax};
    ///
    /// let error = Template::new(&ucd_regex::Regex::new("a")?, r"a\db", TemplateSyntax::Python).unwrap_err();
    /// assert_eq!(error.span(), 1..3);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl fmt::Display for TemplateError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at byte {} of the replacement: {}", self.span.start, self.message)
    }
}

impl std::error::Error for TemplateError {}

/// The reason why a [`Template`](super::Template) could not be applied to a text.
///
/// ```
/// use ucd_regex::template::{ReplaceError, Template, TemplateSyntax};
///
/// let template = Template::new(&ucd_regex::Regex::new("(a)|b")?, "$1", TemplateSyntax::Pcre2)?;
/// assert!(matches!(template.replace_all("b"), Err(ReplaceError::UnsetGroup(_))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReplaceError {
    /// A search did not finish.
    Search(SearchError),
    /// A PCRE2 template inserts a group that took no part in some match.
    UnsetGroup(TemplateError),
}

impl From<SearchError> for ReplaceError {
    #[inline]
    fn from(error: SearchError) -> Self {
        Self::Search(error)
    }
}

impl fmt::Display for ReplaceError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Search(error) => error.fmt(f),
            Self::UnsetGroup(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for ReplaceError {}
