//! Searches for a few literals, with the fastest algorithm of memchr or aho-corasick that takes them.
//!
//! The choice is the one that regex-automata's `Prefilter` makes. That type is not used because it
//! also links every kind of Aho-Corasick automaton, with anchored and overlapping searches for each.

use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};

use aho_corasick::automaton::Automaton;
use aho_corasick::{Input, MatchKind, dfa, packed};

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
                None if are_bytes => {
                    let mut is_member = [false; 256];
                    bytes.iter().for_each(|&byte| is_member[usize::from(byte)] = true);
                    Box::new(move |text, from| {
                        let offset = text[from..].iter().position(|&it| is_member[usize::from(it)]);
                        Some(byte_at(from + offset?))
                    })
                }
                None => {
                    let mut builder = dfa::DFA::builder();
                    builder.match_kind(MatchKind::LeftmostFirst).prefilter(false);
                    let automaton = builder.build(literals).ok()?;
                    Box::new(move |text, from| {
                        let found = automaton.try_find(&Input::new(text).span(from..text.len()));
                        Some(
                            found.expect("the automaton is built for unanchored searches")?.range(),
                        )
                    })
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

/// Returns the first byte of each of `literals`, none of which is empty.
pub(super) fn first_bytes(literals: &[String]) -> Vec<u8> {
    literals.iter().map(|literal| literal.as_bytes()[0]).collect()
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::LiteralSearcher;

    #[test]
    fn every_algorithm_finds_the_leftmost_literal_and_prefers_the_first() {
        let mut rng = Rng::with_seed(6);
        for (count, longest) in [1, 2, 3, 4, 17, 64].into_iter().flat_map(|it| [(it, 1), (it, 4)]) {
            let mut word = |length| String::from_iter((0..length).map(|_| rng.char('a'..='h')));
            let literals = Vec::from_iter((0..count).map(|index| word(longest - index % longest)));
            let text = word(200) + "-" + &literals.concat() + "-";
            let searcher = LiteralSearcher::new(&literals).unwrap();
            for from in 0..=text.len() {
                let wanted = (from..text.len()).find_map(|at| {
                    let literal = literals.iter().find(|it| text[at..].starts_with(it.as_str()))?;
                    Some(at..at + literal.len())
                });
                assert_eq!(searcher.find(text.as_bytes(), from), wanted, "{literals:?}");
            }
        }
    }
}
