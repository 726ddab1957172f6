//! Work on whole texts: runs, segments and comparison.

use std::hint::black_box;
use std::ops::Range;

use anyhow::{Result, ensure};
use finl_unicode::categories::CharacterCategories;
use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};
use icu_segmenter::WordSegmenter;
use ucd_tables::enumerated::{IndicConjunctBreak, LineBreak};
use ucd_tables::{CategoryGroup, grapheme, normalization, word};

use crate::corpus::{Corpus, Sample};
use crate::task::{Amount, Case, Task, check_agreement};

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

fn on_text<'a>(
    sample: &'a Sample,
    ours: impl Fn(&str) -> usize + 'a,
    theirs: impl Fn(&str) -> usize + 'a,
) -> Case<'a> {
    let text = sample.text.as_str();
    Case::new(
        &sample.name,
        Amount::Bytes(text.len()),
        move || ours(black_box(text)),
        move || theirs(black_box(text)),
    )
}

fn letter_runs(text: &str) -> ucd_tables::Runs<'_> {
    CategoryGroup::Letter.class().runs(text)
}

fn letter_runs_by_loop(text: &str) -> impl Iterator<Item = Range<usize>> {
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

pub fn run_tasks(corpus: &Corpus) -> Result<Vec<Task<'_>>> {
    let ours = |text: &str| digest_of_runs(letter_runs(text));
    let letters = regex::Regex::new(r"\p{L}+")?;
    let by_regex = Task::for_each_text(("runs-regex", "regex", 10.0), corpus, |sample| {
        let letters = letters.clone();
        check_agreement(
            letter_runs(&sample.text),
            letters.find_iter(&sample.text).map(|found| found.range()),
        )?;
        Ok(on_text(sample, ours, move |text| {
            digest_of_runs(letters.find_iter(text).map(|found| found.range()))
        }))
    })?;
    let by_loop = Task::for_each_text(("runs-loop", "finl_unicode", 2.3), corpus, |sample| {
        check_agreement(letter_runs(&sample.text), letter_runs_by_loop(&sample.text))?;
        Ok(on_text(sample, ours, |text| digest_of_runs(letter_runs_by_loop(text))))
    })?;
    Ok([by_regex, by_loop].map(|task| Task { floor: Some(1.0), ..task }).into())
}

fn ends<'a>(segments: impl Iterator<Item = &'a str>) -> impl Iterator<Item = usize> {
    segments.scan(0, |end, segment| {
        *end += segment.len();
        Some(*end)
    })
}

fn graphemes(sample: &Sample) -> Result<Case<'_>> {
    use fast_grapheme_segmenter as peer;
    // The peer has the conjunct rule of Unicode 17.
    let common =
        sample.text.replace(|one| IndicConjunctBreak::of(one) == IndicConjunctBreak::Linker, "");
    check_agreement(grapheme::segments(&common), peer::graphemes(&common))?;
    let case = on_text(
        sample,
        |text| digest(grapheme::segments(text).map(str::len)),
        |text| digest(peer::graphemes(text).map(str::len)),
    );
    Ok(case.or_theirs(|| digest(peer::grapheme_boundaries(black_box(&sample.text)))))
}

fn words(sample: &Sample) -> Result<Case<'_>> {
    let stable = WordSegmenter::new_for_non_complex_scripts(Default::default());
    let newer = WordSegmenter::new_neo_for_non_complex_scripts(Default::default());
    // ICU4X keeps whole what it would hand to a dictionary, where UAX #29 cuts it up.
    let is_for_dictionary = |one| {
        LineBreak::of(one) == LineBreak::ComplexContext || matches!(one, '\u{2E80}'..='\u{9FFF}')
    };
    let common = sample.text.replace(is_for_dictionary, "");
    check_agreement(ends(word::segments(&common)), stable.segment_str(&common).skip(1))?;
    let case = on_text(
        sample,
        |text| digest(word::segments(text).map(str::len)),
        move |text| digest(stable.segment_str(text)),
    );
    Ok(case.or_theirs(move || digest(newer.segment_str(black_box(&sample.text)))))
}

fn canonical_equality(sample: &Sample) -> Result<Case<'_>> {
    const NFC: ComposingNormalizerBorrowed<'_> = ComposingNormalizerBorrowed::new_nfc();
    const NFD: DecomposingNormalizerBorrowed<'_> = DecomposingNormalizerBorrowed::new_nfd();
    let spellings: std::rc::Rc<[String; 2]> =
        [NFC.normalize(&sample.text), NFD.normalize(&sample.text)].map(String::from).into();
    ensure!(
        normalization::canonical_eq(&spellings[0], &spellings[1]),
        "we find the two spellings unequal"
    );
    let comparing = |equal: fn(&str, &str) -> bool| {
        let spellings = spellings.clone();
        move || usize::from(equal(black_box(&spellings[0]), black_box(&spellings[1])))
    };
    let by_nfd = comparing(|left, right| NFD.normalize(left) == NFD.normalize(right));
    let case = Case::new(
        &sample.name,
        Amount::Bytes(spellings[0].len()),
        comparing(normalization::canonical_eq),
        by_nfd,
    );
    Ok(case.or_theirs(comparing(|left, right| NFC.normalize(left) == NFC.normalize(right))))
}

pub fn text_tasks(corpus: &Corpus) -> Result<Vec<Task<'_>>> {
    Ok(vec![
        Task::for_each_text(("graphemes", "fast-grapheme-segmenter", 2.0), corpus, graphemes)?,
        Task::for_each_text(("words", "ICU4X", 1.5), corpus, words)?,
        Task::for_each_text(("canonical-eq", "ICU4X", 1.0), corpus, canonical_equality)?,
    ])
}
