//! Lists the bytes that a match can have at each offset from some instruction.
//!
//! Write all the texts that can follow under one another. Each offset is then a *column*, and a
//! [`Needle`] is the set of bytes in each of the first sixteen. One needle for `cat|dog` would also let
//! `cog` pass, so the work has two steps:
//!
//! 1. The paths through the program are followed one by one, and split wherever they fork, until
//!    there are as many as a fingerprint has buckets. The earliest forks go first.
//! 2. Each path is then completed by following all its continuations at once, as an NFA is run.
//!
//! If the last fork left too many needles, those that are most alike are merged.

use std::collections::VecDeque;

use ucd_syntax::sort::sort_by;
use ucd_syntax::tree::Step;

use super::forms::{Form, forms_of, texts_of};
use super::outline::{Effect, effect_of, for_each_successor};
use crate::program::{Pc, Program};
use crate::text::{ByteSet, COLUMNS, utf8};

/// A needle ends where more paths than this add nothing to the column before.
const MOST_ALIKE_PATHS: usize = 3;

#[derive(Clone, Copy)]
pub(super) struct Needle {
    /// Every byte passes the columns from `length` on.
    pub(super) columns: [ByteSet; COLUMNS],
    pub(super) length: usize,
    /// Whether it spells a character in a longer way than usual, as the Kelvin sign does `K`.
    is_unusual: bool,
}

impl Needle {
    const EMPTY: Self = Self { columns: [ByteSet::NONE; COLUMNS], length: 0, is_unusual: false };

    /// Returns the needle of the first bytes of `text`.
    pub(super) fn of_literal(text: &[u8]) -> Self {
        let mut needle = Self { length: text.len().min(COLUMNS), ..Self::EMPTY };
        needle.columns =
            std::array::from_fn(|at| text.get(at..=at).map_or(ByteSet::ALL, ByteSet::of));
        needle
    }

    /// Returns the text of the needle, if it has just one.
    pub(super) fn as_literal(&self) -> Option<Vec<u8>> {
        let mut text = Vec::new();
        for column in &self.columns[..self.length] {
            (column.len() == 1).then(|| column.for_each(|byte| text.push(byte)))?;
        }
        Some(text)
    }

    /// Adds `bytes` to the columns from `offset` on.
    fn write(&mut self, offset: usize, bytes: &[ByteSet]) {
        for (column, &more) in self.columns[offset..].iter_mut().zip(bytes) {
            *column = column.union(more);
        }
    }

    pub(super) fn merged(needles: &[Self]) -> Self {
        let mut all = Self { length: COLUMNS, ..Self::EMPTY };
        for needle in needles {
            all.write(0, &needle.columns);
            all.length = all.length.min(needle.length);
        }
        all
    }
}

/// An instruction, and how many characters it has taken.
type Place = (Pc, u32);

/// A needle whose first `length` columns are written, and where it goes on.
#[derive(Clone, Copy)]
struct Path {
    needle: Needle,
    place: Place,
}

pub(super) struct Speller<'p> {
    program: &'p Program,
    /// The forms of each class, once they have been needed.
    forms: Vec<Option<Vec<Form>>>,
    /// The round in which each instruction was last visited.
    visited: Vec<u32>,
    round: u32,
    /// Buffers that are kept from one use to the next.
    unvisited: Vec<Place>,
    waiting: Vec<(usize, Place)>,
    places: Vec<Place>,
    /// The result of the last [`close`](Self::close): each step that can come next, with the place after it.
    next: Vec<(Step, Place)>,
    /// How many more instructions may be visited. A needle ends where this runs out.
    pub(super) fuel: usize,
}

impl<'p> Speller<'p> {
    pub(super) fn new(program: &'p Program, fuel: usize) -> Self {
        Self {
            program,
            forms: vec![None; program.classes.len()],
            visited: vec![0; program.instructions.len()],
            round: 0,
            unvisited: Vec::new(),
            waiting: Vec::new(),
            places: Vec::new(),
            next: Vec::new(),
            fuel,
        }
    }

