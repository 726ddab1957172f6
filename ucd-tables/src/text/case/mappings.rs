//! What each full case conversion does to a character in its context (Unicode Standard, 3.13).

use crate::binary::{CASE_IGNORABLE, CASED};
#[cfg(feature = "alloc")]
use crate::text::rewrite::{AsciiCase, Output};
use crate::text::rewrite::{Record, Replacements, replacements};

replacements!(Lower = case::{LOWER_OFFSETS, LOWER_RECORDS});
replacements!(Upper = case::{UPPER_OFFSETS, UPPER_RECORDS});
replacements!(Fold = case::{FOLD_OFFSETS, FOLD_RECORDS});
replacements! {
    #[cfg_attr(not(feature = "segmentation"), expect(dead_code))]
    Title = case::{TITLE_OFFSETS, TITLE_RECORDS}
}

const CAPITAL_SIGMA: char = 'Σ';
const FINAL_SIGMA: char = 'ς';

#[derive(Clone, Copy)]
pub(super) enum Change {
    Nothing,
    Stored(Record),
    ToFinalSigma,
}

impl Change {
    #[inline(always)]
    fn by<R: Replacements>(character: char) -> Self {
        let record = R::record(character);
        if record.replacement().is_some() { Self::Stored(record) } else { Self::Nothing }
    }

    /// Returns the characters that `character` becomes under this change.
    #[inline]
    pub(super) fn characters(self, character: char) -> impl Iterator<Item = char> + Clone {
        let (one, text) = match self {
            Self::Nothing => (Some(character), ""),
            Self::Stored(record) => (None, record.replacement().unwrap_or_default()),
            Self::ToFinalSigma => (Some(FINAL_SIGMA), ""),
        };
        one.into_iter().chain(text.chars())
    }
}

pub(super) trait Conversion: Replacements {
    /// Returns the change to `character`, which is at the offset `at` of `text`.
    #[inline(always)]
    fn change(_text: &str, _at: usize, character: char) -> Change {
        Change::by::<Self>(character)
    }
}

impl Conversion for Upper {}
impl Conversion for Fold {}
impl Conversion for Title {}

impl Conversion for Lower {
    #[inline(always)]
    fn change(text: &str, at: usize, character: char) -> Change {
        if character == CAPITAL_SIGMA && is_final(text, at) {
            return Change::ToFinalSigma;
        }
        Change::by::<Self>(character)
    }
}

/// Tests the Final_Sigma condition for the sigma at `at`. A character that is both case-ignorable
/// and cased is skipped.
#[inline]
fn is_final(text: &str, at: usize) -> bool {
    fn leads_to_cased(mut characters: impl Iterator<Item = char>) -> bool {
        characters.find(|&one| !CASE_IGNORABLE.contains(one)).is_some_and(|one| CASED.contains(one))
    }
    leads_to_cased(text[..at].chars().rev()) && !leads_to_cased(text[at..].chars().skip(1))
}

#[cfg(feature = "alloc")]
impl<A: AsciiCase> Output<'_, A> {
    #[inline(always)]
    pub(super) fn apply(&mut self, range: core::ops::Range<usize>, change: Change) {
        match change {
            Change::Nothing => {}
            Change::Stored(record) => self.put_stored(range, record),
            Change::ToFinalSigma => self.put_char(range, FINAL_SIGMA),
        }
    }
}
