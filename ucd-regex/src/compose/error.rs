//! What can go wrong with a composed pattern.

use std::fmt;

use crate::{Error, ErrorKind};

/// How many bytes of a part are quoted.
const QUOTED: usize = 80;

/// The remedies of the native syntax, each with what a caller who composes writes for it.
const REMEDIES: [(&str, &str); 3] = [
    (
        "write `(?u-w)` at the start of a native pattern, and use no `\\y` or `\\b{…}`",
        "give the whole pattern `level(Level::Scalar)` and `default_word_boundaries(false)`, and use no anchor of a cluster or a sentence",
    ),
    ("`(?u)`", "`level(Level::Scalar)`"),
    ("`--` or `(?!…)`", "`difference` or `negative_lookahead`"),
];

/// Why a composed pattern cannot be built or translated.
///
/// It displays as one line that gives the part at fault, the cause and a remedy.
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
        // An existing pattern may span lines, and the error must not.
        for c in start.chars() {
            match c.is_control() || matches!(c, '\u{2028}' | '\u{2029}') {
                true => quoted.extend(c.escape_default()),
                false => quoted.push(c),
            }
        }
        quoted.extend((start.len() < part.len()).then_some('…'));
        Self { kind, part: quoted.into(), message: message.into() }
    }

    /// An error about the text that was written for `part`.
    pub(super) fn about(part: &str, error: &Error) -> Self {
        let reword = |message: String, (native, ours): &(&str, &str)| message.replace(native, ours);
        Self::new(error.kind(), part, &REMEDIES.iter().fold(error.message().into(), reword))
    }

    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The part at fault as it would be printed, cut short if it is long.
    pub fn part(&self) -> &str {
        &self.part
    }

    /// The cause and the remedy. Its wording may change in any release.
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
