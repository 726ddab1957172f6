//! What can go wrong.

use std::fmt;

/// Why a table cannot be made or written. The message names the cause, the place and a remedy.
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

/// Puts the start of a user's text in backquotes, with its control characters escaped.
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
