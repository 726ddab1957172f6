//! Packs a table into arrays plus the code that reads them, in a form that any language can print.
//!
//! A lookup has one piece, or two: one for the frequent low arguments, and one for the rare high
//! ones, which can then be slow and small. Each piece is a constant, a plain array, a trie or a
//! linear scan of runs. The packer tries all of these at each split point.
//!
//! # The cost model
//! A lookup costs the bytes of its arrays and its code, and the operations that it takes on
//! average, given a [`Usage`]. A load counts 2 and an operator 1. A branch counts 20 each time that
//! it takes its rarer side, and a loop iteration 6. The [`Goal`] weighs bytes against operations.
//!
//! ```
//! use ucd_pack::code::{Goal, Packer, Usage};
//!
//! let mut values = vec![0; 100_000];
//! values[65..=90].fill(7);
//! let packer = Packer { goal: Goal::Size, usage: Usage { shares: &[(100_000, 1000)] } };
//! let lookup = packer.table(&values, 0);
//! assert_eq!([64, 65, u32::MAX].map(|index| lookup.evaluate(index).value), [0, 7, 0]);
//! assert!(lookup.bytes() < 20);
//! ```

mod cost;
mod evaluate;
mod lookup;
mod run_values;
mod runs;
#[cfg(test)]
mod tests;
mod tries;
mod values;

use std::ops::Range;

pub use cost::{Goal, Usage};
pub use evaluate::Answer;
pub use lookup::{Array, Comparison, Condition, Expr, Lookup, Operator, Piece, Statement};

use cost::{Cost, Frontier};
use tries::Span;

/// A lookup is split in two only if at most one call in `RARE` reaches the second piece.
const RARE: u64 = 16;

/// Finds the best lookup for a table. A table has from 1 to 2²⁴ values.
#[derive(Clone, Copy, Debug)]
pub struct Packer<'a> {
    /// Whether to optimize for speed or for size.
    pub goal: Goal,
    /// How often each argument is looked up.
    pub usage: Usage<'a>,
}

