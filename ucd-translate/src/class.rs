//! Writes a set of single units as a literal or in brackets, negated where that is shorter.

use std::ops::RangeInclusive;

use super::posix;
use super::spelling::{Position, Spelling, Syntax};
use super::tree::Ranges;

/// Java tests the ranges of a class through one nested call each, which is slow and in the end
/// overflows its stack. Past two such groups, each group sits behind a test of its bounds.
const JAVA_GROUP: usize = 64;

/// Whether brackets match what they list, or all else.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Polarity {
    Plain,
    Negated,
}

/// One way to write a set of units.
#[derive(Debug)]
pub(super) struct Class {
    spelling: Spelling,
    polarity: Polarity,
    /// The escapes, such as `\p{L}`, that stand first between the brackets.
    pub(super) names: Vec<String>,
    /// What stands after them.
    pub(super) ranges: Ranges,
}

impl Class {
    pub(super) fn new(
        polarity: Polarity,
        names: Vec<String>,
        ranges: Ranges,
        spelling: Spelling,
    ) -> Self {
        Self { spelling, polarity, names, ranges: spellable(ranges, spelling.syntax) }
    }

    pub(super) fn shortest(members: &[RangeInclusive<u32>], spelling: Spelling) -> Self {
        let syntax = spelling.syntax;
        let class = |polarity, ranges| Self::new(polarity, Vec::new(), ranges, spelling);
        let plain = class(Polarity::Plain, members.to_vec());
        let negated = class(Polarity::Negated, complement(members, syntax.last_unit()));
        let prefer_negated = match plain.ranges.first() {
            None => syntax.nothing().is_none(),
            Some(_) if negated.ranges.is_empty() => syntax.anything().is_some(),
            // Exactly one of the two forms has a raw NUL, which no shell or C string would carry.
            Some(first) if syntax == Syntax::Portable => *first.start() == 0,
            Some(_) if plain.literal().is_some() || !negated.is_valid() => false,
            Some(_) => negated.length() < plain.length(),
        };
        if prefer_negated { negated } else { plain }
    }

    /// Java 8 does not negate the classes nested in a class, and libxml2 misreads `\P`.
    pub(super) fn is_valid(&self) -> bool {
        let has_complement = self.names.iter().any(|name| name.starts_with(r"\P"));
        (self.polarity == Polarity::Plain || !self.is_grouped())
            && !(self.spelling.syntax == Syntax::Xsd && has_complement)
    }

    /// The one member, if there are no others.
    pub(super) fn literal(&self) -> Option<u32> {
        let is_plain = self.polarity == Polarity::Plain && self.names.is_empty();
        match self.ranges.as_slice() {
            [only] if is_plain && only.start() == only.end() => Some(*only.start()),
            _ => None,
        }
    }

    /// That of the [text](Self::text), or near it where the text could run to megabytes.
    pub(super) fn length(&self) -> usize {
        match self.spelling.syntax {
            Syntax::Posix => self.ranges.len() + posix::listed_bytes(&self.ranges),
            _ => self.text().len(),
        }
    }

    pub(super) fn text(&self) -> String {
        let syntax = self.spelling.syntax;
        let mut out = String::new();
        if let Some(unit) = self.literal() {
            self.spelling.write_literal(&mut out, unit, Position::Outside);
            return out;
        }
        let unbracketed = match (self.polarity, self.names.as_slice()) {
            _ if !self.ranges.is_empty() => None,
            (Polarity::Plain, []) => syntax.nothing(),
            (Polarity::Negated, []) => syntax.anything(),
            (Polarity::Plain, [only]) => Some(only.as_str()),
            _ => None,
        };
        if let Some(text) = unbracketed {
            return text.to_owned();
        }
        let (open, close) = self.brackets();
        out.push_str(open);
        out.extend(self.names.iter().map(String::as_str));
        if syntax == Syntax::Posix {
            posix::write_members(&mut out, &self.ranges);
        } else if self.is_grouped() {
            for group in self.ranges.chunks(JAVA_GROUP) {
                out.push('[');
                self.write_range(&mut out, *group[0].start(), *group[group.len() - 1].end());
                out.push_str("&&[");
                self.write_ranges(&mut out, group);
                out.push_str("]]");
            }
        } else {
            self.write_ranges(&mut out, &self.ranges);
        }
        out.push_str(close);
        out
    }

    fn brackets(&self) -> (&'static str, &'static str) {
        match (self.polarity, self.spelling.syntax) {
            (Polarity::Plain, _) => ("[", "]"),
            // libxml2 can miss that `[^…]` overlaps another class, and then fails to backtrack:
            // `[a-z]*[^a]b` does not match `xyb`. It sees the overlap with a subtraction.
            (Polarity::Negated, Syntax::Xsd) => (r"[\s\S-[", "]]"),
            (Polarity::Negated, _) => ("[^", "]"),
        }
    }

    fn is_grouped(&self) -> bool {
        self.spelling.syntax == Syntax::Java && self.ranges.len() > 2 * JAVA_GROUP
    }

    fn write_ranges(&self, out: &mut String, ranges: &[RangeInclusive<u32>]) {
        ranges.iter().for_each(|range| self.write_range(out, *range.start(), *range.end()));
    }

    fn write_range(&self, out: &mut String, first: u32, last: u32) {
        self.spelling.write_literal(out, first, Position::InBrackets);
        if last > first && self.cannot_start_range(first) {
            let rest = spellable(vec![first + 1..=last], self.spelling.syntax);
            return self.write_ranges(out, &rest);
        }
        if last > first + 1 {
            out.push('-');
        }
        if last > first {
            self.spelling.write_literal(out, last, Position::InBrackets);
        }
    }

    /// libxml2 misreads a range that starts with an escape.
    fn cannot_start_range(&self, unit: u32) -> bool {
        let is_escaped =
            |c: char| c < ' ' || self.spelling.takes_backslash(c, Position::InBrackets);
        self.spelling.syntax == Syntax::Xsd && char::from_u32(unit).is_some_and(is_escaped)
    }
}

fn complement(ranges: &[RangeInclusive<u32>], last_unit: u32) -> Ranges {
    let starts = [0].into_iter().chain(ranges.iter().map(|range| range.end() + 1));
    let limits = ranges.iter().map(|range| *range.start()).chain([last_unit + 1]);
    let gaps = starts.zip(limits).filter(|(start, limit)| start < limit);
    gaps.map(|(start, limit)| start..=limit - 1).collect()
}

/// No range may end in a code point that the dialect cannot hold, and ranges that only such code
/// points part are one: without surrogates, U+D7FF is next to U+E000.
fn spellable(ranges: Ranges, syntax: Syntax) -> Ranges {
    let gap_at = |unit: u32| syntax.absent().iter().find(|gap| gap.contains(&unit));
    let at_or_after = |unit| gap_at(unit).map_or(unit, |gap| gap.end() + 1);
    let mut held = Ranges::new();
    for range in ranges {
        let first = at_or_after(*range.start());
        let limit = gap_at(*range.end()).map_or(range.end() + 1, |gap| *gap.start());
        match held.last_mut() {
            _ if first >= limit => {}
            Some(previous) if at_or_after(previous.end() + 1) == first => {
                *previous = *previous.start()..=limit - 1;
            }
            _ => held.push(first..=limit - 1),
        }
    }
    held
}
