//! Finds which members of a set match, in one pass over the text.
//!
//! The program is the [union](crate::program::Program::union) of the members' programs. No match
//! ends the search or is preferred to another, so a state is just a set of threads. A state also
//! lists the members whose match ended before the character that led to it.

use std::ops::ControlFlow;

use ucd_syntax::Level;

use super::Cache;
use super::cursor::Cursor;
use super::flags::Flags;
use super::inner::{Bounds, Pause, run};
use super::scan::{GaveUp, SPECIAL, Scan};
use super::state::Phase;

/// The bytes between two tries to skip a loop. Most lines are shorter.
const STRIDE: usize = 256;

impl Scan<'_, '_> {
    /// Calls `report` with members that match at or after `from`, until it returns `Break`. A
    /// member is reported once for each position at which a match of it ends.
    #[inline]
    pub(crate) fn collect(
        &mut self,
        from: usize,
        report: impl FnMut(&[u32]) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>, GaveUp> {
        match self.dfa.level {
            Level::Cluster => self.read_all::<true>(from, report),
            _ => self.read_all::<false>(from, report),
        }
    }

    #[inline(always)]
    fn read_all<const CLUSTERS: bool>(
        &mut self,
        from: usize,
        mut report: impl FnMut(&[u32]) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>, GaveUp> {
        let (text, stops) = (self.haystack.text, SPECIAL.with(Flags::MATCH));
        let row =
            self.first_row::<CLUSTERS>(from, Phase::Collecting { anchored: self.starts.anchored });
        let (mut cursor, mut counted) = (Cursor::new(from, row), from);
        let flow = loop {
            let (Cache { alphabet, forward, .. }, limit) = (&*self.cache, cursor.at + STRIDE);
            let bounds = Bounds { limit, stops, marks_from: usize::MAX };
            let Pause::Stop(stop) = run::<CLUSTERS>(forward, alphabet, text, &mut cursor, bounds)
            else {
                cursor.at = self.skip_loop(cursor.row, cursor.at, stops);
                continue;
            };
            let (transition, length) = self.resolve_stop(stop, cursor, &mut counted)?;
            cursor.take(transition, length);
            if transition.flags.has_any(Flags::MATCH)
                && report(self.cache.forward.matched(cursor.row)).is_break()
            {
                break ControlFlow::Break(());
            }
            // Only the edge of the text has no length.
            if length == 0 || transition.flags.has_any(Flags::DEAD) {
                break ControlFlow::Continue(());
            }
        };
        self.cache.bytes_read += cursor.at - counted;
        Ok(flow)
    }
}
