//! Tests that a malformed file stops a run with its line number, and changes nothing.

use crate::checkout::{Checkout, Source, TABLES_17};
use crate::synthetic::Ucd;

thread_local! {
    /// A rejected run changes no file, so the cases of one test can share a checkout.
    static CHECKOUT: Checkout = Checkout::with(&TABLES_17);
}

#[track_caller]
fn assert_rejected(ucd: &Ucd, phrases: &[&str]) {
    let run = CHECKOUT.with(|it| it.run("regen --unicode 18.0.0", &Source::mirror(&[ucd])));
    run.fails_with(phrases);
    CHECKOUT.with(|checkout| checkout.assert_has_files(&TABLES_17));
}

/// Each case is a file, a line to add at its end, and what the error must say of that line.
fn assert_lines_rejected(cases: &[(&str, &str, &str)]) {
    for &(file, line, phrase) in cases {
        let ucd = Ucd::new(18);
        let end = ucd.files[file].lines().last().unwrap();
        let ucd = ucd.edited(file, end, &format!("{line}\n{end}"));
        assert_rejected(&ucd, &[&ucd.place_of(file, line), phrase]);
    }
}

#[test]
fn a_missing_file_is_named() {
    let ucd = Ucd::new(18);
    assert_rejected(&ucd.without("Jamo"), &["18.0.0/ucd/Jamo.txt is missing"]);
    assert_rejected(&ucd.without("security"), &["18.0.0/security/IdentifierStatus.txt is missing"]);
}

#[test]
fn every_file_is_known_to_be_truncated() {
    let ucd = Ucd::new(18);
    for (file, text) in &ucd.files {
        let (kept, _) = text.trim_end().rsplit_once('\n').unwrap();
        let place = format!("{}:{}:", file.rsplit('/').next().unwrap(), kept.lines().count());
        assert_rejected(&ucd.with(file, kept), &[&place, "truncated"]);
    }
    assert_rejected(&ucd.with("Blocks.txt", ""), &["Blocks.txt:1:", "truncated"]);
}

#[test]
fn a_security_file_cut_between_its_sections_is_caught() {
    let ucd =
        Ucd::new(18).edited("security/IdentifierType.txt", "0300..4E0F ; Obsolete Not_XID\n", "");
    assert_rejected(&ucd, &["IdentifierType.txt:", "U+0300 has no row"]);
}

#[test]
fn a_file_of_comments_is_no_data() {
    let ucd = Ucd::new(18).edited("NamedSequences.txt", "SMALL", "# SMALL");
    assert_rejected(&ucd, &["NamedSequences.txt:3:", "no data"]);
}

#[test]
fn every_file_is_known_to_be_of_another_version() {
    let ucd = Ucd::new(18);
    for (file, text) in &Ucd::new(17).files {
        let mixed = ucd.with(file, text);
        match file.as_str() {
            "UnicodeData.txt" => {
                assert_rejected(&mixed, &[&mixed.place_of(file, "0061;SMALL"), "another version"]);
            }
            _ => assert_rejected(&mixed, &[&mixed.place_of(file, "17.0"), "17.0.0, not 18.0.0"]),
        }
    }
}

#[test]
fn one_file_is_not_taken_for_another() {
    let ucd = Ucd::new(18);
    let swapped = ucd.with("Blocks.txt", &ucd.files["Scripts.txt"]);
    assert_rejected(&swapped, &["Blocks.txt:1:", "no header names this"]);
}

#[test]
fn unknown_names_are_rejected() {
    assert_lines_rejected(&[
        ("Scripts.txt", "0062 ; Lost", "unknown value `Lost` of Script"),
        ("Scripts.txt", "# @missing: 0100..01FF; Lost", "unknown value `Lost` of Script"),
        ("ScriptExtensions.txt", "0062 ; Latn Lost", "unknown value `Lost`"),
        ("PropList.txt", "0062 ; Lost", "unknown property `Lost`"),
        ("PropList.txt", "0062 ; Math", "does not belong in this file"),
        ("PropertyAliases.txt", "Lst ; Lost", "xtask/src/catalog/properties.rs"),
        ("CaseFolding.txt", "0062; X; 0061;", "case status"),
        ("NameAliases.txt", "0062;BEE;nickname", "nickname"),
        ("emoji/emoji-sequences.txt", "0062 ; Lost ; b", "unknown emoji property `Lost`"),
        ("extracted/DerivedNumericValues.txt", "# @missing: 0000..10FFFF; ; ; 0", "default `0`"),
        ("BidiMirroring.txt", "# @missing: 0100..01FF; <code point>", "0000..10FFFF"),
    ]);
}

#[test]
fn malformed_rows_are_rejected() {
    assert_lines_rejected(&[
        ("Scripts.txt", "110000 ; Latin", "not a code point"),
        ("Scripts.txt", "0063..0062 ; Latin", "runs backwards"),
        ("Scripts.txt", "0062", "field 2 is missing"),
        ("BidiMirroring.txt", "0062; D800", "surrogate"),
        ("BidiMirroring.txt", &format!("0062;{}", " 0061".repeat(65)), "over 64 code points"),
        ("NamedSequences.txt", "NOTHING;", "two code points"),
        ("extracted/DerivedName.txt", "0063 ; lower case", "is not a name"),
        ("extracted/DerivedNumericValues.txt", "0062 ; 1.0 ; ; 1/0", "a fraction"),
    ]);
}

#[test]
fn a_row_may_not_override_another() {
    let cases = [
        ("Scripts.txt", "0040..0041 ; Common"),
        ("BidiMirroring.txt", "0041; 0062"),
        ("CaseFolding.txt", "0041; C; 0062;"),
        ("SpecialCasing.txt", "0062; 0061; 0061; 0061;"),
        ("Jamo.txt", "1100; K"),
        ("PropertyAliases.txt", "sc ; Block"),
        ("PropertyValueAliases.txt", "sc; Latn; Roman"),
        ("emoji/emoji-sequences.txt", "0040..0041 ; Basic_Emoji ; again"),
        ("extracted/DerivedName.txt", "4E01 ; SPELT OUT"),
    ];
    assert_lines_rejected(&cases.map(|(file, line)| (file, line, "repeats or overlaps")));
}

#[test]
fn a_prototype_that_would_be_misread_is_rejected() {
    let (ucd, file) = (Ucd::new(18), "security/confusables.txt");
    let faults = [
        ("0031 ;", "0031 0032 ;", "the source should be one code point"),
        ("0061 0300", "", "the prototype is empty"),
        ("MA", "SL", "the type is `SL`"),
        ("MA", "MA\n0031 ; 0062 ; MA", "repeats or overlaps"),
        ("# total:", "#", "truncated"),
    ];
    for (from, to, phrase) in faults {
        assert_rejected(&ucd.edited(file, from, to), &["confusables.txt:", phrase]);
    }
}
