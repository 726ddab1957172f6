//! Memoizes where the backtracker has failed, so that it never fails there twice. By default this starts
//! only once a search has proved slow.
//!
//! Without backreferences, calls, conditions on groups, script runs and `Control` instructions such as
//! verbs, what happens after an instruction depends on the position and not on the path that led there.
//! So once every path from a choice has failed at some position, it will fail there again. The work is
//! then bounded by the number of such pairs, where it could have been exponential. `(?=\w)(a+)*b` tries
//! the outer loop at each `a` once.
//!
//! Three things need care.
//! - Inside an atomic group or a lookaround, "failed" means "did not reach the end of the group". Each
//!   choice pushes a `Failed` frame, which records the failure when it is popped. Reaching the end of
//!   the group discards those frames, so a choice that got there is never recorded.
//! - A little of the path does count: whether each enclosing iteration is still empty, and where a
//!   lookbehind must end. [`Scope`] lists those registers, and they are part of the key.
//! - An atomic group that succeeds leaves no failures behind, so one nested in another could be run
//!   again at one position many times. Its end and its captures are memoized instead.

use std::ops::Range;

use ucd_syntax::tree::StateTest;

use super::memo_table::{BLOCK, Key, Place, Point, Success};
use super::state::{Backtracker, Frame};
use crate::collections::sort_and_dedup;
use crate::program::{Instruction, Pc, Program, Scope};

/// Returns whether failure at each instruction depends only on the position and the [`Scope`]. A
/// linear program has no scopes, and is never memoized.
pub(crate) fn can_memoize(program: &Program) -> bool {
    !program.scope_of.is_empty()
        && program.instructions.iter().all(|instruction| match instruction {
            Instruction::Unless(test, _) => matches!(**test, StateTest::Constant(_)),
            Instruction::Backreference(_)
            | Instruction::BackreferenceBefore(_)
            | Instruction::Control(_)
            | Instruction::Call(_)
            | Instruction::ScriptRun(..) => false,
            _ => true,
        })
}

impl Backtracker<'_, '_> {
    /// Returns the key for entering the instruction at `pc` at position `at`.
    fn key(&self, pc: Pc, at: usize) -> Key {
        debug_assert!(self.is_memoizing);
        let (mut scope, mut empty_iterations) = (self.program.scope_of[pc as usize], 0);
        // Walk outwards through the scopes. If an iteration is still empty, so are all those inside
        // it, and therefore a count says which ones are.
        let lookbehind_end = loop {
            match self.program.scopes[scope as usize] {
                Scope::Whole => break None,
                Scope::Lookbehind(register) => break Some(self.get(register)),
                Scope::Iteration { register, outer } => {
                    empty_iterations += u32::from(self.get(register) == at);
                    scope = outer;
                }
            }
        };
        Key { pc, point: Point::Entry(empty_iterations), lookbehind_end, block: at / BLOCK }
    }

    /// Returns whether the choice at `pc` is known to fail at `at`. If not, pushes a frame that
    /// records the failure once everything above it has been popped.
    #[inline(never)]
    pub(super) fn has_failed(&mut self, pc: Pc, at: usize) -> bool {
        let has_failed = self.memory.memo.bits(&self.key(pc, at)) >> (at % BLOCK) & 1 != 0;
        if !has_failed {
            self.memory.stack.push(Frame::Failed { pc, at });
        }
        has_failed
    }

    #[inline(never)]
    pub(super) fn note_failure(&mut self, pc: Pc, at: usize) {
        let key = self.key(pc, at);
        self.memory.memo.add(key, 1 << (at % BLOCK));
    }

    /// Returns a bit for each position in the block of `at`, set if the unbounded loop over a class at
    /// `pc`, having consumed up to there, is known to fail however much more it consumes.
    #[inline(never)]
    pub(super) fn loop_failures_around(&self, pc: Pc, at: usize) -> u64 {
        self.memory.memo.bits(&Key { point: Point::InLoop, ..self.key(pc, at) })
    }

    #[inline(never)]
    pub(super) fn note_loop_failures(
        &mut self,
        pc: Pc,
        Range { start: mut at, end }: Range<usize>,
    ) {
        while at < end {
            let count = (end - at).min(BLOCK - at % BLOCK);
            let key = Key { point: Point::InLoop, ..self.key(pc, at) };
            self.memory.memo.add(key, u64::MAX >> (BLOCK - count) << (at % BLOCK));
            at += count;
        }
    }

    /// Replays the captures of the atomic group at `entry`, if it has succeeded there before.
    /// Returns the place after its cut.
    #[inline(never)]
    pub(super) fn recall_success(&mut self, entry: Place) -> Option<Place> {
        let success = self.memory.memo.0.as_ref()?.successes.get(&entry)?;
        for &(slot, value) in &success.captures {
            let old = std::mem::replace(&mut self.memory.slots[slot as usize], value);
            self.memory.stack.push(Frame::Restore { slot, old });
        }
        self.haystack.spend(success.captures.len());
        Some(success.after_cut)
    }

    /// Memoizes a success of the atomic group at `entry`. The frames above `height` tell which
    /// slots the group has set.
    #[inline(never)]
    pub(super) fn note_success(&mut self, entry: Place, after_cut: Place, height: usize) {
        let set_slot = |frame: &Frame| match *frame {
            Frame::Restore { slot, .. } if (slot as usize) < self.program.capture_slots => {
                Some(slot)
            }
            _ => None,
        };
        let mut slots = Vec::from_iter(self.memory.stack[height..].iter().filter_map(set_slot));
        sort_and_dedup(&mut slots);
        let captures: Box<[_]> = slots.iter().map(|&slot| (slot, self.get(slot))).collect();
        let tables = self.memory.memo.0.get_or_insert_default();
        tables.captures_held += captures.len();
        tables.successes.insert(entry, Success { after_cut, captures });
    }
}
