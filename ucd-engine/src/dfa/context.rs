//! What assertions need to know about the characters next to a position.
//!
//! The DFA never evaluates an assertion itself. It calls [`Program::holds`] on the real text, once,
//! and stores the transition that results. That is sound if the result would be the same wherever
//! the two neighbors have the same [`Context`]. This module defines what a context contains, and
//! for which pairs of neighbors that is not enough, so that the assertion must be deferred.

use ucd_syntax::tree::{ClassId, Direction, Look, Segmentation};
use ucd_syntax::{Greed, Level};
use ucd_tables::enumerated::WordBreak;

use crate::collections::sort_and_dedup;
use crate::program::{Instruction, Program};
use crate::text::{Haystack, is_nonspacing_mark};

/// Which facts the assertions of a program need about the character on one side of a position.
#[derive(Default)]
pub(super) struct Needs {
    /// Whether the text ends on this side.
    edge: bool,
    /// Whether the character is CR, on the left, or LF, on the right.
    crlf: bool,
    /// The character's Word_Break.
    word_break: bool,
    /// Whether the character is a nonspacing mark.
    mark: bool,
    /// Whether the character is in each of the classes with these indexes, which are sorted.
    classes: Vec<u32>,
}

/// The [`Needs`] as answered for one character. A fact that is not needed keeps its default value,
/// so that it does not multiply the states.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Context {
    is_edge: bool,
    is_half_of_crlf: bool,
    /// Also `None` if the word rules would look past this character.
    word_break: Option<WordBreak>,
    /// Also true for a non-ASCII byte at byte level, which could be part of a mark.
    may_be_mark: bool,
    classes: Vec<u32>,
}

impl Needs {
    pub(super) fn of(program: &Program, side: Direction) -> Self {
        let (mut needs, is_after) = (Self::default(), side == Direction::Forward);
        for instruction in &program.instructions {
            match *instruction {
                Instruction::Look(look) => needs.add(look, side),
                // The reverse program turns a possessive loop into a negative lookahead.
                Instruction::Loop(ref repeat) if repeat.greed == Greed::Possessive && is_after => {
                    needs.add_class(repeat.class);
                }
                _ => {}
            }
        }
        sort_and_dedup(&mut needs.classes);
        needs
    }

    fn add_class(&mut self, class: ClassId) {
        self.classes.push(class.index() as u32);
    }

    fn add(&mut self, look: Look, side: Direction) {
        let is_after = side == Direction::Forward;
        match look {
            Look::TextStart => self.edge |= !is_after,
            Look::TextEnd => self.edge |= is_after,
            Look::LineStart(ends) | Look::LineEnd(ends) | Look::LastLineEnd(ends) => {
                self.crlf = true;
                if matches!(look, Look::LineStart(_)) != is_after {
                    self.edge = true;
                    self.add_class(ends.scalars);
                }
            }
            Look::NotInsideLineEnd => self.crlf = true,
            Look::Boundary { segmentation, .. } => {
                self.edge = true;
                self.word_break |= segmentation == Segmentation::Word;
            }
            Look::SimpleWord { word, .. } => self.add_class(word),
            Look::WordWithMarks { word, .. } => {
                self.mark = true;
                self.add_class(word);
            }
            Look::Neighbor { class, side: own, .. } if own == side => self.add_class(class),
            Look::Neighbor { .. } | Look::SearchStart | Look::NotInsideCluster => {}
        }
    }

    /// Returns whether every character has the same context.
    pub(super) fn are_none(&self) -> bool {
        !self.edge && !self.crlf && self.classes.is_empty()
    }

    /// Returns whether two clusters that begin with the same scalar, and are in the same classes, can
    /// still have different contexts.
    pub(super) fn reads_whole_cluster(&self) -> bool {
        self.word_break || self.mark
    }

    /// Returns the context of an end of the text.
    pub(super) fn at_edge(&self) -> Context {
        Context { is_edge: self.edge, ..Context::default() }
    }

