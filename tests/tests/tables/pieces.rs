//! Tests that a text fed in chunks or scalars has the same cluster boundaries as the whole text.

use fastrand::Rng;
use ucd_tables::grapheme::{self, ChunkCursor, MissingChunk, Stream};
use unicode_segmentation::UnicodeSegmentation;

use crate::texts::Texts;

/// The offsets at which the chunks of a text start, and then its length.
struct Cuts(Vec<usize>);

impl Cuts {
    /// Cuts at random among `places`, which are in order and end in the length of the text.
    fn new(random: &mut Rng, places: impl Iterator<Item = usize> + Clone) -> Self {
        let (rarity, len) = ([1, 2, 4, 10, 200][random.usize(..5)], places.clone().last());
        let inner = places.filter(|_| random.usize(..rarity) == 0);
        Self([0].into_iter().chain(inner).chain(len).collect())
    }

    /// Calls `ask` with the range of a chunk, first `current` and then each that it says is missing.
    fn serve<A>(
        &self,
        current: &mut (usize, usize),
        mut ask: impl FnMut(usize, usize) -> Result<A, MissingChunk>,
    ) -> A {
        for _ in 0..100 * self.0.len() {
            match ask(current.0, current.1) {
                Ok(answer) => return answer,
                Err(missing) => {
                    assert!(!(current.0..current.1).contains(&missing.offset()), "it was given");
                    let next = self.0.partition_point(|&cut| cut <= missing.offset());
                    *current = (self.0[next - 1], self.0[next]);
                }
            }
        }
        panic!("the cursor never stops asking");
    }
}

/// Walks `$text` both ways, and then asks at random, with some questions abandoned half-way.
macro_rules! assert_cursor {
    ($cursor:ty, $text:expr, $cuts:expr, $boundaries:expr, $random:expr) => {{
        let (text, cuts, boundaries, random): (_, Cuts, Vec<usize>, &mut Rng) =
            ($text, $cuts, $boundaries, $random);
        let (mut cursor, mut current) = (<$cursor>::new(0, text.len()), (0, 0));
        let steps = boundaries.len() + 1;
        for round in 0..2 * steps + 30 {
            let is_walking = round < 2 * steps;
            if !is_walking && random.bool() {
                cursor.set_offset(random.usize(..=text.len()));
            }
            if !is_walking && random.u8(..4) == 0 {
                let (chunk, start) = (&text[current.0..current.1], current.0);
                _ = match random.bool() {
                    true => cursor.next_boundary(chunk, start),
                    false => cursor.previous_boundary(chunk, start),
                };
            }
            let at = cursor.offset();
            let place = format!("{text:X?} cut at {:?}, from {at}", cuts.0);
            if random.bool() {
                let found =
                    cuts.serve(&mut current, |from, to| cursor.is_boundary(&text[from..to], from));
                assert_eq!(found, boundaries.contains(&at), "{place}");
            }
            let is_forward = if is_walking { round < steps } else { random.bool() };
            let found = cuts.serve(&mut current, |from, to| match is_forward {
                true => cursor.next_boundary(&text[from..to], from),
                false => cursor.previous_boundary(&text[from..to], from),
            });
            let expected = match is_forward {
                true => boundaries.iter().copied().find(|&boundary| boundary > at),
                false => boundaries.iter().copied().rfind(|&boundary| boundary < at),
            };
            assert_eq!((found, cursor.offset()), (expected, expected.unwrap_or(at)), "{place}");
        }
    }};
}

fn samples() -> impl Iterator<Item = String> {
    let others =
        ["ExtPict", "InCB=Linker", "InCB=Consonant", "InCB=Extend", "ASCII", "RI", "GCB=ZWJ"];
    let mut texts = Texts::new(21, &["GCB"], &others);
    (0..5000).map(move |round| texts.next(if round % 20 == 0 { 120 } else { 10 }))
}

/// The starts of the segments and then the end, unless there are none.
fn with_end(starts: impl Iterator<Item = usize>, len: usize) -> Vec<usize> {
    starts.chain((len != 0).then_some(len)).collect()
}

