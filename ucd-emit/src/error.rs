//! The crate's error type.

use std::fmt;

/// An error from creating a [`Table`](crate::Table) or generating its source. The message says what
/// is wrong, where, and how to fix it.
///
/// ```
/// let error = ucd_emit::Table::new("is-start", "XID_Start").unwrap_err();
/// assert!(error.to_string().starts_with("`is-start` cannot name a function"));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(String);

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// Prints the message, since that is what Cargo shows of an error that a `build.rs` returns.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}

/// Quotes user input for an error message: in backquotes, truncated, and with control characters
/// escaped.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 60;
    let mut quoted = String::from("`");
    for character in text.chars().take(SHOWN) {
        match character.is_control() {
            true => quoted.extend(character.escape_default()),
            false => quoted.push(character),
        }
    }
    quoted + if text.chars().nth(SHOWN).is_some() { "…`" } else { "`" }
}
