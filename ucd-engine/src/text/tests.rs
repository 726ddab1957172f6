//! Tests the scans against plain loops, and the cached boundaries against ucd-tables.

use fastrand::Rng;
use ucd_syntax::tree::Segmentation;

use ucd_tables::internal::Kernel;

use super::runner::{Runner, Widest};
use super::set_scan::{Backward, Forward, Run};
use super::{ByteSet, COLUMNS, Fingerprint, Haystack, Mask, Probe, Quick, UsualSpelling};

/// Runs a kernel as if the text filled no register of more than this many bytes.
#[derive(Clone, Copy)]
struct AtMost(usize);

struct Narrowed<K>(K, usize);

impl<K: Kernel> Kernel for Narrowed<K> {
    type Output = K::Output;

    fn fills(&self, register_bytes: usize) -> bool {
        register_bytes <= self.1 && self.0.fills(register_bytes)
    }

    #[inline(always)]
    fn with_vectors<V: ucd_tables::internal::Vector>(self, vector: V) -> K::Output {
        self.0.with_vectors(vector)
    }

    fn without_vectors(self) -> K::Output {
        self.0.without_vectors()
    }
}

impl Runner for AtMost {
    fn run<K: Kernel>(self, kernel: K) -> K::Output {
        Widest.run(Narrowed(kernel, self.0))
    }
}

/// The plain loop, the registers of SSSE3, NEON and simd128, and those of AVX2.
const WIDTHS: [AtMost; 3] = [AtMost(0), AtMost(16), AtMost(32)];
/// Longer than two blocks and what a kernel reads past them.
const LONGEST: usize = 170;

/// Returns a few bytes that differ in a few bits, and a text of `length` in which they are common.
fn alphabet_and_text(rng: &mut Rng, length: usize) -> ([u8; 6], Vec<u8>) {
    let (base, rarity) = (rng.u8(..), rng.choice([1, 2, 30]).unwrap());
    let alphabet = [0, 0x20, 0x01, 0x21, 0x44, 0xFF].map(|bits| base ^ bits);
    let byte = |_| if rng.usize(..rarity) == 0 { alphabet[rng.usize(..6)] } else { base ^ 0x9A };
    (alphabet, (0..length).map(byte).collect())
}

#[test]
fn a_set_is_found_as_by_a_plain_loop_at_every_length_and_offset() {
    let mut rng = Rng::with_seed(4);
    for length in 0..LONGEST {
        let (alphabet, text) = alphabet_and_text(&mut rng, length);
        let (count, run) = (rng.usize(1..=6), rng.usize(2..=COLUMNS));
        let mut members = rng.choose_multiple(alphabet, count);
        members.extend(rng.bool().then_some(alphabet[0] ^ 0x9A));
        let (set, text) = (&ByteSet::of(&members), &text[..]);
        let is_member = |at: usize| text.get(at).is_some_and(|byte| members.contains(byte));
        for (from, runner) in (0..=length).flat_map(|from| WIDTHS.map(|it| (from, it))) {
            let span = from..rng.usize(from..=length);
            let found = (
                runner.run(Forward { set, text, from }),
                runner.run(Backward { set, text, span: span.clone() }),
                runner.run(Run { set, text, from, length: run }),
            );
            let wanted = (
                (from..length).find(|&at| is_member(at)).unwrap_or(length),
                span.clone().rfind(|&at| is_member(at)),
                (from..length).find(|&at| (at..at + run).all(is_member)),
            );
            assert_eq!(found, wanted, "{run} of {members:?} in {span:?} of {text:?}");
        }
    }
}

