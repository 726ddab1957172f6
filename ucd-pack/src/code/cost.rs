//! The cost model of a lookup, in bytes and in time.
//!
//! Time is counted in operations, of which a processor does about four per cycle. It is averaged
//! over the arguments, weighted by how often each is looked up.

use std::collections::BTreeMap;
use std::ops::Range;

use super::lookup::{Array, Expr, Operator, Piece, Statement};

/// The operations that a lookup takes whatever its layout: fetching its argument, testing that
/// against a bound, and using its result.
pub(super) const CALL: u64 = 3;
/// The operations that a branch costs each time that it takes its rarer side. A misprediction
/// costs three times that, but most arguments are near the one before.
pub(super) const RARE_BRANCH: u64 = 20;
/// The bytes of machine code for one operation, and the bytes that align one array.
const CODE_BYTES: usize = 3;
const PADDING_BYTES: usize = 8;

/// Whether to optimize a lookup for speed or for size. Neither goal ignores the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// Favours speed. A lookup may take 4½ times the bytes of the smallest, or 512 bytes if that is
    /// more. Within that limit, saving 1% of the time is worth 4% more bytes.
    Speed,
    /// Favours size. Saving 1% of the bytes is worth 16% more time.
    Size,
}

impl Goal {
    /// Returns the most bytes that a lookup may take, given the size of the smallest.
    pub(super) fn budget(self, least: usize) -> usize {
        match self {
            Self::Speed => (least * 9 / 2).max(512),
            Self::Size => usize::MAX,
        }
    }

    /// Combines bytes and time into one score, of which the lowest wins.
    pub(super) fn score(self, cost: Cost) -> f64 {
        let (bytes, time) = (cost.bytes as f64, cost.time as f64);
        let (favoured, power, other) = match self {
            Self::Speed => (time, 4, bytes),
            Self::Size => (bytes, 16, time),
        };
        // Multiplication rounds alike on every machine, which `powi` does not promise.
        (0..power).fold(other, |product, _| product * favoured)
    }
}

/// The expected distribution of a lookup's arguments.
#[derive(Clone, Copy, Debug)]
pub struct Usage<'a> {
    /// Adjacent ranges of arguments from 0, each as its end and its share of the lookups in
    /// thousandths. A share is spread evenly over its range. The ends are the candidate split
    /// points.
    pub shares: &'a [(u32, u32)],
}

impl Usage<'_> {
    /// The weight of all the arguments together.
    pub(super) const WHOLE: u64 = 1000 << 24;

    /// The weight of the arguments in `range`.
    pub(super) fn weight(self, range: Range<u32>) -> u64 {
        self.below(range.end) - self.below(range.start)
    }

    fn below(self, bound: u32) -> u64 {
        let (mut start, mut weight) = (0, 0);
        for &(end, share) in self.shares {
            let covered = bound.clamp(start, end) - start;
            weight += (u64::from(share) << 24) * u64::from(covered) / u64::from(end - start);
            start = end;
        }
        weight
    }

    /// Returns the time lost to mispredicting `argument < range.end`, given that the arguments
    /// below `range` never reach the test.
    pub(super) fn branch(self, range: Range<u32>) -> u64 {
        RARE_BRANCH * self.weight(range.clone()).min(self.weight(range.end..u32::MAX))
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cost {
    /// The size of the arrays and the code.
    pub(super) bytes: usize,
    /// Operations, times the weight of the arguments that take them.
    pub(super) time: u64,
}

impl Cost {
    /// The cost of `piece`, if arguments of this `weight` run each of its statements once.
    pub(super) fn of(piece: &Piece, weight: u64) -> Self {
        let is_test =
            |statement: &&Statement| matches!(statement, Statement::If(..) | Statement::While(..));
        let mut operations = 2 * piece.statements.iter().filter(is_test).count();
        piece.walk(&mut |expr| operations += operations_of(expr));
        let data = piece.arrays().into_iter().map(Array::bytes).map(|bytes| bytes + PADDING_BYTES);
        let code = CODE_BYTES * (CALL as usize + operations + piece.statements.len());
        Self { bytes: data.sum::<usize>() + code, time: weight * operations as u64 }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self { bytes: self.bytes + other.bytes, time: self.time + other.time }
    }
}

/// The operations of `expr` itself, without those of its operands.
fn operations_of(expr: &Expr) -> usize {
    match expr {
        Expr::Argument | Expr::Constant(_) | Expr::Variable(_) => 0,
        Expr::Load(..) => 2,
        // Processors take a shift count modulo 32, so the `& 31` is free. Its cost is cancelled
        // here.
        Expr::Binary(_, Operator::ShiftRight, count) => usize::from(
            !matches!(&**count, Expr::Binary(_, _, mask) if **mask == Expr::Constant(31)),
        ),
        Expr::Binary(..) => 1,
    }
}

/// The Pareto frontier of the candidate pieces, keyed by time: no piece in it is both slower and
/// larger than another.
#[derive(Default)]
pub(super) struct Frontier(BTreeMap<u64, (Cost, Piece)>);

impl Frontier {
    pub(super) fn consider(&mut self, cost: Cost, piece: Piece) {
        let as_fast = self.0.range(..=cost.time).next_back();
        if as_fast.is_none_or(|(_, (known, _))| cost.bytes < known.bytes) {
            self.0.retain(|&time, (known, _)| time < cost.time || known.bytes < cost.bytes);
            self.0.insert(cost.time, (cost, piece));
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &(Cost, Piece)> {
        self.0.values()
    }
}
