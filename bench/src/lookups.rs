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
use crate::task::{Amount, Case, Task, check_agreement};

#[inline(never)]
fn total(characters: &[char], lookup: impl Fn(char) -> usize) -> usize {
    black_box(characters).iter().map(|&character| lookup(character)).sum()
}

fn case<'a>(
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
    row: (&'static str, &'static str, f64),
    corpus: &'a Corpus,
    ours: impl Fn(char) -> usize + Copy + 'a,
    theirs: impl Fn(char) -> usize + Copy + 'a,
) -> Result<Task<'a>> {
    Task::for_each_text(row, corpus, |sample| {
        check(sample, ours, theirs).map(|()| case(sample, ours, theirs))
    })
}

fn icu_category(character: char) -> IcuCategory {
    const { CodePointMapData::<IcuCategory>::new() }.get(character)
}

fn icu_script(character: char) -> IcuScript {
    const { CodePointMapData::<IcuScript>::new() }.get(character)
}

pub fn tasks(corpus: &Corpus) -> Result<Vec<Task<'_>>> {
    let category = |character| GeneralCategory::of(character) as usize;
    Ok(vec![
        Task::for_each_text(("gc", "unicode-general-category", 1.0), corpus, |sample| {
            check(
                sample,
                |one| GeneralCategory::of(one).short_name(),
                |one| get_general_category(one).abbreviation(),
            )?;
            Ok(case(sample, category, |one| get_general_category(one) as usize))
        })?,
        Task::for_each_text(("gc-icu", "ICU4X", 2.0), corpus, |sample| {
            let names = PropertyNamesLong::<IcuCategory>::new();
            check(
                sample,
                |one| Some(GeneralCategory::of(one).long_name()),
                |one| names.get(icu_category(one)),
            )?;
            Ok(case(sample, category, |one| icu_category(one) as usize))
        })?,
        Task::for_each_text(("script", "ICU4X", 1.8), corpus, |sample| {
            let names = PropertyNamesLong::<IcuScript>::new();
            check(
                sample,
                |one| Some(Script::of(one).long_name()),
                |one| names.get(icu_script(one)),
            )?;
            Ok(case(
                sample,
                |one| usize::from(Script::of(one) == Script::Greek),
                |one| usize::from(icu_script(one) == IcuScript::Greek),
            ))
        })?,
        Task::for_each_text(("scx", "ICU4X", 2.2), corpus, |sample| {
            let (script, icu_script) = black_box((Script::Greek, IcuScript::Greek));
            let extensions = ScriptWithExtensions::new();
            let ours = move |one| usize::from(ScriptExtensions::of(one).contains(script));
            let theirs = move |one| usize::from(extensions.has_script(one, icu_script));
            check(sample, ours, theirs).map(|()| case(sample, ours, theirs))
        })?,
        plain(
            ("alphabetic", "std", 10.0),
            corpus,
            |one| binary::ALPHABETIC.contains(one).into(),
            |one| one.is_alphabetic().into(),
        )?,
        plain(
            ("word-char", "regex-syntax", 6.0),
            corpus,
            |one| BuiltinClass::Word.contains(one).into(),
            |one| regex_syntax::is_word_character(one).into(),
        )?,
        plain(
            ("xid", "unicode-ident", 1.5),
            corpus,
            |one| binary::XID_CONTINUE.contains(one).into(),
            |one| unicode_ident::is_xid_continue(one).into(),
        )?,
        plain(
            ("fold", "simd-normalizer", 2.0),
            corpus,
            |one| case::simple_fold(one) as usize,
            |one| casefold_char(one, CaseFoldMode::Standard) as usize,
        )?,
    ])
}
