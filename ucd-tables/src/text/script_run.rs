//! The script run test, which detects text that mixes scripts.

use crate::properties::script_extensions::SET_BYTES;
use crate::{GeneralCategory, Script, ScriptExtensions};

/// The writing systems that join Han with other scripts.
const MIXTURES: [&[Script]; 3] = [
    &[Script::Han, Script::Hiragana, Script::Katakana],
    &[Script::Han, Script::Hangul],
    &[Script::Han, Script::Bopomofo],
];

/// Returns whether `text` is written in a single script, as PCRE2's `(*script_run:…)` requires.
///
/// - A text of fewer than two characters always passes. In a longer text, a character of script
///   Unknown fails.
/// - The [`ScriptExtensions`] of all characters must share a script. Characters that are only
///   Common or only Inherited are ignored.
/// - Han may mix with Hiragana and Katakana, with Hangul, or with Bopomofo, but with only one of
///   these three.
/// - All decimal digits must come from one set of ten.
///
/// ```
/// use ucd_tables::is_script_run;
///
/// assert!(is_script_run("paypal.com"));
/// assert!(!is_script_run("p\u{430}ypal.com"));
/// assert!(is_script_run("東京タワー"));
/// assert!(!is_script_run("1\u{FF12}"));
/// ```
#[inline]
pub fn is_script_run(text: &str) -> bool {
    if text.chars().nth(1).is_none() {
        return true;
    }
    let mut scripts = [u8::MAX; SET_BYTES];
    let mut mixtures = [true; MIXTURES.len()];
    let (mut digits, mut last) = (DigitRun::default(), None);
    for character in text.chars() {
        if !digits.admits(character) {
            return false;
        }
        let extensions = ScriptExtensions::of(character);
        let is_just = |script| extensions == ScriptExtensions::only(script);
        if is_just(Script::Unknown) {
            return false;
        }
        if is_just(Script::Common) || is_just(Script::Inherited) || last == Some(extensions) {
            continue;
        }
        last = Some(extensions);
        scripts.iter_mut().zip(extensions.bits()).for_each(|(shared, own)| *shared &= own);
        for (shared, members) in mixtures.iter_mut().zip(MIXTURES) {
            *shared &= members.iter().any(|&script| extensions.contains(script));
        }
        if scripts == [0; SET_BYTES] && !mixtures.contains(&true) {
            return false;
        }
    }
    true
}

/// Tracks which set of ten the decimal digits of a text come from.
#[derive(Default)]
pub(super) struct DigitRun {
    zero: Option<u32>,
}

impl DigitRun {
    /// Returns `false` if `character` is a digit from a different set than the earlier digits.
    #[inline]
    pub(super) fn admits(&mut self, character: char) -> bool {
        let code_point = u32::from(character);
        !is_digit(code_point)
            || code_point.wrapping_sub(*self.zero.get_or_insert_with(|| zero_of(code_point))) < 10
    }
}

#[inline]
fn is_digit(code_point: u32) -> bool {
    // The class uses the table that queries do, so a regex program does not link the larger one too.
    GeneralCategory::DecimalNumber.class().contains_u32(code_point)
}

/// Returns the zero of the set that `digit` is in. Unicode guarantees that each set is contiguous
/// from 0 to 9, but two sets may be adjacent.
#[inline]
fn zero_of(digit: u32) -> u32 {
    let before = (0..digit).rev().take_while(|&code_point| is_digit(code_point)).count();
    digit - before as u32 % 10
}
