//! The places at which a line may break.

use ucd_probes::answer;
use ucd_tables::line;

fn main() {
    answer(|text| line::breaks(text).map(|one| one.offset).sum::<usize>() == text.len());
}
