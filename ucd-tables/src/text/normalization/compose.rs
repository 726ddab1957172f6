//! Composes text that is in NFD, without a buffer.

use core::iter::Peekable;

use ucd_generated::normalization::{COMPOSITION_INDEX, COMPOSITIONS};

use super::decompose::Part;
use crate::layout::entries::{RecordHead, composition};
use crate::layout::hangul;
use crate::layout::perfect_hash::{PerfectHash, hash_of_number};

/// Returns the single character that is the NFC form of these two, if there is one. Each of the two
/// must be able to occur in NFC.
///
/// Besides the primary composites, the table has pairs such as `ê` and a dot below, whose marks
/// must be reordered first. Text in canonical order never contains those pairs.
#[inline(always)]
pub(super) fn compose(first: char, second: char) -> Option<char> {
    let stored = || {
        let pair = composition::pair(first, second);
        let index = const { PerfectHash::read(&COMPOSITION_INDEX) };
        let entry = COMPOSITIONS.get(index.candidate_for_hash(hash_of_number(pair)) as usize)?;
        composition::composite(*entry, pair)
    };
    char::from_u32(hangul::compose(first.into(), second.into()).or_else(stored)?)
}

/// A starter (a character of combining class 0), as it composes with the characters after it.
#[derive(Clone, Copy)]
struct Base {
    character: char,
    /// The combining class of the last mark that did not compose. It blocks marks up to that class.
    blocks: Option<u8>,
}

impl Base {
    #[inline]
    fn absorbs(&mut self, part: Part) -> bool {
        let may_compose =
            part.head.has(RecordHead::MAYBE_COMPOSED) && self.blocks < Some(part.class());
        match may_compose.then(|| compose(self.character, part.character)).flatten() {
            Some(composite) => self.character = composite,
            None => return false,
        }
        true
    }

    /// Composes `mark` with the base, or returns it if it does not compose.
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
    /// The base before its marks were applied. The composite is yielded first, so the marks are
    /// then replayed from this state to yield those that did not compose.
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
