//! A faster loop for the usual cases: the commonest instructions, on characters of one byte.
//!
//! It does just what [`run`](super::run) would, with the same frames, but calls next to nothing, so that
//! its variables stay in registers. Wherever the case is not the usual one, it leaves that instruction
//! or that frame to the main loop, before it has changed anything.

use std::ops::Range;

use ucd_syntax::Greed;
use ucd_syntax::tree::{Direction, Look};

use super::budget::Memoize;
use super::memo_table::Place;
use super::state::{Backtracker, Frame, Memory};
use crate::program::{Choice, ClassTest, Instruction, Loop, Pc, Program};
use crate::text::ByteSet;

/// A run of more bytes than this is left to the main loop, which caches it.
const LONGEST_RUN: usize = 96;
/// A loop gives back up to this many bytes one at a time.
const SHORT_WAY: usize = 3;

/// Why the quick loop has returned.
#[derive(Clone, Copy)]
pub(super) enum Exit {
    /// The main loop must run the next instruction.
    Unusual,
    /// The main loop must backtrack.
    Failed,
}

/// Takes the first branch of a choice that `byte`, the next one, allows.
#[inline(always)]
pub(super) fn enter_choice(
    program: &Program,
    stack: &mut Vec<Frame>,
    Choice { first, end, dispatch }: Choice,
    at: usize,
    byte: Option<u8>,
) -> Option<Place> {
    // A large choice has a table of how many leading branches each byte rules out.
    let ruled_out = dispatch.map_or(0, |number| {
        program.dispatch[number.get() as usize - 1][usize::from(ByteSet::index_of(byte))]
    });
    take_branch(program, stack, first + u32::from(ruled_out)..end, at, byte)
}

/// Takes the first of `branches` whose guard allows `byte`. Pushes a frame only if a later branch allows
/// that byte too.
#[inline(always)]
pub(super) fn take_branch(
    program: &Program,
    stack: &mut Vec<Frame>,
    Range { start, end }: Range<u32>,
    at: usize,
    byte: Option<u8>,
) -> Option<Place> {
    let branches = program.branches[start as usize..end as usize].iter();
    let mut open = (start..).zip(branches).filter(|(_, branch)| branch.guard.allows(byte));
    let (_, taken) = open.next()?;
    if taken.overlaps_later
        && let Some((index, _)) = open.next()
    {
        stack.push(Frame::Branches { index, end, at });
    }
    Some((taken.target, at))
}

/// Returns the end of the members from `start`, if they are few, have one byte each, and are plainly all
/// that there are.
#[inline(always)]
fn whole_run(class: &ClassTest, text: &[u8], start: usize) -> Option<usize> {
    let end = class.skip_lone_bytes(&text[..text.len().min(start + LONGEST_RUN)], start);
    (end - start < LONGEST_RUN && class.is_member_at(text, end).is_some()).then_some(end)
}

/// Returns the end of as many members from `start` as the loop may take, if they are few, have one byte
/// each, and are plainly all that there are.
#[inline(always)]
fn short_run(class: &ClassTest, repeat: &Loop, text: &[u8], start: usize) -> Option<usize> {
    let end = match repeat.max {
        Some(max @ ..=4) => {
            let near = &text[start..text.len().min(start + max as usize)];
            start + near.iter().take_while(|&&byte| class.takes_alone(byte)).count()
        }
        max => {
            let most = start + max.map_or(LONGEST_RUN, |max| LONGEST_RUN.min(max as usize));
            let near = &text[..text.len().min(start + LONGEST_RUN)];
            Some(class.skip_lone_bytes(near, start).min(most))
                .filter(|&end| end - start < LONGEST_RUN)?
        }
    };
    class.is_member_at(text, end).map(|_| end)
}

/// Evaluates an assertion, if the bytes on either side of `at` settle it.
#[inline(always)]
fn holds(program: &Program, look: Look, text: &[u8], at: usize) -> Option<bool> {
    match look {
        Look::TextStart => Some(at == 0),
        Look::TextEnd => Some(at == text.len()),
        Look::Neighbor { class, side: Direction::Forward, negated } => {
            Some(program.class(class).is_member_at(text, at)? != negated)
        }
        Look::Neighbor { class, side: Direction::Backward, negated } => {
            Some(program.class(class).is_member_before(text, at)? != negated)
        }
        Look::SimpleWord { word, negated } => {
            let word = program.class(word);
            let (before, after) = (word.is_member_before(text, at)?, word.is_member_at(text, at)?);
            (!word.has_high_bytes()).then_some((before != after) != negated)
        }
        Look::LineStart(ends) => {
            (at == 0 || !program.class(ends.scalars).is_member_before(text, at)?).then_some(at == 0)
        }
        _ => None,
    }
}

