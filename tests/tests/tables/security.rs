//! UTS #39, against unicode-security.

use ucd_tables::security::{self, RestrictionLevel, ScriptSet, WritingSystem};
use ucd_tables::{Script, normalization};
use unicode_security::mixed_script::AugmentedScriptSet;
use unicode_security::{GeneralSecurityProfile, RestrictionLevelDetection};

use crate::assert_same_unicode;
use crate::texts::Texts;

#[test]
fn seeded_texts_have_the_same_skeleton() {
    let (major, minor, _) = unicode_security::UNICODE_VERSION;
    assert_same_unicode("unicode-security", (major, minor));
    let queries = [
        "ASCII",
        "DI",
        "Mn",
        "ccc=230",
        "ccc=220",
        "dt=Canonical",
        "dt=Font",
        "Cyrillic",
        "Hangul",
    ];
    let mut texts = Texts::new(39, &[], &[&queries[..], &["InDiacriticals", "Hebrew"]].concat());
    for round in 0..30_000 {
        let text = texts.next(if round % 50 == 0 { 200 } else { 8 });
        let expected = String::from_iter(unicode_security::skeleton(&text));
        assert_eq!(security::to_skeleton(&text), expected, "{text:?}");
        assert!(security::skeleton(&text).eq(expected.chars()), "{text:?}");
        assert!(security::are_confusable(&text, &normalization::to_nfc(&text)), "{text:?}");
        assert!(!security::are_confusable(&text, &format!("{text}x")), "{text:?}");
    }
}

#[test]
fn seeded_texts_have_the_same_scripts_and_level() {
    let scripts = ["Latn", "Grek", "Cyrl", "Hani", "Hira", "Kana", "Hang", "Bopo", "Arab", "Deva"];
    let mut texts = Texts::new(5, &[], &[&scripts[..], &["AHex", "sc=Zinh", "Nd"]].concat());
    let mut levels = std::collections::BTreeSet::new();
    for round in 0..40_000 {
        let mut text = normalization::to_nfc(&texts.next(6)).into_owned();
        text.retain(|one| round % 8 == 0 || one.identifier_allowed());
        let (ours, theirs) = (ScriptSet::resolved(&text), AugmentedScriptSet::for_str(&text));
        let systems =
            [WritingSystem::HanWithBopomofo, WritingSystem::Japanese, WritingSystem::Korean];
        let has = systems.map(|system| ours.contains_system(system));
        assert_eq!(has, [theirs.hanb, theirs.jpan, theirs.kore], "{text:?}");
        assert_eq!(ours == ScriptSet::ALL, theirs.is_all(), "{text:?}");
        if !theirs.is_all() {
            let mut expected = Vec::from_iter(theirs.base.iter().map(|one| one.short_name()));
            expected.sort_unstable();
            assert!(ours.scripts().map(Script::short_name).eq(expected), "{text:?}");
        }
        // The peer does not know that Han with Latin is a writing system.
        if ours.contains_system(WritingSystem::HanWithLatin) && theirs.is_empty() {
            continue;
        }
        assert_eq!(security::is_mixed_script(&text), theirs.is_empty(), "{text:?}");
        let level = RestrictionLevel::of(&text);
        let expected = format!("{:?}", text.as_str().detect_restriction_level());
        // The peer asks for just one script beside Latin, where UTS #39 lets there be a choice.
        let beside_latin = text.replace(|one| ScriptSet::of(one).contains(Script::Latin), "");
        if ours.is_empty() && AugmentedScriptSet::for_str(&beside_latin).base.len() > 1 {
            continue;
        }
        assert_eq!(level.name().replace('_', ""), expected, "{text:?}");
        levels.insert(level);
    }
    assert_eq!(levels.len(), 6, "{levels:?}");
}

#[test]
fn han_and_latin_are_one_writing_system() {
    assert!(ScriptSet::resolved("id名").systems().eq([WritingSystem::HanWithLatin]));
    assert_eq!(RestrictionLevel::of("id名"), RestrictionLevel::SingleScript);
    assert_eq!(RestrictionLevel::of("id名を"), RestrictionLevel::HighlyRestrictive);
}

#[test]
fn latin_may_go_with_a_character_that_several_scripts_share() {
    assert_eq!(RestrictionLevel::of("a\u{96B}"), RestrictionLevel::ModeratelyRestrictive);
}

#[test]
fn the_script_beside_latin_must_be_a_recommended_one() {
    // The digits of Bengali and Myanmar share only Chakma, and those of Devanagari and Gujarati none.
    for text in ["a\u{9E6}\u{1040}", "a\u{966}\u{AE6}"] {
        assert_eq!(RestrictionLevel::of(text), RestrictionLevel::MinimallyRestrictive, "{text}");
    }
    for text in ["a\u{9E6}", "a\u{1040}", "a\u{11301}"] {
        assert_eq!(RestrictionLevel::of(text), RestrictionLevel::ModeratelyRestrictive, "{text}");
    }
}

#[test]
fn a_text_is_allowed_if_its_composed_form_is() {
    // Conjoining jamo and the angstrom sign are restricted, and what they compose to is not.
    for text in ["\u{1112}\u{1161}\u{11AB}", "\u{212B}", "\u{212A}"] {
        assert!(!text.chars().any(|one| one.identifier_allowed()));
        assert_eq!(RestrictionLevel::of(text), RestrictionLevel::SingleScript, "{text:?}");
    }
    assert_eq!(RestrictionLevel::of("\u{1112}"), RestrictionLevel::Unrestricted);
}

#[test]
fn digits_are_mixed_if_their_zeros_differ() {
    // The mathematical digits are five runs of ten with no gap between them.
    let cases = [("", false), ("x²1", false), ("a0b9", false), ("1١", true), ("١۱", true)];
    let adjacent = [("\u{1D7CE}\u{1D7D7}", false), ("\u{1D7D7}\u{1D7D8}", true)];
    for (text, expected) in cases.into_iter().chain(adjacent) {
        assert_eq!(security::has_mixed_numbers(text), expected, "{text:?}");
    }
}
