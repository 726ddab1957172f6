//! Writes a set as source code: a table of ranges and a binary search.

use std::fmt::Write;

use ucd_tables::{CharSet, UNICODE_VERSION};

const RANGES_PER_LINE: usize = 4;

pub(super) fn rust(set: &CharSet) -> String {
    let rows = rows(set, "    ", ['(', ')']);
    format!(
        "\
// Generated from Unicode {UNICODE_VERSION}.

/// Sorted, inclusive ranges of code points.
#[rustfmt::skip]
pub static RANGES: &[(u32, u32)] = &[
{rows}];

/// Whether the character is in the class.
#[allow(dead_code)]
pub fn contains(c: char) -> bool {{
    contains_u32(c as u32)
}}

/// Whether the code point is in the class.
pub fn contains_u32(code_point: u32) -> bool {{
    let index = RANGES.partition_point(|range| range.1 < code_point);
    index < RANGES.len() && RANGES[index].0 <= code_point
}}"
    )
}

pub(super) fn c(set: &CharSet) -> String {
    // C has no empty arrays.
    let body = if set.is_empty() {
        "    (void)code_point;\n    return false;".to_owned()
    } else {
        let rows = rows(set, "        ", ['{', '}']);
        format!(
            "    /* Sorted, inclusive ranges of code points. */
    static const uint32_t ranges[][2] = {{
{rows}    }};
    size_t low = 0, high = sizeof ranges / sizeof ranges[0];
    while (low < high) {{
        size_t middle = low + (high - low) / 2;
        if (code_point < ranges[middle][0]) high = middle;
        else if (code_point > ranges[middle][1]) low = middle + 1;
        else return true;
    }}
    return false;"
        )
    };
    format!(
        "\
/* Generated from Unicode {UNICODE_VERSION}. */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Whether the code point is in the class. */
static inline bool class_contains(uint32_t code_point) {{
{body}
}}"
    )
}

fn rows(set: &CharSet, indent: &str, [open, close]: [char; 2]) -> String {
    let (mut out, count) = (String::new(), set.ranges().len());
    for (index, range) in set.ranges().enumerate() {
        let before = if index % RANGES_PER_LINE == 0 { indent } else { " " };
        let after =
            if (index + 1) % RANGES_PER_LINE == 0 || index + 1 == count { "\n" } else { "" };
        _ = write!(
            out,
            "{before}{open}0x{:04X}, 0x{:04X}{close},{after}",
            range.start(),
            range.end()
        );
    }
    out
}
