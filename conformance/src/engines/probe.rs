//! The texts that a pattern is run on, and the answers that its set calls for.

use std::collections::HashSet;

use ucd_regex::export::Dialect;

use super::sample::Sample;
use crate::report::Check;

/// For each code point of a text, `-` if no match starts there, or else `0` plus the length of the
/// match in code points. Any other byte is a wrong answer. The error is the engine's error.
pub(super) type Answer = Result<Vec<u8>, String>;

pub(super) const NO_MATCH: u8 = b'-';

pub(super) fn length_byte(length: Option<usize>) -> u8 {
    length.map_or(NO_MATCH, |length| b'0' + length as u8)
}

#[derive(Debug)]
pub(super) struct Texts {
    scalars: Vec<u32>,
    surrogates: Vec<u32>,
    /// For each sample, its strings and the ends of its ranges.
    edges: Vec<Vec<u32>>,
}

/// One pattern on one text.
#[derive(Debug)]
pub(super) struct Job<'a> {
    sample: &'a Sample,
    pub(super) pattern: String,
    pub(super) text: &'a [u32],
    /// How often the pattern repeats the exported atom.
    pub(super) repeats: usize,
}

impl Texts {
    pub(super) fn new(samples: &[Sample]) -> Self {
        Self {
            scalars: (char::MIN..=char::MAX).map(u32::from).collect(),
            // Descending, so that no two surrogates form a pair.
            surrogates: (0xD800..=0xDFFF).rev().chain([0x10000, 0xDC00, 0x61, 0xD800]).collect(),
            edges: samples.iter().map(edges).collect(),
        }
    }

    pub(super) fn jobs<'a>(
        &'a self,
        index: usize,
        sample: &'a Sample,
        dialect: Dialect,
        pattern: &str,
    ) -> Vec<Job<'a>> {
        let once = |text| Job { sample, pattern: pattern.to_owned(), text, repeats: 1 };
        let edges = &self.edges[index];
        // A quantifier binds to all of the pattern only if that is one atom.
        let twice = Job { sample, pattern: format!("{pattern}{{2}}"), text: edges, repeats: 2 };
        let mut jobs = vec![once(&self.scalars), once(edges), twice];
        if matches!(dialect, Dialect::Js | Dialect::JsEs5 | Dialect::Java | Dialect::Python) {
            jobs.push(once(&self.surrogates));
        }
        jobs
    }
}

/// Each string twice over, then without its end, then without its start; and the scalars on both
/// sides of each end of a range.
fn edges(sample: &Sample) -> Vec<u32> {
    let mut text = String::from("ab");
    for string in sample.set.strings() {
        let length = string.chars().count();
        text.extend([string, string, "z"]);
        text.extend(string.chars().take(length.saturating_sub(1)).chain(['z']));
        text.extend(string.chars().skip(1));
    }
    for range in sample.set.ranges() {
        let (first, last) = range.into_inner();
        text.extend(
            [first.wrapping_sub(1), first, last, last + 1].map(char::from_u32).iter().flatten(),
        );
    }
    text.chars().map(u32::from).collect()
}

impl Job<'_> {
    /// The most code points that a match can have.
    pub(super) fn reach(&self) -> usize {
        let longest = self.sample.set.strings().map(|string| string.chars().count()).max();
        self.repeats * longest.unwrap_or(0).max(1)
    }

    pub(super) fn judge(&self, check: &mut Check, answer: &Answer) {
        let name = format!("{} {} time(s)", self.sample.name, self.repeats);
        let lengths = match answer {
            Ok(lengths) => lengths,
            Err(refusal) => return check.fail(format!("{name}: {refusal}")),
        };
        check.equal(lengths.len(), self.text.len(), || format!("{name}: the number of answers"));
        let oracle = Oracle::new(self.sample);
        for (at, &found) in lengths.iter().enumerate().take(self.text.len()) {
            let rest = &self.text[at..];
            let expected = length_byte(oracle.first_match(rest, self.repeats));
            check.equal(char::from(found), char::from(expected), || {
                format!("{name}: the length at {:04X?}", &rest[..rest.len().min(self.reach())])
            });
        }
    }
}

/// Matches by trying every length, longest first.
struct Oracle {
    members: Vec<bool>,
    strings: HashSet<Vec<u32>>,
    starts_string: Vec<bool>,
    longest: usize,
    has_empty: bool,
}

impl Oracle {
    fn new(sample: &Sample) -> Self {
        let mut members = vec![false; 0x110000];
        let mut starts_string = members.clone();
        for range in sample.set.ranges() {
            members[*range.start() as usize..=*range.end() as usize].fill(true);
        }
        let strings: HashSet<Vec<u32>> =
            sample.set.strings().map(|string| string.chars().map(u32::from).collect()).collect();
        for &first in strings.iter().filter_map(|string| string.first()) {
            starts_string[first as usize] = true;
        }
        let longest = strings.iter().map(Vec::len).max().unwrap_or(0).max(1);
        Self { members, has_empty: strings.contains(&Vec::new()), strings, starts_string, longest }
    }

    fn first_match(&self, text: &[u32], repeats: usize) -> Option<usize> {
        if repeats == 0 {
            return Some(0);
        }
        let lengths = (0..self.longest.min(text.len()) + 1).rev();
        lengths
            .filter(|&length| self.contains(&text[..length]))
            .find_map(|length| Some(length + self.first_match(&text[length..], repeats - 1)?))
    }

    fn contains(&self, piece: &[u32]) -> bool {
        match *piece {
            [] => self.has_empty,
            [only] => self.members[only as usize],
            [first, ..] => self.starts_string[first as usize] && self.strings.contains(piece),
        }
    }
}
