//! Searches the layouts of a trie.
//!
//! A layout is a choice of head, of two or three stages, of the size and alignment of each stage's
//! blocks, of the width of each stage's entries, and of whether the top stage stops short. All are
//! tried, and the smallest of each [`Cost`] is kept, so that a budget has only to pick among those.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Packed;
use super::blocks::Blocks;
use super::cost::{self, Cost};
use crate::layout::column::Column;
use crate::layout::trie::{ColumnPlan, StagePlan, Trie, TriePlan};

/// With smaller leaves, the top of two stages is too long to win, and slow to try.
const LEAST_BITS_BELOW_A_TOP: u8 = 5;

/// The fastest trie without a branch that fits in `budget` bytes or, if none does, the smallest.
///
/// Single bits get the one layout that a scan reads at full speed, whatever the budget.
pub(crate) fn fastest(values: &[u32], budget: usize) -> Packed {
    let content = Content::of(values);
    if let Content::Bits = content
        && let Some(layout) = two_stage_bits(values)
    {
        return layout.write();
    }
    pick(&stages_for(values, content), budget)
}

/// The fastest of all tries that fits, those with a head included, or else the smallest.
pub(crate) fn fastest_on_average(values: &[u32], budget: usize) -> Packed {
    pick(&all_layouts(values), budget)
}

/// The same, with the budget cut to half as much again as the smallest trie takes.
pub(crate) fn small(values: &[u32], budget: usize) -> Packed {
    let layouts = all_layouts(values);
    let least = layouts.iter().map(Layout::bytes).min().unwrap_or(0);
    pick(&layouts, budget.min(least + least / 2))
}

fn pick(layouts: &[Layout], budget: usize) -> Packed {
    let rank = |layout: &&Layout| (layout.bytes().max(budget), layout.cost(), layout.bytes());
    layouts.iter().min_by_key(rank).expect("any values have some layout").write()
}

#[derive(Clone, Default)]
struct Entries {
    values: Rc<[u32]>,
    width: u8,
}

impl Entries {
    /// The values at their least width, and widened to where a read is cheaper.
    fn at_each_width(values: &[u32]) -> Vec<Self> {
        let (least, values) = (Column::width_of(values), Rc::<[u32]>::from(values));
        let mut widths = vec![least, least.next_power_of_two(), least.next_multiple_of(8)];
        widths.retain(|&width| width <= Column::MAX_WIDTH);
        widths.dedup();
        widths.into_iter().map(|width| Self { values: values.clone(), width }).collect()
    }

    fn of_bits(values: &[u32]) -> Vec<Self> {
        vec![Self { values: values.into(), width: 1 }]
    }

    fn bytes(&self) -> usize {
        Column::size(self.values.len(), self.width)
    }

    fn plan(&self) -> ColumnPlan<'_> {
        ColumnPlan { width: self.width, values: &self.values }
    }
}

#[derive(Clone)]
struct Stage {
    bits: u8,
    scale: u8,
    entries: Entries,
}

impl Stage {
    fn each(bits: u8, scale: u8, choices: Vec<Entries>) -> Vec<Self> {
        choices.into_iter().map(|entries| Self { bits, scale, entries }).collect()
    }

    fn operations(&self) -> u32 {
        cost::reading(self.entries.width) + if self.scale == 0 { 0 } else { cost::SCALING }
    }

    fn plan(&self) -> StagePlan<'_> {
        StagePlan { bits: self.bits, scale: self.scale, entries: self.entries.plan() }
    }
}

#[derive(Clone)]
struct Top {
    entries: Entries,
    stops_short: bool,
}

impl Top {
    /// The whole stage, and the stage cut off after its last change.
    fn each(values: &[u32]) -> Vec<Self> {
        let last_change = values.windows(2).rposition(|pair| pair[0] != pair[1]);
        let of_length = |length: usize| {
            let choices = Entries::at_each_width(&values[..length]).into_iter();
            choices.map(move |entries| Self { entries, stops_short: length < values.len() })
        };
        of_length(values.len()).chain(of_length(last_change.map_or(1, |at| at + 2))).collect()
    }

    fn operations(&self) -> u32 {
        cost::reading(self.entries.width) + if self.stops_short { cost::CLAMPING } else { 0 }
    }
}

#[derive(Clone)]
struct Layout {
    /// Empty if there is none.
    head: Entries,
    top: Top,
    middle: Option<Stage>,
    leaves: Stage,
}

impl Layout {
    fn stages(&self) -> impl Iterator<Item = &Stage> {
        self.middle.iter().chain([&self.leaves])
    }

    fn bytes(&self) -> usize {
        let stages = self.stages().map(|stage| Trie::STAGE_HEADER + stage.entries.bytes());
        Trie::HEADER + self.head.bytes() + self.top.entries.bytes() + stages.sum::<usize>()
    }

    fn cost(&self) -> Cost {
        let operations = self.top.operations() + self.stages().map(Stage::operations).sum::<u32>();
        match self.head.values.len().checked_ilog2() {
            None => Cost::of_stages(operations),
            Some(bits) => Cost::with_head(operations, bits as u8, self.head.width),
        }
    }

