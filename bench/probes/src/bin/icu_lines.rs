//! The places at which a line may break, from ICU4X without its dictionaries.

use icu_segmenter::LineSegmenter;
use ucd_probes::answer;

fn main() {
    let segmenter = LineSegmenter::new_for_non_complex_scripts(Default::default());
    answer(|text| segmenter.segment_str(text).sum::<usize>() == text.len());
}
