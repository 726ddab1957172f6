//! Makes seeded patterns and texts from lists of words.

use fastrand::Rng;

use super::Case;

const TEXTS_PER_PATTERN: usize = 6;
const DEEPEST: usize = 3;

/// Each field is a list with blanks between its words. In a word, `␣` is a space, `∅` is nothing, `…` is a
/// whole pattern, `⋯` is one without a `|`, and `□` is some members of a class.
#[derive(Clone, Copy)]
pub(super) struct Words {
    pub(super) flags: &'static str,
    /// The templates of a whole pattern.
    pub(super) frames: &'static str,
    /// The items that may take a quantifier.
    pub(super) atoms: &'static str,
    /// The items that never get a quantifier.
    pub(super) assertions: &'static str,
    pub(super) groups: &'static str,
    pub(super) quantifiers: &'static str,
    pub(super) members: &'static str,
    /// The pieces that random texts are made of.
    pub(super) pieces: &'static [&'static str],
    /// Fragments to insert into one pattern in four, which may also lose a character. If this is
    /// empty, no pattern is damaged.
    pub(super) damage: &'static str,
}

fn pick(rng: &mut Rng, list: &'static str) -> &'static str {
    rng.choice(Vec::from_iter(list.split_ascii_whitespace())).unwrap_or("")
}

impl Words {
    pub(super) fn cases(&self, count: usize, seed: u64) -> Vec<Case> {
        let rng = &mut Rng::with_seed(seed << 16 | self.atoms.len() as u64);
        let text = |rng: &mut Rng| {
            (0..rng.usize(..7)).filter_map(|_| rng.choice(self.pieces).copied()).collect()
        };
        let case = |_| Case {
            flags: pick(rng, self.flags).trim_start_matches('∅'),
            pattern: self.pattern(rng),
            texts: (0..TEXTS_PER_PATTERN).map(|_| text(rng)).collect(),
        };
        (0..count).map(case).collect()
    }

    fn pattern(&self, rng: &mut Rng) -> String {
        let (mut pattern, depth) = (String::new(), rng.usize(1..=DEEPEST));
        self.expand(rng, self.frames, depth, &mut pattern);
        if self.damage.is_empty() || rng.u8(..4) > 0 {
            return pattern;
        }
        let mut characters = Vec::from_iter(pattern.chars());
        let at = rng.usize(..=characters.len());
        let end = characters.len().min(at + rng.usize(..2));
        characters
            .splice(at..end, pick(rng, self.damage).replace('∅', "").replace('␣', " ").chars());
        characters.into_iter().collect()
    }

    fn expand(&self, rng: &mut Rng, list: &'static str, depth: usize, out: &mut String) {
        for c in pick(rng, list).chars() {
            match c {
                '␣' => out.push(' '),
                '∅' => {}
                '…' => {
                    self.sequence(rng, depth, out);
                    while rng.u8(..4) == 0 {
                        out.push('|');
                        self.sequence(rng, depth, out);
                    }
                }
                '⋯' => self.sequence(rng, depth, out),
                '□' => {
                    (0..rng.usize(1..=2)).for_each(|_| self.expand(rng, self.members, depth, out))
                }
                _ => out.push(c),
            }
        }
    }

    fn sequence(&self, rng: &mut Rng, depth: usize, out: &mut String) {
        for _ in 0..[0, 1, 1, 1, 1, 2, 2, 2, 3, 3][rng.usize(..10)] {
            match rng.u8(..10) {
                0..2 => {
                    self.expand(rng, self.assertions, 0, out);
                    continue;
                }
                2..6 if depth > 1 => self.expand(rng, self.groups, depth - 1, out),
                _ => self.expand(rng, self.atoms, 0, out),
            }
            if rng.u8(..3) == 0 {
                self.expand(rng, self.quantifiers, 0, out);
            }
        }
    }
}
