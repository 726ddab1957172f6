//! The entry points of an export.

use ucd_syntax::Case;
use ucd_tables::CharSet;

use super::{ExportError, ExportErrorKind, regex, table};
use crate::Dialect;
use crate::pattern::{Printer, class_fits_pcre2};
use crate::targets::{Brackets, Limits, Program, flavor_of};

/// Writes `set` in `dialect`, like [`Dialect::export`]. Under [`Case::Folded`] the strings of `set`
/// must be case-folded, and are written so that they match in any case.
pub fn export(dialect: Dialect, set: &CharSet, case: Case) -> Result<String, ExportError> {
    let Some(target) = flavor_of(dialect) else {
        return match dialect {
            _ if set.has_strings() => Err(ExportError { dialect, kind: ExportErrorKind::Strings }),
            Dialect::RustTable => Ok(table::rust(set)),
            _ => Ok(table::c(set)),
        };
    };
    let term = regex::term_for(set, case, target);
    // Only POSIX, which lists most members one by one, needs a limit on the length.
    let is_posix = target.spelling.brackets == Brackets::Posix;
    let length = if is_posix { target.limits.length } else { usize::MAX };
    let limits = Limits { length, nesting: usize::MAX, ..target.limits };
    let mut printer = Printer::new(&target.spelling, &limits);
    if limits.program == Some(Program::Pcre2) && !class_fits_pcre2(&term)
        || printer.atom(&term).is_err()
    {
        return Err(ExportError { dialect, kind: ExportErrorKind::TooLarge });
    }
    Ok(if dialect == Dialect::Native { format!("(?u:{})", printer.out) } else { printer.out })
}

impl Dialect {
    /// Writes `set` as a pattern, or as source code, in this dialect.
    ///
    /// A pattern is a single atom, so a quantifier may follow it. It matches exactly the characters
    /// and strings of the set, longest first, as long as the engine's case-insensitive flag is off.
    /// Surrogate code points are kept in the dialects whose strings can contain them.
    ///
    /// # Errors
    ///
    /// Returns an error if the dialect is a table and the set has strings, if the pattern is too
    /// large for PCRE2 to compile, or if a POSIX pattern would be longer than 1 MiB.
    ///
    /// # Examples
    ///
    /// ```
    /// # use ucd_translate::{Dialect, ExportError};
    /// let faces = ucd_tables::CharSet::from_iter(['😀'..='😉']);
    /// assert_eq!(Dialect::Js.export(&faces)?, r"[\u{1F600}-\u{1F609}]");
    /// assert_eq!(Dialect::JsEs5.export(&faces)?, r"(?:\uD83D[\uDE00-\uDE09])");
    /// assert_eq!(Dialect::Java.export(&faces.complement())?, r"[^\x{1F600}-\x{1F609}]");
    /// # Ok::<(), ExportError>(())
    /// ```
    pub fn export(self, set: &CharSet) -> Result<String, ExportError> {
        export(self, set, Case::Sensitive)
    }
}
