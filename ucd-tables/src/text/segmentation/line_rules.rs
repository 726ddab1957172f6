//! Rules LB2 to LB31 of UAX #14.
//!
//! The state is what the text so far ends in, with its combining marks folded into their base (LB9).
//! `verdict` lists the rules in the standard's order, and the first that applies decides. The few
//! rules that need more than a state and a class give [`Verdict::LookAhead`], and `breaks_at` reads
//! the characters on both sides for them.

use ucd_generated::line_break::CLASSES;

use super::machine::{Machine, Rules, Step, Verdict, machine};
use crate::UNICODE_VERSION;
use crate::layout::break_classes::LineClass as Class;
use crate::layout::table::Table;
use crate::text::encoding::{Character, Encoded};
use crate::text::scan::sieve::{Sieve, sieve};
use crate::text::segmentation::ends;
use crate::text::window::{Masks, Window};

/// Whether to apply the rule changes of Unicode 17.0 and 18.0. Older data uses the rules of 16.0.
const HAS_RULES_OF_17: bool = UNICODE_VERSION.major >= 17;
const HAS_RULES_OF_18: bool = UNICODE_VERSION.major >= 18;

ends! {
    /// What the text so far ends in, apart from any marks.
    enum End {
        /// The start of the text, or a line end other than CR.
        Break,
        CarriageReturn,
        /// A zero-width space, with any spaces after it.
        ZeroWidthSpace,
        Space,
        OpenAndSpace,
        CloseAndSpace,
        BreakBothAndSpace,
        Other,
        WordJoiner,
        Glue,
        /// Opening punctuation, or an initial quote where LB15a takes it to open.
        Open,
        Close,
        Parenthesis,
        Quote,
        FinalQuote,
        Contingent,
        Hyphen,
        UnambiguousHyphen,
        // These two start a word (LB20a).
        FirstHyphen,
        FirstUnambiguousHyphen,
        HebrewAndHyphen,
        BreakAfter,
        BreakBefore,
        BreakBoth,
        Letter,
        HebrewLetter,
        DottedCircle,
        FutureEmoji,
        Infix,
        Slash,
        Prefix,
        Postfix,
        Numeric,
        // In these four, more infixes and slashes may follow the digit (LB25).
        NumericAndInfix,
        NumericAndSlash,
        NumericAndClose,
        NumericAndParenthesis,
        Ideograph,
        EmojiBase,
        HalfFlag,
        Leading,
        Vowel,
        Trailing,
        AksaraPrebase,
        Aksara,
        AksaraAndVirama,
    }
}

impl End {
    const fn is_space(self) -> bool {
        matches!(
            self,
            Self::Space | Self::OpenAndSpace | Self::CloseAndSpace | Self::BreakBothAndSpace
        )
    }

    /// Whether there is no base here for a mark to attach to.
    const fn is_blank(self) -> bool {
        self.is_space() || matches!(self, Self::Break | Self::CarriageReturn | Self::ZeroWidthSpace)
    }

    /// Whether this is a letter: AL or HL.
    const fn is_letter(self) -> bool {
        matches!(self, Self::Letter | Self::HebrewLetter | Self::DottedCircle | Self::FutureEmoji)
    }

    /// Whether this is a number: `NU (SY | IS)*`.
    const fn is_number(self) -> bool {
        matches!(self, Self::Numeric | Self::NumericAndInfix | Self::NumericAndSlash)
    }

    /// Whether this is closing punctuation: CL or CP.
    const fn is_close(self) -> bool {
        matches!(
            self,
            Self::Close | Self::Parenthesis | Self::NumericAndClose | Self::NumericAndParenthesis
        )
    }
}

const fn step(state: u8, class: Class) -> Step {
    let before = ENDS[state as usize];
    match class {
        // LB9
        Class::Mark | Class::Joiner if !before.is_blank() => Step::new(Verdict::Join, state),
        // LB10
        Class::Mark | Class::Joiner => step(state, Class::Letter),
        _ => Step::new(verdict(before, class), end_after(before, class) as u8),
    }
}