#[test]
fn any_cutting_of_a_str_gives_the_boundaries_of_the_whole() {
    let mut random = Rng::with_seed(1);
    for text in samples() {
        let cuts = Cuts::new(&mut random, (0..=text.len()).filter(|&at| text.is_char_boundary(at)));
        let whole = with_end(text.grapheme_indices(true).map(|(at, _)| at), text.len());
        assert_cursor!(ChunkCursor, text.as_str(), cuts, whole, &mut random);
    }
}

#[test]
fn bytes_and_utf16_may_be_ill_formed_and_cut_inside_a_character() {
    let mut random = Rng::with_seed(2);
    for text in samples() {
        let (mut bytes, mut units) =
            (text.clone().into_bytes(), Vec::from_iter(text.encode_utf16()));
        if !text.is_empty() && random.bool() {
            bytes[random.usize(..text.len())] = random.u8(0x70..);
            units.insert(random.usize(..units.len()), random.u16(0xD800..0xE000));
        }
        let cuts = Cuts::new(&mut random, 0..=bytes.len());
        let whole =
            with_end(grapheme::bytes::segment_indices(&bytes).map(|(at, _)| at), bytes.len());
        assert_cursor!(grapheme::bytes::ChunkCursor, &bytes[..], cuts, whole, &mut random);
        let cuts = Cuts::new(&mut random, 0..=units.len());
        let whole =
            with_end(grapheme::utf16::segment_indices(&units).map(|(at, _)| at), units.len());
        assert_cursor!(grapheme::utf16::ChunkCursor, &units[..], cuts, whole, &mut random);
    }
}

#[test]
fn a_stream_ends_the_clusters_of_the_whole() {
    for text in samples() {
        let mut stream = Stream::new();
        let ends = text.char_indices().filter(|&(_, scalar)| stream.push(scalar));
        let whole = text.grapheme_indices(true).skip(1).map(|(at, _)| at);
        assert!(ends.map(|(at, _)| at).eq(whole), "{text:?}");
    }
}

/// A quadratic implementation would take hours on these texts.
#[test]
fn a_cursor_crosses_a_long_run_in_linear_time() {
    const COUNT: usize = 100_000;
    for (unit, clusters) in [("🇬🇷", COUNT), ("\u{301}", 1), ("👩\u{200D}", 1), ("क\u{94D}", 1)]
    {
        let text = unit.repeat(COUNT);
        let cuts = Cuts(Vec::from_iter((0..=COUNT).step_by(50).map(|at| at * unit.len())));
        let (mut cursor, mut current) = (ChunkCursor::new(text.len(), text.len()), (0, 0));
        let backward = std::iter::from_fn(|| {
            cuts.serve(&mut current, |from, to| cursor.previous_boundary(&text[from..to], from))
        });
        assert_eq!(backward.count(), clusters);
        let offsets = (0..text.len()).chain((0..text.len()).rev());
        let asked = offsets.filter(|&at| {
            cursor.set_offset(at);
            cuts.serve(&mut current, |from, to| cursor.is_boundary(&text[from..to], from))
        });
        assert_eq!(asked.count(), 2 * clusters);
    }
}

#[test]
fn chunks_that_contradict_the_cursor_cause_no_panic() {
    let mut random = Rng::with_seed(3);
    let mut number = || [0, 1, 2, 3, 5, 9, usize::MAX - 2, usize::MAX][random.usize(..8)];
    for text in samples() {
        let (offset, len) = (number(), number());
        let mut of_str = ChunkCursor::new(offset, len);
        let mut of_bytes = grapheme::bytes::ChunkCursor::new(offset, len);
        for _ in 0..8 {
            _ = (of_str.next_boundary(&text, number()), of_str.is_boundary(&text, number()));
            _ = of_str.previous_boundary(&text, number());
            _ = of_bytes.next_boundary(text.as_bytes(), number());
            _ = of_bytes.previous_boundary(text.as_bytes(), number());
            assert!(of_str.offset() <= len && of_bytes.offset() <= len);
        }
    }
}
