//! Grapheme clusters and words.

use std::hint::black_box;

use anyhow::Result;
use bstr::ByteSlice;
use icu_segmenter::{GraphemeClusterSegmenter, WordSegmenter};
use ucd_tables::enumerated::{IndicConjunctBreak, LineBreak};
use ucd_tables::{grapheme, word};

use crate::corpus::{Corpus, Sample};
use crate::recipe::{Goal, Recipe};
use crate::scanning::digest;
use crate::task::{Case, check_agreement};

pub const RECIPES: &[Recipe] = &[
    Goal::new("graphemes", "fast-grapheme-segmenter", 1.0).on(graphemes),
    Goal::new("graphemes-bytes", "bstr", 3.0).on(graphemes_of_bytes),
    Goal::new("words", "ICU4X", 1.0)
        .on(|corpus| corpus.cases(|sample| words(sample, &sample.text))),
];

fn ends<'a>(segments: impl Iterator<Item = &'a str>) -> impl Iterator<Item = usize> {
    segments.scan(0, |end, segment| {
        *end += segment.len();
        Some(*end)
    })
}

/// The text on which the peers must agree with us. They have an older conjunct rule, or none.
fn without_conjuncts(text: &str) -> String {
    text.replace(|one| IndicConjunctBreak::of(one) == IndicConjunctBreak::Linker, "")
}

fn digest_of_graphemes(text: &str) -> usize {
    digest(grapheme::segments(text).map(str::len))
}

fn graphemes(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    use fast_grapheme_segmenter as peer;
    corpus.cases(|sample| {
        let (text, common) = (sample.text.as_str(), without_conjuncts(&sample.text));
        check_agreement(grapheme::segments(&common), peer::graphemes(&common))?;
        Ok(sample
            .case(text, digest_of_graphemes, |text| digest(peer::graphemes(text).map(str::len)))
            .or_theirs(move || digest(peer::grapheme_boundaries(black_box(text)))))
    })
}

fn graphemes_of_bytes(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    corpus.cases(|sample| {
        let common = without_conjuncts(&sample.original).into_bytes();
        check_agreement(grapheme::bytes::segments(&common), common.graphemes().map(str::as_bytes))?;
        Ok(sample.case(
            &sample.original,
            |text| digest(grapheme::bytes::segments(text.as_bytes()).map(<[u8]>::len)),
            |text| digest(text.as_bytes().graphemes().map(str::len)),
        ))
    })
}

pub fn running_graphemes_beside_icu(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    let (stable, newer) = (GraphemeClusterSegmenter::new(), GraphemeClusterSegmenter::new_neo());
    corpus.cases(|sample| {
        let (text, common) = (sample.original.as_str(), without_conjuncts(&sample.original));
        check_agreement(ends(grapheme::segments(&common)), stable.segment_str(&common).skip(1))?;
        Ok(sample
            .case(text, digest_of_graphemes, move |text| digest(stable.segment_str(text)))
            .or_theirs(move || digest(newer.segment_str(black_box(text)))))
    })
}

fn words<'a>(sample: &Sample, text: &'a str) -> Result<Case<'a>> {
    let stable = WordSegmenter::new_for_non_complex_scripts(Default::default());
    let newer = WordSegmenter::new_neo_for_non_complex_scripts(Default::default());
    // ICU4X keeps whole what it would hand to a dictionary, where UAX #29 cuts it up.
    let is_for_dictionary = |one| {
        LineBreak::of(one) == LineBreak::ComplexContext || matches!(one, '\u{2E80}'..='\u{9FFF}')
    };
    let common = text.replace(is_for_dictionary, "");
    check_agreement(ends(word::segments(&common)), stable.segment_str(&common).skip(1))?;
    let case = sample.case(
        text,
        |text| digest(word::segments(text).map(str::len)),
        move |text| digest(stable.segment_str(text)),
    );
    Ok(case.or_theirs(move || digest(newer.segment_str(black_box(text)))))
}

pub fn running_words(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    corpus.cases(|sample| words(sample, &sample.original))
}
