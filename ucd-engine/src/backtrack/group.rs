//! Runs atomic groups, backreferences, conditions, subroutine calls and script runs.
//!
//! A call appends a record to `Memory::calls`: the instruction to return to, the number of the
//! group, and a copy of every slot. The slot after the groups points to the record of the current
//! call. A record outlives its call, because the call can be backtracked into.

use std::ops::Range;

use ucd_syntax::tree::{Backreference, StateTest, UnsetGroup};
use ucd_syntax::{Case, Folding, Level};
use ucd_tables::normalization::{QuickCheck, quick_check_nfc};
use ucd_tables::{grapheme, normalization};

use super::memo_table::Place;
use super::quick::drop_paths;
use super::state::{Backtracker, Frame};
use crate::groups::UNSET;
use crate::program::{Control, Pc, Slot};
use crate::text::utf8::{self, char_at};

impl Backtracker<'_, '_> {
    /// Saves the height of the stack and the position in `register` and the slot after it.
    #[inline(always)]
    pub(super) fn enter_atomic(&mut self, pc: Pc, register: Slot, at: usize) -> Place {
        // These registers normally need no undoing. But a recursive call, or backtracking into a
        // non-atomic lookaround, can need their old values, so `set` pushes frames for them.
        if !self.program.subroutines.is_empty() || self.program.registers.is_some() {
            self.set(register, 0);
            self.set(register + 1, 0);
        }
        self.memory.slots[register as usize] = self.memory.stack.len();
        self.memory.slots[register as usize + 1] = at;
        self.is_memoizing.then(|| self.recall_success((pc, at))).flatten().unwrap_or((pc + 1, at))
    }

    /// Ends the atomic group that began at `entry`.
    #[inline]
    pub(super) fn cut(&mut self, register: Slot, entry: Pc, after: Place) {
        let height = self.get(register);
        self.haystack.spend(drop_paths(&mut self.memory.stack, height));
        if self.is_memoizing {
            self.note_success((entry, self.get(register + 1)), after, height);
        }
    }

    /// Returns the span of the first of `groups` that is set.
    #[inline(always)]
    pub(super) fn first_capture(&mut self, groups: &[usize]) -> Option<Range<usize>> {
        self.haystack.spend(groups.len());
        let slots = &self.memory.slots;
        groups
            .iter()
            .map(|number| slots[number * 2]..slots[number * 2 + 1])
            .find(|span| span.end != UNSET)
    }

    /// Matches a backreference at `start`, and returns its end.
    #[inline(always)]
    pub(super) fn backreference(
        &mut self,
        reference: &Backreference,
        start: usize,
    ) -> Option<usize> {
        match self.first_capture(&reference.groups) {
            Some(captured) => self.match_again(reference, captured, start),
            None => (reference.unset == UnsetGroup::MatchesEmpty).then_some(start),
        }
    }

    /// Matches a backreference that ends at `end`, in a lookbehind, and returns its start.
    #[inline(never)]
    pub(super) fn backreference_before(
        &mut self,
        reference: &Backreference,
        end: usize,
    ) -> Option<usize> {
        let Some(captured) = self.first_capture(&reference.groups) else {
            return (reference.unset == UnsetGroup::MatchesEmpty).then_some(end);
        };
        let text = self.haystack.text;
        self.haystack.spend(captured.len());
        // Step back over as many scalars as were captured, and compare forwards from there.
        let mut before = utf8::chars_before(text, end);
        let mut scalars = self.haystack.well_formed(captured.clone())?.chars();
        let start = scalars.try_fold(end, |at, _| Some(at - before.next()?.len_utf8()))?;
        self.match_again(reference, captured, start).map(|_| start)
    }

    /// Matches the text of `captured` again at `start`, and returns where that ends.
    #[inline(always)]
    pub(super) fn match_again(
        &mut self,
        reference: &Backreference,
        captured: Range<usize>,
        start: usize,
    ) -> Option<usize> {
        let text = self.haystack.text;
        let same =
            text[captured.clone()].iter().zip(&text[start..]).take_while(|(a, b)| a == b).count();
        self.haystack.spend(same);
        let end = start + same;
        // Identical bytes match under every rule, unless they end inside a cluster.
        if same == captured.len()
            && (reference.level == Level::Scalar
                || same == 0
                || self.haystack.between_clusters(end))
        {
            return Some(end);
        }
        // Under every rule, two ASCII characters can match only if they differ in no more than case.
        if let (Some(wanted), Some(found)) = (text[captured.clone()].get(same), text.get(end))
            && (wanted | found).is_ascii()
            && (reference.case == Case::Sensitive || !wanted.eq_ignore_ascii_case(found))
        {
            return None;
        }
        self.match_equivalent(reference, captured, start)
    }

