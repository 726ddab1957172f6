//! Holds both paths against a plain loop over the characters.

use std::boxed::Box;
use std::string::String;
use std::vec::Vec;

use super::*;
use crate::{AsciiOnly, BuiltinClass, CategoryGroup, GeneralCategory};

/// Stretches of one alphabet, so that some windows take the rounds of shared bytes and some not.
fn random_text(random: &mut fastrand::Rng, bytes: usize) -> String {
    const ALPHABETS: [(char, char); 8] = [
        ('\0', '\u{7F}'),
        ('\u{80}', '\u{17F}'),
        ('\u{370}', '\u{3FF}'),
        ('\u{900}', '\u{97F}'),
        ('\u{2000}', '\u{9FFF}'),
        ('\u{1E900}', '\u{1E97F}'),
        ('\u{10FFC0}', char::MAX),
        ('\0', char::MAX),
    ];
    let mut text = String::new();
    while text.len() < bytes {
        let (first, last) = ALPHABETS[random.usize(..ALPHABETS.len())];
        let len = if random.bool() { random.usize(1..4) } else { random.usize(1..40) };
        text.extend((0..len).map(|_| random.char(first..=last)));
    }
    text
}

fn plain_runs(members: Members<'_>, text: &str) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for (at, member) in
        text.char_indices().filter(|&(_, character)| members.holds(CodePoint::of(character)))
    {
        match runs.last_mut() {
            Some(run) if run.end == at => run.end += member.len_utf8(),
            _ => runs.push(at..at + member.len_utf8()),
        }
    }
    runs
}

fn check(members: Members<'_>, text: &str) {
    let expected = plain_runs(members, text);
    for path in [Path::Scalar, Path::best()] {
        assert_eq!(Runs::on_path(members, text, path).collect::<Vec<_>>(), expected, "{text:?}");
    }
    assert_eq!(members.find(text), expected.first().cloned(), "{text:?}");
    assert_eq!(
        members.span(text),
        expected.first().filter(|run| run.start == 0).map_or(0, |run| run.end)
    );
}

fn check_everywhere(members: Members<'_>, seed: u64) {
    let mut random = fastrand::Rng::with_seed(seed);
    for alignment in 0..WIDTH {
        let text = " ".repeat(alignment) + &random_text(&mut random, 3 * WIDTH);
        for end in (alignment..=text.len()).filter(|&end| text.is_char_boundary(end)) {
            // A box of its own, so that a memory checker sees any read past the end.
            let exact: Box<str> = text[..end].into();
            check(members, &exact[alignment..]);
        }
    }
}

#[test]
fn classes_scan_alike_at_every_alignment_and_length() {
    let classes = [
        CategoryGroup::Letter.class(),
        BuiltinClass::Word.class(),
        BuiltinClass::Lower.class(),
        BuiltinClass::Space.class(),
        BuiltinClass::Word.class().restricted(AsciiOnly::WORD),
        GeneralCategory::NonspacingMark.class(),
        Class::ANY,
    ];
    for (class, seed) in classes.into_iter().zip(0..) {
        check_everywhere(Members::Class(class), seed);
        check_everywhere(Members::Class(class.negated().unwrap()), seed + 100);
    }
}

#[cfg(feature = "alloc")]
#[test]
fn frozen_sets_scan_alike_at_every_alignment_and_length() {
    for seed in 0..4 {
        let set = crate::CharSet::from_iter(
            random_text(&mut fastrand::Rng::with_seed(seed), 3000).chars(),
        );
        check_everywhere(Members::Frozen(&crate::classes::set::Bitmap::new(&set)), seed);
        check_everywhere(
            Members::Frozen(&crate::classes::set::Bitmap::new(&set.complement())),
            seed + 100,
        );
    }
}

#[test]
fn long_texts_and_every_character_scan_alike() {
    let (letters, text) = (CategoryGroup::Letter.class(), String::from_iter('\0'..=char::MAX));
    let mixed = random_text(&mut fastrand::Rng::with_seed(1), 200_000);
    for text in [text, mixed] {
        check(Members::Class(letters), &text);
        check(Members::Class(letters.negated().unwrap()), &text);
    }
}

/// Otherwise the tests above would hold the scalar path against itself and not say so.
#[cfg(all(target_arch = "x86_64", feature = "std"))]
#[test]
fn the_vector_path_is_taken_where_the_processor_has_it() {
    assert_eq!(matches!(Path::best(), Path::Vector(_)), std::is_x86_feature_detected!("avx2"));
}
