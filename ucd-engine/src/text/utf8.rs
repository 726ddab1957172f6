//! Reads UTF-8 that may be ill-formed.
//!
//! A text is a sequence of *units*. Each is a scalar, or a maximal ill-formed subpart (Unicode
//! Standard, section 3.9), which is in no class. A `str` is just a text that has none of those.

use std::fmt;

/// A text to search: either a `str`, or bytes that need not be UTF-8.
#[derive(Clone, Copy)]
pub struct Text<'t> {
    bytes: &'t [u8],
    /// The text as a `str`, if it was given as one.
    string: Option<&'t str>,
}

impl<'t> Text<'t> {
    /// Returns the bytes of the text.
    #[inline(always)]
    pub fn as_bytes(self) -> &'t [u8] {
        self.bytes
    }

    /// Returns the text as a `str`, or `None` if it was given as bytes.
    #[inline(always)]
    pub fn as_str(self) -> Option<&'t str> {
        self.string
    }
}

impl<'t> From<&'t str> for Text<'t> {
    #[inline(always)]
    fn from(text: &'t str) -> Self {
        Self { bytes: text.as_bytes(), string: Some(text) }
    }
}

impl<'t> From<&'t [u8]> for Text<'t> {
    #[inline(always)]
    fn from(bytes: &'t [u8]) -> Self {
        Self { bytes, string: None }
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match std::str::from_utf8(self.bytes) {
            Ok(text) => text.fmt(f),
            Err(_) => write!(f, "b\"{}\"", self.bytes.escape_ascii()),
        }
    }
}

/// The most bytes in a unit.
pub(crate) const LONGEST: usize = 4;

#[inline(always)]
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// Decodes the scalar that starts at `at`, if one does.
#[inline(always)]
pub(crate) fn char_at(text: &[u8], at: usize) -> Option<char> {
    let first = *text.get(at)?;
    if first.is_ascii() {
        return Some(first.into());
    }
    let append = |value: u32, offset: usize| {
        let low = u32::from(*text.get(at + offset)? ^ 0x80);
        (low < 0x40).then_some(value << 6 | low)
    };
    let lead = u32::from(first);
    let (value, lowest) = match first {
        0xC0..0xE0 => (append(lead & 0x1F, 1)?, 0x80),
        0xE0..0xF0 => (append(append(lead & 0xF, 1)?, 2)?, 0x800),
        0xF0..0xF8 => (append(append(append(lead & 7, 1)?, 2)?, 3)?, 0x1_0000),
        _ => return None,
    };
    char::from_u32(value).filter(|_| value >= lowest)
}

/// Decodes the scalar that ends at `at`, if one does.
#[inline(always)]
pub(crate) fn char_before(text: &[u8], at: usize) -> Option<char> {
    let length = match *text.get(..at)? {
        [.., last] if last.is_ascii() => return Some(last.into()),
        [.., 0xC0..=0xFF, _] => 2,
        [.., 0xC0..=0xFF, _, _] => 3,
        [.., 0xC0..=0xFF, _, _, _] => 4,
        _ => return None,
    };
    char_at(text, at - length).filter(|c| c.len_utf8() == length)
}

/// Iterates over the scalars before `at`, from right to left, as far as they are well-formed.
#[inline]
pub(crate) fn chars_before(text: &[u8], mut at: usize) -> impl Iterator<Item = char> {
    std::iter::from_fn(move || char_before(text, at).inspect(|c| at -= c.len_utf8()))
}

/// Returns the length of the unit that starts at `at`, or 0 at the end of the text.
#[inline(always)]
pub(crate) fn unit_length(text: &[u8], at: usize) -> usize {
    char_at(text, at).map_or_else(|| ill_formed_length(text, at), char::len_utf8)
}

/// Returns the length of the ill-formed unit that starts at `at`, or 0 if none does.
#[inline(never)]
pub(crate) fn ill_formed_length(text: &[u8], at: usize) -> usize {
    let chunk = text[at..text.len().min(at + LONGEST)].utf8_chunks().next();
    chunk.filter(|it| it.valid().is_empty()).map_or(0, |it| it.invalid().len())
}

/// Returns the start of the unit that contains the byte at `at`, or `at` if it is past the end.
#[inline(always)]
pub(crate) fn round_down(text: &[u8], at: usize) -> usize {
    if !text.get(at).copied().is_some_and(is_continuation) {
        return at;
    }
    // A continuation byte that the nearest lead does not reach is a unit of its own.
    let lead = (at.saturating_sub(LONGEST - 1)..at).rfind(|&place| !is_continuation(text[place]));
    lead.filter(|&lead| lead + unit_length(text, lead) > at).unwrap_or(at)
}

/// Returns the first unit boundary at or after `at`, or `None` if `at` is past the end.
#[inline]
pub(crate) fn round_up(text: &[u8], at: usize) -> Option<usize> {
    match round_down(text, at) {
        start if start < at => Some(start + unit_length(text, start)),
        _ => (at <= text.len()).then_some(at),
    }
}
