//! Runs a machine over one window of text.
//!
//! Each step waits for the one before it, so the fastest window is one in which most characters take no
//! step. The cluster rules need none between ASCII characters, and the line rules need none inside and
//! between plain words. Masks give the boundaries there, and the machine sees the rest.
//!
//! In Chinese or Japanese the line rules can skip nothing, and a window would only add overhead. So
//! the pass *declines* such a window, and the iterator steps through that stretch itself.

use super::machine::{Rules, START, Step, Verdict};
use crate::text::encoding::Encoded;
use crate::text::vector::{Baseline, Best, Instructions};
use crate::text::window::{self, Bytes, Masks, Position, WIDTH, Window};

/// A window in which the machine would see this many characters past ASCII is declined.
const TOO_MANY_STEPS: u32 = 12;

/// What the machine has found in a window, and what it carries into the next.
#[derive(Clone, Copy)]
pub(super) struct Pass {
    /// The places of the boundaries, but for the start of the text.
    pub(super) boundaries: u64,
    /// The places of the mandatory boundaries.
    pub(super) mandatory: u64,
    /// The starts of the characters of the class [`Rules::GLUE`].
    glue: u64,
    pub(super) carry: Carry,
    /// Whether the window was left unread, for the caller to take a character at a time.
    pub(super) is_declined: bool,
}

/// What the machine carries from one character to the next.
#[derive(Clone, Copy)]
pub(super) struct Carry {
    pub(super) last: Step,
    /// Whether the latest character is of the class [`Rules::GLUE`].
    pub(super) is_glued: bool,
}

impl Carry {
    /// Consumes the character at `at`, and each one that [`Rules::GLUE`] joins to it. Returns the
    /// offset after them.
    #[inline]
    pub(super) fn past_glued<R: Rules, T: Encoded + ?Sized>(
        self,
        text: &T,
        at: usize,
    ) -> (Self, usize) {
        let (mut last, mut end) = (self.last, at);
        for character in text[at..].characters() {
            let class = R::class_of(character);
            (last, end) = (R::MACHINE.follow(last, class), at + character.end);
            if R::GLUE != Some(class) {
                break;
            }
        }
        (Self { last, is_glued: false }, end)
    }
}

/// Runs the machine over the window at `position`, and gives the position after it.
#[inline(never)]
pub(super) fn next_window<R: Rules, T: Encoded + ?Sized>(
    text: &T,
    position: Position,
    carry: Carry,
) -> (Pass, Position) {
    // Only the search for letters has a use for more than the baseline.
    match R::IN_WORD.and_then(|_| Best::detect()) {
        Some(best) => best.enabled(
            #[inline(always)]
            move || next_window_on::<R, T>(best, text, position, carry),
        ),
        None => next_window_on::<R, T>(Baseline::default(), text, position, carry),
    }
}

#[inline(always)]
fn next_window_on<R: Rules, T: Encoded + ?Sized>(
    masks: impl Masks,
    text: &T,
    mut position: Position,
    carry: Carry,
) -> (Pass, Position) {
    let mut spare = None;
    let window = Window::next(masks, text, &mut position, &mut spare);
    let mut pass = Pass { carry, ..Pass::START };
    if R::ASCII_STANDS_ALONE {
        pass.around_ascii::<R, T>(masks, &window);
    } else if let Some(in_word) = R::IN_WORD {
        if !pass.around_words::<R, T>(masks, &window, in_word) {
            return (Pass { carry, is_declined: true, ..Pass::START }, position);
        }
    } else if window.high == 0 && window.present == !0 {
        (0..WIDTH).for_each(|place| {
            let class = R::ASCII_CLASSES[usize::from(window.bytes[place])];
            pass.step::<R, T>(text, window.start, place, class.into());
        });
    } else {
        pass.over::<R, T>(masks, &window, window.starts(), |_, _| ());
    }
    if pass.glue != 0 || R::GLUE.is_some() && carry.is_glued {
        let glued = window.spread(pass.glue, carry.is_glued);
        pass.boundaries &= !(glued << 1 | u64::from(carry.is_glued));
        pass.carry.is_glued = glued >> (WIDTH - 1) != 0;
    }
    pass.boundaries &= !u64::from(window.start == 0);
    (pass, position)
}

/// The end of the first segment. The state is known from the start, so unlike a cursor this never
/// looks back.
#[inline]
pub(super) fn first_boundary<R: Rules, T: Encoded + ?Sized>(text: &T) -> Option<usize> {
    let mut characters = text.characters();
    let mut class = R::class_of(characters.next()?);
    let mut step = R::MACHINE.step(START, class);
    for next in characters {
        let is_glued = R::GLUE == Some(core::mem::replace(&mut class, R::class_of(next)));
        step = R::MACHINE.follow(step, class);
        let must_look = R::HAS_RARE_VERDICTS && step.is(Verdict::LookAhead);
        if !is_glued && (step.breaks() || must_look && R::breaks_at(text, next.start, step.state()))
        {
            return Some(next.start);
        }
    }
    Some(text.len())
}

