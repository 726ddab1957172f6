//! Tests every instruction set that this processor has against a plain loop over the characters.

use std::boxed::Box;
use std::string::String;
use std::vec::Vec;

use super::*;
use crate::text::samples;
use crate::text::vector::{Baseline, Best, Instructions, Portable};
use crate::text::window::Masks;
use crate::{AsciiOnly, BuiltinClass, CategoryGroup, GeneralCategory};

fn plain_runs<T: Encoded + ?Sized>(members: Members<'_>, text: &T) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    let holds = |code_point| members.holds(code_point);
    for member in text.characters().filter(|one| one.code_point.is_some_and(holds)) {
        match runs.last_mut() {
            Some(run) if run.end == member.start => run.end = member.end,
            _ => runs.push(member.start..member.end),
        }
    }
    runs
}

/// The runs that the masks give on one path, which need not be the one that a scan would choose.
fn runs_on<T: Encoded + ?Sized>(
    masks: impl Masks,
    members: Members<'_>,
    text: &T,
) -> Vec<Range<usize>> {
    let (mut masker, mut is_inside, mut edges) =
        (Masker::new(AnyForm::from(members), WIDTH), false, Vec::new());
    for start in (0..text.len()).step_by(WIDTH) {
        let inside = masker.next_on(masks, text, is_inside);
        for place in 0..WIDTH {
            if core::mem::replace(&mut is_inside, inside >> place & 1 != 0) != is_inside {
                edges.push(start + place);
            }
        }
    }
    edges.chunks(2).map(|run| run[0]..run.get(1).copied().unwrap_or(text.len())).collect()
}

fn check<T: Encoded + fmt::Debug + ?Sized>(members: Members<'_>, text: &T) {
    let expected = plain_runs(members, text);
    let mut scan = Scan::new(AnyForm::from(members), text);
    assert_eq!(Vec::from_iter(core::iter::from_fn(|| scan.next_run())), expected, "{text:?}");
    assert_eq!(runs_on(Portable::default(), members, text), expected, "{text:?}");
    assert_eq!(runs_on(Baseline::default(), members, text), expected, "{text:?}");
    assert_eq!(members.find(text), expected.first().cloned(), "{text:?}");
    #[cfg(feature = "alloc")]
    if let Members::Frozen(bitmap) = members {
        assert_eq!(bitmap.find(text), expected.first().cloned(), "{text:?}");
    }
    assert_eq!(
        members.span(text),
        expected.first().filter(|run| run.start == 0).map_or(0, |run| run.end)
    );
}

fn check_everywhere(members: Members<'_>, seed: u64) {
    let mut random = fastrand::Rng::with_seed(seed);
    for alignment in 0..WIDTH {
        let text = " ".repeat(alignment) + &samples::text(&mut random, 3 * WIDTH);
        // Each alignment takes a quarter of the lengths, and so each length many alignments.
        for end in (alignment..=text.len()).skip(seed as usize % 4).step_by(4) {
            // A box of its own, so that a memory checker sees any read past the end.
            let exact: Box<str> = text[..text.floor_edge(end)].into();
            check(members, &exact[alignment..]);
        }
        check(members, &*samples::damaged_bytes(&mut random, &text).into_boxed_slice());
        check(members, &*samples::damaged_utf16(&mut random, &text).into_boxed_slice());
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
            samples::text(&mut fastrand::Rng::with_seed(seed), 3000).chars(),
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
    let mixed = samples::text(&mut fastrand::Rng::with_seed(1), 200_000);
    for text in [text, mixed] {
        check(Members::Class(letters), &*text);
        check(Members::Class(letters.negated().unwrap()), &*text);
    }
}

#[cfg(feature = "normalization")]
#[test]
fn a_sieve_finds_all_its_members_and_little_else_on_every_path() {
    use sieve::{Derived, Sieve};

    use crate::normalization::tables::{NfcSieve, NfdSieve, NfkcCasefoldSieve};

    fn hits_on<S: Sieve>(masks: impl Masks, text: &str) -> Vec<usize> {
        let (mut hits, mut next) = (Vec::new(), 0);
        while next < text.len() {
            let mut batch = sieve::Batch::default();
            next = Derived::<S>::fill_batch(masks, text, next, &mut batch);
            for mask in batch {
                hits.extend(crate::text::window::places(mask).map(|place| next + place));
                next += WIDTH;
            }
        }
        hits
    }
    fn check<S: Sieve>() {
        let mut random = fastrand::Rng::with_seed(4);
        for round in 0..900 {
            let (before, after) = ("a".repeat(round), "é".repeat(round % 7 * round % 50));
            let text = before + &samples::text(&mut random, round % 200) + &after;
            let members = text.char_indices().filter(|&(_, one)| Derived::<S>::holds(one));
            let expected = Vec::from_iter(members.map(|(start, _)| start));
            let paths = [
                Vec::from_iter(S::hits(&text).map(|hit| hit.start)),
                hits_on::<S>(Portable::default(), &text),
                hits_on::<S>(Baseline::default(), &text),
            ];
            for mut hits in paths {
                let count = hits.len();
                hits.retain(|&start| text[start..].starts_with(Derived::<S>::holds));
                assert_eq!(hits, expected, "{text:?}");
                assert!(
                    count - hits.len() <= usize::from(S::IS_LOOSE) * 3 * text.len().div_ceil(WIDTH),
                    "{text:?}"
                );
            }
        }
    }
    check::<NfcSieve>();
    check::<sieve::Loose<NfdSieve>>();
    check::<NfkcCasefoldSieve>();
}

/// Without this check, the tests above could silently compare the scalar path with itself.
#[cfg(feature = "std")]
#[test]
#[allow(unexpected_cfgs, reason = "`ucd_no_vector` is given by hand")]
fn the_vector_path_is_taken_where_the_processor_has_it() {
    #[cfg(target_arch = "x86_64")]
    let has_vectors = std::is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    let has_vectors = cfg!(any(
        all(target_arch = "aarch64", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    ));
    let shuffled = Best::detect().and_then(|best| best.in_table(&[0; WIDTH + 4], [1, 0]));
    assert_eq!(shuffled, (has_vectors && !cfg!(ucd_no_vector)).then_some(!0));
}