#[test]
fn a_fingerprint_is_found_as_by_a_plain_loop_at_every_length_and_offset() {
    let mut rng = Rng::with_seed(5);
    for (length, kind) in (0..LONGEST).flat_map(|length| (0..9).map(move |kind| (length, kind))) {
        let (alphabet, text) = alphabet_and_text(&mut rng, length);
        // The first two of the alphabet are exactly one mask, so no test lets another byte pass.
        let (count, most_members) =
            ([1, 2, 3, 1, 2, 3, 2, 3, 4][kind], if kind < 3 { 1 } else { 2 });
        let total = count + rng.usize(..2);
        let offsets = rng.choose_multiple(0..COLUMNS, total);
        let sets = Vec::from_iter(
            offsets.iter().map(|_| ByteSet::of(&alphabet[..rng.usize(1..=most_members)])),
        );
        let columns = || offsets.iter().copied().zip(&sets);
        let masks =
            Vec::from_iter(columns().take(count).map(|(offset, set)| Mask::covering(offset, set)));
        let quick = if kind < 6 { Quick::of_masks(&masks) } else { Quick::Probes(count) };
        let probes =
            columns().map(|(offset, &set)| Probe::new(offset, &[ByteSet::NONE, set])).collect();
        let fingerprint = Fingerprint::new(quick, probes, offsets.iter().max().unwrap() + 1);
        let passes = |at: usize| {
            columns().all(|(offset, set)| text.get(at + offset).is_some_and(|&it| set.contains(it)))
        };
        for (from, runner) in (0..=length).flat_map(|from| WIDTHS.map(|it| (from, it))) {
            let found = fingerprint.find_with(runner, &text, from);
            // Zeros are read past the end, and may give a false positive there.
            let found = found.filter(|&at| passes(at) || alphabet[..2].iter().all(|&it| it != 0));
            assert_eq!(
                found,
                (from..length).find(|&at| passes(at)),
                "{fingerprint:?} in {text:?} from {from}"
            );
        }
    }
}

#[test]
fn the_search_for_the_usual_spelling_passes_over_no_other() {
    let (mut rng, mut skipped) = (Rng::with_seed(6), 0);
    let needles: [&[u8]; 3] = [b"abcd", b"a!", b"abc-----------#"];
    let column =
        |offset| needles.map(|it| it.get(offset..=offset).map_or(ByteSet::ALL, ByteSet::of));
    let all = Fingerprint::new(
        Quick::Probes(2),
        (0..COLUMNS).map(|it| Probe::new(it, &column(it))).collect(),
        2,
    );
    let byte = |offset: usize| {
        Mask::covering(offset, &ByteSet::of(&needles[0][offset..=offset])).as_byte().unwrap()
    };
    let usual = UsualSpelling::new([byte(3), byte(1)], Mask::covering(0, &ByteSet::of(b"!#")));
    for (length, needle) in (0..LONGEST * 2).flat_map(|length| needles.map(|it| (length, it))) {
        let mut text = Vec::from_iter((0..length).map(|_| rng.choice(*b"bd---").unwrap()));
        let place = rng.usize(..=length);
        text.splice(place..place, needle.iter().copied());
        for (from, runner) in (0..=place).flat_map(|from| WIDTHS.map(|it| (from, it))) {
            let stop = usual.skip_with(runner, &all, &text, from);
            assert!((from..=place).contains(&stop), "{} from {from}", text.escape_ascii());
            skipped += stop - from;
        }
    }
    assert_eq!(skipped > 0, Widest.run(Width) > 0);
}

/// Gives the bytes of the registers that it runs with.
struct Width;

impl Kernel for Width {
    type Output = usize;

    fn fills(&self, _: usize) -> bool {
        true
    }

    fn with_vectors<V: ucd_tables::internal::Vector>(self, _: V) -> usize {
        ucd_tables::internal::Lane::<V>::BYTES
    }

    fn without_vectors(self) -> usize {
        0
    }
}

/// `.ci/cross` sets the variable where it means to test a processor without AVX2.
#[test]
fn the_scans_use_the_widest_registers_that_there_are() {
    #[cfg(target_arch = "x86_64")]
    let wanted = match std::env::var_os("UCD_EXPECT_NO_AVX2").is_none()
        && is_x86_feature_detected!("avx2")
    {
        true => 32,
        false => 16 * usize::from(is_x86_feature_detected!("ssse3")),
    };
    #[cfg(not(target_arch = "x86_64"))]
    let wanted = 16 * usize::from(cfg!(any(target_feature = "neon", target_feature = "simd128")));
    assert_eq!(Widest.run(Width), wanted);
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
