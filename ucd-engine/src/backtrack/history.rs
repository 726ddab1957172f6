//! Keeps the earlier captures of a group, for balancing groups and recursion levels.
//!
//! Each capture of such a group adds an [`Entry`]. Entries are stored among the call records, so
//! backtracking drops them in the same way. They form two linked lists. `previous` chains all
//! entries, for a backreference with a recursion level to search. `under` chains those of one
//! group, as the stack that a balancing group pops.

use std::ops::Range;

use super::state::{Backtracker, Frame};
use crate::groups::UNSET;
use crate::program::Slot;

/// One capture. A link is an index into `Memory::calls`, or [`UNSET`].
struct Entry {
    group: usize,
    span: Range<usize>,
    level: usize,
    /// The link to this group's previous capture.
    under: usize,
    /// The link to the previous entry of any group.
    previous: usize,
}

impl Backtracker<'_, '_> {
    fn entry(&self, link: usize) -> Option<Entry> {
        let &[group, start, end, level, under, previous] =
            self.memory.calls.get(link..)?.first_chunk()?;
        Some(Entry { group, span: start..end, level, under, previous })
    }

    fn top_register(&self, group: usize) -> Slot {
        self.registers().tops + group as Slot
    }

    /// Adds the current capture of `group` to the history.
    pub(super) fn record(&mut self, group: usize) {
        let (registers, top) = (self.registers(), self.top_register(group));
        let [start, end] = [0, 1].map(|side| self.memory.slots[group * 2 + side]);
        let entry = [
            group,
            start,
            end,
            self.get(registers.level),
            self.get(top),
            self.get(registers.latest_entry),
        ];
        let record = self.memory.calls.len();
        self.memory.calls.extend(entry);
        self.memory.stack.push(Frame::Uncall { record });
        self.set(top, record);
        self.set(registers.latest_entry, record);
    }

    fn set_capture(&mut self, group: usize, span: Range<usize>) {
        self.set(group as Slot * 2, span.start);
        self.set(group as Slot * 2 + 1, span.end);
    }

    /// Ends a balancing group, as in .NET: pops the latest capture among `popped`, or fails if
    /// there is none. Group `capture` gets the text between that capture and `body`, or their
    /// overlap.
    pub(super) fn balance(
        &mut self,
        body: Range<usize>,
        popped: &[usize],
        capture: Option<usize>,
    ) -> Option<()> {
        self.haystack.spend(popped.len());
        // Entries are appended in order, so the highest link is the latest capture.
        let tops = popped.iter().map(|&group| self.get(self.top_register(group)));
        let Entry { group, span, under, .. } =
            self.entry(tops.filter(|&link| link != UNSET).max()?)?;
        self.set(self.top_register(group), under);
        self.set_capture(group, self.entry(under).map_or(UNSET..UNSET, |entry| entry.span));
        if let Some(group) = capture {
            let (later_start, earlier_end) = (span.start.max(body.start), span.end.min(body.end));
            self.set_capture(group, later_start.min(earlier_end)..later_start.max(earlier_end));
            self.record(group);
        }
        Some(())
    }

    /// Returns the latest capture by one of `groups` at the current recursion level plus `deeper`.
    pub(super) fn capture_at_level(
        &mut self,
        groups: &[usize],
        deeper: i64,
    ) -> Option<Range<usize>> {
        let registers = self.registers();
        let level = self.get(registers.level).wrapping_add_signed(deeper.try_into().ok()?);
        let mut link = self.get(registers.latest_entry);
        loop {
            let entry = self.entry(link)?;
            self.haystack.spend(1);
            if entry.level == level && groups.binary_search(&entry.group).is_ok() {
                return Some(entry.span);
            }
            link = entry.previous;
        }
    }
}
