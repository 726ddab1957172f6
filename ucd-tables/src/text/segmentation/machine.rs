//! Compiles a set of boundary rules into a state machine (a DFA over character classes).
//!
//! A rule set is a `const fn step(state, class)`, which [`machine!`] tabulates at compile time.
//! Each transition gives the next state, and a verdict on whether there is a break before the
//! character.

use crate::layout::code_point::CodePoint;
use crate::layout::table::Table;
use crate::text::encoding::{Character, Encoded};
use crate::text::window::{Masks, Window};

const MOST_STATES: u8 = States::BITS as u8;
/// The state at the start of a text, from which every step breaks.
pub(super) const START: u8 = 0;

/// A set of states, with a bit for each.
pub(super) type States = u64;

/// Whether there is a break before a character.
///
/// The high bit marks a break. The next bit marks the two rare verdicts that need more work, so
/// that one branch tests for both.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Join = 0,
    /// The answer depends on the surrounding text, and [`Rules::breaks_at`] decides.
    LookAhead = 0x40,
    Break = 0x80,
    /// A break at which a line must end.
    #[allow(dead_code, reason = "only line breaking uses it")]
    Mandatory = 0xC0,
}

/// The verdict on a character, and the state after it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step(u8);

impl Step {
    #[inline]
    pub(super) const fn new(verdict: Verdict, state: u8) -> Self {
        assert!(state < MOST_STATES);
        Self(verdict as u8 | state)
    }

    #[inline(always)]
    pub(super) const fn state(self) -> u8 {
        self.0 % MOST_STATES
    }

    #[inline(always)]
    pub(super) const fn is(self, verdict: Verdict) -> bool {
        self.0.wrapping_sub(verdict as u8) < MOST_STATES
    }

    /// Whether the verdict is a break, mandatory or not.
    #[inline(always)]
    pub(super) const fn breaks(self) -> bool {
        self.0 & Verdict::Break as u8 != 0
    }

    /// Whether the verdict is [`Verdict::LookAhead`] or [`Verdict::Mandatory`].
    #[inline(always)]
    pub(super) const fn is_rare(self) -> bool {
        self.0 & Verdict::LookAhead as u8 != 0
    }
}

/// The tables of a set of rules. Each has a row for every class, and more up to a power of two.
#[derive(Clone, Copy)]
pub(super) struct Machine {
    /// The transitions, indexed by class and then by the whole previous step, so that each step is
    /// a single load. The latency of that load limits the speed of the iterators.
    steps: &'static [[Step; 256]],
    /// For each class, the states that can follow a character of that class.
    pub(super) after: &'static [States],
    /// For each class, the states in which there is a break before it.
    pub(super) breaks: &'static [States],
    /// For each class, the states in which its verdict is [`Verdict::LookAhead`].
    pub(super) looks_ahead: &'static [States],
    has_rare_verdicts: bool,
}

/// The storage of a [`Machine`].
pub(super) struct Tables<const ROWS: usize> {
    steps: [[Step; 256]; ROWS],
    after: [States; ROWS],
    breaks: [States; ROWS],
    looks_ahead: [States; ROWS],
    has_rare_verdicts: bool,
}

impl<const ROWS: usize> Tables<ROWS> {
    pub(super) const EMPTY: Self = Self {
        steps: [[Step(0); 256]; ROWS],
        after: [0; ROWS],
        breaks: [0; ROWS],
        looks_ahead: [0; ROWS],
        has_rare_verdicts: false,
    };

    #[inline]
    pub(super) const fn add(&mut self, state: u8, class: usize, step: Step) {
        let mut before = state as usize;
        while before < 256 {
            self.steps[class][before] = step;
            before += MOST_STATES as usize;
        }
        self.after[class] |= 1 << step.state();
        self.breaks[class] |= (step.breaks() as States) << state;
        self.looks_ahead[class] |= (step.is(Verdict::LookAhead) as States) << state;
        self.has_rare_verdicts |= step.is_rare();
    }

    #[inline]
    pub(super) const fn machine(&'static self) -> Machine {
        let Self { steps, after, breaks, looks_ahead, has_rare_verdicts } = self;
        Machine { steps, after, breaks, looks_ahead, has_rare_verdicts: *has_rare_verdicts }
    }
}

