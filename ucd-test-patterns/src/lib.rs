//! Seeded random patterns and texts, for the property tests of the regex crates.
//!
//! This crate is published only so that those tests compile from their own packages. It promises nothing.
//!
//! ```
//! use ucd_test_patterns::{Grammar, text};
//!
//! let rng = &mut fastrand::Rng::with_seed(1);
//! let grammar = Grammar { atoms: &["a"], anchors: &["^"], openers: &["("], suffixes: &[""] };
//! let pattern = grammar.pattern(rng, 2);
//! assert_eq!(pattern.matches('(').count(), pattern.matches(')').count());
//! assert!(["", "ab", "abab"].contains(&text(rng, &["ab"], 2).as_str()));
//! ```

use fastrand::Rng;

/// The pieces that random patterns are made of. Two grammars whose lists have the same lengths give patterns of the
/// same shape from the same seed.
#[derive(Clone, Copy, Debug)]
pub struct Grammar<'a> {
    /// Items that may take a quantifier, such as `a` and `[ab]`.
    pub atoms: &'a [&'a str],
    /// Items that may not take a quantifier, such as `^`.
    pub anchors: &'a [&'a str],
    /// Openings of groups, such as `(?:`.
    pub openers: &'a [&'a str],
    /// Suffixes of a quantifier, such as `?` and the empty string.
    pub suffixes: &'a [&'a str],
}

const QUANTIFIERS: &[&str] =
    &["*", "+", "?", "*", "+", "?", "{2}", "{0}", "{0,2}", "{1,3}", "{2,}"];

fn pick<'a>(rng: &mut Rng, items: &[&'a str]) -> &'a str {
    items[rng.usize(..items.len())]
}

/// Returns a random text of up to `most` of `pieces`.
pub fn text(rng: &mut Rng, pieces: &[&str], most: usize) -> String {
    (0..rng.usize(..=most)).map(|_| pick(rng, pieces)).collect()
}

impl Grammar<'_> {
    /// Returns a random pattern whose groups nest at most `depth` deep.
    pub fn pattern(&self, rng: &mut Rng, depth: usize) -> String {
        let branches: Vec<String> = (0..[1, 1, 2][rng.usize(..3)])
            .map(|_| {
                (0..[0, 1, 1, 2, 2, 2, 3, 3, 4][rng.usize(..9)])
                    .map(|_| self.item(rng, depth))
                    .collect()
            })
            .collect();
        branches.join("|")
    }

    fn item(&self, rng: &mut Rng, depth: usize) -> String {
        let operand = match rng.usize(..10) {
            0 => return pick(rng, self.anchors).into(),
            1..=3 if depth > 0 => {
                format!("{}{})", pick(rng, self.openers), self.pattern(rng, depth - 1))
            }
            _ => pick(rng, self.atoms).into(),
        };
        if rng.usize(..5) < 2 {
            operand + pick(rng, QUANTIFIERS) + pick(rng, self.suffixes)
        } else {
            operand
        }
    }
}
