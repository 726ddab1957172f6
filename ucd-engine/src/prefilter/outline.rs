//! Reads the structure of a pattern back out of its program.
//!
//! The compiler emits each node in place, so every path passes through an instruction unless a forward
//! jump leaps over it. Such instructions divide the program into *parts*. `a(?:b|cd)e*` has three, and
//! a required repetition such as `(?:ab)+` has the parts of its body and then the choice that goes back.
//! Lookarounds consume nothing of the match, and are stepped over.

use std::ops::Range;

use ucd_syntax::Level;
use ucd_syntax::tree::{Shape, Step};

use crate::program::{Instruction, Pc, Program};

/// A stretch with more distinct steps than this is treated as matching any character.
const MOST_STEPS: usize = 8;

/// What an instruction adds to a match.
#[derive(Clone, Copy)]
pub(super) enum Effect {
    Nothing,
    /// From `min` to `max` characters that match `step`.
    Takes {
        step: Step,
        min: u32,
        max: Option<u32>,
    },
    /// The match ends here, or goes on with text that the program does not spell.
    Unknown,
}

pub(super) fn effect_of(instruction: &Instruction) -> Effect {
    let once = |step| Effect::Takes { step, min: 1, max: Some(1) };
    match *instruction {
        Instruction::Char(c) => once(Step::Char(c)),
        Instruction::Class(class) => once(Step::Class(class)),
        Instruction::Loop(ref repeat) => {
            Effect::Takes { step: Step::Class(repeat.class), min: repeat.min, max: repeat.max }
        }
        Instruction::Match
        | Instruction::Backreference(_)
        | Instruction::Call(_)
        | Instruction::Return
        | Instruction::Control(_) => Effect::Unknown,
        _ => Effect::Nothing,
    }
}

/// Calls `visit` with each instruction that can run after the one at `pc`, outside lookarounds.
#[inline]
pub(super) fn for_each_successor(program: &Program, pc: Pc, mut visit: impl FnMut(Pc)) {
    match program.instructions[pc as usize] {
        Instruction::Choice(choice) => {
            program.branches[choice.range()].iter().for_each(|branch| visit(branch.target));
        }
        Instruction::Jump(next) | Instruction::EnterAtomic { past: next, .. } => visit(next),
        Instruction::EndIteration { exit: other, .. } | Instruction::Unless(_, other) => {
            visit(pc + 1);
            visit(other);
        }
        Instruction::Match | Instruction::Return | Instruction::Fail => {}
        _ => visit(pc + 1),
    }
}

/// Returns the instruction after the one at `pc`, or after the lookaround that begins there.
fn following(program: &Program, pc: Pc) -> Pc {
    match program.instructions[pc as usize] {
        Instruction::EnterAtomic { past, .. } => past,
        _ => pc + 1,
    }
}

/// Iterates over the instructions of `range` that are outside lookarounds.
fn outside_lookarounds(program: &Program, range: Range<Pc>) -> impl Iterator<Item = Pc> {
    let mut next = range.start;
    std::iter::from_fn(move || {
        let pc = Some(next).filter(|&pc| pc < range.end)?;
        next = following(program, pc);
        Some(pc)
    })
}

/// Returns the instructions of the pattern itself, without its subroutines.
pub(super) fn whole(program: &Program) -> Range<Pc> {
    0..program.subroutines.first().copied().unwrap_or(program.instructions.len() as Pc)
}

/// Iterates over the parts of `range` that can consume something.
pub(super) fn parts(program: &Program, range: Range<Pc>) -> impl Iterator<Item = Range<Pc>> {
    let (mut start, mut reach, mut consumes) = (range.start, range.start, false);
    outside_lookarounds(program, range).filter_map(move |pc| {
        let end = following(program, pc);
        for_each_successor(program, pc, |next| {
            reach = reach.max(next);
            consumes |= next <= pc;
        });
        consumes |= !matches!(effect_of(&program.instructions[pc as usize]), Effect::Nothing);
        let part = (reach <= end).then(|| std::mem::replace(&mut start, end)..end)?;
        std::mem::take(&mut consumes).then_some(part)
    })
}

