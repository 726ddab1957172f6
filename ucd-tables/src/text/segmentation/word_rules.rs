//! The word boundary rules of UAX #29, WB3 to WB999.

use ucd_generated::segmentation::WORD_CLASSES;

use super::machine::{Machine, Rules, Step, Verdict, machine};
use crate::layout::break_classes::WordClass as Class;
use crate::layout::table::Table;
use crate::text::segmentation::ends;

ends! {
    /// What the text so far ends in, apart from any extenders.
    enum End {
        /// The start of the text, or a line end other than CR.
        Break,
        CarriageReturn,
        Other,
        /// A space with no extender after it.
        Space,
        Letter,
        HebrewLetter,
        Numeric,
        Katakana,
        Connector,
        HalfFlag,
        // These three end in punctuation that stays inside the word if the right thing follows.
        LetterAndMiddle,
        HebrewAndQuote,
        NumericAndMiddle,
    }
}

/// The number added to an `End` to give the state in which the last character is ZWJ (WB3c).
const AFTER_JOINER: u8 = ENDS.len() as u8;

const fn step(state: u8, class: Class) -> Step {
    use Class::*;
    let before = ENDS[(state % AFTER_JOINER) as usize];
    let after = match (before, class) {
        (_, CarriageReturn) => End::CarriageReturn,
        (_, LineFeed | Newline) => End::Break,
        (End::Break | End::CarriageReturn | End::Space, Extend | Joiner) => End::Other,
        (same, Extend | Joiner) => same,
        (_, Space) => End::Space,
        (_, Letter | PictographicLetter) => End::Letter,
        (_, HebrewLetter) => End::HebrewLetter,
        (_, Numeric) => End::Numeric,
        (_, Katakana) => End::Katakana,
        (_, Connector) => End::Connector,
        (End::HalfFlag, RegionalIndicator) => End::Other,
        (_, RegionalIndicator) => End::HalfFlag,
        (End::Letter | End::HebrewLetter, MidLetter | MidNumberOrLetter | SingleQuote) => {
            End::LetterAndMiddle
        }
        (End::HebrewLetter, DoubleQuote) => End::HebrewAndQuote,
        (End::Numeric, MidNumber | MidNumberOrLetter | SingleQuote) => End::NumericAndMiddle,
        _ => End::Other,
    };
    let verdict = match (before, class) {
        (End::CarriageReturn, LineFeed) => Verdict::Join,
        (End::Break | End::CarriageReturn, _) | (_, CarriageReturn | LineFeed | Newline) => {
            Verdict::Break
        }
        (_, Pictograph | PictographicLetter) if state >= AFTER_JOINER => Verdict::Join,
        (End::Space, Space)
        | (_, Extend | Joiner)
        | (
            End::Letter | End::HebrewLetter | End::Numeric | End::Connector,
            Letter | PictographicLetter | HebrewLetter | Numeric | Connector,
        )
        | (End::Katakana | End::Connector, Katakana | Connector)
        | (End::HebrewLetter, SingleQuote)
        | (End::LetterAndMiddle, Letter | PictographicLetter | HebrewLetter)
        | (End::HebrewAndQuote, HebrewLetter)
        | (End::NumericAndMiddle, Numeric)
        | (End::HalfFlag, RegionalIndicator) => Verdict::Join,
        _ if matches!(
            after,
            End::LetterAndMiddle | End::HebrewAndQuote | End::NumericAndMiddle
        ) =>
        {
            Verdict::LookAhead
        }
        _ => Verdict::Break,
    };
    Step::new(verdict, after as u8 + if matches!(class, Joiner) { AFTER_JOINER } else { 0 })
}

#[derive(Clone)]
pub(super) struct Words;

impl Rules for Words {
    const MACHINE: Machine = machine!(step, 2 * ENDS.len(), Class);
    const CLASSES: Table<'static> = Table::read(&WORD_CLASSES);

    /// Punctuation inside a word joins the text before it only if it also joins the text after it.
    fn breaks_before(state: u8, mut rest: impl Iterator<Item = usize>) -> bool {
        let is_skipped =
            |class: usize| class == Class::Extend as usize || class == Class::Joiner as usize;
        let next = rest.find(|&class| !is_skipped(class));
        !next.is_some_and(|class| Self::MACHINE.step(state, class).is(Verdict::Join))
    }
}
