//! A text with some of its parts replaced, which is borrowed until the first of them.
//!
//! Most pieces are a few bytes long, and a call to `memcpy` would cost more than all else. So a
//! piece is copied with a fixed number of bytes after it, which the next piece overwrites.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::Record;
use crate::layout::entries::RecordHead;
use crate::layout::hangul::{Syllable, TRAILING_BASE};
use crate::text::vector::{Best, Instructions};

/// The longest stretch of the text that is copied without a call.
const SHORT: usize = 32;

/// What becomes of the ASCII letters in the stretches that are copied. They are too frequent to
/// replace one by one.
#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(dead_code, reason = "only case conversion changes them")]
pub(crate) enum Ascii {
    Kept,
    Lowered,
    Raised,
}

impl Ascii {
    #[inline(always)]
    fn apply(self, byte: u8) -> u8 {
        match self {
            Self::Kept => byte,
            Self::Lowered => byte.to_ascii_lowercase(),
            Self::Raised => byte.to_ascii_uppercase(),
        }
    }
}

/// Ranges come in order, are not empty, and lie on character boundaries.
pub(crate) struct Output<'a> {
    text: &'a str,
    ascii: Ascii,
    /// Always UTF-8: whole characters of `text`, and whole replacements.
    bytes: Vec<u8>,
    /// How much of `text` they stand for.
    done: usize,
}

#[allow(dead_code, reason = "each feature uses its own part")]
impl<'a> Output<'a> {
    #[inline(always)]
    pub(crate) fn new(text: &'a str, ascii: Ascii) -> Self {
        Self { text, ascii, bytes: Vec::new(), done: 0 }
    }

    /// Puts the replacement of `record` in place of `range`.
    #[inline(always)]
    pub(crate) fn put_stored(&mut self, range: Range<usize>, record: Record) {
        self.pass(range);
        let len = usize::from(record.head.len);
        match record.rest.first_chunk::<{ RecordHead::PADDING }>() {
            Some(chunk) if len <= chunk.len() => self.push_start_of(chunk, len),
            _ => self.bytes.extend_from_slice(&record.rest[..len]),
        }
    }

    /// Puts `characters`, which differ from what is there, in place of `range`.
    #[inline(always)]
    pub(crate) fn put(&mut self, range: Range<usize>, characters: impl IntoIterator<Item = char>) {
        self.pass(range);
        for character in characters {
            let mut buffer = [0; 4];
            let len = character.encode_utf8(&mut buffer).len();
            self.push_start_of(&buffer, len);
        }
    }

    /// Puts the jamo of `syllable` in place of `range`, without a branch on how many there are.
    #[inline(always)]
    pub(crate) fn put_jamo(&mut self, range: Range<usize>, syllable: char) {
        let Some(syllable) = Syllable::of(syllable.into()) else { return };
        self.pass(range);
        // Every jamo lies in U+1100..U+11FF, whose UTF-8 is E1, 84 to 87, and a continuation.
        let utf8 = |jamo: u32| u128::from(0x80_84_E1 | (jamo & 0xC0) << 2 | (jamo & 0x3F) << 16);
        let (leading, vowel, _) = syllable.jamo();
        let all = utf8(leading) | utf8(vowel) << 24 | utf8(TRAILING_BASE + syllable.trailing) << 48;
        self.push_start_of(&all.to_le_bytes(), if syllable.trailing == 0 { 6 } else { 9 });
    }

    /// As `put`, for `characters` that may be what is there.
    #[inline]
    pub(crate) fn put_if_other(
        &mut self,
        range: Range<usize>,
        characters: impl Iterator<Item = char> + Clone,
    ) {
        // Once the text is no longer borrowed, comparing would save nothing.
        if self.done > 0 || !characters.clone().eq(self.text[range.clone()].chars()) {
            self.put(range, characters);
        }
    }

    #[inline(always)]
    pub(crate) fn finish(self) -> Cow<'a, str> {
        if self.done == 0 { Cow::Borrowed(self.text) } else { Cow::Owned(self.into_string()) }
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) fn into_string(mut self) -> String {
        self.copy(&self.text[self.done..]);
        debug_assert!(str::from_utf8(&self.bytes).is_ok());
        // SAFETY: see `bytes`. To check it again would halve the speed on most scripts.
        unsafe { String::from_utf8_unchecked(self.bytes) }
    }

    /// Copies up to `range`, and leaves that out.
    #[inline(always)]
    fn pass(&mut self, range: Range<usize>) {
        if self.done == 0 {
            self.bytes = Vec::with_capacity(self.text.len() + self.text.len() / 8 + SHORT);
        }
        let kept = &self.text[self.done..range.start];
        match self.text.as_bytes()[self.done..].first_chunk::<SHORT>() {
            Some(chunk) if kept.len() <= SHORT => {
                let mut chunk = *chunk;
                for byte in &mut chunk {
                    *byte = self.ascii.apply(*byte);
                }
                self.push_start_of(&chunk, kept.len());
            }
            _ => self.copy(kept),
        }
        self.done = range.end;
    }

    #[inline(always)]
    fn push_start_of<const LEN: usize>(&mut self, chunk: &[u8; LEN], len: usize) {
        let end = self.bytes.len() + len;
        self.bytes.extend_from_slice(chunk);
        self.bytes.truncate(end);
    }

    #[inline(always)]
    fn copy(&mut self, kept: &str) {
        match self.ascii {
            Ascii::Kept => self.bytes.extend_from_slice(kept.as_bytes()),
            Ascii::Lowered => copy_with(&mut self.bytes, kept, |byte| Ascii::Lowered.apply(byte)),
            Ascii::Raised => copy_with(&mut self.bytes, kept, |byte| Ascii::Raised.apply(byte)),
        }
    }
}

/// The compiler makes vector code of this loop, with the widest instructions that it is allowed.
#[inline(never)]
fn copy_with(bytes: &mut Vec<u8>, kept: &str, change: impl Fn(u8) -> u8) {
    match Best::detect() {
        Some(best) => best.enabled(
            #[inline(always)]
            || bytes.extend(kept.as_bytes().iter().map(|&byte| change(byte))),
        ),
        None => bytes.extend(kept.as_bytes().iter().map(|&byte| change(byte))),
    }
}
