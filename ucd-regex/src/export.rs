//! Writes a class or a whole pattern for another regex engine.
//!
//! [`Translator`] takes a pattern. [`CharClass::export`] takes a set of characters and strings, and its
//! result names no property, so it means the same whatever Unicode version that engine has.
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
pub use ucd_translate::translate::{Difference, Translation, TranslationWarning};
pub use ucd_translate::{Dialect, ExportError, ExportErrorKind, ParseDialectError};

use crate::CharClass;

impl CharClass {
    /// Writes what the class matches at scalar level in `dialect`, as [`Dialect::export`] does a
    /// set. Under `(?i)` the result spells out every case, of its strings too.
    ///
    /// # Errors
    ///
    /// Those of [`Dialect::export`].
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
