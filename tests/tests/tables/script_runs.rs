//! The script-run test, against the rule written out over ICU4X's data.

use icu_properties::props::{GeneralCategory, Script};
use icu_properties::script::ScriptWithExtensions;
use ucd_tables::{NumericValue, is_script_run};

use crate::texts::Texts;

fn is_run_by_the_rule(text: &str) -> bool {
    let extensions = |character| -> Vec<Script> {
        ScriptWithExtensions::new().get_script_extensions_val(character).iter().collect()
    };
    let mut sets: Vec<_> = text.chars().map(extensions).collect();
    if sets.len() < 2 {
        return true;
    }
    sets.retain(|set| *set != [Script::Common] && *set != [Script::Inherited]);
    let mut systems = vec![
        vec![Script::Han, Script::Hiragana, Script::Katakana],
        vec![Script::Han, Script::Hangul],
        vec![Script::Han, Script::Bopomofo],
    ];
    systems.extend(sets.iter().flatten().map(|&script| vec![script]));
    let covers = |system: &Vec<Script>| {
        sets.iter().all(|set| set.iter().any(|script| system.contains(script)))
    };

    let categories = icu_properties::CodePointMapData::<GeneralCategory>::new();
    let zeros: Vec<i64> = text
        .chars()
        .filter(|&character| categories.get(character) == GeneralCategory::DecimalNumber)
        .map(|digit| digit as i64 - NumericValue::of(digit).unwrap().numerator())
        .collect();
    !sets.contains(&vec![Script::Unknown])
        && systems.iter().any(covers)
        && zeros.iter().all(|&zero| zero == zeros[0])
}

#[test]
fn seeded_texts_follow_the_rule() {
    let queries = [
        "Han",
        "Hira",
        "Kana",
        "Hang",
        "Bopo",
        "Latn",
        "Grek",
        "Arab",
        "Syrc",
        "Deva",
        "Beng",
        "sc=Zyyy",
        "sc=Zinh",
        "Zzzz",
        "Nd",
        "ASCII",
        "InMathAlphanum",
        "InCJKSymbols",
    ];
    let mut texts = Texts::new(39, &[], &queries);
    let mut passed = 0;
    for text in (0..40_000).map(|_| texts.next(5)) {
        assert_eq!(is_script_run(&text), is_run_by_the_rule(&text), "{text:?}");
        passed += usize::from(is_script_run(&text) && text.chars().count() > 2);
    }
    assert!(passed > 500, "only {passed} long texts were runs");
}

#[test]
fn han_mixes_with_one_group_and_adjacent_digit_sets_do_not_mix() {
    for (text, expected) in [
        ("漢ひカ", true),
        ("漢한", true),
        ("漢ㄅ", true),
        ("漢ひ한", false),
        ("ㄅ漢カ", false),
        ("\u{1D7CE}\u{1D7D7}", true),
        ("\u{1D7D7}\u{1D7D8}", false),
        ("\u{378}", true),
        ("\u{378}\u{378}", false),
    ] {
        assert_eq!(is_script_run(text), expected, "{text:?}");
    }
}