impl Machine {
    /// Masks a class table entry to a row, which avoids a bounds check and drops any flags.
    #[inline(always)]
    const fn row(self, entry: usize) -> usize {
        entry & (self.steps.len() - 1)
    }

    #[inline(always)]
    pub(super) const fn step(self, state: u8, class: usize) -> Step {
        self.follow(Step(state), class)
    }

    #[inline(always)]
    pub(super) const fn follow(self, before: Step, class: usize) -> Step {
        self.steps[self.row(class)][before.0 as usize]
    }

    /// Returns the states of `from` that a character of `class` takes into the set `into`.
    #[inline]
    pub(super) fn preimage(self, from: States, class: usize, into: States) -> States {
        select(from, |state| into >> self.step(state, class).state() & 1 != 0)
    }
}

#[inline]
fn each(states: States) -> impl Iterator<Item = u8> {
    crate::text::window::places(states).map(|state| state as u8)
}

pub(super) fn select(states: States, keeps: impl Fn(u8) -> bool) -> States {
    each(states).filter(|&state| keeps(state)).fold(0, |kept, state| kept | 1 << state)
}

/// Returns `Some(true)` if all `possible` states are `wanted`, `Some(false)` if none is, and `None`
/// otherwise.
#[inline(always)]
pub(super) fn unanimous(possible: States, wanted: States) -> Option<bool> {
    let shared = possible & wanted;
    (shared == 0 || shared == possible).then_some(shared != 0)
}

/// Tabulates `step(state, class)` for the states below `count`.
macro_rules! machine {
    ($step:ident, $count:expr, $class:ty) => {{
        use $crate::text::segmentation::machine::Tables;
        static TABLES: Tables<{ <$class>::ALL.len().next_power_of_two() }> = {
            let (mut tables, mut index) = (Tables::EMPTY, 0);
            while index < $count * <$class>::ALL.len() {
                let (state, class) = ((index % $count) as u8, index / $count);
                tables.add(state, class, $step(state, <$class>::ALL[class]));
                index += 1;
            }
            tables
        };
        TABLES.machine()
    }};
}

pub(super) use machine;

/// A set of boundary rules, with the facts about them that enable the fast paths.
pub(super) trait Rules: Clone {
    const MACHINE: Machine;
    const CLASSES: Table<'static>;
    /// Whether the start of a text counts as a boundary.
    const BREAKS_AT_START: bool = true;
    /// A class after which there is never a break. Tracking it in the state would double the
    /// states.
    const GLUE: Option<usize> = None;
    /// Whether any two ASCII characters except CR LF have a break between them, and the state after
    /// an ASCII character is independent of the state before.
    const ASCII_STANDS_ALONE: bool = false;
    /// The state inside a plain word. [`Rules::letters`] stay in it without a break. A space and
    /// then such a letter return to it, with a break between them.
    const IN_WORD: Option<u8> = None;

    const HAS_RARE_VERDICTS: bool = Self::MACHINE.has_rare_verdicts;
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
        Self::MACHINE.row(Self::CLASSES.get(code_point) as usize)
    }

    #[inline(always)]
    fn class_of(character: Character) -> usize {
        Self::class(character.lossy())
    }

    /// Returns the starts of characters that stay in the state [`Rules::IN_WORD`]. It may omit
    /// some.
    #[inline(always)]
    fn letters<M: Masks, T: Encoded + ?Sized>(_masks: M, _window: &Window<'_, T>) -> u64 {
        0
    }

    /// Settles [`Verdict::LookAhead`], given the state after the character and the classes of those
    /// that follow it.
    #[inline]
    fn breaks_before(_state: u8, _rest: impl Iterator<Item = usize>) -> bool {
        true
    }

    /// Settles [`Verdict::LookAhead`] for the character at `at`, given the state after it.
    #[cold]
    fn breaks_at<T: Encoded + ?Sized>(text: &T, at: usize, state: u8) -> bool {
        Self::breaks_before(state, text[at..].characters().skip(1).map(Self::class_of))
    }
}
