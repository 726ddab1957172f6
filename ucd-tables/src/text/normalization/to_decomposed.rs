//! Decomposes a text (NFD, NFKD, the skeleton), looking only at the characters that a sieve finds.
//!
//! Each such character is replaced by its stored decomposition, which is nearly always enough. A
//! run of marks goes through the general iterators only if it is out of canonical order.

use alloc::borrow::Cow;
use core::ops::Range;

use super::tables::Decomposing;
use crate::layout::entries::RecordHead;
use crate::layout::hangul::Syllable;
use crate::text::rewrite::{Kept, Output};
use crate::text::scan::sieve::{Loose, Sieve};

#[inline]
pub(crate) fn to_decomposed<R: Decomposing>(text: &str) -> Cow<'_, str> {
    let (mut output, mut hits) = (Output::<Kept>::new(text), Loose::<R::Sieve>::hits(text));
    // The end of the last run of marks that was checked, so that each run is checked only once.
    let mut ordered_until = 0;
    while let Some(hit) = hits.next() {
        let record = R::record(hit.character);
        let class = record.head.last_class;
        if (class != 0) & hits.may_start_at(hit.end) & (hit.end > ordered_until) {
            let marks = leading_marks::<R>(&text[hit.end..], class);
            ordered_until = hit.end + marks.len;
            if !marks.are_in_order {
                let run = hit.start..ordered_until;
                output = put_in_order::<R>(output, text, run);
                hits.skip_to(ordered_until);
                continue;
            }
            if marks.are_kept {
                hits.skip_to(ordered_until);
            }
        }
        if record.head.has(RecordHead::REPLACED) {
            output.put_stored(hit.start..hit.end, record);
        } else if record.head.has(RecordHead::SYLLABLE) {
            let end;
            (output, end) = put_korean(output, text, hit.start);
            hits.skip_to(end);
        }
    }
    output.finish()
}

/// Decomposes the Hangul syllables from `start`, with any ASCII between them, and returns their
/// end. In Korean nearly every character is a hit and needs no table, so this loop beats the sieve.
#[inline(never)]
fn put_korean<'a>(output: Output<'a>, text: &str, start: usize) -> (Output<'a>, usize) {
    /// A longer stretch of ASCII is left to the sieve.
    const LONGEST_GAP: usize = 8;
    let (mut output, mut rest, mut end) = (output, text[start..].chars(), start);
    while let Some(character) = rest.next() {
        let after = text.len() - rest.as_str().len();
        match Syllable::of(character.into()) {
            Some(syllable) => {
                output.put_jamo(after - character.len_utf8()..after, syllable);
                end = after;
            }
            None if character.is_ascii() && after - end <= LONGEST_GAP => {}
            None => break,
        }
    }
    (output, end)
}

/// Decomposes and sorts a run of marks. It takes the output by value so that the caller can keep it
/// in registers.
#[cold]
fn put_in_order<'a, R: Decomposing>(
    mut output: Output<'a>,
    text: &str,
    run: Range<usize>,
) -> Output<'a> {
    output.put(run.clone(), super::decomposed::<R, _>(text[run].chars()));
    output
}

struct Marks {
    len: usize,
    are_in_order: bool,
    /// Whether none of the marks has a replacement.
    are_kept: bool,
}

/// Examines the marks at the start of `text`, which follow a mark of `class`. A character counts if
/// its decomposition starts with a mark or is empty.
#[inline(always)]
fn leading_marks<R: Decomposing>(text: &str, mut class: u8) -> Marks {
    let mut marks = Marks { len: 0, are_in_order: true, are_kept: true };
    for character in text.chars() {
        let head = R::record(character).head;
        if head.first_class != 0 {
            marks.are_in_order &= class <= head.first_class;
            class = head.last_class;
        } else if !head.has(RecordHead::REPLACED) || head.len != 0 {
            break;
        }
        marks.are_kept &= !head.has(RecordHead::REPLACED);
        marks.len += character.len_utf8();
    }
    marks
}
