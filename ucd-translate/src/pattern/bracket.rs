//! Writes a set as a literal or a bracket expression, negated where that is shorter.
//!
//! A *unit* is what the engine matches in one step: a code point, or a UTF-16 code unit.

use std::cell::OnceCell;
use std::ops::RangeInclusive;
use std::rc::Rc;

use ucd_tables::CharSet;

use crate::targets::{Brackets, Escaper, Form, Position};
use crate::util::{Ranges, range_set, ranges_of};

/// Java tests the ranges of a class with one nested call each, which is slow and can overflow its
/// stack. So a long class is split into chunks of this size, each behind a test of its bounds.
const JAVA_CHUNK: usize = 64;
/// The bytes of a compiled group in PCRE2: an opcode and a two-byte link at each end.
pub(crate) const PCRE2_GROUP: usize = 6;

/// A set of characters, with the text that matches one of them in the target.
#[derive(Clone)]
pub(crate) struct WrittenSet {
    pub(crate) members: CharSet,
    pub(crate) text: String,
    pub(crate) form: Form,
    /// Whether a quantifier may follow the text without a group around it.
    pub(crate) is_atom: bool,
    /// Whether the meaning of the text depends on the target's version of Unicode.
    pub(crate) names_property: bool,
    pub(crate) pcre2_bytes: usize,
    /// Caches the spelling under the case-insensitive option, for `passes::caseless`.
    pub(crate) caseless: OnceCell<Option<Rc<WrittenSet>>>,
}

/// An escape that stands for a set, such as `\d` or `\p{L}`.
pub(crate) struct ClassEscape {
    pub(crate) text: String,
    pub(crate) set: CharSet,
    pub(crate) kind: EscapeKind,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum EscapeKind {
    /// A shorthand that is the same in every version of Unicode, such as an ASCII `\d`.
    Fixed,
    /// `\p{…}`, or a shorthand that is defined by properties.
    Property,
    /// `\p{Cn}`, which shrinks with each version of Unicode.
    Unassigned,
    /// `\P{…}`
    NotProperty,
}

/// Whether brackets match what they list, or everything else.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Polarity {
    Plain,
    Negated,
}

/// One way to write a set of units: class escapes first, and then ranges.
pub(crate) struct Bracket {
    escaper: Escaper,
    polarity: Polarity,
    pub(crate) escapes: Vec<Rc<ClassEscape>>,
    pub(crate) ranges: Ranges,
}

impl Bracket {
    pub(crate) fn new(
        polarity: Polarity,
        escapes: &[Rc<ClassEscape>],
        ranges: &[RangeInclusive<u32>],
        escaper: Escaper,
    ) -> Self {
        let ranges = without_gaps(ranges, escaper.spelling.absent);
        Self { escaper, polarity, escapes: escapes.to_vec(), ranges }
    }

    /// Lists either `members` or their complement, without class escapes.
    pub(crate) fn shortest(members: &CharSet, escaper: Escaper) -> Self {
        let (spelling, mut others) = (escaper.spelling, members.complement());
        if spelling.is_utf16 {
            others = others.intersection(&range_set(0..=0xFFFF));
        }
        let plain = Self::new(Polarity::Plain, &[], &ranges_of(members), escaper);
        let negated = Self::new(Polarity::Negated, &[], &ranges_of(&others), escaper);
        let prefer_negated = match plain.ranges.first() {
            None => spelling.nothing.is_none(),
            Some(_) if negated.ranges.is_empty() => spelling.anything.is_some(),
            // Exactly one of the two forms has a raw NUL, which no shell or C string would carry.
            Some(first) if spelling.brackets == Brackets::Portable => *first.start() == 0,
            Some(_) if plain.literal().is_some() || !negated.is_valid() => false,
            Some(_) => negated.length() < plain.length(),
        };
        if prefer_negated { negated } else { plain }
    }

