//! Composes a text (NFC, NFKC, NFKC_Casefold), looking only at the *hits*: the characters that the
//! form's sieve finds.
//!
//! A *segment* starts at each character that can be neither reordered nor composed with what
//! precedes it, so each segment can be normalized on its own. Most hits change nothing: they are
//! marks already in order, or do not compose with their neighbor. For any other hit, its segment is
//! one of:
//! - a base that composes with each mark in turn, as in decomposed text;
//! - one character with a stored replacement, as most compatibility characters are;
//! - anything else, which goes through the general iterators.

use core::ops::{ControlFlow, Range};

use super::compose::compose;
use super::tables::Composing;
use crate::layout::entries::RecordHead;
use crate::text::rewrite::Record;
use crate::text::scan::sieve::{Hit, Sieve};

/// Receives the changes to a text in order, and may stop the walk.
trait Changes {
    fn stored(&mut self, range: Range<usize>, record: Record) -> ControlFlow<()>;
    fn composite(&mut self, range: Range<usize>, composite: char) -> ControlFlow<()>;
    /// Replaces a whole segment. `characters` may equal the text that is already there.
    fn segment(
        &mut self,
        range: Range<usize>,
        characters: impl Iterator<Item = char> + Clone,
    ) -> ControlFlow<()>;
}

/// Tests whether a text is already normalized, by stopping at the first change.
struct Unchanged<'a>(&'a str);

impl Changes for Unchanged<'_> {
    #[inline]
    fn stored(&mut self, _: Range<usize>, _: Record) -> ControlFlow<()> {
        ControlFlow::Break(())
    }

    #[inline]
    fn composite(&mut self, _: Range<usize>, _: char) -> ControlFlow<()> {
        ControlFlow::Break(())
    }

    #[inline]
    fn segment(
        &mut self,
        range: Range<usize>,
        characters: impl Iterator<Item = char> + Clone,
    ) -> ControlFlow<()> {
        let is_same = characters.eq(self.0[range].chars());
        if is_same { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }
}

#[cfg(feature = "alloc")]
impl Changes for crate::text::rewrite::Output<'_> {
    #[inline(always)]
    fn stored(&mut self, range: Range<usize>, record: Record) -> ControlFlow<()> {
        self.put_stored(range, record);
        ControlFlow::Continue(())
    }

    #[inline(always)]
    fn composite(&mut self, range: Range<usize>, composite: char) -> ControlFlow<()> {
        self.put_char(range, composite);
        ControlFlow::Continue(())
    }

    #[inline]
    fn segment(
        &mut self,
        range: Range<usize>,
        characters: impl Iterator<Item = char> + Clone,
    ) -> ControlFlow<()> {
        self.put_if_other(range, characters);
        ControlFlow::Continue(())
    }
}

#[inline]
pub(super) fn is_composed<R: Composing>(text: &str) -> bool {
    walk::<R>(text, &mut Unchanged(text)).is_continue()
}

#[cfg(feature = "alloc")]
#[inline]
pub(super) fn to_composed<R: Composing>(text: &str) -> alloc::borrow::Cow<'_, str> {
    use crate::text::rewrite::{Kept, Output};
    let mut output = Output::<Kept>::new(text);
    let _ = walk::<R>(text, &mut output);
    output.finish()
}

#[inline(always)]
fn walk<R: Composing>(text: &str, changes: &mut impl Changes) -> ControlFlow<()> {
    let mut hits = R::Sieve::hits(text);
    // The end and combining class of the last hit that was left unchanged.
    let (mut last_end, mut last_class) = (0, 0);
    while let Some(hit) = hits.next() {
        let record = R::record(hit.character);
        let head = record.head;
        let class_before = if hit.start == last_end { last_class } else { 0 };
        let shortcut = if head.has(RecordHead::NEVER_COMPOSED) {
            let stands_alone = head.has(RecordHead::STAYS_APART)
                && !head.has(RecordHead::JOINS_PREVIOUS)
                && !(hits.may_start_at(hit.end) && joins_at::<R>(text, hit.end));
            if stands_alone { Shortcut::Stored } else { Shortcut::None }
        } else if head.has(RecordHead::MAYBE_COMPOSED) {
            beside_previous::<R>(text, hit, head, class_before)
        } else if head.first_class < class_before {
            Shortcut::None
        } else {
            Shortcut::Stays
        };
        match shortcut {
            Shortcut::Stays => (last_end, last_class) = (hit.end, head.first_class),
            Shortcut::Stored => changes.stored(hit.start..hit.end, record)?,
            Shortcut::Composite(range, composite) => {
                hits.skip_to(range.end);
                changes.composite(range, composite)?;
            }
            Shortcut::None => hits.skip_to(whole_segment::<R>(text, hit, changes)?),
        }
    }
    ControlFlow::Continue(())
}

/// What is known about a hit without normalizing its segment.
enum Shortcut {
    /// The hit needs no change.
    Stays,
    /// The hit is a whole segment, which becomes its stored replacement.
    Stored,
    /// The hit is in this segment, which composes to one character.
    Composite(Range<usize>, char),
    None,
}

/// Finds the shortcut for a hit that may compose with the previous character. That character is
/// already normalized, and has the combining class `class_before`.
#[inline(always)]
fn beside_previous<R: Composing>(
    text: &str,
    hit: Hit,
    head: RecordHead,
    class_before: u8,
) -> Shortcut {
    let Some((start, previous)) = text[..hit.start].char_indices().next_back() else {
        return Shortcut::None;
    };
    if let Some(mut composite) = compose(previous, hit.character) {
        let mut end = hit.end;
        for next in text[end..].chars() {
            let head = R::record(next).head;
            if !head.has(RecordHead::JOINS_PREVIOUS) {
                break;
            }
            match compose(composite, next).filter(|_| !head.has(RecordHead::NEVER_COMPOSED)) {
                Some(longer) => (composite, end) = (longer, end + next.len_utf8()),
                None => return Shortcut::None,
            }
        }
        return Shortcut::Composite(start..end, composite);
    }
    // A mark can still reach a starter behind another mark, or inside a composite.
    let reaches_further = head.first_class != 0
        && (class_before != 0 || R::record(previous).head.last_class > head.first_class);
    if reaches_further || head.has(RecordHead::REPLACED) { Shortcut::None } else { Shortcut::Stays }
}

#[inline(always)]
fn joins_previous<R: Composing>(character: char) -> bool {
    R::record(character).head.has(RecordHead::JOINS_PREVIOUS)
}

#[inline(always)]
fn joins_at<R: Composing>(text: &str, at: usize) -> bool {
    text[at..].starts_with(joins_previous::<R>)
}

/// Normalizes the segment around `hit`, and returns its end.
#[inline(never)]
fn whole_segment<R: Composing>(
    text: &str,
    hit: Hit,
    changes: &mut impl Changes,
) -> ControlFlow<(), usize> {
    let starts_segment = |character| !joins_previous::<R>(character);
    let start = text[..hit.end].rfind(starts_segment).unwrap_or(0);
    let end = text[hit.end..].find(starts_segment).map_or(text.len(), |len| hit.end + len);
    changes.segment(start..end, super::composed::<R, _>(text[start..end].chars()))?;
    ControlFlow::Continue(end)
}
