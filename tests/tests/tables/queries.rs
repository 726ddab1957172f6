//! The grammar of property queries, and their errors.

use ucd_tables::{
    AsciiOnly, BuiltinClass, CategoryGroup, Class, Flavor, Property, PropertyKind, ResolveErrorKind,
};

use crate::class;

mod engines;

fn assert_same_members(left: &str, right: &str) {
    assert!(class(left).ranges().eq(class(right).ranges()), "{left} and {right} differ");
}

#[test]
fn separators_and_negations_combine() {
    for query in ["gc=Lu", "gc:Lu", "^gc!=Lu", "^ gc ≠ Lu", "Lu", "is-Uppercase_Letter"] {
        assert_eq!(class(query), class("General_Category=Uppercase_Letter"), "{query}");
    }
    for query in ["^Dash", "Dash=N", "Dash=false", "Dash!=T", "Dash≠Yes", "^Dash!=No"] {
        assert_eq!(Some(class(query)), class("Dash").negated(), "{query}");
    }
}

#[test]
fn a_bare_name_takes_its_first_meaning() {
    for (bare, meaning) in [
        ("Sc", "gc=Currency_Symbol"),
        ("cf", "gc=Format"),
        ("LC", "gc=Cased_Letter"),
        ("L&", "gc=Cased_Letter"),
        ("IsC", "gc=Other"),
        ("IDC", "ID_Continue=Yes"),
        ("VS", "Variation_Selector=Yes"),
        ("Inherited", "scx=Zinh"),
        ("Initial_Punctuation", "gc=Pi"),
        ("InGreek", "Block=Greek_And_Coptic"),
        ("punct", "gc=P"),
    ] {
        assert_same_members(bare, meaning);
    }
}

#[test]
fn numbers_compare_as_fractions() {
    for query in ["nv=0.5", "nv=+0.50", "nv=2/4", "nv=001/2"] {
        assert_same_members(query, "nv=1/2");
    }
    assert!(class("nv=1/2").contains('½'));
    assert!(class("nv=-1/2").ranges().eq([0xF33..=0xF33]));
    assert!(class("nv=0.33333333").contains('⅓'));
    assert!(class("nv=1000000000000").contains('\u{16B61}'));
    assert!(class("nv=NaN").contains('a') && !class("nv=NaN").contains('1'));
    assert_eq!(class("nv=0.33").count() + class("nv=123456").count(), 0);
    assert_same_members("ccc=0230", "ccc=Above");
    for query in ["age=6", "age=6.0", "age=v6_0"] {
        assert!(class(query).contains('a') && class(query).contains('₹'), "{query}");
        assert!(!class(query).contains('₺'), "{query}");
    }
}

#[test]
fn an_error_tells_its_kind_and_place() {
    use ResolveErrorKind::*;
    for (query, kind, at_fault) in [
        ("", UnknownProperty, ""),
        ("Greak", UnknownProperty, "Greak"),
        ("isisGreek", UnknownProperty, "isisGreek"),
        ("^ scrip = Greek", UnknownProperty, "scrip"),
        ("Grεek", UnknownProperty, "Grεek"),
        ("sc=Greak", UnknownValue, "Greak"),
        ("sc≠ Greak ", UnknownValue, "Greak"),
        ("scx=Latn,Grek", UnknownValue, "Latn,Grek"),
        ("Dash=maybe", UnknownValue, "maybe"),
        ("gc=Whitespace", UnknownValue, "Whitespace"),
        ("ccc=-230", UnknownValue, "-230"),
        ("na=NO SUCH CHARACTER", UnknownValue, "NO SUCH CHARACTER"),
        ("Script", MissingValue, "Script"),
        ("sc=", MissingValue, ""),
        ("nv=1/0", InvalidNumber, "1/0"),
        ("nv=one", InvalidNumber, "one"),
        ("^RGI_Emoji", NegatedStrings, "RGI_Emoji"),
        ("kMandarin=a", NotCarried, "kMandarin"),
        ("kIICore", NotCarried, "kIICore"),
    ] {
        let error = Class::resolve(query).unwrap_err();
        assert_eq!((error.kind(), &query[error.span()]), (kind, at_fault), "{query}");
    }
}

