//! Resolves `\p{…}` for Oniguruma, Ruby, Go and .NET.
//!
//! Each of them has only some of the names that `ucd_tables` resolves, in fewer spellings. So the tables
//! find the one class that a name could mean, and a function here says whether the engine has that name.

use ucd_tables::engine::Engine;
use ucd_tables::enumerated::Block;
use ucd_tables::{CharSet, Class};

use super::parser::Parser;
use super::sets::Query;
use crate::error::Result;
use crate::{Error, ErrorKind};

/// The property names of one engine.
pub(super) struct Names {
    resolve: fn(&str) -> Option<Class>,
    /// Some names that the engine has, for an error message.
    examples: &'static str,
}

pub(super) const ONIGURUMA: Names =
    Names { resolve: oniguruma, examples: "Alphabetic, Lu, Greek or InBasicLatin" };
pub(super) const RUBY: Names =
    Names { resolve: ruby, examples: "Alphabetic, Lu, Greek, InBasicLatin or Age=6.0" };
pub(super) const GO: Names = Names { resolve: go, examples: "Lu, Letter or Greek" };
pub(super) const DOTNET: Names =
    Names { resolve: dotnet, examples: "Lu, or a block such as IsGreek" };

impl Names {
    /// Returns the members of the class that `query` names. They are not closed under case.
    #[inline]
    pub(super) fn members(&self, parser: &mut Parser<'_>, query: &Query<'_>) -> Result<CharSet> {
        let Some(class) = (self.resolve)(query.text) else {
            let span =
                query.offset.map_or(query.span.clone(), |start| start..start + query.text.len());
            let (name, engine, remedy) =
                (query.text, parser.grammar.name(), self.remedy(query.text));
            let message = format!("unknown property `{name}` in {engine}; {remedy}");
            return Err(Error::new(ErrorKind::Property, span, message));
        };
        parser.builder.queried(class, query)
    }

    /// Suggests the engine's spelling of what the unknown `name` seems to mean, or else gives examples.
    #[inline]
    fn remedy(&self, name: &str) -> String {
        let meant = match Class::resolve(name) {
            Ok(class) => Some(class),
            Err(error) => error.suggestions().find_map(|near| Class::resolve(&near).ok()),
        };
        let mut spellings = meant.into_iter().flat_map(aliases).flat_map(|alias| {
            [alias.to_owned(), format!("In{alias}"), format!("Is{}", alias.replace('_', ""))]
        });
        match spellings.find(|spelling| (self.resolve)(spelling).is_some()) {
            Some(spelling) => format!("did you mean {spelling}?"),
            None => format!("write a name such as {}", self.examples),
        }
    }
}

/// Returns the long and the short name of `class`, if it is a binary property or a value of another.
#[inline]
fn aliases(class: Class) -> Vec<&'static str> {
    let Some(property) = class.property() else { return Vec::new() };
    if property.class() == Some(class) {
        return vec![property.long_name(), property.short_name()];
    }
    let value = property.values().find(|value| value.class() == class);
    value.map_or(Vec::new(), |value| vec![value.long_name(), value.short_name()])
}

/// Returns `name` in lower case, without the spaces, hyphens and underscores that most engines ignore.
#[inline]
pub(super) fn squeezed(name: &str) -> String {
    name.chars().filter(|c| !" -_".contains(*c)).map(|c| c.to_ascii_lowercase()).collect()
}

/// Resolves a squeezed name as a category, a script or a binary property, in any of its aliases.
#[inline]
fn bare(name: &str) -> Option<Class> {
    // The regex crate has nearly all of these, but it also skips an `is` and whatever is not ASCII.
    if name.starts_with("is") || !name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return None;
    }
    match name {
        "cs" | "surrogate" => Class::resolve("gc=Cs").ok(),
        "zzzz" | "unknown" => Class::resolve("sc=Zzzz").ok(),
        _ => Engine::Rust.resolve(name).ok(),
    }
}

#[inline]
fn oniguruma(name: &str) -> Option<Class> {
    match squeezed(name).as_str() {
        "newline" => Class::resolve("GCB=LF").ok(),
        name => onig_family(name),
    }
}

