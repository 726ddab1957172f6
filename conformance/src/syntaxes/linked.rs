//! The engines that are linked in: PCRE2 and the regex crate.

use std::ffi::{c_int, c_void};

use super::{Answer, Case, GAVE_UP, NO_MATCH, Outcome, callout_fails, written};
use crate::pcre2;

pub(super) fn regex_crate(case: &Case) -> Answer {
    let has = |flag| case.flags.contains(flag);
    let mut builder = regex::RegexBuilder::new(&case.pattern);
    builder.case_insensitive(has('i')).multi_line(has('m')).dot_matches_new_line(has('s'));
    builder.ignore_whitespace(has('x')).swap_greed(has('U')).crlf(has('R'));
    Some(outcomes(&builder.build().ok()?, case))
}

fn outcomes(regex: &regex::Regex, case: &Case) -> Vec<Outcome> {
    let outcome = |text: &String| match regex.captures(text) {
        Some(found) => written(found.iter().map(|group| Some(group?.range())), None),
        None => NO_MATCH.into(),
    };
    case.texts.iter().map(outcome).collect()
}

/// The productions of the portable dialect, as a recursive pattern for PCRE2.
const PORTABLE_GRAMMAR: &str = r"(?x) \A (?&regExp) \z (?(DEFINE)
    (?<regExp>    (?&piece)++ (?: \| (?&piece)++ )*+ )
    (?<piece>     (?&atom) (?: [?*+] | \{ (?&count) (?: , (?&count)? )? \} )? )
    (?<count>     0 | [1-9][0-9]* )
    (?<atom>      [^.\\?*+{}()|\[\]^$&/\t\n\r] | (?&escaped) | \. | \[ \^? (?&range)+ \] | \( (?&regExp) \) )
    (?<escaped>   \\ [tnr.\\?*+{}()|\[\]^$&/-] )
    (?<range>     (?&classChar) (?: - (?&classChar) )? )
    (?<classChar> [^.\\|\[\]^$&/\t\n\r-] | (?&escaped) ) )";

/// Checks a pattern against the grammar, and then runs it in the regex crate, which also rejects
/// reversed ranges.
pub(super) fn portable(case: &Case) -> Answer {
    pcre2::Regex::new(PORTABLE_GRAMMAR, 0).ok()?.find_at(&case.pattern, 0).ok()??;
    // The regex crate would read `~~` in brackets as an operator.
    let pattern = case.pattern.replace('~', r"\x7E");
    let regex = regex::Regex::new(&format!(r"(?s)\A(?:{pattern})\z")).ok()?;
    let whole = |outcome: Outcome| outcome.split(' ').take(1).collect();
    Some(outcomes(&regex, case).into_iter().map(whole).collect())
}

extern "C" fn callout(callout: &pcre2::Callout, _: *mut c_void) -> c_int {
    callout_fails(callout.number, callout.position, callout.has_group(1)).into()
}

pub(super) fn pcre2(case: &Case) -> Answer {
    let flags = [
        ("i", pcre2::CASELESS),
        ("m", pcre2::MULTILINE),
        ("s", pcre2::DOTALL),
        ("x", pcre2::EXTENDED),
        ("xx", pcre2::EXTENDED_MORE),
        ("n", pcre2::NO_AUTO_CAPTURE),
        ("J", pcre2::DUPNAMES),
        ("U", pcre2::UNGREEDY),
    ];
    let options = flags
        .iter()
        .filter(|(letter, _)| case.flags.contains(letter))
        .fold(0, |all, (_, one)| all | one);
    let regex = pcre2::Regex::as_oracle(&case.pattern, options).ok()?;
    let mut regex = regex.with_match_limit(20_000).with_callout(callout);
    let outcome = |text: &String| match regex.find_at(text, 0) {
        Ok(Some(found)) => written(found.groups.into_iter(), found.mark.as_deref()),
        Ok(None) => NO_MATCH.into(),
        Err(pcre2::GaveUp) => GAVE_UP.into(),
    };
    Some(case.texts.iter().map(outcome).collect())
}
