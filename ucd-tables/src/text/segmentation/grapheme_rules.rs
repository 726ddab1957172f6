//! The grapheme cluster rules of UAX #29, GB3 to GB999.

use ucd_generated::segmentation::GRAPHEME_CLASSES;

use super::machine::{Machine, Rules, Step, Verdict, machine};
use crate::UNICODE_VERSION;
use crate::layout::break_classes::GraphemeClass as Class;
use crate::layout::table::Table;
use crate::text::segmentation::ends;

ends! {
    /// What the text so far ends in.
    enum End {
        /// The start of the text, LF or a control.
        Break,
        CarriageReturn,
        Other,
        Prepend,
        Leading,
        Vowel,
        Trailing,
        HalfFlag,
        /// A pictograph, with any extenders after it.
        Pictograph,
        JoinedPictograph,
    }
}

/// The progress of the conjunct rule GB9c, which runs alongside the other rules.
#[derive(Clone, Copy)]
enum Conjunct {
    None,
    Consonant,
    Linked,
}

const CONJUNCTS: [Conjunct; 3] = [Conjunct::None, Conjunct::Consonant, Conjunct::Linked];

/// Before Unicode 18, GB9c asked for a consonant before the linker.
const LINKER_NEEDS_CONSONANT: bool = UNICODE_VERSION.major < 18;

/// Returns the verdict on a character of `class`, and the next state. A state encodes an `End` and
/// a `Conjunct`.
const fn step(state: u8, class: Class) -> Step {
    use Class::*;
    let (end, conjunct) =
        (ENDS[state as usize % ENDS.len()], CONJUNCTS[state as usize / ENDS.len()]);
    let joins = match (end, class) {
        (End::CarriageReturn, LineFeed) => true,
        (End::Break | End::CarriageReturn, _) | (_, CarriageReturn | LineFeed | Control) => false,
        (End::Leading, Leading | Vowel | OpenSyllable | ClosedSyllable)
        | (End::Vowel, Vowel | Trailing)
        | (End::Trailing, Trailing)
        | (_, Extend | ConjunctExtend | ExtendingLinker | Joiner | SpacingMark)
        | (End::Prepend, _)
        | (End::JoinedPictograph, Pictograph)
        | (End::HalfFlag, RegionalIndicator) => true,
        (_, Consonant) => matches!(conjunct, Conjunct::Linked),
        _ => false,
    };
    let end = match (end, class) {
        (_, CarriageReturn) => End::CarriageReturn,
        (_, LineFeed | Control) => End::Break,
        (_, Prepend) => End::Prepend,
        (_, Leading) => End::Leading,
        (_, Vowel | OpenSyllable) => End::Vowel,
        (_, Trailing | ClosedSyllable) => End::Trailing,
        (End::HalfFlag, RegionalIndicator) => End::Other,
        (_, RegionalIndicator) => End::HalfFlag,
        (_, Pictograph) | (End::Pictograph, Extend | ConjunctExtend | ExtendingLinker) => {
            End::Pictograph
        }
        (End::Pictograph, Joiner) => End::JoinedPictograph,
        _ => End::Other,
    };
    let conjunct = match (conjunct, class) {
        (_, Consonant) if LINKER_NEEDS_CONSONANT => Conjunct::Consonant,
        (Conjunct::None, ExtendingLinker | StandingLinker) if LINKER_NEEDS_CONSONANT => {
            Conjunct::None
        }
        (_, ExtendingLinker | StandingLinker) => Conjunct::Linked,
        (same, ConjunctExtend | Joiner) => same,
        _ => Conjunct::None,
    };
    let verdict = if joins { Verdict::Join } else { Verdict::Break };
    Step::new(verdict, conjunct as u8 * ENDS.len() as u8 + end as u8)
}

#[derive(Clone)]
pub(super) struct Graphemes;

impl Rules for Graphemes {
    const MACHINE: Machine = machine!(step, ENDS.len() * CONJUNCTS.len(), Class);
    const CLASSES: Table<'static> = Table::read(&GRAPHEME_CLASSES);
    const ASCII_STANDS_ALONE: bool = true;
}

/// The state of the rules between two characters. Equal states treat every further text alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GraphemeState(u8);

impl GraphemeState {
    /// The state at a boundary.
    pub const START: Self = Self(super::machine::START);

    /// Returns the state after `character`, and whether that has joined the cluster before it.
    #[inline]
    pub fn after(self, character: char) -> (Self, bool) {
        let class = Graphemes::class(crate::layout::code_point::CodePoint::of(character));
        let step = Graphemes::MACHINE.step(self.0, class);
        (Self(step.state()), !step.breaks())
    }
}