    /// Returns the steps of which one takes the first character of every match.
    pub(super) fn first_steps(mut self) -> Option<Vec<Step>> {
        self.close(&[(0, 0)])?;
        Some(self.next.iter().map(|&(step, _)| step).collect())
    }

    /// Returns one needle that stands wherever a match reaches `start`.
    pub(super) fn needle(&mut self, start: Pc) -> Needle {
        self.complete(Path { needle: Needle::EMPTY, place: (start, 0) })
    }

    /// Returns at most `most` needles, one of which stands wherever a match reaches one of `starts`.
    pub(super) fn needles(&mut self, starts: &[Pc], most: usize) -> Vec<Needle> {
        let start = |&pc: &Pc| Path { needle: Needle::EMPTY, place: (pc, 0) };
        let (mut paths, mut needles) = (VecDeque::from_iter(starts.iter().map(start)), Vec::new());
        while let Some(path) = paths.pop_front() {
            let has_room = needles.len() + paths.len() + 1 < most;
            if !has_room || self.advance(&path, &mut paths).is_none() {
                needles.push(self.complete(path));
            }
        }
        merge_alike(needles, most)
    }

    /// Finds the steps that can take the next character from any of `places`. Returns `None` if a
    /// match may end there.
    fn close(&mut self, places: &[Place]) -> Option<()> {
        let Self { program, visited, round, unvisited, next, fuel, .. } = self;
        *round += 1;
        next.clear();
        places.clone_into(unvisited);
        while let Some((pc, count)) = unvisited.pop() {
            *fuel = fuel.checked_sub(1)?;
            if count == 0 && std::mem::replace(&mut visited[pc as usize], *round) == *round {
                continue;
            }
            match effect_of(&program.instructions[pc as usize]) {
                Effect::Unknown => return None,
                Effect::Nothing => for_each_successor(program, pc, |pc| unvisited.push((pc, 0))),
                Effect::Takes { step, min, max } => {
                    let after = match max {
                        Some(max) if count + 1 >= max => (pc + 1, 0),
                        Some(_) => (pc, count + 1),
                        // Past the lower bound, all counts behave alike.
                        None => (pc, min.min(count + 1)),
                    };
                    next.extend((max != Some(0)).then_some((step, after)));
                    unvisited.extend((count >= min).then_some((pc + 1, 0)));
                }
            }
        }
        Some(())
    }

    /// Calls `visit` with the bytes and the tail of each form of `step`, shortest first.
    #[inline]
    fn for_each_form(&mut self, step: Step, mut visit: impl FnMut(&[ByteSet], Option<ByteSet>)) {
        match step {
            Step::Char(c) => {
                let mut bytes = [0; 4];
                let length = c.encode_utf8(&mut bytes).len();
                visit(&bytes.map(|byte| ByteSet::of(&[byte]))[..length], None);
            }
            Step::Class(class) => {
                let forms = self.forms[class.index()]
                    .get_or_insert_with(|| forms_of(self.program.class(class)));
                forms.iter().for_each(|Form { bytes, tail }| visit(bytes, *tail));
            }
        }
    }

    /// Returns the needle of the characters from `start` that are certain to come, each in its shortest
    /// form, and bytes of which any other spelling of them has one among its first [`COLUMNS`].
    pub(super) fn usual_spelling(&mut self, start: Pc) -> (Needle, ByteSet) {
        let (mut needle, mut signs, mut place) = (Needle::EMPTY, ByteSet::NONE, (start, 0));
        while self.close(&[place]).is_some()
            && let [(Step::Class(class), next)] = self.next[..]
            && let Some(texts) = texts_of(self.program.class(class))
            && let Some(usual) = texts.iter().map(Vec::len).min()
            && needle.length + texts.iter().map(Vec::len).max().unwrap_or(0) <= COLUMNS
        {
            for text in texts {
                match text.len() == usual {
                    true => (needle.columns[needle.length..].iter_mut().zip(text))
                        .for_each(|(set, &byte)| set.insert(byte)),
                    // The lead byte of the last scalar is that of a mark or a jamo, as a rule.
                    false => signs.insert(text[utf8::round_down(text, text.len() - 1)]),
                }
            }
            (needle.length, place) = (needle.length + usual, next);
        }
        (needle, signs)
    }