/// Returns the branches of `part`, if it is an alternation and none of them is empty.
pub(super) fn branches(program: &Program, part: &Range<Pc>) -> Option<Vec<Range<Pc>>> {
    let Instruction::Choice(choice) = program.instructions[part.start as usize] else {
        return None;
    };
    let starts = program.branches[choice.range()].iter().map(|branch| branch.target);
    let ends = starts.clone().skip(1).chain([part.end]);
    let is_inside = |branch: &Range<Pc>| part.start < branch.start && branch.start < branch.end;
    starts.zip(ends).map(|(start, end)| Some(start..end).filter(is_inside)).collect()
}

/// Returns whether `step` takes whole characters of `level`, and nothing else.
pub(super) fn is_of_level(program: &Program, step: Step, level: Level) -> bool {
    match step {
        _ if step.level() == level => true,
        Step::Char(c) => level == Level::Byte && c.is_ascii(),
        Step::Class(class) => level == Level::Byte && program.class(class).is_bytewise,
    }
}

/// An over-approximation of one part: up to `longest` characters, each from one set.
#[derive(Clone)]
pub(super) struct Stretch {
    /// Each character matches one of these steps. `None` allows any character.
    pub(super) steps: Option<Vec<Step>>,
    /// The most characters, or [`Shape::UNBOUNDED`].
    pub(super) longest: u32,
}

impl Stretch {
    const ANYTHING: Self = Self { steps: None, longest: Shape::UNBOUNDED };

    /// Summarizes `part`, to be walked over in characters of `level`.
    pub(super) fn of(program: &Program, part: Range<Pc>, level: Level) -> Self {
        // The most characters that a path has taken when it reaches each instruction.
        let mut taken = vec![0u32; part.len() + 1];
        let mut loop_start = None::<Pc>;
        for pc in outside_lookarounds(program, part.clone()) {
            let own = match effect_of(&program.instructions[pc as usize]) {
                Effect::Takes { max, .. } => max.unwrap_or(Shape::UNBOUNDED),
                _ => 0,
            };
            let total = taken[(pc - part.start) as usize].saturating_add(own);
            for_each_successor(program, pc, |next| match next > pc {
                true => {
                    let most = &mut taken[(next - part.start) as usize];
                    *most = total.max(*most);
                }
                false => loop_start = Some(loop_start.map_or(next, |other| other.min(next))),
            });
        }
        let longest = if loop_start.is_some() { Shape::UNBOUNDED } else { taken[part.len()] };
        let mut stretch = Self { steps: Some(Vec::new()), longest };
        let start = loop_start.map_or(part.start, |pc| pc.min(part.start));
        for pc in outside_lookarounds(program, start..part.end) {
            match effect_of(&program.instructions[pc as usize]) {
                Effect::Nothing => {}
                Effect::Takes { step, .. } if is_of_level(program, step, level) => {
                    stretch.allow(step);
                }
                _ => return Self::ANYTHING,
            }
        }
        stretch
    }

    fn allow(&mut self, step: Step) {
        if let Some(steps) = self.steps.as_mut().filter(|steps| !steps.contains(&step)) {
            steps.push(step);
        }
        self.steps.take_if(|steps| steps.len() > MOST_STEPS);
    }

    /// Returns whether a walk back over this stretch never stops.
    pub(super) fn is_anything(&self) -> bool {
        self.steps.is_none() && self.longest == Shape::UNBOUNDED
    }

    /// Returns one stretch that allows everything that any of `lists` allows.
    pub(super) fn covering(lists: &[Vec<Self>]) -> Self {
        let mut cover = Self { steps: Some(Vec::new()), longest: 0 };
        for list in lists {
            let longest = list.iter().fold(0, |sum: u32, next| sum.saturating_add(next.longest));
            cover.longest = cover.longest.max(longest);
            for stretch in list {
                match &stretch.steps {
                    Some(steps) => steps.iter().for_each(|&step| cover.allow(step)),
                    None => cover.steps = None,
                }
            }
        }
        cover
    }
}
