//! Short text that needs no allocation.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use crate::layout::phrases::BUFFER_LEN;

/// A short string stored inline, such as a character's name. It dereferences to `str`.
///
/// ```
/// let name = ucd_tables::names::name('가').unwrap();
/// assert_eq!(name, "HANGUL SYLLABLE GA");
/// assert!(name.ends_with("GA"));
/// ```
#[derive(Clone, Copy)]
pub struct Text {
    bytes: [u8; BUFFER_LEN],
    len: u8,
}

impl Text {
    pub(crate) const EMPTY: Self = Self { bytes: [0; BUFFER_LEN], len: 0 };

    #[inline]
    pub(crate) fn joining(parts: &[&str]) -> Self {
        let mut text = Self::EMPTY;
        parts.iter().for_each(|part| text.push(part));
        text
    }

    /// Decodes a stored character name.
    #[cfg(feature = "names")]
    #[inline(always)]
    pub(crate) fn of_phrase(phrases: crate::layout::phrases::Phrases<'static>, index: u32) -> Self {
        let mut text = Self::EMPTY;
        text.len = phrases.spell(index, &mut text.bytes) as u8;
        text
    }

    /// Appends `part`. The generator rejects any data that would overflow the buffer.
    #[inline]
    pub(crate) fn push(&mut self, part: &str) {
        self.bytes[usize::from(self.len)..][..part.len()].copy_from_slice(part.as_bytes());
        self.len += part.len() as u8;
    }

    #[inline]
    pub(crate) fn bytes_in_use(&self) -> &[u8] {
        &self.bytes[..usize::from(self.len)]
    }

    /// Returns the text as a string slice.
    ///
    /// ```
    /// assert_eq!(ucd_tables::names::name(' ').unwrap().as_str(), "SPACE");
    /// ```
    #[inline]
    #[allow(unsafe_code)]
    pub fn as_str(&self) -> &str {
        debug_assert!(core::str::from_utf8(self.bytes_in_use()).is_ok());
        // SAFETY: the bytes are whole strings, or a phrase of a table that was checked to be ASCII
        // when it was written.
        unsafe { core::str::from_utf8_unchecked(self.bytes_in_use()) }
    }
}

impl Default for Text {
    #[inline]
    fn default() -> Self {
        Self::EMPTY
    }
}

impl Deref for Text {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<str> for Text {
    #[inline]
    fn as_ref(&self) -> &str {
        self
    }
}

impl Borrow<str> for Text {
    #[inline]
    fn borrow(&self) -> &str {
        self
    }
}

impl fmt::Display for Text {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self)
    }
}

impl fmt::Debug for Text {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}

impl PartialEq for Text {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.bytes_in_use() == other.bytes_in_use()
    }
}

impl Eq for Text {}

impl PartialEq<str> for Text {
    #[inline]
    fn eq(&self, other: &str) -> bool {
        self.bytes_in_use() == other.as_bytes()
    }
}

impl PartialEq<&str> for Text {
    #[inline]
    fn eq(&self, other: &&str) -> bool {
        self == *other
    }
}

impl PartialOrd for Text {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Text {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.bytes_in_use().cmp(other.bytes_in_use())
    }
}

impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}
