//! Tests the iterators, which use this processor's SIMD, against the cursor's plain loop.

use std::vec::Vec;

use super::cursor::Cursor;
use super::forward::Segments;
use super::grapheme_rules::Graphemes;
use super::machine::Rules;
use super::sentence_rules::Sentences;
use super::word_rules::Words;
use crate::text::encoding::Encoded;
use crate::text::samples;

fn compare<R: Rules, T: Encoded + ?Sized>(text: &T) {
    let (mut segments, mut cursor) = (Segments::<R, T>::new(text), Cursor::<R, T>::new(text));
    let ends = core::iter::successors(Some(0), |end| Some(end + segments.next()?.len())).skip(1);
    let plain = (1..=text.len()).filter(|&at| cursor.is_boundary(at));
    assert_eq!(Vec::from_iter(ends), Vec::from_iter(plain));
}

fn compare_in_every_encoding<R: Rules>() {
    let mut random = fastrand::Rng::with_seed(3);
    for round in 0..900 {
        let make = if round % 3 == 0 { samples::words } else { samples::text };
        // Some are long enough to go back to windows after a stretch.
        let text = make(&mut random, if round % 5 == 0 { round * 2 } else { round % 300 });
        compare::<R, str>(&text);
        compare::<R, [u8]>(&samples::damaged_bytes(&mut random, &text));
        compare::<R, [u16]>(&samples::damaged_utf16(&mut random, &text));
    }
}

#[test]
fn iterators_cut_where_the_cursor_does() {
    compare_in_every_encoding::<Graphemes>();
    compare_in_every_encoding::<Words>();
    compare_in_every_encoding::<Sentences>();
    #[cfg(feature = "line-break")]
    compare_in_every_encoding::<super::line_rules::Lines>();
}
