//! Writes a set of single units as a literal or in brackets, negated where that is shorter.

use std::ops::RangeInclusive;

use super::spelling::{Position, Syntax};
use super::tree::Ranges;

/// Java tests the ranges of a class through one nested call each, which is slow and in the end
/// overflows its stack. Past two such groups, each group sits behind a test of its bounds.
const JAVA_GROUP: usize = 64;

/// One way to write a set of units.
#[derive(Debug)]
pub(super) struct Class {
    syntax: Syntax,
    negated: bool,
    /// What stands between the brackets.
    pub(super) ranges: Ranges,
}

impl Class {
    pub(super) fn shortest(members: &[RangeInclusive<u32>], syntax: Syntax) -> Self {
        let class = |negated, ranges| Self { syntax, negated, ranges: spellable(ranges, syntax) };
        let plain = class(false, members.to_vec());
        let negated = class(true, complement(members, syntax.last_unit()));
        let prefer_negated = match plain.ranges.first() {
            None => true,
            // Exactly one of the two forms has a raw NUL, which no shell or C string would carry.
            Some(first) if syntax == Syntax::Portable => *first.start() == 0,
            // Java 8 does not negate the classes nested in a class.
            Some(_) if negated.ranges.is_empty() || negated.is_grouped() => false,
            Some(_) if plain.literal().is_some() => false,
            Some(_) => negated.text().len() < plain.text().len(),
        };
        if prefer_negated { negated } else { plain }
    }

    /// The one member, if there are no others.
    pub(super) fn literal(&self) -> Option<u32> {
        match self.ranges.as_slice() {
            [only] if !self.negated && only.start() == only.end() => Some(*only.start()),
            _ => None,
        }
    }

    pub(super) fn text(&self) -> String {
        let mut out = String::new();
        if let Some(unit) = self.literal() {
            self.syntax.write_literal(&mut out, unit, Position::Outside);
            return out;
        }
        if self.ranges.is_empty() {
            // Any character, in the portable dialect. Engines disagree on `.` at line ends.
            return "([^a]|a)".to_owned();
        }
        out.push_str(if self.negated { "[^" } else { "[" });
        if self.is_grouped() {
            for group in self.ranges.chunks(JAVA_GROUP) {
                out.push('[');
                self.write_ranges(&mut out, &[*group[0].start()..=*group[group.len() - 1].end()]);
                out.push_str("&&[");
                self.write_ranges(&mut out, group);
                out.push_str("]]");
            }
        } else {
            self.write_ranges(&mut out, &self.ranges);
        }
        out.push(']');
        out
    }

    fn is_grouped(&self) -> bool {
        self.syntax == Syntax::Java && self.ranges.len() > 2 * JAVA_GROUP
    }

    fn write_ranges(&self, out: &mut String, ranges: &[RangeInclusive<u32>]) {
        for range in ranges {
            let (first, last) = (*range.start(), *range.end());
            self.syntax.write_literal(out, first, Position::InBrackets);
            if last > first + 1 {
                out.push('-');
            }
            if last > first {
                self.syntax.write_literal(out, last, Position::InBrackets);
            }
        }
    }
}

fn complement(ranges: &[RangeInclusive<u32>], last_unit: u32) -> Ranges {
    let starts = [0].into_iter().chain(ranges.iter().map(|range| range.end() + 1));
    let limits = ranges.iter().map(|range| *range.start()).chain([last_unit + 1]);
    let gaps = starts.zip(limits).filter(|(start, limit)| start < limit);
    gaps.map(|(start, limit)| start..=limit - 1).collect()
}

/// Where text has no surrogates, no range may end in one, and U+D7FF is next to U+E000.
fn spellable(ranges: Ranges, syntax: Syntax) -> Ranges {
    if syntax.has_surrogates() {
        return ranges;
    }
    let mut scalars = Ranges::new();
    for range in ranges {
        let first = char::from_u32(*range.start()).map_or(0xE000, u32::from);
        let last = char::from_u32(*range.end()).map_or(0xD7FF, u32::from);
        match scalars.last_mut() {
            _ if first > last => {}
            Some(previous) if (*previous.end(), first) == (0xD7FF, 0xE000) => {
                *previous = *previous.start()..=last;
            }
            _ => scalars.push(first..=last),
        }
    }
    scalars
}
