//! The groups of a match, apart from the memory that found them.

use std::ops::Range;

/// The value of a slot that holds no position.
pub(crate) const UNSET: usize = usize::MAX;

/// Most patterns have no more groups than this, and then a match allocates nothing.
const FEW: usize = 4;

/// Where each group of a match lies, from group 1.
#[derive(Clone, Debug)]
pub struct Groups(Store);

#[derive(Clone, Debug)]
enum Store {
    /// The pairs of slots, and how many of them there are.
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

    /// The group at `index`, if there is one and it has captured.
    #[inline]
    pub fn get(&self, index: usize) -> Option<Range<usize>> {
        span(self.pairs().get(index)?)
    }

    /// The groups with these numbers, which count from 1, in this order.
    pub fn select(&self, numbers: &[usize]) -> Self {
        let pairs = Vec::from_iter(numbers.iter().map(|number| self.pairs()[number - 1]));
        Self::from_slots(pairs.as_flattened())
    }

    /// Each of them.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Range<usize>>> {
        (0..self.pairs().len()).map(|index| self.get(index))
    }
}

/// What the two slots of a group hold, if it has captured.
#[inline(always)]
pub(crate) fn span(&[start, end]: &[usize; 2]) -> Option<Range<usize>> {
    (end != UNSET).then_some(start..end)
}
