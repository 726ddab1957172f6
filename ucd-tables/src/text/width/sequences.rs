//! Corrects a sum over scalars for the emoji sequences in the text.
//!
//! Only a variation selector, a skin tone or a joiner makes a sequence, and those are rare. So the
//! sum takes no notice of context until it meets one. Then this module steps back to the base, reads
//! the whole sequence, and notes by how much its width differs from that of its scalars. `👩` ZWJ `🔬`
//! sums to 4 and is drawn in 2, which is a correction of -2.
//!
//! A sequence never reaches past its grapheme cluster: it follows GB9 and GB11.

use super::class::{self, Ambiguous};
use crate::layout::width_class::Role;
use crate::text::encoding::Encoded;

const EMOJI_COLUMNS: usize = 2;

#[derive(Default)]
pub(super) struct Sequences {
    /// The text before this offset is accounted for. Reading none of it again keeps the time linear.
    end: usize,
    /// What to add to the sum over scalars.
    pub(super) correction: isize,
}

impl Sequences {
    /// Accounts for the sequence, if any, to which the character at `at` belongs. Call this in order,
    /// for each character whose class `forms_sequence`.
    #[inline(always)]
    pub(super) fn visit<T: Encoded + ?Sized>(&mut self, text: &T, at: usize, ambiguous: Ambiguous) {
        if at >= self.end {
            self.read(text, at, ambiguous);
        }
    }

    #[inline(never)]
    fn read<T: Encoded + ?Sized>(&mut self, text: &T, at: usize, ambiguous: Ambiguous) {
        use Role::*;
        let unread = core::mem::replace(&mut self.end, at);
        let Some((base_end, base)) = (text[unread..at].characters().rev())
            .map(|character| (unread + character.end, class::of(character.lossy())))
            .find(|(_, class)| class.role() != Mark)
        else {
            return;
        };
        let is_pictograph = |role| matches!(role, Pictograph | TextPictograph | EmojiPictograph);
        let mut summed = ambiguous.columns(base);
        let (mut drawn, mut previous) = (summed, base.role());
        for character in text[base_end..].characters() {
            let (class, follows_base) = (class::of(character.lossy()), character.start == 0);
            drawn = match (previous, class.role()) {
                (KeycapBase | TextPictograph, EmojiSelector) if follows_base => EMOJI_COLUMNS,
                (EmojiPictograph, TextSelector) if follows_base => 1,
                _ if !is_pictograph(base.role()) => break,
                (Joiner, role) if is_pictograph(role) => EMOJI_COLUMNS,
                (Joiner, _) => break,
                (_, Modifier) => EMOJI_COLUMNS,
                (_, Mark | Joiner | TextSelector | EmojiSelector) => drawn,
                _ => break,
            };
            summed += ambiguous.columns(class);
            previous = class.role();
            self.end = base_end + character.end;
        }
        self.correction += drawn as isize - summed as isize;
    }
}
