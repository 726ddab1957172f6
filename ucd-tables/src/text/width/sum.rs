//! Adds up the columns of a text.
//!
//! The sum needs no cluster boundaries: it adds the widths of the characters, and `sequences`
//! corrects for emoji. A text is read in windows of 64 code units, and each step counts the
//! characters that it can decide:
//! 1. Printable ASCII, by a comparison.
//! 2. The characters of one column, by the scan kernel. That leaves little of an alphabetic text.
//! 3. The characters of two columns, in the same way, if many are left.
//! 4. The rest, such as marks, by a lookup of each.

use super::class::{self, Ambiguous};
use super::sequences::{End, Sequences};
use crate::text::encoding::Encoded;
use crate::text::scan::sieve::{Sieve, sieve};
use crate::text::vector::{Baseline, Best, Instructions};
use crate::text::window::{self, Masks, Position, Window};

/// Fewer code units than this, as a word or a cluster has, are quicker to read in turn.
const WORTH_A_WINDOW: usize = 32;
/// Fewer characters than this are quicker to look up than to put through the kernel.
const WORTH_THE_KERNEL: u32 = 6;
/// `compact` does without the kernel's two tables.
const USES_KERNEL: bool = !cfg!(feature = "compact");

sieve!(Narrow = width::NARROW_SIEVE);
sieve!(Wide = width::WIDE_SIEVE);

#[inline]
pub(super) fn columns<T: Encoded + ?Sized>(text: &T, ambiguous: Ambiguous) -> usize {
    if text.len() < WORTH_A_WINDOW {
        return of_ascii(text).unwrap_or_else(|| in_turn(text, ambiguous));
    }
    match Best::detect().filter(|_| USES_KERNEL) {
        Some(best) => by_windows(best, text, ambiguous),
        None => by_windows(Baseline::default(), text, ambiguous),
    }
}

/// The columns of a text that is all ASCII.
#[inline(always)]
fn of_ascii<T: Encoded + ?Sized>(text: &T) -> Option<usize> {
    let add = |sum, at| Some(sum + usize::from(!text.ascii_at(at)?.is_ascii_control()));
    (0..text.len()).try_fold(0, add)
}

#[inline]
pub(super) fn in_turn<T: Encoded + ?Sized>(text: &T, ambiguous: Ambiguous) -> usize {
    let mut end = End::default();
    text.characters().fold(0, |sum, character| {
        let class = class::of(character.lossy());
        let columns = ambiguous.columns(class);
        (sum + columns).wrapping_add_signed(end.advance(class, columns))
    })
}

#[inline(never)]
pub(super) fn by_windows<T: Encoded + ?Sized>(
    masks: impl Masks,
    text: &T,
    ambiguous: Ambiguous,
) -> usize {
    masks.enabled(
        #[inline(always)]
        move || {
            let (mut sum, mut sequences) = (0usize, Sequences::default());
            let mut position = Position::default();
            while position.start < text.len() {
                let mut spare = None;
                let window = Window::next(masks, text, &mut position, &mut spare);
                sum += masks.between(window.bytes, b' ', b'~').count_ones() as usize;
                if window.high == 0 {
                    continue;
                }
                let (settled, left) = in_bulk(masks, &window, ambiguous);
                let mut forming = 0;
                sum += settled;
                window.for_each_character(
                    masks,
                    left,
                    #[inline(always)]
                    |place, code_point| {
                        let class = class::of(code_point);
                        sum += ambiguous.columns(class);
                        forming |= u64::from(class.forms_sequence()) << place;
                    },
                );
                for place in window::places(forming) {
                    sequences.visit(text, window.start + place, position.start, ambiguous);
                }
                if sequences.end > position.start {
                    position = Position::at(sequences.end);
                }
            }
            sum.wrapping_add_signed(sequences.correction)
        },
    )
}

/// The columns of the characters past ASCII that the kernel settles, and the starts of the others.
#[inline(always)]
fn in_bulk<M: Masks, T: Encoded + ?Sized>(
    masks: M,
    window: &Window<'_, T>,
    ambiguous: Ambiguous,
) -> (usize, u64) {
    let (mut columns, mut left) = (0, window.high & window.starts());
    let is_worth_it =
        |left: u64| USES_KERNEL && M::SHUFFLES && left.count_ones() >= WORTH_THE_KERNEL;
    // The narrow set includes the ambiguous characters.
    if ambiguous == Ambiguous::Narrow && is_worth_it(left) {
        let narrow = Narrow::evident_members(masks, window) & left;
        (columns, left) = (narrow.count_ones(), left & !narrow);
    }
    if is_worth_it(left) {
        let wide = Wide::evident_members(masks, window) & left;
        (columns, left) = (columns + 2 * wide.count_ones(), left & !wide);
    }
    (columns as usize, left)
}
