//! Writes a set of characters and strings for another regex engine, and with [`translate`] a whole
//! pattern. Its types are public as `ucd_regex::export`.

mod class;
mod dialect;
mod error;
mod pattern;
mod pcre2_size;
mod posix;
mod spelling;
mod surrogates;
mod table;
pub mod translate;
mod tree;

use ucd_syntax::tree::Tree;
use ucd_tables::CharSet;

pub use self::dialect::Dialect;
pub use self::error::{ExportError, ExportErrorKind, ParseDialectError};
use self::spelling::{Spelling, Style, Syntax};
use self::translate::{Difference, Extent, Sets};
use ucd_syntax::Case;

/// The longest translation, and the longest class for `posix`, which has no ranges to speak of.
const MAX_PATTERN_BYTES: usize = 1 << 20;

/// As [`Dialect::export`]. Under [`Case::Folded`] the strings of `set` are given in their simple
/// fold, and are written so as to match in any case.
pub fn export(dialect: Dialect, set: &CharSet, case: Case) -> Result<String, ExportError> {
    dialect.write(set, case)
}

/// Translates `tree` exactly into the native syntax, as [`ucd_syntax::embed::Translate`] asks.
pub fn to_native_part(tree: &Tree) -> Option<(String, Vec<usize>)> {
    let translation =
        translate::translate(tree, Dialect::Native, Extent::Search, Sets::Named).ok()?;
    // `AstralCharacter` warns about the JS source itself. It says nothing about this translation, so
    // ignore it.
    if translation.warnings().iter().any(|it| it.difference() != Difference::AstralCharacter) {
        return None;
    }
    let numbers = translation.groups().iter().copied().collect::<Option<_>>()?;
    Some((translation.pattern().replacen("(?u)", "", 1), numbers))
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
    /// A table cannot hold strings, PCRE2 cannot compile a very large pattern, and a class for
    /// POSIX may take at most 1 MiB.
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
        let Some(syntax) = self.syntax() else {
            return match self {
                _ if set.has_strings() => Err(ExportError::new(self, ExportErrorKind::Strings)),
                Self::RustTable => Ok(table::rust(set)),
                _ => Ok(table::c(set)),
            };
        };
        let mut tree = tree::of(set, case);
        if syntax.reads_code_units() {
            tree = tree.map_sets(&|set| surrogates::in_code_units(set, syntax));
        }
        let too_large = ExportError::new(self, ExportErrorKind::TooLarge);
        if syntax == Syntax::Pcre2 && !pcre2_size::fits(&tree) {
            return Err(too_large);
        }
        let text = pattern::print(&tree, Spelling { syntax, style: Style::Embeddable });
        match syntax {
            Syntax::Posix if text.len() > MAX_PATTERN_BYTES => Err(too_large),
            Syntax::Native => Ok(format!("(?u:{text})")),
            _ => Ok(text),
        }
    }
}
