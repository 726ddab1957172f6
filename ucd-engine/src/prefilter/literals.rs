//! Lists the texts of a pattern that is nothing but a few literals, so that finding one needs no matcher.

use std::ops::Range;

use ucd_syntax::tree::{ClassId, Step};
use ucd_syntax::{Greed, Level};
use ucd_tables::grapheme::bytes as grapheme;

use super::forms::texts_of;
use super::outline::{Effect, effect_of, for_each_successor};
use crate::program::{Instruction, Pc, Program};

/// The most literals, and the most bytes in each. Every one may be compared at each position.
const MOST_LITERALS: usize = 64;
const LONGEST: usize = 256;
/// The most instructions that are followed.
const FUEL: usize = 4000;

/// Every text that a pattern matches, in order of preference.
pub(super) struct Literals(Vec<Literal>);

struct Literal {
    /// The first eight bytes, which rule out nearly every other literal, and which of their bits exist.
    head: u64,
    head_bits: u64,
    text: Vec<u8>,
}

/// Returns the first eight bytes of `text`, padded with zeros.
#[inline(always)]
fn head_of(text: &[u8]) -> u64 {
    let padded = || text.iter().rfold(0, |head, &byte| head << 8 | u64::from(byte));
    text.first_chunk().map_or_else(padded, |&bytes| u64::from_le_bytes(bytes))
}

impl Literal {
    /// Returns whether `text`, which has this literal's head, begins with all of it.
    #[inline(always)]
    fn begins(&self, text: &[u8]) -> bool {
        // Most literals are compared in full by their first eight bytes and their last eight.
        text.get(..self.text.len()).is_some_and(|own| match own.len() {
            ..=16 => own.last_chunk::<8>() == self.text.last_chunk(),
            _ => own == self.text,
        })
    }
}

impl Literals {
    /// Returns `None` unless `program` matches only a few texts, none of them empty, wherever they
    /// stand between two boundaries of `level`.
    pub(super) fn of(program: &Program, level: Level) -> Option<Self> {
        if !program.instructions.iter().all(|it| is_literal(program, it, level)) {
            return None;
        }
        // Each entry is an instruction, the characters that it has taken, and the text so far.
        let (mut unfinished, mut literals) = (vec![(0 as Pc, 0, Vec::new())], Vec::new());
        for _ in 0..FUEL {
            let Some((pc, count, text)) = unfinished.pop() else { return Some(Self(literals)) };
            if text.len() > LONGEST || literals.len() + unfinished.len() >= MOST_LITERALS {
                return None;
            }
            let (instruction, known) = (&program.instructions[pc as usize], unfinished.len());
            match effect_of(instruction) {
                Effect::Unknown if text.is_empty() => return None,
                Effect::Unknown => {
                    let head_bits = head_of(&[u8::MAX; 8][..text.len().min(8)]);
                    literals.push(Literal { head: head_of(&text), head_bits, text });
                }
                Effect::Nothing => {
                    for_each_successor(program, pc, |next| {
                        unfinished.push((next, 0, text.clone()))
                    });
                }
                Effect::Takes { step, min, max } => {
                    let (pc_after, count_after) =
                        if Some(count + 1) == max { (pc + 1, 0) } else { (pc, count + 1) };
                    for longer in extensions(program, &text, step)? {
                        unfinished.push((pc_after, count_after, longer));
                    }
                    if count >= min {
                        let is_lazy =
                            matches!(instruction, Instruction::Loop(it) if it.greed == Greed::Lazy);
                        let index = if is_lazy { known } else { unfinished.len() };
                        unfinished.insert(index, (pc + 1, 0, text));
                    }
                }
            }
            // The preferred continuation was added first, and must be taken off first.
            unfinished[known..].reverse();
        }
        None
    }

    /// Returns the span of the preferred literal that starts at `at`, among those whose end `may_end` accepts.
    #[inline(always)]
    pub(super) fn match_at(
        &self,
        text: &[u8],
        at: usize,
        mut may_end: impl FnMut(usize) -> bool,
    ) -> Option<Range<usize>> {
        let (rest, head) = (&text[at..], head_of(&text[at..]));
        let is_there = |it: &&Literal| head & it.head_bits == it.head && it.begins(rest);
        let mut ends = self.0.iter().filter(is_there).map(|it| at + it.text.len());
        ends.find(|&end| may_end(end)).map(|end| at..end)
    }
}

fn is_literal(program: &Program, instruction: &Instruction, level: Level) -> bool {
    let fits = |own| own == level || (own, level) == (Level::Scalar, Level::Byte);
    let is_spelt = |class: ClassId| fits(class.level()) && texts_of(program.class(class)).is_some();
    match instruction {
        Instruction::Char(_) => fits(Level::Scalar),
        &Instruction::Class(class) => is_spelt(class),
        Instruction::Loop(repeat) => {
            repeat.max > Some(0) && repeat.greed != Greed::Possessive && is_spelt(repeat.class)
        }
        Instruction::Choice(_)
        | Instruction::Jump(_)
        | Instruction::Save(_)
        | Instruction::Unset(_)
        | Instruction::Match => true,
        _ => false,
    }
}

/// Returns `text` followed by each text of `step`. Returns `None` if one of those would merge with it
/// into one cluster, since finding that text would then prove no match.
fn extensions(program: &Program, text: &[u8], step: Step) -> Option<Vec<Vec<u8>>> {
    let class = match step {
        Step::Char(c) => return Some(vec![[text, c.encode_utf8(&mut [0; 4]).as_bytes()].concat()]),
        Step::Class(class) => class,
    };
    let extension = |ending: &Vec<u8>| {
        let longer = [text, ending].concat();
        let stays_apart = class.level() != Level::Cluster
            || grapheme::previous_boundary(&longer, longer.len()) == Some(text.len());
        stays_apart.then_some(longer)
    };
    texts_of(program.class(class))?.iter().map(extension).collect()
}

/// Returns the text that must end where a match starts, such as the `id: ` of `(?<=id: )\d+`.
pub(super) fn behind(program: &Program) -> Vec<u8> {
    let mut instructions =
        program.instructions.iter().skip_while(|it| matches!(it, Instruction::Save(_)));
    let mut text = Vec::new();
    if let Some(Instruction::EnterAtomic { .. }) = instructions.next() {
        // Only a positive lookbehind begins by reading backwards.
        for instruction in instructions {
            let character = match *instruction {
                Instruction::CharBefore(c) => c.encode_utf8(&mut [0; 4]).as_bytes().to_vec(),
                Instruction::ClassBefore(class) => match texts_of(program.class(class)) {
                    Some([only]) => only.clone(),
                    _ => break,
                },
                _ => break,
            };
            text = [character, text].concat();
        }
    }
    text
}
