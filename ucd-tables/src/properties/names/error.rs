//! The error of a character name lookup.

use core::fmt;

use crate::Text;
use crate::support::suggest::{Excerpt, Nearest, write_remedy};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    Unknown,
    NotACodePoint,
}

/// An error from [`lookup`](super::lookup): an unknown character name or an invalid code point.
///
/// `Display` prints the cause and how to fix it, with the nearest valid names if there are any.
///
/// ```
/// let error = ucd_tables::names::lookup("SNOWMEN").unwrap_err();
/// assert_eq!(error.to_string(), "unknown character name `SNOWMEN`; did you mean SNOWMAN?");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NameError {
    fault: Fault,
    excerpt: Excerpt,
}

impl NameError {
    #[cold]
    pub(super) fn new(fault: Fault, name: &str) -> Self {
        Self { fault, excerpt: Excerpt::new(name.trim()) }
    }

    /// Returns up to three valid names that are nearest to the unknown one.
    ///
    /// Each call searches all names, which takes a few milliseconds.
    ///
    /// ```
    /// let error = ucd_tables::names::lookup("greek small letter lambda").unwrap_err();
    /// assert!(error.suggestions().eq(["GREEK SMALL LETTER LAMDA"]));
    /// ```
    #[inline]
    pub fn suggestions(&self) -> impl Iterator<Item = Text> + Clone + use<> {
        let mut nearest = Nearest::new(&self.excerpt);
        if self.fault == Fault::Unknown {
            offer_characters(&mut nearest);
            super::sequences().for_each(|(_, name)| nearest.offer(&name, || name));
        }
        nearest.finish()
    }
}

/// Offers `nearest` every stored name and alias of a single character.
#[inline]
pub(crate) fn offer_characters(nearest: &mut Nearest) {
    (0..super::store::FIRST_SEQUENCE)
        .map(super::store::phrase)
        .for_each(|name| nearest.offer(&name, || name));
}

impl fmt::Display for NameError {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = &self.excerpt;
        match self.fault {
            Fault::Unknown => {
                write!(formatter, "unknown character name {name}")?;
                write_remedy(
                    formatter,
                    self.suggestions(),
                    "give a Unicode name or alias, or a code point such as U+00E9",
                )
            }
            Fault::NotACodePoint => {
                write!(
                    formatter,
                    "{name} is not a code point; write hexadecimal digits from U+0 to U+10FFFF"
                )
            }
        }
    }
}

impl core::error::Error for NameError {}
