//! Advice about a pattern that is valid.

use std::fmt;
use std::ops::Range;

/// Valid syntax that may not mean what its author thinks. It displays as one line: the place,
/// and advice.
///
/// ```
/// use ucd_regex::syntax::Pattern;
///
/// let pattern = Pattern::parse("[a-z-[aeiou]]")?;
/// assert!(pattern.warnings()[0].to_string().starts_with("at byte 4 of the pattern: `-` before"));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub(crate) span: Range<usize>,
    pub(crate) advice: &'static str,
}

impl Warning {
    /// The advice without the place, for a caller that draws the [`span`](Self::span).
    ///
    /// ```
    /// let pattern = ucd_regex::syntax::Pattern::parse("[a-z-[aeiou]]")?;
    /// assert!(pattern.warnings()[0].message().contains("write `--`"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn message(&self) -> &str {
        self.advice
    }

    /// The bytes of the pattern that it is about.
    ///
    /// ```
    /// let pattern = ucd_regex::syntax::Pattern::parse("[a-z-[aeiou]]")?;
    /// assert_eq!(pattern.warnings()[0].span(), 4..5);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::error::write_placed(f, &self.span, self.advice)
    }
}
