//! Boundary rules as a table.

use crate::layout::code_point::CodePoint;
use crate::layout::table::Table;
use crate::text::encoding::{Character, Encoded};

/// The most states, and the most classes of character.
pub(super) const MOST: usize = 32;
/// The state at the start of a text, from which every step breaks.
pub(super) const START: u8 = 0;

/// A set of states, with a bit for each.
pub(super) type States = u32;

/// What lies before a character.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Join = 0,
    /// It depends on what follows the character.
    LookAhead = 0x40,
    Break = 0x80,
}

/// The verdict on a character, and the state after it.
#[derive(Clone, Copy)]
pub(super) struct Step(u8);

impl Step {
    #[inline]
    pub(super) const fn new(verdict: Verdict, state: u8) -> Self {
        assert!((state as usize) < MOST);
        Self(verdict as u8 | state)
    }

    #[inline(always)]
    pub(super) const fn state(self) -> u8 {
        self.0 % MOST as u8
    }

    #[inline(always)]
    pub(super) const fn is(self, verdict: Verdict) -> bool {
        match verdict {
            Verdict::Join => self.0 < MOST as u8,
            _ => self.0 & verdict as u8 != 0,
        }
    }
}

pub(super) struct Machine {
    /// By class, and then by the whole step before, so that one step leads to the next in a single
    /// load. That latency is what bounds the iterators.
    steps: [[Step; 256]; MOST],
    /// By class: the states that it can leave behind.
    pub(super) after: [States; MOST],
    /// By class: the states in which there is a break before it.
    pub(super) breaks: [States; MOST],
    /// By class: the states in which that depends on what follows.
    pub(super) looks_ahead: [States; MOST],
}

impl Machine {
    pub(super) const EMPTY: Self = Self {
        steps: [[Step(0); 256]; MOST],
        after: [0; MOST],
        breaks: [0; MOST],
        looks_ahead: [0; MOST],
    };

    #[inline]
    pub(super) const fn add(&mut self, state: u8, class: usize, step: Step) {
        self.steps[class][Step::new(Verdict::Join, state).0 as usize] = step;
        self.steps[class][Step::new(Verdict::LookAhead, state).0 as usize] = step;
        self.steps[class][Step::new(Verdict::Break, state).0 as usize] = step;
        self.after[class] |= 1 << step.state();
        self.breaks[class] |= (step.is(Verdict::Break) as States) << state;
        self.looks_ahead[class] |= (step.is(Verdict::LookAhead) as States) << state;
    }

    #[inline(always)]
    pub(super) fn step(&self, state: u8, class: usize) -> Step {
        self.follow(Step(state), class)
    }

    #[inline(always)]
    pub(super) fn follow(&self, before: Step, class: usize) -> Step {
        self.steps[class % MOST][usize::from(before.0)]
    }

    /// Those of `from` that `class` takes into `into`.
    #[inline]
    pub(super) fn preimage(&self, from: States, class: usize, into: States) -> States {
        select(from, |state| into >> self.step(state, class).state() & 1 != 0)
    }
}

#[inline]
fn each(states: States) -> impl Iterator<Item = u8> {
    crate::text::window::places(states.into()).map(|state| state as u8)
}

pub(super) fn select(states: States, keeps: impl Fn(u8) -> bool) -> States {
    each(states).filter(|&state| keeps(state)).fold(0, |kept, state| kept | 1 << state)
}

/// Tabulates `step(state, class)` for the states below `count`.
macro_rules! machine {
    ($step:ident, $count:expr, $class:ty) => {{
        let mut machine = $crate::text::segmentation::machine::Machine::EMPTY;
        let mut index = 0;
        while index < $count * <$class>::ALL.len() {
            let (state, class) = ((index % $count) as u8, index / $count);
            machine.add(state, class, $step(state, <$class>::ALL[class]));
            index += 1;
        }
        machine
    }};
}

pub(super) use machine;

pub(super) trait Rules: Clone {
    const MACHINE: &'static Machine;
    const CLASSES: Table<'static>;
    /// Whether there is a break between any two ASCII characters but CR LF, and the state after one
    /// does not depend on the state before it.
    const ASCII_STANDS_ALONE: bool = false;
    /// Whether any verdict is [`Verdict::LookAhead`].
    const LOOKS_AHEAD: bool = {
        let mut class = 0;
        while class < MOST && Self::MACHINE.looks_ahead[class] == 0 {
            class += 1;
        }
        class < MOST
    };
    /// The classes of the first 256 code points, for text that needs no decoding.
    const ASCII_CLASSES: &'static [u8; 256] = &{
        let (mut classes, mut index) = ([0; 256], 0);
        while index < classes.len() {
            classes[index] = Self::CLASSES.get(CodePoint::saturating(index as u32)) as u8;
            index += 1;
        }
        classes
    };

    #[inline(always)]
    fn class(code_point: CodePoint) -> usize {
        Self::CLASSES.get(code_point) as usize % MOST
    }

    #[inline(always)]
    fn class_of(character: Character) -> usize {
        Self::class(character.lossy())
    }

    /// Settles [`Verdict::LookAhead`], given the state after the character and the classes of those
    /// that follow it.
    #[inline]
    fn breaks_before(_state: u8, _rest: impl Iterator<Item = usize>) -> bool {
        true
    }

    /// The same for the character at `at`.
    #[cold]
    fn breaks_at<T: Encoded + ?Sized>(text: &T, at: usize, state: u8) -> bool {
        Self::breaks_before(state, text[at..].characters().skip(1).map(Self::class_of))
    }
}
