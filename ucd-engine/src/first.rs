//! Works out what the text must hold for an instruction to succeed, so that hopeless choices and
//! starts are never tried.

use std::collections::HashSet;
use std::ops::Range;

use ucd_tables::CharSet;

use super::element::Element;
use super::lookup::ByteSet;
use super::program::{Instruction, Pc, Program, Run};
use ucd_syntax::Greed;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::Direction;
use ucd_syntax::{Error, Level};

/// How many instructions are followed for one guard.
const GUARD_REACH: usize = 32;

enum First<'p> {
    Char(char),
    Element(&'p Element),
}

/// Reports each character that could be the first consumed from `pc`. Gives `None` if there need be
/// none, or if that takes more than `reach` instructions to tell.
fn visit<'p>(
    program: &'p Program,
    pc: Pc,
    reach: usize,
    mut report: impl FnMut(First<'p>),
) -> Option<()> {
    let mut unvisited = vec![pc];
    for _ in 0..reach {
        let Some(pc) = unvisited.pop() else { return Some(()) };
        match &program.instructions[pc as usize] {
            Instruction::Char(c) => report(First::Char(*c)),
            Instruction::Element(element)
            | Instruction::Peek { element, direction: Direction::Forward, negated: false } => {
                report(First::Element(element));
            }
            Instruction::Run(run) => {
                report(First::Element(&run.element));
                unvisited.extend((run.min == 0).then_some(run.next));
            }
            Instruction::Split { first, second, .. } => unvisited.extend([first, second]),
            Instruction::Jump(next) | Instruction::Fence { ahead: next, .. } => {
                unvisited.push(*next)
            }
            Instruction::EndTurn { exit: other, .. } | Instruction::Unless(_, other) => {
                unvisited.extend([pc + 1, *other])
            }
            Instruction::Look(_)
            | Instruction::Peek { .. }
            | Instruction::Save(_)
            | Instruction::ResetStart
            | Instruction::BeginTurn(_)
            | Instruction::Mark(_)
            | Instruction::Close { .. }
            | Instruction::ScriptRun(..) => unvisited.push(pc + 1),
            // Above all a cut, which changes what happens after a later failure.
            _ => return None,
        }
    }
    None
}

fn guard(program: &Program, pc: Pc) -> ByteSet {
    let mut bytes = ByteSet::default();
    let known = visit(program, pc, GUARD_REACH, |first| {
        bytes = bytes.union(match first {
            First::Char(c) => ByteSet::first_bytes([c..=c].into_iter()),
            First::Element(element) => element.first_bytes,
        });
    });
    known.map_or(ByteSet::ALL, |()| bytes)
}

/// Whether what follows a run must fail wherever the run gives a character back.
fn gains_nothing_by_yielding(program: &Program, run: &Run, budget: &mut SizeBudget) -> bool {
    let (own, mut disjoint) = (run.element.possible.set(), true);
    let known = visit(program, run.next, GUARD_REACH, |first| {
        disjoint = disjoint
            && match first {
                First::Char(c) => !own.contains(c),
                First::Element(next) => {
                    let other = next.possible.set();
                    budget.grant(own.ranges().len() + other.ranges().len())
                        && own.intersection(other).is_empty()
                }
            };
    });
    known.is_some() && disjoint
}

pub(super) fn add_guards(
    program: &mut Program,
    budget: &mut SizeBudget,
    span: &Range<usize>,
) -> Result<(), Error> {
    for index in 0..program.instructions.len() {
        match &program.instructions[index] {
            &Instruction::Split { first, second, .. } => {
                budget.spend(size_of::<[ByteSet; 2]>(), span)?;
                let guards = Some(Box::new([first, second].map(|pc| guard(program, pc))));
                program.instructions[index] = Instruction::Split { first, second, guards };
            }
            Instruction::Run(run) => {
                let possessive =
                    run.greed == Greed::Greedy && gains_nothing_by_yielding(program, run, budget);
                let greed = if possessive { Greed::Possessive } else { run.greed };
                let run = Run { guard: guard(program, run.next), greed, ..Run::clone(run) };
                program.instructions[index] = Instruction::Run(Box::new(run));
            }
            _ => {}
        }
    }
    Ok(())
}

/// From any later start inside a leading run, the rest of the pattern is tried at the same places or
/// fewer, and none of the instructions skipped here lets it tell the difference.
pub(super) fn mark_leading_run(program: &mut Program, start_level: Level) {
    let mut rest = program.instructions.iter_mut();
    if let Some(Instruction::Run(run)) =
        rest.find(|instruction| !matches!(instruction, Instruction::Save(_) | Instruction::Look(_)))
    {
        let may_start_inside =
            start_level == Level::Scalar && run.element.level() == Level::Cluster;
        run.leads = run.max.is_none() && run.greed != Greed::Lazy && !may_start_inside;
    }
}

/// The scalars that what is matched from `pc` can begin with, unless it can be empty.
pub(super) fn scalars(program: &Program, pc: Pc) -> Option<CharSet> {
    let (mut chars, mut sets, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    visit(program, pc, program.instructions.len() * 2, |first| match first {
        First::Char(c) => chars.push(c),
        First::Element(element) => {
            sets.extend(seen.insert(std::ptr::from_ref(element)).then(|| element.possible.set()))
        }
    })?;
    Some(
        CharSet::from_iter(sets.into_iter().flat_map(CharSet::ranges))
            .union(&chars.into_iter().collect()),
    )
}
