//! Checks the vector code against implementations that take one character at a time.

#![no_main]

use std::ops::Range;
use std::sync::LazyLock;

use ucd_tables::{CharSet, Class, FrozenSet, case, grapheme, normalization, security, word};

static CLASSES: LazyLock<[(Class, FrozenSet); 8]> = LazyLock::new(|| {
    ["L", "^L", "word", "XIDC", "Lowercase", "Han", "^ASCII", "Mn"].map(|query| {
        let class = Class::resolve(query).unwrap();
        (class, CharSet::from(class).freeze())
    })
});

/// Few byte strings are UTF-8, so each stretch that is not becomes a character of its own.
fn text_of(bytes: &[u8]) -> Box<str> {
    let character = |bytes: &[u8]| {
        char::from_u32(bytes.iter().fold(0, |number, &byte| number << 7 ^ u32::from(byte)))
    };
    let chunks = bytes.utf8_chunks();
    let pieces = chunks.flat_map(|chunk| {
        chunk.valid().chars().chain(character(chunk.invalid()).filter(|&made| made != '\0'))
    });
    pieces.collect()
}

fn plain_runs(class: Class, text: &str) -> Vec<Range<usize>> {
    let members = text.match_indices(|character| class.contains(character));
    let members: Vec<_> = members.map(|(at, member)| at..at + member.len()).collect();
    let runs = members.chunk_by(|left, right| left.end == right.start);
    runs.map(|run| run[0].start..run[run.len() - 1].end).collect()
}

fn check_bytes(bytes: &[u8]) {
    let (mut start, mut expected) = (0, Vec::new());
    for chunk in bytes.utf8_chunks() {
        let runs = plain_runs(CLASSES[1].0, chunk.valid()).into_iter();
        expected.extend(runs.map(|run| start + run.start..start + run.end));
        start += chunk.valid().len() + chunk.invalid().len();
    }
    assert!(CLASSES[1].0.runs_bytes(bytes).eq(expected));
    let lossy = String::from_utf8_lossy(bytes);
    assert!(
        grapheme::bytes::segments(bytes)
            .map(String::from_utf8_lossy)
            .eq(grapheme::segments(&lossy))
    );
    assert!(word::bytes::segments(bytes).map(String::from_utf8_lossy).eq(word::segments(&lossy)));
}

fn check_conversions(text: &str) {
    macro_rules! agree {
        ($($module:ident::{$whole:ident, $each:ident})*) => {$(
            assert!($module::$whole(text).chars().eq($module::$each(text)), stringify!($whole));
        )*};
    }
    agree! {
        normalization::{to_nfc, nfc} normalization::{to_nfd, nfd} normalization::{to_nfkc, nfkc}
        normalization::{to_nfkd, nfkd} normalization::{to_nfkc_casefold, nfkc_casefold}
        case::{to_lowercase, lowercased} case::{to_uppercase, uppercased} case::{to_folded, folded}
        case::{to_titlecase, titlecased} security::{to_skeleton, skeleton}
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = &*text_of(bytes);
    check_bytes(bytes);
    check_conversions(text);
    for (class, frozen) in &*CLASSES {
        let expected = plain_runs(*class, text);
        assert!(class.runs(text).eq(expected.iter().cloned()), "{class}");
        assert!(frozen.runs(text).eq(expected.iter().cloned()), "{class}");
        assert_eq!(class.find(text).as_ref(), expected.first(), "{class}");
        assert_eq!(frozen.find(text).as_ref(), expected.first(), "{class}");
    }
    let backwards: Vec<_> = grapheme::segments(text).rev().collect();
    assert!(grapheme::segments(text).eq(backwards.into_iter().rev()));
    let backwards: Vec<_> = word::segments(text).rev().collect();
    assert!(word::segments(text).eq(backwards.into_iter().rev()));
});
