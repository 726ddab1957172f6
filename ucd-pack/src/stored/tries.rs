//! Chooses a trie to store.
//!
//! For each trie shape there is a choice of head, of each column's width, and of whether to
//! truncate the top stage. All are tried, and the smallest trie of each [`Cost`] is kept. A budget
//! then picks among those.

use std::collections::BTreeMap;

use super::Format;
use super::cost::{self, Cost};
use crate::column::{Column, width_of};
use crate::trie::{Search, Shape, Stage};

/// A trie of two or three stages, with or without a head.
#[derive(Clone, Debug)]
pub struct Trie {
    /// The first values as a plain array, which a lookup reads in place of the stages. The head may
    /// be empty.
    pub head: Column,
    /// The first stage. If it is truncated, its last entry applies to every later index.
    pub top: Column,
    /// The second of three stages.
    pub middle: Option<Stage>,
    /// The last stage, which holds the values.
    pub leaves: Stage,
    is_truncated: bool,
}

impl Trie {
    /// Returns the operations of a typical lookup, by the cost model.
    pub fn operations(&self) -> f64 {
        self.cost().operations()
    }

    fn stages(&self) -> impl Iterator<Item = &Stage> {
        self.middle.iter().chain([&self.leaves])
    }

    fn cost(&self) -> Cost {
        let of_stage = |stage: &Stage| {
            cost::reading(stage.entries.width()) + if stage.scale == 0 { 0 } else { cost::SCALING }
        };
        let operations = cost::reading(self.top.width())
            + if self.is_truncated { cost::CLAMPING } else { 0 }
            + self.stages().map(of_stage).sum::<u32>();
        match self.head.len().checked_ilog2() {
            None => Cost::of_stages(operations),
            Some(bits) => Cost::with_head(operations, bits as u8, self.head.width()),
        }
    }
}

impl Format {
    /// Finds the fastest trie without a branch that fits in `budget` bytes or, if none does, the
    /// smallest.
    ///
    /// A table of single bits gets two stages whatever the budget, since vector scans read that
    /// layout fastest.
    pub fn fastest(&self, values: &[u32], budget: usize) -> Trie {
        let content = Content::of(values);
        if let Content::Bits = content
            && let Some(trie) = self.two_stage_bits(values)
        {
            return trie;
        }
        self.pick(self.without_heads(values, content), budget)
    }

    /// Finds the fastest trie that fits in `budget` bytes or, if none does, the smallest. It may
    /// branch to a head for low indices, which is how a table can be small and still quick on average.
    pub fn fastest_on_average(&self, values: &[u32], budget: usize) -> Trie {
        self.pick(self.all_tries(values), budget)
    }

    /// Finds the fastest trie on average that fits in `budget` bytes and is at most 1.5 times the
    /// size of the smallest.
    pub fn small(&self, values: &[u32], budget: usize) -> Trie {
        let tries = self.all_tries(values);
        let least = tries.iter().map(|trie| self.bytes(trie)).min().unwrap_or(0);
        self.pick(tries, budget.min(least + least / 2))
    }

    fn bytes(&self, trie: &Trie) -> usize {
        let stages = trie.stages().map(|stage| self.stage_header + self.bytes_of(&stage.entries));
        self.trie_header
            + self.bytes_of(&trie.head)
            + self.bytes_of(&trie.top)
            + stages.sum::<usize>()
    }

    fn pick(&self, tries: Vec<Trie>, budget: usize) -> Trie {
        let rank = |trie: &Trie| (self.bytes(trie).max(budget), trie.cost(), self.bytes(trie));
        tries.into_iter().min_by_key(rank).expect("any values have some layout")
    }

    /// Finds the smallest two-stage trie whose top stage is whole and one byte wide, if there is
    /// one.
    fn two_stage_bits(&self, values: &[u32]) -> Option<Trie> {
        let mut frontier = Frontier::new(self);
        let search = Search { middle_bits: 0..0, ..Content::Bits.search() };
        search.for_each(values, |Shape { top, leaves, .. }| {
            if top.width() <= 8 {
                frontier.consider(Trie {
                    head: Column::default(),
                    top: top.widened(8),
                    middle: None,
                    leaves: Stage { entries: leaves.entries.widened(1), ..*leaves },
                    is_truncated: false,
                });
            }
        });
        frontier.tries.into_values().next()
    }

