//! The engines that are linked in: PCRE2 and the regex crate.

use std::ffi::{c_int, c_void};
use std::sync::LazyLock;
use std::{ptr, slice};

use pcre2_sys::*;

use super::{Answer, Case, GAVE_UP, NO_MATCH, Outcome, callout_fails, written};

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

/// What the grammar accepts is also a pattern of the regex crate, which refuses ranges that run backwards.
pub(super) fn portable(case: &Case) -> Answer {
    static GRAMMAR: LazyLock<Option<pcre2::bytes::Regex>> =
        LazyLock::new(|| pcre2::bytes::RegexBuilder::new().utf(true).build(PORTABLE_GRAMMAR).ok());
    GRAMMAR.as_ref()?.is_match(case.pattern.as_bytes()).ok().filter(|&is_valid| is_valid)?;
    let regex = regex::Regex::new(&format!(r"(?s)\A(?:{})\z", case.pattern)).ok()?;
    let whole = |outcome: Outcome| outcome.split(' ').take(1).collect();
    Some(outcomes(&regex, case).into_iter().map(whole).collect())
}

/// The start of `pcre2_callout_block`, which the bindings leave out.
#[repr(C)]
struct CalloutBlock {
    version: u32,
    callout_number: u32,
    capture_top: u32,
    capture_last: u32,
    offset_vector: *const usize,
    mark: *const u8,
    subject: *const u8,
    subject_length: usize,
    start_match: usize,
    current_position: usize,
}

#[expect(unsafe_code, reason = "the pcre2 crate has no marks and no callouts")]
unsafe extern "C" {
    fn pcre2_set_callout_8(
        context: *mut pcre2_match_context_8,
        callout: extern "C" fn(&CalloutBlock, *mut c_void) -> c_int,
        data: *mut c_void,
    ) -> c_int;
}

#[expect(unsafe_code, reason = "the pcre2 crate has no marks and no callouts")]
extern "C" fn callout(block: &CalloutBlock, _: *mut c_void) -> c_int {
    // SAFETY: the vector has a pair for each group below `capture_top`.
    let has_group_1 = block.capture_top > 1 && unsafe { *block.offset_vector.add(2) } != usize::MAX;
    callout_fails(block.callout_number, block.current_position, has_group_1).into()
}

#[expect(unsafe_code, reason = "the pcre2 crate has no marks and no callouts")]
pub(super) fn pcre2(case: &Case) -> Answer {
    let flags = [
        ("i", PCRE2_CASELESS),
        ("m", PCRE2_MULTILINE),
        ("s", PCRE2_DOTALL),
        ("x", PCRE2_EXTENDED),
        ("xx", PCRE2_EXTENDED_MORE),
        ("n", PCRE2_NO_AUTO_CAPTURE),
        ("J", PCRE2_DUPNAMES),
        ("U", PCRE2_UNGREEDY),
    ];
    // Verbs and callouts can see these shortcuts.
    let plain =
        PCRE2_UTF | PCRE2_NO_START_OPTIMIZE | PCRE2_NO_AUTO_POSSESS | PCRE2_NO_DOTSTAR_ANCHOR;
    let options = flags
        .iter()
        .filter(|(letter, _)| case.flags.contains(letter))
        .fold(plain, |all, (_, one)| all | one);
    // SAFETY: each pointer comes with its length, and what PCRE2 allocates is read only until it is freed
    // at the end. A match sets `count` pairs of offsets, and a mark has its length in the byte before it.
    unsafe {
        let (pattern, length) = (case.pattern.as_ptr(), case.pattern.len());
        // The pointer of an empty string may dangle.
        let pattern = if length == 0 { c"".as_ptr().cast() } else { pattern };
        let code = pcre2_compile_8(pattern, length, options, &mut 0, &mut 0, ptr::null_mut());
        if code.is_null() {
            return None;
        }
        let data = pcre2_match_data_create_from_pattern_8(code, ptr::null_mut());
        let context = pcre2_match_context_create_8(ptr::null_mut());
        pcre2_set_match_limit_8(context, 20_000);
        pcre2_set_callout_8(context, callout, ptr::null_mut());
        let outcome = |text: &String| {
            let padded = format!("{text}\0");
            match pcre2_match_8(code, padded.as_ptr(), text.len(), 0, 0, data, context) {
                PCRE2_ERROR_NOMATCH => NO_MATCH.into(),
                ..=0 => GAVE_UP.into(),
                count => {
                    let offsets = slice::from_raw_parts(
                        pcre2_get_ovector_pointer_8(data),
                        count as usize * 2,
                    );
                    let mark = Some(pcre2_get_mark_8(data)).filter(|mark| !mark.is_null());
                    let mark = mark.map(|mark| {
                        String::from_utf8_lossy(slice::from_raw_parts(mark, (*mark.sub(1)).into()))
                    });
                    written(
                        offsets
                            .chunks(2)
                            .map(|pair| (pair[0] != usize::MAX).then(|| pair[0]..pair[1])),
                        mark.as_deref(),
                    )
                }
            }
        };
        let outcomes = case.texts.iter().map(outcome).collect();
        pcre2_match_context_free_8(context);
        pcre2_match_data_free_8(data);
        pcre2_code_free_8(code);
        Some(outcomes)
    }
}
