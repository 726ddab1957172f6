//! The capture groups of a match, copied out of the matcher's memory.

use std::ops::Range;

/// The value of a slot that holds no position.
pub(crate) const UNSET: usize = usize::MAX;

/// The most groups that are stored inline. Most patterns have no more, so a match allocates
/// nothing.
const FEW: usize = 4;

/// The spans of the capture groups of a match. Index 0 is group 1.
#[derive(Clone, Debug)]
pub struct Groups(Store);

#[derive(Clone, Debug)]
enum Store {
    /// The start and end of each group, and the number of groups.
    Few([[usize; 2]; FEW], u8),
    Many(Box<[[usize; 2]]>),
}

impl Groups {
    #[inline(always)]
    pub(crate) fn from_slots(slots: &[usize]) -> Self {
        let (pairs, _) = slots.as_chunks();
        if pairs.len() > FEW {
            return Self(Store::Many(pairs.into()));
        }
        let few = std::array::from_fn(|index| pairs.get(index).copied().unwrap_or([UNSET; 2]));
        Self(Store::Few(few, pairs.len() as u8))
    }

    #[inline(always)]
    fn pairs(&self) -> &[[usize; 2]] {
        match &self.0 {
            Store::Few(pairs, count) => &pairs[..usize::from(*count).min(FEW)],
            Store::Many(pairs) => pairs,
        }
    }

    /// Returns the span of group `index + 1`, or `None` if it does not exist or did not
    /// participate.
    #[inline]
    pub fn get(&self, index: usize) -> Option<Range<usize>> {
        span(self.pairs().get(index)?)
    }

    /// Returns a copy with only the groups in `numbers`, in that order. Numbers start at 1.
    pub fn select(&self, numbers: &[usize]) -> Self {
        let pairs = Vec::from_iter(numbers.iter().map(|number| self.pairs()[number - 1]));
        Self::from_slots(pairs.as_flattened())
    }

    /// Returns the span of each group, or `None` for a group that did not participate.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Range<usize>>> {
        (0..self.pairs().len()).map(|index| self.get(index))
    }
}

/// Returns the span in a group's two slots, or `None` if the group is unset.
#[inline(always)]
pub(crate) fn span(&[start, end]: &[usize; 2]) -> Option<Range<usize>> {
    (end != UNSET).then_some(start..end)
}
