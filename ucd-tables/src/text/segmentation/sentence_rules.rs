//! The sentence boundary rules of UAX #29, SB3 to SB998.

use ucd_generated::segmentation::SENTENCE_CLASSES;

use super::machine::{Machine, Rules, Step, Verdict, machine};
use crate::layout::break_classes::SentenceClass as Class;
use crate::layout::table::Table;
use crate::text::segmentation::ends;

ends! {
    /// What the text so far ends in, apart from any extenders.
    enum End {
        /// The start of the text, or a paragraph separator other than CR.
        Break,
        CarriageReturn,
        Other,
        Cased,
        Stop,
        CasedAndStop,
        StopAndClose,
        StopAndSpace,
        /// A sentence terminal other than a full stop, with any closing punctuation after it.
        Terminal,
        TerminalAndSpace,
    }
}

const fn step(state: u8, class: Class) -> Step {
    use Class::*;
    let before = ENDS[state as usize];
    let after_stop =
        matches!(before, End::Stop | End::CasedAndStop | End::StopAndClose | End::StopAndSpace);
    let after_space = matches!(before, End::StopAndSpace | End::TerminalAndSpace);
    let verdict = match (before, class) {
        (End::CarriageReturn, LineFeed) => Verdict::Join,
        (End::Break | End::CarriageReturn, _) => Verdict::Break,
        (End::Other | End::Cased, _)
        | (
            _,
            Extend | Continue | FullStop | Terminal | Space | Separator | CarriageReturn | LineFeed,
        )
        | (End::Stop | End::CasedAndStop, Numeric)
        | (End::CasedAndStop, Upper) => Verdict::Join,
        (_, Close) if !after_space => Verdict::Join,
        (_, Lower) if after_stop => Verdict::Join,
        (_, Other | Numeric | Close) if after_stop => Verdict::LookAhead,
        _ => Verdict::Break,
    };
    let after = match (before, class) {
        (_, CarriageReturn) => End::CarriageReturn,
        (_, LineFeed | Separator) => End::Break,
        (End::Break | End::CarriageReturn, Extend) => End::Other,
        (same, Extend) => same,
        (_, Lower | Upper) => End::Cased,
        (End::Cased, FullStop) => End::CasedAndStop,
        (_, FullStop) => End::Stop,
        (_, Terminal) | (End::Terminal, Close) => End::Terminal,
        (End::Terminal | End::TerminalAndSpace, Space) => End::TerminalAndSpace,
        (_, Close) if after_stop && !after_space => End::StopAndClose,
        (_, Space) if after_stop => End::StopAndSpace,
        _ => End::Other,
    };
    Step::new(verdict, after as u8)
}

#[derive(Clone)]
pub(super) struct Sentences;

impl Rules for Sentences {
    const MACHINE: Machine = machine!(step, ENDS.len(), Class);
    const CLASSES: Table<'static> = Table::read(&SENTENCE_CLASSES);

    /// SB8: a full stop ends no sentence if the next letter is in lower case.
    fn breaks_before(_: u8, rest: impl Iterator<Item = usize>) -> bool {
        use Class::*;
        let mut classes = rest.map(|class| Class::ALL[class]);
        classes.find(|class| !matches!(class, Other | Extend | Space | Numeric | Continue | Close))
            != Some(Lower)
    }
}
