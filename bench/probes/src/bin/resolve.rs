//! Any property by name, with its membership and its ranges.

use ucd_probes::{answer, first};
use ucd_tables::Class;

fn main() {
    answer(|text| {
        Class::resolve(text)
            .is_ok_and(|class| class.contains(first(text)) && class.ranges().count() > 1)
    });
}
