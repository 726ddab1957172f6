//! Lists the positions at which the backtracker and the Pike VM make an attempt.

use std::ops::Range;

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Step, Tree};
use ucd_syntax::{Error, Level};
use ucd_tables::CharSet;

use super::{Prefilter, Window};
use crate::program::Program;
use crate::text::{ByteSet, Haystack, ScalarSet};

/// Everything that is known about where a match can start.
pub(crate) struct Starts {
    pub(crate) level: Level,
    /// Whether a match can start only where the search does.
    pub(crate) anchored: bool,
    pub(crate) prefilter: Option<Prefilter>,
    /// The scalars that a match can begin with, if it cannot be empty.
    first_scalars: Option<Box<ScalarSet>>,
    /// Every match contains a byte from each of these sets.
    required: Vec<ByteSet>,
}

impl Starts {
    /// Allows every boundary of the pattern's level, or only the first if the pattern is anchored.
    pub(crate) fn everywhere(tree: &Tree) -> Self {
        Self { anchored: tree.root.is_anchored_at_start(), ..Self::at_level(tree.start_level) }
    }

    /// Allows every boundary of `level`.
    pub(crate) fn at_level(level: Level) -> Self {
        Self { level, anchored: false, prefilter: None, first_scalars: None, required: Vec::new() }
    }

    /// Rules out the positions where none of `steps` can match.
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
                // A class of bytes can match inside a scalar, so a set of scalars would miss
                // starts.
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

    /// Returns the bytes that the [first steps](Self::begin_with) can begin with.
    #[inline]
    pub(crate) fn first_bytes(&self) -> ByteSet {
        let of_set = |set: &ScalarSet| ByteSet::first_bytes(set.ranges().char_ranges());
        self.first_scalars.as_deref().map_or(ByteSet::ALL, of_set)
    }

    /// Records that every match contains a character from each of `lists`.
    pub(crate) fn require(&mut self, lists: &[Vec<Step>], program: &Program) {
        self.required = lists.iter().map(|steps| program.first_bytes_of_any(steps)).collect();
    }

    /// Returns whether the text from `start` lacks a byte that every match needs.
    ///
    /// `required_at` caches where each set next occurs, so that no text is scanned twice for one
    /// set.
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

    /// Returns the first possible start at or after byte `from`.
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
                // The skip went past the prefilter's window, so the prefilter must be asked again.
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
