//! The byte and UTF-16 paths, against the `str` path on the same text, lossily decoded.

use std::ops::Range;

use bstr::ByteSlice;
use fastrand::Rng;
use ucd_tables::{AsciiOnly, CharSet, Class, grapheme, newline, sentence, simple_word, word};

use crate::class;
use crate::texts::Texts;

/// A text as a `str`, and where each of its characters lies in the original.
struct Lossy {
    text: String,
    characters: Vec<Original>,
    len: usize,
}

struct Original {
    /// The offset in the `str`.
    at: usize,
    range: Range<usize>,
    /// `None` for ill-formed bytes.
    code_point: Option<u32>,
}

impl Lossy {
    fn new(characters: impl Iterator<Item = (usize, Option<u32>)>) -> Self {
        let mut lossy = Self { text: String::new(), characters: Vec::new(), len: 0 };
        for (len, code_point) in characters {
            let range = lossy.len..lossy.len + len;
            lossy.characters.push(Original { at: lossy.text.len(), range, code_point });
            lossy.len += len;
            // A surrogate is of class Other in every kind of boundary, as U+FFFD is.
            lossy.text.push(code_point.and_then(char::from_u32).unwrap_or('\u{FFFD}'));
        }
        lossy
    }

    fn of_bytes(bytes: &[u8]) -> Self {
        Self::new(bytes.char_indices().map(|(start, end, character)| {
            (end - start, bytes[start..end].is_utf8().then_some(character.into()))
        }))
    }

    fn of_utf16(units: &[u16]) -> Self {
        Self::new(char::decode_utf16(units.iter().copied()).map(|decoded| match decoded {
            Ok(scalar) => (scalar.len_utf16(), Some(scalar.into())),
            Err(lone) => (1, Some(lone.unpaired_surrogate().into())),
        }))
    }

    /// The offset in the original for one in the `str`.
    fn original(&self, at: usize) -> usize {
        let index = self.characters.partition_point(|one| one.at < at);
        self.characters.get(index).map_or(self.len, |one| one.range.start)
    }

    /// The runs of the `str` path, but with ill-formed bytes in no class and surrogates in their own.
    fn runs(&self, class: Class) -> Vec<Range<usize>> {
        let in_str = Vec::from_iter(class.runs(&self.text));
        let is_member = |one: &&Original| match one.code_point {
            None => false,
            Some(surrogate @ 0xD800..=0xDFFF) => class.contains_u32(surrogate),
            Some(_) => in_str.iter().any(|run| run.contains(&one.at)),
        };
        let members = Vec::from_iter(self.characters.iter().filter(is_member));
        let runs = members.chunk_by(|one, next| one.range.end == next.range.start);
        runs.map(|run| run[0].range.start..run[run.len() - 1].range.end).collect()
    }
}

/// Seeded texts in both encodings, most of them with a few faults.
fn samples(seed: u64, count: usize) -> impl Iterator<Item = (Vec<u8>, Vec<u16>)> {
    const JUNK: &[u8] =
        b"\x80\x8F\x90\x9F\xA0\xBF\xC0\xC1\xC2\xDF\xE0\xE1\xED\xEF\xF0\xF1\xF4\xF5\xFF";
    let mut texts =
        Texts::new(seed, &["GCB", "WB", "SB"], &["ExtPict", "InCB=Linker", "InSpecials"]);
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |round| {
        let text = texts.next(if round % 4 == 0 { 120 } else { 12 });
        let (mut bytes, mut units) =
            (Vec::from(text.as_bytes()), Vec::from_iter(text.encode_utf16()));
        for _ in 0..rng.usize(..4) {
            let (at, junk) =
                (rng.usize(..=bytes.len()), (0..rng.usize(..4)).map(|_| rng.choice(JUNK)));
            let junk = Vec::from_iter(junk.flatten().copied());
            bytes.splice(at..bytes.len().min(at + rng.usize(..2)), junk);
            units.insert(rng.usize(..=units.len()), rng.u16(0xD800..=0xDFFF));
        }
        (bytes, units)
    })
}

/// Compares every function of `$module::$encoding` with that of `$module`.
macro_rules! compare_boundaries {
    ($module:ident::$encoding:ident, $text:expr, $lossy:expr) => {{
        let (text, lossy) = ($text, $lossy);
        let is_boundary = |&at: &usize| $module::is_boundary(&lossy.text, at);
        let in_str = (0..=lossy.text.len()).filter(is_boundary);
        let boundaries = Vec::from_iter(in_str.map(|at| lossy.original(at)));
        for at in 0..text.len() + 2 {
            let expected = (
                boundaries.contains(&at),
                boundaries.iter().copied().find(|&next| next > at),
                boundaries.iter().copied().rfind(|&previous| previous < at),
            );
            let found = (
                $module::$encoding::is_boundary(text, at),
                $module::$encoding::next_boundary(text, at),
                $module::$encoding::previous_boundary(text, at),
            );
            assert_eq!(found, expected, "{} at {at} of {text:X?}", stringify!($module));
        }
        let mut end = 0;
        let segments = Vec::from_iter($module::segments(&lossy.text).map(|segment| {
            end += segment.len();
            &text[lossy.original(end - segment.len())..lossy.original(end)]
        }));
        assert_eq!(Vec::from_iter($module::$encoding::segments(text)), segments, "{text:X?}");
        assert!($module::$encoding::segments(text).rev().eq(segments.iter().copied().rev()));
        assert_eq!($module::$encoding::first(text), segments.first().copied());
        boundaries
    }};
}

