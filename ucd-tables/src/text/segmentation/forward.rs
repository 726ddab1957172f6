//! Iterates over segments, a window of text at a time.
//!
//! Each step of the machine waits for the one before it, so the fastest window is one in which most
//! characters take no step. Between ASCII characters the cluster rules need none, and inside and
//! between plain words the line rules need none: masks give those boundaries directly.

use super::cursor::Cursor;
use super::machine::{Rules, START, Step, Verdict};
use crate::text::encoding::Encoded;
use crate::text::vector::{Baseline, Best, Instructions};
use crate::text::window::{Bytes, Masks, Position, WIDTH, Window};

pub(super) struct Segments<'a, R, T: ?Sized> {
    /// Serves the back end.
    cursor: Cursor<'a, R, T>,
    /// What is left to give out.
    pub(super) start: usize,
    pub(super) end: usize,
    /// The window after that of `pass`.
    next_window: Position,
    /// What the machine found in the latest window, less the boundaries that are already passed.
    pass: Pass,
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
        }
    }

    /// The text that is not yet given out.
    #[inline]
    pub(super) fn rest(&self) -> &'a T {
        &self.cursor.text[self.start.min(self.end)..self.end]
    }

    /// Whether the boundary that `next` has just reached is mandatory, as the end of the text is.
    #[cfg(feature = "line-break")]
    #[inline(always)]
    pub(super) fn is_at_mandatory(&self) -> bool {
        (self.pass.mandatory >> (self.start % WIDTH) & 1 != 0) | (self.start == self.end)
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
        self.start = loop {
            if self.pass.found != 0 {
                let place = self.pass.found.trailing_zeros() as usize;
                self.pass.found &= self.pass.found - 1;
                break self.next_window.start - WIDTH + place;
            }
            if self.next_window.start >= text.len() {
                break text.len();
            }
            (self.pass, self.next_window) =
                boundaries::<R, T>(text, self.next_window, self.pass.last, self.pass.is_glued);
        };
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

/// The end of the first segment. The state is known from the start, so unlike a cursor this never
/// looks back.
#[inline]
pub(super) fn first_boundary<R: Rules, T: Encoded + ?Sized>(text: &T) -> Option<usize> {
    let mut characters = text.characters();
    let mut pass = Pass::START;
    pass.step::<R, T>(text, 0, 0, R::class_of(characters.next()?));
    let first = characters.find(|&next| {
        pass.found = 0;
        pass.step::<R, T>(text, next.start, 0, R::class_of(next));
        pass.found != 0
    });
    Some(first.map_or(text.len(), |next| next.start))
}

/// Runs the machine over the window at `position`, and gives the position after it. The start of the
/// text is left out of the boundaries.
#[inline(never)]
fn boundaries<R: Rules, T: Encoded + ?Sized>(
    text: &T,
    mut position: Position,
    last: Step,
    is_glued: bool,
) -> (Pass, Position) {
    let is_first = position.start == 0;
    let mut pass = Pass { last, is_glued, ..Pass::START };
    match R::IN_WORD.and_then(|_| Best::detect()) {
        Some(best) => best.enabled(
            #[inline(always)]
            || pass.next_window::<R, T>(best, text, &mut position),
        ),
        None => pass.next_window::<R, T>(Baseline::default(), text, &mut position),
    }
    pass.found &= !u64::from(is_first);
    (pass, position)
}

/// The machine at work on a window.
#[derive(Clone, Copy)]
struct Pass {
    last: Step,
    /// Whether the latest character is of the class [`Rules::GLUE`].
    is_glued: bool,
    /// The places of the boundaries, and of those that are mandatory.
    found: u64,
    mandatory: u64,
}

impl Pass {
    const START: Self =
        Self { last: Step::new(Verdict::Join, START), is_glued: false, found: 0, mandatory: 0 };

    #[inline(always)]
    fn next_window<R: Rules, T: Encoded + ?Sized>(
        &mut self,
        masks: impl Masks,
        text: &T,
        position: &mut Position,
    ) {
        let mut spare = None;
        let window = Window::next(masks, text, position, &mut spare);
        let (starts, high) = (window.starts(), window.high);
        if R::ASCII_STANDS_ALONE {
            // The machine sees only what is not ASCII, its neighbours, and the window's two ends.
            let seen = high | high << 1 | high >> 1 | 1 | 1 << (WIDTH - 1);
            self.over::<R, T>(masks, &window, starts & seen, |_, _| ());
            let after_ascii = !high & !high << 1;
            let between_ascii = after_ascii & !line_feeds_after_returns(masks, window.bytes);
            self.found = (self.found & !after_ascii | between_ascii) & starts;
        } else if let Some(in_word) = R::IN_WORD
            && self.around_words::<R, T>(masks, &window, in_word)
        {
        } else if high == 0 && window.present == !0 && R::IN_WORD.is_none() {
            (0..WIDTH).for_each(|place| {
                let class = R::ASCII_CLASSES[usize::from(window.bytes[place])];
                self.step::<R, T>(text, window.start, place, class.into());
            });
        } else {
            self.over::<R, T>(masks, &window, starts, |_, _| ());
        }
    }

    /// Runs the machine on all but the plain words, or does nothing and gives `false`.
    ///
    /// In `ab cd, ef` it sees `a`, the comma, the space after that and `e`. Each other character
    /// follows a letter, or is a letter that one space parts from another.
    #[inline(always)]
    fn around_words<R: Rules, T: Encoded + ?Sized>(
        &mut self,
        masks: impl Masks,
        window: &Window<'_, T>,
        in_word: u8,
    ) -> bool {
        let letters = R::letters(masks, window) & window.starts();
        if letters == 0 {
            return false;
        }
        let was_in_word = self.last.state() == in_word && !self.is_glued;
        let after_letters = window.spread(letters, was_in_word) << 1 | u64::from(was_in_word);
        let spaces = masks.equal_to(window.bytes, b' ') & after_letters & letters >> 1;
        let skipped = letters & after_letters | spaces | spaces << 1;

        let (mut pass, mut outside_words) = (*self, 0);
        pass.over::<R, T>(
            masks,
            window,
            window.starts() & !skipped,
            #[inline(always)]
            |place, step| outside_words |= u64::from(step.state() != in_word) << place,
        );
        // A run of "letters" that opens with a mark may belong to something else, as in `1` U+0301.
        let is_sound = outside_words & letters == 0;
        if is_sound {
            *self = Self { found: pass.found | spaces << 1, ..pass };
        }
        is_sound
    }

    /// Takes a step for each character at `starts`, and shows it to `observe` with its place.
    #[inline(always)]
    fn over<R: Rules, T: Encoded + ?Sized>(
        &mut self,
        masks: impl Masks,
        window: &Window<'_, T>,
        starts: u64,
        mut observe: impl FnMut(usize, Step),
    ) {
        window.for_each_character(
            masks,
            starts,
            #[inline(always)]
            |place, code_point| {
                self.step::<R, T>(window.text, window.start, place, R::class(code_point));
                observe(place, self.last);
            },
        );
    }

    /// Takes in the character at the offset `start + place`.
    #[inline(always)]
    fn step<R: Rules, T: Encoded + ?Sized>(
        &mut self,
        text: &T,
        start: usize,
        place: usize,
        class: usize,
    ) {
        let step = R::MACHINE.follow(self.last, class);
        let may_break = !(R::GLUE.is_some() && self.is_glued);
        (self.last, self.is_glued) = (step, R::GLUE == Some(class));
        self.found |= u64::from(step.breaks() & may_break) << place;
        if R::HAS_RARE_VERDICTS && step.is_rare() {
            if step.breaks() {
                self.mandatory |= 1 << place;
            } else if may_break && R::breaks_at(text, start + place, step.state()) {
                self.found |= 1 << place;
            }
        }
    }
}

#[inline(always)]
fn line_feeds_after_returns(masks: impl Masks, bytes: &Bytes) -> u64 {
    match masks.equal_to(bytes, b'\r') {
        0 => 0,
        returns => returns << 1 & masks.equal_to(bytes, b'\n'),
    }
}