/// The rules up to LB20, which are about spaces, punctuation and quotes.
const fn verdict(before: End, class: Class) -> Verdict {
    use Class::*;
    use Verdict::{Break, Join, LookAhead, Mandatory};
    match (before, class) {
        // LB4 to LB8
        (End::CarriageReturn, LineFeed) => Join,
        (End::Break | End::CarriageReturn, _) => Mandatory,
        (_, CarriageReturn | LineFeed | Newline | Space | ZeroWidthSpace) => Join,
        (End::ZeroWidthSpace, _) => Break,
        // LB11 to LB12a
        (_, WordJoiner) | (End::WordJoiner | End::Glue, _) => Join,
        (_, Glue) if !may_break_before_glue(before) => Join,
        // LB13 to LB15a
        (_, Exclamation | Close | Parenthesis | Slash) | (End::Open | End::OpenAndSpace, _) => Join,
        // LB15b to LB15d
        (_, FinalQuote | Infix) if before.is_space() => LookAhead,
        (_, Infix) => Join,
        // LB16 to LB18
        (End::CloseAndSpace, Nonstarter) | (End::BreakBoth | End::BreakBothAndSpace, BreakBoth) => {
            Join
        }
        _ if before.is_space() => Break,
        // LB19
        (_, Quote | FinalQuote) | (End::Quote, _) => Join,
        // LB19a
        (_, InitialQuote) => LookAhead,
        (End::FinalQuote, _) if !joins_in_word(before, class) => LookAhead,
        // LB20
        (_, Contingent) | (End::Contingent, _) => Break,
        _ if joins_in_word(before, class) => Join,
        // LB25 and LB28a
        (End::Prefix | End::Postfix, Open | EastAsianOpen)
        | (End::Aksara | End::DottedCircle, Aksara | DottedCircle | AksaraStart) => LookAhead,
        // LB31
        _ => Break,
    }
}

/// The exceptions of LB12a.
const fn may_break_before_glue(before: End) -> bool {
    match before {
        End::Hyphen | End::FirstHyphen | End::UnambiguousHyphen | End::FirstUnambiguousHyphen => {
            true
        }
        End::BreakAfter => !HAS_RULES_OF_18,
        _ => before.is_space(),
    }
}

/// The rules from LB20a to LB30b, none of which ever breaks.
const fn joins_in_word(before: End, class: Class) -> bool {
    use Class::*;
    let is_letter = matches!(class, Letter | HebrewLetter | DottedCircle | FutureEmoji);
    let is_korean = matches!(class, Leading | Vowel | Trailing | OpenSyllable | ClosedSyllable);
    match (before, class) {
        // LB20a
        (End::FirstHyphen | End::FirstUnambiguousHyphen, HebrewLetter) => HAS_RULES_OF_17,
        (End::FirstHyphen | End::FirstUnambiguousHyphen, _) if is_letter => true,
        // LB21 to LB22
        (
            _,
            BreakAfter | EastAsianBreakAfter | Hyphen | UnambiguousHyphen | Nonstarter
            | Inseparable,
        )
        | (End::BreakBefore, _)
        | (End::Slash | End::NumericAndSlash, HebrewLetter) => true,
        (End::HebrewAndHyphen, _) => !matches!(class, HebrewLetter),
        // LB23, LB24, LB28, LB29 and LB30
        (_, Numeric | Prefix | Postfix | Open) if before.is_letter() => true,
        _ if before.is_letter() && is_letter => true,
        (
            End::Numeric
            | End::Prefix
            | End::Postfix
            | End::Infix
            | End::NumericAndInfix
            | End::Parenthesis
            | End::NumericAndParenthesis,
            _,
        ) if is_letter => true,
        (End::Numeric, Open) | (End::Parenthesis | End::NumericAndParenthesis, Numeric) => true,
        // LB23a
        (End::Prefix, Ideograph | EmojiBase | EmojiModifier)
        | (End::Ideograph | End::EmojiBase, Postfix) => true,
        // LB25
        (_, Numeric | Prefix | Postfix) if before.is_number() => true,
        (End::NumericAndClose | End::NumericAndParenthesis, Prefix | Postfix)
        | (End::Prefix | End::Postfix | End::Hyphen | End::FirstHyphen | End::Infix, Numeric) => {
            true
        }
        // LB26 and LB27
        (End::Leading, Leading | Vowel | OpenSyllable | ClosedSyllable)
        | (End::Vowel, Vowel | Trailing)
        | (End::Trailing, Trailing)
        | (End::Leading | End::Vowel | End::Trailing, Postfix) => true,
        (End::Prefix, _) if is_korean => true,
        // LB28a
        (End::AksaraPrebase, Aksara | DottedCircle | AksaraStart)
        | (End::Aksara | End::DottedCircle, Virama | FinalVirama)
        | (End::AksaraAndVirama, Aksara | DottedCircle) => true,
        // LB30a and LB30b
        (End::HalfFlag, RegionalIndicator) | (End::EmojiBase | End::FutureEmoji, EmojiModifier) => {
            true
        }
        _ => false,
    }
}

