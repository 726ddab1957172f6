//! Builds a copy of a text with some ranges replaced. It allocates only at the first replacement.
//!
//! Most pieces are a few bytes long, and a call to `memcpy` would cost more than all else. So a
//! piece is written as a chunk of fixed length, whose end the next piece overwrites.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::Range;

use super::Record;
use super::ascii::{self, AsciiCase, Attempt, Kept};
use crate::layout::entries::RecordHead;
use crate::layout::hangul::{Syllable, TRAILING_BASE};

/// The size of the chunks in which the text is copied.
const CHUNK: usize = 32;
/// A longer stretch of unchanged text is worth a call to `memcpy`.
const LONGEST_STRETCH: usize = 8 * CHUNK;
/// The longest replacement that is written as one chunk.
const PIECE: usize = RecordHead::PADDING;

/// The output of a conversion. Ranges must be replaced in order, and each must cover whole
/// characters.
pub(crate) struct Output<'a, A = Kept> {
    text: &'a str,
    ascii: PhantomData<A>,
    /// Always UTF-8: whole characters of `text`, and whole replacements.
    bytes: Vec<u8>,
    /// The length of the prefix of `text` that `bytes` replaces.
    done: usize,
}

#[allow(dead_code, reason = "each feature uses its own part")]
impl<'a, A: AsciiCase> Output<'a, A> {
    #[inline(always)]
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, ascii: PhantomData, bytes: Vec::new(), done: 0 }
    }

    /// Converts `text`, calling `put_replacements` to replace its non-ASCII characters. The call is
    /// skipped for a short ASCII text.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) fn of(text: &'a str, put_replacements: impl FnOnce(&mut Self)) -> Cow<'a, str> {
        #[inline(never)]
        fn go_on<'a, A: AsciiCase>(
            text: &'a str,
            bytes: Vec<u8>,
            put_replacements: impl FnOnce(&mut Output<'a, A>),
        ) -> Cow<'a, str> {
            let mut output = Output { done: bytes.len(), bytes, ..Output::new(text) };
            put_replacements(&mut output);
            output.finish()
        }
        match ascii::attempt::<A>(text) {
            Attempt::Unchanged => Cow::Borrowed(text),
            Attempt::Converted(bytes) => {
                debug_assert!(bytes.is_ascii());
                // SAFETY: they are ASCII.
                Cow::Owned(unsafe { String::from_utf8_unchecked(bytes) })
            }
            Attempt::Begun(bytes) => go_on(text, bytes, put_replacements),
        }
    }

    /// Puts the replacement of `record` in place of `range`.
    #[inline(always)]
    pub(crate) fn put_stored(&mut self, range: Range<usize>, record: Record) {
        let len = usize::from(record.head.len);
        match record.rest.first_chunk::<PIECE>() {
            Some(chunk) if len <= PIECE => self.put_start_of(range, chunk, len),
            _ => self.put_slowly(range, &record.rest[..len]),
        }
    }

    #[inline(always)]
    pub(crate) fn put_char(&mut self, range: Range<usize>, character: char) {
        // Encode with shifts. `encode_utf8` stores single bytes, and loading them as a word would
        // stall.
        let (value, len) = (u32::from(character), character.len_utf8());
        let spread =
            value >> 18 | value >> 4 & 0x3F00 | value << 10 & 0x3F_0000 | (value & 0x3F) << 24;
        let utf8 = match len {
            1 => value,
            2 => spread >> 16 | 0x80C0,
            3 => spread >> 8 | 0x80_80E0,
            _ => spread | 0x8080_80F0,
        };
        self.put_start_of(range, &utf8.to_le_bytes(), len);
    }

    /// Puts the jamo of `syllable` in place of `range`, without a branch on how many there are.
    #[inline(always)]
    pub(crate) fn put_jamo(&mut self, range: Range<usize>, syllable: Syllable) {
        // Every jamo lies in U+1100..U+11FF, whose UTF-8 is E1, 84 to 87, and a continuation.
        let utf8 = |jamo: u32| u128::from(0x80_84E1 | (jamo & 0xC0) << 2 | (jamo & 0x3F) << 16);
        let (leading, vowel, _) = syllable.jamo();
        let all = utf8(leading) | utf8(vowel) << 24 | utf8(TRAILING_BASE + syllable.trailing) << 48;
        self.put_start_of(range, &all.to_le_bytes(), if syllable.trailing == 0 { 6 } else { 9 });
    }

    /// Puts `characters`, which differ from what is there, in place of `range`.
    #[inline(always)]
    pub(crate) fn put(&mut self, range: Range<usize>, characters: impl Iterator<Item = char>) {
        let end = range.end;
        self.put_start_of(range, &[], 0);
        for character in characters {
            self.put_char(end..end, character);
        }
    }

    /// Puts `characters` in place of `range`, but keeps the text borrowed if they are equal to it.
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
        if self.done == 0 && !ascii::changes::<A>(self.text) {
            Cow::Borrowed(self.text)
        } else {
            Cow::Owned(self.into_string())
        }
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    fn into_string(self) -> String {
        let mut bytes =
            if self.done == 0 { Vec::with_capacity(self.text.len()) } else { self.bytes };
        ascii::append::<A>(&mut bytes, &self.text[self.done..]);
        debug_assert!(str::from_utf8(&bytes).is_ok());
        // SAFETY: see `bytes`. To check it again would take longer than the conversion did.
        unsafe { String::from_utf8_unchecked(bytes) }
    }

    /// Copies up to `range`, and puts the first `len` bytes of `piece` in its place.
    #[inline(always)]
    #[allow(unsafe_code)]
    fn put_start_of<const LEN: usize>(
        &mut self,
        range: Range<usize>,
        piece: &[u8; LEN],
        len: usize,
    ) {
        debug_assert!(len <= LEN && self.text.get(self.done..range.start).is_some());
        let (kept, written) = (range.start.wrapping_sub(self.done), self.bytes.len());
        if kept > LONGEST_STRETCH || kept + CHUNK > self.bytes.capacity() - written {
            return self.put_slowly(range, &{ *piece }[..len]);
        }
        const { assert!(LEN <= CHUNK) };
        let source = &self.text.as_bytes()[self.done..];
        // SAFETY: every write starts at or before `kept` and is at most a chunk long, for which there
        // is room. Together they cover the bytes up to the new length.
        unsafe {
            let to = self.bytes.as_mut_ptr().add(written);
            if kept + CHUNK <= source.len() {
                let mut copied = 0;
                loop {
                    type Words = [[u8; 8]; CHUNK / 8];
                    let chunk = source.as_ptr().add(copied).cast::<Words>().read();
                    to.add(copied).cast::<Words>().write(chunk.map(A::apply));
                    copied += CHUNK;
                    if copied >= kept {
                        break;
                    }
                }
            } else {
                // Write each byte as a word, since the compiler would turn a plain loop into a
                // `memcpy` call.
                for (index, &byte) in source[..kept].iter().enumerate() {
                    to.add(index).cast::<[u8; 8]>().write(A::apply(u64::from(byte).to_le_bytes()));
                }
            }
            to.add(kept).cast::<[u8; LEN]>().write(*piece);
            self.bytes.set_len(written + kept + len.min(LEN));
        }
        self.done = range.end;
    }

    #[inline(always)]
    fn put_slowly(&mut self, range: Range<usize>, piece: &[u8]) {
        /// Takes the bytes by value, so that the caller can keep all of `self` in registers.
        #[inline(never)]
        fn extended<A: AsciiCase>(
            mut bytes: Vec<u8>,
            text: &str,
            kept: Range<usize>,
            piece: &[u8],
        ) -> Vec<u8> {
            if kept.start == 0 {
                bytes = Vec::with_capacity(text.len() + text.len() / 4 + 2 * CHUNK);
            }
            if !kept.is_empty() {
                ascii::append::<A>(&mut bytes, &text[kept]);
            }
            bytes.extend_from_slice(piece);
            bytes
        }
        let bytes = core::mem::take(&mut self.bytes);
        self.bytes = extended::<A>(bytes, self.text, self.done..range.start, piece);
        self.done = range.end;
    }
}
