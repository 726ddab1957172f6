//! Corrects a sum over scalars for the emoji sequences in the text.
//!
//! `👩` ZWJ `🔬` sums to 4 and is drawn in 2, so its last scalar brings a correction of -2. A small
//! state machine gives the correction for each scalar. It follows GB9 and GB11, and so a sequence never
//! reaches past its grapheme cluster.
//!
//! Only a variation selector, a skin tone or a joiner makes a sequence, and in most texts those are
//! rare. So the sum over a long text takes no notice of context until it meets one, and [`Sequences`]
//! then steps back to the base and runs the machine from there.

use super::class::{self, Ambiguous};
use crate::layout::width_class::{Role, WidthClass};
use crate::text::encoding::Encoded;
use crate::text::segmentation::ends;

ends! {
    /// What the text so far ends in.
    #[derive(Default)]
    pub(super) enum End {
        #[default]
        Other,
        // A selector would change the width of these three.
        KeycapBase,
        TextPictograph,
        EmojiPictograph,
        // A pictograph with all that has extended it, by the columns of the whole.
        Narrow,
        Wide,
        NarrowAndJoiner,
        WideAndJoiner,
    }
}

/// Returns the state after a character, and the correction to add to that character's own
/// `columns`.
const fn step(before: End, role: Role, columns: i8) -> (End, i8) {
    use Role::*;
    let is_narrow = matches!(before, End::TextPictograph | End::Narrow | End::NarrowAndJoiner);
    // This brings the sequence, with the scalar, to two columns.
    let to_emoji = (End::Wide, is_narrow as i8 - columns);
    match (before, role) {
        (End::KeycapBase, EmojiSelector) => (End::Other, 1),
        (End::TextPictograph, EmojiSelector) => (End::Wide, 1),
        (End::EmojiPictograph, TextSelector) => (End::Narrow, -1),
        (
            End::NarrowAndJoiner | End::WideAndJoiner,
            Pictograph | TextPictograph | EmojiPictograph,
        ) => to_emoji,
        (_, KeycapBase) => (End::KeycapBase, 0),
        (_, EmojiPictograph) => (End::EmojiPictograph, 0),
        (_, Pictograph | TextPictograph) if columns == 2 => (End::Wide, 0),
        (_, Pictograph) => (End::Narrow, 0),
        (_, TextPictograph) => (End::TextPictograph, 0),
        (End::Other | End::KeycapBase | End::NarrowAndJoiner | End::WideAndJoiner, _)
        | (_, None | Control) => (End::Other, 0),
        (_, Modifier) => to_emoji,
        (_, Joiner) => (if is_narrow { End::NarrowAndJoiner } else { End::WideAndJoiner }, 0),
        (_, Mark | TextSelector | EmojiSelector) => {
            (if is_narrow { End::Narrow } else { End::Wide }, 0)
        }
    }
}

/// The table of `step`, indexed by role, by whether the character is wide, and by the previous
/// state.
static STEPS: [[[(End, i8); ENDS.len()]; 2]; Role::ALL.len()] = {
    let (mut steps, mut index) = ([[[(End::Other, 0); ENDS.len()]; 2]; Role::ALL.len()], 0);
    while index < Role::ALL.len() * ENDS.len() {
        let (role, end) = (index / ENDS.len(), index % ENDS.len());
        steps[role][0][end] = step(ENDS[end], Role::ALL[role], 1);
        steps[role][1][end] = step(ENDS[end], Role::ALL[role], 2);
        index += 1;
    }
    steps
};

impl End {
    /// Consumes a character that is `columns` wide on its own, and returns the correction to that
    /// width.
    #[inline(always)]
    pub(super) fn advance(&mut self, class: WidthClass, columns: usize) -> isize {
        let correction;
        (*self, correction) = STEPS[class.role_number()][columns / 2 % 2][*self as usize];
        correction.into()
    }
}

#[derive(Default)]
pub(super) struct Sequences {
    /// The text before this offset is accounted for. Reading none of it again keeps the time linear.
    pub(super) end: usize,
    /// What to add to the sum over scalars.
    pub(super) correction: isize,
}

impl Sequences {
    /// Accounts for the sequence, if any, to which the character at `at` belongs. Call this in order,
    /// for each character whose class `forms_sequence`. The caller has summed the characters before
    /// `summed`, and must go on from `end` if that is later.
    #[inline(always)]
    pub(super) fn visit<T: Encoded + ?Sized>(
        &mut self,
        text: &T,
        at: usize,
        summed: usize,
        ambiguous: Ambiguous,
    ) {
        if at >= self.end {
            self.read(text, at, summed, ambiguous);
        }
    }

    /// Runs the machine from the base of the character at `at` up to the next character without a
    /// role, so one call handles a whole row of emoji.
    #[inline(never)]
    fn read<T: Encoded + ?Sized>(
        &mut self,
        text: &T,
        at: usize,
        summed: usize,
        ambiguous: Ambiguous,
    ) {
        let mut earlier = text[self.end..at].characters().rev().map(|one| class::of(one.lossy()));
        let mut end = End::Other;
        // Any number of marks acts as one.
        let last = earlier.next();
        let base = last
            .filter(|last| last.role() == Role::Mark)
            .and_then(|_| earlier.find(|class| class.role() != Role::Mark));
        for class in [base, last].into_iter().flatten() {
            end.advance(class, ambiguous.columns(class));
        }
        self.end = text.len();
        for character in text[at..].characters() {
            let class = class::of(character.lossy());
            if class.role() == Role::None {
                self.end = at + character.start;
                break;
            }
            let columns = ambiguous.columns(class);
            let unsummed = if at + character.start < summed { 0 } else { columns as isize };
            self.correction += unsummed + end.advance(class, columns);
        }
    }
}
