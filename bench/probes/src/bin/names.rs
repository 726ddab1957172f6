//! Names both ways.

use std::hint::black_box;

use ucd_probes::{answer, first};
use ucd_tables::names::{lookup, name};

fn main() {
    answer(|text| {
        name(first(text)).and_then(|name| lookup(black_box(&name)).ok()?.as_char())
            == Some(first(text))
    });
}
