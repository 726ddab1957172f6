//! Properties of single characters.

use std::fmt::Debug;
use std::hint::black_box;

use anyhow::Result;
use icu_properties::props::{GeneralCategory as IcuCategory, Script as IcuScript};
use icu_properties::script::ScriptWithExtensions;
use icu_properties::{CodePointMapData, PropertyNamesLong};
use simd_normalizer::{CaseFoldMode, casefold_char};
use ucd_tables::{BuiltinClass, GeneralCategory, Script, ScriptExtensions, binary, case};
use unicode_general_category::get_general_category;

use crate::corpus::{Corpus, Sample};
use crate::recipe::{Goal, Recipe};
use crate::task::{Amount, Case, check_agreement};

pub const RECIPES: &[Recipe] = &[
    Goal::new("gc", "unicode-general-category", 1.0).on(category),
    Goal::new("gc-icu", "ICU4X", 2.0).on(category_beside_icu),
    Goal::new("script", "ICU4X", 1.0).on(script),
    Goal::new("scx", "ICU4X", 2.2).on(script_extensions),
    Goal::new("alphabetic", "std", 10.0).on(alphabetic),
    Goal::new("word-char", "regex-syntax", 6.0).on(word_character),
    Goal::new("xid", "unicode-ident", 0.8).on(identifier),
    Goal::new("fold", "simd-normalizer", 2.0).on(fold),
];

#[inline(never)]
fn total(characters: &[char], lookup: impl Fn(char) -> usize) -> usize {
    black_box(characters).iter().map(|&character| lookup(character)).sum()
}

pub fn case<'a>(
    sample: &'a Sample,
    ours: impl Fn(char) -> usize + Copy + 'a,
    theirs: impl Fn(char) -> usize + Copy + 'a,
) -> Case<'a> {
    let characters = &sample.characters;
    let amount = Amount::Items(characters.len());
    Case::new(
        &sample.name,
        amount,
        move || total(characters, ours),
        move || total(characters, theirs),
    )
}

fn check<T: PartialEq + Debug>(
    sample: &Sample,
    ours: impl Fn(char) -> T,
    theirs: impl Fn(char) -> T,
) -> Result<()> {
    let characters = || sample.original.chars();
    check_agreement(
        characters().map(|one| (one, ours(one))),
        characters().map(|one| (one, theirs(one))),
    )
}

/// For a lookup whose answers compare as numbers.
fn plain<'a>(
    corpus: &'a Corpus,
    ours: impl Fn(char) -> usize + Copy + 'a,
    theirs: impl Fn(char) -> usize + Copy + 'a,
) -> Result<Vec<Case<'a>>> {
    corpus.cases(|sample| check(sample, ours, theirs).map(|()| case(sample, ours, theirs)))
}

fn icu_category(character: char) -> IcuCategory {
    const { CodePointMapData::<IcuCategory>::new() }.get(character)
}

fn icu_script(character: char) -> IcuScript {
    const { CodePointMapData::<IcuScript>::new() }.get(character)
}

fn our_category(character: char) -> usize {
    GeneralCategory::of(character) as usize
}

fn category(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    corpus.cases(|sample| {
        check(
            sample,
            |one| GeneralCategory::of(one).short_name(),
            |one| get_general_category(one).abbreviation(),
        )?;
        Ok(case(sample, our_category, |one| get_general_category(one) as usize))
    })
}

pub fn category_beside_icu(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    let names = PropertyNamesLong::<IcuCategory>::new();
    corpus.cases(|sample| {
        check(
            sample,
            |one| Some(GeneralCategory::of(one).long_name()),
            |one| names.get(icu_category(one)),
        )?;
        Ok(case(sample, our_category, |one| icu_category(one) as usize))
    })
}

pub fn script(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    let names = PropertyNamesLong::<IcuScript>::new();
    corpus.cases(|sample| {
        check(sample, |one| Some(Script::of(one).long_name()), |one| names.get(icu_script(one)))?;
        Ok(case(
            sample,
            |one| usize::from(Script::of(one) == Script::Greek),
            |one| usize::from(icu_script(one) == IcuScript::Greek),
        ))
    })
}

pub fn script_extensions(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    let (script, icu_script) = black_box((Script::Greek, IcuScript::Greek));
    let extensions = ScriptWithExtensions::new();
    plain(
        corpus,
        move |one| ScriptExtensions::of(one).contains(script).into(),
        move |one| extensions.has_script(one, icu_script).into(),
    )
}

fn alphabetic(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    plain(corpus, |one| binary::ALPHABETIC.contains(one).into(), |one| one.is_alphabetic().into())
}

fn word_character(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    plain(
        corpus,
        |one| BuiltinClass::Word.contains(one).into(),
        |one| regex_syntax::is_word_character(one).into(),
    )
}

pub fn identifier(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    plain(
        corpus,
        |one| binary::XID_CONTINUE.contains(one).into(),
        |one| unicode_ident::is_xid_continue(one).into(),
    )
}

fn fold(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    plain(
        corpus,
        |one| case::simple_fold(one) as usize,
        |one| casefold_char(one, CaseFoldMode::Standard) as usize,
    )
}