#[inline]
fn ruby(name: &str) -> Option<Class> {
    let name = squeezed(name);
    let Some((key, value)) = name.split_once('=') else { return onig_family(&name) };
    let class = match key {
        "age" | "graphemeclusterbreak" => Engine::Rust.resolve(&name).ok()?,
        "incb" if value != "none" => Class::resolve(&name).ok()?,
        _ => return None,
    };
    let [long, short] = aliases(class)[..] else { return None };
    (squeezed(if key == "age" { short } else { long }) == value).then_some(class)
}

/// Resolves a squeezed name that Oniguruma and Ruby both have, other than that of a POSIX class.
#[inline]
fn onig_family(name: &str) -> Option<Class> {
    let block = || {
        let title = name.strip_prefix("in")?;
        Block::from_name(title).filter(|block| squeezed(block.long_name()) == title)
    };
    match name {
        "bidim" | "bidimirrored" => None,
        _ => bare(name).or_else(|| block().map(Block::class)),
    }
}

#[inline]
fn go(name: &str) -> Option<Class> {
    let name = squeezed(name);
    let class = bare(&name)?;
    let is_known = match class.property().map(|property| property.short_name()) {
        None | Some("gc") => true,
        // Go 1.26 drops the underscores of the name but not those of its table, so it lacks `Old_Italic`.
        Some("sc") => aliases(class).first().is_some_and(|&long| {
            long.eq_ignore_ascii_case(&name) && !matches!(long, "Unknown" | "SignWriting")
        }),
        Some(_) => false,
    };
    is_known.then_some(class)
}

#[inline]
fn dotnet(name: &str) -> Option<Class> {
    if let Some(title) = name.strip_prefix("Is") {
        let title = DOTNET_BLOCKS.split_ascii_whitespace().find(|&known| known == title)?;
        return Block::from_name(title).map(Block::class);
    }
    let is_short_name = match name.as_bytes() {
        [major] => major.is_ascii_uppercase(),
        [major, minor] => major.is_ascii_uppercase() && minor.is_ascii_lowercase() && name != "Lc",
        _ => false,
    };
    Class::resolve(&format!("gc={name}")).ok().filter(|_| is_short_name)
}

/// The blocks that .NET has: those of Unicode 4.0 below U+10000, and three former names.
const DOTNET_BLOCKS: &str = "
    AlphabeticPresentationForms Arabic ArabicPresentationForms-A ArabicPresentationForms-B Armenian Arrows
    BasicLatin Bengali BlockElements Bopomofo BopomofoExtended BoxDrawing BraillePatterns Buhid
    CJKCompatibility CJKCompatibilityForms CJKCompatibilityIdeographs CJKRadicalsSupplement
    CJKSymbolsandPunctuation CJKUnifiedIdeographs CJKUnifiedIdeographsExtensionA Cherokee
    CombiningDiacriticalMarks CombiningDiacriticalMarksforSymbols CombiningHalfMarks
    CombiningMarksforSymbols ControlPictures CurrencySymbols Cyrillic CyrillicSupplement Devanagari Dingbats
    EnclosedAlphanumerics EnclosedCJKLettersandMonths Ethiopic GeneralPunctuation GeometricShapes Georgian
    Greek GreekExtended GreekandCoptic Gujarati Gurmukhi HalfwidthandFullwidthForms HangulCompatibilityJamo
    HangulJamo HangulSyllables Hanunoo Hebrew HighPrivateUseSurrogates HighSurrogates Hiragana IPAExtensions
    IdeographicDescriptionCharacters Kanbun KangxiRadicals Kannada Katakana KatakanaPhoneticExtensions Khmer
    KhmerSymbols Lao Latin-1Supplement LatinExtended-A LatinExtended-B LatinExtendedAdditional
    LetterlikeSymbols Limbu LowSurrogates Malayalam MathematicalOperators MiscellaneousMathematicalSymbols-A
    MiscellaneousMathematicalSymbols-B MiscellaneousSymbols MiscellaneousSymbolsandArrows
    MiscellaneousTechnical Mongolian Myanmar NumberForms Ogham OpticalCharacterRecognition Oriya
    PhoneticExtensions PrivateUse PrivateUseArea Runic Sinhala SmallFormVariants SpacingModifierLetters
    Specials SuperscriptsandSubscripts SupplementalArrows-A SupplementalArrows-B
    SupplementalMathematicalOperators Syriac Tagalog Tagbanwa TaiLe Tamil Telugu Thaana Thai Tibetan
    UnifiedCanadianAboriginalSyllabics VariationSelectors YiRadicals YiSyllables YijingHexagramSymbols";
