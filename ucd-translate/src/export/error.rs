//! The error of an export.

use std::fmt;

use crate::Dialect;

/// The error returned when a dialect cannot express a set.
///
/// ```
/// # use ucd_translate::{Dialect, ExportErrorKind};
/// use ucd_tables::{CharSet, EmojiSet};
///
/// let flags = CharSet::from(EmojiSet::FlagSequence.class());
/// let error = Dialect::CTable.export(&flags).unwrap_err();
/// assert_eq!(error.kind(), ExportErrorKind::Strings);
/// assert!(error.to_string().starts_with("c-table holds single code points"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExportError {
    pub(super) dialect: Dialect,
    pub(super) kind: ExportErrorKind,
}

/// The cause of an [`ExportError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ExportErrorKind {
    /// The set has strings, and the dialect is a table of code points.
    Strings,
    /// The pattern would be too large for the engine.
    TooLarge,
}

impl ExportError {
    /// Returns the cause of the error.
    ///
    /// ```
    /// # use ucd_translate::{Dialect, ExportErrorKind};
    /// let every_other = ucd_tables::CharSet::from_iter(('\u{10000}'..='\u{1FFFF}').step_by(2));
    /// let error = Dialect::Pcre2.export(&every_other).unwrap_err();
    /// assert_eq!(error.kind(), ExportErrorKind::TooLarge);
    /// ```
    pub fn kind(&self) -> ExportErrorKind {
        self.kind
    }
}

impl fmt::Display for ExportError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = match self.kind {
            ExportErrorKind::Strings => {
                "holds single code points, and this class has strings; export it to a regex \
                 dialect, or drop the strings with [CLASS&&\\p{Any}]"
            }
            ExportErrorKind::TooLarge if self.dialect == Dialect::Posix => {
                "lists the members of a class one by one, and these need more than 1 MiB; narrow \
                 the class, or export a c-table"
            }
            ExportErrorKind::TooLarge => {
                "compiles a pattern into at most 64 KiB, and this class needs more; split it over \
                 several patterns, or export a c-table"
            }
        };
        write!(formatter, "{} {cause}", self.dialect)
    }
}

impl std::error::Error for ExportError {}
