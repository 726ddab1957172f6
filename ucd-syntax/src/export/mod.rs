//! Writes a set of characters and strings for another regex engine. Its types are public as
//! `ucd_regex::export`.

mod class;
mod dialect;
mod error;
mod pattern;
mod pcre2_size;
mod spelling;
mod surrogates;
mod table;
mod tree;

use ucd_tables::CharSet;

pub use self::dialect::Dialect;
pub use self::error::{ExportError, ExportErrorKind, ParseDialectError};
use self::spelling::Syntax;
use crate::Case;

/// As [`Dialect::export`]. Under [`Case::Folded`] the strings of `set` are given in their simple
/// fold, and are written so as to match in any case.
pub fn export(dialect: Dialect, set: &CharSet, case: Case) -> Result<String, ExportError> {
    dialect.write(set, case)
}

impl Dialect {
    /// Writes `set` in this dialect.
    ///
    /// A pattern is one atom, so a quantifier may follow it. It matches exactly the scalars and
    /// strings of the set, longest first, as long as the engine's case-insensitive flag is off.
    /// Surrogate code points are kept in the dialects whose text can hold them.
    ///
    /// # Errors
    ///
    /// A table cannot hold strings, and PCRE2 cannot compile a very large pattern.
    ///
    /// # Examples
    ///
    /// ```
    /// use ucd_regex::export::Dialect;
    /// use ucd_tables::CharSet;
    ///
    /// let faces = CharSet::from_iter(['😀'..='😉']);
    /// assert_eq!(Dialect::Js.export(&faces)?, r"[\u{1F600}-\u{1F609}]");
    /// assert_eq!(Dialect::JsEs5.export(&faces)?, r"(?:\uD83D[\uDE00-\uDE09])");
    /// assert_eq!(Dialect::Java.export(&faces.complement())?, r"[^\x{1F600}-\x{1F609}]");
    /// # Ok::<(), ucd_regex::export::ExportError>(())
    /// ```
    pub fn export(self, set: &CharSet) -> Result<String, ExportError> {
        self.write(set, Case::Sensitive)
    }

    fn write(self, set: &CharSet, case: Case) -> Result<String, ExportError> {
        let syntax = match self {
            Self::Js => Syntax::Js,
            Self::JsEs5 => Syntax::JsEs5,
            Self::Java => Syntax::Java,
            Self::Pcre2 => Syntax::Pcre2,
            Self::Python => Syntax::Python,
            Self::Rust => Syntax::Rust,
            Self::Portable => Syntax::Portable,
            Self::RustTable | Self::CTable if set.has_strings() => {
                return Err(ExportError::new(self, ExportErrorKind::Strings));
            }
            Self::RustTable => return Ok(table::rust(set)),
            Self::CTable => return Ok(table::c(set)),
        };
        let mut tree = tree::of(set, case);
        if syntax == Syntax::JsEs5 {
            tree = tree.map_sets(&surrogates::in_code_units);
        }
        if syntax == Syntax::Pcre2 && !pcre2_size::fits(&tree) {
            return Err(ExportError::new(self, ExportErrorKind::TooLarge));
        }
        Ok(pattern::print(&tree, syntax))
    }
}
