//! Iterates over segments, a window of text at a time.

use super::cursor::Cursor;
use super::machine::{Rules, START, Step, Verdict};
use crate::text::window::{self, WIDTH, Window, with_window};

#[derive(Clone)]
pub(super) struct Segments<'a, R> {
    /// Serves the back end.
    cursor: Cursor<'a, R>,
    /// What is left to give out.
    start: usize,
    end: usize,
    /// Where the window after that of `boundaries` starts.
    next_window: usize,
    /// Those of the window that are not yet passed.
    boundaries: u64,
    /// The state at the end of the window.
    state: u8,
}

impl<'a, R: Rules> Segments<'a, R> {
    #[inline]
    pub(super) fn new(text: &'a str) -> Self {
        Self {
            cursor: Cursor::new(text),
            start: 0,
            end: text.len(),
            next_window: 0,
            boundaries: 0,
            state: START,
        }
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    pub(super) fn next(&mut self) -> Option<&'a str> {
        let (text, start) = (self.cursor.text, self.start);
        if start >= self.end {
            return None;
        }
        self.start = loop {
            if self.boundaries != 0 {
                let place = self.boundaries.trailing_zeros() as usize;
                self.boundaries &= self.boundaries - 1;
                break self.next_window - WIDTH + place;
            }
            if self.next_window >= text.len() {
                break text.len();
            }
            (self.boundaries, self.state) = boundaries::<R>(text, self.next_window, self.state);
            self.next_window += WIDTH;
        };
        debug_assert!(text.get(start..self.start).is_some());
        // SAFETY: boundaries come in order, and each is the first byte of a character or the end.
        Some(unsafe { text.get_unchecked(start..self.start) })
    }

    pub(super) fn next_back(&mut self) -> Option<&'a str> {
        let end = Some(self.end).filter(|&end| end > self.start)?;
        self.end = self.cursor.previous_boundary(end)?;
        self.cursor.text.get(self.end..end)
    }
}

/// The boundaries in the window at `start`, but for that at the start of the text, and the state
/// after it.
#[inline(never)]
fn boundaries<R: Rules>(text: &str, start: usize, state: u8) -> (u64, u8) {
    let mut run = Run { text, start, last: Step::new(Verdict::Join, state), found: 0 };
    with_window(text, start, |window, valid| {
        let (high, continuations) = window::classify(window);
        let starts = valid & !continuations;
        if R::ASCII_STANDS_ALONE {
            // The machine sees only what is not ASCII, its neighbours, and the window's two ends.
            run.over::<R>(window, starts & (high | high << 1 | high >> 1 | 1 | 1 << (WIDTH - 1)));
            let after_ascii = !high & !high << 1;
            run.found = (run.found & !after_ascii
                | after_ascii & !line_feeds_after_returns(window))
                & starts;
        } else if high == 0 && valid == !0 {
            (0..WIDTH).for_each(|place| {
                run.step::<R>(place, R::ASCII_CLASSES[usize::from(window[place])].into())
            });
        } else {
            run.over::<R>(window, starts);
        }
    });
    (run.found & !u64::from(start == 0), run.last.state())
}

/// The machine at work on the window at `start`.
struct Run<'a> {
    text: &'a str,
    start: usize,
    last: Step,
    found: u64,
}

impl Run<'_> {
    #[inline(always)]
    fn over<R: Rules>(&mut self, window: &Window, starts: u64) {
        window::for_each_character(window, starts, |place, code_point| {
            self.step::<R>(place, R::class(code_point))
        });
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
fn line_feeds_after_returns(window: &Window) -> u64 {
    match window::equal_to(window, b'\r') {
        0 => 0,
        returns => returns << 1 & window::equal_to(window, b'\n'),
    }
}
