//! Holds the scans to plain loops, and remembered boundaries to those of the tables.

use fastrand::Rng;
use ucd_syntax::passes::Probe;
use ucd_syntax::tree::Segmentation;

use super::{ByteSet, Fingerprint, Haystack};
use crate::grammar;

#[test]
fn a_scan_finds_the_first_place_at_every_length_and_offset() {
    let mut rng = Rng::with_seed(4);
    for (length, count) in (0..160).flat_map(|length| [1, 2, 3].map(|count| (length, count))) {
        let highest = if rng.bool() { 0x7F } else { 0xFF };
        // Bytes that differ in a few bits, so that some sets have masks.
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
            let found = match Fingerprint::new(&probes) {
                Some(fingerprint) => fingerprint.find(&bytes, from),
                None => ByteSet::from_iter(probes[0].bytes.clone()).find(&bytes, from),
            };
            assert_eq!(found, wanted.unwrap_or(length), "{probes:?} in {bytes:?} from {from}");
        }
    }
}

#[test]
fn remembered_boundaries_are_right_in_any_order() {
    use ucd_tables::{grapheme, sentence, word};
    let flags = "🇫".repeat(21);
    let marks = "\u{301}".repeat(40);
    let pieces = [
        "a", "B", "1", ".", ":", "_", "'", ",", " ", ")", "\r", "\n", "\u{200D}", "😀", "क",
        "\u{94D}", "\u{600}", "א", "\"", &flags, &marks,
    ];
    let mut rng = Rng::with_seed(3);
    for round in 0..600 {
        let text = grammar::text(&mut rng, &pieces, 80);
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
            let ours = [Segmentation::Cluster, Segmentation::Word, Segmentation::Sentence]
                .map(|kind| haystack.is_boundary(kind, at));
            let wanted = [grapheme::is_boundary, word::is_boundary, sentence::is_boundary]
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
