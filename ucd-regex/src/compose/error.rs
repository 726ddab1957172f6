//! The error of a composed pattern.

use std::fmt;

use crate::{Error, ErrorKind};

/// How many bytes of a part are quoted.
const QUOTED: usize = 80;

/// Advice in the parser's and translator's messages, each with its equivalent in this module's API.
const REMEDIES: [(&str, &str); 3] = [
    (
        "start a native pattern with `(?u-w)`, and use no `\\y` or `\\b{…}`",
        "give the whole pattern `level(Level::Scalar)` and `default_word_boundaries(false)`, and use no cluster, sentence or line break anchor",
    ),
    ("`(?u)`", "`level(Level::Scalar)`"),
    ("`--` or `(?!…)`", "`difference` or `negative_lookahead`"),
];

/// An error from building or translating a composed pattern.
///
/// `Display` writes one line with the faulty part, the cause and a fix.
///
/// ```
/// use ucd_regex::ErrorKind;
/// use ucd_regex::compose::{Class, Part};
///
/// let error = ("id-", Class::range('z', 'a').one_or_more()).build().unwrap_err();
/// assert_eq!((error.kind(), error.part()), (ErrorKind::Syntax, "[z-a]"));
/// assert_eq!(error.to_string(), format!("in the part `[z-a]`: {}", error.message()));
/// assert!(error.message().ends_with("put the lower first"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BuildError {
    kind: ErrorKind,
    part: Box<str>,
    message: Box<str>,
}

impl BuildError {
    pub(super) fn new(kind: ErrorKind, part: &str, message: &str) -> Self {
        let start = ucd_syntax::text::prefix(part, QUOTED);
        let mut quoted = String::new();
        // An embedded pattern may span lines, but the error must stay on one.
        for c in start.chars() {
            match c.is_control() || matches!(c, '\u{2028}' | '\u{2029}') {
                true => quoted.extend(c.escape_default()),
                false => quoted.push(c),
            }
        }
        quoted.extend((start.len() < part.len()).then_some('…'));
        Self { kind, part: quoted.into(), message: message.into() }
    }

    /// Converts an error in the pattern text of `part`, and restates its advice in terms of this module.
    pub(super) fn about(part: &str, error: &Error) -> Self {
        let reword = |message: String, (native, ours): &(&str, &str)| message.replace(native, ours);
        Self::new(error.kind(), part, &REMEDIES.iter().fold(error.message().into(), reword))
    }

    /// Returns the category of the error.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Returns the faulty part as pattern text, truncated if it is long.
    pub fn part(&self) -> &str {
        &self.part
    }

    /// Returns the cause and a fix, without the part. The wording may change in any release.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "in the part `{}`: {}", self.part, self.message)
    }
}

impl std::error::Error for BuildError {}
