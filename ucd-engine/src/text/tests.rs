//! Tests the scans against plain loops, and the cached boundaries against ucd-tables.

use fastrand::Rng;
use ucd_syntax::tree::Segmentation;

use super::{ByteSet, Fingerprint, Haystack};
use crate::passes::Probe;

#[test]
fn a_scan_finds_the_first_place_at_every_length_and_offset() {
    let mut rng = Rng::with_seed(4);
    for (length, count) in (0..160).flat_map(|length| [1, 2, 3].map(|count| (length, count))) {
        let highest = if rng.bool() { 0x7F } else { 0xFF };
        // Bytes that differ in a few bits, so that some sets have masks. No table has a member to spare.
        let base = rng.u8(..=highest);
        let alphabet = [0, 0x20, 0x01, 0x21, 0x44, highest].map(|bits| base ^ bits);
        let mut offsets = rng.choose_multiple(0..if count == 1 { 1 } else { 32 }, count);
        offsets.sort_unstable();
        let probe = |offset| {
            let members = rng.usize(1..=3);
            Probe { offset, bytes: rng.choose_multiple(alphabet, members) }
        };
        let probes = Vec::from_iter(offsets.into_iter().map(probe));
        let bytes = Vec::from_iter(
            (0..length)
                .map(|_| alphabet[rng.usize(..6)] ^ u8::from(rng.u8(..) < 60) << rng.u8(..8)),
        );
        let passes = |at: usize, Probe { offset, bytes: members }: &Probe| {
            bytes.get(at + usize::from(*offset)).is_some_and(|byte| members.contains(byte))
        };
        for from in 0..=length {
            let wanted = (from..length).find(|&at| probes.iter().all(|probe| passes(at, probe)));
            let found = match Fingerprint::new(&probes, &[]) {
                Some(fingerprint) => fingerprint.find(&bytes, from),
                None => ByteSet::of(&probes[0].bytes).find(&bytes, from),
            };
            assert_eq!(found, wanted.unwrap_or(length), "{probes:?} in {bytes:?} from {from}");
        }
    }
}

#[test]
fn a_fingerprint_passes_over_only_the_places_that_fail_it() {
    let (mut rng, mut passed_over) = (Rng::with_seed(5), 0);
    // A table that holds two of the first three has members to spare.
    let alphabet = *b"aQ\x81\xE2";
    for length in 0..300 {
        let bytes = Vec::from_iter((0..length).map(|_| alphabet[rng.usize(..4)]));
        let offsets = rng.choose_multiple(0..32, 6).into_iter();
        let mut all = Vec::from_iter(
            offsets.map(|offset| Probe { offset, bytes: rng.choose_multiple(alphabet, 2) }),
        );
        let count = 2 + length % 2;
        all[..count].sort_unstable_by_key(|probe| probe.offset);
        let (probes, checks) = all.split_at(count);
        let first = |probes: &[Probe], from: usize| {
            let passes = |at: usize, probe: &Probe| {
                bytes.get(at + usize::from(probe.offset)).is_some_and(|it| probe.bytes.contains(it))
            };
            (from..length).find(|&at| probes.iter().all(|it| passes(at, it))).unwrap_or(length)
        };
        let fingerprint = Fingerprint::new(probes, checks).unwrap();
        for from in 0..=length {
            let found = fingerprint.find(&bytes, from);
            assert!((from..=first(&all, from)).contains(&found), "{all:?} in {bytes:?}");
            passed_over += usize::from(found > first(probes, from));
        }
    }
    assert_eq!(passed_over > 0, Fingerprint::is_fast());
}

/// `.ci/cross` sets the variable where it means to test the plans of a processor without AVX2.
#[test]
fn fingerprints_are_used_just_where_there_is_avx2() {
    #[cfg(target_arch = "x86_64")]
    let has_avx2 =
        std::env::var_os("UCD_EXPECT_NO_AVX2").is_none() && is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    let has_avx2 = false;
    assert_eq!(Fingerprint::is_fast(), has_avx2);
}

#[test]
fn cached_boundaries_are_right_in_any_order() {
    use ucd_tables::{grapheme, sentence, word};
    let flags = "🇫".repeat(21);
    let marks = "\u{301}".repeat(40);
    let pieces = [
        "a", "B", "1", ".", ":", "_", "'", ",", " ", ")", "\r", "\n", "\u{200D}", "😀", "क",
        "\u{94D}", "\u{600}", "א", "\"", &flags, &marks,
    ];
    let mut rng = Rng::with_seed(3);
    for round in 0..600 {
        let text = ucd_test_patterns::text(&mut rng, &pieces, 80);
        let mut haystack = Haystack::new(text.as_str().into(), true);
        let mut offsets: Vec<_> = text
            .char_indices()
            .map(|(at, _)| at)
            .filter(|_| rng.usize(..=round % 20) == 0)
            .collect();
        if round % 3 == 0 {
            rng.shuffle(&mut offsets);
        }
        for at in offsets {
            let ours = [
                Segmentation::Cluster,
                Segmentation::Word,
                Segmentation::Sentence,
                Segmentation::Line,
            ]
            .map(|kind| haystack.is_boundary(kind, at));
            let wanted = [
                grapheme::is_boundary,
                word::is_boundary,
                sentence::is_boundary,
                ucd_tables::line::is_boundary,
            ]
            .map(|test| test(&text, at));
            assert_eq!(ours, wanted, "{text:?} at {at}");
            assert_eq!(
                Some(haystack.cluster_end(at)),
                grapheme::next_boundary(&text, at),
                "{text:?} at {at}"
            );
        }
    }
}