const fn end_after(before: End, class: Class) -> End {
    use Class::*;
    let starts_word = before.is_blank() || matches!(before, End::Contingent | End::Glue);
    match (before, class) {
        (_, CarriageReturn) => End::CarriageReturn,
        (_, LineFeed | Newline) => End::Break,
        (_, ZeroWidthSpace) | (End::ZeroWidthSpace, Space) => End::ZeroWidthSpace,
        (End::Open | End::OpenAndSpace, Space) => End::OpenAndSpace,
        (End::BreakBoth | End::BreakBothAndSpace, Space) => End::BreakBothAndSpace,
        (_, Space) if before.is_close() || matches!(before, End::CloseAndSpace) => {
            End::CloseAndSpace
        }
        (_, Space) => End::Space,
        (_, WordJoiner) => End::WordJoiner,
        (_, Glue) => End::Glue,

        (_, Open | EastAsianOpen)
        | (End::Open | End::Quote | End::FinalQuote | End::Glue, InitialQuote) => End::Open,
        (_, InitialQuote) if before.is_blank() => End::Open,
        (_, Quote | InitialQuote) => End::Quote,
        (_, FinalQuote) => End::FinalQuote,
        (_, Close) if before.is_number() => End::NumericAndClose,
        (_, Close) => End::Close,
        (_, Parenthesis) if before.is_number() => End::NumericAndParenthesis,
        (_, Parenthesis) => End::Parenthesis,

        (End::HebrewLetter, Hyphen | UnambiguousHyphen) => End::HebrewAndHyphen,
        (End::HebrewLetter, BreakAfter) if !HAS_RULES_OF_17 => End::HebrewAndHyphen,
        (_, Hyphen) if starts_word => End::FirstHyphen,
        (_, Hyphen) => End::Hyphen,
        (_, UnambiguousHyphen) if starts_word => End::FirstUnambiguousHyphen,
        (_, UnambiguousHyphen) => End::UnambiguousHyphen,
        (_, BreakAfter | EastAsianBreakAfter) => End::BreakAfter,
        (_, BreakBefore) => End::BreakBefore,
        (_, BreakBoth) => End::BreakBoth,
        (_, Contingent) => End::Contingent,

        (_, Numeric) => End::Numeric,
        (_, Infix) if before.is_number() => End::NumericAndInfix,
        (_, Infix) => End::Infix,
        (_, Slash) if before.is_number() => End::NumericAndSlash,
        (_, Slash) => End::Slash,
        (_, Prefix) => End::Prefix,
        (_, Postfix) => End::Postfix,

        (_, Letter | Mark | Joiner) => End::Letter,
        (_, HebrewLetter) => End::HebrewLetter,
        (_, DottedCircle) => End::DottedCircle,
        (_, FutureEmoji) => End::FutureEmoji,
        (_, Ideograph | EmojiModifier) => End::Ideograph,
        (_, EmojiBase) => End::EmojiBase,
        (End::HalfFlag, RegionalIndicator) => End::Other,
        (_, RegionalIndicator) => End::HalfFlag,
        (_, Leading) => End::Leading,
        (_, Vowel | OpenSyllable) => End::Vowel,
        (_, Trailing | ClosedSyllable) => End::Trailing,
        (_, AksaraPrebase) => End::AksaraPrebase,
        (_, Aksara | AksaraStart) => End::Aksara,
        (End::Aksara | End::DottedCircle, Virama) => End::AksaraAndVirama,
        (_, Exclamation | Nonstarter | Inseparable | Virama | FinalVirama) => End::Other,
    }
}

