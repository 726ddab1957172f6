//! Owned sets, against a plain vector of bits.

use std::collections::{BTreeSet, HashSet};

use fastrand::Rng;
use regex_syntax::hir::ClassUnicode;
use ucd_tables::{CharSet, case};

use crate::texts::Texts;
use crate::{CODE_POINTS, class};

#[derive(Clone)]
struct Model {
    bits: Vec<bool>,
    strings: BTreeSet<&'static str>,
}

const STRINGS: [&str; 4] = ["", "ch", "ll", "🇬🇷"];

/// Ends crowd around the places where a layout or an encoding changes.
fn random(rng: &mut Rng) -> (CharSet, Model) {
    const PLACES: [u32; 8] = [0, 0x70, 0x7F0, 0xD7F0, 0xDFF0, 0xFFF0, 0x1_F000, 0x10_FFE0];
    let mut set = CharSet::new();
    let mut model = Model { bits: vec![false; 0x11_0000], strings: BTreeSet::new() };
    for _ in 0..rng.usize(..24) {
        let first = PLACES[rng.usize(..PLACES.len())] + rng.u32(..32);
        let longest = [1, 4, 40, 70_000][rng.usize(..4)];
        let last = (first + rng.u32(..longest)).min(0x10_FFFF);
        set.insert_range(first..=last);
        model.bits[first as usize..=last as usize].fill(true);
    }
    for text in STRINGS.into_iter().filter(|_| rng.bool()) {
        set.insert_str(text);
        model.strings.insert(text);
    }
    (set, model)
}

fn assert_models(set: &CharSet, model: &Model) {
    let mut start = 0;
    let mut ranges = Vec::new();
    for run in model.bits.chunk_by(|left, right| left == right) {
        ranges.extend(run[0].then(|| start..=start + run.len() as u32 - 1));
        start += run.len() as u32;
    }
    assert_eq!(set.ranges().collect::<Vec<_>>(), ranges);
    assert_eq!(set.count() as usize, ranges.iter().map(|range| range.clone().count()).sum());
    assert_eq!(set.strings().collect::<BTreeSet<_>>(), model.strings);
}

#[test]
fn the_algebra_is_that_of_bits() {
    type Operation = (fn(&CharSet, &CharSet) -> CharSet, fn(bool, bool) -> bool);
    let operations: [Operation; 4] = [
        (CharSet::union, |left, right| left | right),
        (CharSet::intersection, |left, right| left & right),
        (CharSet::difference, |left, right| left & !right),
        (CharSet::symmetric_difference, |left, right| left ^ right),
    ];
    let mut rng = Rng::with_seed(1);
    for _ in 0..60 {
        let ((left, ours), (right, others)) = (random(&mut rng), random(&mut rng));
        for (on_sets, on_bits) in operations {
            let bits = ours.bits.iter().zip(&others.bits).map(|(&a, &b)| on_bits(a, b)).collect();
            let strings = STRINGS
                .into_iter()
                .filter(|text| on_bits(ours.strings.contains(text), others.strings.contains(text)));
            assert_models(&on_sets(&left, &right), &Model { bits, strings: strings.collect() });
        }
        let bits = ours.bits.iter().map(|bit| !bit).collect();
        assert_models(&left.complement(), &Model { bits, strings: BTreeSet::new() });
    }
}

#[test]
fn every_form_of_a_set_has_the_same_members() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..12 {
        let (set, model) = random(&mut rng);
        let frozen = set.clone().freeze();
        for (point, &expected) in CODE_POINTS.zip(&model.bits) {
            assert_eq!((set.contains_u32(point), frozen.contains_u32(point)), (expected, expected));
        }
        assert!(!set.contains_u32(0x11_0000) && !frozen.contains_u32(u32::MAX));
        let scalars = ('\0'..=char::MAX).filter(|&character| model.bits[character as usize]);
        assert!(set.char_ranges().flatten().eq(scalars.clone()));
        let lent = ClassUnicode::from(&set);
        assert!(lent.iter().flat_map(|range| range.start()..=range.end()).eq(scalars));
    }
}

#[test]
fn closure_adds_just_what_folds_alike() {
    let cased: Vec<char> = class("CWCM").char_ranges().flatten().collect();
    let mut rng = Rng::with_seed(3);
    let mut sets =
        Vec::from(["Lu", "Lt", "^Ll", "ASCII", "Cherokee"].map(|query| class(query).into()));
    sets.extend((0..300).map(|_| {
        let starts: Vec<u32> = (0..3).map(|_| cased[rng.usize(..cased.len())].into()).collect();
        starts.into_iter().map(|first| first..=first + rng.u32(..40)).collect::<CharSet>()
    }));
    // Nothing else changes under folding, or is what another folds to.
    let mut candidates: Vec<char> =
        ('\0'..=char::MAX).filter(|&character| case::simple_fold(character) != character).collect();
    candidates.extend(candidates.clone().into_iter().map(case::simple_fold));
    for set in sets {
        let members = candidates.iter().copied().filter(|&character| set.contains(character));
        let folds: HashSet<char> = members.map(case::simple_fold).collect();
        let mut expected = set.clone();
        expected.extend(
            candidates
                .iter()
                .copied()
                .filter(|&character| folds.contains(&case::simple_fold(character))),
        );
        assert_eq!(set.case_closed(), expected, "{set:?}");
    }
}

#[test]
fn runs_are_those_of_a_plain_loop() {
    let mut texts = Texts::new(5, &["gc"], &["ASCII", "Han", "Cyrl", "Deva", "Adlm", "ASCII"]);
    for query in ["L", "^L", "word", "Han", "Nd", "age=3.0", "InBasicLatin", "slc=a"] {
        let class = class(query);
        let frozen = CharSet::from(class).freeze();
        for text in (0..400).map(|_| texts.next(200)) {
            let mut expected: Vec<std::ops::Range<usize>> = Vec::new();
            for (at, member) in text.match_indices(|character| class.contains(character)) {
                match expected.last_mut() {
                    Some(run) if run.end == at => run.end += member.len(),
                    _ => expected.push(at..at + member.len()),
                }
            }
            assert_eq!(class.runs(&text).collect::<Vec<_>>(), expected, "{query} in {text:?}");
            assert_eq!(frozen.runs(&text).collect::<Vec<_>>(), expected, "{query} in {text:?}");
            let first = expected.first().cloned();
            let span = first.clone().filter(|run| run.start == 0).map_or(0, |run| run.end);
            assert_eq!((class.find(&text), class.span(&text)), (first.clone(), span));
            assert_eq!((frozen.find(&text), frozen.span(&text)), (first, span));
        }
    }
}
