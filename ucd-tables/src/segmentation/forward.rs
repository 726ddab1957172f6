//! Iterates over segments, a window of text at a time.

use super::cursor::Cursor;
use super::machine::{Rules, START, Verdict};
use crate::window::{self, WIDTH, Window, with_window};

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
fn boundaries<R: Rules>(text: &str, start: usize, mut state: u8) -> (u64, u8) {
    let found = with_window(text, start, |window, valid| {
        let (high, continuations) = window::classify(window);
        let starts = valid & !continuations;
        let mut run = Run { text, start, state: &mut state };
        let decoded = |place| R::class(window::decode(window, place));
        if R::ASCII_STANDS_ALONE {
            // The machine sees only what is not ASCII, its neighbours, and the window's two ends.
            let seen = starts & (high | high << 1 | high >> 1 | 1 | 1 << (WIDTH - 1));
            let found = run.over::<R>(window::places(seen), decoded);
            let after_ascii = !high & !high << 1;
            (found & !after_ascii | after_ascii & !line_feeds_after_returns(window)) & starts
        } else if high == 0 && valid == !0 {
            run.over::<R>(0..WIDTH, |place| R::ASCII_CLASSES[usize::from(window[place])].into())
        } else {
            run.over::<R>(window::places(starts), decoded)
        }
    });
    (found & !u64::from(start == 0), state)
}

/// The machine at work on the window at `start`.
struct Run<'a> {
    text: &'a str,
    start: usize,
    state: &'a mut u8,
}

impl Run<'_> {
    /// Steps over the characters at `places`, and marks those with a boundary before them.
    #[inline(always)]
    fn over<R: Rules>(
        &mut self,
        places: impl Iterator<Item = usize>,
        class: impl Fn(usize) -> usize,
    ) -> u64 {
        let mut found = 0;
        for place in places {
            let step = R::MACHINE.step(*self.state, class(place));
            *self.state = step.state();
            found |= u64::from(step.is(Verdict::Break)) << place;
            if R::LOOKS_AHEAD && step.is(Verdict::LookAhead) {
                found |=
                    u64::from(R::breaks_at(self.text, self.start + place, step.state())) << place;
            }
        }
        found
    }
}

#[inline(always)]
fn line_feeds_after_returns(window: &Window) -> u64 {
    match window::equal_to(window, b'\r') {
        0 => 0,
        returns => returns << 1 & window::equal_to(window, b'\n'),
    }
}