    /// Matches a text that is equivalent to `captured`, and may have another length.
    #[inline(never)]
    fn match_equivalent(
        &mut self,
        reference: &Backreference,
        captured: Range<usize>,
        start: usize,
    ) -> Option<usize> {
        let text = self.haystack.text;
        match (reference.level, reference.case) {
            (Level::Cluster, case) => {
                let mut rest = self.haystack.well_formed(captured)?;
                // Unlike `segments`, this shares its code with `cluster_end`.
                let mut clusters = std::iter::from_fn(|| {
                    let cluster;
                    (cluster, rest) = rest.split_at(grapheme::bytes::first(rest.as_bytes())?.len());
                    Some(cluster)
                });
                clusters.try_fold(start, |at, wanted| {
                    let end = char_at(text, at).map(|_| self.haystack.cluster_end(at))?;
                    self.haystack.spend(wanted.len() + end - at);
                    let found = self.haystack.well_formed(at..end)?;
                    let equal = match case {
                        Case::Sensitive => normalization::canonical_eq(wanted, found),
                        Case::Folded => normalization::canonical_caseless_eq(wanted, found),
                    };
                    equal.then_some(end)
                })
            }
            (_, Case::Sensitive) => None,
            (_, Case::Folded) => self.match_again_folded(reference.folding, &text[captured], start),
        }
    }

    /// Compares scalar by scalar, ignoring case. An ill-formed byte, which `\C` can capture,
    /// matches only itself.
    fn match_again_folded(
        &mut self,
        folding: Folding,
        mut wanted: &[u8],
        mut at: usize,
    ) -> Option<usize> {
        while let Some(&byte) = wanted.first() {
            self.haystack.spend(1);
            let (own, other) = match char_at(wanted, 0) {
                Some(c) => {
                    let found = char_at(self.haystack.text, at);
                    (
                        c.len_utf8(),
                        found.filter(|&it| folding.key(it) == folding.key(c))?.len_utf8(),
                    )
                }
                None => (self.haystack.byte(at) == Some(byte)).then_some((1, 1))?,
            };
            (wanted, at) = (&wanted[own..], at + other);
        }
        Some(at)
    }

    fn latest_call(&self) -> Option<usize> {
        Some(self.memory.slots[self.program.capture_slots]).filter(|&record| record != UNSET)
    }

    pub(super) fn latest_called_group(&self) -> Option<usize> {
        self.latest_call().map(|record| self.memory.calls[record + 1])
    }

    /// Evaluates the condition of a conditional group.
    pub(super) fn holds(&mut self, state: &StateTest) -> bool {
        match state {
            StateTest::Constant(value) => *value,
            StateTest::AnyCaptured(groups) => self.first_capture(groups).is_some(),
            StateTest::CapturedAtLevel(groups, level) => {
                self.capture_at_level(groups, *level).is_some()
            }
            StateTest::InAnyCall => self.latest_call().is_some(),
            StateTest::InCallTo(groups) => {
                self.latest_called_group().is_some_and(|it| groups.binary_search(&it).is_ok())
            }
        }
    }

    /// Calls group `number`, to return to `back`. Returns the first instruction of the subroutine.
    pub(super) fn call(&mut self, number: usize, back: Pc) -> Pc {
        let record = self.memory.calls.len();
        self.memory.calls.extend([back as usize, number]);
        self.memory.calls.extend_from_slice(&self.memory.slots);
        self.memory.stack.push(Frame::Uncall { record });
        self.haystack.spend(self.program.slots);
        self.set(self.program.capture_slots as Slot, record);
        self.program.subroutines[number]
    }

    /// Ends the current call, and returns the instruction after it.
    ///
    /// Every slot gets its value from before the call, except the start of the match, the groups
    /// that the call returns, and the groups and registers that outlive calls.
    pub(super) fn finish_call(&mut self) -> Pc {
        let record = self.memory.slots[self.program.capture_slots];
        let back = self.memory.calls[record] as Pc;
        let returned: &[usize] = match self.program.control_at(back) {
            Some(Control::Returned(groups)) => groups,
            _ => &[],
        };
        // This also restores the slot of the current call, which pops the call. Each change pushes
        // a frame, so that backtracking into the call undoes the return.
        for slot in 1..self.program.slots {
            let old = self.memory.calls[record + 2 + slot];
            if self.memory.slots[slot] != old && !self.registers().outlives_calls(slot as Slot) {
                self.haystack.spend(returned.len());
                let is_kept = slot >= 2 && self.program.outlive_calls.get(slot / 2) == Some(&true);
                if !is_kept && !returned.contains(&(slot / 2)) {
                    self.set(slot as Slot, old);
                }
            }
        }
        self.haystack.spend(self.program.slots);
        back
    }

    pub(super) fn is_script_run(&mut self, span: Range<usize>, level: Level) -> bool {
        self.haystack.spend(span.len());
        let Some(text) = self.haystack.well_formed(span) else { return false };
        if level == Level::Scalar || quick_check_nfc(text) == QuickCheck::Yes {
            return ucd_tables::is_script_run(text);
        }
        // The iterator, since `to_nfc` would link its code for long texts into every program.
        ucd_tables::is_script_run(&String::from_iter(normalization::nfc(text)))
    }
}
