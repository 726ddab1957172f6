//! The runs of `\p{L}` in a text.

use std::ops::Range;

use anyhow::Result;
use finl_unicode::categories::CharacterCategories;
use ucd_tables::CategoryGroup;

use crate::corpus::{Corpus, Sample};
#[cfg(feature = "all")]
use crate::recipe::{Goal, Recipe};
use crate::task::{Case, check_agreement};

#[cfg(feature = "all")]
pub const RECIPES: &[Recipe] = &[
    Goal::new("runs-regex", "regex", 10.0).none_below(1.0).on(beside_regex),
    Goal::new("runs-loop", "finl_unicode", 1.0).on(resampled_text_beside_loop),
    Goal::new("runs-bytes", "our own on &str", 0.9).on(bytes_beside_str),
];

/// Takes the items one at a time, as a `for` loop does, so that no side gains by a bulk method.
#[inline(always)]
pub fn digest(items: impl Iterator<Item = usize>) -> usize {
    let mut digest = 0usize;
    for item in items {
        digest = digest.rotate_left(1) ^ item;
    }
    digest
}

fn digest_of_runs(runs: impl Iterator<Item = Range<usize>>) -> usize {
    digest(runs.map(|run| run.start + run.end))
}

fn letter_runs(text: &str) -> ucd_tables::Runs<'_> {
    CategoryGroup::Letter.class().runs(text)
}

pub fn letter_runs_by_loop(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut characters = text.char_indices();
    std::iter::from_fn(move || {
        let (start, _) = characters.find(|(_, character)| character.is_letter())?;
        Some(
            start
                ..characters
                    .find(|(_, character)| !character.is_letter())
                    .map_or(text.len(), |(end, _)| end),
        )
    })
}

fn digest_of_letter_runs(text: &str) -> usize {
    digest_of_runs(letter_runs(text))
}

#[cfg(feature = "all")]
fn beside_regex(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    let letters = regex::Regex::new(r"\p{L}+")?;
    corpus.cases(|sample| {
        let (letters, text) = (letters.clone(), sample.text.as_str());
        check_agreement(letter_runs(text), letters.find_iter(text).map(|found| found.range()))?;
        Ok(sample.case(text, digest_of_letter_runs, move |text| {
            digest_of_runs(letters.find_iter(text).map(|found| found.range()))
        }))
    })
}

#[cfg(feature = "all")]
fn bytes_beside_str(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    fn of_bytes(text: &str) -> impl Iterator<Item = Range<usize>> {
        CategoryGroup::Letter.class().runs_bytes(text.as_bytes())
    }
    corpus.cases(|sample| {
        let text = sample.original.as_str();
        check_agreement(of_bytes(text), letter_runs(text))?;
        Ok(sample.case(text, |text| digest_of_runs(of_bytes(text)), digest_of_letter_runs))
    })
}

fn beside_loop<'a>(sample: &Sample, text: &'a str) -> Result<Case<'a>> {
    check_agreement(letter_runs(text), letter_runs_by_loop(text))?;
    Ok(sample.case(text, digest_of_letter_runs, |text| digest_of_runs(letter_runs_by_loop(text))))
}

pub fn resampled_text_beside_loop(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    corpus.cases(|sample| beside_loop(sample, &sample.text))
}

pub fn running_text_beside_loop(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    corpus.cases(|sample| beside_loop(sample, &sample.original))
}