impl Pass {
    pub(super) const START: Self = Self {
        boundaries: 0,
        mandatory: 0,
        glue: 0,
        is_declined: false,
        carry: Carry { last: Step::new(Verdict::Join, START), is_glued: false },
    };

    /// Runs the machine only on non-ASCII characters, their neighbors and the window's two ends.
    #[inline(always)]
    fn around_ascii<R: Rules, T: Encoded + ?Sized>(
        &mut self,
        masks: impl Masks,
        window: &Window<'_, T>,
    ) {
        let (starts, high) = (window.starts(), window.high);
        let seen = high | high << 1 | high >> 1 | 1 | 1 << (WIDTH - 1);
        self.over::<R, T>(masks, window, starts & seen, |_, _| ());
        let after_ascii = !high & !high << 1;
        let between_ascii = after_ascii & !line_feeds_after_returns(masks, window.bytes);
        self.boundaries = (self.boundaries & !after_ascii | between_ascii) & starts;
    }

    /// Runs the machine on all characters except letters that follow a letter, directly or after
    /// one space. In `ab cd, ef` it sees `a`, the comma, the space after that, and `e`. Returns
    /// `false` to decline the window.
    #[inline(always)]
    fn around_words<R: Rules, T: Encoded + ?Sized>(
        &mut self,
        masks: impl Masks,
        window: &Window<'_, T>,
        in_word: u8,
    ) -> bool {
        let letters = R::letters(masks, window) & window.starts();
        let was_in_word = self.carry.last.state() == in_word;
        let after_letters = window.spread(letters, was_in_word) << 1 | u64::from(was_in_word);
        let after_spaces = letters & (after_letters & masks.equal_to(window.bytes, b' ')) << 1;
        let seen = window.starts() & !(letters & after_letters | after_spaces | after_spaces >> 1);
        if (seen & window.high).count_ones() >= TOO_MANY_STEPS {
            return false;
        }
        let mut outside_words = 0;
        self.over::<R, T>(
            masks,
            window,
            seen,
            #[inline(always)]
            |place, step| outside_words |= u64::from(step.state() != in_word) << place,
        );
        self.boundaries |= after_spaces;
        // The letters include marks. A run that opens with one may belong to something else, as in
        // `1` U+0301, and then it was wrong to skip the rest of the run.
        outside_words & letters == 0
    }

    /// Steps the machine for each character at `starts`, and passes its place and step to
    /// `observe`.
    #[inline(always)]
    fn over<R: Rules, T: Encoded + ?Sized>(
        &mut self,
        masks: impl Masks,
        window: &Window<'_, T>,
        starts: u64,
        mut observe: impl FnMut(usize, Step),
    ) {
        if R::IN_WORD.is_some() && starts & window.high == 0 {
            for place in window::places(starts) {
                let class = R::ASCII_CLASSES[usize::from(window.bytes[place % WIDTH])];
                observe(place, self.step::<R, T>(window.text, window.start, place, class.into()));
            }
            return;
        }
        window.for_each_character(
            masks,
            starts,
            #[inline(always)]
            |place, code_point| {
                observe(
                    place,
                    self.step::<R, T>(window.text, window.start, place, R::class(code_point)),
                );
            },
        );
    }

    /// Steps the machine for the character at the offset `start + place`.
    #[inline(always)]
    fn step<R: Rules, T: Encoded + ?Sized>(
        &mut self,
        text: &T,
        start: usize,
        place: usize,
        class: usize,
    ) -> Step {
        let step = R::MACHINE.follow(self.carry.last, class);
        self.carry.last = step;
        self.boundaries |= u64::from(step.breaks()) << place;
        if R::GLUE == Some(class) {
            cold();
            self.glue |= 1 << place;
        }
        if R::HAS_RARE_VERDICTS && step.is_rare() {
            cold();
            if step.breaks() {
                self.mandatory |= 1 << place;
            } else {
                self.boundaries |=
                    u64::from(R::breaks_at(text, start + place, step.state())) << place;
            }
        }
        step
    }
}

/// Marks a branch as seldom taken, which keeps its work out of the loop.
#[cold]
#[inline(always)]
pub(super) fn cold() {}

#[inline(always)]
fn line_feeds_after_returns(masks: impl Masks, bytes: &Bytes) -> u64 {
    match masks.equal_to(bytes, b'\r') {
        0 => 0,
        returns => returns << 1 & masks.equal_to(bytes, b'\n'),
    }
}