    /// Returns the text of this expression, along with the `members` that it matches.
    pub(crate) fn written(&self, members: CharSet) -> WrittenSet {
        let form = match self.polarity {
            Polarity::Negated => Form::Negated,
            Polarity::Plain if self.literal().is_some() || self.bare().is_some() => Form::Bare,
            Polarity::Plain => Form::Listed,
        };
        WrittenSet {
            members,
            text: self.text(),
            form,
            is_atom: true,
            names_property: self.escapes.iter().any(|it| it.kind != EscapeKind::Fixed),
            pcre2_bytes: self.pcre2_bytes(),
            caseless: OnceCell::new(),
        }
    }

    pub(crate) fn has_escape(&self, kind: EscapeKind) -> bool {
        self.escapes.iter().any(|escape| escape.kind == kind)
    }

    /// Returns whether the engine reads this expression correctly. Java 8 does not negate the
    /// classes nested in a class, and libxml2 misreads `\P`.
    pub(crate) fn is_valid(&self) -> bool {
        (self.polarity == Polarity::Plain || !self.is_chunked())
            && !(self.is(Brackets::Libxml2) && self.has_escape(EscapeKind::NotProperty))
    }

    fn is(&self, brackets: Brackets) -> bool {
        self.escaper.spelling.brackets == brackets
    }

    fn is_chunked(&self) -> bool {
        self.is(Brackets::Java) && self.ranges.len() > 2 * JAVA_CHUNK
    }

    /// Returns the only member, if there is just one.
    fn literal(&self) -> Option<u32> {
        let is_plain = self.polarity == Polarity::Plain && self.escapes.is_empty();
        match &self.ranges[..] {
            [only] if is_plain && only.start() == only.end() => Some(*only.start()),
            _ => None,
        }
    }

    /// Returns the text of an expression that has no ranges and needs no brackets.
    fn bare(&self) -> Option<&str> {
        match (self.polarity, &self.escapes[..]) {
            _ if !self.ranges.is_empty() => None,
            (Polarity::Plain, []) => self.escaper.spelling.nothing,
            (Polarity::Negated, []) => self.escaper.spelling.anything,
            (Polarity::Plain, [only]) => Some(&only.text),
            _ => None,
        }
    }

    /// Returns the length of the text. For POSIX, where it can be megabytes, this is an estimate.
    pub(crate) fn length(&self) -> usize {
        if !self.is(Brackets::Posix) {
            return self.text().len();
        }
        let mut bytes = 0;
        for range in &self.ranges {
            for (low, high, width) in UTF8_WIDTHS {
                bytes +=
                    (high.min(*range.end()) + 1).saturating_sub(low.max(*range.start())) * width;
            }
        }
        self.ranges.len() + bytes as usize
    }

    pub(crate) fn text(&self) -> String {
        let mut out = String::new();
        if let Some(unit) = self.literal() {
            self.escaper.write(&mut out, unit, Position::Outside);
            return out;
        }
        if let Some(text) = self.bare() {
            return text.to_owned();
        }
        let (open, close) = match self.polarity {
            Polarity::Plain => ("[", "]"),
            // libxml2 can miss that `[^…]` overlaps another class, and then fails to backtrack:
            // `[a-z]*[^a]b` does not match `xyb`. It does see the overlap with a subtraction.
            Polarity::Negated if self.is(Brackets::Libxml2) => (r"[\s\S-[", "]]"),
            Polarity::Negated => ("[^", "]"),
        };
        out += open;
        self.escapes.iter().for_each(|escape| out += &escape.text);
        if self.is(Brackets::Posix) {
            write_posix_members(&mut out, &self.ranges);
        } else if self.is_chunked() {
            for chunk in self.ranges.chunks(JAVA_CHUNK) {
                out += "[";
                self.write_ranges(&mut out, &[*chunk[0].start()..=*chunk[chunk.len() - 1].end()]);
                out += "&&[";
                self.write_ranges(&mut out, chunk);
                out += "]]";
            }
        } else {
            self.write_ranges(&mut out, &self.ranges);
        }
        out + close
    }

