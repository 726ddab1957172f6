//! Decomposes a text by touching only the characters that a sieve finds.
//!
//! Each is replaced by its stored decomposition, and nearly always that is all. Only where a mark
//! is followed by one of a lower class does that run of marks go through the iterators.

use alloc::borrow::Cow;

use super::decompose::Decomposition;
use super::tables::Decomposing;
use crate::layout::entries::RecordHead;
use crate::text::rewrite::{Ascii, Output};

#[inline]
pub(crate) fn to_decomposed<R: Decomposing>(text: &str) -> Cow<'_, str> {
    let (mut output, mut hits) = (Output::new(text, Ascii::Kept), R::SIEVE.hits(text));
    // So that a run of marks is checked once, and not from each of its members.
    let mut ordered_until = 0;
    while let Some(hit) = hits.next() {
        let record = R::record(hit.character);
        let class = record.head.last_class;
        if (class != 0) & hits.may_start_at(hit.end) & (hit.end > ordered_until) {
            let marks = leading_marks::<R>(&text[hit.end..], class);
            ordered_until = hit.end + marks.len;
            if !marks.are_in_order {
                let run = hit.start..ordered_until;
                output.put(run.clone(), super::decomposed::<R, _>(text[run].chars()));
                hits.skip_to(ordered_until);
                continue;
            }
        }
        match Decomposition::of(hit.character, record) {
            None => {}
            Some(Decomposition::Stored(_)) => output.put_stored(hit.start..hit.end, record),
            Some(Decomposition::Jamo(_)) => output.put_jamo(hit.start..hit.end, hit.character),
        }
    }
    output.finish()
}

struct Marks {
    len: usize,
    are_in_order: bool,
}

/// The characters at the start of `text` that give a mark first, or nothing, after a mark of `class`.
#[inline]
fn leading_marks<R: Decomposing>(text: &str, mut class: u8) -> Marks {
    let mut marks = Marks { len: 0, are_in_order: true };
    for character in text.chars() {
        let head = R::record(character).head;
        if head.first_class != 0 {
            marks.are_in_order &= class <= head.first_class;
            class = head.last_class;
        } else if !head.has(RecordHead::REPLACED) || head.len != 0 {
            break;
        }
        marks.len += character.len_utf8();
    }
    marks
}
