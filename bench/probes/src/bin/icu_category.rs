//! General_Category, from ICU4X.

use std::hint::black_box;

use icu_properties::CodePointMapData;
use icu_properties::props::GeneralCategory;
use ucd_probes::{answer, first};

fn main() {
    answer(|text| {
        black_box(CodePointMapData::<GeneralCategory>::new().get(first(text)))
            == GeneralCategory::UppercaseLetter
    });
}
