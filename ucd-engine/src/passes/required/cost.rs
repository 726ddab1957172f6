//! Estimates the cost of searching for a needle, in nanoseconds for each byte of text.
//!
//! ```text
//! cost = scan + chance × (hit + walk × WALK)
//! ```
//!
//! `scan` is the vector scan itself. `chance` is the probability that a needle starts at a given byte,
//! and each needle found costs a `hit` plus a walk back over `walk` characters, to where the match could
//! start. The chance of a literal is the product of the frequencies of its characters, each after the
//! first multiplied by [`CORRELATION`].
//!
//! The model only has to rank the candidates of one pattern, and compare the best with a matcher,
//! so the constants are rough. They assume prose or source code, in whatever script the pattern
//! uses. A wrong estimate never changes a result, and a search pauses a prefilter that is not
//! paying off.

use ucd_tables::CharSet;

/// The cost for each byte of scanning for one literal, or for one set of bytes.
const SCAN: f32 = 0.03;
/// A fingerprint tests a few bytes at fixed offsets, its *probes*. Each probe after the first adds this
/// cost for each byte of text.
const PROBE: f32 = 0.014;
/// The cost for each byte of scanning with Teddy: for up to [`FEW_LITERALS`] literals, and for
/// more.
const MULTIPLE_SCAN: [f32; 2] = [0.1, 0.2];
const FEW_LITERALS: usize = 32;
/// Teddy tests this many bytes at the start of each literal, and compares the rest where they pass.
pub(super) const HEAD_BYTES: usize = 4;
/// The cost of one such comparison.
const COMPARISON: f32 = 20.0;
/// The cost of leaving the scan and starting a matcher.
pub(super) const HIT: f32 = 30.0;
/// The cost of leaving the scan with a literal that is known to be a match.
pub(super) const EXACT_HIT: f32 = 6.0;
/// Literals that are the whole pattern never start a matcher in vain, however wrong this model is
/// about the text. So another needle wins only if it costs less than this fraction of their cost.
pub(super) const WHOLE_DISCOUNT: f32 = 0.8;
/// The cost of walking back over one character, and of the matcher reading it again.
pub(super) const WALK: f32 = 5.0;
/// The factor on the chance of each character of a literal after the first. Adjacent characters are
/// far from independent: `the` is thirty times as common as its letters alone would predict.
const CORRELATION: f32 = 3.0;
/// The chance assumed for the UTF-8 lead byte of an alphabet that the text may or may not be in.
pub(super) const LEAD_BYTE: f32 = 0.015;

/// How many needles a scan looks for, and how often they are expected to occur.
#[derive(Clone, Copy, Default)]
pub(super) struct Odds {
    pub(super) count: usize,
    /// The chance that one of the needles starts at a given byte.
    pub(super) chance: f32,
    /// The chance that the first [`HEAD_BYTES`] of one of them start at a given byte.
    pub(super) head_chance: f32,
    /// For a fingerprint, how many probes it has after the first.
    pub(super) further_probes: u8,
}

impl Odds {
    /// Returns the odds of a fingerprint, given the offset and the chance of each probe.
    pub(super) fn of_probes(probes: &[(u8, f32)]) -> Self {
        let further = probes[1..].iter().map(|&(_, chance)| given_neighbor(chance));
        let chance = probes[0].1 * further.product::<f32>();
        Self { count: 1, chance, head_chance: chance, further_probes: probes.len() as u8 - 1 }
    }

    /// Returns the odds of searching for both sets of needles at once.
    pub(super) fn plus(self, other: Self) -> Self {
        Self {
            count: self.count.saturating_add(other.count),
            chance: self.chance + other.chance,
            head_chance: self.head_chance + other.head_chance,
            ..self
        }
    }

    /// Returns the cost for each byte of finding all the needles, if each one found costs `hit`.
    pub(super) fn cost(self, hit: f32) -> f32 {
        let scan = match self.count {
            0 | 1 => SCAN + PROBE * f32::from(self.further_probes),
            count => {
                MULTIPLE_SCAN[usize::from(count > FEW_LITERALS)] + self.head_chance * COMPARISON
            }
        };
        scan + self.chance * hit
    }
}

/// Returns each byte of `text`, with its estimated frequency.
pub(super) fn bytes_of(text: &str) -> impl Iterator<Item = (u8, f32)> {
    let chances = text.chars().flat_map(|c| {
        // The leading bytes of a scalar are shared with much of its script, so they are far more
        // common than the scalar. The last byte is shared with only a few other scalars.
        let (shared, last) = ((chance_of(c) * 150.0).min(0.4), chance_of(c));
        let last = if c.is_ascii() { last } else { last.max((shared / 7.0).min(0.02)) };
        std::iter::repeat_n(shared, c.len_utf8() - 1).chain([last])
    });
    text.bytes().zip(chances)
}

/// Returns the chance of a character, given that the characters before it in a literal were found.
pub(super) fn given_neighbor(chance: f32) -> f32 {
    (chance * CORRELATION).min(0.9)
}

/// Returns the chance that `c` starts at a given byte.
pub(super) fn chance_of(c: char) -> f32 {
    match c {
        ' ' => 0.15,
        'e' | 't' => 0.07,
        'a' | 'h' | 'i' | 'n' | 'o' | 'r' | 's' => 0.05,
        'c' | 'd' | 'l' | 'm' | 'u' | '\n' => 0.025,
        'b' | 'f' | 'g' | 'p' | 'w' | 'y' | '.' | ',' => 0.014,
        'k' | 'v' | '"' | '\'' | '(' | ')' | '-' | '_' | '\r' => 0.006,
        '0'..='9' | 'A' | 'I' | 'S' | 'T' | '/' | ':' | ';' | '=' => 0.003,
        '!'..='~' | '\t' => 0.0012,
        '\u{C0}'..='\u{FF}' => 0.003,
        // A pattern with Cyrillic or Greek letters is presumably run on text in that alphabet.
        'а' | 'е' | 'и' | 'н' | 'о' | 'с' | 'т' | 'α' | 'ε' | 'ι' | 'ν' | 'ο' | 'τ' => {
            0.035
        }
        'ж' | 'ф'..='ъ' | 'э' | 'ю' | 'ё' => 0.004,
        '\u{370}'..='\u{52F}' if c.is_uppercase() => 0.0008,
        '\u{370}'..='\u{FFF}' => 0.015,
        // Chinese, Japanese and Korean spread their text over thousands of characters.
        '\u{3000}'..='\u{D7FF}' => 0.001,
        _ => 0.00005,
    }
}

/// Returns the chance that a member of `set` starts at a given byte.
///
/// The members outside ASCII count for little, however many they are. A class such as `\w` has them
/// whatever the text is, so they say nothing about its script.
pub(super) fn chance_of_any(set: &CharSet) -> f32 {
    let mut chance = 0.0;
    for range in set.ranges() {
        for code_point in *range.start()..0x80.min(range.end() + 1) {
            chance += chance_of(char::from(code_point as u8));
        }
        if *range.end() > 0x7F {
            return chance + 0.003;
        }
    }
    chance
}
