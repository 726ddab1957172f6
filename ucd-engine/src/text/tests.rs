//! Holds what the haystack remembers to the tables' own answers.

use fastrand::Rng;
use ucd_syntax::tree::Segmentation;

use super::Haystack;
use crate::grammar;

#[test]
fn remembered_boundaries_are_right_in_any_order() {
    use ucd_tables::{grapheme, sentence, word};
    let flags = "🇫".repeat(21);
    let marks = "\u{301}".repeat(40);
    let pieces = [
        "a", "B", "1", ".", "'", ",", " ", ")", "\r", "\n", "\u{200D}", "😀", "क", "\u{94D}",
        "\u{600}", "א", "\"", &flags, &marks,
    ];
    let mut rng = Rng::with_seed(3);
    for round in 0..600 {
        let text = grammar::text(&mut rng, &pieces, 80);
        let mut haystack = Haystack::new(&text, true);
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
