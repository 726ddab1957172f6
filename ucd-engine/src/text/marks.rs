//! Finds the letter that carries a run of nonspacing marks, for Java's word boundary.
//!
//! Each position in a run would have to read back to its start, which is quadratic in a long run. So the
//! extent of the latest run is kept, with its answer.

use std::ops::Range;

use ucd_tables::{CategoryGroup, GeneralCategory};

use super::utf8;

// Classes are tested here, since `GeneralCategory::of` would link a larger table of its own.
pub(crate) fn is_nonspacing_mark(c: char) -> bool {
    !c.is_ascii() && GeneralCategory::NonspacingMark.class().contains(c)
}

/// Returns whether Java can step back over `c`, which it does by one UTF-16 code unit.
fn is_one_code_unit(c: char) -> bool {
    c.len_utf16() == 1
}

/// The latest run of marks that was asked about.
#[derive(Default)]
pub(super) struct MarkRun {
    bytes: Range<usize>,
    has_base: bool,
}

impl MarkRun {
    /// Returns whether the text before `at` ends in a letter or a digit and any number of nonspacing
    /// marks, all in the Basic Multilingual Plane. Also returns the number of bytes that were read.
    pub(super) fn follows_base(&mut self, text: &[u8], at: usize) -> (bool, usize) {
        if !self.bytes.is_empty() && (self.bytes.start..=self.bytes.end).contains(&at) {
            return (self.has_base, 0);
        }
        let is_in_run = |&c: &char| is_one_code_unit(c) && is_nonspacing_mark(c);
        let before = utf8::chars_before(text, at).take_while(is_in_run);
        self.bytes = at - before.map(char::len_utf8).sum::<usize>()..at;
        while let Some(mark) = utf8::char_at(text, self.bytes.end).filter(is_in_run) {
            self.bytes.end += mark.len_utf8();
        }
        self.has_base = utf8::char_before(text, self.bytes.start).is_some_and(|c| {
            let is_digit = GeneralCategory::DecimalNumber.class().contains(c);
            is_one_code_unit(c) && (is_digit || CategoryGroup::Letter.class().contains(c))
        });
        (self.has_base, self.bytes.len())
    }
}
