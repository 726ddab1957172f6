//! Searches the layouts of a trie.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::Packed;
use crate::layout::column::Column;
use crate::layout::trie::{StagePlan, Trie};

/// Some values cut into blocks of `1 << bits`.
struct Blocks<'a> {
    bits: u8,
    distinct: Vec<&'a [u32]>,
    /// For each block in turn, its index in `distinct`.
    sequence: Vec<u32>,
}

impl<'a> Blocks<'a> {
    fn cut(values: &'a [u32], bits: u8) -> Self {
        let (mut distinct, mut sequence) = (Vec::<&[u32]>::new(), Vec::<u32>::new());
        let mut known = HashMap::new();
        for block in values.chunks(1 << bits) {
            // Most blocks repeat the one before, and comparing is cheaper than hashing.
            let repeat = sequence.last().copied().filter(|&last| distinct[last as usize] == block);
            sequence.push(repeat.unwrap_or_else(|| {
                *known.entry(block).or_insert_with(|| {
                    distinct.push(block);
                    distinct.len() as u32 - 1
                })
            }));
        }
        Self { bits, distinct, sequence }
    }

    /// Lays the blocks out at multiples of `1 << scale`, and says where each of the sequence is.
    fn place(&self, scale: u8) -> (Stage, Vec<u32>) {
        let mut entries = Vec::new();
        let mut place = |block: &[u32]| {
            let mut overlaps = (0..block.len() >> scale).rev().map(|units| units << scale);
            let overlap =
                overlaps.find(|&overlap| entries.ends_with(&block[..overlap])).unwrap_or(0);
            entries.extend_from_slice(&block[overlap..]);
            ((entries.len() - block.len()) >> scale) as u32
        };
        let places: Vec<u32> = self.distinct.iter().map(|block| place(block)).collect();
        let above = self.sequence.iter().map(|&block| places[block as usize]).collect();
        (Stage { bits: self.bits, scale, entries: Entries::new(entries) }, above)
    }
}

#[derive(Clone)]
struct Entries {
    values: Rc<[u32]>,
    width: u8,
}

impl Entries {
    fn new(values: Vec<u32>) -> Self {
        Self { width: Column::width_of(&values), values: values.into() }
    }

    /// Itself, and itself widened to where a read is cheaper.
    fn widths(&self) -> impl Iterator<Item = Self> {
        let widths = [self.width, self.width.next_power_of_two(), self.width.next_multiple_of(8)];
        let widths = widths.into_iter().filter(|&width| width <= Column::MAX_WIDTH);
        widths.map(|width| Self { values: self.values.clone(), width })
    }

    fn bytes(&self) -> usize {
        Column::size(self.values.len(), self.width)
    }

    fn operations(&self) -> u32 {
        4 + match self.width {
            0 | 8 | 16 => 0,
            24 => 2,
            1 | 2 | 4 => 3,
            _ => 4,
        }
    }
}

#[derive(Clone)]
struct Stage {
    bits: u8,
    scale: u8,
    entries: Entries,
}

impl Stage {
    fn widths(&self) -> impl Iterator<Item = Self> {
        self.entries.widths().map(|entries| Self { entries, ..*self })
    }
}

struct Candidate {
    top: Entries,
    stages: Vec<Stage>,
    bytes: usize,
}

/// The smallest candidate for each count of operations.
#[derive(Default)]
struct Frontier(BTreeMap<u32, Candidate>);

impl Frontier {
    fn consider(&mut self, top: &[u32], stages: &[Stage]) {
        let last_change = top.windows(2).rposition(|pair| pair[0] != pair[1]);
        let short = &top[..last_change.map_or(1, |at| at + 2)];
        let below =
            stages.iter().map(|stage| stage.entries.operations() + u32::from(stage.scale != 0));
        let below: u32 = below.sum();
        let bytes: usize = 2 + stages.iter().map(|stage| 2 + stage.entries.bytes()).sum::<usize>();
        for (top, clamp) in [(top, 0), (short, 2)] {
            for top in Entries::new(top.to_vec()).widths() {
                let (operations, bytes) = (below + clamp + top.operations(), bytes + top.bytes());
                if self.0.get(&operations).is_none_or(|known| bytes < known.bytes) {
                    self.0.insert(operations, Candidate { top, stages: stages.to_vec(), bytes });
                }
            }
        }
    }
}

fn scales(bits: u8, least: u8) -> impl Iterator<Item = u8> {
    (bits.saturating_sub(2).max(least + 1)..=bits).rev().chain([least])
}

pub(crate) fn fastest(values: &[u32], budget: usize) -> Packed {
    // Single bits are read 64 at a time, from a whole byte.
    let is_bits = Column::width_of(values) <= 1;
    let (leaf_bits, least_scale) = if is_bits { (6..=10, 3) } else { (4..=8, 0) };
    let mut frontier = Frontier::default();
    for leaf_bits in leaf_bits {
        let leaf_blocks = Blocks::cut(values, leaf_bits);
        for leaf_scale in scales(leaf_bits, least_scale) {
            let (leaves, above) = leaf_blocks.place(leaf_scale);
            let leaves: Vec<Stage> = if is_bits {
                vec![Stage { entries: Entries { width: 1, ..leaves.entries }, ..leaves }]
            } else {
                leaves.widths().collect()
            };
            leaves
                .iter()
                .for_each(|leaves| frontier.consider(&above, std::slice::from_ref(leaves)));
            for middle_bits in 3..=6 {
                let middle_blocks = Blocks::cut(&above, middle_bits);
                for (middle, top) in [0, middle_bits].map(|scale| middle_blocks.place(scale)) {
                    for middle in middle.widths() {
                        leaves.iter().for_each(|leaves| {
                            frontier.consider(&top, &[middle.clone(), leaves.clone()])
                        });
                    }
                }
            }
        }
    }
    let cost =
        |&(&operations, candidate): &(&u32, &Candidate)| (candidate.bytes.max(budget), operations);
    let (operations, best) =
        frontier.0.iter().min_by_key(cost).expect("every layout is a candidate");
    write(best, *operations)
}

fn write(candidate: &Candidate, operations: u32) -> Packed {
    let plans = candidate.stages.iter().map(|Stage { bits, scale, entries }| StagePlan {
        bits: *bits,
        scale: *scale,
        width: entries.width,
        entries: &entries.values,
    });
    let plans: Vec<StagePlan<'_>> = plans.collect();
    let mut bytes = Vec::new();
    Trie::write(&candidate.top.values, candidate.top.width, &plans, &mut bytes);
    let blocks: Vec<String> = plans.iter().map(|plan| (1 << plan.bits).to_string()).collect();
    let layout = format!(
        "{}-stage trie, blocks of {}, {operations} operations",
        plans.len() + 1,
        blocks.join(" and ")
    );
    Packed { bytes, layout }
}
