//! Uses no table.

use ucd_probes::answer;

fn main() {
    answer(|text| text.is_empty());
}