    /// Returns the context of `character` when it lies on `side` of a position. `classes` has the
    /// sorted indexes of the classes that contain it.
    pub(super) fn context(&self, character: &str, side: Direction, classes: &[u32]) -> Context {
        let is_member = |class: &u32| classes.binary_search(class).is_ok();
        let (half_of_crlf, word_break) = match side {
            Direction::Forward => ("\n", character.chars().next().map(WordBreak::of)),
            Direction::Backward => ("\r", final_word_break(character)),
        };
        let may_be_mark = |c| c == char::REPLACEMENT_CHARACTER || is_nonspacing_mark(c);
        Context {
            is_edge: false,
            may_be_mark: self.mark && character.chars().any(may_be_mark),
            is_half_of_crlf: self.crlf && character == half_of_crlf,
            word_break: word_break.filter(|_| self.word_break),
            classes: self.classes.iter().copied().filter(is_member).collect(),
        }
    }
}

/// Returns the Word_Break that the rules of UAX #29 see at the end of `character`. They skip marks
/// (WB4), but not a final joiner (WB3c), and not between spaces (WB3d).
fn final_word_break(character: &str) -> Option<WordBreak> {
    use WordBreak::{Extend, Format, WSegSpace, Zwj};
    let mut values = character.chars().rev().map(WordBreak::of);
    match values.next()? {
        Zwj => None,
        Extend | Format => {
            values.find(|it| !matches!(it, Extend | Format | Zwj)).filter(|&it| it != WSegSpace)
        }
        last => Some(last),
    }
}

/// The contexts on both sides of a position, which are all that the DFA knows about it.
pub(super) struct Neighbors<'a> {
    pub(super) before: &'a Context,
    pub(super) after: &'a Context,
    pub(super) level: Level,
}

impl Neighbors<'_> {
    /// Returns whether `look` has the same result at every position with these neighbors.
    pub(super) fn decide(&self, look: Look) -> bool {
        match look {
            Look::SearchStart => false,
            Look::WordWithMarks { .. } => !self.before.may_be_mark && !self.after.may_be_mark,
            Look::LastLineEnd(ends) => !self.after.classes.contains(&(ends.scalars.index() as u32)),
            Look::NotInsideCluster => self.level == Level::Cluster,
            Look::Boundary { .. } if self.before.is_edge || self.after.is_edge => true,
            Look::Boundary { segmentation, .. } => match segmentation {
                Segmentation::Cluster => self.level == Level::Cluster,
                Segmentation::Word => self.level != Level::Byte && self.decide_word_boundary(),
                Segmentation::Sentence | Segmentation::Line => false,
            },
            _ => true,
        }
    }

    /// Returns whether the neighbors decide a word boundary. They do unless a rule of UAX #29 reads
    /// a third character: WB6, WB7, WB7b, WB7c, WB11 and WB12 for punctuation inside a word or a
    /// number, and WB15 and WB16 for flags.
    fn decide_word_boundary(&self) -> bool {
        use WordBreak::*;
        let may_be_inside = |outer, middle| {
            matches!(
                (outer, middle),
                (ALetter | HebrewLetter, MidLetter | MidNumLet | SingleQuote)
                    | (HebrewLetter, DoubleQuote)
                    | (Numeric, MidNum | MidNumLet | SingleQuote)
                    | (RegionalIndicator, RegionalIndicator)
            )
        };
        match (self.before.word_break, self.after.word_break) {
            (Some(before), Some(after)) => {
                !may_be_inside(before, after) && !may_be_inside(after, before)
            }
            (None, Some(Extend | Format | Zwj)) => true,
            _ => false,
        }
    }
}

/// Returns the sorted indexes of the classes that contain `character`.
pub(super) fn classes_of(program: &Program, character: &[u8]) -> Vec<u32> {
    let haystack = &mut Haystack::new(character.into(), false);
    let first_byte = haystack.byte(0);
    let classes = (0..).zip(program.classes.iter());
    let members = classes.filter(|(_, class)| {
        class.first_bytes.allows(first_byte) && class.step(haystack, 0).is_some()
    });
    members.map(|(index, _)| index).collect()
}
