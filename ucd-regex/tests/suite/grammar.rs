//! Seeded random patterns and texts, for the property tests here and for the comparison with PCRE2.

use fastrand::Rng;

/// What patterns are made of. Two grammars whose lists have the same lengths give patterns of the
/// same shape from the same seed.
#[derive(Clone, Copy)]
pub(crate) struct Grammar<'a> {
    /// What may take a quantifier.
    pub(crate) atoms: &'a [&'a str],
    /// What may not.
    pub(crate) anchors: &'a [&'a str],
    /// What a `)` closes.
    pub(crate) openers: &'a [&'a str],
    /// What may follow a quantifier.
    pub(crate) suffixes: &'a [&'a str],
}

const QUANTIFIERS: &[&str] =
    &["*", "+", "?", "*", "+", "?", "{2}", "{0}", "{0,2}", "{1,3}", "{2,}"];

fn pick<'a>(rng: &mut Rng, items: &[&'a str]) -> &'a str {
    items[rng.usize(..items.len())]
}

/// Up to `most` of `pieces`, joined.
pub(crate) fn text(rng: &mut Rng, pieces: &[&str], most: usize) -> String {
    (0..rng.usize(..=most)).map(|_| pick(rng, pieces)).collect()
}

impl Grammar<'_> {
    pub(crate) fn pattern(&self, rng: &mut Rng, depth: usize) -> String {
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
