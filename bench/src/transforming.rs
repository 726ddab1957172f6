//! Normal forms, lower case and skeletons.

use std::borrow::Cow;
use std::cell::RefCell;
use std::hint::black_box;

use anyhow::{Context, Result, ensure};
use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};
use ucd_tables::{case, normalization, security};

use crate::corpus::{Corpus, Sample};
use crate::recipe::{Goal, Recipe};
use crate::scanning::digest;
use crate::task::{Amount, Case, check_agreement};

const NFC: ComposingNormalizerBorrowed<'_> = ComposingNormalizerBorrowed::new_nfc();
const NFD: DecomposingNormalizerBorrowed<'_> = DecomposingNormalizerBorrowed::new_nfd();
const NFKC: ComposingNormalizerBorrowed<'_> = ComposingNormalizerBorrowed::new_nfkc();

/// The recipe of one normal form. The peers' normalizers are of a different type for each.
macro_rules! normal_form {
    ($id:literal, $ours:path, $icu:expr, $simd:expr) => {
        Goal::new($id, "ICU4X or simd-normalizer", 1.5).none_below(0.9).on(|corpus| {
            let returning: [Returning; 2] =
                [|text| $icu.normalize(text), |text| $simd.normalize(text)];
            let appending: [Appending; 2] = [
                |text, output| _ = $icu.normalize_to(text, output),
                |text, output| _ = $simd.normalize_to(text, output),
            ];
            corpus.cases(|sample| normalizing(sample, $ours, returning, appending))
        })
    };
}

pub const RECIPES: &[Recipe] = &[
    Goal::new("canonical-eq", "ICU4X", 1.0).on(|corpus| corpus.cases(canonical_equality)),
    normal_form!("to-nfc", normalization::to_nfc, NFC, simd_normalizer::nfc()),
    normal_form!("to-nfd", normalization::to_nfd, NFD, simd_normalizer::nfd()),
    normal_form!("to-nfkc", normalization::to_nfkc, NFKC, simd_normalizer::nfkc()),
    Goal::new("lowercase", "std", 2.0).none_below(0.9).on(lowercase),
    Goal::new("skeleton", "unicode-security", 3.0).on(|corpus| corpus.cases(skeletons)),
];

type Returning = fn(&str) -> Cow<'_, str>;
type Appending = fn(&str, &mut String);

/// The length of a result, which the compiler must take to be read.
fn kept(text: &str) -> usize {
    black_box(text).len()
}

/// Each peer may return its result or, to spare it the allocation, write over its last one.
fn normalizing(
    sample: &Sample,
    ours: Returning,
    [icu, simd]: [Returning; 2],
    appending: [Appending; 2],
) -> Result<Case<'_>> {
    let text = sample.original.as_str();
    check_agreement(ours(text).chars(), icu(text).chars()).context("beside ICU4X")?;
    check_agreement(ours(text).chars(), simd(text).chars()).context("beside simd-normalizer")?;
    let case = sample
        .case(text, move |text| kept(&ours(text)), move |text| kept(&icu(text)))
        .or_theirs(move || kept(&simd(black_box(text))));
    Ok(appending.into_iter().fold(case, |case, append| {
        let output = RefCell::new(String::new());
        case.or_theirs(move || {
            let output = &mut output.borrow_mut();
            output.clear();
            append(black_box(text), output);
            kept(output)
        })
    }))
}

fn lowercase(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    corpus.cases(|sample| {
        let text = sample.original.as_str();
        check_agreement(case::to_lowercase(text).chars(), text.to_lowercase().chars())?;
        Ok(sample.case(
            text,
            |text| kept(&case::to_lowercase(text)),
            |text| kept(&text.to_lowercase()),
        ))
    })
}

/// We make a string of each skeleton. The peer has only an iterator, and need not store it.
fn skeletons(sample: &Sample) -> Result<Case<'_>> {
    let words = Vec::from_iter(sample.original.split_whitespace());
    ensure!(!words.is_empty(), "the text has no word; take it out of the corpus");
    for word in &words {
        check_agreement(security::to_skeleton(word).chars(), unicode_security::skeleton(word))
            .with_context(|| format!("the skeleton of {word:?}"))?;
    }
    let each_word = |work: fn(&str) -> usize| {
        let words = words.clone();
        move || digest(black_box(&words).iter().map(|word| work(word)))
    };
    Ok(Case::new(
        &sample.name,
        Amount::Items(words.len()),
        each_word(|word| kept(&security::to_skeleton(word))),
        each_word(|word| unicode_security::skeleton(word).map(|one| one as usize).sum()),
    ))
}

fn canonical_equality(sample: &Sample) -> Result<Case<'_>> {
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
