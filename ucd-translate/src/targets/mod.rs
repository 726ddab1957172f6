//! Describes each target engine as data: one [`Flavor`] for each regex dialect.

mod case_rule;
mod fault;
mod flavor;
// Formatted by hand, so that each table fits on a screen.
#[rustfmt::skip]
mod flavors;
mod known;
mod spelling;

pub(crate) use case_rule::CaseRule;
pub(crate) use fault::Fault;
pub(crate) use flavor::{
    Answer, Assertion, CaseOption, Crlf, Feature, Flavor, Form, Limits, Lookbehind, LoopedGroups,
    MAX_PATTERN_BYTES, Program, Subtraction,
};
pub(crate) use flavors::{ASCII_ASSERTIONS, ASCII_SHORTHANDS, NATIVE_PART, flavor_of};
pub(crate) use known::KnownSet;
pub(crate) use spelling::{
    Brackets, Duplicates, Escaper, HighReference, NameCharacters, Naming, Position, Spelling,
    Style, UnnamedGroups,
};
