//! Finds which of many patterns matches first in a byte string.

use super::regex::Regex;

/// A list of patterns that finds which matches first from a position in a byte string.
pub type Scanner = crate::Scanner<[u8]>;
/// The searches of a [`Scanner`] in one byte string.
pub type Scan<'s, 't> = crate::Scan<'s, 't, [u8]>;

impl FromIterator<Regex> for Scanner {
    fn from_iter<I: IntoIterator<Item = Regex>>(regexes: I) -> Self {
        Self::of_compiled(regexes.into_iter().map(|regex| regex.0))
    }
}
