//! Splits values into blocks, and lays out the distinct blocks so that they overlap.
//!
//! The shortest array that contains every block is a shortest common superstring, which is NP-hard
//! to find. The greedy method comes close: join the two blocks that overlap most, then the next
//! two, and so on. `[1, 1, 2, 2]`, `[3, 1, 1, 2]` and `[2, 2, 2, 2]` become
//! `[3, 1, 1, 2, 2, 2, 2]`.

use std::collections::BTreeMap;

/// The most blocks for which overlaps are searched. The search is quadratic, and a table with more
/// distinct blocks is close to random, so they would hardly overlap anyway.
const MOST_TO_OVERLAP: usize = 1 << 13;

/// A table split into blocks of `1 << bits` values.
pub(crate) struct Blocks<'a> {
    bits: u8,
    /// The distinct blocks, sorted so that blocks with a common prefix are adjacent.
    distinct: Vec<&'a [u32]>,
    /// For each block in turn, its index in `distinct`.
    pub(crate) sequence: Vec<u32>,
}

/// The distinct blocks in one array.
pub(crate) struct Placement {
    pub(crate) entries: Vec<u32>,
    /// The offset of each distinct block, shifted right by the scale.
    places: Vec<u32>,
}

impl Placement {
    /// Maps indices of distinct blocks to their scaled offsets in `entries`.
    pub(crate) fn locate(&self, blocks: &[u32]) -> Vec<u32> {
        blocks.iter().map(|&block| self.places[block as usize]).collect()
    }
}

/// The next block in a chain of overlapping blocks, and how many values the two share.
#[derive(Clone, Copy)]
struct Link {
    block: usize,
    overlap: usize,
}

impl<'a> Blocks<'a> {
    /// Splits `values` into blocks. Its length must be a multiple of `1 << bits`.
    pub(crate) fn cut(values: &'a [u32], bits: u8) -> Self {
        // Most blocks repeat the one before, so each run of equal blocks is looked up in the map
        // only once.
        let (mut stretches, mut rest) = (Vec::new(), values);
        while let Some(block) = rest.get(..1 << bits) {
            let count = repeats(rest, block.len());
            stretches.push((block, count));
            rest = &rest[count << bits..];
        }
        assert!(rest.is_empty());
        let mut numbers: BTreeMap<&[u32], u32> =
            stretches.iter().map(|&(block, _)| (block, 0)).collect();
        numbers.values_mut().zip(0..).for_each(|(number, next)| *number = next);
        let mut sequence = Vec::new();
        for (block, count) in stretches {
            sequence.resize(sequence.len() + count, numbers[block]);
        }
        Self { bits, distinct: numbers.into_keys().collect(), sequence }
    }

    /// Lays the blocks out at multiples of `1 << scale`.
    pub(crate) fn place(&self, scale: u8) -> Placement {
        let (links, firsts) = self.chain(scale);
        let (mut entries, mut places) = (Vec::new(), vec![0; self.distinct.len()]);
        for first in firsts {
            let mut next = Some(Link { block: first, overlap: 0 });
            while let Some(Link { block, overlap }) = next {
                places[block] = ((entries.len() - overlap) >> scale) as u32;
                entries.extend_from_slice(&self.distinct[block][overlap..]);
                next = links[block];
            }
        }
        Placement { entries, places }
    }

    /// Joins the blocks into chains. Returns the link after each block, and the first of each chain.
    fn chain(&self, scale: u8) -> (Vec<Option<Link>>, Vec<usize>) {
        let (count, length) = (self.distinct.len(), 1 << self.bits);
        let mut links = vec![None; count];
        let (mut firsts, mut lasts) = (Vec::from_iter(0..count), Vec::from_iter(0..count));
        if count > MOST_TO_OVERLAP {
            return (links, firsts);
        }
        // For a block at either end of a chain, the block at the other end.
        let mut other_end = Vec::from_iter(0..count);
        // Try the longest overlaps first. Each block starts as a chain of its own, and a chain's
        // last block leaves `lasts` once it is joined to another chain.
        for overlap in (1..length >> scale).rev().map(|units| units << scale) {
            lasts.retain(|&last| {
                let end = &self.distinct[last][length - overlap..];
                let start = |block: usize| &self.distinct[block][..overlap];
                // `firsts` is sorted, so the chains that start with `end` are adjacent.
                let from = firsts.partition_point(|&first| start(first) < end);
                let mut fitting = (from..firsts.len()).take_while(|&at| start(firsts[at]) == end);
                // Joining a chain to its own start would make a cycle.
                let Some(at) = fitting.find(|&at| firsts[at] != other_end[last]) else {
                    return true;
                };
                let block = firsts.remove(at);
                links[last] = Some(Link { block, overlap });
                let (new_first, new_last) = (other_end[last], other_end[block]);
                (other_end[new_first], other_end[new_last]) = (new_last, new_first);
                false
            });
        }
        (links, firsts)
    }
}

/// Counts the consecutive copies of the first block of `values`. Whole planes repeat one block, so
/// this is an exponential search.
fn repeats(values: &[u32], length: usize) -> usize {
    let (mut known, mut step) = (length, length);
    while step >= length {
        // Each block is compared with the one before it, which is still in the cache.
        if values
            .get(known..known + step)
            .is_some_and(|next| values[known - length..].starts_with(next))
        {
            (known, step) = (known + step, step * 2);
        } else {
            step /= 2;
        }
    }
    known / length
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_overlap_in_the_best_order_and_as_far_as_the_scale_allows() {
        let values = [1, 1, 2, 2, 3, 1, 1, 2, 2, 2, 2, 2, 1, 1, 2, 2];
        let blocks = Blocks::cut(&values, 2);
        let placement = blocks.place(0);
        assert_eq!(placement.entries, [3, 1, 1, 2, 2, 2, 2]);
        assert_eq!(placement.locate(&blocks.sequence), [1, 0, 3, 1]);
        assert_eq!([1, 2].map(|scale| blocks.place(scale).entries.len()), [10, 12]);
    }

    #[test]
    fn blocks_that_overlap_both_ways_are_all_kept() {
        assert_eq!(Blocks::cut(&[1, 2, 2, 1], 1).place(0).entries, [1, 2, 1]);
    }
}
