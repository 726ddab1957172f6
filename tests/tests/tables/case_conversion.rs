//! Case conversion of texts and of single code points, against ICU4X.

use std::borrow::Cow;

use icu_casemap::CaseMapper;
use icu_casemap::options::{LeadingAdjustment, TitlecaseOptions, TrailingCase};
use icu_locale_core::LanguageIdentifier;
use ucd_tables::case;
use unicode_segmentation::UnicodeSegmentation;

use crate::texts::Texts;

const ROOT: &LanguageIdentifier = &LanguageIdentifier::UNKNOWN;

/// ICU4X titlecases one segment at a time, and so would not see a sigma's context in other words.
/// Here it gives the first cased character of each word, and the lower case of the whole text.
fn titlecase(text: &str) -> String {
    let (icu, mut options) = (CaseMapper::new(), TitlecaseOptions::default());
    options.leading_adjustment = Some(LeadingAdjustment::None);
    options.trailing_case = Some(TrailingCase::Unchanged);
    let cased = icu_properties::CodePointSetData::new::<icu_properties::props::Cased>();
    let all_lower = icu.lowercase_to_string(text, ROOT);
    let (mut title, mut lower_left) = (String::new(), &*all_lower);
    for word in text.split_word_bounds() {
        let first_cased = word.find(|one| cased.contains(one)).unwrap_or(word.len());
        for (at, character) in word.char_indices() {
            let (alone, lower) = (&word[at..][..character.len_utf8()], lower_left);
            // Both small sigmas are as long as each other.
            let len = icu.lowercase_to_string(alone, ROOT).len();
            lower_left = &lower[len..];
            title += &match at.cmp(&first_cased) {
                std::cmp::Ordering::Less => alone.into(),
                std::cmp::Ordering::Equal => {
                    icu.titlecase_segment_with_only_case_data_to_string(alone, ROOT, options)
                }
                std::cmp::Ordering::Greater => lower[..len].into(),
            };
        }
    }
    title
}

fn assert_converts(text: &str) {
    let icu = CaseMapper::new();
    let compare = |whole: Cow<'_, str>, each: &mut dyn Iterator<Item = char>, expected: &str| {
        assert_eq!(whole, expected, "{text:?}");
        assert_eq!(matches!(whole, Cow::Borrowed(_)), text == expected, "{text:?}");
        assert!(each.eq(expected.chars()), "{text:?}");
    };
    let (lower, upper) = (icu.lowercase_to_string(text, ROOT), icu.uppercase_to_string(text, ROOT));
    compare(case::to_lowercase(text), &mut case::lowercased(text), &lower);
    compare(case::to_uppercase(text), &mut case::uppercased(text), &upper);
    compare(case::to_folded(text), &mut case::folded(text), &icu.fold_string(text));
    compare(case::to_titlecase(text), &mut case::titlecased(text), &titlecase(text));
}

#[test]
fn every_scalar_converts_alike() {
    let icu = CaseMapper::new();
    for scalar in crate::class("Assigned").char_ranges().flatten().filter(|&one| one < '\u{20000}')
    {
        assert_converts(scalar.encode_utf8(&mut [0; 4]));
    }
    // No letter past plane 1 has case. Conformance checks every code point against the raw files.
    for scalar in ('\0'..'\u{20000}').chain([char::MAX]) {
        let code_point = u32::from(scalar);
        let ours = [
            case::simple_fold_u32(code_point),
            case::simple_lowercase_u32(code_point),
            case::simple_titlecase_u32(code_point),
            case::simple_uppercase_u32(code_point),
        ];
        let theirs = [
            icu.simple_fold(scalar),
            icu.simple_lowercase(scalar),
            icu.simple_titlecase(scalar),
            icu.simple_uppercase(scalar),
        ];
        assert_eq!(ours, theirs.map(u32::from), "{scalar:?}");
    }
}

#[test]
fn seeded_texts_convert_alike() {
    let queries = [
        "Lu",
        "Ll",
        "Lt",
        "ASCII",
        "CI",
        "CWU",
        "na=SPACE",
        "InGreek",
        "InGreekExtended",
        "na=GREEK CAPITAL LETTER SIGMA",
        "Other_Lowercase",
        "WB=MidLetter",
        "Han",
    ];
    let (mut texts, mut final_sigmas) = (Texts::new(4, &[], &queries), 0);
    for round in 0..20_000 {
        let text = texts.next(if round % 20 == 0 { 300 } else { 10 });
        assert_converts(&text);
        final_sigmas += usize::from(!text.contains('ς') && case::to_lowercase(&text).contains('ς'));
    }
    assert!(final_sigmas > 100, "too few sigmas were final: {final_sigmas}");
}

/// A short text is converted as if it were ASCII, until that proves wrong.
#[test]
fn a_letter_and_a_character_beyond_ascii_convert_wherever_they_lie() {
    for len in [0_usize, 13, 14, 15, 16, 30, 31, 510, 511] {
        let places = || (0..=len).step_by(if len < 100 { 1 } else { 255 });
        for (letter_at, other_at) in places().flat_map(|one| places().map(move |two| (one, two))) {
            for other in ["", "é", "Σ", "ŉ"] {
                let mut text = "-".repeat(len);
                text.insert_str(letter_at, if letter_at % 2 == 0 { "Az" } else { "A-" });
                text.insert_str(other_at, other);
                assert_converts(&text);
            }
        }
    }
}

#[test]
fn a_sigma_looks_past_any_number_of_ignorable_characters() {
    let ignorable = "\u{301}'".repeat(100_000);
    for text in
        [format!("Α{ignorable}Σ{ignorable}"), format!("ΑΣ{ignorable}Α"), "Σ.".repeat(100_000)]
    {
        assert!(case::to_lowercase(&text) == CaseMapper::new().lowercase_to_string(&text, ROOT));
    }
}

#[test]
fn a_number_that_is_no_scalar_stays_as_it_is() {
    for number in [0xD800, 0xDFFF, 0x11_0000, u32::MAX] {
        let simple = [
            case::simple_fold_u32,
            case::simple_lowercase_u32,
            case::simple_titlecase_u32,
            case::simple_uppercase_u32,
        ];
        assert_eq!(simple.map(|map| map(number)), [number; 4]);
        let full = [case::fold_u32, case::lowercase_u32, case::titlecase_u32, case::uppercase_u32];
        assert!(full.iter().all(|map| map(number).code_points().eq([number])));
        assert!(case::equivalents_u32(number).eq([number]));
    }
}