    fn write(&self) -> Packed {
        let plan = TriePlan {
            head: self.head.plan(),
            top: self.top.entries.plan(),
            middle: self.middle.as_ref().map(Stage::plan),
            leaves: self.leaves.plan(),
        };
        let mut bytes = Vec::new();
        Trie::write(plan, &mut bytes);
        let blocks = Vec::from_iter(self.stages().map(|stage| (1 << stage.bits).to_string()));
        let head = match self.head.values.len() {
            0 => String::new(),
            length => format!(" behind a head of {length}"),
        };
        let layout = format!(
            "{}-stage trie{head}, blocks of {}, {} operations",
            blocks.len() + 1,
            blocks.join(" and "),
            self.cost().operations()
        );
        Packed { bytes, layout }
    }
}

/// The smallest layout of each cost.
#[derive(Default)]
struct Frontier(BTreeMap<Cost, Layout>);

impl Frontier {
    fn consider(&mut self, tops: &[Top], middle: Option<&Stage>, leaves: &[Stage]) {
        for top in tops {
            for leaves in leaves {
                let (top, middle, leaves) = (top.clone(), middle.cloned(), leaves.clone());
                let layout = Layout { head: Entries::default(), top, middle, leaves };
                if self.0.get(&layout.cost()).is_none_or(|known| layout.bytes() < known.bytes()) {
                    self.0.insert(layout.cost(), layout);
                }
            }
        }
    }
}

/// What a table holds. Single bits are read 64 at a time, from a whole byte.
#[derive(Clone, Copy)]
enum Content {
    Bits,
    Numbers,
}

impl Content {
    fn of(values: &[u32]) -> Self {
        if Column::width_of(values) <= 1 { Self::Bits } else { Self::Numbers }
    }

    fn leaf_bits(self) -> std::ops::RangeInclusive<u8> {
        match self {
            Self::Bits => 6..=10,
            Self::Numbers => 3..=8,
        }
    }

    /// Coarse scales make block numbers narrow, and the finest lets blocks overlap most.
    fn leaf_scales(self, bits: u8) -> impl Iterator<Item = u8> {
        let finest = match self {
            Self::Bits => 3,
            Self::Numbers => 0,
        };
        (bits.saturating_sub(2).max(finest + 1)..=bits).rev().chain([finest])
    }

    fn entries(self, values: &[u32]) -> Vec<Entries> {
        match self {
            Self::Bits => Entries::of_bits(values),
            // A width of 1 would mark the table as one of bits.
            Self::Numbers if Column::width_of(values) <= 1 => {
                [2, 8].map(|width| Entries { values: values.into(), width }).into()
            }
            Self::Numbers => Entries::at_each_width(values),
        }
    }
}

/// The smallest layout of leaves and a whole top stage of bytes, if bytes can number the blocks.
fn two_stage_bits(values: &[u32]) -> Option<Layout> {
    let mut frontier = Frontier::default();
    for bits in Content::Bits.leaf_bits() {
        let blocks = Blocks::cut(values, bits);
        for scale in Content::Bits.leaf_scales(bits) {
            let placement = blocks.place(scale);
            let places = placement.locate(&blocks.sequence);
            if Column::width_of(&places) <= 8 {
                let entries = Entries { values: places.into(), width: 8 };
                let leaves = Stage::each(bits, scale, Entries::of_bits(&placement.entries));
                frontier.consider(&[Top { entries, stops_short: false }], None, &leaves);
            }
        }
    }
    frontier.0.into_values().next()
}

fn all_layouts(values: &[u32]) -> Vec<Layout> {
    let content = Content::of(values);
    let (mut layouts, mut rest) = (stages_for(values, content), values.to_vec());
    for length in cost::HEAD_BITS.map(|bits| 1 << bits) {
        // The stages are never asked for what the head has, so it becomes what they store anyway.
        rest[..length].fill(values[values.len() - 1]);
        let stages = stages_for(&rest, content);
        for head in content.entries(&values[..length]) {
            let with_head = |layout: &Layout| Layout { head: head.clone(), ..layout.clone() };
            layouts.extend(stages.iter().map(with_head));
        }
    }
    layouts
}

fn stages_for(values: &[u32], content: Content) -> Vec<Layout> {
    let mut frontier = Frontier::default();
    for leaf_bits in content.leaf_bits() {
        let leaf_blocks = Blocks::cut(values, leaf_bits);
        // Which leaves are alike does not depend on where they lie, so the middle stage is laid
        // out once, with the numbers of the leaves in place of their offsets.
        let mut middles = Vec::new();
        for bits in 3..=6 {
            let blocks = Blocks::cut(&leaf_blocks.sequence, bits);
            for scale in [0, bits - 2, bits] {
                let placement = blocks.place(scale);
                let tops = Top::each(&placement.locate(&blocks.sequence));
                middles.push((bits, scale, placement.entries, tops));
            }
        }
        for leaf_scale in content.leaf_scales(leaf_bits) {
            let placement = leaf_blocks.place(leaf_scale);
            let leaves = Stage::each(leaf_bits, leaf_scale, content.entries(&placement.entries));
            if leaf_bits >= LEAST_BITS_BELOW_A_TOP {
                let tops = Top::each(&placement.locate(&leaf_blocks.sequence));
                frontier.consider(&tops, None, &leaves);
            }
            for (bits, scale, numbers, tops) in &middles {
                let choices = Entries::at_each_width(&placement.locate(numbers));
                for middle in Stage::each(*bits, *scale, choices) {
                    frontier.consider(tops, Some(&middle), &leaves);
                }
            }
        }
    }
    frontier.0.into_values().collect()
}
