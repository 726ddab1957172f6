//! Converts a set of code points into a pattern over UTF-16 code units, for .NET and ES5.

use ucd_tables::CharSet;

use super::{Bracket, Term};
use crate::targets::{Escaper, Flavor, Lookbehind, Style};
use crate::util::{ASTRAL, Ranges, SURROGATES, range_set, set_of};

/// Returns a term that matches one member of `set`: a code unit, or a surrogate pair.
pub(crate) fn in_code_units(set: &CharSet, target: &'static Flavor, style: Style) -> Term {
    let escaper = Escaper { spelling: &target.spelling, style };
    let one_of = |units: CharSet| Term::set(Bracket::shortest(&units, escaper).written(units));
    let (high, low) = (range_set(0xD800..=0xDBFF), range_set(0xDC00..=0xDFFF));
    // Without lookbehind, a lone low surrogate cannot be told from the low half of a pair.
    let guards_low = target.lookbehind != Lookbehind::None;
    let guarded = if guards_low { SURROGATES } else { 0xD800..=0xDBFF };

    let mut branches = Vec::new();
    let plain = set.difference(&set_of(&[guarded, ASTRAL]));
    if !plain.is_empty() {
        branches.push(one_of(plain));
    }
    for (highs, lows) in pairs(set) {
        branches.push(one_of(set_of(&highs)).then(one_of(set_of(&lows))));
    }
    let (lone_high, lone_low) = (set.intersection(&high), set.intersection(&low));
    if !lone_high.is_empty() {
        branches.push(one_of(lone_high).then(one_of(low).not_ahead()));
    }
    if guards_low && !lone_low.is_empty() {
        branches.push(one_of(high).behind().not_ahead().then(one_of(lone_low)));
    }
    if branches.is_empty() { one_of(CharSet::new()) } else { Term::choice(branches) }
}

/// Returns the astral members of `set` as high and low surrogates. High surrogates that are
/// followed by the same low ones share an entry.
fn pairs(set: &CharSet) -> Vec<(Ranges, Ranges)> {
    let mut by_high: Vec<(u32, Ranges)> = Vec::new();
    for range in set.intersection(&range_set(ASTRAL)).ranges() {
        let (first, last) = (range.start() - 0x10000, range.end() - 0x10000);
        // Each high surrogate covers a page of 1,024 code points.
        for page in first / 0x400..=last / 0x400 {
            let low = |at: u32| 0xDC00 + at.clamp(page * 0x400, page * 0x400 + 0x3FF) % 0x400;
            match by_high.last_mut() {
                Some((high, lows)) if *high == 0xD800 + page => lows.push(low(first)..=low(last)),
                _ => by_high.push((0xD800 + page, vec![low(first)..=low(last)])),
            }
        }
    }
    let mut shared: Vec<(Ranges, Ranges)> = Vec::new();
    for (high, lows) in by_high {
        match shared.iter_mut().find(|entry| entry.1 == lows) {
            Some((highs, _)) => highs.push(high..=high),
            None => shared.push((vec![high..=high], lows)),
        }
    }
    shared
}
