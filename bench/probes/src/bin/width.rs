//! The width of a text, and its grapheme clusters.

use ucd_probes::answer;
use ucd_tables::{grapheme, width};

fn main() {
    answer(|text| width::of(text) == grapheme::segments(text).count());
}
