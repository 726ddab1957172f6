//! Runs backtracking control verbs, callouts, and the ranges that absent functions and scans set.
//!
//! A verb such as `(*PRUNE)` pushes a frame and succeeds. If that frame is ever popped, a *retreat*
//! begins: frames are popped and their effects undone, but no other path is tried, until a frame
//! [catches](Catch) the retreat or the stack is empty. An atomic group or a lookaround that has
//! matched drops the frames of its verbs with its choices, so those verbs never act.
//!
//! `(*SKIP:name)` retreats to the frame of a mark with that name. If there is none, the attempt is
//! made again, ignoring every such verb that it had reached. That is how PCRE2 does it.

use std::sync::Arc;

use ucd_syntax::Callout;
use ucd_syntax::tree::{EmptyMatch, Look, Retreat};

use super::budget::Halt;
use super::memo_table::Place;
use super::state::{Backtracker, Frame};
use crate::error::Cause;
use crate::groups::UNSET;
use crate::program::{Catch, Control, Pc, Registers};
use crate::text::Haystack;
use crate::{CalloutAction, CalloutState, Groups};

impl Backtracker<'_, '_> {
    pub(super) fn registers(&self) -> Registers {
        self.program.registers.unwrap_or_default()
    }

    /// Runs a control instruction. Returns the position for the next instruction, or `None` to
    /// fail.
    #[inline(never)]
    pub(super) fn control(
        &mut self,
        pc: Pc,
        control: &Control,
        at: usize,
    ) -> Result<Option<usize>, Halt> {
        let registers = self.registers();
        let frame = Frame::Control { pc, at };
        match control {
            Control::Mark { is_target, .. } => {
                self.set(registers.mark, pc as usize);
                self.memory.stack.extend(is_target.then_some(frame));
            }
            Control::Retreat(Retreat::SkipTo(_), _) => {
                let skips = &mut self.memory.named_skips;
                skips.reached += 1;
                self.memory.stack.extend((skips.reached > skips.ignored).then_some(frame));
            }
            Control::Retreat(..) | Control::Catch(_) => self.memory.stack.push(frame),
            Control::Callout(callout) => {
                self.memory.stack.extend(callout.is_made_backwards().then_some(frame));
                if callout.is_made_forwards()
                    && self.ask_hook(callout, at, false)? == CalloutAction::Fail
                {
                    return Ok(None);
                }
            }
            Control::RejectEmpty(rule) => {
                let applies = *rule == EmptyMatch::Refused || at == self.haystack.origin;
                return Ok((!applies || at != self.get(0)).then_some(at));
            }
            &Control::GoBack(register) => return Ok(Some(self.get(register))),
            Control::StayInRange => return Ok((at <= self.get(registers.range_end)).then_some(at)),
            &Control::LookInRange(look) => return Ok(self.holds_in_range(look, at).then_some(at)),
            Control::EndRange => self.set(registers.range_end, at),
            Control::ClearRange => self.set(registers.range_end, UNSET),
            Control::EnterCapture(groups) => {
                let Some(captured) = self.first_capture(groups) else { return Ok(None) };
                self.set(registers.range_end, captured.end);
                return Ok(Some(captured.start));
            }
            &Control::Copy { from, to } => self.set(to, self.get(from)),
            Control::Returned(_) => {}
            &Control::Record(number) => self.record(number),
            Control::Balance { register, popped, capture } => {
                // In a lookbehind that is read backwards, a group begins at its end.
                let began = self.get(*register);
                return Ok(self
                    .balance(began.min(at)..began.max(at), popped, *capture)
                    .map(|()| at));
            }
            &Control::Nest(change) => {
                self.set(registers.level, self.get(registers.level).wrapping_add_signed(change));
            }
            Control::AtLevel(reference, level) => {
                let captured = self.capture_at_level(&reference.groups, *level);
                return Ok(captured.and_then(|captured| self.match_again(reference, captured, at)));
            }
        }
        Ok(Some(at))
    }

    /// Evaluates `look` as if the text ended where the current range does.
    fn holds_in_range(&mut self, look: Look, at: usize) -> bool {
        let end = self.get(self.registers().range_end).max(at);
        let mut part =
            Haystack::new(self.haystack.text.get(..end).unwrap_or(self.haystack.text).into(), true);
        part.origin = self.haystack.origin;
        self.program.holds(look, &mut part, at)
    }

    fn ask_hook(
        &mut self,
        callout: &Callout,
        at: usize,
        is_backtracking: bool,
    ) -> Result<CalloutAction, Halt> {
        let Some(hook) = &self.program.hook else { return Ok(CalloutAction::Continue) };
        self.haystack.spend(self.program.capture_slots);
        let slots = &self.memory.slots;
        let state = CalloutState {
            callout,
            text: self.haystack.given(),
            start: slots[0],
            position: at,
            groups: Groups::from_slots(&slots[2..self.program.capture_slots]),
            mark: self.program.mark_in(slots),
            is_backtracking,
        };
        match hook.call(state) {
            CalloutAction::Stop => Err(Halt::Spent(Cause::Callout)),
            action => Ok(action),
        }
    }

    /// Backtracks into the control instruction at `pc`. Returns a place only to restart the
    /// attempt.
    #[inline(never)]
    pub(super) fn undo_control(&mut self, pc: Pc, at: usize) -> Result<Option<Place>, Halt> {
        match self.program.control_at(pc) {
            Some(Control::Retreat(retreat, offset)) => Ok(self.retreat(retreat, (pc, at), *offset)),
            Some(Control::Callout(callout)) => self.ask_hook(callout, at, true).map(|_| None),
            _ => Ok(None),
        }
    }

    /// Unwinds the stack for the verb at `verb`, whose offset in the pattern's source is `offset`.
    /// Returns a place only to restart the attempt.
    fn retreat(
        &mut self,
        mut retreat: &Retreat,
        (verb, mut at): Place,
        offset: usize,
    ) -> Option<Place> {
        let called = self.latest_called_group();
        while let Some(frame) = self.memory.stack.pop() {
            let Some(Frame::Control { pc, at: position }) = self.undo(frame) else { continue };
            let is_caught = match (self.program.control_at(pc), retreat) {
                (Some(Control::Mark { name, .. }), Retreat::SkipTo(wanted)) => {
                    self.haystack.spend(name.len().min(wanted.len()));
                    // From its mark on, `(*SKIP:name)` acts as a plain `(*SKIP)` placed there.
                    if Arc::eq(name, wanted) {
                        (retreat, at) = (&Retreat::Skip, position);
                    }
                    false
                }
                (Some(&Control::Catch(catch)), _) => match catch {
                    Catch::Branch { end, text_end } => {
                        *retreat == Retreat::Then && verb < end && offset < text_end
                    }
                    Catch::Then => *retreat == Retreat::Then,
                    Catch::Assertion => !matches!(retreat, Retreat::SkipTo(_)),
                    Catch::Call(number) => called == Some(number),
                },
                _ => false,
            };
            // Ordinary backtracking continues from here.
            if is_caught {
                return None;
            }
        }
        // Nothing caught the retreat, so the attempt has failed. The verb decides where the next
        // one may begin.
        match retreat {
            Retreat::Commit => self.resume = usize::MAX,
            Retreat::Skip => self.resume = self.resume.max(at),
            Retreat::SkipTo(_) if !self.starts.anchored => {
                let skips = &mut self.memory.named_skips;
                skips.ignored = std::mem::take(&mut skips.reached);
                return Some((0, self.start));
            }
            Retreat::SkipTo(_) | Retreat::Prune | Retreat::Then => {}
        }
        None
    }
}