impl Backtracker<'_, '_> {
    /// Runs from `pc` at `at`, until it meets something unusual or the next checkpoint.
    #[inline(never)]
    pub(super) fn run_quickly(&mut self, mut pc: Pc, mut at: usize) -> (Exit, Pc, usize) {
        let (program, text) = (self.program, self.haystack.text);
        let Memory { slots, stack, has_stale_groups, .. } = &mut *self.memory;
        let (instructions, slots) = (&program.instructions[..], &mut slots[..]);
        let wants_captures = self.goal.wants_captures();
        // With an empty stack a failure ends the attempt, and the next attempt clears all groups at
        // once. The memo needs the frames even then, to see what an atomic group has captured.
        let needs_every_frame = self.budget.memoize != Memoize::Never;
        // With calls or control instructions, the registers of an atomic group need frames too.
        let has_plain_atomics = program.subroutines.is_empty() && program.registers.is_none();
        let allowed =
            self.checkpoint.saturating_sub(self.haystack.work).min(u32::MAX.into()) as u32;
        let mut steps = 0;
        let exit = 'run: loop {
            steps += 1;
            // The simplest instructions have a loop of their own, whose plain branches are predicted better
            // than a jump table.
            let instruction = loop {
                match instructions[pc as usize] {
                    Instruction::Char(c) if c.is_ascii() && text.get(at) == Some(&(c as u8)) => {
                        at += 1
                    }
                    Instruction::Class(class)
                        if program.class(class).is_member_at(text, at) == Some(true) =>
                    {
                        at += 1
                    }
                    Instruction::Save(slot) if wants_captures => {
                        let old = std::mem::replace(&mut slots[slot as usize], at);
                        match needs_every_frame || !stack.is_empty() {
                            true => stack.push(Frame::Restore { slot, old }),
                            false => *has_stale_groups = true,
                        }
                        // By far the commonest group is a field, such as the `([^,]*)` of `([^,]*),`.
                        if let Instruction::Loop(repeat) = &instructions[pc as usize + 1]
                            && repeat.is_field()
                            && let Some(end) = whole_run(program.class(repeat.class), text, at)
                            && end - at >= repeat.min as usize
                        {
                            (pc, at) = (pc + 1, end);
                        }
                    }
                    ref other => break other,
                }
                (pc, steps) = (pc + 1, steps + 1);
            };
            // Each arm continues on success, and ends normally on failure.
            match *instruction {
                Instruction::Char(c) if c.is_ascii() => {}
                Instruction::Class(class)
                    if program.class(class).is_member_at(text, at).is_some() => {}
                Instruction::Save(_) => {
                    pc += 1;
                    continue;
                }
                Instruction::Loop(ref repeat) => {
                    if repeat.greed == Greed::Lazy || steps > allowed {
                        break Exit::Unusual;
                    }
                    let Some(end) = short_run(program.class(repeat.class), repeat, text, at) else {
                        break Exit::Unusual;
                    };
                    let least = at + repeat.min as usize;
                    if repeat.covers_starts && self.may_skip_starts && at == self.start {
                        let covered = if repeat.max.is_none() || end < least { end } else { at };
                        self.resume = self.resume.max(covered);
                    }
                    if end >= least {
                        if !repeat.never_yields && end > least {
                            stack.push(Frame::Shorten { pc, floor: least, at: end });
                        }
                        if repeat.never_yields || repeat.guard.allows(text.get(end).copied()) {
                            (pc, at) = (pc + 1, end);
                            continue;
                        }
                    }
                }
                Instruction::Choice(_) if steps > allowed => break Exit::Unusual,
                Instruction::Choice(choice) => {
                    if let Some((target, _)) =
                        enter_choice(program, stack, choice, at, text.get(at).copied())
                    {
                        pc = target;
                        continue;
                    }
                }
                Instruction::Jump(target) => {
                    pc = target;
                    continue;
                }
                Instruction::Look(look) => match holds(program, look, text, at) {
                    Some(true) => {
                        pc += 1;
                        continue;
                    }
                    Some(false) => {}
                    None => break Exit::Unusual,
                },
                Instruction::Mark(slot) | Instruction::BeginIteration(slot) => {
                    stack.push(Frame::Restore {
                        slot,
                        old: std::mem::replace(&mut slots[slot as usize], at),
                    });
                    pc += 1;
                    continue;
                }
                Instruction::EndIteration { register, exit } => {
                    pc = if slots[register as usize] == at { exit } else { pc + 1 };
                    continue;
                }
                Instruction::Close { register, start } => {
                    let began = slots[register as usize];
                    for (slot, value) in [(start, began.min(at)), (start + 1, began.max(at))] {
                        stack.push(Frame::Restore {
                            slot,
                            old: std::mem::replace(&mut slots[slot as usize], value),
                        });
                    }
                    pc += 1;
                    continue;
                }
                Instruction::EnterAtomic { register, .. } if has_plain_atomics => {
                    (slots[register as usize], slots[register as usize + 1]) = (stack.len(), at);
                    pc += 1;
                    continue;
                }
                Instruction::Cut { register, .. } => {
                    steps +=
                        drop_paths(stack, slots[register as usize]).min(allowed as usize) as u32;
                    pc += 1;
                    continue;
                }
                Instruction::Rewind(register) => {
                    (pc, at) = (pc + 1, slots[register as usize + 1]);
                    continue;
                }
                Instruction::CharBefore(c) if c.is_ascii() => {
                    if text.get(at.wrapping_sub(1)) == Some(&(c as u8)) {
                        (pc, at) = (pc + 1, at - 1);
                        continue;
                    }
                }
                Instruction::Backreference(ref reference) => {
                    // Under every rule, two ASCII characters match only if they differ in no more than case.
                    let [group] = reference.groups[..] else { break Exit::Unusual };
                    let captured = text.get(slots[group * 2]..slots[group * 2 + 1]);
                    match captured.and_then(<[u8]>::first).zip(text.get(at)) {
                        Some((wanted, found))
                            if (wanted | found).is_ascii() && (wanted ^ found) & !0x20 != 0 => {}
                        _ => break Exit::Unusual,
                    }
                }
                Instruction::Fail => {}
                _ => break Exit::Unusual,
            }
            (pc, at) = loop {
                let place = match stack.last().copied() {
                    Some(Frame::Restore { slot, old }) => {
                        stack.pop();
                        slots[slot as usize] = old;
                        continue;
                    }
                    _ if steps > allowed => break 'run Exit::Failed,
                    Some(Frame::Branches { index, end, at }) => {
                        stack.pop();
                        take_branch(program, stack, index..end, at, text.get(at).copied())
                    }
                    // The loop gives back one ASCII character. A longer way is left to a vector scan.
                    Some(Frame::Shorten { pc, floor, at }) if at > floor => {
                        let (Some(&[before @ ..0x80, last @ ..0x80]), Instruction::Loop(repeat)) =
                            (text.get(at.wrapping_sub(2)..at), &instructions[pc as usize])
                        else {
                            break 'run Exit::Failed;
                        };
                        if before == b'\r' || !repeat.guard.contains(last) && at - floor > SHORT_WAY
                        {
                            break 'run Exit::Failed;
                        }
                        stack.pop();
                        if at - 1 > floor {
                            stack.push(Frame::Shorten { pc, floor, at: at - 1 });
                        }
                        repeat.guard.contains(last).then_some((pc + 1, at - 1))
                    }
                    _ => break 'run Exit::Failed,
                };
                steps += 1;
                if let Some(place) = place {
                    self.backtracks += 1;
                    break place;
                }
            };
        };
        self.haystack.spend(steps as usize);
        (exit, pc, at)
    }
}

/// Ends an atomic group whose frames begin at `height`: drops its untried paths, but keeps the frames that
/// undo its effects, since backtracking past the group must still undo them. Returns how many it has read.
#[inline(always)]
pub(super) fn drop_paths(stack: &mut Vec<Frame>, height: usize) -> usize {
    debug_assert!(height <= stack.len(), "the group's own frames have been popped");
    let (mut kept, length) = (height, stack.len());
    for index in height..length {
        if matches!(stack[index], Frame::Restore { .. } | Frame::Uncall { .. }) {
            stack[kept] = stack[index];
            kept += 1;
        }
    }
    stack.truncate(kept);
    length - height
}