macro_rules! compare_with_cursor {
    ($module:ident::$encoding:ident, $text:expr, $lossy:expr) => {{
        let boundaries = compare_boundaries!($module::$encoding, $text, $lossy);
        let mut cursor = $module::$encoding::cursor($text);
        let backwards = (0..=$text.len()).rev().filter(|&at| cursor.is_boundary(at));
        assert!(backwards.eq(boundaries.iter().copied().rev()), "{:X?}", $text);
        let steps = std::iter::successors(Some(0), |&at| cursor.next_boundary(at));
        assert!(steps.skip(1).eq(boundaries.iter().copied().skip(1)), "{:X?}", $text);
    }};
}

#[test]
fn boundaries_are_those_of_the_lossy_text() {
    for (bytes, units) in samples(1, 2500) {
        let (bytes, units) = (&bytes[..], &units[..]);
        let (of_bytes, of_units) = (&Lossy::of_bytes(bytes), &Lossy::of_utf16(units));
        assert_eq!(of_bytes.text, String::from_utf8_lossy(bytes));
        compare_with_cursor!(grapheme::bytes, bytes, of_bytes);
        compare_with_cursor!(word::bytes, bytes, of_bytes);
        compare_with_cursor!(sentence::bytes, bytes, of_bytes);
        compare_boundaries!(simple_word::bytes, bytes, of_bytes);
        compare_with_cursor!(grapheme::utf16, units, of_units);
        compare_with_cursor!(word::utf16, units, of_units);
        compare_with_cursor!(sentence::utf16, units, of_units);
        compare_boundaries!(simple_word::utf16, units, of_units);
    }
}

#[test]
fn runs_are_those_of_the_lossy_text() {
    let classes = ["L", "^L", "Any", "Cs", "^Cs", "So", "^word", "graph"].map(class);
    let frozen = classes.map(|class| CharSet::from(class).freeze());
    for (bytes, units) in samples(2, 2500) {
        let (of_bytes, of_units) = (Lossy::of_bytes(&bytes), Lossy::of_utf16(&units));
        for (&class, set) in classes.iter().zip(&frozen) {
            macro_rules! compare {
                ($text:expr, $lossy:expr, $runs:ident, $span:ident, $find:ident) => {
                    let runs = $lossy.runs(class);
                    let first = runs.first().cloned();
                    let span = first.clone().filter(|run| run.start == 0).map_or(0, |run| run.end);
                    assert_eq!(Vec::from_iter(class.$runs($text)), runs, "{class} {:X?}", $text);
                    assert_eq!(Vec::from_iter(set.$runs($text)), runs, "{class} {:X?}", $text);
                    assert_eq!([class.$span($text), set.$span($text)], [span; 2]);
                    assert_eq!([class.$find($text), set.$find($text)], [first.clone(), first]);
                };
            }
            compare!(&bytes, of_bytes, runs_bytes, span_bytes, find_bytes);
            compare!(&units, of_units, runs_utf16, span_utf16, find_utf16);
        }
    }
}

#[test]
fn line_ends_are_those_of_the_lossy_text() {
    let mut found = 0;
    for (bytes, units) in samples(3, 20_000) {
        for options in [AsciiOnly::NONE, AsciiOnly::SPACE] {
            macro_rules! compare {
                ($encoding:ident, $text:expr, $lossy:expr) => {
                    let lossy = $lossy;
                    let at_start = newline::len_at_start(&lossy.text, options);
                    let at_end = newline::len_at_end(&lossy.text, options)
                        .map(|len| lossy.len - lossy.original(lossy.text.len() - len));
                    let at_start = at_start.map(|len| lossy.original(len));
                    assert_eq!(newline::$encoding::len_at_start($text, options), at_start);
                    assert_eq!(newline::$encoding::len_at_end($text, options), at_end);
                    found += usize::from(at_end > Some(1));
                };
            }
            compare!(bytes, &bytes, Lossy::of_bytes(&bytes));
            compare!(utf16, &units, Lossy::of_utf16(&units));
        }
    }
    assert!(found > 100, "too few texts ended in a long line end: {found}");
}

#[test]
fn whatever_derefs_to_a_text_is_still_taken() {
    let (owned, bytes) = (String::from("a b"), Vec::from("a b"));
    assert_eq!((word::segments(&owned).count(), word::bytes::segments(&bytes).count()), (3, 3));
    assert_eq!((Class::ASCII.span(&owned), Class::ASCII.span_bytes(&bytes)), (3, 3));
}
