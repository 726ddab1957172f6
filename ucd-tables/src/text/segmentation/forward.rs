//! Iterates over segments.
//!
//! The iterator yields the boundaries that `pass` has found in a window of text. Where `pass`
//! declines a window, the iterator runs the machine itself for a *stretch*, one character at a
//! time.

use super::cursor::Cursor;
use super::machine::{Rules, Verdict};
use super::pass::{self, Pass, cold};
use crate::text::encoding::Encoded;
use crate::text::window::{Position, WIDTH};

/// How many code units to take in turn after a declined window, before trying another.
const STRETCH: usize = 8 * WIDTH;

pub(super) struct Segments<'a, R, T: ?Sized> {
    /// Finds boundaries for `next_back`.
    cursor: Cursor<'a, R, T>,
    /// The range of the text that is not yet yielded.
    pub(super) start: usize,
    pub(super) end: usize,
    /// The window after that of `pass`.
    next_window: Position,
    /// What the machine found in the latest window, less the boundaries that are already passed.
    pass: Pass,
    /// Where the current stretch ends, or 0. Inside one, `next_window` is at the next character.
    stretch_end: usize,
}

impl<R, T: ?Sized> Clone for Segments<'_, R, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { cursor: self.cursor.clone(), ..*self }
    }
}

impl<'a, R: Rules, T: Encoded + ?Sized> Segments<'a, R, T> {
    #[inline]
    pub(super) fn new(text: &'a T) -> Self {
        Self {
            cursor: Cursor::new(text),
            start: 0,
            end: text.len(),
            next_window: Position::default(),
            pass: Pass::START,
            stretch_end: 0,
        }
    }

    /// Returns the text that is not yet yielded.
    #[inline]
    pub(super) fn rest(&self) -> &'a T {
        &self.cursor.text[self.start.min(self.end)..self.end]
    }

    /// Moves `start` to the next boundary, ignoring `end`, and returns whether the break is
    /// mandatory. The end of the text is a mandatory break.
    #[inline(always)]
    pub(super) fn advance(&mut self) -> Option<bool> {
        let text = self.cursor.text;
        loop {
            if R::IN_WORD.is_some()
                && let Some(is_mandatory) = self.advance_in_stretch()
            {
                return Some(is_mandatory);
            }
            if self.pass.boundaries != 0 {
                let place = self.pass.boundaries.trailing_zeros() as usize;
                self.pass.boundaries &= self.pass.boundaries - 1;
                self.start = self.next_window.start - WIDTH + place;
                return Some(self.pass.mandatory >> place & 1 != 0);
            }
            let (position, carry) = (self.next_window, self.pass.carry);
            if position.start >= text.len() {
                return (core::mem::replace(&mut self.start, text.len()) < text.len())
                    .then_some(true);
            }
            // A window costs more than it saves on one word, or on a short non-ASCII line such as a
            // subtitle.
            let least = if text.ascii_at(0).is_some() { WIDTH / 4 } else { WIDTH };
            let is_short = R::IN_WORD.is_some() && text.len() < least;
            if !is_short {
                self.stretch_end = 0;
                (self.pass, self.next_window) = pass::next_window::<R, T>(text, position, carry);
            }
            if is_short || R::IN_WORD.is_some() && self.pass.is_declined {
                self.stretch_end = text.len().min(position.start + STRETCH);
                self.next_window = Position::at(text.ceil_edge(position.start));
                // There is no boundary at the start of the text.
                if position.start == 0 || carry.is_glued {
                    self.skip_glued();
                }
            }
        }
    }

    /// Moves `start` to the next boundary of the current stretch, as [`Segments::advance`] does.
    #[inline(always)]
    #[allow(unsafe_code)]
    fn advance_in_stretch(&mut self) -> Option<bool> {
        let text = self.cursor.text;
        while self.next_window.start < self.stretch_end {
            let at = self.next_window.start;
            debug_assert!(at < text.len() && text.is_edge(at));
            // SAFETY: a stretch lies inside the text, starts at an edge, and is read by whole characters.
            let (code_point, len) = unsafe { text.lossy_at_unchecked(at) };
            let class = R::class(code_point);
            let step = R::MACHINE.follow(self.pass.carry.last, class);
            (self.pass.carry.last, self.next_window.start) = (step, at + len);
            if R::GLUE == Some(class) {
                cold();
                self.skip_glued();
            }
            if step.is(Verdict::Break) {
                self.start = at;
                return Some(false);
            }
            if step.is_rare() && (step.breaks() || R::breaks_at(text, at, step.state())) {
                cold();
                self.start = at;
                return Some(step.breaks());
            }
        }
        None
    }

    /// Consumes the next character of a stretch, before which there can be no boundary.
    #[inline(always)]
    fn skip_glued(&mut self) {
        (self.pass.carry, self.next_window.start) =
            self.pass.carry.past_glued::<R, T>(self.cursor.text, self.next_window.start);
    }
}

impl<'a, R: Rules, T: Encoded + ?Sized> Iterator for Segments<'a, R, T> {
    type Item = &'a T;

    #[inline(always)]
    #[allow(unsafe_code)]
    fn next(&mut self) -> Option<&'a T> {
        let (text, start) = (self.cursor.text, self.start);
        if start >= self.end {
            return None;
        }
        self.advance();
        debug_assert!(start < self.start && text.is_edge(self.start));
        // SAFETY: boundaries come in order, and each is the start of a character or the end.
        Some(unsafe { text.slice_unchecked(start..self.start) })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let units = self.end.saturating_sub(self.start);
        (units.min(1), Some(units))
    }
}

impl<'a, R: Rules, T: Encoded + ?Sized> DoubleEndedIterator for Segments<'a, R, T> {
    fn next_back(&mut self) -> Option<&'a T> {
        let end = Some(self.end).filter(|&end| end > self.start)?;
        self.end = self.cursor.start_of_segment_before(end)?;
        Some(&self.cursor.text[self.end..end])
    }
}
