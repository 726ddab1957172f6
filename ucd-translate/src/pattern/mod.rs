//! The output tree, [`Term`], and its printer. Translated patterns and exported classes share both.

mod bracket;
mod print;
mod size;
mod term;
mod utf16;

pub(crate) use bracket::{Bracket, ClassEscape, EscapeKind, PCRE2_GROUP, Polarity, WrittenSet};
pub(crate) use print::{Overflow, Printer};
pub(crate) use size::{class_fits_pcre2, fits};
pub(crate) use term::{AtLevel, Effect, Group, GroupId, Quantifier, Term, Test};
pub(crate) use utf16::in_code_units;
