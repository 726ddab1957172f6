//! The boundaries of UAX #29, against unicode-segmentation, in every way of asking.

use ucd_tables::{BuiltinClass, grapheme, sentence, simple_word, word};
use unicode_segmentation::UnicodeSegmentation;

use crate::assert_same_unicode;
use crate::texts::Texts;

/// Tests every function of a module against the expected segments of a text.
macro_rules! assert_segments {
    ($module:ident, $text:expr, $expected:expr) => {{
        let (text, expected): (&str, Vec<&str>) = ($text, $expected);
        assert_eq!($module::segments(text).collect::<Vec<_>>(), expected, "{text:?}");
        assert!($module::segments(text).rev().eq(expected.iter().rev().copied()), "{text:?}");
        assert_eq!($module::segments(text).count(), expected.len(), "{text:?}");
        assert_eq!($module::first(text), expected.first().copied(), "{text:?}");

        let mut boundaries = vec![0; expected.len().min(1)];
        for segment in &expected {
            boundaries.push(boundaries[boundaries.len() - 1] + segment.len());
        }
        let indices = boundaries.iter().copied().zip(expected.iter().copied());
        assert!($module::segment_indices(text).eq(indices.clone()), "{text:?}");
        assert!($module::segment_indices(text).rev().eq(indices.rev()), "{text:?}");
        let mut inner = $module::segments(text);
        _ = (inner.next(), inner.next_back());
        let middle = expected.get(1..expected.len().saturating_sub(1)).unwrap_or_default();
        assert_eq!(inner.rest(), middle.concat(), "{text:?}");

        let mut cursor = $module::cursor(text);
        for at in (0..=text.len()).chain((0..=text.len()).rev()) {
            let expected = (
                boundaries.contains(&at),
                boundaries.iter().copied().find(|&boundary| boundary > at),
                boundaries.iter().copied().rfind(|&boundary| boundary < at),
            );
            let plain = (
                $module::is_boundary(text, at),
                $module::next_boundary(text, at),
                $module::previous_boundary(text, at),
            );
            assert_eq!(plain, expected, "{text:?} at {at}");
            let kept =
                (cursor.is_boundary(at), cursor.next_boundary(at), cursor.previous_boundary(at));
            assert_eq!(kept, expected, "a cursor in {text:?} at {at}");
        }
    }};
}

/// Mostly short texts, and some that cross the windows in which the iterators work.
fn samples(property: &str, others: &[&str]) -> impl Iterator<Item = String> + use<> {
    let (major, minor, _) = unicode_segmentation::UNICODE_VERSION;
    assert_same_unicode("unicode-segmentation", (major, minor));
    let mut texts = Texts::new(29, &[property], others);
    (0..12_000).map(move |round| texts.next(if round % 40 == 0 { 150 } else { 10 }))
}

#[test]
fn grapheme_boundaries_agree() {
    for text in samples("GCB", &["ExtPict", "InCB=Linker", "InCB=Consonant", "ASCII", "Han"]) {
        assert_segments!(grapheme, &text, text.graphemes(true).collect());
    }
}

#[test]
fn word_boundaries_agree() {
    for text in samples("WB", &["ExtPict", "ASCII", "Han", "No"]) {
        assert_segments!(word, &text, text.split_word_bounds().collect());
        assert!(word::word_indices(&text).eq(text.unicode_word_indices()), "{text:?}");
        assert!(word::words(&text).rev().eq(text.unicode_words().rev()), "{text:?}");
    }
}

#[test]
fn sentence_boundaries_agree() {
    for text in samples("SB", &["SB=ATerm", "ASCII"]) {
        assert_segments!(sentence, &text, text.split_sentence_bounds().collect());
    }
}

