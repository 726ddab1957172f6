//! General_Category.

use std::hint::black_box;

use ucd_probes::{answer, first};
use ucd_tables::GeneralCategory;

fn main() {
    answer(|text| black_box(GeneralCategory::of(first(text))) == GeneralCategory::UppercaseLetter);
}
