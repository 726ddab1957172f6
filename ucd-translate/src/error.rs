//! Why a set cannot be exported.

use std::fmt;

use super::Dialect;

/// A set that a dialect cannot express.
///
/// ```
/// use ucd_regex::export::{Dialect, ExportErrorKind};
/// use ucd_tables::{CharSet, EmojiSet};
///
/// let flags = CharSet::from(EmojiSet::FlagSequence.class());
/// let error = Dialect::CTable.export(&flags).unwrap_err();
/// assert_eq!(error.kind(), ExportErrorKind::Strings);
/// assert!(error.to_string().starts_with("c-table holds single code points"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExportError {
    dialect: Dialect,
    kind: ExportErrorKind,
}

/// The cause of an [`ExportError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ExportErrorKind {
    /// The set has strings, and the dialect holds only code points.
    Strings,
    /// The engine would refuse a pattern of this size.
    TooLarge,
}

impl ExportError {
    pub(super) fn new(dialect: Dialect, kind: ExportErrorKind) -> Self {
        Self { dialect, kind }
    }

    /// The cause.
    ///
    /// ```
    /// use ucd_regex::export::{Dialect, ExportErrorKind};
    /// use ucd_tables::CharSet;
    ///
    /// let every_other: CharSet = ('\u{10000}'..='\u{1FFFF}').step_by(2).collect();
    /// let error = Dialect::Pcre2.export(&every_other).unwrap_err();
    /// assert_eq!(error.kind(), ExportErrorKind::TooLarge);
    /// ```
    pub fn kind(&self) -> ExportErrorKind {
        self.kind
    }
}

impl fmt::Display for ExportError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let dialect = self.dialect;
        match self.kind {
            ExportErrorKind::Strings => write!(
                formatter,
                "{dialect} holds single code points, and this class has strings; export it to a \
                 regex dialect, or drop the strings with [CLASS&&\\p{{Any}}]"
            ),
            ExportErrorKind::TooLarge if dialect == Dialect::Posix => write!(
                formatter,
                "posix lists the members of a class one by one, and these need more than 1 MiB; \
                 narrow the class, or export a c-table"
            ),
            ExportErrorKind::TooLarge => write!(
                formatter,
                "{dialect} compiles a pattern into at most 64 KiB, and this class needs more; \
                 split it over several patterns, or export a c-table"
            ),
        }
    }
}

impl std::error::Error for ExportError {}

/// A name that is not one of a [`Dialect`].
///
/// ```
/// let error = "pearl".parse::<ucd_regex::export::Dialect>().unwrap_err();
/// assert!(error.to_string().contains("pcre2"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseDialectError(pub(super) ());

impl fmt::Display for ParseDialectError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = Dialect::ALL.iter().map(|dialect| dialect.name()).collect();
        write!(formatter, "unknown dialect; the dialects are {}", names.join(", "))
    }
}

impl std::error::Error for ParseDialectError {}
