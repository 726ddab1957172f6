//! Composes text that is in NFD, without a buffer.

use core::iter::Peekable;

use ucd_generated::normalization::COMPOSITIONS;

use super::decompose::Part;
use crate::layout::entries::Canonical;
use crate::layout::hangul;

/// The primary composite of two characters.
#[inline]
fn compose(first: char, second: char) -> Option<char> {
    const BITS: u32 = 21;
    let stored = || {
        let pair = u64::from(first) << BITS | u64::from(second);
        let found = COMPOSITIONS.binary_search_by_key(&pair, |packed| packed >> BITS).ok()?;
        Some(COMPOSITIONS[found] as u32 % (1 << BITS))
    };
    char::from_u32(hangul::compose(first.into(), second.into()).or_else(stored)?)
}

/// A starter that takes in what follows it.
#[derive(Clone, Copy)]
struct Base {
    character: char,
    /// The class of the last mark that stayed apart, which blocks all up to its own class.
    blocks: Option<u8>,
}

impl Base {
    #[inline]
    fn absorbs(&mut self, part: Part) -> bool {
        let may_compose = part.entry.has(Canonical::MAYBE_NFC) && self.blocks < Some(part.class());
        match may_compose.then(|| compose(self.character, part.character)).flatten() {
            Some(composite) => self.character = composite,
            None => return false,
        }
        true
    }

    /// Takes in `mark`, or gives it back.
    #[inline]
    fn pass(&mut self, mark: Part) -> Option<char> {
        (!self.absorbs(mark)).then(|| {
            self.blocks = Some(mark.class());
            mark.character
        })
    }
}

#[derive(Clone)]
pub(super) struct Composed<I: Iterator<Item = Part>> {
    source: Peekable<I>,
    /// A base is given out once all its marks have been seen. They are then gone through again
    /// from this earlier state of it, to give out those that stayed apart.
    replay: Option<Base>,
}

impl<I: Iterator<Item = Part>> Composed<I> {
    pub(super) fn new(source: I) -> Self {
        Self { source: source.peekable(), replay: None }
    }
}

impl<I: Iterator<Item = Part> + Clone> Iterator for Composed<I> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let is_mark = |part: &Part| part.class() != 0;
        if let Some(base) = &mut self.replay {
            while let Some(mark) = self.source.next_if(is_mark) {
                if let Some(apart) = base.pass(mark) {
                    return Some(apart);
                }
            }
            self.replay = None;
        }
        let first = self.source.next()?;
        if is_mark(&first) {
            return Some(first.character);
        }
        let mut base = Base { character: first.character, blocks: None };
        while self.source.next_if(|&part| base.absorbs(part)).is_some() {}
        if self.source.peek().is_some_and(is_mark) {
            self.replay = Some(base);
            for mark in self.source.clone().take_while(is_mark) {
                base.pass(mark);
            }
        }
        Some(base.character)
    }
}
