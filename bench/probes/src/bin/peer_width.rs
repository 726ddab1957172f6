//! The width of a text and its grapheme clusters, from unicode-width and unicode-segmentation.

use ucd_probes::answer;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

fn main() {
    answer(|text| text.width() == text.graphemes(true).count());
}
