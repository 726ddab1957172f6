//! The two kinds of text, behind one trait, so that each search is written once.

use std::fmt;
use std::ops::{Index, Range};

use regex_automata::util::interpolate;
use ucd_engine::Text;

/// A type of text that can be searched: `str`, or `[u8]` with the [`bytes`](crate::bytes) API.
///
/// The trait is sealed.
///
/// ```
/// use ucd_regex::{Haystack, Match};
///
/// fn middle<H: Haystack + ?Sized>(found: Match<'_, H>) -> usize {
///     found.start().midpoint(found.end())
/// }
///
/// assert_eq!(middle(ucd_regex::LinearRegex::new("bc")?.find("abc").unwrap()), 2);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
pub trait Haystack: Sealed {}

impl Haystack for str {}
impl Haystack for [u8] {}

#[expect(unnameable_types, reason = "that is what seals `Haystack`")]
pub trait Sealed:
    Index<Range<usize>, Output = Self> + ToOwned<Owned: Default> + AsRef<[u8]> + PartialEq + fmt::Debug
{
    const IS_BYTES: bool;

    fn as_text(&self) -> Text<'_>;

    /// Undoes [`as_text`](Self::as_text).
    fn from_text(text: Text<'_>) -> &Self;

    fn append_to(&self, out: &mut Self::Owned);

    /// Appends this template to `out`, with the text that `group` gives for each number.
    fn interpolate<'t>(
        &self,
        group: impl Fn(usize) -> Option<&'t Self>,
        number_of: impl Fn(&str) -> Option<usize>,
        out: &mut Self::Owned,
    ) where
        Self: 't;
}

impl Sealed for str {
    const IS_BYTES: bool = false;

    #[inline(always)]
    fn as_text(&self) -> Text<'_> {
        self.into()
    }

    fn from_text(text: Text<'_>) -> &Self {
        text.as_str().expect("a regex for `str` searches nothing else")
    }

    #[inline]
    fn append_to(&self, out: &mut String) {
        out.push_str(self);
    }

    fn interpolate<'t>(
        &self,
        group: impl Fn(usize) -> Option<&'t Self>,
        number_of: impl Fn(&str) -> Option<usize>,
        out: &mut String,
    ) {
        interpolate::string(self, |number, out| out.extend(group(number)), number_of, out);
    }
}

impl Sealed for [u8] {
    const IS_BYTES: bool = true;

    #[inline(always)]
    fn as_text(&self) -> Text<'_> {
        self.into()
    }

    fn from_text(text: Text<'_>) -> &Self {
        text.as_bytes()
    }

    #[inline]
    fn append_to(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self);
    }

    fn interpolate<'t>(
        &self,
        group: impl Fn(usize) -> Option<&'t Self>,
        number_of: impl Fn(&str) -> Option<usize>,
        out: &mut Vec<u8>,
    ) {
        let append = |number, out: &mut Vec<u8>| out.extend(group(number).unwrap_or_default());
        interpolate::bytes(self, append, number_of, out);
    }
}
