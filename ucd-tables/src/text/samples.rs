//! Seeded texts for the tests of the vector paths.

use std::string::String;
use std::vec::Vec;

use fastrand::Rng;

/// Generates stretches of one alphabet each, so that only some windows use the kernel's half-page
/// rounds.
pub(super) fn text(random: &mut Rng, bytes: usize) -> String {
    const ALPHABETS: [(char, char); 12] = [
        ('\0', '\u{7F}'),
        ('\n', '\r'),
        ('\u{80}', '\u{17F}'),
        ('\u{300}', '\u{3FF}'),
        ('\u{400}', '\u{47F}'),
        ('\u{900}', '\u{97F}'),
        ('\u{2000}', '\u{9FFF}'),
        ('\u{AC00}', '\u{D7FF}'),
        ('\u{1E900}', '\u{1E97F}'),
        ('\u{1F1E0}', '\u{1F1FF}'),
        ('\u{10FFC0}', char::MAX),
        ('\0', char::MAX),
    ];
    let mut text = String::new();
    while text.len() < bytes {
        let (first, last) = ALPHABETS[random.usize(..ALPHABETS.len())];
        let len = if random.bool() { random.usize(1..4) } else { random.usize(1..40) };
        text.extend((0..len).map(|_| random.char(first..=last)));
    }
    text
}

/// Generates words of one alphabet, mixed with characters that are special to widths and
/// boundaries.
#[cfg(feature = "segmentation")]
pub(super) fn words(random: &mut Rng, bytes: usize) -> String {
    const ALPHABETS: [(char, char); 10] = [
        ('a', 'z'),
        ('\u{300}', '\u{30F}'),
        ('а', 'я'),
        ('\u{900}', '\u{94D}'),
        ('\u{E01}', '\u{E3A}'),
        ('ぁ', 'ヿ'),
        ('\u{4D80}', '\u{4FFF}'),
        ('\u{AC00}', '\u{AC3F}'),
        ('\u{D700}', '\u{D7CF}'),
        ('\u{1E900}', '\u{1E94A}'),
    ];
    const OTHERS: &str = "1#$%(),.-/!\"“”«»—…、「語한\u{1100}\u{1161}\u{11A8}א◌\r\n\t \u{A0}\u{AD}\u{301}\u{600}\u{1B05}\u{1B44}\u{1BF2}\
        \u{200B}\u{2010}\u{2060}\u{20E3}\u{FF9E}🇬🇬🇷©❤☝⌚👩👩🏽\u{FE0E}\u{FE0F}\u{FE0F}\u{200D}\u{200D}\u{200D}";
    let others = Vec::from_iter(OTHERS.chars());
    let (first, last) = ALPHABETS[random.usize(..ALPHABETS.len())];
    let (mut text, most_others) = (String::new(), [1, 3, 30][random.usize(..3)]);
    while text.len() < bytes {
        text.extend((0..random.usize(..9)).map(|_| random.char(first..=last)));
        text.extend(random.bool().then_some(' '));
        text.extend(
            (0..random.usize(..=most_others)).map(|_| others[random.usize(..others.len())]),
        );
    }
    text
}

/// `units` with a few of them overwritten.
fn damaged<U>(random: &mut Rng, mut units: Vec<U>, junk: fn(&mut Rng) -> U) -> Vec<U> {
    for _ in 0..random.usize(..5).min(units.len()) {
        let at = random.usize(..units.len());
        units[at] = junk(random);
    }
    units
}

pub(super) fn damaged_bytes(random: &mut Rng, text: &str) -> Vec<u8> {
    damaged(random, text.into(), |random| random.u8(0x70..))
}

pub(super) fn damaged_utf16(random: &mut Rng, text: &str) -> Vec<u16> {
    damaged(random, text.encode_utf16().collect(), |random| random.u16(0xD700..0xE100))
}
