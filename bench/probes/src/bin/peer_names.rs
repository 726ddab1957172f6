//! Names both ways, from unicode_names2.

use std::hint::black_box;

use ucd_probes::{answer, first};
use unicode_names2::{character, name};

fn main() {
    answer(|text| {
        name(first(text)).and_then(|name| character(black_box(&name.to_string())))
            == Some(first(text))
    });
}