    fn write_ranges(&self, out: &mut String, ranges: &[RangeInclusive<u32>]) {
        let is_escaped = |c| c < ' ' || self.escaper.needs_backslash(c, Position::InBrackets);
        for range in ranges {
            let (first, last) = (*range.start(), *range.end());
            self.escaper.write(out, first, Position::InBrackets);
            if last == first {
                continue;
            }
            if self.is(Brackets::Libxml2) && char::from_u32(first).is_some_and(is_escaped) {
                // libxml2 misreads a range that starts with an escape, so start one character later.
                let rest = without_gaps(&[first + 1..=last], self.escaper.spelling.absent);
                self.write_ranges(out, &rest);
            } else {
                *out += if last > first + 1 { "-" } else { "" };
                self.escaper.write(out, last, Position::InBrackets);
            }
        }
    }

    /// Returns an upper bound on the bytes that PCRE2 compiles this expression to.
    pub(crate) fn pcre2_bytes(&self) -> usize {
        // An opcode, and the character in UTF-8.
        let character = |unit: u32| 1 + char::from_u32(unit).map_or(3, char::len_utf8);
        if let Some(unit) = self.literal() {
            return character(unit);
        }
        // The header and the end take five bytes, each property three, and Latin-1 a bitmap of 32.
        let has_bitmap = self.ranges.first().is_some_and(|range| *range.start() <= 0xFF);
        let mut bytes = 5 + 3 * self.escapes.len() + if has_bitmap { 32 } else { 0 };
        for range in self.ranges.iter().filter(|range| *range.end() > 0xFF) {
            let (first, last) = (0x100.max(*range.start()), *range.end());
            bytes += match last - first {
                0 => character(first),
                1 => character(first) + character(last),
                _ => character(first) + character(last) - 1,
            };
        }
        bytes
    }
}

/// The scalar values outside ASCII, by their length in UTF-8.
const UTF8_WIDTHS: [(u32, u32, u32); 4] =
    [(0x80, 0x7FF, 2), (0x800, 0xD7FF, 3), (0xE000, 0xFFFF, 3), (0x10000, 0x10FFFF, 4)];

/// Writes the inside of a POSIX bracket expression, where only their position makes `]`, `^` and
/// `-` literal. `regcomp` rejects a range outside ASCII, so those members are listed one by one.
fn write_posix_members(out: &mut String, ranges: &[RangeInclusive<u32>]) {
    let has = |c: u8| ranges.iter().any(|range| range.contains(&c.into()));
    let start = out.len();
    *out += if has(b']') { "]" } else { "" };
    let ordinary = Vec::from_iter((0..0x80).filter(|&c| !b"]^-".contains(&c) && has(c)));
    for run in ordinary.chunk_by(|left, right| left + 1 == *right) {
        let text = if let [first, _, .., last] = *run { &[first, b'-', last] } else { run };
        text.iter().for_each(|&c| out.push(c.into()));
    }
    for range in ranges {
        (0x80.max(*range.start())..=*range.end())
            .filter_map(char::from_u32)
            .for_each(|c| out.push(c));
    }
    // In first position `^` would negate, and `-` is literal.
    for &c in if out.len() == start { b"-^" } else { b"^-" } {
        if has(c) {
            out.push(c.into());
        }
    }
}

/// Trims `ranges` so that none ends in one of the `gaps`, which the dialect cannot write. Ranges
/// with only a gap between them are merged: without surrogates, U+D7FF is next to U+E000.
fn without_gaps(ranges: &[RangeInclusive<u32>], gaps: &[RangeInclusive<u32>]) -> Ranges {
    let gap_at = |unit: u32| gaps.iter().find(|gap| gap.contains(&unit));
    let at_or_after = |unit| gap_at(unit).map_or(unit, |gap| gap.end() + 1);
    let mut kept = Ranges::new();
    for range in ranges {
        let first = at_or_after(*range.start());
        let limit = gap_at(*range.end()).map_or(range.end() + 1, |gap| *gap.start());
        match kept.last_mut() {
            _ if first >= limit => {}
            Some(previous) if at_or_after(previous.end() + 1) == first => {
                *previous = *previous.start()..=limit - 1;
            }
            _ => kept.push(first..=limit - 1),
        }
    }
    kept
}
