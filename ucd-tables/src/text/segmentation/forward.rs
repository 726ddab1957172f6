//! Iterates over segments, a window of text at a time.

use super::cursor::Cursor;
use super::machine::{Rules, START, Step, Verdict};
use crate::text::encoding::Encoded;
use crate::text::vector::Baseline;
use crate::text::window::{Bytes, Masks, Position, WIDTH, Window};

pub(super) struct Segments<'a, R, T: ?Sized> {
    /// Serves the back end.
    cursor: Cursor<'a, R, T>,
    /// What is left to give out.
    start: usize,
    end: usize,
    /// The window after that of `boundaries`.
    next_window: Position,
    /// Those of the window that are not yet passed.
    boundaries: u64,
    /// The state at the end of the window.
    state: u8,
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
            boundaries: 0,
            state: START,
        }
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
            if self.boundaries != 0 {
                let place = self.boundaries.trailing_zeros() as usize;
                self.boundaries &= self.boundaries - 1;
                break self.next_window.start - WIDTH + place;
            }
            if self.next_window.start >= text.len() {
                break text.len();
            }
            (self.boundaries, self.state, self.next_window) =
                boundaries::<R, T>(text, self.next_window, self.state);
        };
        debug_assert!(start < self.start && text.is_edge(self.start));
        // SAFETY: boundaries come in order, and each is the start of a character or the end.
        Some(unsafe { text.slice_unchecked(start..self.start) })
    }
}

impl<'a, R: Rules, T: Encoded + ?Sized> DoubleEndedIterator for Segments<'a, R, T> {
    fn next_back(&mut self) -> Option<&'a T> {
        let end = Some(self.end).filter(|&end| end > self.start)?;
        self.end = self.cursor.previous_boundary(end)?;
        Some(&self.cursor.text[self.end..end])
    }
}

/// The end of the first segment. The state is known from the start, so unlike a cursor this never
/// looks back.
#[inline]
pub(super) fn first_boundary<R: Rules, T: Encoded + ?Sized>(text: &T) -> Option<usize> {
    let mut characters = text.characters();
    let mut step = R::MACHINE.step(START, R::class_of(characters.next()?));
    for next in characters {
        step = R::MACHINE.follow(step, R::class_of(next));
        let must_look = R::LOOKS_AHEAD && step.is(Verdict::LookAhead);
        if step.is(Verdict::Break) || must_look && R::breaks_at(text, next.start, step.state()) {
            return Some(next.start);
        }
    }
    Some(text.len())
}

/// The boundaries in the window at `position`, but for that at the start of the text, and the state
/// and the position after it.
#[inline(never)]
fn boundaries<R: Rules, T: Encoded + ?Sized>(
    text: &T,
    mut position: Position,
    state: u8,
) -> (u64, u8, Position) {
    let mut spare = None;
    let window = Window::next(Baseline::default(), text, &mut position, &mut spare);
    let (start, starts, high) = (window.start, window.starts(), window.high);
    let mut pass = Pass { text, start, last: Step::new(Verdict::Join, state), found: 0 };
    if R::ASCII_STANDS_ALONE {
        // The machine sees only what is not ASCII, its neighbours, and the window's two ends.
        pass.over::<R>(&window, starts & (high | high << 1 | high >> 1 | 1 | 1 << (WIDTH - 1)));
        let after_ascii = !high & !high << 1;
        let between_ascii = after_ascii & !line_feeds_after_returns(window.bytes);
        pass.found = (pass.found & !after_ascii | between_ascii) & starts;
    } else if high == 0 && window.present == !0 {
        (0..WIDTH).for_each(|place| {
            pass.step::<R>(place, R::ASCII_CLASSES[usize::from(window.bytes[place])].into())
        });
    } else {
        pass.over::<R>(&window, starts);
    }
    (pass.found & !u64::from(start == 0), pass.last.state(), position)
}

/// The machine at work on the window at `start`.
struct Pass<'a, T: ?Sized> {
    text: &'a T,
    start: usize,
    last: Step,
    found: u64,
}

impl<T: Encoded + ?Sized> Pass<'_, T> {
    #[inline(always)]
    fn over<R: Rules>(&mut self, window: &Window<'_, T>, starts: u64) {
        window.for_each_character(
            Baseline::default(),
            starts,
            #[inline(always)]
            |place, code_point| self.step::<R>(place, R::class(code_point)),
        );
    }

    #[inline(always)]
    fn step<R: Rules>(&mut self, place: usize, class: usize) {
        let step = R::MACHINE.follow(self.last, class);
        self.last = step;
        self.found |= u64::from(step.is(Verdict::Break)) << place;
        if R::LOOKS_AHEAD && step.is(Verdict::LookAhead) {
            self.found |=
                u64::from(R::breaks_at(self.text, self.start + place, step.state())) << place;
        }
    }
}

#[inline(always)]
fn line_feeds_after_returns(bytes: &Bytes) -> u64 {
    let masks = Baseline::default();
    match masks.equal_to(bytes, b'\r') {
        0 => 0,
        returns => returns << 1 & masks.equal_to(bytes, b'\n'),
    }
}