#[test]
fn a_suggestion_mends_the_query() {
    for (query, nearest) in
        [("sc=Greak", "Greek"), ("Alphabetc", "Alphabetic"), ("Scirpt=Han", "Script")]
    {
        let error = Class::resolve(query).unwrap_err();
        assert_eq!(error.suggestions().next().unwrap(), nearest);
        assert!(error.to_string().contains(nearest));
        let mut mended = query.to_owned();
        mended.replace_range(error.span(), nearest);
        assert!(Class::resolve(&mended).is_ok(), "{mended}");
    }
}

#[test]
fn a_query_may_be_of_any_length() {
    let filler = "_ -".repeat(100_000);
    assert_eq!(class(&format!("{filler}s{filler}c={filler}Greek")), class("sc=Greek"));
    let error = Class::resolve(&"x".repeat(1_000_000)).unwrap_err();
    assert!(error.to_string().len() < 300);
}

#[test]
fn unassigned_code_points_have_the_default_of_their_range() {
    for (property, code_point, expected) in [
        ("bc", 0x590, "Right_To_Left"),
        ("bc", 0x7BF, "Arabic_Letter"),
        ("bc", 0x20CF, "European_Terminator"),
        ("bc", 0xFFFF, "Boundary_Neutral"),
        ("ea", 0x2_FFFD, "Wide"),
        ("ea", 0x2_FFFE, "Neutral"),
        ("lb", 0x3_FFFD, "Ideographic"),
        ("sc", 0x378, "Unknown"),
        ("InCB", 0x1CF5, "Linker"),
    ] {
        let value = Property::from_name(property).unwrap().value_u32(code_point).unwrap();
        assert_eq!(value.to_string(), expected, "{property} of U+{code_point:04X}");
    }
}

#[test]
fn the_c_locale_flavor_is_that_of_the_standard_library() {
    type Test = fn(&char) -> bool;
    let tests: [(BuiltinClass, Test); 12] = [
        (BuiltinClass::Alnum, char::is_ascii_alphanumeric),
        (BuiltinClass::Alpha, char::is_ascii_alphabetic),
        (BuiltinClass::Blank, |character| " \t".contains(*character)),
        (BuiltinClass::Cntrl, char::is_ascii_control),
        (BuiltinClass::Digit, char::is_ascii_digit),
        (BuiltinClass::Graph, char::is_ascii_graphic),
        (BuiltinClass::Lower, char::is_ascii_lowercase),
        (BuiltinClass::Print, |character| matches!(character, ' '..='~')),
        (BuiltinClass::Punct, char::is_ascii_punctuation),
        (BuiltinClass::Space, |character| matches!(character, ' ' | '\t'..='\r')),
        (BuiltinClass::Upper, char::is_ascii_uppercase),
        (BuiltinClass::Xdigit, char::is_ascii_hexdigit),
    ];
    for (builtin, test) in tests {
        let members = builtin.class_in(Flavor::CLocale).char_ranges().flatten();
        assert!(members.eq(('\0'..='\x7F').filter(test)), "{builtin:?}");
    }
}

#[test]
fn an_ascii_option_reaches_only_its_own_posix_spellings() {
    let restricts = |query, option| class(query).restricted(option).is_restricted();
    for (query, own) in [
        ("digit", AsciiOnly::DIGIT),
        ("Space", AsciiOnly::SPACE),
        ("is_word", AsciiOnly::WORD),
        ("alpha", AsciiOnly::POSIX),
    ] {
        for option in [AsciiOnly::DIGIT, AsciiOnly::SPACE, AsciiOnly::WORD, AsciiOnly::POSIX] {
            assert_eq!(restricts(query, option), option == own || option == AsciiOnly::POSIX);
        }
    }
    for query in ["Nd", "White_Space", "Alphabetic", "gc=digit"] {
        assert!(!restricts(query, AsciiOnly::POSIX), "{query}");
    }
}

#[test]
fn just_the_binary_properties_have_a_class() {
    for property in Property::all() {
        let is_binary = property.kind() == PropertyKind::Binary;
        let expected = is_binary.then(|| class(&format!("{property}=Yes")));
        assert_eq!(property.class(), expected, "{property}");
    }
}

#[test]
fn the_groups_of_categories_have_names() {
    let short_names = CategoryGroup::ALL.iter().map(|group| group.short_name());
    assert!(short_names.eq(["C", "L", "LC", "M", "N", "P", "S", "Z"]));
    for &group in CategoryGroup::ALL {
        assert_eq!(group.class(), class(group.long_name()));
        assert!(group.aliases().all(|alias| CategoryGroup::from_name(alias) == Some(group)));
    }
}
