//! Normal forms, lower case and skeletons.

use std::hint::black_box;

use anyhow::{Result, ensure};
use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};
use ucd_tables::normalization;

use crate::corpus::Sample;
use crate::recipe::{Goal, Recipe};
use crate::task::{Amount, Case};

const NFC: ComposingNormalizerBorrowed<'_> = ComposingNormalizerBorrowed::new_nfc();
const NFD: DecomposingNormalizerBorrowed<'_> = DecomposingNormalizerBorrowed::new_nfd();

pub const RECIPES: &[Recipe] =
    &[Goal::new("canonical-eq", "ICU4X", 1.0).on(|corpus| corpus.cases(canonical_equality))];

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