    fn all_tries(&self, values: &[u32]) -> Vec<Trie> {
        let content = Content::of(values);
        let (mut tries, mut rest) = (self.without_heads(values, content), values.to_vec());
        for length in cost::HEAD_BITS.map(|bits| 1 << bits) {
            // The stages are never read for the head's indices, so fill those with a value that is
            // stored anyway.
            rest[..length].fill(values[values.len() - 1]);
            let headless = self.without_heads(&rest, content);
            for head in self.widths_of_values(&Column::new(&values[..length]), content) {
                tries.extend(
                    headless.iter().map(|trie| Trie { head: head.clone(), ..trie.clone() }),
                );
            }
        }
        tries
    }

    fn without_heads(&self, values: &[u32], content: Content) -> Vec<Trie> {
        let mut frontier = Frontier::new(self);
        content.search().for_each(values, |Shape { top, middle, leaves }| {
            let tops = self.tops(top);
            let middles = middle.map_or(vec![None], |middle| {
                let choices = self.widths(&middle.entries).into_iter();
                choices.map(|entries| Some(Stage { entries, ..*middle })).collect()
            });
            for middle in middles {
                for (top, is_truncated) in &tops {
                    for entries in self.widths_of_values(&leaves.entries, content) {
                        frontier.consider(Trie {
                            head: Column::default(),
                            top: top.clone(),
                            middle: middle.clone(),
                            leaves: Stage { entries, ..*leaves },
                            is_truncated: *is_truncated,
                        });
                    }
                }
            }
        });
        frontier.tries.into_values().collect()
    }

    /// Lists the candidate top stages, whole or truncated after the last change, each with whether
    /// it is truncated.
    fn tops(&self, whole: &Column) -> Vec<(Column, bool)> {
        let last_change = whole.values().windows(2).rposition(|pair| pair[0] != pair[1]);
        let short = Column::new(&whole.values()[..last_change.map_or(1, |at| at + 2)]);
        let choices = self.widths(whole).into_iter().chain(self.widths(&short));
        choices.map(|top| (top.clone(), top.len() < whole.len())).collect()
    }

    /// Lists `column` at its smallest width, and at the wider ones that are cheaper to read.
    fn widths(&self, column: &Column) -> Vec<Column> {
        let least = column.width();
        let mut widths = vec![least, least.next_power_of_two(), least.next_multiple_of(8)];
        widths.retain(|&width| width <= self.max_width);
        widths.dedup();
        widths.into_iter().map(|width| column.widened(width)).collect()
    }

    /// The widths to try for leaves or a head.
    fn widths_of_values(&self, column: &Column, content: Content) -> Vec<Column> {
        match content {
            Content::Bits => vec![column.widened(1)],
            // A width of 1 would mark the table as one of bits.
            Content::Numbers if column.width() <= 1 => vec![column.widened(2), column.widened(8)],
            Content::Numbers => self.widths(column),
        }
    }
}

/// The smallest trie of each cost.
struct Frontier<'a> {
    format: &'a Format,
    tries: BTreeMap<Cost, Trie>,
}

impl<'a> Frontier<'a> {
    fn new(format: &'a Format) -> Self {
        Self { format, tries: BTreeMap::new() }
    }

    fn consider(&mut self, trie: Trie) {
        let bytes = self.format.bytes(&trie);
        if self.tries.get(&trie.cost()).is_none_or(|known| bytes < self.format.bytes(known)) {
            self.tries.insert(trie.cost(), trie);
        }
    }
}

/// Whether a table has single bits or wider numbers. Bits are read 64 at a time, starting at a byte
/// boundary.
#[derive(Clone, Copy)]
enum Content {
    Bits,
    Numbers,
}

impl Content {
    fn of(values: &[u32]) -> Self {
        if width_of(values) <= 1 { Self::Bits } else { Self::Numbers }
    }

    fn search(self) -> Search {
        let (leaf_bits, finest_scale) = match self {
            Self::Bits => (6..11, 3),
            Self::Numbers => (3..9, 0),
        };
        // With leaves of under 32 values, the top of two stages is too long to win, and slow to try.
        Search { leaf_bits, finest_scale, least_bits_below_a_top: 5, middle_bits: 3..7 }
    }
}
