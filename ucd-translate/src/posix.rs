//! Writes the inside of a POSIX bracket expression, which has no escapes.
//!
//! `]`, `^` and `-` stand for themselves by their place. `regcomp` refuses a range whose ends are
//! not ASCII, so other members are listed one by one.

use std::ops::RangeInclusive;

const PLACED: [char; 3] = [']', '^', '-'];

/// How many bytes [`write_members`] takes at least, without the work of writing them.
pub(super) fn listed_bytes(ranges: &[RangeInclusive<u32>]) -> usize {
    let widths =
        [(0x80, 0x7FF, 2), (0x800, 0xD7FF, 3), (0xE000, 0xFFFF, 3), (0x10000, 0x10FFFF, 4)];
    let bytes = |range: &RangeInclusive<u32>| -> u32 {
        let within = |(low, high, width): (u32, u32, u32)| {
            (high.min(*range.end()) + 1).saturating_sub(low.max(*range.start())) * width
        };
        widths.into_iter().map(within).sum()
    };
    ranges.iter().map(bytes).sum::<u32>() as usize
}

pub(super) fn write_members(out: &mut String, ranges: &[RangeInclusive<u32>]) {
    let members = || ranges.iter().cloned().flatten().filter_map(char::from_u32);
    let ascii: Vec<char> = members().take_while(char::is_ascii).collect();
    let others: Vec<char> = ascii.iter().copied().filter(|c| !PLACED.contains(c)).collect();
    let start = out.len();
    out.extend(ascii.contains(&']').then_some(']'));
    for run in others.chunk_by(|left, right| *left as u32 + 1 == *right as u32) {
        match run {
            [first, _, .., last] => out.extend([first, &'-', last]),
            short => out.extend(short),
        }
    }
    out.extend(members().skip(ascii.len()));
    // In first place, `^` would negate and `-` is safe.
    let last = if out.len() == start { ['-', '^'] } else { ['^', '-'] };
    out.extend(last.into_iter().filter(|c| ascii.contains(c)));
}
