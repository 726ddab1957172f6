//! Normal forms and canonical comparison, against unicode-normalization.

use icu_normalizer::properties::{CanonicalDecomposition, Decomposed};
use std::borrow::Cow;

use ucd_tables::normalization::{self as ours, QuickCheck};
use ucd_tables::{case, mapping, normalization};
use unicode_normalization::{self as theirs, IsNormalized, UnicodeNormalization};

use crate::assert_same_unicode;
use crate::texts::Texts;

/// Tests the functions of one form against the `$expected` text, and returns that text.
macro_rules! assert_form {
    ($text:expr, $expected:expr, $each:ident, $from_chars:ident, $whole:ident, $is:ident) => {{
        let (text, expected): (&str, String) = ($text, $expected.collect());
        let (form, whole) = (stringify!($each), ours::$whole(text));
        assert!(whole == expected, "to_{form} of {text:?} is {whole:?}, not {expected:?}");
        assert_eq!(matches!(whole, Cow::Borrowed(_)), text == expected, "{form} of {text:?}");
        assert_eq!(ours::$is(text), text == expected, "is_{form} of {text:?}");
        assert!(ours::$each(text).eq(expected.chars()), "{form} of {text:?}");
        let units = Vec::from_iter(text.encode_utf16());
        let decoded = char::decode_utf16(units.iter().copied()).flatten();
        assert!(ours::$from_chars(decoded).eq(expected.chars()), "{form}_chars of {text:?}");
        expected
    }};
}

fn plain_casefold(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(|one| mapping::NFKC_CASEFOLD.get(one).unwrap().chars()).nfc()
}

fn assert_forms(text: &str) {
    let (major, minor, _) = theirs::UNICODE_VERSION;
    assert_same_unicode("unicode-normalization", (major.into(), minor.into()));
    let nfd = assert_form!(text, text.nfd(), nfd, nfd_chars, to_nfd, is_nfd);
    let nfc = assert_form!(text, text.nfc(), nfc, nfc_chars, to_nfc, is_nfc);
    assert_form!(text, text.nfkd(), nfkd, nfkd_chars, to_nfkd, is_nfkd);
    assert_form!(text, text.nfkc(), nfkc, nfkc_chars, to_nfkc, is_nfkc);
    let folded = assert_form!(
        text,
        plain_casefold(text),
        nfkc_casefold,
        nfkc_casefold_chars,
        to_nfkc_casefold,
        is_nfkc_casefold
    );
    assert!(ours::to_nfc(&nfd) == nfc, "composing {nfd:?}");
    assert!(ours::canonical_eq(text, &nfd) && ours::canonical_eq(&nfc, text));
    assert!(
        ours::identifier_caseless_eq(text, &String::from_iter(plain_casefold(&nfd))),
        "{text:?}"
    );

    let checks = [
        (ours::quick_check_nfc(text), theirs::is_nfc_quick(text.chars())),
        (ours::quick_check_nfd(text), theirs::is_nfd_quick(text.chars())),
        (ours::quick_check_nfkc(text), theirs::is_nfkc_quick(text.chars())),
        (ours::quick_check_nfkd(text), theirs::is_nfkd_quick(text.chars())),
    ];
    for (found, expected) in checks {
        let expected = match expected {
            IsNormalized::Yes => QuickCheck::Yes,
            IsNormalized::No => QuickCheck::No,
            IsNormalized::Maybe => QuickCheck::Maybe,
        };
        assert_eq!(found, expected, "{text:?}");
    }
    let wrong = if text == folded { QuickCheck::No } else { QuickCheck::Yes };
    assert_ne!(ours::quick_check_nfkc_casefold(text), wrong, "{text:?}");
}

/// `conformance` goes through the unassigned and private ones too.
#[test]
fn every_character_has_the_same_forms() {
    let characters = crate::class("^C").char_ranges().chain(crate::class("CWKCF").char_ranges());
    characters.flatten().for_each(|character| assert_forms(character.encode_utf8(&mut [0; 4])));
}

#[test]
fn seeded_texts_have_the_same_forms() {
    let mut texts = Texts::for_normalization(15);
    for round in 0..30_000 {
        assert_forms(&texts.next(if round % 50 == 0 { 200 } else { 8 }));
    }
}

/// Random characters seldom compose, so these are the parts of one composite, spelt in any way.
#[test]
fn composites_in_pieces_have_the_same_forms() {
    let mut rng = fastrand::Rng::with_seed(8);
    let members = |query| crate::class(query).char_ranges().flatten();
    let composites = Vec::from_iter(
        members("dt=Canonical").filter(|&one| !ucd_tables::binary::IDEOGRAPHIC.contains(one)),
    );
    let intruders =
        Vec::from_iter(members("NFC_QC=M").chain("\u{316}\u{334}\u{AD}\u{FF9E}".chars()));
    let is_sampled =
        |&&one: &&char| !('가'..='힣').contains(&one) || u32::from(one).is_multiple_of(101);
    for composite in composites.iter().filter(is_sampled) {
        for _ in 0..10 {
            let mut parts = Vec::from_iter(composite.nfd());
            (0..rng.usize(..3)).for_each(|_| parts.push(intruders[rng.usize(..intruders.len())]));
            if rng.bool() {
                rng.shuffle(&mut parts[1..]);
            }
            let (start, end) = parts.split_at(rng.usize(..=parts.len()));
            let spelt = start.iter().copied().nfc().chain(end.iter().copied());
            assert_forms(&(" ".repeat(rng.usize(..70)) + &String::from_iter(spelt)));
        }
    }
}

#[test]
fn a_huge_cluster_is_put_in_order() {
    assert_forms(&format!("a{}", "\u{301}\u{323}\u{31B}\u{345}".repeat(20_000)));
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

#[test]
fn pairs_compose_and_decompose_by_one_step() {
    let (ours, icu) = (ucd_tables::normalization::decompose_pair, CanonicalDecomposition::new());
    let mut firsts = std::collections::BTreeSet::new();
    for scalar in char::MIN..=char::MAX {
        let expected = match icu.decompose(scalar) {
            Decomposed::Default => None,
            Decomposed::Singleton(only) => Some((only, None)),
            Decomposed::Expansion(first, second) => Some((first, Some(second))),
        };
        assert_eq!(ours(scalar), expected, "{scalar:?}");
        firsts.extend(expected.into_iter().flat_map(|(first, _)| [scalar, first]));
    }
    let seconds =
        std::collections::BTreeSet::from_iter(firsts.iter().filter_map(|&one| ours(one)?.1));
    for (first, &second) in firsts.into_iter().flat_map(|one| std::iter::repeat(one).zip(&seconds))
    {
        let expected = unicode_normalization::char::compose(first, second);
        assert_eq!(
            ucd_tables::normalization::compose_pair(first, second),
            expected,
            "{first:?} {second:?}"
        );
    }
}
