//! Replaces each character by its full decomposition.

use core::marker::PhantomData;
use core::str::Chars;

use super::tables::Canonical;
use crate::layout::entries::RecordHead;
use crate::layout::hangul::Syllable;
use crate::text::rewrite::{Record, Replacements};

/// One character of a full decomposition.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub(super) character: char,
    pub(super) head: RecordHead,
}

impl Part {
    #[inline]
    pub(super) fn class(self) -> u8 {
        self.head.first_class
    }
}

#[derive(Clone, Copy)]
pub(super) enum Decomposition {
    Stored(&'static str),
    /// The jamo of a Hangul syllable. The last is `None` if it has no trailing consonant.
    Jamo([Option<char>; 3]),
}

impl Decomposition {
    #[inline(always)]
    pub(super) fn of(character: char, record: Record) -> Option<Self> {
        if record.head.has(RecordHead::SYLLABLE) {
            let (leading, vowel, trailing) = Syllable::of(character.into())?.jamo();
            let trailing = trailing.and_then(char::from_u32);
            return Some(Self::Jamo([char::from_u32(leading), char::from_u32(vowel), trailing]));
        }
        record.replacement().map(Self::Stored)
    }

    #[inline]
    fn pop(&mut self) -> Option<char> {
        match self {
            Self::Stored(text) => {
                let mut characters = text.chars();
                characters.next().inspect(|_| *text = characters.as_str())
            }
            Self::Jamo(jamo) => jamo.iter_mut().find_map(Option::take),
        }
    }
}

/// An iterator that replaces each character of `I` by its decomposition in the table `R`.
#[derive(Clone)]
pub(super) struct Decomposed<R, I> {
    source: I,
    pending: Decomposition,
    replacements: PhantomData<R>,
}

impl<R, I> Decomposed<R, I> {
    pub(super) fn new(source: I) -> Self {
        Self { source, pending: Decomposition::Stored(""), replacements: PhantomData }
    }
}

impl<'a, R> Decomposed<R, Chars<'a>> {
    /// Returns the unread text, or `None` in the middle of a decomposition.
    #[inline]
    pub(super) fn rest(&self) -> Option<&'a str> {
        { self.pending }.pop().is_none().then_some(self.source.as_str())
    }
}

impl<R: Replacements, I: Iterator<Item = char>> Iterator for Decomposed<R, I> {
    type Item = Part;

    #[inline]
    fn next(&mut self) -> Option<Part> {
        loop {
            if let Some(character) = self.pending.pop() {
                // Every replacement is in NFD.
                return Some(Part { character, head: Canonical::record(character).head });
            }
            let character = self.source.next()?;
            let record = R::record(character);
            match Decomposition::of(character, record) {
                None => return Some(Part { character, head: record.head }),
                Some(decomposition) => self.pending = decomposition,
            }
        }
    }
}