    /// Adds a path for each way in which `path` can take one more character. Returns `None`, and adds
    /// nothing, if it is as long as needles are or the length of that character is unknown.
    fn advance(&mut self, path: &Path, paths: &mut VecDeque<Path>) -> Option<()> {
        let (known, offset) = (paths.len(), path.needle.length);
        (offset < COLUMNS).then(|| self.close(&[path.place]))??;
        let mut has_tail = false;
        for index in 0..self.next.len() {
            let (step, place) = self.next[index];
            let mut is_unusual = path.needle.is_unusual;
            self.for_each_form(step, |bytes, tail| {
                let mut needle = Needle { is_unusual, ..path.needle };
                needle.write(offset, bytes);
                needle.length = COLUMNS.min(offset + bytes.len());
                paths.push_back(Path { needle, place });
                (is_unusual, has_tail) = (true, has_tail || tail.is_some());
            });
        }
        if has_tail {
            paths.truncate(known);
        }
        (!has_tail).then_some(())
    }

    /// Fills the remaining columns of `path` with all its continuations.
    fn complete(&mut self, Path { mut needle, place }: Path) -> Needle {
        // Each place, with the offset at which it is first reached.
        let (mut waiting, mut places) =
            (std::mem::take(&mut self.waiting), std::mem::take(&mut self.places));
        waiting.clear();
        waiting.push((needle.length, place));
        // After a tail, any later byte may be delayed by any amount. So from the column `blurred_from`
        // on, each column has all the bytes of those before it.
        let (mut blurred, mut blurred_from) = (ByteSet::NONE, COLUMNS);
        while needle.length < COLUMNS {
            let offset = needle.length;
            places.clear();
            waiting.retain(|&(due, place)| {
                places.extend(
                    (due == offset && (place.1 == 0 || !places.contains(&place))).then_some(place),
                );
                due > offset
            });
            if self.close(&places).is_none() {
                break;
            }
            for index in 0..self.next.len() {
                let (step, place) = self.next[index];
                self.for_each_form(step, |bytes, tail| {
                    let end = offset + bytes.len();
                    needle.write(offset, bytes);
                    if let Some(tail) = tail {
                        (blurred, blurred_from) = (blurred.union(tail), blurred_from.min(end));
                    }
                    waiting.push((end, place));
                });
            }
            if offset >= blurred_from {
                blurred = blurred.union(needle.columns[offset]);
                needle.columns[offset] = blurred;
            }
            needle.length += 1;
            // Loops that overlap give ever more paths, and the same column over and over.
            if self.next.len() > MOST_ALIKE_PATHS
                && offset > 0
                && needle.columns[offset] == needle.columns[offset - 1]
            {
                break;
            }
        }
        (self.waiting, self.places) = (waiting, places);
        needle.columns[needle.length..].fill(ByteSet::ALL);
        needle
    }
}

/// Merges `needles` into at most `most`. The unusual ones share one, and the others go by length and
/// then by their first bytes.
fn merge_alike(needles: Vec<Needle>, most: usize) -> Vec<Needle> {
    if needles.len() <= most {
        return needles;
    }
    let key = |index: usize| {
        let Needle { columns, length, is_unusual } = &needles[index];
        (
            *is_unusual && most > 1,
            (*length).min(COLUMNS / 2),
            columns[0].nibbles(),
            columns[1].nibbles(),
        )
    };
    let mut order = Vec::from_iter((0..needles.len()).map(|index| (key(index), index)));
    sort_by(&mut order, Ord::cmp);
    let sorted = Vec::from_iter(order.iter().map(|&(_, index)| needles[index]));
    let (mut usual, unusual) =
        sorted.split_at(order.partition_point(|((is_unusual, ..), _)| !is_unusual));
    let mut merged = Vec::from_iter((!unusual.is_empty()).then(|| Needle::merged(unusual)));
    while !usual.is_empty() {
        let group;
        (group, usual) = usual.split_at(usual.len().div_ceil(most - merged.len()));
        merged.push(Needle::merged(group));
    }
    merged
}
