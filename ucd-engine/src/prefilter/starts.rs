//! The places at which the backtracker and the Pike VM make an attempt.

use std::ops::Range;

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Step, Tree};
use ucd_syntax::{Error, Level};
use ucd_tables::CharSet;

use super::{Prefilter, Window};
use crate::program::Program;
use crate::text::{ByteSet, Haystack, ScalarSet};

/// All that is known of where a match can start.
pub(crate) struct Starts {
    pub(crate) level: Level,
    /// Whether a match can start only where the search does.
    pub(crate) anchored: bool,
    pub(crate) prefilter: Option<Prefilter>,
    /// The scalars that a match can begin with, if it cannot be empty.
    first_scalars: Option<Box<ScalarSet>>,
    /// Every match holds a byte of each of these sets.
    required: Vec<ByteSet>,
}

impl Starts {
    /// Every boundary of the pattern's level.
    pub(crate) fn everywhere(tree: &Tree) -> Self {
        Self { anchored: tree.root.is_anchored_at_start(), ..Self::at_level(tree.start_level) }
    }

    /// Every boundary of `level`.
    pub(crate) fn at_level(level: Level) -> Self {
        Self { level, anchored: false, prefilter: None, first_scalars: None, required: Vec::new() }
    }

    /// Leaves out the places where none of `steps` can match.
    pub(crate) fn begin_with(
        &mut self,
        steps: &[Step],
        program: &Program,
        budget: &mut SizeBudget,
        span: &Range<usize>,
    ) -> Result<(), Error> {
        let mut ranges = Vec::new();
        for &step in steps {
            match step {
                Step::Char(c) => ranges.push(c.into()..=c.into()),
                // It can match where no scalar starts.
                Step::Class(class) if class.level() == Level::Byte => return Ok(()),
                Step::Class(class) => {
                    ranges.extend(program.class(class).possible.ranges().ranges())
                }
            }
        }
        let set = ScalarSet::new(CharSet::from_iter(ranges), budget, span)?;
        self.first_scalars = Some(Box::new(set));
        Ok(())
    }

    /// Notes that every match takes one step of each list.
    pub(crate) fn require(&mut self, lists: &[Vec<Step>], program: &Program) {
        self.required = lists.iter().map(|steps| program.first_bytes_of_any(steps)).collect();
    }

    /// Whether the text from `start` lacks something that every match holds. `required_at` keeps where
    /// each was found, so that no text is read twice for one of them.
    pub(crate) fn lacks_required(
        &self,
        bytes: &[u8],
        start: usize,
        required_at: &mut Vec<usize>,
    ) -> bool {
        for (index, set) in self.required.iter().enumerate() {
            match required_at.get_mut(index) {
                Some(at) if *at >= start => {}
                Some(at) => *at = set.find(bytes, start),
                None => required_at.push(set.find(bytes, start)),
            }
        }
        required_at.contains(&bytes.len())
    }

    /// The first place at or after byte `from`.
    #[inline(always)]
    pub(crate) fn next(
        &self,
        program: &Program,
        haystack: &mut Haystack<'_>,
        window: &mut Window,
        mut from: usize,
    ) -> Option<usize> {
        let text = haystack.text;
        loop {
            let mut at = haystack.round_up(self.level, from)?;
            if let Some(prefilter) = &self.prefilter {
                at = prefilter.next(program, haystack, window, at)?;
            }
            if let Some(set) = &self.first_scalars {
                at = Some(set.skip_others(text, at)).filter(|&at| at < text.len())?;
                if self.prefilter.is_some() && !window.asked.contains(&at) {
                    from = at;
                    continue;
                }
            }
            if haystack.is_between(self.level, at) {
                return Some(at);
            }
            from = at + 1;
        }
    }
}
