//! Estimates how often each byte occurs in the texts that a pattern will search.
//!
//! The estimate assumes prose or source code, in whatever script the pattern itself uses. A class such
//! as `\w` has members in every script, and so says nothing about the text. A [`Sample`] corrects it.

use super::forms::texts_of;
use super::sample::Sample;
use crate::program::{Instruction, Program};
use crate::text::ByteSet;

/// The chance of a byte outside ASCII that the pattern gives no reason to expect.
const UNEXPECTED: f32 = 0.0002;
/// The chance of each continuation byte, in text that is not ASCII.
const CONTINUATION: f32 = 0.008;
/// The chance of the lead bytes of an alphabet that the text may or may not be in, all together.
const LEAD_BYTES: f32 = 0.015;
/// The chance of each byte in binary data, and of the two that pad it.
const BINARY: f32 = 0.004;
const PADDING: [(u8, f32); 2] = [(0, 0.15), (0xFF, 0.03)];

/// The chance of each byte.
pub(super) struct Frequencies([f32; 256]);

impl Frequencies {
    pub(super) fn expected_by(program: &Program, sample: &Sample) -> Self {
        let mut chances = Self([UNEXPECTED; 256]);
        chances.0[..0x80].copy_from_slice(&ASCII);
        let mut expects_other_scripts = false;
        for instruction in &program.instructions {
            if let Instruction::Char(c @ '\u{80}'..) = *instruction {
                chances.expect(c);
                expects_other_scripts = true;
            }
        }
        for class in program.classes.iter().filter(|class| !class.is_bytewise) {
            let leads = class.first_bytes;
            let has_ascii = leads.overlaps(&ByteSet::ALL.without(ByteSet::NOT_ASCII));
            match texts_of(class) {
                Some(texts) => {
                    let scalars =
                        texts.iter().flat_map(|text| str::from_utf8(text).unwrap_or("").chars());
                    scalars.filter(|c| !c.is_ascii()).for_each(|c| chances.expect(c));
                }
                None if has_ascii => {}
                None => leads.for_each(|byte| chances.raise(byte, LEAD_BYTES / leads.len() as f32)),
            }
            expects_other_scripts |= !has_ascii;
        }
        if expects_other_scripts {
            ByteSet::CONTINUATIONS.for_each(|byte| chances.raise(byte, CONTINUATION));
        }
        if program.splits_scalars {
            (0..=u8::MAX).for_each(|byte| chances.raise(byte, BINARY));
            PADDING.into_iter().for_each(|(byte, chance)| chances.raise(byte, chance));
        }
        sample.correct(&mut chances.0);
        chances
    }

    #[inline]
    pub(super) fn of(&self, byte: u8) -> f32 {
        self.0[usize::from(byte)]
    }

    pub(super) fn of_any(&self, bytes: &ByteSet) -> f32 {
        let mut chance = 0.0;
        bytes.for_each(|byte| chance += self.of(byte));
        chance
    }

    fn raise(&mut self, byte: u8, chance: f32) {
        self.0[usize::from(byte)] = self.of(byte).max(chance);
    }

    /// Raises the chances of the bytes of `c`, which is not ASCII.
    fn expect(&mut self, c: char) {
        // The leading bytes of a scalar are shared with much of its script, so they are far more
        // common than the scalar. The last byte is shared with only a few other scalars.
        let (own, buffer) = (chance_of(c), &mut [0; 4]);
        let shared = (own * 150.0).min(0.3);
        let (&last, leading) = c.encode_utf8(buffer).as_bytes().split_last().unwrap_or((&0, &[]));
        let is_large_script = matches!(c, '\u{3000}'..='\u{D7FF}');
        for (index, &byte) in leading.iter().enumerate() {
            self.raise(byte, if index > 0 && is_large_script { shared / 8.0 } else { shared });
        }
        self.raise(last, own.max((shared / 10.0).min(0.01)));
    }
}

const ASCII: [f32; 0x80] = {
    let (mut chances, mut byte) = ([0.0; 0x80], 0u8);
    while byte < 0x80 {
        chances[byte as usize] = match byte {
            b' ' => 0.15,
            b'e' | b't' => 0.07,
            b'a' | b'h' | b'i' | b'n' | b'o' | b'r' | b's' => 0.05,
            b'c' | b'd' | b'l' | b'm' | b'u' | b'\n' => 0.025,
            b'b' | b'f' | b'g' | b'p' | b'w' | b'y' | b'.' | b',' => 0.014,
            b'k' | b'v' | b'"' | b'\'' | b'(' | b')' | b'-' | b'_' | b'\r' => 0.006,
            b'0'..=b'9' | b'A' | b'I' | b'S' | b'T' | b'/' | b':' | b';' | b'=' => 0.003,
            b'!'..=b'~' | b'\t' => 0.0012,
            _ => 0.00005,
        };
        byte += 1;
    }
    chances
};

/// Returns the chance that `c`, which is not ASCII, starts at a given byte of a text in its script.
fn chance_of(c: char) -> f32 {
    match c {
        '\u{C0}'..='\u{FF}' => 0.0005,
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
