//! Tests of `ucd-tables` through its public API, against independent libraries and plain models.

mod aliases;
mod allocation;
mod boundaries;
mod budgets;
mod case_conversion;
mod clusters;
mod emoji;
mod encodings;
mod icu;
mod layout;
mod names;
mod normal_forms;
mod pieces;
mod queries;
mod script_runs;
mod security;
mod sets;
mod texts;

use ucd_tables::{Class, UNICODE_VERSION};

const CODE_POINTS: std::ops::RangeInclusive<u32> = 0..=0x10_FFFF;

fn class(query: &str) -> Class {
    Class::resolve(query).unwrap_or_else(|error| panic!("{query:?}: {error}"))
}

/// A comparison with a library of another Unicode version would fail for no fault of ours.
fn assert_same_unicode(library: &str, (major, minor): (u64, u64)) {
    assert_eq!(
        (major, minor),
        (UNICODE_VERSION.major.into(), UNICODE_VERSION.minor.into()),
        "{library} and the tables differ in their Unicode version; update the one that is behind"
    );
}