#[test]
fn clusters_that_other_libraries_cut_wrongly() {
    for clusters in [
        &["\u{1F3F3}\u{FE0F}\u{200D}\u{1F308}", "\u{1F3F4}\u{200D}\u{2620}\u{FE0F}"][..],
        &["\u{1F1FA}\u{1F1F8}", "\u{1F3F4}\u{E0067}\u{E0062}\u{E0065}\u{E006E}\u{E0067}\u{E007F}"],
        &["\u{939}\u{93F}", "\u{928}\u{94D}\u{926}\u{940}"],
        &["a\u{94D}\u{924}"],
        &["\u{1F600}\u{94D}\u{200D}\u{1F600}"],
    ] {
        assert_segments!(grapheme, &clusters.concat(), clusters.to_vec());
    }
}

#[test]
fn words_that_other_libraries_cut_wrongly() {
    for words in [&["a.\u{AD}b"][..], &["it's", " ", "a", "'"], &["\u{5D0}\u{2060}'", " "]] {
        assert_segments!(word, &words.concat(), words.to_vec());
    }
}

/// A quadratic implementation would take hours on these texts.
#[test]
fn a_cursor_answers_at_every_offset_of_a_long_run() {
    const COUNT: usize = 200_000;
    let (flags, marks) = ("🇬🇷".repeat(COUNT), format!("a{}", "\u{301}".repeat(COUNT)));
    for (text, expected) in [(&flags, COUNT + 1), (&marks, 2)] {
        let (mut clusters, mut words) = (grapheme::cursor(text), word::cursor(text));
        let offsets = 0..=text.len();
        assert_eq!(offsets.clone().filter(|&at| clusters.is_boundary(at)).count(), expected);
        assert_eq!(offsets.clone().rev().filter(|&at| clusters.is_boundary(at)).count(), expected);
        assert_eq!(offsets.clone().filter(|&at| words.is_boundary(at)).count(), expected);
        assert_eq!(offsets.clone().rev().filter(|&at| words.is_boundary(at)).count(), expected);
        for at in offsets.clone().chain(offsets.rev()) {
            assert_eq!(words.next_boundary(at).is_some(), at < text.len());
            assert_eq!(clusters.previous_boundary(at).is_some(), at > 0);
        }
        assert_eq!(grapheme::segments(text).rev().count(), expected - 1);
    }
    let spaces = format!("a.{}b", " ".repeat(COUNT));
    let mut sentences = sentence::cursor(&spaces);
    assert_eq!((0..=spaces.len()).filter(|&at| sentences.is_boundary(at)).count(), 2);
}

#[test]
fn simple_boundaries_lie_where_wordness_changes() {
    let mut texts = Texts::new(4, &["gc"], &["ASCII"]);
    for text in (0..3000).map(|_| texts.next(8)) {
        let mut was_word = false;
        let mut expected = Vec::new();
        for (at, character) in text.char_indices().chain([(text.len(), ' ')]) {
            let is_word = BuiltinClass::Word.class().contains(character);
            if std::mem::replace(&mut was_word, is_word) != is_word {
                expected.push(at);
            }
        }
        for at in 0..=text.len() {
            assert_eq!(simple_word::is_boundary(&text, at), expected.contains(&at));
            let next = expected.iter().copied().find(|&boundary| boundary > at);
            let previous = expected.iter().copied().rfind(|&boundary| boundary < at);
            assert_eq!(simple_word::next_boundary(&text, at), next, "{text:?} at {at}");
            assert_eq!(simple_word::previous_boundary(&text, at), previous, "{text:?} at {at}");
        }
    }
}

#[test]
fn no_offset_is_too_large() {
    for at in [3, usize::MAX] {
        assert!(!grapheme::is_boundary("é", at) && !simple_word::is_boundary("é", at));
        assert_eq!(
            (word::next_boundary("é", at), simple_word::next_boundary("é", at)),
            (None, None)
        );
        assert_eq!(sentence::previous_boundary("é", at), Some(2));
        assert_eq!(simple_word::previous_boundary("é", at), Some(2));
    }
}
