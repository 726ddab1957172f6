//! Replaces each character by its full canonical decomposition.

use core::str::Chars;

use ucd_generated::normalization::{CANONICAL, DECOMPOSITIONS};

use crate::layout::code_point::CodePoint;
use crate::layout::entries::Canonical;
use crate::layout::hangul::Syllable;
use crate::layout::strings::Strings;
use crate::layout::table::Table;

#[inline(always)]
pub(super) fn canonical(character: char) -> Canonical {
    Canonical(const { Table::read(&CANONICAL) }.get(CodePoint::of(character)))
}

/// A character that does not decompose.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub(super) character: char,
    pub(super) entry: Canonical,
}

impl Part {
    #[inline]
    pub(super) fn class(self) -> u8 {
        self.entry.combining_class()
    }
}

#[derive(Clone, Copy)]
pub(super) enum Decomposition {
    Stored(&'static str),
    /// The last is `None` in an open syllable.
    Jamo([Option<char>; 3]),
}

impl Decomposition {
    #[inline(always)]
    pub(super) fn of(character: char, entry: Canonical) -> Option<Self> {
        match entry.decomposition() {
            0 => None,
            Canonical::HANGUL => {
                let (leading, vowel, trailing) = Syllable::of(character.into())?.jamo();
                Some(Self::Jamo(
                    [Some(leading), Some(vowel), trailing].map(|jamo| char::from_u32(jamo?)),
                ))
            }
            stored => Some(Self::Stored(
                const { Strings::read(DECOMPOSITIONS) }.get(stored - Canonical::FIRST_STORED),
            )),
        }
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

#[derive(Clone)]
pub(super) struct Decomposed<I> {
    source: I,
    pending: Decomposition,
}

impl<I> Decomposed<I> {
    pub(super) fn new(source: I) -> Self {
        Self { source, pending: Decomposition::Stored("") }
    }
}

impl<'a> Decomposed<Chars<'a>> {
    /// The text still to come, unless this is in the middle of a character.
    #[inline]
    pub(super) fn rest(&self) -> Option<&'a str> {
        { self.pending }.pop().is_none().then_some(self.source.as_str())
    }
}

impl<I: Iterator<Item = char>> Iterator for Decomposed<I> {
    type Item = Part;

    #[inline]
    fn next(&mut self) -> Option<Part> {
        loop {
            let character = self.pending.pop().or_else(|| self.source.next())?;
            let entry = canonical(character);
            match Decomposition::of(character, entry) {
                None => return Some(Part { character, entry }),
                // Only a character of the source can decompose, so nothing was pending.
                Some(decomposition) => self.pending = decomposition,
            }
        }
    }
}
