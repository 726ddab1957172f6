//! The faults of real engines that a translation neither copies nor works round. docs/translation.md
//! lists each, and each is recognised as narrowly as the pattern and the text allow.

use super::Trial;
use super::runner::{Engine, Found, Text};

pub(super) fn differ_only_in_groups(expected: &Found, found: &Found) -> bool {
    matches!((expected, found), (Found::Groups(left), Found::Groups(right)) if left[0] == right[0])
}

pub(super) fn of_compiling(trial: &Trial, refusal: &str) -> Option<&'static str> {
    match trial.target {
        Engine::Php if refusal.contains("not fixed length") => {
            Some("PCRE2 before 10.43 takes no lookbehind of varying length")
        }
        Engine::Php
            if trial.case.pattern.contains("(*scs:") && refusal.contains("not recognized") =>
        {
            Some("PCRE2 before 10.45 has no `(*scs:…)`")
        }
        _ => None,
    }
}

pub(super) fn of_matching(
    trial: &Trial,
    text: &Text,
    expected: &Found,
    found: &Found,
) -> Option<&'static str> {
    let Trial { source, target, case, .. } = *trial;
    let either = |engine| source == engine || target == engine;
    let has_any = |parts: &[&str]| parts.iter().any(|part| case.pattern.contains(part));
    let has_pair = text.iter().any(|&code_point| code_point > 0xFFFF);
    let has_lone_surrogate = text.iter().any(|&code_point| char::from_u32(code_point).is_none());
    let is_unicode_word = |c: char| !c.is_ascii() && ucd_tables::BuiltinClass::Word.contains(c);
    let has_unicode_word = text.iter().copied().filter_map(char::from_u32).any(is_unicode_word);
    let groups_may_explain = case.uses.backreference || differ_only_in_groups(expected, found);
    let faults = [
        ([expected, found].contains(&&Found::Unknown), "an engine gave up"),
        (
            *expected == Found::Half || source == Engine::Java && case.uses.lookbehind && has_pair,
            "the source's engine looks inside a surrogate pair",
        ),
        (
            source == Engine::Java && case.uses.unbounded_lookbehind,
            "Java's longest length of a lookbehind with `*` or `+` overflows",
        ),
        (
            case.uses.backreference && has_lone_surrogate && has_pair,
            "a backreference to a lone surrogate takes half of a pair",
        ),
        (
            groups_may_explain
                && ((either(Engine::Java) || target == Engine::Perl) && case.uses.committed_group
                    || source == Engine::Java && case.uses.looped_group),
            "Java or Perl keeps what a group captured on a path that failed",
        ),
        (
            source == Engine::Java
                && has_any(&[r"\b", r"\B"])
                && !has_any(&["U)"])
                && has_unicode_word,
            r"before JDK 19, `\b` does not follow `\w`",
        ),
    ];
    faults.into_iter().find(|(applies, _)| *applies).map(|(_, fault)| fault)
}
