//! A rough model of what it costs to look for something, in nanoseconds for each byte of text.
//!
//! It only has to rank the candidates of one pattern. The text is taken to be prose or source code,
//! in whatever script the pattern names. Where that is wrong, the search notices and stops using its
//! prefilter.

use ucd_tables::CharSet;

/// Scanning for one literal, or for one set of bytes.
const SCAN: f32 = 0.03;
/// Each further probe of a fingerprint.
const PROBE: f32 = 0.014;
/// Scanning for several literals at once, and for more than [`FEW_LITERALS`].
const MULTIPLE_SCAN: [f32; 2] = [0.1, 0.2];
const FEW_LITERALS: usize = 32;
/// That scan tests this many bytes at the head of each literal, and then compares the rest.
pub(super) const HEAD_BYTES: usize = 4;
const COMPARISON: f32 = 20.0;
/// Leaving the scan, and starting a matcher.
pub(super) const HIT: f32 = 30.0;
/// Leaving the scan with what is known to be a match.
pub(super) const EXACT_HIT: f32 = 6.0;
/// Literals that are the whole pattern start no matcher in vain, however wrong this model is about the
/// text. So another needle must promise to take less than this share of their time.
pub(super) const WHOLE_DISCOUNT: f32 = 0.8;
/// Walking back over a character, and reading it again.
pub(super) const WALK: f32 = 5.0;
/// Neighbours are far from independent: `the` is thirty times as common as its letters would have it.
const CORRELATION: f32 = 3.0;
/// What is allowed for the first byte of an alphabet that the text may or may not be in.
pub(super) const LEAD_BYTE: f32 = 0.015;

/// How common some needles are, and how many.
#[derive(Clone, Copy, Default)]
pub(super) struct Odds {
    pub(super) count: usize,
    /// The chance that one starts at a given byte.
    pub(super) chance: f32,
    /// The same for their first [`HEAD_BYTES`].
    pub(super) head_chance: f32,
    /// For a fingerprint, how many probes it has after the first.
    pub(super) further_probes: u8,
}

impl Odds {
    /// The odds of a fingerprint, given the offset and the chance of each probe.
    pub(super) fn of_probes(probes: &[(u8, f32)]) -> Self {
        let further = probes[1..].iter().map(|&(_, chance)| given_neighbor(chance));
        let chance = probes[0].1 * further.product::<f32>();
        Self { count: 1, chance, head_chance: chance, further_probes: probes.len() as u8 - 1 }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self {
            count: self.count.saturating_add(other.count),
            chance: self.chance + other.chance,
            head_chance: self.head_chance + other.head_chance,
            ..self
        }
    }

    /// The cost of finding them all, and paying `hit` for each.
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

/// Each byte of `text`, with the chance that a given byte is that one.
pub(super) fn bytes_of(text: &str) -> impl Iterator<Item = (u8, f32)> {
    let chances = text.chars().flat_map(|c| {
        // Many scalars share each byte but the last, and a few share that.
        let (shared, last) = ((chance_of(c) * 150.0).min(0.4), chance_of(c));
        let last = if c.is_ascii() { last } else { last.max((shared / 7.0).min(0.02)) };
        std::iter::repeat_n(shared, c.len_utf8() - 1).chain([last])
    });
    text.bytes().zip(chances)
}

/// The chance of a character, given that those before it in a literal were found.
pub(super) fn given_neighbor(chance: f32) -> f32 {
    (chance * CORRELATION).min(0.9)
}

/// The chance that `c` starts at a given byte.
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
        // The alphabets, in which a few dozen letters make up the text.
        'а' | 'е' | 'и' | 'н' | 'о' | 'с' | 'т' | 'α' | 'ε' | 'ι' | 'ν' | 'ο' | 'τ' => {
            0.035
        }
        'ж' | 'ф'..='ъ' | 'э' | 'ю' | 'ё' => 0.004,
        '\u{370}'..='\u{52F}' if c.is_uppercase() => 0.0008,
        '\u{370}'..='\u{FFF}' => 0.015,
        '\u{3000}'..='\u{D7FF}' => 0.001,
        _ => 0.00005,
    }
}

/// The chance that a member of `set` starts at a given byte. Whoever looks for a class with members
/// outside ASCII may or may not have text that is full of them, so they count for little.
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
