//! Normal forms and canonical comparison, against unicode-normalization.

use ucd_tables::case;
use ucd_tables::normalization::{self, QuickCheck};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick, is_nfd_quick};

use crate::assert_same_unicode;
use crate::texts::Texts;

fn assert_forms(text: &str) {
    let (major, minor, _) = unicode_normalization::UNICODE_VERSION;
    assert_same_unicode("unicode-normalization", (major.into(), minor.into()));
    let (nfd, nfc): (String, String) = (text.nfd().collect(), text.nfc().collect());
    assert!(normalization::nfd(text).eq(nfd.chars()), "the NFD of {text:?}");
    assert!(normalization::nfc(text).eq(nfc.chars()), "the NFC of {text:?}");
    assert!(normalization::to_nfd(text) == nfd && normalization::to_nfc(text) == nfc, "{text:?}");
    assert!(normalization::to_nfc(&nfd) == nfc, "composing {nfd:?}");
    assert_eq!(normalization::is_nfd(text), text == nfd, "{text:?}");
    assert_eq!(normalization::is_nfc(text), text == nfc, "{text:?}");
    assert!(normalization::canonical_eq(text, &nfd) && normalization::canonical_eq(&nfc, text));

    let ours = |verdict| match verdict {
        IsNormalized::Yes => QuickCheck::Yes,
        IsNormalized::No => QuickCheck::No,
        IsNormalized::Maybe => QuickCheck::Maybe,
    };
    assert_eq!(normalization::quick_check_nfc(text), ours(is_nfc_quick(text.chars())), "{text:?}");
    assert_eq!(normalization::quick_check_nfd(text), ours(is_nfd_quick(text.chars())), "{text:?}");
}

#[test]
fn every_scalar_has_the_same_forms() {
    for character in '\0'..=char::MAX {
        assert_forms(character.encode_utf8(&mut [0; 4]));
    }
}

#[test]
fn seeded_texts_have_the_same_forms() {
    let mut texts = Texts::for_normalization(15);
    for round in 0..30_000 {
        assert_forms(&texts.next(if round % 50 == 0 { 200 } else { 8 }));
    }
}

#[test]
fn a_huge_cluster_is_put_in_order() {
    assert_forms(&format!("a{}", "\u{301}\u{323}\u{31B}\u{345}".repeat(50_000)));
}

#[test]
fn texts_are_equal_just_when_their_decompositions_are() {
    let mut rng = fastrand::Rng::with_seed(3);
    let alphabet: Vec<char> =
        "aAáÁạ\u{301}\u{323}\u{300}\u{345}ιKk\u{212A}각가\u{11A8}".chars().collect();
    let mut text = || -> String {
        (0..rng.usize(..4)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect()
    };
    let folded = |text: &str| -> String { text.nfd().map(case::simple_fold).nfd().collect() };
    let (mut equal, mut caseless) = (0, 0);
    for _ in 0..200_000 {
        let shared = text();
        let (left, right) = (shared.clone() + &text(), shared + &text());
        let expected = (left.nfd().eq(right.nfd()), folded(&left) == folded(&right));
        let found = (
            normalization::canonical_eq(&left, &right),
            normalization::canonical_caseless_eq(&left, &right),
        );
        assert_eq!(found, expected, "{left:?} and {right:?}");
        equal += usize::from(expected.0 && left != right);
        caseless += usize::from(expected == (false, true));
    }
    assert!(equal > 50 && caseless > 50, "too few pairs were alike: {equal}, {caseless}");
}