impl Packer<'_> {
    /// Packs `values` into a lookup that returns `otherwise` for an argument past their end.
    pub fn table(&self, values: &[u32], otherwise: u32) -> Lookup {
        Lookup { pieces: self.best(values, otherwise), otherwise: otherwise.into() }
    }

    /// Packs a mapping from indices to indices, most of which map to themselves or to a near index.
    ///
    /// An argument past the end maps to itself. Each target must be below `targets.len()`.
    pub fn mapping(&self, targets: &[u32]) -> Lookup {
        // Store the distance to each target, which neighbours tend to share. `bias` keeps it from
        // being negative.
        let pairs = || (0u32..).zip(targets.iter().copied());
        let bias = pairs().map(|(from, to)| from.saturating_sub(to)).max().unwrap_or(0);
        let biased = Vec::from_iter(pairs().map(|(from, to)| to + bias - from));
        let mut best = self.by_distance(&biased, bias, |distance| Expr::Argument + distance - bias);

        // If only the low 16 bits ever change, a distance fits in 16 bits, for two more operations.
        const LOW: u32 = 0xFFFF;
        const HIGH: u32 = 0xFF_0000;
        if self.goal == Goal::Size && pairs().all(|(from, to)| from ^ to <= LOW) {
            let wrapped = Vec::from_iter(pairs().map(|(from, to)| to.wrapping_sub(from) & LOW));
            let target = |distance| (Expr::Argument & HIGH) | ((Expr::Argument + distance) & LOW);
            let other = self.by_distance(&wrapped, 0, target);
            best = std::cmp::min_by_key(best, other, Lookup::bytes);
        }
        best
    }

    /// Packs `distances`, in which the value `none` maps an argument to itself. `target` builds the
    /// result from a stored distance.
    fn by_distance(&self, distances: &[u32], none: u32, target: impl Fn(Expr) -> Expr) -> Lookup {
        let with_target = |piece: Piece| match piece.value {
            Expr::Constant(distance) if distance == none => {
                Piece { value: Expr::Argument, ..piece }
            }
            distance => Piece { value: target(distance), ..piece },
        };
        let pieces = self.best(distances, none).into_iter().map(with_target).collect();
        Lookup { pieces, otherwise: Expr::Argument }
    }

    /// Tries every layout of `values`, and returns the pieces of the best for the goal.
    fn best(&self, values: &[u32], otherwise: u32) -> Vec<Piece> {
        // A tail of `otherwise` needs no storage, since the bounds test handles it.
        let end = values.iter().rposition(|&value| value != otherwise).map_or(1, |last| last + 1);
        let (values, end) = (&values[..end], end as u32);
        let mut lookups = Vec::new();
        let mut add = |pieces: &[&(Cost, Piece)]| {
            let call = Cost { bytes: 0, time: cost::CALL * Usage::WHOLE };
            let cost = pieces.iter().fold(call, |sum, (cost, _)| sum.plus(*cost));
            lookups.push((cost, Vec::from_iter(pieces.iter().map(|(_, piece)| piece.clone()))));
        };

        // The candidates of one piece.
        self.pieces(values, 0..end).iter().for_each(|only| add(&[only]));
        if self.usage.branch(0..end) > Usage::WHOLE {
            // The test against the end would often be mispredicted, so try clamping in its place.
            let all = self.usage.shares.last().map_or(0, |&(all, _)| all).max(end + 1);
            let mut clamped = Frontier::default();
            let span = Span { end: all, weight: Usage::WHOLE };
            tries::offer(&[values, &[otherwise]].concat(), span, &mut clamped);
            clamped.iter().for_each(|only| add(&[only]));
        }
        // The candidates of two pieces.
        for division in self.divisions(values) {
            let high = self.pieces(values, division..end);
            for low in self.pieces(values, 0..division).iter() {
                high.iter().for_each(|high| add(&[low, high]));
            }
        }
        let least = lookups.iter().map(|(cost, _)| cost.bytes).min().unwrap_or(0);
        lookups.retain(|(cost, _)| cost.bytes <= self.goal.budget(least));
        let score = |(cost, _): &(Cost, _)| self.goal.score(*cost);
        let best = lookups.into_iter().min_by(|left, right| score(left).total_cmp(&score(right)));
        best.expect("any values fit a plain array").1
    }

    /// Returns the split points to try. Each is a boundary in the usage past which arguments are
    /// rare, moved back to the start of its run.
    fn divisions(&self, values: &[u32]) -> Vec<u32> {
        let ends = self.usage.shares.iter().map(|&(end, _)| end);
        let rare = ends.filter(|&end| self.usage.weight(end..u32::MAX) * RARE <= Usage::WHOLE);
        let run_start = |end: u32| {
            let held = values.get(end as usize)?;
            values[..end as usize]
                .iter()
                .rposition(|value| value != held)
                .map(|last| last as u32 + 1)
        };
        let mut divisions = Vec::from_iter(rare.filter_map(run_start));
        divisions.dedup();
        divisions
    }

    /// Returns the best pieces for the arguments in `range`. Each cost includes the test that
    /// selects the piece.
    fn pieces(&self, values: &[u32], range: Range<u32>) -> Vec<(Cost, Piece)> {
        let mut values = values[..range.end as usize].to_vec();
        // Arguments below the range never get here, so give them the value that is cheapest to
        // store.
        let first = values[range.start as usize];
        values[..range.start as usize].fill(first);

        let mut frontier = Frontier::default();
        let span = Span { end: range.end, weight: self.usage.weight(range.clone()) };
        if values.iter().all(|&value| value == first) {
            let piece = Piece { end: range.end, statements: Vec::new(), value: first.into() };
            frontier.consider(Cost::of(&piece, span.weight), piece);
        } else {
            tries::offer(&values, span, &mut frontier);
            runs::offer(&values, range.clone(), self.usage, &mut frontier);
        }
        let test = Cost { bytes: 0, time: self.usage.branch(range) };
        frontier.iter().map(|(cost, piece)| (cost.plus(test), piece.clone())).collect()
    }
}
