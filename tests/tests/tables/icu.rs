//! Every code point of every property that ICU4X has too.

use std::collections::BTreeSet;

use icu_properties::props::{self, BinaryProperty, EnumeratedProperty, NamedEnumeratedProperty};
use icu_properties::script::ScriptWithExtensions;
use icu_properties::{CodePointMapData, CodePointSetData, EmojiSetData, PropertyParser};
use ucd_tables::enumerated::{BidiPairedBracketType, CanonicalCombiningClass};
use ucd_tables::{BuiltinClass, Class, EmojiSet, Flavor, Property, ScriptExtensions};
use ucd_tables::{Value, mapping};

use crate::{CODE_POINTS, assert_same_unicode, class};

/// ICU4X has no constant for this.
const ICU_UNICODE: (u64, u64) = (18, 0);

fn text(name: &[u8]) -> &str {
    str::from_utf8(name).unwrap()
}

fn assert_class<P: BinaryProperty>(class: Class) {
    assert_same_unicode("icu_properties", ICU_UNICODE);
    let expected = CodePointSetData::new::<P>();
    assert!(class.ranges().eq(expected.iter_ranges()), "the ranges of {class}");
    let mut members = vec![false; CODE_POINTS.count()];
    for range in expected.iter_ranges() {
        members[*range.start() as usize..=*range.end() as usize].fill(true);
    }
    let differs = |&point: &u32| class.contains_u32(point) != members[point as usize];
    assert_eq!(CODE_POINTS.into_iter().find(differs), None, "a member of {class}");
}

fn assert_binary<P: BinaryProperty>() {
    assert_eq!(class(text(P::NAME)), class(text(P::SHORT_NAME)));
    assert_class::<P>(class(text(P::NAME)));
}

fn assert_enumerated<P: EnumeratedProperty + NamedEnumeratedProperty + PartialEq>() {
    assert_same_unicode("icu_properties", ICU_UNICODE);
    let property = Property::from_name(text(P::NAME)).unwrap();
    let (map, parser) = (CodePointMapData::<P>::new(), PropertyParser::<P>::new());
    for run in map.iter_ranges() {
        let first = property.value_u32(*run.range.start()).unwrap();
        let Value::Enumerated(value) = first else { panic!("{property} is not enumerated") };
        let agrees = parser.get_loose(value.long_name()) == Some(run.value);
        assert!(agrees, "{property} of {:X?} is not {value}", run.range);
        let differs = run.range.into_iter().find(|&point| property.value_u32(point) != Some(first));
        assert_eq!(differs, None, "{property}={value}");
    }
}

macro_rules! each {
    ($check:ident: $($property:ident)*) => { $($check::<props::$property>();)* };
}

#[test]
fn binary_properties_agree() {
    each!(assert_binary:
        Alphabetic AsciiHexDigit BidiControl BidiMirrored CaseIgnorable Cased ChangesWhenCasefolded
        ChangesWhenCasemapped ChangesWhenLowercased ChangesWhenNfkcCasefolded ChangesWhenTitlecased
        ChangesWhenUppercased Dash DefaultIgnorableCodePoint Deprecated Diacritic Emoji
        EmojiComponent EmojiModifier EmojiModifierBase EmojiPresentation ExtendedPictographic
        Extender FullCompositionExclusion GraphemeBase GraphemeExtend GraphemeLink HexDigit Hyphen
        IdCompatMathContinue IdCompatMathStart IdContinue IdStart Ideographic IdsBinaryOperator
        IdsTrinaryOperator IdsUnaryOperator JoinControl LogicalOrderException Lowercase Math
        ModifierCombiningMark NoncharacterCodePoint PatternSyntax PatternWhiteSpace
        PrependedConcatenationMark QuotationMark Radical RegionalIndicator SentenceTerminal
        SoftDotted TerminalPunctuation UnifiedIdeograph Uppercase VariationSelector WhiteSpace
        XidContinue XidStart
    );
}

#[test]
fn enumerated_properties_agree() {
    each!(assert_enumerated:
        BidiClass Block EastAsianWidth GeneralCategory GraphemeClusterBreak
        HangulSyllableType IndicConjunctBreak IndicSyllabicCategory JoiningGroup JoiningType
        LineBreak NumericType Script SentenceBreak VerticalOrientation WordBreak
    );
}

#[test]
fn posix_classes_agree() {
    let standard = |builtin: BuiltinClass| builtin.class_in(Flavor::Uts18Standard);
    assert_class::<props::Alnum>(standard(BuiltinClass::Alnum));
    assert_class::<props::Blank>(standard(BuiltinClass::Blank));
    assert_class::<props::Graph>(standard(BuiltinClass::Graph));
    assert_class::<props::Print>(standard(BuiltinClass::Print));
    assert_class::<props::Xdigit>(standard(BuiltinClass::Xdigit));
}

#[test]
fn script_extensions_agree() {
    assert_same_unicode("icu_properties", ICU_UNICODE);
    let (icu, parser) = (ScriptWithExtensions::new(), PropertyParser::<props::Script>::new());
    let mut last = None;
    for point in CODE_POINTS {
        let (ours, theirs) =
            (ScriptExtensions::of_u32(point).unwrap(), icu.get_script_extensions_val32(point));
        if last.replace((ours, theirs)) != Some((ours, theirs)) {
            let ours: BTreeSet<_> =
                ours.iter().map(|script| parser.get_strict(script.short_name()).unwrap()).collect();
            assert_eq!(ours, theirs.iter().collect(), "U+{point:04X}");
        }
    }
}

#[test]
fn mirroring_brackets_and_combining_numbers_agree() {
    assert_same_unicode("icu_properties", ICU_UNICODE);
    let numbers = CodePointMapData::<props::CanonicalCombiningClass>::new();
    for character in '\0'..=char::MAX {
        let theirs = props::BidiMirroringGlyph::for_char(character);
        let glyph = mapping::BIDI_MIRRORING_GLYPH.get(character);
        assert_eq!(glyph.and_then(|glyph| glyph.chars().next()), theirs.mirroring_glyph);
        let bracket = match theirs.paired_bracket_type {
            props::BidiPairedBracketType::Open => BidiPairedBracketType::Open,
            props::BidiPairedBracketType::Close => BidiPairedBracketType::Close,
            _ => BidiPairedBracketType::None,
        };
        assert_eq!(BidiPairedBracketType::of(character), bracket, "{character:?}");
        assert_eq!(CanonicalCombiningClass::of(character).number(), numbers.get(character).0);
    }
}

#[test]
fn basic_emoji_agree() {
    assert_same_unicode("icu_properties", ICU_UNICODE);
    let theirs = EmojiSetData::new::<props::BasicEmoji>();
    for character in '\0'..=char::MAX {
        let with_selector = format!("{character}\u{FE0F}");
        for text in [&with_selector, &with_selector[..character.len_utf8()]] {
            assert_eq!(EmojiSet::BasicEmoji.contains(text), theirs.contains_str(text), "{text:?}");
        }
    }
}
