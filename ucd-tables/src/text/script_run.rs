//! The test for text that mixes scripts.

use crate::properties::script_extensions::SET_BYTES;
use crate::{GeneralCategory, Script, ScriptExtensions};

/// The writing systems that join Han with other scripts.
const MIXTURES: [&[Script]; 3] = [
    &[Script::Han, Script::Hiragana, Script::Katakana],
    &[Script::Han, Script::Hangul],
    &[Script::Han, Script::Bopomofo],
];

/// Whether `text` could be written in one script, as `(*script_run:…)` asks.
///
/// - Fewer than two scalars always pass. Otherwise a scalar of script Unknown fails.
/// - Leaving out those that are just Common or just Inherited, the [`ScriptExtensions`] of all the
///   scalars must share a member.
/// - Han mixes with Hiragana and Katakana, with Hangul, or with Bopomofo, but not with two of these.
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

/// The run of ten from which the decimal digits of a text have come so far.
#[derive(Default)]
pub(super) struct DigitRun {
    zero: Option<u32>,
}

impl DigitRun {
    /// Whether `character` is no digit, or is of the same run as the digits before it.
    #[inline]
    pub(super) fn admits(&mut self, character: char) -> bool {
        let code_point = u32::from(character);
        !is_digit(code_point)
            || code_point.wrapping_sub(*self.zero.get_or_insert_with(|| zero_of(code_point))) < 10
    }
}

#[inline]
fn is_digit(code_point: u32) -> bool {
    GeneralCategory::of_u32(code_point) == Some(GeneralCategory::DecimalNumber)
}

/// Unicode promises that digits come in whole runs from 0 to 9, but such runs may be adjacent.
#[inline]
fn zero_of(digit: u32) -> u32 {
    let before = (0..digit).rev().take_while(|&code_point| is_digit(code_point)).count();
    digit - before as u32 % 10
}
