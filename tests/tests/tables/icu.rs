//! Compares every property that ICU4X has too.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use icu_properties::props::{self, BinaryProperty, EnumeratedProperty, NamedEnumeratedProperty};
use icu_properties::script::ScriptWithExtensions;
use icu_properties::{
    CodePointMapData, CodePointSetData, CodePointSetDataBorrowed, EmojiSetData, PropertyParser,
};
use ucd_tables::enumerated::{BidiPairedBracketType, CanonicalCombiningClass};
use ucd_tables::{BuiltinClass, Class, EmojiSet, Flavor, Property, ScriptExtensions};
use ucd_tables::{Value, mapping};

use crate::{CODE_POINTS, assert_same_unicode, class};

/// ICU4X has no constant for this.
const ICU_UNICODE: (u64, u64) = (18, 0);

fn text(name: &[u8]) -> &str {
    str::from_utf8(name).unwrap()
}

/// Returns the code points of `run` at which a lookup is tested: all those of the first two planes, and
/// the two ends. The conformance run looks up the rest.
fn tested(run: RangeInclusive<u32>) -> impl Iterator<Item = u32> {
    let (first, last) = run.into_inner();
    (first..=last.min(0x1FFFF)).chain([first, last])
}

// The generic functions only fetch ICU4X's data, so that the checks are compiled once.
fn assert_class<P: BinaryProperty>(class: Class) {
    assert_members(class, CodePointSetData::new::<P>());
}

#[inline(never)]
fn assert_members(class: Class, expected: CodePointSetDataBorrowed<'_>) {
    assert_same_unicode("icu_properties", ICU_UNICODE);
    assert!(class.ranges().eq(expected.iter_ranges()), "the ranges of {class}");
    let missing = expected.iter_ranges().flat_map(tested).find(|&it| !class.contains_u32(it));
    let others = expected.iter_ranges_complemented();
    let extra = others.flat_map(tested).find(|&it| class.contains_u32(it));
    assert_eq!((missing, extra), (None, None), "the members of {class}");
}

fn assert_binary<P: BinaryProperty>() {
    assert_named_members(text(P::NAME), text(P::SHORT_NAME), CodePointSetData::new::<P>());
}

#[inline(never)]
fn assert_named_members(name: &str, short_name: &str, expected: CodePointSetDataBorrowed<'_>) {
    assert_eq!(class(name), class(short_name));
    assert_members(class(name), expected);
}

fn assert_enumerated<P: EnumeratedProperty + NamedEnumeratedProperty + PartialEq>() {
    assert_same_unicode("icu_properties", ICU_UNICODE);
    let (map, parser) = (CodePointMapData::<P>::new(), PropertyParser::<P>::new());
    for run in map.iter_ranges() {
        let value = value_throughout(text(P::NAME), run.range.clone());
        let agrees = parser.get_loose(value) == Some(run.value);
        assert!(agrees, "{} of {:X?} is not {value}", text(P::NAME), run.range);
    }
}

/// Returns the name of the one value that the property `name` has in `run`.
#[inline(never)]
fn value_throughout(name: &str, run: RangeInclusive<u32>) -> &'static str {
    let property = Property::from_name(name).unwrap();
    let first = property.value_u32(*run.start()).unwrap();
    let Value::Enumerated(value) = first else { panic!("{property} is not enumerated") };
    let differs = tested(run).find(|&point| property.value_u32(point) != Some(first));
    assert_eq!(differs, None, "{property}={value}");
    value.long_name()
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
    // No emoji lies past plane 1.
    for character in '\0'..'\u{20000}' {
        let with_selector = format!("{character}\u{FE0F}");
        for text in [&with_selector, &with_selector[..character.len_utf8()]] {
            assert_eq!(EmojiSet::BasicEmoji.contains(text), theirs.contains_str(text), "{text:?}");
        }
    }
}
