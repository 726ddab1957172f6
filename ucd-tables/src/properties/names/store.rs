//! Reads the generated name tables.
//!
//! The stored names, the aliases and the names of sequences are numbered in that order, as one list
//! of phrases.

use ucd_generated::names as data;

use crate::Text;
use crate::layout::code_point::CodePoint;
use crate::layout::column::Column;
use crate::layout::entries::naming::{FIRST_COMPUTED, FIRST_PREFIX, HANGUL};
use crate::layout::hangul::{self, Syllable};
use crate::layout::phrases::Phrases;
use crate::layout::runs::Runs;
use crate::layout::strings::Strings;
use crate::layout::table::Table;

const PHRASES: Phrases<'_> = Phrases::read(&data::PHRASES);
const PREFIXES: Strings<'_> = Strings::read(data::PREFIXES);
pub(super) const ALIAS_CODE_POINTS: Column<'_> = Column::read(&data::ALIAS_CODE_POINTS).0;
pub(super) const SEQUENCES: Strings<'_> = Strings::read(data::SEQUENCES);
pub(super) const FIRST_ALIAS: u32 = data::STORED_COUNT;
pub(super) const FIRST_SEQUENCE: u32 = FIRST_ALIAS + ALIAS_CODE_POINTS.len();
pub(super) const JAMO: [Strings<'_>; 3] = [
    Strings::read(data::LEADING_JAMO),
    Strings::read(data::VOWEL_JAMO),
    Strings::read(data::TRAILING_JAMO),
];

/// How a code point is named: an entry as `layout::entries::naming` defines it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Naming(pub(super) u32);

impl Naming {
    #[inline]
    pub(super) fn of(code_point: CodePoint) -> Self {
        Self(const { Table::read(&data::NAMINGS) }.get(code_point))
    }

    #[inline]
    pub(super) fn is_label(self) -> bool {
        (FIRST_PREFIX..FIRST_COMPUTED).contains(&self.0)
    }

    #[inline(always)]
    pub(super) fn spell(self, code_point: CodePoint) -> Text {
        match self.0.checked_sub(FIRST_PREFIX + PREFIXES.len()) {
            Some(distance) => phrase(code_point.get() - distance),
            None => self.compute(code_point.get()),
        }
    }

    #[inline]
    fn compute(self, code_point: u32) -> Text {
        match Syllable::of(code_point).filter(|_| self.0 == HANGUL) {
            Some(Syllable { leading, vowel, trailing }) => {
                let jamo = [JAMO[0].get(leading), JAMO[1].get(vowel), JAMO[2].get(trailing)];
                Text::joining(&[hangul::NAME_PREFIX, jamo[0], jamo[1], jamo[2]])
            }
            None => {
                let mut text = Text::joining(&[PREFIXES.get(self.0 - FIRST_PREFIX), "-"]);
                for place in (0..hex_digits(code_point)).rev() {
                    let digit = (code_point >> (4 * place)) as usize % 16;
                    text.push(&"0123456789ABCDEF"[digit..=digit]);
                }
                text
            }
        }
    }
}

/// Returns how many hexadecimal digits `code_point` has in a name, which is at least four.
#[inline]
pub(super) fn hex_digits(code_point: u32) -> u32 {
    (code_point | 0x1000).ilog2() / 4 + 1
}

/// Returns a stored name, an alias or the name of a sequence.
#[inline]
pub(super) fn phrase(index: u32) -> Text {
    Text::of_phrase(PHRASES, index)
}

#[inline]
pub(super) fn stored_code_point(index: u32) -> CodePoint {
    let distance = const { Runs::read(&data::DISTANCES) }.get(CodePoint::saturating(index));
    CodePoint::saturating(index + distance)
}
