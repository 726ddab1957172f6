//! Searches for a few literals: with memchr, with aho-corasick's Teddy, or else with a plain loop.
//!
//! The choice is nearly that of regex-automata's `Prefilter`. That type is not used because it also links
//! every kind of Aho-Corasick automaton, which at most 64 literals do not need.

use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};

use aho_corasick::packed;

type Find = dyn Fn(&[u8], usize) -> Option<Range<usize>> + Send + Sync + UnwindSafe + RefUnwindSafe;

/// A searcher for the leftmost of some literals. Where several start there, the first in the list wins.
pub(super) struct LiteralSearcher(Box<Find>);

impl LiteralSearcher {
    /// Returns `None` if there is no literal, or if one is empty and so is found everywhere.
    pub(super) fn new(literals: &[String]) -> Option<Self> {
        if literals.is_empty() || literals.iter().any(String::is_empty) {
            return None;
        }
        let are_bytes = literals.iter().all(|literal| literal.len() == 1);
        let bytes = if are_bytes { first_bytes(literals) } else { Vec::new() };
        let byte_at = |at: usize| at..at + 1;
        Some(Self(match (literals, &bytes[..]) {
            (_, &[a]) => {
                Box::new(move |text, from| Some(byte_at(from + memchr::memchr(a, &text[from..])?)))
            }
            (_, &[a, b]) => Box::new(move |text, from| {
                Some(byte_at(from + memchr::memchr2(a, b, &text[from..])?))
            }),
            (_, &[a, b, c]) => Box::new(move |text, from| {
                Some(byte_at(from + memchr::memchr3(a, b, c, &text[from..])?))
            }),
            ([literal], _) => {
                let finder = memchr::memmem::Finder::new(literal).into_owned();
                Box::new(move |text, from| {
                    let start = from + finder.find(&text[from..])?;
                    Some(start..start + finder.needle().len())
                })
            }
            // Teddy needs a vector unit, and declines more than 16 literals if one is a single byte.
            _ => match packed::Searcher::builder().extend(literals).build() {
                Some(teddy) => Box::new(move |text, from| {
                    Some(teddy.find_in(text, (from..text.len()).into())?.range())
                }),
                None => {
                    let table = Box::new(PrefixTable::new(literals)?);
                    Box::new(move |text, from| table.find(text, from))
                }
            },
        }))
    }

    /// Returns the span of the first literal that starts at or after `from`.
    #[inline(always)]
    pub(super) fn find(&self, text: &[u8], from: usize) -> Option<Range<usize>> {
        self.0(text, from)
    }
}

/// The number of leading bytes that a [`PrefixTable`] tests.
const PREFIX: usize = 3;

/// Teddy's idea without a vector unit: the first bytes at a position rule out nearly every literal.
struct PrefixTable {
    /// For each offset and byte, a bit for each literal that has that byte there or is shorter.
    candidates: [[u64; 256]; PREFIX],
    literals: Vec<String>,
}

impl PrefixTable {
    /// Returns `None` if there are more literals than a mask has bits.
    fn new(literals: &[String]) -> Option<Self> {
        let mut candidates = [[0; 256]; PREFIX];
        for (index, literal) in literals.iter().enumerate() {
            let bit = 1u64.checked_shl(index as u32)?;
            for (offset, by_byte) in candidates.iter_mut().enumerate() {
                match literal.as_bytes().get(offset) {
                    Some(&byte) => by_byte[usize::from(byte)] |= bit,
                    None => by_byte.iter_mut().for_each(|mask| *mask |= bit),
                }
            }
        }
        Some(Self { candidates, literals: literals.to_vec() })
    }

    fn find(&self, text: &[u8], from: usize) -> Option<Range<usize>> {
        for start in from..text.len() {
            // Past the end of the text, any byte will do: a candidate is compared in full.
            let byte = |offset| usize::from(text.get(start + offset).copied().unwrap_or(0));
            let mut mask = (0..PREFIX).fold(!0, |mask, it| mask & self.candidates[it][byte(it)]);
            while mask != 0 {
                let literal = self.literals[mask.trailing_zeros() as usize].as_bytes();
                if text[start..].starts_with(literal) {
                    return Some(start..start + literal.len());
                }
                mask &= mask - 1;
            }
        }
        None
    }
}

/// Returns the first byte of each of `literals`, none of which is empty.
pub(super) fn first_bytes(literals: &[String]) -> Vec<u8> {
    literals.iter().map(|literal| literal.as_bytes()[0]).collect()
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::{LiteralSearcher, PrefixTable};

    #[test]
    fn every_algorithm_finds_the_leftmost_literal_and_prefers_the_first() {
        let mut rng = Rng::with_seed(6);
        for (count, longest) in [1, 2, 3, 4, 17, 64].into_iter().flat_map(|it| [(it, 1), (it, 4)]) {
            let mut word = |length| String::from_iter((0..length).map(|_| rng.char('a'..='h')));
            let literals = Vec::from_iter((0..count).map(|index| word(longest - index % longest)));
            let text = word(200) + "-" + &literals.concat() + "-";
            let searcher = LiteralSearcher::new(&literals).unwrap();
            let table = PrefixTable::new(&literals).unwrap();
            for from in 0..=text.len() {
                let wanted = (from..text.len()).find_map(|at| {
                    let literal = literals.iter().find(|it| text[at..].starts_with(it.as_str()))?;
                    Some(at..at + literal.len())
                });
                assert_eq!(searcher.find(text.as_bytes(), from), wanted, "{literals:?}");
                assert_eq!(table.find(text.as_bytes(), from), wanted, "{literals:?}");
            }
        }
    }
}