/// A character as the rules that look around see it.
#[derive(Clone, Copy)]
struct Neighbor {
    class: Class,
    is_east_asian: bool,
}

impl Neighbor {
    /// Classifies `character`, or returns `None` for a mark, which LB9 hides.
    #[inline]
    fn of(character: Character) -> Option<Self> {
        let entry = Lines::CLASSES.get(character.lossy());
        let class = Class::ALL[(entry & !Class::EAST_ASIAN) as usize];
        let is_east_asian = entry & Class::EAST_ASIAN != 0;
        (!matches!(class, Class::Mark | Class::Joiner)).then_some(Self { class, is_east_asian })
    }
}

sieve!(Letters = line_break::LETTER_SIEVE);

#[derive(Clone)]
pub(super) struct Lines;

impl Rules for Lines {
    const MACHINE: Machine = machine!(step, ENDS.len(), Class);
    const CLASSES: Table<'static> = Table::read(&CLASSES);
    /// LB2
    const BREAKS_AT_START: bool = false;
    /// LB8a
    const GLUE: Option<usize> = Some(Class::Joiner as usize);
    const IN_WORD: Option<u8> = Some(End::Letter as u8);

    #[inline(always)]
    fn letters<M: Masks, T: Encoded + ?Sized>(masks: M, window: &Window<'_, T>) -> u64 {
        let ascii =
            masks.between(window.bytes, b'a', b'z') | masks.between(window.bytes, b'A', b'Z');
        // `compact` does without the table of letters.
        if window.high == 0 || !M::SHUFFLES || cfg!(feature = "compact") {
            return ascii;
        }
        ascii | Letters::evident_members(masks, window)
    }

    #[inline(never)]
    fn breaks_at<T: Encoded + ?Sized>(text: &T, at: usize, _: u8) -> bool {
        use Class::*;
        let mut earlier = text[..at].characters().rev().filter_map(Neighbor::of);
        let mut later = text[at..].characters();
        // This is never called for a mark that LB10 treats as a letter. After such a mark,
        // `previous` is the space or line ending before it, which like that letter is not East
        // Asian.
        let (Some(previous), Some(this)) = (earlier.next(), later.next().and_then(Neighbor::of))
        else {
            return false;
        };
        let mut later = later.filter_map(Neighbor::of);
        let is_east_asian =
            |neighbor: Option<Neighbor>| neighbor.is_some_and(|one| one.is_east_asian);
        let class_of = |neighbor: Option<Neighbor>| neighbor.map(|one| one.class);
        match (previous.class, this.class) {
            // LB15b
            (_, FinalQuote) => !matches!(
                class_of(later.next()),
                None | Some(
                    Space
                        | Glue
                        | WordJoiner
                        | Close
                        | Quote
                        | InitialQuote
                        | FinalQuote
                        | Parenthesis
                        | Exclamation
                        | Infix
                        | Slash
                        | Newline
                        | CarriageReturn
                        | LineFeed
                        | ZeroWidthSpace
                )
            ),
            // LB15c
            (_, Infix) => class_of(later.next()) == Some(Numeric),
            // LB19a
            (_, InitialQuote) => previous.is_east_asian && is_east_asian(later.next()),
            (FinalQuote, _) => this.is_east_asian && is_east_asian(earlier.next()),
            // LB25
            (_, Open | EastAsianOpen) => match class_of(later.next()) {
                Some(Infix) => class_of(later.next()) != Some(Numeric),
                next => next != Some(Numeric),
            },
            // LB28a
            _ => class_of(later.next()) != Some(FinalVirama),
        }
    }
}
