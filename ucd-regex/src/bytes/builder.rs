//! Builds a [`Regex`] for bytes with options and limits.

use super::{LinearRegex, Regex};
use crate::Error;
use crate::methods::builder_options;

/// A [`crate::RegexBuilder`] for bytes.
///
/// ```
/// use ucd_regex::bytes::RegexBuilder;
/// use ucd_regex::{Level, Syntax};
///
/// let regex = RegexBuilder::new("a.c").syntax(Syntax::Rust).level(Level::Byte).build_linear()?;
/// assert!(regex.is_match(b"a\xFFc") && !regex.is_match("aéc".as_bytes()));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RegexBuilder {
    options: crate::RegexBuilder,
}

impl RegexBuilder {
    /// Starts from the defaults of [`Regex::new`].
    pub fn new(pattern: &str) -> Self {
        Self { options: crate::RegexBuilder::for_text::<[u8]>(pattern) }
    }

    /// Compiles the pattern.
    ///
    /// # Errors
    /// As for [`Regex::new`].
    pub fn build(&self) -> Result<Regex, Error> {
        self.options.clone().compile().map(Regex)
    }

    /// Compiles the pattern to a regex whose searches cannot fail.
    ///
    /// # Errors
    /// As for [`LinearRegex::new`].
    pub fn build_linear(&self) -> Result<LinearRegex, Error> {
        self.build()?.try_into()
    }
}

builder_options!(RegexBuilder, [u8]);
