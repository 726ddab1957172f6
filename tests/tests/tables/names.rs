//! Character names in both directions.

use ucd_tables::names;

use crate::CODE_POINTS;

fn code_points(name: &str) -> Option<Vec<u32>> {
    names::lookup(name).ok().map(|named| named.code_points().collect())
}

#[test]
fn each_name_label_alias_and_sequence_finds_itself() {
    for point in CODE_POINTS {
        let name = names::name_u32(point).or_else(|| names::label(point)).unwrap();
        if !name.starts_with("reserved-") {
            assert_eq!(names::lookup(&name).unwrap().as_code_point(), Some(point), "{name}");
        }
    }
    for (character, alias) in names::all_aliases() {
        assert_eq!(names::lookup(&alias.name()).unwrap().as_char(), Some(character));
    }
    for (text, name) in names::sequences() {
        assert_eq!(names::lookup(&name).unwrap().to_string(), text);
    }
}

#[test]
fn case_blanks_and_underscores_never_count() {
    for (character, name) in names::listed() {
        let loose = format!("_{} ", name.to_lowercase().replace(' ', "_ "));
        assert_eq!(names::lookup(&loose).unwrap().as_char(), Some(character), "{loose}");
    }
}

#[test]
fn a_hyphen_counts_only_where_lm2_says() {
    for (name, expected) in [
        ("tibetan_letter_-a", 0xF60),
        ("tibetan_letter_a", 0xF68),
        ("marchen letter -a", 0x1_1C88),
        ("marchen letter a", 0x1_1C8F),
        ("hangul jungseong o-e _", 0x1180),
        ("hangul jungseong oe", 0x116C),
        ("hangul-jungseong-oe", 0x116C),
        ("latin small ligature o-e", 0x153),
        ("zero-width space", 0x200B),
    ] {
        assert_eq!(code_points(name), Some(vec![expected]), "{name}");
    }
}

#[test]
fn computed_names_reach_the_ends_of_their_ranges() {
    for (point, name) in [
        (0x4E00, "CJK UNIFIED IDEOGRAPH-4E00"),
        (0x9FFF, "CJK UNIFIED IDEOGRAPH-9FFF"),
        (0xF900, "CJK COMPATIBILITY IDEOGRAPH-F900"),
        (0xAC01, "HANGUL SYLLABLE GAG"),
        (0xC544, "HANGUL SYLLABLE A"),
        (0xD7A3, "HANGUL SYLLABLE HIH"),
        (0x1_7000, "TANGUT IDEOGRAPH-17000"),
        (0x1_8D20, "TANGUT IDEOGRAPH-18D20"),
        (0x1_8E00, "JURCHEN CHARACTER-18E00"),
        (0x3_D000, "SMALL SEAL CHARACTER-3D000"),
    ] {
        assert_eq!(names::name_u32(point).unwrap(), name);
        assert_eq!(code_points(&name.to_lowercase()), Some(vec![point]));
    }
}

#[test]
fn an_alias_adds_a_name_and_replaces_none() {
    assert_eq!(names::name('\u{1A2}').unwrap(), "LATIN CAPITAL LETTER OI");
    for (name, expected) in
        [("LATIN CAPITAL LETTER GHA", 0x1A2), ("BACKSPACE", 8), ("BEL", 7), ("BELL", 0x1_F514)]
    {
        assert_eq!(code_points(name), Some(vec![expected]), "{name}");
    }
}

#[test]
fn what_only_looks_like_a_name_is_refused() {
    for name in [
        "",
        "<control>",
        "LINE FEED (LF)",
        "CJK UNIFIED IDEOGRAPH-04E00",
        "CJK UNIFIED IDEOGRAPH-4E0",
        "CJK UNIFIED IDEOGRAPH-17000",
        "TANGUT IDEOGRAPH-18D21",
        "HANGUL SYLLABLE",
        "HANGUL SYLLABLE GAGX",
        "LATIN SMALL LETTER A!",
        "control-0041",
        "reserved-0378",
        "U+110000",
        "U+",
        "U+-41",
    ] {
        assert_eq!(code_points(name), None, "{name}");
    }
    assert_eq!(code_points("U+000000000041"), Some(vec![0x41]));
    let error = names::lookup("greek small letter lambda").unwrap_err();
    assert_eq!(error.suggestions().next().unwrap(), "GREEK SMALL LETTER LAMDA");
}
