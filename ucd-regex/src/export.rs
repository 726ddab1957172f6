//! Writes a class or a whole pattern for another regex engine.
//!
//! [`Translator`] translates a pattern. [`CharClass::export`] writes a class as a list of code points
//! and strings, so that it matches the same whatever version of Unicode the other engine has.
//!
//! ```
//! use ucd_regex::CharClass;
//! use ucd_regex::export::Dialect;
//!
//! let class = CharClass::new(r"[\p{InOgham}\q{ch|cz}]")?;
//! assert_eq!(class.export(Dialect::Python)?, r"(?:c[hz]|[\u1680-\u169F])");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(test)]
mod tests;
mod translator;

pub use translator::Translator;
pub use ucd_translate::{
    Dialect, Difference, ExportError, ExportErrorKind, ParseDialectError, Translation,
    TranslationWarning,
};

use crate::CharClass;

impl CharClass {
    /// Writes the class as a pattern, or as source code, in `dialect`.
    ///
    /// The result matches what the class does under `(?u)`. If the class ignores case, the result
    /// lists every case, in its strings too. [`Dialect::export`] has the details.
    ///
    /// # Errors
    ///
    /// Returns an error if the dialect is a table and the class has strings, or if the pattern
    /// would be too large for PCRE2 or POSIX.
    ///
    /// # Examples
    ///
    /// ```
    /// use ucd_regex::CharClass;
    /// use ucd_regex::export::Dialect;
    ///
    /// let class = CharClass::new(r"(?i)[k\q{ch}]")?;
    /// assert_eq!(class.export(Dialect::Js)?, r"(?:[Cc][Hh]|[Kk\u212A])");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn export(&self, dialect: Dialect) -> Result<String, ExportError> {
        ucd_translate::export(dialect, self.as_set(), self.case())
    }
}
